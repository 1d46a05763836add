import type { Meta, StoryObj } from '@storybook/web-components-vite';
import drafts from './examples/form/drafts.html?example';
import inADialog from './examples/form/in-a-dialog.html?example';
import inAWizard from './examples/form/in-a-wizard.html?example';
import invoice from './examples/form/invoice.html?example';
import { controlsFor } from './support/controls.js';
import { example } from './support/example.js';

export default {
  title: 'Form',
  component: 'cleat-form',
  tags: ['autodocs'],
  ...controlsFor({ errorSummary: true, unstyled: false }),
} satisfies Meta;

/** A whole edit form with totals. The only script is the one that stands in for the server. */
export const Invoice: StoryObj = {
  render: example(invoice),
};

/** A restored draft says so. Answers that were sent, and never answered, are only offered. */
export const Drafts: StoryObj = {
  render: example(drafts),
};

/** With `send="fetch"`, a wizard finishes only once the server has saved the answers. */
export const InAWizard: StoryObj = {
  render: example(inAWizard),
};

/** With `send="fetch"`, a dialog stays open until the server has saved the answers. */
export const InADialog: StoryObj = {
  render: example(inADialog),
};
