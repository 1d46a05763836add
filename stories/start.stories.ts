import type { Meta, StoryObj } from '@storybook/web-components-vite';
import '../examples/clean-up/clean-up.css';
import { startCleanUp } from '../examples/clean-up/clean-up.js';
import page from '../examples/clean-up/index.html?raw';
import '../src/fields.css';

export default {
  title: 'Start',
  parameters: { controls: { disable: true } },
} satisfies Meta;

/** A wizard, a tree, a template and plurals at work on a real listing. */
export const CleanUpAProject: StoryObj = {
  name: 'Clean up a project',
  render() {
    const example = new DOMParser().parseFromString(page, 'text/html');
    const root = document.importNode(example.querySelector('.clean-up'), true);
    startCleanUp(root, 'clean-up/listing.txt');
    return root;
  },
};
