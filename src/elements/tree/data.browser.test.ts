import { expect } from 'chai';
import { deferred, echoUrl, mount, record, textOf, textsOf } from '../../../test/support/mount.js';
import {
  click,
  errorOf,
  focusedId,
  folder,
  idsOf,
  letters,
  mountTree,
  nested,
  open,
  partOf,
  rejection,
  rowOf,
  wordOf,
} from '../../../test/tree/mount-tree.js';

const deepFreeze = (value) => {
  if (typeof value === 'object') Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
};

describe("a tree's data", () => {
  it('comes from a JSON child, even a late one', async () => {
    const tree = await mount('<cleat-tree></cleat-tree>');
    expect(textOf(partOf(tree, 'empty'))).to.equal('No records');
    const script = Object.assign(document.createElement('script'), { type: 'application/json' });
    tree.append(script);
    script.textContent = JSON.stringify(nested());
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('abcfg');
    expect(partOf(tree, 'empty')).to.be.null;
  });

  it('comes from src, and the tree is busy until then', async () => {
    const tree = await mountTree(letters('x'));
    tree.src = echoUrl(JSON.stringify(nested()));
    expect(tree.hasAttribute('data-ready')).to.be.false;
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('abcfg');
  });

  it('is whichever of src and items came last', async () => {
    const tree = await mountTree(letters('a'));
    Object.assign(tree, { src: echoUrl(JSON.stringify(letters('b'))), items: letters('c') });
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('c');
    Object.assign(tree, { src: echoUrl(JSON.stringify(letters('d'))), items: undefined });
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('d');
  });

  it('is awaited by reveal while src loads', async () => {
    const tree = await mountTree([]);
    tree.src = echoUrl(JSON.stringify(nested()));
    expect((await tree.reveal('d')).dataset.id).to.equal('d');
  });

  it('may be one root, with other field names given in any order', async () => {
    const tree = await mount('<cleat-tree></cleat-tree>');
    tree.items = { pk: 1, text: 'Top', expanded: true, kids: [{ pk: 2, text: 'Leaf' }] };
    Object.assign(tree, { idKey: 'pk', labelKey: 'text', childrenKey: 'kids' });
    await tree.whenReady();
    expect(textsOf(tree, '.cleat-tree-label')).to.eql(['Top', 'Leaf']);
    expect(errorOf(tree)).to.be.undefined;
  });

  it('compares ids as strings, and hands them back as given', async () => {
    const odd = [0, '__proto__', 'a"b c', 7].map((id) => ({ id, label: '<b>x</b>' }));
    const tree = await mountTree(odd);
    tree.selectedIds = ['7', '0', '__proto__', 'a"b c'];
    await tree.whenReady();
    expect(tree.selectedIds).to.eql([0, '__proto__', 'a"b c', 7]);
    expect(tree.querySelector('b')).to.be.null;
    expect((await tree.reveal('a"b c')).dataset.id).to.equal('a"b c');
  });

  it("gives an item with no id its labels' path, for good", async () => {
    const tree = await mountTree([{ label: 'src', expanded: true, children: [{ label: 'a.ts' }] }]);
    await tree.renameItem('src', 'lib');
    await tree.whenReady();
    expect(idsOf(tree)).to.eql(['src', 'src/a.ts']);
  });

  it('is never changed by an edit', async () => {
    const items = deepFreeze(nested());
    const tree = await mountTree(items);
    await tree.renameItem('b', 'B');
    await tree.moveItems(['g'], { parent: 'c', index: 1 });
    await tree.removeItems(['f']);
    expect(tree.items).to.equal(items);
    expect(tree.snapshot()).to.eql([
      open('a', [{ id: 'b', label: 'B' }, folder('c', letters('dge'))]),
    ]);
  });

  it('answers questions about items', async () => {
    const tree = await mountTree(nested());
    expect([tree.itemCount, tree.rowCount]).to.eql([7, 5]);
    expect(tree.getItem('d').label).to.equal('d');
    expect(tree.getParent('d').id).to.equal('c');
    expect(tree.getParent('a')).to.be.null;
    expect(tree.getItem('nothing')).to.be.undefined;
  });

  it('keeps expansion, selection and focus by id when it is replaced', async () => {
    const tree = await mountTree(nested());
    await tree.expand('c');
    await tree.whenReady();
    await click(tree, 'e');
    tree.items = [...letters('z'), ...nested()];
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('zabcdefg');
    expect(tree.selectedIds).to.eql(['e']);
    expect(focusedId()).to.equal('e');
  });

  it('passes focus from the empty tree to its first row, where the keys work', async () => {
    const tree = await mountTree([]);
    tree.focus();
    tree.items = letters('ab');
    await tree.whenReady();
    expect(focusedId()).to.equal('a');
  });

  it('stays ready when the same array is assigned, and empties for undefined', async () => {
    const items = nested();
    const tree = await mountTree(items);
    tree.items = items;
    expect(tree.hasAttribute('data-ready')).to.be.true;
    tree.items = undefined;
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('');
  });

  it('takes changes from the application, which undo leaves alone', async () => {
    const tree = await mountTree(nested());
    await tree.removeItems(['b']);
    tree.insertItems(letters('xy'), { parent: 'a', index: 1 });
    tree.updateItem('g', { label: 'Gee', cls: 'new' });
    tree.discardItems(['f']);
    await tree.undo();
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('abcxyg');
    expect(textOf(tree.querySelector('.cleat-tree-row.new'))).to.equal('Gee');
    expect(tree.canUndo).to.be.false;
  });

  it('makes methods throw for bad arguments', async () => {
    const tree = await mountTree(nested());
    expect(() => tree.collapse('nope')).to.throw(RangeError, '"nope"');
    expect(() => tree.insertItems(letters('b'))).to.throw(TypeError, '"b" is repeated');
    expect(await rejection(tree.reveal('nope'))).to.be.instanceOf(RangeError);
    expect(await rejection(tree.removeItems('b'))).to.be.instanceOf(TypeError);
    expect((await rejection(tree.moveItems(['b'], { parent: 'g' }))).message).to.include('"g"');
  });
});

