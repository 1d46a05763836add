import type { Meta, StoryObj } from '@storybook/web-components-vite';
import django from './examples/formset/django.html?example';
import inAWizard from './examples/formset/in-a-wizard.html?example';
import nested from './examples/formset/nested.html?example';
import noManagementForm from './examples/formset/no-management-form.html?example';
import rails from './examples/formset/rails.html?example';
import table from './examples/formset/table.html?example';
import { controlsFor } from './support/controls.js';
import { example } from './support/example.js';

const args = { min: 1, max: 10, addLabel: '', removeLabel: '', cls: '', unstyled: false };

export default {
  title: 'Formset',
  component: 'cleat-formset',
  tags: ['autodocs'],
  ...controlsFor(args),
} satisfies Meta;

/** Two saved lines, as Django renders them. Add, remove and reorder, and Save shows what is sent. */
export const Django: StoryObj = {
  render: example(django),
};

/** Rails's nested attributes, with a guard that asks before a line is removed. */
export const Rails: StoryObj = {
  render: example(rails),
};

/** With `for`, the rows are a table's. The names are ASP.NET's, and the total comes from `values`. */
export const Table: StoryObj = {
  render: example(table),
};

/** Each level has a token of its own, and renumbers only that. */
export const Nested: StoryObj = {
  args: { addLabel: 'Add a parcel' },
  render: example(nested),
};

/** In a wizard the rows are checked and reviewed, and they come back after a reload. */
export const InAWizard: StoryObj = {
  name: 'In a wizard',
  render: example(inAWizard),
};

/** The message names what is missing, and the server's rows still submit. */
export const NoManagementForm: StoryObj = {
  tags: ['bad-input'],
  render: example(noManagementForm),
};
