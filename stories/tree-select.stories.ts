import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import '../src/fields.css';
import '../src/index.js';
import { controlsFor } from './support/controls.js';
import { numberedItems } from './support/tree-data.js';

const item = (label, ...children) => ({
  id: label.toLowerCase().replaceAll(' ', '-'),
  label,
  children: children.length > 0 ? children : undefined,
});
const leaves = (...labels) => labels.map((label) => item(label));

const CATEGORIES = [
  item(
    'Drinks',
    item('Tea', ...leaves('Black tea', 'Green tea', 'Herbal tea')),
    item('Coffee', ...leaves('Beans', 'Ground coffee')),
    item('Juice'),
  ),
  item('Bakery', ...leaves('Bread', 'Cakes', 'Biscuits')),
  item('Pantry', ...leaves('Pasta', 'Rice', 'Spices')),
  { ...item('Discontinued'), disabled: true },
];

const field = (args, items = CATEGORIES) =>
  html`<form class="cleat-fields" @submit=${(event) => event.preventDefault()}>
    <label for="category">${args.label}</label>
    <cleat-tree-select
      id="category"
      name="category"
      placeholder=${args.placeholder}
      ?multiple=${args.multiple}
      ?leaves-only=${args.leavesOnly}
      ?required=${args.required}
      ?disabled=${args.disabled}
      value=${args.value || nothing}
      .items=${items}
    ></cleat-tree-select>
  </form>`;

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
  render: (args) => field(args),
};

/** With `multiple`, each chosen item is a chip. With `leaves-only`, a folder stands for its leaves. */
export const Several: StoryObj = {
  args: { label: 'Categories', multiple: true, leavesOnly: true, value: 'green-tea,bread,rice' },
  render: (args) => field(args),
};

const RECORDS = numberedItems(5000);

/** Past 100 chips, the rest are counted. */
export const Thousands: StoryObj = {
  args: { label: 'Records', multiple: true, leavesOnly: true, value: '1' },
  render: (args) => field(args, RECORDS),
};

/** Bad data is named under the field. */
export const BadData: StoryObj = {
  tags: ['bad-input'],
  render: (args) => field(args, leaves('Tea', 'Tea')),
};
