// What a screen reader is given: names, descriptions, announcements and tab stops.
import { expect } from 'chai';
import { html } from 'lit';
import '../src/elements/dialog/index.js';
import { mount, textOf } from './support/mount.js';
import { click, folder, keys, letters, mountTree, partOf, rowOf } from './tree/mount-tree.js';

const TEXTS = '<h2 id="heading">Files</h2><p id="help">Pick one.</p>';
const spokenIn = (tree) => [...tree.querySelectorAll('[aria-live]')].map(textOf).filter(Boolean);

it("hands a tree's ARIA name and description to the part that has its role", async () => {
  const page = await mount(
    `<div>${TEXTS}<cleat-tree label="Plain" aria-describedby="help"></cleat-tree></div>`,
  );
  const tree = page.querySelector('cleat-tree');
  tree.setAttribute('aria-label', 'Better');
  tree.setAttribute('aria-labelledby', 'heading');
  await tree.whenReady();
  const { ariaLabel, ariaLabelledByElements, ariaDescribedByElements } = partOf(tree, 'viewport');
  expect([
    ariaLabel,
    ...ariaLabelledByElements.map(textOf),
    ...ariaDescribedByElements.map(textOf),
  ]).to.eql(['Better', 'Files', 'Pick one.']);
});

it("hands a dialog's to the native dialog", async () => {
  const page = await mount(
    `<div><cleat-dialog open aria-label="Better" aria-labelledby="heading" aria-describedby="help">${TEXTS}</cleat-dialog></div>`,
  );
  const { ariaLabel, ariaLabelledByElements, ariaDescribedByElements } =
    page.firstChild.shadowRoot.querySelector('dialog');
  expect([
    ariaLabel,
    ...ariaLabelledByElements.map(textOf),
    ...ariaDescribedByElements.map(textOf),
  ]).to.eql(['Better', 'Files', 'Pick one.']);
});

it('says where a row has moved to, and that nothing matches', async () => {
  const tree = await mountTree([folder('f', letters('x')), ...letters('ab')], 'reorderable');
  await click(tree, 'b');
  await keys(tree, 'Alt+ArrowUp');
  expect(spokenIn(tree)).to.eql(['Moved to position 2']);
  await keys(tree, 'Alt+ArrowRight');
  expect(spokenIn(tree)).to.eql(['Moved to position 2 in f']);
  await click(tree, 'a');
  tree.filter = 'none';
  await tree.whenReady();
  expect(spokenIn(tree)).to.eql(['Nothing matches']);
});

it('lets Tab stop at the links of the focused row only, in a tree grid', async () => {
  const columns = [
    { key: 'label', label: 'Name', render: ({ id }) => html`<a href="#${id}">${id}</a>` },
  ];
  const tree = await mountTree(letters('abc'), '', { columns });
  const tabIndexes = () => [...'abc'].map((id) => rowOf(tree, id).querySelector('a').tabIndex);
  expect(tabIndexes()).to.eql([0, -1, -1]);
  await click(tree, 'b');
  expect(tabIndexes()).to.eql([-1, 0, -1]);
});
