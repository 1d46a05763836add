// Records each kind of step, breaks that one action in the page, and expects the replay to fail.
// `npm run test:flake -- mutations` has them all. `npm test` has the first of each group.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { treeWith, useOwnPage, wizardWith } from './support/own-page.js';
import { runFragment } from './support/recording.js';

const own = useOwnPage();

const COLUMNS = `columns='[{"key":"label","label":"Name","sortable":true},{"key":"price","label":"Price","editor":"number"}]'`;
const TREE = treeWith(`renamable creatable reorderable removable filterable ${COLUMNS}`);
const LONG = `files.items = Array.from({ length: 900 }, (_, at) => ({ id: 'r' + at, label: 'r' + (1900 - at) }));`;
const PAGES = `<cleat-wizard><cleat-wizard-page name="one"><input name="a"></cleat-wizard-page>
  <cleat-wizard-page name="two"></cleat-wizard-page></cleat-wizard>`;
const rowOf = (index) =>
  `<p data-cleat-row><input name="l-${index}-a" value="${index}"><button type="button" data-cleat-action="up">Up</button></p>`;
const FORMSET = `<cleat-formset>${rowOf(0)}${rowOf(1)}<template>${rowOf('__index__')}</template></cleat-formset>`;
const BUTTON =
  '<button id="go">Go</button><p id="said"></p><img hidden alt="" width="9" height="9"><ul><li>Old</ul><input value="1">';

const prevent = (name) => `addEventListener('cleat-${name}', (it) => it.preventDefault());`;
const swallow = (type, css = '*') =>
  `addEventListener('${type}', (it) => it.target.closest('${css}') && (it.preventDefault(), it.stopPropagation()), true);`;
const on = (kind, ...calls) =>
  `const it = await ${kind}Harness.find(page); ${calls.map((call) => `await it.${call};`).join('')}`;
const onTree = (breakage, ...calls) => ({ markup: TREE, act: on('Tree', ...calls), breakage });
const onClick = (handler) => ({
  markup: BUTTON,
  script: `go.onclick = async () => { ${handler} };`,
  act: `await page.click('#go'); await page.waitForFunction('!go.disabled');`,
  breakage: 'go.onclick = null;',
});
const finishing = {
  markup: wizardWith('<input name="a">'),
  act: on('Wizard', "fill({ a: 'x' })", 'finish()'),
};
const saving = {
  markup:
    '<form method="post" action="/own/api"><cleat-form send="fetch" leave-warning="off"><input name="a"><button>Save</button></cleat-form></form>',
  act: on('Form', "fill({ a: 'x' })", 'submit()'),
};
const accepting = {
  markup: '<cleat-dialog label="Ask" open></cleat-dialog>',
  script: `const save = (it) => it.waitUntil(fetch('/own/notes/7', { method: 'PUT' }).then(() => {}));
    addEventListener('cleat-before-close', save);`,
  act: on('Dialog', 'accept()'),
};

