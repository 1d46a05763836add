import type { Meta, StoryObj } from '@storybook/web-components-vite';
import badInput from './examples/template/bad-input.html?example';
import changing from './examples/template/changing.html?example';
import children from './examples/template/children.html?example';
import { example } from './support/example.js';

export default {
  title: 'Template',
  component: 'cleat-template',
  tags: ['autodocs'],
  args: { comments: 3 },
  argTypes: {
    comments: { description: 'The count in the footer.', control: { type: 'number', min: 0 } },
  },
} satisfies Meta;

/** Each child goes to the place whose selector matches it. An empty place shows its fallback. */
export const Children: StoryObj = {
  render: example(children),
};

/** Children come and go, and the template changes around them. What you type stays. */
export const Changing: StoryObj = {
  render: example(changing),
};

/** A template that cannot be found is named, and the children stay on show. */
export const BadInput: StoryObj = {
  tags: ['bad-input'],
  render: example(badInput),
};
