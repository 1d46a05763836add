import type { Meta, StoryObj } from '@storybook/web-components-vite';
import budget from './examples/table/budget.html?example';
import invoices from './examples/table/invoices.html?example';
import stock from './examples/table/stock.html?example';
import { controlsFor } from './support/controls.js';
import { example } from './support/example.js';

export default {
  title: 'Table',
  component: 'cleat-table',
  tags: ['autodocs'],
  ...controlsFor({ label: 'Stock', filterable: true, exportable: true }),
} satisfies Meta;

/** Filter a column, and the totals follow. Copy cells from a spreadsheet, and paste them here as one edit. */
export const Stock: StoryObj = { render: example(stock) };

/** 300,000 rows on a server. The heading's box selects all that match, and the action posts that query. */
export const OnAServer: StoryObj = {
  name: 'On a server',
  args: { label: 'Invoices', where: '{ "status": { "in": ["overdue"] } }' },
  render: example(invoices),
};

/** Each folder shows the totals of its leaves. */
export const Nested: StoryObj = { args: { label: 'Budget' }, render: example(budget) };
