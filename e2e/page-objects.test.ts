import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  conditions,
  DialogHarness,
  FormsetHarness,
  RepeatHarness,
  TreeHarness,
  waitUntilReady,
  WizardHarness,
} from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser({
  handle(request, response, next) {
    if (request.url.startsWith('/never')) return;
    if (!request.url.startsWith('/thanks')) return next();
    response.setHeader('Content-Type', 'text/html');
    response.end('<h1>Thanks</h1>');
  },
});
const run = (script, ...args) => browser.driver.executeScript(script, ...args);
const json = (data) => `<script type="application/json">${JSON.stringify(data)}</script>`;
const leaves = (...ids) => ids.map((id) => ({ id, label: String(id) }));

async function openStory(Harness, story) {
  await browser.openStory(story);
  return browser.harness(Harness);
}

async function openMarkup(Harness, markup) {
  await browser.openMarkup(markup);
  return browser.harness(Harness);
}

describe('TreeHarness', () => {
  it('selects, removes, undoes and redoes, with real input only', async () => {
    const tree = await openStory(TreeHarness, 'tree--remove-selected');
    await run(`window.trusted = new Set();
      addEventListener('click', (event) => trusted.add(event.isTrusted), true);`);
    await tree.select('b', 'd', 'f');
    await tree.removeSelected();
    assert.deepEqual(await tree.rowIds(), [...'aceg']);
    assert.equal(await tree.status(), '3 records deleted');
    await tree.undo();
    assert.deepEqual(await tree.selectedIds(), [...'bdf']);
    await tree.redo();
    await tree.selectRange('c', 'g');
    assert.deepEqual(await tree.selectedIds(), [...'ceg']);
    await tree.select();
    assert.deepEqual(await tree.selectedIds(), []);
    assert.deepEqual(await run('return [...trusted]'), [true]);
  });

  it('opens, closes, filters and renames, and is safe to repeat', async () => {
    const tree = await openStory(TreeHarness, 'tree--files');
    const shows = async (id) => (await tree.rowIds()).includes(id);
    for (const [action, isOpen] of [
      ['expand', true],
      ['expand', true],
      ['collapse', false],
      ['collapse', false],
    ]) {
      await tree[action]('docs');
      assert.equal(await shows('docs/guide.md'), isOpen);
    }
    await tree.select('docs');
    await tree.select('docs');
    assert.equal(await shows('docs/guide.md'), false);
    await tree.filter('menu');
    await tree.filter('guide');
    assert.deepEqual(await tree.rowIds(), ['docs', 'docs/guide.md']);
    await tree.filter('');
    await tree.rename('docs/images/cover.png', 'front.png');
    assert.equal(await tree.label('docs/images/cover.png'), 'front.png');
  });

  it('drags before, after and into a row', async () => {
    const items = [
      { id: 'f', label: 'f', expanded: true, children: leaves('x') },
      ...leaves('a', 'b', 'c'),
    ];
    const tree = await openMarkup(
      TreeHarness,
      `<cleat-tree reorderable>${json(items)}</cleat-tree>`,
    );
    await tree.drag('c', 'a', 'before');
    await tree.drag('a', 'b', 'after');
    assert.deepEqual(await tree.rowIds(), [...'fxcba']);
    await tree.drag('b', 'f', 'into');
    assert.equal(await run(`return arguments[0].getParent('b').id`, tree.host), 'f');
    await assert.rejects(tree.drag('a', 'b', 'onto'), RangeError);
  });

  it('scrolls to rows far outside the window', async () => {
    const items = leaves(...Array(5000).keys());
    const tree = await openMarkup(
      TreeHarness,
      `<div style="height: 150vh"></div><cleat-tree reorderable>${json(items)}</cleat-tree>`,
    );
    await tree.select(4999, 7, 2500);
    assert.deepEqual(await tree.selectedIds(), ['7', '2500', '4999']);
    await tree.selectRange(10, 4000);
    assert.equal((await tree.selectedIds()).length, 3991);
    await tree.drag(4998, 1, 'before');
    await tree.row(0);
    assert.deepEqual((await tree.rowIds()).slice(0, 3), ['0', '4998', '1']);
    assert.equal(await tree.rowCount(), 5000);
  });

  it('takes any text for an id', async () => {
    const ids = ['__proto__', 'a"b c', "it's\\", '0'];
    const tree = await openMarkup(
      TreeHarness,
      `<cleat-tree>${json(leaves(...ids, 'x'))}</cleat-tree>`,
    );
    await tree.select(...ids);
    assert.deepEqual(await tree.selectedIds(), ids);
  });

  it('works in a frame', async () => {
    await browser.openStory('tree--remove-selected');
    const page = await browser.driver.getCurrentUrl();
    await browser.openMarkup(`<iframe width="600" height="400" src="${page}"></iframe>`);
    await browser.driver.switchTo().frame(await browser.find('iframe'));
    const tree = await browser.harness(TreeHarness);
    await tree.select('b', 'd');
    assert.deepEqual(await tree.selectedIds(), ['b', 'd']);
  });

  it('ticks boxes', async () => {
    const tree = await openStory(TreeHarness, 'tree--checkboxes');
    await tree.check('food');
    await tree.check('food');
    assert.deepEqual(await tree.selectedIds(), ['tea', 'bread', 'cheese']);
    await tree.uncheck('drinks');
    assert.deepEqual(await tree.selectedIds(), ['bread', 'cheese']);
    await tree.select('coffee', 'bread');
    assert.deepEqual(await tree.selectedIds(), ['coffee', 'bread']);
  });

  it('reads cells, sorts and activates', async () => {
    const tree = await openStory(TreeHarness, 'tree--columns');
    assert.match(await tree.cell('LICENSE', 'size'), /kB$/);
    await tree.sortBy('label');
    assert.equal(await browser.find('[aria-sort=ascending]').getAttribute('data-column'), 'label');
    await run(
      `addEventListener('cleat-activate', (event) => (window.activated = event.detail.id))`,
    );
    await tree.activate('LICENSE');
    assert.equal(await run('return activated'), 'LICENSE');
  });

  it('waits for loads, and for the answer to a question', async () => {
    let tree = await openStory(TreeHarness, 'tree--lazy-loading');
    assert.equal(await tree.label(['archive', 'archive/more', 'archive/more/more']), 'More');

    tree = await openStory(TreeHarness, 'tree--server-in-step');
    await tree.select(2, 3);
    await tree.removeSelected();
    const dialog = await browser.harness(DialogHarness);
    assert.equal(await dialog.title(), 'Remove the selection?');
    await dialog.accept();
    assert.equal(await dialog.isOpen(), false);
    assert.equal(await tree.status(), '1 record deleted');
  });
});

