import { expect } from 'chai';
import { press, record, textOf } from '../../../test/support/mount.js';
import {
  click,
  delay,
  errorOf,
  focusedId,
  keys,
  letters,
  mountTree,
  nested,
  partOf,
  rowOf,
  statusOf,
  wordOf,
} from '../../../test/tree/mount-tree.js';
import { UserError } from '../../services/errors/index.js';

describe('removing', () => {
  it('keeps the rows that lie between the removed ones, and undo restores all', async () => {
    const tree = await mountTree(letters('abcdefg'), 'removable');
    tree.selectedIds = ['b', 'd', 'f'];
    await tree.whenReady();
    partOf(tree, 'remove').click();
    await tree.whenReady();
    expect([wordOf(tree), statusOf(tree)]).to.eql(['aceg', '3 records deleted']);
    partOf(tree, 'undo').click();
    await tree.whenReady();
    expect([wordOf(tree), tree.selectedIds]).to.eql(['abcdefg', ['b', 'd', 'f']]);
    partOf(tree, 'redo').click();
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('aceg');
  });

  it('counts a parent and its selected child once each, and fires in order', async () => {
    const tree = await mountTree(nested());
    const events = [];
    for (const name of ['before-remove', 'remove', 'items-change']) {
      tree.addEventListener(`cleat-${name}`, ({ detail }) => events.push([name, detail]));
    }
    tree.selectedIds = ['c', 'd'];
    const removal = tree.removeSelected();
    expect(tree.itemCount).to.equal(4);
    expect(await removal).to.be.true;
    const detail = { ids: ['c'], count: 3 };
    const changes = [
      { id: 'c', op: 'remove', from: { parent: 'a', index: 1, before: 'f', label: 'c' }, to: null },
    ];
    expect(events).to.eql([
      ['before-remove', detail],
      ['remove', detail],
      ['items-change', { changes }],
    ]);
  });

  it('does nothing with nothing selected', async () => {
    const tree = await mountTree(letters('ab'), 'removable');
    tree.focus();
    await keys(tree, 'Delete');
    expect([wordOf(tree), partOf(tree, 'remove').disabled]).to.eql(['ab', true]);
    expect(await tree.removeSelected()).to.be.false;
  });

  it('leaves Delete alone unless the tree is removable', async () => {
    const tree = await mountTree(letters('ab'));
    await click(tree, 'a');
    await keys(tree, 'Delete');
    expect(wordOf(tree)).to.equal('ab');
  });

  it('moves focus to the next row, else the previous, else the tree', async () => {
    const tree = await mountTree(letters('abcde'), 'removable');
    await click(tree, 'b');
    await keys(tree, 'Delete');
    expect([focusedId(), statusOf(tree)]).to.eql(['c', '1 record deleted']);
    await click(tree, 'e', { shiftKey: true });
    expect(tree.selectedIds).to.eql(['c', 'd', 'e']);
    partOf(tree, 'remove').focus();
    partOf(tree, 'remove').click();
    await tree.whenReady();
    expect(focusedId()).to.equal('a');
    await keys(tree, ' ', 'Delete');
    expect(document.activeElement).to.equal(partOf(tree, 'viewport'));
    await keys(tree, 'Ctrl+z');
    expect(focusedId()).to.equal('a');
  });

  it('leaves focus in a field of another row', async () => {
    const renderLabel = () => document.createElement('textarea');
    const tree = await mountTree(letters('abc'), '', { renderLabel });
    const field = tree.querySelector('textarea');
    field.focus();
    await tree.removeItems(['c']);
    await tree.whenReady();
    expect(document.activeElement === field).to.be.true;
  });

  it('acts on the ids that it named, whatever was selected while it waited', async () => {
    const tree = await mountTree(letters('abc'));
    const guard = delay(tree, 'remove');
    const removal = tree.removeItems(['a']);
    tree.selectedIds = ['c'];
    tree.items = letters('xcba');
    expect(await tree.renameItem('b', 'B')).to.be.false;
    guard.resolve();
    await removal;
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('xcb');
  });

  it('removes only what limitTo allows', async () => {
    const tree = await mountTree(letters('abcd'));
    const removals = record(tree, 'cleat-remove');
    const guard = delay(tree, 'remove');
    const removal = tree.removeItems(['a', 'b', 'c']);
    guard.event.limitTo(['b', 'd']);
    guard.resolve();
    await removal;
    await tree.whenReady();
    expect([wordOf(tree), removals]).to.eql(['acd', [{ ids: ['b'], count: 1 }]]);
  });

  it('words its status by removed-message', async () => {
    const tree = await mountTree(letters('ab'), `removed-message="Gone: {0:plural('file')}"`);
    await tree.removeItems(['a', 'b']);
    await tree.whenReady();
    expect(statusOf(tree)).to.equal('Gone: 2 files');
  });
});

