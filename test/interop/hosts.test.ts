// Pages that Cleat is embedded in, and that were not written for it.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { useSite } from './support/site.js';

const site = useSite();
const inPage = (script) => site.driver.executeScript(`return (async () => { ${script} })()`);
const items = `items='[{"id": 1, "label": "Tea"}, {"id": 2, "label": "Jam"}]'`;

it('gives jQuery’s serialize() what the form would submit', async () => {
  await site.openPage(
    ['jquery'],
    `<form id="f"><input name="first" value="a">
      <cleat-tree name="tree" selection="checkbox" value="1" filterable ${items}></cleat-tree>
      <cleat-tree name="json" submit-as="json" value="1,2" ${items}></cleat-tree>
      <cleat-tree name="none" ${items}></cleat-tree>
      <cleat-tree name="off" disabled value="1" ${items}></cleat-tree>
      <fieldset disabled><cleat-tree name="set" value="1" ${items}></cleat-tree></fieldset>
      <cleat-tree-select name="select" value="2" ${items}></cleat-tree-select>
    </form><cleat-tree-select form="f" name="apart" ${items}></cleat-tree-select>`,
  );
  await site.click('[name=tree] [data-id="2"] .cleat-tree-checkbox');
  const expected = 'first=a&tree=1&tree=2&json=["1","2"]&select=2&apart=';
  const both = await inPage(
    `return [$(f).serialize(), String(new URLSearchParams(new FormData(f)))]`,
  );
  assert.deepEqual(both.map(decodeURIComponent), [expected, expected]);
});

it('lets the first of two copies win, with one warning', async () => {
  await site.openPage([], '<main></main>');
  const found = await inPage(`
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    const [first, second] = [await import('/dist/cleat.min.js'), await import('/dist/cleat.min.js?2')];
    await import('/dist/cleat.min.js?3');
    const classes = Object.keys(first).filter((name) => name.startsWith('Cleat'));
    const select = Object.assign(new second.CleatTreeSelect(), { items: [{ id: 1, label: 'Tea' }], value: 1 });
    document.querySelector('main').append(select);
    await select.whenReady();
    return {
      warnings,
      apart: classes.filter((name) => first[name] !== second[name]),
      labels: select.selectedLabels,
      log: Array.isArray(second.readLog()),
    };`);
  assert.deepEqual(found, {
    warnings: ['Cleat: This page loads two copies of Cleat. The first one is used.'],
    apart: [],
    labels: ['Tea'],
    log: true,
  });
});

async function bundle(contents) {
  const stdin = { contents, resolveDir: ROOT };
  const options = { bundle: true, write: false, minify: true };
  return (await build({ stdin, ...options })).outputFiles[0].text;
}

it('gives its value to a jQuery in a bundle too', async () => {
  const app = await bundle(`import $ from './test/interop/node_modules/jquery';
    $('form').on('submit', (event) => void (event.preventDefault(), (document.title = $('form').serialize())));`);
  await site.openPage(
    [],
    `<form><cleat-tree name="n" value="2" ${items}></cleat-tree><button id="save">Save</button></form><script>${app}</script>`,
  );
  await site.click('#save');
  assert.deepEqual(await inPage(`return [document.title, 'jQuery' in window]`), ['n=2', false]);
});

it('builds one copy’s tree select on another copy’s tree', async () => {
  const [tree, all] = [await bundle(`import 'cleat-ui/tree'`), await bundle(`import 'cleat-ui'`)];
  site.route(
    '/',
    `<!doctype html><script>${tree}</script><script>${all}</script>
    <cleat-tree-select value="1" ${items}></cleat-tree-select>`,
  );
  await site.open('/');
  await site.click('.cleat-tree-select-input');
  await site.click('[data-id="2"]');
  assert.equal(await inPage(`return document.querySelector('cleat-tree-select').value`), '2');
});

it('takes React’s template props where Trusted Types are required', async () => {
  const app = await bundle(`
    import { Formset, Repeat, Template } from 'cleat-ui/react';
    import { createElement as h } from 'react';
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    const root = createRoot(document.querySelector('main'));
    window.show = (mark) => flushSync(() => root.render(h('form', {},
      h(Repeat, { items: [{ n: 1 }], template: '<p>{n}' + mark + '</p>' }),
      h(Repeat, { items: [], template: '<p>{n}</p>', empty: '<p>None</p>' }),
      h(Template, { values: { n: 2 }, template: '<p>{n}</p>' }),
      h(Formset, { template: '<div data-cleat-row><p>Row</p><input name="a[__index__]"></div>' }))));
    show('');`);
  const policy = `require-trusted-types-for 'script'; trusted-types lit-html`;
  site.route(
    '/',
    `<!doctype html><head><meta http-equiv="Content-Security-Policy" content="${policy}"></head>
    <main></main><script>${app}</script>`,
  );
  await site.open('/');
  await site.click('.cleat-formset-add');
  await inPage(`show('!')`);
  await site.ready();
  const texts = await inPage(
    `return [...document.querySelectorAll('p')].map((it) => it.textContent)`,
  );
  assert.deepEqual([texts, await site.complaints()], [['1!', 'None', '2', 'Row'], []]);
});