const GROUPS = {
  'an edit': {
    'a rename': onTree(prevent('before-rename'), "rename('a', 'New')"),
    'a cell edit': onTree(prevent('before-edit'), "editCell('a', 'price', 5)"),
    'a create': onTree(prevent('before-create'), "create(null, 'New')"),
    'a removal': onTree(prevent('before-remove'), "select('a')", 'removeSelected()'),
    'an undo': onTree(prevent('before-undo'), "rename('a', 'New')", 'undo()'),
    'a redo': onTree(prevent('before-redo'), "rename('a', 'New')", 'undo()', 'redo()'),
  },
  'a change of the rows': {
    'a move that keeps the order': onTree(prevent('before-move'), "drag('c', 'd', 'into')"),
    'a move': onTree(prevent('before-move'), "drag('b', 'c', 'before')"),
    'a paste': onTree(
      prevent('before-move'),
      "select('b')",
      "runAction('cut')",
      "select('d')",
      "runAction('paste')",
    ),
    'a sort': onTree(prevent('before-sort'), "sortBy('label')"),
    'a sort of a long list': { ...onTree(prevent('before-sort'), "sortBy('label')"), script: LONG },
    'a search': onTree(swallow('input'), "filter('a')"),
    'a search of a long list': { ...onTree(swallow('input'), "filter('r10')"), script: LONG },
    'closing a folder': onTree(swallow('click', '.cleat-tree-toggle'), "collapse('d')"),
    'a selection': onTree(swallow('click', '.cleat-tree-row'), "select('a')"),
  },
  'a write': {
    'Finish, with the submit swallowed': { ...finishing, breakage: swallow('submit') },
    'Finish, with a 500': { ...finishing, status: 500 },
    'Finish to the same address, swallowed': {
      ...finishing,
      markup: wizardWith('<input name="a">', '/own'),
      breakage: swallow('submit'),
    },
    'Finish to the same address, with a 500': {
      ...finishing,
      markup: wizardWith('<input name="a">', '/own'),
      status: 500,
    },
    'Save in a form, swallowed': { ...saving, breakage: swallow('click') },
    'Save in a form, with a 500': { ...saving, status: 500 },
    'Accept, with nothing sent': {
      ...accepting,
      breakage: `removeEventListener('cleat-before-close', save);`,
    },
    'Accept, with a 500': { ...accepting, status: 500 },
    'Save by fetch and then a load, with a 500': {
      ...onClick(
        `go.disabled = true; await fetch('/own/notes', { method: 'POST' }); location = '/own/orders/1';`,
      ),
      act: `await page.click('#go'); await page.waitForURL('**/1');`,
      breakage: '',
      status: 500,
    },
  },
  'the author’s own button': {
    'a text, with a clock and an id in it': onClick(
      `said.textContent = 'Saved ' + crypto.randomUUID() + ' at ' + new Date().toISOString();`,
    ),
    'a text after a timer': onClick(
      `go.disabled = true; await new Promise((it) => setTimeout(it, 150)); said.textContent = 'Done'; go.disabled = false;`,
    ),
    'an element': onClick(`$('img').hidden = false;`),
    'one more row of the same': onClick(`$('ul').innerHTML += '<li>Old';`),
    'a row that goes': onClick(`$('li').remove();`),
    'a field’s value': onClick(`$('input').value++;`),
    ...Object.fromEntries(
      [
        ['Total: 12500 EUR', 'Total: 12600 EUR'],
        ['Order 48213977 placed', 'Order failed, not placed'],
        ['2030-03-01', 'Invalid Date'],
      ].map(([right, wrong]) => [
        `"${wrong}" for "${right}"`,
        {
          ...onClick(`said.textContent = '${right}';`),
          breakage: `go.onclick = () => (said.textContent = '${wrong}');`,
        },
      ]),
    ),
    'one of two equal rows': {
      ...onClick(`$('li').remove();`),
      markup: '<button id="go">Go</button><ul><li>Tea<li>Tea</ul>',
    },
    'a tick': {
      ...onClick(`$('input').checked = true;`),
      markup: '<button id="go">Go</button><input type="checkbox">',
    },
    'enabling a button': {
      ...onClick(`pay.disabled = false;`),
      markup: '<button id="go">Go</button><button id="pay" disabled>Pay</button>',
    },
    'the second of two effects': {
      ...onClick(`said.textContent = 'Results'; $('ul').innerHTML = '<li>Tea';`),
      breakage: `go.onclick = () => (said.textContent = 'Results');`,
    },
    'a text beside a clock': onClick(
      `go.disabled = true; $('li').textContent = 'Updated 1 second ago';
       await new Promise((it) => setTimeout(it, 150)); said.textContent = 'Done'; go.disabled = false;`,
    ),
  },
  'a form': {
    'a text': {
      markup: PAGES,
      act: on('Wizard', "fill({ a: 'x' })"),
      breakage: swallow('beforeinput'),
    },
    'a computed value': {
      markup:
        '<form><cleat-form leave-warning="off"><input name="q" type="number"><output name="t" data-cleat-value="q * 2"></output></cleat-form></form>',
      act: on('Form', 'fill({ q: 4 })'),
      breakage: `$('output').dataset.cleatValue = 'q * 3';`,
    },
    Next: { markup: PAGES, act: on('Wizard', 'next()'), breakage: swallow('click') },
    Back: {
      markup: PAGES,
      act: on('Wizard', 'next()', 'back()'),
      breakage: swallow('click', '.cleat-wizard-back'),
    },
    Cancel: {
      markup: accepting.markup,
      act: on('Dialog', 'cancel()'),
      breakage: prevent('before-close'),
    },
    'a new row': { markup: FORMSET, act: on('Formset', 'add()'), breakage: swallow('click') },
    'a removed row': {
      markup: FORMSET,
      act: on('Formset', 'remove(0)'),
      breakage: swallow('click'),
    },
    'a moved row': { markup: FORMSET, act: on('Formset', 'moveUp(1)'), breakage: swallow('click') },
    'a choice in a tree select': {
      markup: `<cleat-tree-select label="Place" items='[{"id":"a","label":"A"}]'></cleat-tree-select>`,
      act: on('TreeSelect', "choose('a')"),
      breakage: swallow('click', '.cleat-tree-row'),
    },
  },
};

const tally = { tried: 0, caught: 0 };
after(() => console.log(`${tally.caught} of ${tally.tried} broken actions were caught.`));

for (const [group, cases] of Object.entries(GROUPS)) {
  describe(`the replay of ${group}`, () => {
    const chosen = Object.entries(cases).slice(0, process.env.ALL_MUTATIONS ? undefined : 1);
    for (const [title, { markup, script = '', act, breakage = '', status = 200 }] of chosen) {
      it(`passes, and fails once it is broken: ${title}`, async () => {
        const { page } = own.session;
        tally.tried++;
        const code = await own.record(markup, script, () => runFragment(act, { page }));
        await own.open();
        await runFragment(code, { page }).catch((error) => assert.fail(`${error}\n${code}`));
        Object.assign(own, { script: script + breakage, status });
        await own.open();
        await assert.rejects(
          runFragment(code, { page }, { timeout: 1500 }),
          /^(Assertion|Harness)Error/,
          code,
        );
        tally.caught++;
      });
    }
  });
}
