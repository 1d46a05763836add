// Elements that a person has begun to use when the page is rewritten.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  DialogHarness,
  FormsetHarness,
  TreeHarness,
  WizardHarness,
} from '../../src/automation/selenium/index.js';
import { MORPHS, SWAPS, useRewrites } from './support/rewrites.js';
import { useSite } from './support/site.js';

const site = useSite();
const { openRewritable } = useRewrites(site);
const run = (script: string) => site.driver.executeScript(script);
const sent = () => run('return Object.fromEntries(new FormData(document.forms[0]))');
const textsOf = async (selector: string) =>
  Promise.all((await site.findAll(selector)).map((it) => it.getText()));

/** Django's formset, with a saved line for each letter. */
function order(letters: string): string {
  const field = (at, name, more) =>
    `<input name="l-${at}-${name}" id="id_l-${at}-${name}" ${more}>`;
  const row = (at, id = '') => `<p data-cleat-row>${field(at, 'id', `type="hidden" value="${id}"`)}
    ${field(at, 'qty', 'value="1"')}${field(at, 'DELETE', 'type="checkbox"')}</p>`;
  const count = (name) => `<input type="hidden" name="l-${name}_FORMS" value="${letters.length}">`;
  return `<form><cleat-formset server="django">${count('TOTAL')}${count('INITIAL')}
    ${[...letters].map((id, at) => row(at, id)).join('')}
    <template>${row('__prefix__')}</template></cleat-formset></form>`;
}

const WIZARD = `<form><cleat-wizard>
  <cleat-wizard-page id="a" name="a"><input name="first" id="first"></cleat-wizard-page>
  <cleat-wizard-page id="off" name="off" skip><input name="unused" id="unused"></cleat-wizard-page>
  <cleat-wizard-page id="b" name="b"><input name="second" id="second"></cleat-wizard-page>
</cleat-wizard></form>`;

for (const [name, way] of Object.entries({ ...SWAPS, ...MORPHS })) {
  describe(`after ${name}`, () => {
    it('a formset has the saved lines, and no edit or removal lands on another', async () => {
      const rewrite = await openRewritable(way, order('ABC'));
      let lines = await site.harness(FormsetHarness);
      await lines.fill(1, { qty: 5 });
      await lines.remove(0);
      await lines.add();
      await rewrite(order('CD'));
      lines = await site.harness(FormsetHarness);
      assert.deepEqual(await lines.values(), [
        { id: 'C', qty: '1' },
        { id: 'D', qty: '1' },
      ]);
      assert.deepEqual(await textsOf('button:enabled'), ['Remove', 'Remove', 'Add']);
      assert.equal(await site.find('[type=checkbox]').isDisplayed(), false);
      await lines.add({ qty: 2 });
      assert.deepEqual(await sent(), {
        ...{ 'l-TOTAL_FORMS': '3', 'l-INITIAL_FORMS': '2', 'l-0-id': 'C', 'l-0-qty': '1' },
        ...{ 'l-1-id': 'D', 'l-1-qty': '1', 'l-2-id': '', 'l-2-qty': '2' },
      });
    });

    it('a line that comes back marked for deletion stays hidden, and blocks nothing', async () => {
      const rewrite = await openRewritable(way, order('AB'));
      await rewrite(
        order('AB').replace('value="1"', 'required').replace('"checkbox"', '"checkbox" checked'),
      );
      assert.deepEqual(await (await site.harness(FormsetHarness)).values(), [
        { id: 'B', qty: '1' },
      ]);
      assert.equal(await run('return document.forms[0].checkValidity()'), true);
    });

    it('a wizard shows one page, and sends nothing from off its route', async () => {
      const rewrite = await openRewritable(way, WIZARD);
      await (await site.harness(WizardHarness)).next();
      await rewrite(WIZARD);
      const shown = name in MORPHS ? 'second' : 'first';
      const visible = `[...document.querySelectorAll('input')].filter((it) => it.checkVisibility())`;
      assert.deepEqual(await run(`return ${visible}.map((it) => it.name)`), [shown]);
      assert.deepEqual(await sent(), { first: '', second: '' });
    });

    it('a repeat fills its target once, with the server’s items', async () => {
      const list = (items) => `<ul id="list"><li>Fixed</li></ul><cleat-repeat for="list">
        <template><li>{id}</li></template>
        <script type="application/json">${JSON.stringify(items.map((id) => ({ id })))}</script></cleat-repeat>`;
      const rewrite = await openRewritable(way, list(['tea', 'jam']));
      await rewrite(list(['jam', 'ham']).replace('</li>', '</li><li>Also fixed</li>'));
      assert.deepEqual(await textsOf('li'), ['Fixed', 'Also fixed', 'jam', 'ham']);
    });

    it('a repeat shows its items beside the spans that the server adds', async () => {
      const repeat = (more) =>
        `<cleat-repeat count="2"><template><p>Item</p></template>${more}</cleat-repeat>`;
      const rewrite = await openRewritable(way, repeat(''));
      await rewrite(repeat('<span>One</span><span>Two</span>'));
      assert.deepEqual(await textsOf('cleat-repeat :is(p, span:not([slot]))'), [
        'One',
        'Two',
        'Item',
        'Item',
      ]);
    });

    it('a template has the server’s children, spans included', async () => {
      const card = (
        children,
      ) => `<template id="card"><div><cleat-children></cleat-children>!</div></template>
        <cleat-template template="card">${children}</cleat-template>`;
      const rewrite = await openRewritable(way, card('<span id="kept">Old</span>'));
      await rewrite(card('<span>A</span> <span><p>brand</p></span> <span id="kept">new</span>'));
      assert.equal(
        await run(`return document.querySelector('cleat-template div').textContent`),
        'A brand new!',
      );
    });
  });
}

for (const [name, way] of Object.entries(MORPHS)) {
  describe(`through ${name}`, () => {
    const dialogWith = (content) =>
      `<cleat-dialog id="d" label="Note"><input name="text">${content}</cleat-dialog>`;

    it('an open dialog stays open, and shows what the server added', async () => {
      const rewrite = await openRewritable(way, dialogWith(''));
      await run(`d.showModal().then((action) => (window.action = action))`);
      await rewrite(dialogWith('<span class="problem">Too short.</span>'));
      const dialog = await site.harness(DialogHarness);
      assert.deepEqual([await dialog.title(), await textsOf('.problem')], ['Note', ['Too short.']]);
      await dialog.accept();
      assert.equal(await run('return window.action'), 'accept');
    });

    it('a dialog that the server opened closes when the server says so', async () => {
      const rewrite = await openRewritable(way, dialogWith('').replace('id=', 'open id='));
      await rewrite(dialogWith(''));
      assert.equal(await (await site.harness(DialogHarness)).isOpen(), false);
    });

    it('a tree keeps its selection, its focus and the name that a script gave it', async () => {
      const markup = `<form><cleat-tree id="t" label="Files" items='[{"label":"a"},{"label":"b"}]'></cleat-tree></form>`;
      const rewrite = await openRewritable(way, markup);
      await run(`t.name = 'files'`);
      await (await site.harness(TreeHarness)).select('b');
      await rewrite(markup);
      assert.deepEqual(await sent(), { files: 'b' });
      assert.equal(await run('return t.contains(document.activeElement)'), true);
    });
  });
}
