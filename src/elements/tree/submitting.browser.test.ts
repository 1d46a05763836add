import { expect } from 'chai';
import { deferred, record } from '../../../test/support/mount.js';
import { mountServer, until } from '../../../test/tree/mount-server.js';
import {
  click,
  folder,
  lazy,
  letters,
  mountField,
  open,
  partOf,
  statusOf,
} from '../../../test/tree/mount-tree.js';

const locked = (id) => ({ id, label: id, disabled: true });
const rows = (count, label = (i) => `row ${i}`) =>
  Array.from({ length: count }, (_, i) => ({ id: `r${i}`, label: label(i) }));
const entriesOf = (tree) => new FormData(tree.form).getAll('n');

describe('cascade="leaves"', () => {
  const LEAVES = 'selection="checkbox" cascade="leaves"';
  const CONTENTS = { f: [...letters('a'), lazy('g')], g: letters('bc') };

  it('loads a ticked folder, and holds the form back until its leaves are known', async () => {
    const gate = deferred();
    const loadChildren = ({ id }) => gate.promise.then(() => CONTENTS[id]);
    const { tree, form, entries } = await mountField([lazy('f')], LEAVES, { loadChildren });
    tree.querySelector('.cleat-tree-checkbox').click();
    expect([entries(), tree.validationMessage]).to.eql([[], 'Loading…']);
    gate.resolve();
    await tree.whenReady();
    expect([entries(), form.checkValidity(), tree.expandedIds]).to.eql([[...'abc'], true, []]);
  });

  it('does so for a folder in value, for one that says selected, and on a server', async () => {
    const loadChildren = ({ id }) => CONTENTS[id];
    const valued = await mountField([lazy('f')], `${LEAVES} value="f"`, { loadChildren });
    const marked = await mountField([{ ...lazy('f'), selected: true }], LEAVES, { loadChildren });
    const { tree } = await mountServer(
      [folder('f', letters('abc'))],
      `${LEAVES} name="n" value="f"`,
    );
    expect([valued.entries(), marked.entries(), entriesOf(tree)]).to.eql(Array(3).fill([...'abc']));
  });

  it('stays invalid if that fails, until Retry', async () => {
    let isDown = true;
    const loadChildren = () => (isDown ? Promise.reject(new Error('Down')) : letters('a'));
    const { tree, entries } = await mountField([lazy('f')], LEAVES, { loadChildren });
    await click(tree, 'f');
    expect([entries(), tree.validationMessage]).to.eql([[], 'Could not load this folder.']);
    isDown = false;
    partOf(tree, 'retry').click();
    await tree.whenReady();
    expect([entries(), tree.validationMessage]).to.eql([['a'], '']);
  });

  it('submits nothing for a folder of disabled items', async () => {
    const { tree, entries } = await mountField([folder('f', [locked('x')])], LEAVES);
    await click(tree, 'f');
    expect(entries()).to.eql([]);
  });
});

describe('cascade="top"', () => {
  const TOP = 'selection="checkbox" cascade="top"';

  it('submits no folder that holds an unticked item, at any depth', async () => {
    const items = [
      open('f', [folder('g', [...letters('a'), locked('x')]), folder('h', letters('b'))]),
    ];
    const { tree, entries } = await mountField(items, TOP);
    await click(tree, 'f');
    expect(entries()).to.eql(['a', 'h']);
    tree.updateItem('x', { disabled: false });
    tree.selectedIds = ['f'];
    expect(entries()).to.eql(['f']);
  });

  it('loads the rest of a folder once a page shows such an item', async () => {
    const { tree } = await mountServer(
      [folder('f', [locked('x'), ...rows(250)])],
      `${TOP} name="n"`,
    );
    await click(tree, 'f');
    expect(entriesOf(tree)).to.eql(['f']);
    await tree.expand('f');
    await tree.whenReady();
    expect(entriesOf(tree)).to.eql(rows(250).map(({ id }) => id));
  });
});

