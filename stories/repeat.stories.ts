import type { Meta, StoryObj } from '@storybook/web-components-vite';
import badInput from './examples/repeat/bad-input.html?example';
import basic from './examples/repeat/basic.html?example';
import nested from './examples/repeat/nested.html?example';
import tableAndSelect from './examples/repeat/table-and-select.html?example';
import { example } from './support/example.js';

export default {
  title: 'Repeat',
  component: 'cleat-repeat',
  tags: ['autodocs'],
  args: { parked: false },
} satisfies Meta;

/** Type a note, and then reverse or filter the list. The note stays with its item. */
export const Basic: StoryObj = {
  args: { lines: 3 },
  argTypes: {
    lines: {
      description: 'How many lines the order has.',
      control: { type: 'range', min: 0, max: 20 },
    },
  },
  render: example(basic, ({ parked }) => ({ parked })),
};

/** `for` renders into a `<tbody>` or a `<select>`, where HTML allows no custom element. */
export const TableAndSelect: StoryObj = {
  render: example(tableAndSelect),
};

/** A JSON child needs no script. An inner repeat takes its items from the outer one's. */
export const Nested: StoryObj = {
  render: example(nested),
};

/** Bad data never blanks the list. It keeps its rows, and says what is wrong and where. */
export const BadInput: StoryObj = {
  tags: ['bad-input'],
  render: example(badInput),
};