const NESTED = `<form action="/thanks"><cleat-wizard id="outer">
  <cleat-wizard-page name="first">
    <cleat-wizard id="inner">
      <cleat-wizard-page name="a"><input name="code" /></cleat-wizard-page>
      <cleat-wizard-page name="b"><input name="more" /></cleat-wizard-page>
    </cleat-wizard>
    <input name="city" />
  </cleat-wizard-page>
  <cleat-wizard-page name="second"><input name="street" /></cleat-wizard-page>
</cleat-wizard></form>`;

describe('WizardHarness and DialogHarness', () => {
  it('fill every kind of field, and replace what it held', async () => {
    const wizard = await openMarkup(
      WizardHarness,
      `<cleat-wizard><cleat-wizard-page>
        <input name="text" value="old" /><input name="blank" value="old" />
        <textarea name="a[b]">old</textarea><input name="number" type="number" value="1" />
        <input name="day" type="date" /><input name="level" type="range" />
        <input name="on" type="hidden" value="0" /><input name="on" type="checkbox" />
        <input name="off" type="checkbox" checked />
        <input name="tags" type="checkbox" value="x" checked /><input name="tags" type="checkbox" value="y" />
        <input name="plan" type="radio" value="free" checked />
        <label><input name="plan" type="radio" value="pro" hidden /> Pro</label>
        <select name="one"><option>1</option><option value="2">Two</option></select>
        <select name="many" multiple><option selected>1</option><option>2</option><option>3</option></select>
        <cleat-tree name="rows">${json(leaves('p', 'q', 'r'))}</cleat-tree>
      </cleat-wizard-page></cleat-wizard>`,
    );
    const values = {
      text: 'Zoë',
      blank: '',
      'a[b]': 'one\ntwo',
      number: 2.5,
      day: '2027-03-01',
      level: 30,
      on: true,
      off: false,
      tags: ['y'],
      plan: 'pro',
      one: '2',
      many: ['2', '3'],
      rows: ['p', 'r'],
    };
    await wizard.fill({ ...values, one: 'Two' });
    assert.deepEqual(await wizard.host.getProperty('values'), values);
    await wizard.fill(values);
    assert.deepEqual(await wizard.host.getProperty('values'), values);
  });

  it('take only their own parts, and survive a Finish that leaves the page', async () => {
    const outer = await openMarkup(WizardHarness, NESTED);
    const inner = await browser.harness(WizardHarness, '#inner');
    await inner.next();
    assert.deepEqual(await outer.steps(), ['first', 'second']);
    assert.deepEqual([await inner.isLast(), await outer.isLast()], [true, false]);
    await outer.fill({ city: 'Oslo' });
    await outer.next();
    assert.deepEqual([await inner.page(), await outer.page()], ['b', 'second']);
    await outer.finish();
    assert.equal(await browser.find('h1').getText(), 'Thanks');
    assert.match(await browser.driver.getCurrentUrl(), /city=Oslo/);
  });

  it('find the dialog that is open, even in a shadow root', async () => {
    await browser.openMarkup(`<cleat-dialog label="Closed"></cleat-dialog>
      <div><template shadowrootmode="open">
        <cleat-dialog label="Open" open><input name="name" required /></cleat-dialog>
      </template></div>`);
    await browser.ready();
    const dialog = await browser.harness(DialogHarness);
    await dialog.fill({ name: 'Notes' });
    assert.deepEqual(await dialog.host.getProperty('values'), { name: 'Notes' });
    await dialog.cancel();
    assert.equal(await dialog.isOpen(), false);
  });
});