describe('Back, with no cache', () => {
  /** A new tree that the browser has given what the old one kept. */
  async function goBack({ tree }, mountAgain) {
    let kept;
    tree.field.internals.setFormValue = (_, state) => (kept = state);
    dispatchEvent(new Event('pagehide'));
    const again = await mountAgain();
    again.tree.formStateRestoreCallback(kept, 'restore');
    await again.tree.whenReady();
    return again;
  }

  const CONTENTS = {
    plain: letters('ab'),
    'a disabled item': [...letters('ab'), locked('x')],
    'a selected item': [{ id: 'a', label: 'a', selected: true }, ...letters('b')],
  };
  for (const cascade of ['all', 'leaves', 'top', 'off']) {
    it(`submits the same again with cascade="${cascade}", also once the folder is open`, async () => {
      for (const [name, children] of Object.entries(CONTENTS)) {
        for (const clicks of ['f', 'a', 'ab', 'fa']) {
          const mountIt = () =>
            mountField([lazy('f')], `selection="checkbox" cascade="${cascade}"`, {
              loadChildren: () => children,
            });
          let page = await mountIt();
          await page.tree.expand('f');
          await page.tree.whenReady();
          for (const id of clicks) await click(page.tree, id);
          const sent = page.entries().sort();
          page = await goBack(await goBack(page, mountIt), mountIt);
          expect(page.entries().sort(), `${name}: ${clicks}`).to.eql(sent);
          await page.tree.expand('f');
          expect(page.entries().sort(), `${name}: ${clicks}, open`).to.eql(sent);
          document.querySelectorAll('form').forEach((form) => form.remove());
        }
      }
    });
  }
});

describe('a selection on a server', () => {
  async function search(tree, filter) {
    await Object.assign(tree, { filter }).whenReady();
    return tree.selectedIds.length;
  }

  it('keeps the rows that a new search still matches, on whichever page', async () => {
    const items = rows(400, (i) => (i < 204 ? `green tea ${i % 2 ? 'bag' : 'tin'}` : 'jam'));
    const { tree } = await mountServer(items, '', { filter: 'te' });
    tree.selectAll();
    await tree.whenReady();
    const changes = record(tree, 'cleat-selection-change');
    expect([await search(tree, 'tea'), await search(tree, 'e'), changes]).to.eql([204, 204, []]);
    expect([await search(tree, 'bag'), await search(tree, 'jam')]).to.eql([102, 0]);
  });

  it('keeps a match inside a folder', async () => {
    const { tree } = await mountServer([open('f', rows(3))]);
    await click(tree, 'r1');
    expect([await search(tree, 'row 1'), await search(tree, 'row 2')]).to.eql([1, 0]);
  });

  it('cannot be removed until that is known, and costs a row near the top no request', async () => {
    const { server, tree } = await mountServer(rows(204), 'removable');
    await click(tree, 'r1');
    const before = server.requestsOf('children').length;
    await search(tree, 'row 2');
    expect(server.requestsOf('children')).to.have.length(before + 1);
    await search(tree, '');
    tree.selectAll();
    await tree.whenReady();
    server.isHolding = true;
    tree.filter = 'row';
    await until(() => server.held.length > 0);
    server.release();
    await until(() => server.held.length > 0);
    await tree.updateComplete;
    expect(partOf(tree, 'remove').disabled).to.be.true;
    server.releaseAll();
    await tree.whenReady();
    expect([partOf(tree, 'remove').disabled, tree.selectedIds.length]).to.eql([false, 204]);
  });

  it('says which rows a sort has put out of sight, and can let go of them', async () => {
    const { tree } = await mountServer(rows(500, (i) => `${1000 + i}`));
    await click(tree, 'r0');
    await Object.assign(tree, { sort: { key: 'label', direction: 'descending' } }).whenReady();
    await click(tree, 'r499', { ctrlKey: true });
    expect(statusOf(tree)).to.equal('2 records selected (1 out of sight)');
    partOf(tree, 'clear').click();
    expect(tree.selectedIds).to.eql(['r499']);
  });
});
