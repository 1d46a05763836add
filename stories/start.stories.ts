import type { Meta, StoryObj } from '@storybook/web-components-vite';
import cleanUp from './examples/start/clean-up.html?example';
import { example } from './support/example.js';

export default {
  title: 'Start',
  parameters: { controls: { disable: true } },
} satisfies Meta;

/** A wizard, a tree, a template and plurals at work on a real listing. */
export const CleanUpAProject: StoryObj = {
  name: 'Clean up a project',
  render: () => example(cleanUp)({ listing: new URL('clean-up/listing.txt', location.href).href }),
};