describe('history', () => {
  it('restores expansion, and survives an echo of the data but nothing else', async () => {
    const tree = await mountTree(nested());
    await tree.expand('c');
    await tree.removeItems(['c']);
    tree.items = tree.snapshot();
    await tree.undo();
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('abcdefg');
    expect(tree.canRedo).to.be.true;
    tree.items = letters('abc');
    expect(tree.canRedo).to.be.false;
  });

  it('puts rows back beside their neighbours, whatever the application has changed', async () => {
    const tree = await mountTree(letters('abcdefg'));
    await tree.removeItems(['b', 'c', 'f']);
    await tree.moveItems(['d'], { index: 3 });
    tree.insertItems(letters('xy'), { index: 0 });
    tree.discardItems(['e']);
    const edits = record(tree, 'cleat-items-change');
    await tree.undo();
    await tree.undo();
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('xyabcdfg');
    expect(edits[1].changes.map(({ to }) => to.index)).to.eql([3, 4, 6]);
  });

  it('is reported after the edit whose listener asked for it', async () => {
    const tree = await mountTree(letters('ab'));
    const edits = record(tree, 'cleat-items-change');
    tree.addEventListener('cleat-remove', () => tree.undo());
    await tree.removeItems(['b']);
    expect(edits.map(({ changes }) => changes[0].to?.index)).to.eql([undefined, 1]);
  });

  it('refills a folder that an echo gave no children', async () => {
    const tree = await mountTree([{ id: 'a', label: 'a', children: letters('b') }]);
    await tree.removeItems(['b']);
    tree.items = letters('a');
    await tree.undo();
    expect(tree.snapshot()[0].children).to.eql(letters('b'));
  });

  it('leaves a folder closed over the selection of a tree with a name', async () => {
    const tree = await mountTree(nested(), 'name="n"');
    tree.selectedIds = ['b'];
    tree.collapse('a');
    await tree.removeItems(['g']);
    await tree.undo();
    tree.undoLimit = 5;
    expect([tree.expandedIds, tree.selectedIds]).to.eql([[], ['b']]);
  });

  it('keeps undo-limit edits, until clearHistory', async () => {
    const tree = await mountTree(letters('abcd'), 'undo-limit="2"');
    for (const id of 'abc') await tree.removeItems([id]);
    expect([await tree.undo(), await tree.undo(), await tree.undo()]).to.eql([true, true, false]);
    tree.clearHistory();
    expect(await tree.redo()).to.be.false;
  });

  it('is guarded, and says what it will change', async () => {
    const tree = await mountTree(letters('ab'), 'renamable');
    await tree.renameItem('b', 'B');
    const guard = delay(tree, 'undo');
    const undoing = tree.undo();
    const side = (label) => ({ parent: null, index: 1, before: null, label });
    const changes = [{ id: 'b', op: 'update', from: side('B'), to: side('b') }];
    expect(guard.event.detail).to.eql({ kind: 'rename', ids: ['b'], changes });
    guard.resolve(false);
    expect(await undoing).to.be.false;
    await click(tree, 'a');
    await keys(tree, 'Ctrl+z');
    expect(tree.getItem('b').label).to.equal('b');
    await keys(tree, 'Ctrl+Shift+Z');
    expect(tree.getItem('b').label).to.equal('B');
  });
});

