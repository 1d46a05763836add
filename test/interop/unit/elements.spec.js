/* global afterEach, expect, it */
import { confirmDialog, readLog } from 'cleat-ui';
import 'cleat-ui/locales/de';
import { Repeat, Tree } from 'cleat-ui/react';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const ITEMS = [
  { id: 'a', label: 'Tea', expanded: true, children: [{ id: 'b', label: 'Sencha' }] },
  { id: 'c', label: 'Jam' },
];
const items = `items='${JSON.stringify(ITEMS)}'`;

const find = (selector) => document.querySelector(selector);
const textsOf = (selector) =>
  [...document.querySelectorAll(selector)].map((it) => it.textContent.trim());
const entries = () => String(new URLSearchParams([...new FormData(find('form'))]));

async function settle() {
  for (const element of document.querySelectorAll('*')) await element.whenReady?.();
}
function mount(html) {
  document.body.innerHTML = `<form>${html}</form>`;
  return settle();
}
function click(selector) {
  find(selector).click();
  return settle();
}
function press(selector, key) {
  const options = { key, bubbles: true, cancelable: true, composed: true };
  find(selector).dispatchEvent(new KeyboardEvent('keydown', options));
  return settle();
}
function type(selector, text) {
  find(selector).value = text;
  find(selector).dispatchEvent(new Event('input', { bubbles: true }));
  return settle();
}

const complaints = [];
console.error = console.warn = (...said) => complaints.push(said.map((it) => it?.stack ?? it));
addEventListener('error', ({ error }) => complaints.push(error.stack));
afterEach(() => {
  document.body.replaceChildren();
  expect(complaints.splice(0)).toEqual([]);
  expect(readLog({ level: 'error' })).toEqual([]);
});

it('shows a tree, which is a field, and edits it', async () => {
  await mount(
    `<cleat-tree lang="de" name="n" required removable renamable filterable menu ${items}></cleat-tree>`,
  );
  expect(textsOf('.cleat-tree-label')).toEqual(['Tea', 'Sencha', 'Jam']);
  expect([find('cleat-tree').checkValidity(), textsOf('.cleat-tree-remove')]).toEqual([
    false,
    ['Entfernen'],
  ]);
  await click('[data-id=c] .cleat-tree-label');
  expect([find('cleat-tree').checkValidity(), entries()]).toEqual([true, 'n=c']);
  await click('.cleat-tree-rename');
  await type('.cleat-tree-editor', 'Honey');
  await press('.cleat-tree-editor', 'Enter');
  await click('[data-id=b] .cleat-tree-label');
  await click('.cleat-tree-remove');
  expect(textsOf('.cleat-tree-label')).toEqual(['Tea', 'Honey']);
  await press('[data-id=a]', 'ContextMenu');
  expect(textsOf('.cleat-tree-menu-item').length).toBeGreaterThan(0);
});

it('shows the first rows of a long tree, with their cells', async () => {
  await mount('<cleat-tree></cleat-tree>');
  find('cleat-tree').columns = [{ key: 'label' }, { key: 'price', sortable: true }];
  find('cleat-tree').items = Array.from({ length: 500 }, (_, id) => ({
    id,
    label: 'x',
    price: id,
  }));
  await settle();
  expect(textsOf('.cleat-tree-cell[data-column=price]').slice(0, 3)).toEqual(['0', '1', '2']);
  await find('cleat-tree').reveal(400);
  await settle();
  expect(textsOf('.cleat-tree-cell[data-column=price]')).toContain('400');
});

it('filters a table, and selects all that match', async () => {
  await mount(
    `<cleat-table name="n" ${items}><cleat-column key="label"></cleat-column></cleat-table>`,
  );
  find('cleat-table').where = { label: { contains: 'jam' } };
  await settle();
  await click('.cleat-table-select-all');
  expect([textsOf('.cleat-tree-label'), entries()]).toEqual([['Jam'], 'n=c']);
});

