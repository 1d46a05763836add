import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../src/fields.css';
import '../src/index.js';

export default { title: 'Guards' } satisfies Meta;

/** Stands for `fetch(url, { signal })` to a server that never answers. */
const askSilentServer = (event) =>
  event.waitUntil(
    new Promise((_, reject) => (event.signal.onabort = () => reject(event.signal.reason))),
  );

const askBeforeSaving = (event) => event.detail.action === 'accept' && askSilentServer(event);

/** Next, Remove, Add and Save each wait for ever. After 5 seconds, Stop aborts `event.signal`. */
export const NeverAnswered: StoryObj = {
  tags: ['slow'],
  render: () =>
    html`<div class="cleat-fields">
      <p>Press Next, Remove, Add or Save, and wait 5 seconds.</p>
      <cleat-wizard label="Order" @cleat-before-page-change=${askSilentServer}>
        <cleat-wizard-page label="Voucher">
          <label>Code <input name="code" value="SPRING" /></label>
        </cleat-wizard-page>
        <cleat-wizard-page label="Review"
          ><cleat-wizard-review></cleat-wizard-review
        ></cleat-wizard-page>
      </cleat-wizard>
      <cleat-tree
        label="Reports"
        removable
        style="height: 220px; margin-block: 24px"
        .items=${[{ label: 'March' }, { label: 'April' }]}
        .selectedIds=${['March']}
        @cleat-before-remove=${askSilentServer}
      ></cleat-tree>
      <cleat-formset @cleat-before-row-add=${askSilentServer}>
        <template>
          <p data-cleat-row><input name="tags[__index__]" aria-label="Tag" /></p>
        </template>
      </cleat-formset>
      <p>
        <button
          type="button"
          id="open"
          @click=${({ target }) => target.parentElement.nextElementSibling.showModal()}
        >
          Rename…
        </button>
      </p>
      <cleat-dialog
        label="Rename"
        accept-label="Save"
        reset-on-open
        @cleat-before-close=${askBeforeSaving}
      >
        <label>Name <input name="name" value="Reports" /></label>
      </cleat-dialog>
    </div>`,
};