describe('bad data', () => {
  const loop = folder('loop', []);
  loop.children.push(loop);
  const CASES = {
    'a repeated id': [{ items: letters('xyx') }, /"x" is repeated: item 1 .* and item 3/],
    'a cycle': [{ items: [loop] }, /"loop" contains itself/],
    'a missing label': [{ items: [{ id: 5, title: 't' }] }, /"5".*fields are: id, title/],
    'JSON that does not parse': [{ src: echoUrl('[\n{"id": }]') }, /is not valid JSON: /],
    'too many items': [{ items: new Array(5_000_001) }, /at most 5,000,000 items/],
    'a broken column template': [
      { columns: [{ key: 'size', label: 'Size', template: '{size:fileSiz}' }] },
      /column "size".*fileSize/,
    ],
    'an unknown selection mode': [{ selection: 'many' }, /selection must be one of .*"many"/],
  };
  for (const [name, [properties, message]] of Object.entries(CASES)) {
    it(`names ${name}, and the tree keeps its rows`, async () => {
      const tree = await mountTree(nested());
      const errors = record(tree, 'cleat-error');
      Object.assign(tree, properties);
      await tree.whenReady();
      expect(errorOf(tree)).to.match(message);
      expect(partOf(tree, 'error').dataset.kind).to.equal('data');
      expect(errors).to.have.length(1);
      expect(wordOf(tree)).to.equal('abcfg');
    });
  }

  it('is forgotten once good data comes', async () => {
    const tree = await mountTree(letters('xx'));
    tree.items = letters('xy');
    await tree.whenReady();
    expect(partOf(tree, 'error')).to.be.null;
  });
});