it('picks from a tree select', async () => {
  await mount(
    `<label for="s">Food</label><cleat-tree-select id="s" name="n" value="c" ${items}></cleat-tree-select>`,
  );
  expect([find('.cleat-tree-select-input').value, entries()]).toEqual(['Jam', 'n=c']);
  await press('.cleat-tree-select-input', 'ArrowDown');
  await click('[data-id=b] .cleat-tree-label');
  expect([find('.cleat-tree-select-input').value, entries()]).toEqual(['Sencha', 'n=b']);
});

it('leads through a wizard', async () => {
  await mount(`<cleat-wizard persist="unit" url-param="step">
    <cleat-wizard-page name="one" label="One">
      <label for="who">Name</label><input id="who" name="who" required>
      <input type="radio" name="size" value="S" checked><cleat-tree name="n" value="c" ${items}></cleat-tree>
    </cleat-wizard-page>
    <cleat-wizard-page name="skipped" when="who == 'Bo'"><input name="more" required></cleat-wizard-page>
    <cleat-wizard-page name="two" label="Two"><cleat-wizard-review></cleat-wizard-review></cleat-wizard-page>
  </cleat-wizard>`);
  await click('.cleat-wizard-next');
  expect([find('cleat-wizard').page, find('#who').getAttribute('aria-invalid')]).toEqual([
    'one',
    'true',
  ]);
  await type('#who', 'Ada');
  await click('.cleat-wizard-next');
  expect(find('cleat-wizard-review').textContent).toMatch(/Ada[^]*Jam/);
  let sent;
  find('form').addEventListener('submit', (event) => {
    event.preventDefault();
    sent = entries();
  });
  await click('.cleat-wizard-finish');
  expect(sent).toMatch(/who=Ada&size=S&n=c/);
});

it('checks and submits a form', async () => {
  await mount(
    '<cleat-form><label>Name <input name="who" required></label><button>Save</button></cleat-form>',
  );
  const sent = [];
  find('form').addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(entries());
  });
  await click('button');
  expect([sent, find('input').getAttribute('aria-invalid')]).toEqual([[], 'true']);
  await type('input', 'Ada');
  await click('button');
  expect(sent).toEqual(['who=Ada']);
});

it('opens and closes dialogs', async () => {
  await mount('<cleat-dialog label="Name"><input name="who" required></cleat-dialog>');
  const closed = find('cleat-dialog').showModal();
  await settle();
  await click('.cleat-dialog-accept');
  expect(find('cleat-dialog').open).toBe(true);
  await press('input', 'Escape');
  expect(await closed).toBe('cancel');

  await mount('');
  const answer = confirmDialog({ label: 'Sure?' });
  await settle();
  await click('.cleat-dialog-accept');
  expect(await answer).toBe(true);
});

it('adds and removes the rows of a formset', async () => {
  await mount(`<cleat-formset><div data-cleat-row><input name="lines[0].sku" value="A"></div>
    <template><div data-cleat-row><input name="lines[__index__].sku" value="B"></div></template></cleat-formset>`);
  await click('.cleat-formset-add');
  await click('.cleat-formset-remove');
  expect(decodeURI(entries())).toBe('lines[0].sku=B');
});

it('fills repeats, templates and messages', async () => {
  await mount(`<cleat-repeat ${items}><template><p>{label}</p></template></cleat-repeat>
    <template id="card"><h2>{title}</h2><footer><cleat-children includes="b"></cleat-children></footer></template>
    <cleat-template template="card" values='{"title": "Shop"}'><b>Open</b></cleat-template>
    <cleat-message count="2" text='{0:plural("cup")}'></cleat-message>`);
  find('cleat-repeat').items = ITEMS.toReversed();
  await settle();
  expect(textsOf('p, h2, footer b, .cleat-message-text')).toEqual([
    'Jam',
    'Tea',
    'Shop',
    'Open',
    '2 cups',
  ]);
});

it('renders the React components', async () => {
  const root = createRoot(document.body.appendChild(document.createElement('main')));
  const repeat = createElement(Repeat, { key: 1, items: ITEMS, template: '<p>{label}</p>' });
  flushSync(() => root.render([createElement(Tree, { key: 0, items: ITEMS }), repeat]));
  await settle();
  expect(textsOf('.cleat-tree-label, p')).toEqual(['Tea', 'Sencha', 'Jam', 'Tea', 'Jam']);
  root.unmount();
});
