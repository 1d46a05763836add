import type { Meta, StoryObj } from '@storybook/web-components-vite';
import bootstrap from 'bootstrap/dist/css/bootstrap.min.css?inline';
import { html, nothing } from 'lit';
import '../src/fields.css';
import { confirmDialog, UserError } from '../src/index.js';
import { controlsFor } from './support/controls.js';

/** There is no server behind a story, so it shows what the form would have sent. */
function showSubmission(event) {
  event.preventDefault();
  const body = new URLSearchParams(new FormData(event.target));
  event.target.querySelector('output').value = `Sent: ${body}`;
}

/** A wizard in a form, with the controls' values as its attributes. */
const inForm = (args, pages) =>
  html`<form class="cleat-fields" @submit=${showSubmission}>
    <cleat-wizard
      label=${args.label}
      ?cancelable=${args.cancelable}
      ?unstyled=${args.unstyled}
      can-advance=${args.canAdvance ? nothing : 'false'}
      back-label=${args.backLabel || nothing}
      next-label=${args.nextLabel || nothing}
      finish-label=${args.finishLabel || nothing}
      cancel-label=${args.cancelLabel || nothing}
      persist=${args.persist || nothing}
      cls=${args.cls || nothing}
      @cleat-cancel=${(event) => event.target.reset()}
    >
      ${pages}
    </cleat-wizard>
    <output></output>
  </form>`;

const review = html`<cleat-wizard-page name="review" label="Review">
  <cleat-wizard-review></cleat-wizard-review>
</cleat-wizard-page>`;

const args = {
  label: 'Sign up',
  cancelable: false,
  canAdvance: true,
  unstyled: false,
  backLabel: '',
  nextLabel: '',
  finishLabel: '',
  cancelLabel: '',
  persist: '',
  cls: '',
};

export default {
  title: 'Wizard',
  component: 'cleat-wizard',
  tags: ['autodocs'],
  ...controlsFor(args),
} satisfies Meta;

const signUp = html`<cleat-wizard-page name="account" label="Account">
    <label>Email <input name="email" type="email" required /></label>
    <label>Password <input name="password" type="password" autocomplete="new-password" /></label>
  </cleat-wizard-page>
  <cleat-wizard-page name="profile" label="Profile">
    <label>Display name <input name="name" required /></label>
    <label><input name="newsletter" type="checkbox" /> Send me the newsletter</label>
  </cleat-wizard-page>
  ${review}`;

/** Plain fields in a plain form. Next checks the page, and Finish submits the form. */
export const Basic: StoryObj = { render: (args) => inForm(args, signUp) };

/** Tick the box or choose the Pro plan, and the steps follow. Pages left out send nothing. */
export const Branching: StoryObj = {
  args: { cancelable: true },
  render: (args) =>
    inForm(
      args,
      html`<cleat-wizard-page name="account" label="Account">
          <label>Email <input name="email" type="email" required /></label>
          <fieldset>
            <legend>Plan</legend>
            <label><input name="plan" type="radio" value="free" checked /> Free</label>
            <label><input name="plan" type="radio" value="pro" /> Pro</label>
          </fieldset>
          <label><input name="business" type="checkbox" /> For a company</label>
        </cleat-wizard-page>
        <cleat-wizard-page name="company" label="Company" when="business">
          <label>Company name <input name="company" required /></label>
        </cleat-wizard-page>
        <cleat-wizard-page name="billing" label="Billing" when="plan == 'pro'">
          <label>Seats <input name="seats" type="number" min="1" value="5" required /></label>
        </cleat-wizard-page>
        ${review}`,
    ),
};

/**
 * `data-cleat-when` shows a field only while it is needed, and `data-cleat-rule` checks one field
 * against another. Press Next on the empty page to see the summary.
 */
export const Rules: StoryObj = {
  args: { label: 'Booking' },
  render: (args) =>
    html`<form class="cleat-fields" @submit=${showSubmission}>
      <cleat-wizard label=${args.label} ?unstyled=${args.unstyled} error-summary>
        <cleat-wizard-page name="stay" label="Stay">
          <label>Arrival <input name="start" type="date" required /></label>
          <label>
            Departure
            <input
              name="end"
              type="date"
              required
              data-cleat-rule="end &gt; start"
              data-cleat-message="Leave after {start:date}."
            />
          </label>
          <label><input name="gift" type="checkbox" /> It is a gift</label>
          <label data-cleat-when="gift"
            >Greeting <textarea name="greeting" required></textarea>
          </label>
        </cleat-wizard-page>
        ${review}
      </cleat-wizard>
      <output></output>
    </form>`,
  parameters: { controls: { include: ['label', 'unstyled'] } },
};

