import '../../src/elements/tree/index.js';
import { deferred, mount, press, textOf } from '../support/mount.js';

/** Leaves whose ids and labels are these letters. */
export const letters = (text) => [...text].map((id) => ({ id, label: id }));

export const folder = (id, children, more = {}) => ({ id, label: id, children, ...more });
export const lazy = (id) => ({ id, label: id, lazy: true });
export const open = (id, children) => folder(id, children, { expanded: true });

/** `a` holds `b`, the closed `c` and `f`. `c` holds `d` and `e`. `g` is at the top. */
export const nested = () => [
  open('a', [...letters('b'), folder('c', letters('de')), ...letters('f')]),
  ...letters('g'),
];

/** A flat list with the ids 0, 1, 2 and so on. */
export const numbered = (length) => Array.from({ length }, (_, id) => ({ id, label: `Row ${id}` }));

export async function mountTree(items, attributes = '', properties = {}) {
  const tree = await mount(`<cleat-tree label="Test" ${attributes}></cleat-tree>`);
  Object.assign(tree, properties, { items });
  await tree.whenReady();
  return tree;
}

/** A tree named `n` in a form. `entries()` is what the form would submit. */
export async function mountField(items, attributes = '', properties = {}) {
  const form = await mount(`<form><cleat-tree name="n" ${attributes}></cleat-tree></form>`);
  const tree = Object.assign(form.firstChild, properties, { items });
  await tree.whenReady();
  return { form, tree, entries: () => new FormData(form).getAll('n') };
}

/** Makes the next such action wait for the returned promise's `resolve` or `reject`. */
export function delay(tree, action) {
  const guard = deferred();
  const listener = (event) => (guard.event = event).waitUntil(guard.promise);
  tree.addEventListener(`cleat-before-${action}`, listener, { once: true });
  return guard;
}

export const rowsOf = (tree) => [...tree.querySelectorAll('.cleat-tree-row')];
export const idsOf = (tree) => rowsOf(tree).map((row) => row.dataset.id);
/** The rows of a tree whose ids are letters, as one word. */
export const wordOf = (tree) => idsOf(tree).join('');
export const rowOf = (tree, id) => rowsOf(tree).find((row) => row.dataset.id === String(id));
export const partOf = (root, name) => root.querySelector(`.cleat-tree-${name}`);
export const statusOf = (tree) => textOf(partOf(tree, 'status'));
export const errorOf = (tree) => textOf(partOf(tree, 'error'));
export const focusedId = () => document.activeElement.closest('.cleat-tree-row')?.dataset.id;

/** Clicks a row, or one of its parts, and waits. */
export async function click(tree, id, { part, ...init } = {}) {
  const row = rowOf(tree, id);
  const target = part ? partOf(row, part) : row;
  const options = { bubbles: true, composed: true, detail: 1, ...init };
  target.dispatchEvent(new PointerEvent('pointerdown', options));
  row.focus({ preventScroll: true });
  target.dispatchEvent(new PointerEvent('pointerup', options));
  target.dispatchEvent(new PointerEvent('click', options));
  await tree.whenReady();
}

/** Presses chords such as `Ctrl+Shift+z` in turn, and waits after each. */
export async function keys(tree, ...chords) {
  for (const chord of chords) {
    const names = chord.split('+');
    const [ctrlKey, shiftKey, altKey] = ['Ctrl', 'Shift', 'Alt'].map((it) => names.includes(it));
    press(names.at(-1), { ctrlKey, shiftKey, altKey });
    await tree.whenReady();
  }
}

/** Whether all of a row can be seen in the box that scrolls, below any header. */
export function isInView(tree, id) {
  const box = partOf(tree, 'viewport').getBoundingClientRect();
  const top = partOf(tree, 'header')?.getBoundingClientRect().bottom ?? box.top;
  const row = rowOf(tree, id)?.getBoundingClientRect();
  return Boolean(row) && row.top >= top - 1 && row.bottom <= box.bottom + 1;
}

export const idsInView = (tree) => idsOf(tree).filter((id) => isInView(tree, id));

export const rejection = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It did not reject.')),
    (error) => error,
  );