describe('renaming', () => {
  async function startRenaming() {
    const tree = await mountTree(letters('abc'), 'renamable removable');
    await click(tree, 'b');
    await keys(tree, 'F2');
    return { tree, editor: partOf(tree, 'editor') };
  }

  it('saves on Enter, and gives focus back to the row', async () => {
    const { tree, editor } = await startRenaming();
    const renamings = record(tree, 'cleat-rename');
    expect(document.activeElement).to.equal(editor);
    editor.value = ' Bee ';
    await keys(tree, 'Enter');
    expect(renamings).to.eql([{ id: 'b', from: 'b', to: 'Bee' }]);
    expect(textOf(document.activeElement)).to.equal('Bee');
  });

  it('keeps its keys, and cancels on Escape', async () => {
    const { tree, editor } = await startRenaming();
    editor.value = 'other';
    for (const key of ['Delete', 'ArrowDown', 'Home', 'c', ' ']) {
      expect(press(key).defaultPrevented).to.be.false;
    }
    await keys(tree, 'Escape');
    expect([wordOf(tree), tree.getItem('b').label, focusedId()]).to.eql(['abc', 'b', 'b']);
  });

  it('closes unsaved when the tree is disabled', async () => {
    const tree = await mountTree(letters('ab'));
    tree.startRename('a');
    await tree.whenReady();
    partOf(tree, 'editor').value = 'typed';
    tree.disabled = true;
    await tree.whenReady();
    expect(partOf(tree, 'editor')).to.be.null;
    expect(tree.getItem('a').label).to.equal('a');
  });

  it('saves when focus leaves', async () => {
    const { tree, editor } = await startRenaming();
    editor.value = 'Bee';
    await click(tree, 'c');
    expect([tree.getItem('b').label, focusedId()]).to.eql(['Bee', 'c']);
  });

  it('stays open with what was typed when it is refused', async () => {
    const { tree, editor } = await startRenaming();
    editor.value = '';
    await keys(tree, 'Enter');
    expect(errorOf(tree)).to.equal('Enter a name.');
    delay(tree, 'rename').reject(new UserError('Taken.'));
    editor.value = 'a';
    await keys(tree, 'Enter');
    expect([errorOf(tree), document.activeElement.value]).to.eql(['Taken.', 'a']);
  });

  it('starts from the button, and from startRename on a hidden row', async () => {
    const tree = await mountTree(nested(), 'renamable');
    await click(tree, 'g');
    partOf(tree, 'rename').click();
    await tree.whenReady();
    expect(document.activeElement.value).to.equal('g');
    tree.startRename('e');
    await tree.whenReady();
    expect([focusedId(), document.activeElement.value]).to.eql(['e', 'e']);
  });
});

describe('moving', () => {
  it('counts the index with the moved items taken out', async () => {
    const tree = await mountTree(letters('abcde'));
    const moves = record(tree, 'cleat-move');
    await tree.moveItems(['c', 'a'], { parent: null, index: 2 });
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('bdace');
    expect(moves).to.eql([{ ids: ['a', 'c'], parent: null, index: 2 }]);
  });

  it('refuses a move into the item itself, or one that canMove refuses', async () => {
    const tree = await mountTree(nested(), '', { canMove: (ids) => !ids.includes('g') });
    expect(await tree.moveItems(['a'], { parent: 'c' })).to.be.false;
    expect(await tree.moveItems(['g'], { parent: 'c' })).to.be.false;
    expect(await tree.moveItems(['b'], { parent: 'c' })).to.be.true;
  });

  it('works by Alt and the arrows, and focus goes along', async () => {
    const tree = await mountTree(nested(), 'reorderable');
    const place = () => [wordOf(tree), tree.getParent('b')?.id, focusedId()];
    await click(tree, 'b');
    await keys(tree, 'Alt+ArrowDown');
    expect(place()).to.eql(['acbfg', 'a', 'b']);
    await keys(tree, 'Alt+ArrowRight');
    expect(place()).to.eql(['acdebfg', 'c', 'b']);
    await keys(tree, 'Alt+ArrowLeft', 'Alt+ArrowLeft');
    expect(place()).to.eql(['acdefbg', undefined, 'b']);
  });

  function point(target, type, row, fraction, pointerType = 'mouse') {
    const { left, top, height } = row.getBoundingClientRect();
    const at = { clientX: left + 90, clientY: top + height * fraction };
    target.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerType, ...at }));
  }

  it('shows a marker during a drag, which Escape cancels', async () => {
    const tree = await mountTree(letters('abc'), 'reorderable');
    point(rowOf(tree, 'a'), 'pointerdown', rowOf(tree, 'a'), 0.5);
    point(tree, 'pointermove', rowOf(tree, 'c'), 0.2);
    await tree.whenReady();
    const { bottom } = partOf(tree, 'drop-marker').getBoundingClientRect();
    expect(bottom).to.be.closeTo(rowOf(tree, 'c').getBoundingClientRect().top, 1);
    press('Escape');
    point(tree, 'pointerup', rowOf(tree, 'c'), 0.2);
    await tree.whenReady();
    expect([wordOf(tree), partOf(tree, 'drop-marker')]).to.eql(['abc', null]);
  });

  it('lets a finger drag by the handle only', async () => {
    const tree = await mountTree(letters('abc'), 'reorderable');
    const orders = [];
    for (const grip of [rowOf(tree, 'a'), partOf(rowOf(tree, 'a'), 'drag-handle')]) {
      point(grip, 'pointerdown', rowOf(tree, 'a'), 0.5, 'touch');
      point(grip, 'pointerup', rowOf(tree, 'c'), 0.8, 'touch');
      await tree.whenReady();
      orders.push(wordOf(tree));
    }
    expect(orders).to.eql(['abc', 'bca']);
  });
});
