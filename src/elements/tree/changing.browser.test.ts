import { expect } from 'chai';
import {
  deferred,
  echoUrl,
  nextFrame,
  press,
  record,
  textOf,
} from '../../../test/support/mount.js';
import {
  click,
  delay,
  errorOf,
  idsInView,
  idsOf,
  keys,
  lazy,
  letters,
  mountTree,
  numbered,
  open,
  partOf,
  rowOf,
  statusOf,
  wordOf,
} from '../../../test/tree/mount-tree.js';
import { UserError } from '../../services/errors/index.js';

/** A tree whose loads wait for the test. */
async function mountSlow(items, attributes = '') {
  const calls = [];
  const loadChildren = (item, { signal }) => {
    calls.push({ item, signal, ...deferred() });
    return calls.at(-1).promise;
  };
  return { calls, tree: await mountTree(items, attributes, { loadChildren }) };
}

describe('an edit while the data changes', () => {
  it('stays in the history when a load brings its item again', async () => {
    const tree = await mountTree([...letters('ba'), lazy('f')], '', {
      loadChildren: () => letters('xay'),
    });
    await tree.renameItem('b', 'B');
    await tree.moveItems(['a'], { parent: 'f' });
    await tree.expand('f');
    const edits = record(tree, 'cleat-items-change');
    await tree.undo();
    await tree.whenReady();
    const side = (parent, before) => ({ parent, index: 1, before, label: 'a' });
    expect(edits).to.eql([
      { changes: [{ id: 'a', op: 'move', from: side('f', 'y'), to: side(null, 'f') }] },
    ]);
    expect([wordOf(tree), tree.getItem('b').label]).to.eql(['bafxy', 'B']);
  });

  it('is not undone by a reply that was on its way, which is asked for again', async () => {
    const { tree, calls } = await mountSlow([open('f', [{ id: 'a', label: 'a', price: 1 }])]);
    const reloaded = tree.reload('f');
    await tree.editItem('a', 'price', 11);
    calls[0].resolve([{ id: 'a', label: 'a', price: 1 }]);
    await tree.updateComplete;
    expect([calls[0].signal.aborted, tree.getItem('a').price]).to.eql([true, 11]);
    calls[1].resolve([{ id: 'a', label: 'a', price: 11 }, ...letters('b')]);
    await reloaded;
    expect([tree.getItem('a').price, tree.itemCount]).to.eql([11, 3]);
  });

  it('does not hold up the load of another folder', async () => {
    const { tree, calls } = await mountSlow([lazy('f'), ...letters('z')]);
    const expanded = tree.expand('f');
    await tree.renameItem('z', 'Z');
    calls[0].resolve(letters('a'));
    await expanded;
    expect([calls.length, tree.itemCount]).to.eql([1, 3]);
  });

  for (const givesId of [true, false]) {
    it(`makes one row of a creation that a reload brings first, ${givesId ? 'with' : 'without'} its id`, async () => {
      const stored = letters('a');
      const tree = await mountTree([open('f', letters('a'))], '', { loadChildren: () => stored });
      const save = delay(tree, 'items-change');
      const created = tree.createItem({ label: 'n' }, { parent: 'f' });
      stored.push({ id: 'n', label: 'n' });
      await tree.reload('f');
      save.resolve(givesId ? { ids: { [save.event.detail.changes[0].id]: 'n' } } : undefined);
      await created;
      await tree.whenReady();
      expect(idsOf(tree)).to.eql(['f', 'a', 'n']);
    });
  }

  const tall = () => [open('f', [...letters('a'), open('g', letters('bc'))]), ...letters('z')];
  for (const [what, edit] of Object.entries({
    'a move into a subfolder': (tree) => tree.moveItems(['z'], { parent: 'g', index: 1 }),
    'a move within the folder': (tree) => tree.moveItems(['a'], { parent: 'g' }),
    'a new order': (tree) => tree.moveItems(['a'], { parent: 'f', index: 1 }),
    'an undo': (tree) => tree.undo(),
  })) {
    it(`is not undone by such a reply if it is ${what}`, async () => {
      const { tree, calls } = await mountSlow(tall());
      await tree.removeItems(['b']);
      const reply = tree.snapshot()[0].children;
      const reloaded = tree.reload('f');
      await edit(tree);
      const edited = tree.snapshot();
      calls[0].resolve(reply);
      await tree.updateComplete;
      calls[1].resolve(edited[0].children);
      await reloaded;
      expect(tree.snapshot()).to.eql(edited);
      expect(tree.canUndo || tree.canRedo).to.be.true;
    });
  }

  it('lets go of a ticked item that such a reply has lost', async () => {
    const items = [open('f', letters('ab')), lazy('z')];
    const { tree, calls } = await mountSlow(items, 'selection="checkbox" value="a"');
    const reloaded = tree.reload('f');
    await tree.moveItems(['z'], { parent: 'f' });
    await tree.updateComplete;
    calls[1].resolve(letters('bz'));
    await reloaded;
    expect(tree.selectedIds).to.eql([]);
  });

  it('puts a row in an unloaded folder at the index that it reports', async () => {
    const { tree, calls } = await mountSlow([lazy('f'), ...letters('a')], 'reorderable');
    const moves = record(tree, 'cleat-move');
    await click(tree, 'a');
    press('ArrowRight', { altKey: true });
    await tree.updateComplete;
    calls.at(-1).resolve(letters('xy'));
    await tree.whenReady();
    expect([wordOf(tree), moves[0].index]).to.eql(['faxy', 0]);
  });

  it('keeps its editor, with the text and the keys, while its row is away', async () => {
    const tree = await mountTree(letters('ab'), 'renamable removable');
    tree.startRename('a');
    await tree.whenReady();
    partOf(tree, 'editor').value = 'Mine';
    tree.items = letters('b');
    await tree.whenReady();
    await keys(tree, ' ', 'Delete');
    expect([wordOf(tree), tree.selectedIds, document.activeElement.value]).to.eql([
      'b',
      [],
      'Mine',
    ]);
    tree.items = letters('ab');
    await tree.whenReady();
    expect(partOf(rowOf(tree, 'a'), 'editor').value).to.equal('Mine');
    await keys(tree, 'Enter');
    expect([tree.getItem('a').label, partOf(tree, 'editor')]).to.eql(['Mine', null]);
  });

  it('is none if nothing was typed, and the editor follows the item', async () => {
    const tree = await mountTree([{ id: 'a', label: ' a\n' }, ...letters('b')], 'renamable');
    const edits = record(tree, 'cleat-items-change');
    tree.startRename('a');
    await tree.whenReady();
    tree.updateItem('a', { label: 'Theirs' });
    await tree.whenReady();
    expect(partOf(tree, 'editor').value).to.equal('Theirs');
    await click(tree, 'b');
    expect([tree.getItem('a').label, edits, partOf(tree, 'editor')]).to.eql(['Theirs', [], null]);
  });

  it('keeps what was typed when the item is renamed meanwhile', async () => {
    const tree = await mountTree(letters('ab'), 'renamable');
    const renamings = record(tree, 'cleat-rename');
    tree.startRename('a');
    await tree.whenReady();
    partOf(tree, 'editor').value = 'Mine';
    tree.updateItem('a', { label: 'Theirs' });
    await tree.whenReady();
    await keys(tree, 'Enter');
    expect(renamings).to.eql([{ id: 'a', from: 'Theirs', to: 'Mine' }]);
  });

  for (const [what, change, word, index] of [
    ['are inserted', (tree) => tree.insertItems(letters('xy'), { index: 0 }), 'xybcad', 4],
    ['are discarded', (tree) => tree.discardItems(['c']), 'bad', 1],
    ['are replaced', (tree) => (tree.items = letters('xabcyd')), 'xbcayd', 3],
  ]) {
    it(`lands beside the same neighbours if rows ${what} while it waits`, async () => {
      const tree = await mountTree(letters('abcd'));
      const moves = record(tree, 'cleat-move');
      const guard = delay(tree, 'move');
      const moved = tree.moveItems(['a'], { index: 2 });
      change(tree);
      guard.resolve();
      await moved;
      await tree.whenReady();
      expect([wordOf(tree), moves]).to.eql([word, [{ ids: ['a'], parent: null, index }]]);
    });
  }

  it('is not ended by the Enter that ends a composition in Safari', async () => {
    const tree = await mountTree(letters('a'), 'renamable');
    tree.startRename('a');
    await tree.whenReady();
    partOf(tree, 'editor').value = '漢';
    press('Enter', { keyCode: 229 });
    await tree.whenReady();
    expect([partOf(tree, 'editor').value, tree.getItem('a').label]).to.eql(['漢', 'a']);
  });
});

