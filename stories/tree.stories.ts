import type { Meta, StoryObj } from '@storybook/web-components-vite';
import badInput from './examples/tree/bad-input.html?example';
import checkboxes from './examples/tree/checkboxes.html?example';
import columns from './examples/tree/columns.html?example';
import customLabels from './examples/tree/custom-labels.html?example';
import editing from './examples/tree/editing.html?example';
import empty from './examples/tree/empty.html?example';
import files from './examples/tree/files.html?example';
import hiddenRows from './examples/tree/hidden-rows.html?example';
import lazyLoading from './examples/tree/lazy-loading.html?example';
import longLabels from './examples/tree/long-labels.html?example';
import millionRows from './examples/tree/million-rows.html?example';
import pagedSource from './examples/tree/paged-source.html?example';
import removeSelected from './examples/tree/remove-selected.html?example';
import saving from './examples/tree/saving.html?example';
import serverInStep from './examples/tree/server-in-step.html?example';
import { example } from './support/example.js';

const args = {
  label: 'Files',
  selection: 'multiple',
  cascade: 'all',
  removable: false,
  renamable: false,
  reorderable: false,
  filterable: false,
  disabled: false,
  unstyled: false,
  emptyMessage: '',
};

export default {
  title: 'Tree',
  component: 'cleat-tree',
  tags: ['autodocs'],
  args,
  argTypes: {
    selection: { control: 'inline-radio', options: ['multiple', 'single', 'checkbox', 'none'] },
    cascade: { control: 'inline-radio', options: ['all', 'leaves', 'top', 'off'] },
  },
} satisfies Meta;

/** Search, select, rename with F2, drag or move with Alt+arrows, remove, and undo any of it. */
export const Files: StoryObj = {
  args: { removable: true, renamable: true, reorderable: true, filterable: true },
  render: example(files),
};

/** Choose rows with Ctrl and Shift, and press Remove. The rows between them stay. */
export const RemoveSelected: StoryObj = {
  args: { label: 'Records', removable: true },
  render: example(removeSelected),
};

/** Only the rows in view are in the DOM. Try End, Ctrl+A and Delete, and then Undo. */
export const MillionRows: StoryObj = {
  args: { label: 'Records', count: 1_000_000, removable: true, filterable: true },
  argTypes: { count: { description: 'How many items the tree has.' } },
  render: example(millionRows, (args) => ({ ...args, count: undefined })),
};

/** With `name` the tree is a form field. `cascade` says which ids it submits. */
export const Checkboxes: StoryObj = {
  args: { label: 'Categories', selection: 'checkbox', cascade: 'leaves' },
  render: example(checkboxes),
};

/** `columns` makes a tree grid. Click a heading to sort. */
export const Columns: StoryObj = {
  args: { filterable: true },
  render: example(columns),
};

/** `renderLabel` returns text, a DOM node or a Lit template. */
export const CustomLabels: StoryObj = {
  render: example(customLabels),
};

/** A `lazy` folder loads when it is first expanded. The network drive fails once. */
export const LazyLoading: StoryObj = {
  args: { label: 'Drives' },
  render: example(lazyLoading),
};

/**
 * A removal asks first, and then the server, which keeps what is locked. Every edit, undo and redo
 * reaches the server as a list of changes.
 */
export const ServerInStep: StoryObj = {
  args: { removable: true, renamable: true, reorderable: true },
  parameters: { controls: { disable: true } },
  render: example(serverInStep),
};

/**
 * A search never makes Remove take more than you chose. The folder `src` holds files that this one
 * hides, so selecting it brings a notice. Clear hidden lets go of what is out of sight.
 */
export const HiddenRows: StoryObj = {
  parameters: { controls: { disable: true } },
  render: example(hiddenRows),
};

/** A label that is cut off shows in full on hover, and when a key brings focus to it. */
export const LongLabels: StoryObj = {
  render: example(longLabels),
};

/** With no rows, it shows `empty-message`. */
export const Empty: StoryObj = {
  args: { emptyMessage: 'No files yet' },
  render: example(empty),
};

/** Bad data never blanks the tree. It keeps its rows, and says what is wrong and where. */
export const BadInput: StoryObj = {
  tags: ['bad-input'],
  render: example(badInput),
};

/** Double-click a cell or press F2 on it. Right-click a row for the menu, and drag a heading's edge. */
export const Editing: StoryObj = {
  parameters: { controls: { disable: true } },
  render: example(editing),
};

/** Choose what happens to the next save, and change a price. What you typed stays until it is saved or you give it up. */
export const Saving: StoryObj = {
  parameters: { controls: { disable: true } },
  render: example(saving),
};

/** A `source` gives a million rows, a page at a time. Hold its replies and scroll, to see the placeholders. */
export const PagedSource: StoryObj = {
  parameters: { controls: { disable: true } },
  render: example(pagedSource),
};
