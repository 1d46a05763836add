import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import '../src/fields.css';
import { confirmDialog, UserError } from '../src/index.js';
import { controlsFor } from './support/controls.js';

const showResult = (button, text) => (button.parentElement.querySelector('output').value = text);

async function openDialog({ currentTarget: button }) {
  const dialog = button.nextElementSibling;
  const action = await dialog.showModal();
  showResult(button, `Closed with ${action}: ${JSON.stringify(dialog.values)}`);
}

/** A dialog with the controls' values as its attributes, and a button that opens it. */
const withOpener = (args, content) =>
  html`<div class="cleat-fields">
    <button type="button" id="open" @click=${openDialog}>${args.label}…</button>
    <cleat-dialog
      label=${args.label}
      buttons=${args.buttons}
      accept-label=${args.acceptLabel || nothing}
      cancel-label=${args.cancelLabel || nothing}
      ?danger=${args.danger}
      ?light-dismiss=${args.lightDismiss}
      ?reset-on-open=${args.resetOnOpen}
      ?unstyled=${args.unstyled}
    >
      ${content}
    </cleat-dialog>
    <output></output>
  </div>`;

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
  render: (args) => withOpener(args, html`<label>Name <input name="name" required /></label>`),
};

/** A click on the backdrop cancels, and a button of your own closes with its own action. */
export const OwnButtons: StoryObj = {
  args: { label: 'Export', buttons: 'cancel', lightDismiss: true },
  render: (args) =>
    withOpener(
      args,
      html`<p>Choose a format for the report.</p>
        <button type="button" data-cleat-close="csv">CSV</button>
        <button type="button" data-cleat-close="pdf">PDF</button>`,
    ),
};

/** `confirmDialog()` asks a question and resolves with a boolean. */
export const Confirm: StoryObj = {
  args: { label: 'Delete 3 files?', acceptLabel: 'Delete', danger: true },
  parameters: { controls: { include: ['label', 'acceptLabel', 'danger'] } },
  render: ({ label, acceptLabel, danger }) => {
    const ask = async ({ currentTarget: button }) => {
      const message = 'They are deleted for everyone, and cannot be restored.';
      showResult(
        button,
        `Answered ${await confirmDialog({ label, message, acceptLabel, danger })}`,
      );
    };
    return html`<div class="cleat-fields">
      <p><cleat-message text='{0:plural("file")} selected' count="3"></cleat-message></p>
      <button type="button" id="open" @click=${ask}>Delete…</button>
      <output></output>
    </div>`;
  },
};

/** A guard's `UserError` shows beside its field, or above the buttons if it names none. */
export const Errors: StoryObj = {
  render: (args) => {
    const refuse = (event) => {
      if (event.detail.action !== 'accept') return;
      event.waitUntil(Promise.reject(new UserError('This folder is read-only.')));
    };
    const fields = html`<label>Name <input name="name" value="Reports" required /></label>`;
    return html`<div @cleat-before-close=${refuse}>${withOpener(args, fields)}</div>`;
  },
};

/** A wizard closes the dialog around it when it ends, and `reset-on-open` starts it afresh. */
export const WithWizard: StoryObj = {
  args: { label: 'New project', buttons: '' },
  render: (args) =>
    withOpener(
      args,
      html`<cleat-wizard label="New project" finish-label="Create" cancelable>
        <cleat-wizard-page name="name" label="Name">
          <label>Project name <input name="project" required /></label>
        </cleat-wizard-page>
        <cleat-wizard-page name="access" label="Access">
          <label><input name="public" type="checkbox" /> Anyone can see it</label>
        </cleat-wizard-page>
        <cleat-wizard-page name="review" label="Review">
          <cleat-wizard-review></cleat-wizard-review>
        </cleat-wizard-page>
      </cleat-wizard>`,
    ),
};