describe("the application's changes", () => {
  const CHANGES = {
    removeItems: (tree) => tree.removeItems([4000]),
    moveItems: (tree) => tree.moveItems([0], { index: 10 }),
    'moveItems of the top row': (tree) => tree.moveItems([100], { index: 4000 }),
    async undo(tree) {
      await tree.removeItems([4000]);
      await tree.undo();
    },
    'updateItem of the top row under a sort': (tree) => tree.updateItem(100, { label: 'Zed' }),
  };
  for (const [name, change] of Object.entries(CHANGES)) {
    it(`leave the view and the focus for ${name}`, async () => {
      const sort = name.includes('sort') ? { key: 'label', direction: 'ascending' } : null;
      const tree = await mountTree(numbered(5000), '', { sort });
      partOf(tree, 'viewport').scrollTop = 3200;
      await nextFrame();
      await change(tree);
      await tree.whenReady();
      expect(idsInView(tree)).to.include.members(['101', '111']);
      expect(document.activeElement === document.body).to.be.true;
    });
  }

  it('leave the count of a removal until the person acts', async () => {
    const tree = await mountTree(letters('abcd'), 'removable');
    await click(tree, 'a');
    await click(tree, 'c', { shiftKey: true });
    await keys(tree, 'Delete');
    tree.items = letters('dxy');
    tree.insertItems(letters('z'));
    await tree.whenReady();
    expect(statusOf(tree)).to.equal('3 records deleted');
    await click(tree, 'x');
    expect(statusOf(tree)).to.equal('One record selected');
  });
});

