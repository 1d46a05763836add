// What the tests of the wizard and the dialog share.
import { mount } from '../../../test/support/mount.js';

/** A form-associated element with the tree's interface: `value` is an array of ids. */
export class TestPicker extends HTMLElement {
  static formAssociated = true;
  #internals = this.attachInternals();
  #ids = [];

  connectedCallback() {
    this.tabIndex = 0;
    this.value = this.#ids;
  }
  get value() {
    return this.#ids;
  }
  set value(ids) {
    this.#ids = ids;
    const data = new FormData();
    for (const id of ids) data.append(this.getAttribute('name'), id);
    this.#internals.setFormValue(data);
    const valueMissing = this.hasAttribute('required') && ids.length === 0;
    this.#internals.setValidity({ valueMissing }, 'Pick one.');
  }
  get selectedLabels() {
    return this.#ids.map((id) => id.toUpperCase());
  }
  get validationMessage() {
    return this.#internals.validationMessage;
  }
  formResetCallback() {
    this.value = [];
  }
}
customElements.define('test-picker', TestPicker);

export const page = (name, content = '', attributes = '') =>
  `<cleat-wizard-page name="${name}" label="${name.toUpperCase()}" ${attributes}>${content}</cleat-wizard-page>`;

export const mountWizard = (pages, attributes = '') =>
  mount(`<cleat-wizard ${attributes}>${pages.join('')}</cleat-wizard>`);

/** Mounts a wizard in a form, and lists what the form would have sent. */
export async function mountInForm(pages, { attributes = '', beside = '' } = {}) {
  const form = await mount(
    `<form><cleat-wizard ${attributes}>${pages.join('')}</cleat-wizard>${beside}</form>`,
  );
  const sent = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push([...new FormData(form)]);
  });
  return { form, sent, wizard: form.querySelector('cleat-wizard') };
}

export const field = (root, name) => root.querySelector(`[name="${name}"]:not(cleat-wizard-page)`);

/** Enters a value as a person would. A boolean ticks or clears a checkbox. */
export function enter(root, name, value) {
  const target = field(root, name);
  target[typeof value === 'boolean' ? 'checked' : 'value'] = value;
  for (const type of ['input', 'change']) target.dispatchEvent(new Event(type, { bubbles: true }));
}

export function attach(input, ...names) {
  const transfer = new DataTransfer();
  for (const name of names) transfer.items.add(new File(['content'], name));
  input.files = transfer.files;
}

/** Clicks a part, and waits for the element. */
export async function click(host, selector, detail = 1) {
  const init = { detail, bubbles: true, cancelable: true, composed: true };
  host.querySelector(selector).dispatchEvent(new MouseEvent('click', init));
  await host.whenReady();
}

export const nextEvent = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