describe('a lazy folder', () => {
  const lazy = () => [{ id: 'a', label: 'a', lazy: true }, ...letters('z')];

  async function mountLazy() {
    const calls = [];
    const loadChildren = (item, { signal }) => {
      calls.push({ item, signal, ...deferred() });
      return calls.at(-1).promise;
    };
    return { calls, tree: await mountTree(lazy(), '', { loadChildren }) };
  }

  it('loads once, when first expanded, and is busy meanwhile', async () => {
    const { tree, calls } = await mountLazy();
    const loads = record(tree, 'cleat-load');
    tree.expandAll();
    expect(calls).to.be.empty;
    const expanded = tree.expand('a');
    await tree.updateComplete;
    expect(rowOf(tree, 'a').ariaBusy).to.equal('true');
    expect(tree.hasAttribute('data-ready')).to.be.false;
    calls[0].resolve(letters('bc'));
    await expanded;
    tree.collapse('a');
    await tree.expand('a');
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('abcz');
    expect([calls.length, loads]).to.eql([1, [{ id: 'a' }]]);
  });

  it('shows a failure on its row, with Retry', async () => {
    const { tree, calls } = await mountLazy();
    const expanded = tree.expand('a');
    calls[0].reject(new Error('Offline'));
    await expanded;
    await tree.whenReady();
    expect(textOf(partOf(rowOf(tree, 'a'), 'row-error'))).to.equal('Could not load this folder.');
    partOf(tree, 'retry').focus();
    partOf(tree, 'retry').click();
    calls[1].resolve(letters('b'));
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('abz');
    expect(partOf(tree, 'row-error')).to.be.null;
    expect(focusedId()).to.equal('a');
  });

  it('still loads after an echo of what was moved into it', async () => {
    const items = [{ id: 'a', label: 'a', lazy: true }, ...letters('b')];
    const tree = await mountTree(items, '', { loadChildren: async () => letters('x') });
    await tree.moveItems(['b'], { parent: 'a' });
    tree.items = tree.snapshot();
    await tree.undo();
    expect(tree.snapshot()).to.eql(items);
    await tree.redo();
    await tree.expand('a');
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('axb');
  });

  it('cannot be retried while the tree is disabled', async () => {
    const loadChildren = () => Promise.reject(new Error('Offline'));
    const items = [{ id: 'a', label: 'a', lazy: true, expanded: true }];
    const tree = await mountTree(items, 'disabled', { loadChildren });
    expect(partOf(tree, 'retry').disabled).to.be.true;
  });

  it('is asked again by reload', async () => {
    let round = 0;
    const tree = await mountTree(lazy(), '', {
      loadChildren: () => letters(['bc', 'cd'][round++]),
    });
    await tree.expand('a');
    tree.selectedIds = ['c'];
    await tree.reload('a');
    await tree.whenReady();
    expect([wordOf(tree), tree.selectedIds]).to.eql(['acdz', ['c']]);
  });

  for (const [what, interrupt] of Object.entries({
    'its row has gone': (tree) => tree.removeItems(['a']),
    'the data was replaced': (tree) => (tree.items = letters('z')),
  })) {
    it(`changes nothing if ${what} meanwhile`, async () => {
      const { tree, calls } = await mountLazy();
      const expanded = tree.expand('a');
      interrupt(tree);
      await tree.whenReady();
      expect(calls[0].signal.aborted).to.be.true;
      calls[0].resolve(letters('b'));
      await Promise.all([expanded, calls[0].promise]);
      expect([tree.itemCount, wordOf(tree)]).to.eql([1, 'z']);
    });
  }

  it('loads from children-src, with leaf-key', async () => {
    const url = echoUrl('[{"id":"ID-1","label":"x","leaf":true}]').replace('ID', '{id}');
    const tree = await mountTree(letters('&'), `leaf-key="leaf" children-src="${url}"`);
    await tree.expand('&');
    await tree.whenReady();
    expect(idsOf(tree)).to.eql(['&', '&-1']);
    expect(rowOf(tree, '&-1').hasAttribute('aria-expanded')).to.be.false;
  });

  it('is loaded by reveal on its way down a path', async () => {
    const loadChildren = async ({ id }) => [{ id: `${id}a`, label: 'a', lazy: true }];
    const tree = await mountTree(lazy(), '', { loadChildren });
    const row = await tree.reveal(['a', 'aa', 'aaa']);
    expect([row.dataset.id, row.ariaLevel]).to.eql(['aaa', '3']);
  });
});
