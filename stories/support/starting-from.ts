import type { Meta, StoryObj } from '@storybook/web-components-vite';

/** The example of a story in another file, with the args that it has there. */
export const startingFrom = (meta: Meta, story: StoryObj): StoryObj => ({
  args: { ...meta.args, ...story.args },
  render: story.render,
});
