import { mount, press, textsOf } from '../../../test/support/mount.js';
import './index.js';

const leaves = (...labels) => labels.map((label) => ({ id: label.toLowerCase(), label }));

export const ITEMS = [
  {
    id: 'drinks',
    label: 'Drinks',
    children: [
      { id: 'tea', label: 'Tea', children: leaves('Sencha', 'Assam') },
      ...leaves('Cocoa'),
    ],
  },
  { id: 42, label: 'Bread, sliced' },
  { id: 'old', label: 'Old stock', disabled: true },
];

export const markup = (attributes = '', items: unknown = ITEMS) =>
  `<cleat-tree-select ${attributes}>${
    items ? `<script type="application/json">${JSON.stringify(items)}</script>` : ''
  }</cleat-tree-select>`;

/** What a person can do to a tree select, and see of it. Each action waits until it is ready. */
export function drive(select) {
  const part = (name) => select.querySelector(`.cleat-tree-select-${name}`);
  const row = (id) => select.querySelector(`.cleat-tree-row[data-id="${id}"]`);
  const events: string[] = [];
  for (const type of ['input', 'change']) {
    select.parentNode.addEventListener(type, ({ target }) =>
      events.push(target === select ? type : `${type} from a part`),
    );
  }
  return {
    select,
    part,
    row,
    events,
    input: part('input'),
    isOpen: () => part('popup').matches(':popover-open'),
    rows: () => textsOf(select, '.cleat-tree-label'),
    chips: () => textsOf(select, '.cleat-tree-select-chip'),
    active: () =>
      document.getElementById(part('input').getAttribute('aria-activedescendant'))?.dataset.id,
    async click(element) {
      element.click();
      await select.whenReady();
    },
    async keys(...keys) {
      select.focus();
      for (const key of keys) {
        press(key);
        await select.whenReady();
      }
    },
    /** Types over the whole text, and waits only as long as the caller does. */
    type(text) {
      select.focus();
      part('input').select();
      document.execCommand(text ? 'insertText' : 'delete', false, text);
      return select.whenReady();
    },
  };
}

export async function mountSelect(attributes = '', items: unknown = ITEMS) {
  const form = await mount(
    `<form><fieldset><label for="it">Category</label>${markup(`id="it" name="category" ${attributes}`, items)}</fieldset><input></form>`,
  );
  const sent = () => new FormData(form).getAll('category');
  return { form, sent, ...drive(form.querySelector('cleat-tree-select')) };
}
