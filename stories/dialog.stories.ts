import type { Meta, StoryObj } from '@storybook/web-components-vite';
import basic from './examples/dialog/basic.html?example';
import confirm from './examples/dialog/confirm.html?example';
import errors from './examples/dialog/errors.html?example';
import ownButtons from './examples/dialog/own-buttons.html?example';
import withWizard from './examples/dialog/with-wizard.html?example';
import { controlsFor } from './support/controls.js';
import { example } from './support/example.js';

const args = {
  label: 'Rename',
  buttons: 'cancel accept',
  acceptLabel: 'Save',
  cancelLabel: '',
  danger: false,
  lightDismiss: false,
  resetOnOpen: true,
  unstyled: false,
};

export default {
  title: 'Dialog',
  component: 'cleat-dialog',
  tags: ['autodocs'],
  ...controlsFor(args),
} satisfies Meta;

/** Save checks the fields, Enter saves and Escape cancels. */
export const Basic: StoryObj = {
  render: example(basic),
};

/** A click on the backdrop cancels, and a button of your own closes with its own action. */
export const OwnButtons: StoryObj = {
  args: { label: 'Export', buttons: 'cancel', lightDismiss: true },
  render: example(ownButtons),
};

/** `confirmDialog()` asks a question and resolves with a boolean. */
export const Confirm: StoryObj = {
  args: { label: 'Delete 3 files?', acceptLabel: 'Delete', danger: true },
  parameters: { controls: { include: ['label', 'acceptLabel', 'danger'] } },
  render: example(confirm),
};

/** A guard's `UserError` shows beside its field, or above the buttons if it names none. */
export const Errors: StoryObj = {
  render: example(errors),
};

/** A wizard closes the dialog around it when it ends, and `reset-on-open` starts it afresh. */
export const WithWizard: StoryObj = {
  args: { label: 'New project', buttons: '' },
  render: example(withWizard),
};