/** The review lists each answer in the words that the user saw. */
export const Review: StoryObj = {
  render: (args) =>
    html`<cleat-wizard
      class="cleat-fields"
      label=${args.label}
      page="review"
      ?unstyled=${args.unstyled}
    >
      <cleat-wizard-page name="account" label="Account">
        <label>Email <input name="email" type="email" value="sales@example.com" /></label>
        <label>Password <input name="password" type="password" value="an example" /></label>
      </cleat-wizard-page>
      <cleat-wizard-page name="delivery" label="Delivery">
        <label>
          Speed
          <select name="speed">
            <option value="1">Next day</option>
            <option value="5">Within a week</option>
          </select>
        </label>
        <label><input name="gift" type="checkbox" checked /> Wrap as a gift</label>
        <label>Note <textarea name="note"></textarea></label>
      </cleat-wizard-page>
      ${review}
    </cleat-wizard>`,
  parameters: { controls: { include: ['label', 'unstyled'] } },
};

/** Type something and reload the page. The answers and the page come back, but no password. */
export const Resuming: StoryObj = { ...Basic, args: { persist: 'wizard-story', cancelable: true } };

/** Leaves in storage what an earlier visit would have: a draft, and answers that were sent. */
function leaveDrafts() {
  const draftOf = (fields) => ({
    version: 2,
    action: location.pathname,
    page: 'order',
    changes: { order: { fields } },
  });
  const draft = draftOf({
    customer: { value: ['Example Marina'], was: 'another' },
    berth: { value: ['B7'], was: 'another', label: 'Berth' },
  });
  const sent = draftOf({ note: { value: ['Leave it at the gate'] } });
  sessionStorage.setItem('wizard-notice', JSON.stringify(draft));
  sessionStorage.setItem(
    'cleat-sent:wizard-notice',
    JSON.stringify({ ...sent, sentAt: Date.now() }),
  );
}

/** A draft meets an order that has changed since. The notice says what differs, and offers what was sent. */
export const DraftNotice: StoryObj = {
  args: { label: 'Order', persist: 'wizard-notice' },
  loaders: [leaveDrafts],
  render: (args) =>
    inForm(
      args,
      html`<cleat-wizard-page name="order" label="Order">
          <label>Customer <input name="customer" value="Example Boatyard" /></label>
          <label>Note <input name="note" /></label>
        </cleat-wizard-page>
        ${review}`,
    ),
};

async function checkEmail(email) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  if (email === 'taken@example.com')
    throw new UserError('That address is taken.', { field: 'email' });
}

function checkAccount(event) {
  const { page, values } = event.detail;
  if (page === 'account') event.waitUntil(checkEmail(values.email));
}

function askFirst(event) {
  const question = { label: 'Discard your answers?', message: 'This cannot be undone.' };
  event.waitUntil(confirmDialog({ ...question, acceptLabel: 'Discard', danger: true }));
}

/** Next waits for a slow check, which refuses taken@example.com. Cancel asks first. */
export const Guards: StoryObj = {
  args: { cancelable: true },
  render: (args) =>
    html`<div @cleat-check=${checkAccount} @cleat-before-cancel=${askFirst}>
      ${inForm(args, signUp)}
    </div>`,
};

/** `showErrors()` puts a server's errors beside their fields, and the others below the page. */
export const ServerErrors: StoryObj = {
  render: (args) => {
    const showErrors = ({ target }) =>
      target.localName === 'cleat-wizard' &&
      target.showErrors({
        email: 'That address already has an account.',
        name: 'That name is reserved.',
        form: 'Your account was not created.',
      });
    return html`<div @cleat-ready=${showErrors}>${inForm(args, signUp)}</div>`;
  },
};

/** `cls` gives the parts Bootstrap's classes, which win over Cleat's own look. */
export const Bootstrap: StoryObj = {
  args: {
    cls: 'back: btn btn-secondary; next: btn btn-primary; finish: btn btn-success; field-error: text-danger-emphasis',
  },
  // In a frame of its own, so that Bootstrap does not restyle the other stories.
  parameters: {
    controls: { include: ['cls'] },
    docs: { story: { inline: false, height: '340px' } },
  },
  render: (args, { globals }) =>
    html`<style .textContent=${`${bootstrap} body { background: none }`}></style>
      <form
        class="card card-body text-body"
        data-bs-theme=${globals.scheme}
        @submit=${showSubmission}
      >
        <cleat-wizard label="Order" cls=${args.cls}>
          <cleat-wizard-page name="address" label="Address">
            <label class="form-label" for="street">Street</label>
            <input class="form-control" id="street" name="street" required />
          </cleat-wizard-page>
          <cleat-wizard-page name="delivery" label="Delivery">
            <label class="form-label" for="day">Day</label>
            <input class="form-control" id="day" name="day" type="date" />
          </cleat-wizard-page>
          ${review}
        </cleat-wizard>
        <output></output>
      </form>`,
};

/** A mistake in the markup is reported with the name of its page, and the wizard goes on working. */
export const BrokenRoute: StoryObj = {
  tags: ['bad-input'],
  render: (args) =>
    inForm(
      args,
      html`<cleat-wizard-page name="account" label="Account" next="paymnet">
          <label>Email <input name="email" type="email" /></label>
        </cleat-wizard-page>
        <cleat-wizard-page name="payment" label="Payment">Nothing to pay.</cleat-wizard-page>`,
    ),
};
