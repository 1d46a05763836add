// "Act, then wait for [data-ready]" needs the attribute to be gone before the action's task ends.
import { expect } from 'chai';
import { hooks } from '../src/core/hooks/index.js';
import '../src/index.js';
import { readLog } from '../src/services/log/index.js';
import { whenReady } from '../src/automation/testing/index.js';
import { deferred, echoUrl, mount, press } from './support/mount.js';

const click = (selector) => (host) => host.querySelector(selector).click();
const assign = (name, value) => (host) => (host[name] = value);
const attribute = (name, value) => (host) => host.setAttribute(name, value);

const key = (selector, name, modifiers?) => (host) => {
  host.querySelector(selector).focus();
  press(name, modifiers);
};

const type = (selector, text) => (host) => {
  const field = Object.assign(host.querySelector(selector), { value: text });
  field.dispatchEvent(new InputEvent('input', { bubbles: true }));
};

const WIZARD = `<cleat-wizard page="b" cancelable>
  <cleat-wizard-page name="a"><input name="first" /></cleat-wizard-page>
  <cleat-wizard-page name="b">
    <input name="code" value="secret" required /><cleat-wizard-review></cleat-wizard-review>
  </cleat-wizard-page>
  <cleat-wizard-page name="c" when="code"></cleat-wizard-page>
</cleat-wizard>`;

const ITEMS = JSON.stringify([
  { id: 'a', label: 'A', selected: true },
  { id: 'b', label: 'B', children: [{ id: 'c', label: 'C' }] },
  { id: 'lazy', label: 'Lazy', lazy: true },
]);
const ROW = '<p data-cleat-row><input name="lines[__index__].name" /></p>';

