import type { Meta, StoryObj } from '@storybook/web-components-vite';
import neverAnswered from './examples/guards/never-answered.html?example';
import { example } from './support/example.js';

export default { title: 'Guards' } satisfies Meta;

/** Next, Remove, Add and Save each wait for ever. After 5 seconds, Stop aborts `event.signal`. */
export const NeverAnswered: StoryObj = {
  tags: ['slow'],
  render: example(neverAnswered),
};
