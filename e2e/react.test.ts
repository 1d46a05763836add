// What the React components add to the elements. `frameworks.test.ts` drives a whole app.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { build } from 'esbuild';
import { elementsIn } from '../scripts/lib/manifest.mjs';
import { ROOT } from '../scripts/lib/shell.mjs';
import { complaintsIn, readProjectFile, sendPage } from './support/pages.js';
import { useBrowser } from './support/session.js';

const contents = `
  import * as Cleat from 'cleat-ui/react';
  import { createElement, createRef } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  const root = createRoot(document.querySelector('main'));
  window.show = async (name, props) => {
    const ref = createRef();
    const element = createElement(Cleat[name], { ...props, ref });
    const inWizard = () => createElement(Cleat.Wizard, {}, createElement(Cleat.WizardPage, {}, element));
    flushSync(() => root.render(name === 'WizardReview' ? inWizard() : element));
    await ref.current.whenReady?.();
    return ref.current;
  };`;
const options = { bundle: true, write: false };
const { outputFiles } = await build({ stdin: { contents, resolveDir: ROOT }, ...options });

const browser = useBrowser({
  handle(request, response, next) {
    if (request.url === '/app.js') return response.end(outputFiles[0].text);
    return request.url === '/'
      ? sendPage(response, '<main></main><script src="app.js"></script>')
      : next();
  },
});

async function inPage(script, ...args) {
  await browser.open('/');
  const result = await browser.driver.executeScript(
    `return (async () => { ${script} })()`,
    ...args,
  );
  assert.deepEqual(await complaintsIn(browser.driver), []);
  return result;
}

const pascalCase = (name) =>
  name.replace(/^cleat/, '').replace(/-(.)/g, (_, it) => it.toUpperCase());

for (const { tagName, events = [] } of elementsIn(
  JSON.parse(readProjectFile('dist/custom-elements.json')),
)) {
  it(`has a component for <${tagName}>, with a prop for each event`, async () => {
    const types = events.map(({ name }) => name).filter((name) => name.startsWith('cleat-'));
    const result = await inPage(
      `const [name, types, props] = arguments;
       const heard = [];
       const listeners = props.map((prop) => [prop, ({ type }) => heard.push(type)]);
       const template = '<p data-cleat-row><input name="a[__index__]"></p>';
       const element = await show(name, { ...Object.fromEntries(listeners), template });
       heard.length = 0;
       for (const type of types) element.dispatchEvent(new CustomEvent(type));
       return [element.localName, heard];`,
      pascalCase(tagName),
      types,
      types.map((type) => `on${pascalCase(type)}`),
    );
    assert.deepEqual(result, [tagName, types]);
  });
}

it('leaves a prop that is undefined to the element, and restores one that is given', async () => {
  const selections = await inPage(`
    const items = [{ label: 'A' }, { label: 'B' }];
    const after = async (props) => (await show('Tree', { items, ...props })).selectedIds;
    const tree = await show('Tree', { items, selectedIds: undefined });
    tree.selectAll();
    return [await after({ selectedIds: undefined }), await after({ selectedIds: ['B'] }), await after({})];`);
  assert.deepEqual(selections, [['A', 'B'], ['B'], []]);
});

it('follows a template of HTML as it changes', async () => {
  const texts = await inPage(`
    const texts = [];
    for (const [name, props] of [['Repeat', { items: [{ n: 1 }] }], ['Template', { values: { n: 2 } }]]) {
      for (const template of ['<b>{n}</b>', '{n}!']) {
        texts.push((await show(name, { ...props, template })).textContent);
      }
    }
    const formset = await show('Formset', { template: '<p data-cleat-row><input name="a[__index__]"></p>' });
    await formset.addRow();
    return [...texts, formset.querySelector('input').name];`);
  assert.deepEqual(texts, ['1', '1!', '2', '2!', 'a[0]']);
});

it("gives a tree select's edits to onChange once, and takes its value back", async () => {
  const result = await inPage(`
    const heard = [];
    const items = [{ id: 1, label: 'Tea' }, { id: 2, label: 'Jam' }];
    const props = { value: ['1'], multiple: true, items, onChange: ({ target }) => heard.push(target.value) };
    const select = await show('TreeSelect', props);
    select.querySelector('.cleat-tree-row[data-id="2"]').click();
    await show('TreeSelect', props);
    return [heard, select.value];`);
  assert.deepEqual(result, [[['1', '2']], ['1']]);
});