/** For each element its markup, its actions, and which of those are guarded by which event. */
const ELEMENTS = {
  form: {
    markup: '<cleat-form><input name="name" value="secret" required /></cleat-form>',
    guarded: ['submit', (form) => form.submit()],
    actions: {
      'submit()': (form) => form.submit(),
      'reset()': (form) => form.reset(),
      'showErrors()': (form) => form.showErrors({ name: 'Taken' }),
      'an attribute': attribute('error-summary', ''),
    },
  },
  wizard: {
    markup: WIZARD,
    guarded: ['page-change', click('.cleat-wizard-next')],
    actions: {
      'a click on Next': click('.cleat-wizard-next'),
      'a click on Back': click('.cleat-wizard-back'),
      'a click on Cancel': click('.cleat-wizard-cancel'),
      'a click on a step': click('.cleat-wizard-step[data-page=a]'),
      'a click on Change': click('.cleat-wizard-review-change'),
      Enter: key('[name=code]', 'Enter'),
      'an answer that changes the route': type('[name=code]', ''),
      'goTo()': (wizard) => wizard.goTo('c'),
      'reset()': (wizard) => wizard.reset(),
      'showErrors()': (wizard) => wizard.showErrors({ code: 'Taken' }),
      'a property': assign('page', 'a'),
      'an attribute': attribute('next-label', 'On'),
    },
  },
  'wizard-review': {
    markup: WIZARD,
    actions: { 'a property': assign('unstyled', true) },
  },
  dialog: {
    markup: '<cleat-dialog label="Rename"><input name="name" value="secret" /></cleat-dialog>',
    prepare: (dialog) => void dialog.showModal(),
    guarded: ['close', click('.cleat-dialog-accept')],
    actions: {
      'a click on Accept': click('.cleat-dialog-accept'),
      'a click on Cancel': click('.cleat-dialog-cancel'),
      Enter: key('input', 'Enter'),
      Escape: key('input', 'Escape'),
      'close()': (dialog) => dialog.close(),
      'a property': assign('open', false),
      'an attribute': attribute('label', 'Move'),
    },
  },
  tree: {
    markup: `<cleat-tree removable renamable reorderable filterable children-src="${echoUrl('[]')}">
      <script type="application/json">${ITEMS}</script></cleat-tree>`,
    prepare: (tree) => tree.renameItem('c', 'secret'),
    guarded: ['remove', click('.cleat-tree-remove')],
    actions: {
      'a click on a row': click('[data-id=b] .cleat-tree-label'),
      'a click on a chevron': click('[data-id=b] .cleat-tree-toggle'),
      'a click that loads': click('[data-id=lazy] .cleat-tree-toggle'),
      'a click on Remove': click('.cleat-tree-remove'),
      'a click on Rename': click('.cleat-tree-rename'),
      'a click on Undo': click('.cleat-tree-undo'),
      'an arrow': key('[data-id=a]', 'ArrowDown'),
      'Alt and an arrow': key('[data-id=a]', 'ArrowDown', { altKey: true }),
      Delete: key('[data-id=a]', 'Delete'),
      F2: key('[data-id=a]', 'F2'),
      'a search': type('.cleat-tree-filter', 'b'),
      'reveal()': (tree) => tree.reveal('c'),
      'selectAll()': (tree) => tree.selectAll(),
      'insertItems()': (tree) => tree.insertItems([{ id: 'd', label: 'D' }]),
      'new items': assign('items', []),
      'a selection': assign('selectedIds', ['b']),
      'a sort': assign('sort', { key: 'label', direction: 'descending' }),
      'an attribute that loads': attribute('src', echoUrl('[]')),
    },
  },
  table: {
    markup: `<cleat-table removable where='{"units":{"min":1}}'>
      <cleat-column key="label"></cleat-column><cleat-column key="units" type="number" editable></cleat-column>
      <cleat-action name="send" url="${echoUrl('{}')}"></cleat-action>
      <script type="application/json">
        [{ "id": "a", "label": "secret", "units": 1, "selected": true }, { "id": "b", "units": 2 }]
      </script></cleat-table>`,
    guarded: ['remove', click('.cleat-tree-remove')],
    actions: {
      'a click that selects all': click('.cleat-table-select-all'),
      'a click on a chip': click('.cleat-table-chip'),
      'a click on a filter': click('.cleat-table-filter-button'),
      'a click on a menu': click('.cleat-table-menu-button'),
      'a click on Columns': click('.cleat-table-columns'),
      'a click on an action': click('.cleat-tree-action'),
      'editItems()': (table) => table.editItems([{ id: 'b', key: 'units', value: 3 }]),
      'a filter': assign('where', { units: { min: 2 } }),
      'a sort': assign('sorts', [{ key: 'units', direction: 'descending' }]),
      'a view': assign('view', {}),
    },
  },
  'tree-select': {
    markup: `<cleat-tree-select multiple value="a" children-src="${echoUrl('[]')}">
      <script type="application/json">${ITEMS}</script></cleat-tree-select>`,
    actions: {
      'a click on the field': click('.cleat-tree-select-input'),
      'a click on a row': click('[data-id=b] .cleat-tree-label'),
      'a click that loads': click('[data-id=lazy] .cleat-tree-toggle'),
      'a click that removes a chip': click('.cleat-tree-select-chip-remove'),
      'a click on Clear': click('.cleat-tree-select-clear'),
      'an arrow': key('input', 'ArrowDown'),
      'a search': type('input', 'b'),
      'new items': assign('items', []),
      'a value': assign('value', ['c']),
      'an attribute that loads': attribute('src', echoUrl('[]')),
    },
  },
  formset: {
    markup: `<cleat-formset>${ROW.replace('__index__', 0)}${ROW.replace('__index__', 1)}
      ${ROW.replace('__index__', 2)}<template>${ROW}</template></cleat-formset>`,
    prepare: (formset) => formset.removeRow(formset.rows[2]),
    guarded: ['row-add', click('.cleat-formset-add')],
    actions: {
      'a click on Add': click('.cleat-formset-add'),
      'a click on Remove': click('.cleat-formset-remove'),
      'a click on Undo': click('.cleat-formset-undo'),
      'moveRow()': (formset) => formset.moveRow(formset.rows[0], 1),
      'a property': assign('max', 2),
      'an attribute': attribute('min', '2'),
    },
  },
  repeat: {
    markup: '<cleat-repeat count="2"><template><p>{.}</p></template></cleat-repeat>',
    actions: {
      'new items': assign('items', [1]),
      'a filter': assign('filter', Boolean),
      'refresh()': (repeat) => repeat.refresh(),
      'an attribute': attribute('parked', ''),
      'an attribute that loads': attribute('src', echoUrl('[]')),
    },
  },
  template: {
    markup: `<cleat-template template="one"><p>Child</p></cleat-template>
      <template id="one">{n}<cleat-children></cleat-children></template><template id="two"></template>`,
    actions: {
      'new values': assign('values', { n: 1 }),
      'an attribute': attribute('template', 'two'),
      'parking a place': (template) => (template.querySelector('cleat-children').parked = true),
    },
  },
  message: {
    markup: '<cleat-message text="{count}{n}"></cleat-message>',
    actions: {
      'new values': assign('values', { n: 1 }),
      'an attribute': attribute('count', '2'),
    },
  },
};

it('covers every element that has hooks', () => {
  const elements = Object.keys(hooks).filter((name) => name !== 'children');
  expect(Object.keys(ELEMENTS)).to.include.members(elements);
});

for (const [name, { markup, prepare, guarded, actions }] of Object.entries(ELEMENTS)) {
  describe(`data-ready on <cleat-${name}>`, () => {
    let host;
    const isReady = () => host.hasAttribute('data-ready');

    beforeEach(async () => {
      host = (await mount(`<div>${markup}</div>`)).querySelector(`cleat-${name}`);
      await prepare?.(host);
      await whenReady();
      expect(isReady()).to.be.true;
    });

    for (const [what, act] of Object.entries(actions)) {
      it(`goes in the same task as ${what}, and comes back`, async () => {
        act(host);
        expect(isReady()).to.be.false;
        await host.whenReady();
        expect(isReady()).to.be.true;
      });
    }

    if (!guarded) return;
    it('stays away while a guard waits, and the log has the outcome but no value', async () => {
      const [action, act] = guarded;
      const log = () => readLog({ modules: [host.localName] });
      for (const [verdict, summary] of [
        [false, `${action} stopped`],
        [true, action],
      ]) {
        const gate = deferred();
        const delay = (event) => event.waitUntil(gate.promise);
        host.addEventListener(`cleat-before-${action}`, delay, { once: true });
        act(host);
        await host.updateComplete;
        expect(isReady()).to.be.false;
        gate.resolve(verdict);
        await host.whenReady();
        expect(log().at(-1).summary).to.equal(summary);
      }
      expect(JSON.stringify(log())).not.to.include('secret');
    });
  });
}