describe('a page object in Selenium', () => {
  it('has conditions that wait, and that say what was there', async () => {
    const { driver } = browser;
    const tree = await openMarkup(
      TreeHarness,
      `<cleat-tree>${json(leaves('a', 'b'))}</cleat-tree>`,
    );
    await run(`setTimeout(() => (document.querySelector('cleat-tree').selectedIds = ['a']), 100)`);
    await driver.wait(conditions.hasStatus(tree, /selected/), 20_000, undefined, 20);
    await driver.wait(conditions.hasLabel(tree, 'b', 'b'), 20_000);
    await assert.rejects(
      driver.wait(conditions.hasRows(tree, ['b']), 1),
      /rowIds\(\) to be \["b"\]. It was \["a","b"\]/,
    );
  });

  it('types the path of a file as text, whatever the file detector', async (t) => {
    const wizard = await openMarkup(
      WizardHarness,
      '<cleat-wizard><cleat-wizard-page><input name="note"></cleat-wizard-page></cleat-wizard>',
    );
    const { driver } = browser;
    const usual = driver.fileDetector_;
    t.after(() => driver.setFileDetector(usual));
    driver.setFileDetector({ handleFile: async () => 'uploaded' });
    await wizard.fill({ note: import.meta.filename });
    assert.equal(await browser.find('input').getProperty('value'), import.meta.filename);
  });

  it('shows a row’s buttons by the pointer or by focus before it clicks one', async () => {
    for (const state of ['hover', 'focus-within']) {
      const row = (index) =>
        `<p data-cleat-row><input name="l-${index}-a" value="${['x', 'y'][index] ?? ''}"></p>`;
      const formset = await openMarkup(
        FormsetHarness,
        `<style>p:not(:${state}) button { visibility: hidden }</style>
        <cleat-formset>${row(0)}${row(1)}<template>${row('__index__')}</template></cleat-formset>`,
      );
      await formset.remove(0);
      assert.deepEqual(await formset.values(), [{ a: 'y' }]);
    }
  });
});

describe('a page object that cannot go on', () => {
  const options = { timeout: 500 };
  async function fails(action, message) {
    await assert.rejects(action, { name: 'HarnessError', message });
    // A page object that ignored `timeout` would name the default.
    await assert.rejects(action, { message: /within 500 ms/ });
  }

  async function impatient(Harness, markup) {
    await browser.openMarkup(markup);
    await browser.ready();
    return Harness.find(browser.driver, undefined, options);
  }

  it('names the row, the rows that there are, and the last log lines', async () => {
    const tree = await impatient(
      TreeHarness,
      `<cleat-tree removable>${json(leaves(...'abc'))}</cleat-tree>`,
    );
    await run(`return arguments[0].removeItems(['b'])`, tree.host);
    await fails(
      tree.row('b'),
      /the row "b".* within 500 ms.*"a", "c"\.\nLast log lines:[^]*cleat-tree: remove/,
    );
    await fails(tree.removeSelected(), /\.cleat-tree-remove.*It is disabled/);
    await fails(tree.filter('a'), /\.cleat-tree-filter.*Its parts are: .*\.cleat-tree-remove/);
  });

  it('names the pages and the fields that there are', async () => {
    const wizard = await impatient(WizardHarness, NESTED);
    await fails(wizard.goTo('b'), /data-page="b".*There are: "first", "second"\./);
    await fails(wizard.fill({ code: 1 }), /field "code".*Its fields are: "city", "street"\./);
    await fails(wizard.fill({ street: 1 }), /It is on the page "second"/);
  });

  it('names the items and the elements that there are', async () => {
    const markup = '<cleat-repeat id="list" count="2"><template><p></p></template></cleat-repeat>';
    const repeat = await impatient(RepeatHarness, markup);
    await fails(repeat.item(7), /the item "7".*Its items are: "0", "1"\./);
    await fails(
      TreeHarness.find(browser.driver, '#files', options),
      /#files.*<cleat-repeat id="list">/,
    );
  });

  it('names the element that stays busy', async () => {
    const items = [{ id: 'a', label: 'a', lazy: true }];
    const tree = await impatient(
      TreeHarness,
      `<cleat-tree id="slow" children-src="/never">${json(items)}</cleat-tree>`,
    );
    await fails(tree.row(['a', 'b']), /\(loading "a"\)/);
    await fails(tree.row(['a', 'b']), /Still busy: <cleat-tree id="slow">/);
    await fails(waitUntilReady(browser.driver, options), /Still busy: <cleat-tree id="slow">/);
  });

  it('says that a prompt was left unanswered', async () => {
    await browser.open('/test/scenarios/pages/prompt.html');
    const tree = await browser.harness(TreeHarness);
    await tree.select('a');
    await tree.removeSelected();
    const message = /a prompt that the test had not answered/;
    await assert.rejects(tree.rowIds(), { name: 'HarnessError', message });
  });

  it('refuses bad arguments', async () => {
    await assert.rejects(TreeHarness.find('#files'), TypeError);
    await assert.rejects(waitUntilReady(browser.driver, { timeout: -1 }), RangeError);
  });
});
