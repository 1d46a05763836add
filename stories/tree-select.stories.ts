import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import badData from './examples/tree-select/bad-data.html?example';
import categories from './examples/tree-select/categories.html?example';
import thousands from './examples/tree-select/thousands.html?example';
import { controlsFor } from './support/controls.js';
import { example } from './support/example.js';

/** A `<label>` names the field. */
const attributes = (args: Args): Args => ({ ...args, label: undefined });

export default {
  title: 'Tree select',
  component: 'cleat-tree-select',
  tags: ['autodocs'],
  ...controlsFor({
    label: 'Category',
    placeholder: 'Choose a category',
    value: '',
    multiple: false,
    leavesOnly: false,
    required: false,
    disabled: false,
  }),
} satisfies Meta;

/** Click to open the list on the chosen item, or type to search it. */
export const Category: StoryObj = {
  args: { value: 'green-tea' },
  render: example(categories, attributes),
};

/** With `multiple`, each chosen item is a chip. With `leaves-only`, a folder stands for its leaves. */
export const Several: StoryObj = {
  args: { label: 'Categories', multiple: true, leavesOnly: true, value: 'green-tea,bread,rice' },
  render: example(categories, attributes),
};

/** Past 100 chips, the rest are counted. */
export const Thousands: StoryObj = {
  args: { label: 'Records', multiple: true, leavesOnly: true, value: '1' },
  render: example(thousands, attributes),
};

/** Bad data is named under the field. */
export const BadData: StoryObj = {
  tags: ['bad-input'],
  render: example(badData, attributes),
};