describe('a removal that is limited', () => {
  for (const [allowed, message, word, notice] of [
    [['a'], undefined, 'bc', '2 records were not deleted.'],
    [['a', 'b'], '<b>In use.</b>', 'c', '1 record was not deleted. <b>In use.</b>'],
    [[], 'Locked.', 'abc', '3 records were not deleted. Locked.'],
    [['a', 'b', 'c'], 'Locked.', '', undefined],
  ]) {
    it(`to ${allowed.length} of 3 says how many stayed, until the person acts`, async () => {
      const tree = await mountTree(letters('abc'), 'filterable');
      tree.addEventListener('cleat-before-remove', (event) => event.limitTo(allowed, message));
      await tree.removeItems(['a', 'b', 'c']);
      await tree.whenReady();
      expect([wordOf(tree), textOf(partOf(tree, 'notice'))]).to.eql([word, notice]);
      Object.assign(partOf(tree, 'filter'), { value: 'c' }).dispatchEvent(new Event('input'));
      await tree.whenReady();
      expect(partOf(tree, 'notice')).to.be.null;
    });
  }
});

describe('a load', () => {
  it('is aborted by a collapse, and asked for again', async () => {
    const { tree, calls } = await mountSlow([lazy('f')]);
    void tree.expand('f');
    tree.collapse('f');
    await tree.whenReady();
    expect([calls[0].signal.aborted, rowOf(tree, 'f').ariaBusy]).to.eql([true, null]);
    void tree.expand('f');
    calls[0].resolve(letters('a'));
    calls[1].resolve(letters('b'));
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('fb');
  });

  it('is asked for again if a collapse has cut a reload short', async () => {
    const { tree, calls } = await mountSlow([open('f', letters('a'))]);
    void tree.reload('f');
    tree.collapseAll();
    await tree.whenReady();
    await tree.expand('f');
    await tree.updateComplete;
    calls[1].resolve(letters('b'));
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('fb');
  });

  it('waits its turn among many', async () => {
    let [underWay, most] = [0, 0];
    const loadChildren = async ({ id }) => {
      most = Math.max(most, ++underWay);
      await undefined;
      underWay--;
      return [{ id: `${id}/a`, label: 'a' }];
    };
    const folders = numbered(40).map(({ id }) => lazy(`f${id}`));
    const tree = await mountTree(folders, '', { loadChildren });
    tree.focus();
    await keys(tree, '*');
    expect([tree.itemCount, most]).to.eql([80, 6]);
  });

  it("shows a UserError's words, and gives any other to the page", async () => {
    const loadChildren = ({ id }) =>
      Promise.reject(id === 'a' ? new UserError('No access.') : new Error('ECONNRESET'));
    const tree = await mountTree([lazy('a'), lazy('b')], '', { loadChildren });
    const errors = record(tree, 'cleat-error');
    await Promise.all([tree.expand('a'), tree.expand('b')]);
    await tree.whenReady();
    const words = ['a', 'b'].map((id) => textOf(partOf(rowOf(tree, id), 'row-error')));
    expect(words).to.eql(['No access.', 'Could not load this folder.']);
    expect(errors.map(({ error }) => error.message)).to.eql(['ECONNRESET']);
  });

  const one = '[{"id":1541815603606036481,"label":"x"}]';
  for (const [body, status, ids] of [
    [`{"data":${one}}`, 200, ['1541815603606036481']],
    [`{"success":true,"children":${one}}`, 200, ['1541815603606036481']],
    [`{"id":"f","label":"f","children":${one}}`, 200, ['1541815603606036481']],
    ['{"id":"g","label":"g","children":[]}', 200, ['g']],
    ['', 204, []],
  ]) {
    it(`reads the reply ${status} ${body}`, async () => {
      const childrenSrc = echoUrl(body, status);
      const tree = await mountTree([{ ...lazy('f'), expanded: true }], '', { childrenSrc });
      expect([idsOf(tree), partOf(tree, 'row-error')]).to.eql([['f', ...ids], null]);
    });
  }

  it('fails for a reply that says so, and reads an envelope from src', async () => {
    const src = echoUrl('{"data":[{"id":"f","label":"f","children":true,"expanded":true}]}');
    const childrenSrc = echoUrl('{"success":false,"children":[]}');
    const tree = await mountTree(undefined, '', { src, childrenSrc });
    expect([wordOf(tree), errorOf(tree)]).to.eql(['f', undefined]);
    expect(partOf(tree, 'retry')).to.exist;
  });

  for (const [childrenSrc, id] of [
    ['/nodes/{id}/children', '..'],
    ['/nodes/{id}', '.'],
    ['/nodes/.{id}', '.'],
    ['/{id}/127.0.0.1/', ''],
  ]) {
    it(`never goes elsewhere for the id "${id}" in ${childrenSrc}`, async () => {
      const tree = await mountTree([{ id, label: 'f', lazy: true }], '', { childrenSrc });
      const errors = record(tree, 'cleat-error');
      await tree.expand(id);
      expect(errors[0].error.message).to.include(`"${id}" cannot go in the path`);
    });
  }
});
