// Creating, editing cells, cutting and pasting, actions, the menu, icons and resizing.
import { expect } from 'chai';
import { deferred, press, record, textOf } from '../../../test/support/mount.js';
import { mountServer, until } from '../../../test/tree/mount-server.js';
import {
  click,
  errorOf,
  focusedId,
  folder,
  idsOf,
  isInView,
  keys,
  letters,
  mountTree,
  nested,
  numbered,
  partOf,
  rejection,
  rowOf,
  wordOf,
} from '../../../test/tree/mount-tree.js';
import { UserError } from '../../services/errors/index.js';

const editorOf = (tree) => partOf(tree, 'editor');
const cellOf = (tree, id, key) => rowOf(tree, id).querySelector(`[data-column=${key}]`);
const labelsOf = (items) =>
  items.map(({ label, children }) => (children ? [label, labelsOf(children)] : label));

async function clickPart(tree, name) {
  partOf(tree, name).click();
  await tree.whenReady();
}

async function enter(tree, value, key = 'Enter') {
  document.activeElement.value = value;
  await keys(tree, key);
}

describe('creating', () => {
  it('names a new row in the focused folder, and can be undone', async () => {
    const tree = await mountTree([folder('a', letters('b')), ...letters('c')], 'creatable');
    const created = record(tree, 'cleat-create');
    await click(tree, 'a');
    await clickPart(tree, 'create');
    expect([document.activeElement, tree.itemCount]).to.eql([editorOf(tree), 3]);
    await enter(tree, 'n');
    expect(labelsOf(tree.snapshot())).to.eql([['a', ['b', 'n']], 'c']);
    expect(created).to.eql([{ item: { id: focusedId(), label: 'n' }, parent: 'a', index: 1 }]);
    await keys(tree, 'Ctrl+z');
    expect([wordOf(tree), editorOf(tree)]).to.eql(['abc', null]);
  });

  it('leaves nothing behind after Escape', async () => {
    const tree = await mountTree([], 'creatable');
    const changes = record(tree, 'cleat-before-items-change');
    await clickPart(tree, 'create');
    await enter(tree, 'n', 'Escape');
    expect([tree.rowCount, tree.canUndo, changes, editorOf(tree)]).to.eql([0, false, [], null]);
  });

  it('reaches the top level by the button beside the field, and by Shift+Insert', async () => {
    const tree = await mountTree([folder('a', [])], 'creatable');
    await click(tree, 'a');
    await keys(tree, 'Insert');
    editorOf(tree).value = 'm';
    await clickPart(tree, 'level-up');
    await keys(tree, 'Enter');
    await click(tree, 'a');
    await keys(tree, 'Shift+Insert');
    await enter(tree, 'n');
    expect(labelsOf(tree.snapshot())).to.eql([['a', []], 'm', 'n']);
  });

  it('keeps the text if the server refuses it', async () => {
    const { server, tree } = await mountServer(letters('a'), 'creatable');
    server.nextSave = 'refuse';
    await clickPart(tree, 'create');
    await enter(tree, 'n');
    expect([editorOf(tree).value, errorOf(tree)]).to.eql(['n', 'That is locked.']);
    await keys(tree, 'Enter');
    expect([idsOf(tree), focusedId(), errorOf(tree)]).to.eql([
      ['a', 'made-1'],
      'made-1',
      undefined,
    ]);
  });

  it('does not send a name again on leaving the field, when it may have been saved', async () => {
    const { server, tree } = await mountServer(letters('a'), 'creatable');
    server.nextSave = 'fail-after';
    await clickPart(tree, 'create');
    await enter(tree, 'n');
    await click(tree, 'a');
    expect([server.idsUnder(), editorOf(tree).value]).to.eql([['a', 'made-1'], 'n']);
  });

  it('goes to the end of a long list', async () => {
    const { tree } = await mountServer(numbered(5000), 'creatable flat');
    await clickPart(tree, 'create');
    await enter(tree, 'n');
    expect([idsOf(tree).slice(-2), isInView(tree, 'made-1')]).to.eql([['4999', 'made-1'], true]);
  });

  it('refuses bad items before any guard', async () => {
    const tree = await mountTree(letters('a'));
    expect((await rejection(tree.createItem({ id: 'a', label: 'x' }))).message).to.contain(
      '"a" is repeated',
    );
    expect((await rejection(tree.createItem({}))).message).to.contain('no text in "label"');
  });
});

describe('editing cells', () => {
  const columns = [
    { key: 'label', label: 'Name', editor: 'text' },
    { key: 'price', label: 'Price', editor: 'number', min: 0, required: true },
    { key: 'note', label: 'Note' },
    { key: 'due', label: 'Due', editor: { type: 'date', max: '2030-01-01' } },
    {
      key: 'size',
      label: 'Size',
      editor: {
        options: [
          { value: 1, label: 'Small' },
          { value: 2, label: 'Large' },
        ],
      },
    },
    { key: 'isNew', label: 'New', editor: 'checkbox' },
  ];
  const goods = () =>
    letters('ab').map((it) => ({ ...it, price: 5, due: '2026-03-01', size: 1, isNew: false }));

  async function openCell(tree, id, key) {
    cellOf(tree, id, key).dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    await tree.whenReady();
  }

  it('opens by F2, Enter and a double click, and only where there is an editor', async () => {
    const tree = await mountTree(goods(), '', { columns });
    const activated = record(tree, 'cleat-activate');
    for (const key of ['F2', 'Enter']) {
      cellOf(tree, 'a', 'price').focus();
      await keys(tree, key);
      expect([document.activeElement.type, document.activeElement.value]).to.eql(['text', '5']);
      await keys(tree, 'Escape');
      expect(document.activeElement).to.equal(cellOf(tree, 'a', 'price'));
    }
    await openCell(tree, 'b', 'note');
    expect([editorOf(tree), activated]).to.eql([null, [{ id: 'b' }]]);
  });

  it('goes on with Tab, gives each kind its type, and can be undone', async () => {
    const tree = await mountTree(goods(), '', { columns });
    const edits = record(tree, 'cleat-edit');
    await openCell(tree, 'a', 'label');
    for (const value of ['x', '7.5', '2027-02-03', '2']) await enter(tree, value, 'Tab');
    editorOf(tree).click();
    await keys(tree, 'Tab');
    expect(editorOf(tree).closest('[data-id]').dataset.id).to.equal('b');
    await keys(tree, 'Shift+Tab', 'Escape');
    expect(tree.snapshot()).to.eql([
      { id: 'a', label: 'x', price: 7.5, due: '2027-02-03', size: 2, isNew: true },
      goods()[1],
    ]);
    expect([edits[1], textOf(cellOf(tree, 'a', 'size'))]).to.eql([
      { id: 'a', key: 'price', from: 5, to: 7.5 },
      'Large',
    ]);
    for (let i = 0; i < edits.length; i++) await tree.undo();
    expect(tree.snapshot()).to.eql(goods());
  });

  it('holds a value to its constraints', async () => {
    const tree = await mountTree(goods(), '', { columns });
    for (const [key, value] of [
      ['price', '-1'],
      ['price', ''],
      ['due', '2031-01-01'],
      ['label', ' '],
    ]) {
      await openCell(tree, 'a', key);
      await enter(tree, value);
      expect([!!errorOf(tree), editorOf(tree).ariaInvalid, tree.canUndo]).to.eql([
        true,
        'true',
        false,
      ]);
      await keys(tree, 'Escape');
    }
  });

  it('does not replace a value that is not among the options', async () => {
    const tree = await mountTree([{ id: 'a', label: 'a', size: 9 }], '', { columns });
    await openCell(tree, 'a', 'size');
    await keys(tree, 'Enter');
    expect([tree.getItem('a').size, tree.canUndo]).to.eql([9, false]);
  });

  it('gives editItem a number in a number column', async () => {
    const tree = await mountTree(goods(), '', { columns });
    await tree.editItem('a', 'price', '12');
    expect(tree.getItem('a').price).to.equal(12);
    expect((await rejection(tree.editItem('a', 'price', 'much'))).message).to.contain(
      'must be a number',
    );
  });

  it("keeps a row in its place in the server's sort until focus leaves the tree", async () => {
    const sort = { key: 'label', direction: 'ascending' };
    const { tree } = await mountServer(goods(), '', { columns, sort });
    await openCell(tree, 'a', 'label');
    await enter(tree, 'z', 'Tab');
    expect([wordOf(tree), editorOf(tree).ariaLabel]).to.eql(['ab', 'Price']);
    await keys(tree, 'Escape');
    expect(wordOf(tree)).to.equal('ab');
    document.activeElement.blur();
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('ba');
  });

  it('lets the next edit wait its turn, and gives a refused one its editor back', async () => {
    const { server, tree } = await mountServer(goods(), '', { columns });
    await openCell(tree, 'a', 'label');
    Object.assign(server, { isHolding: true, nextSave: 'refuse' });
    editorOf(tree).value = 'x';
    press('Tab');
    await until(() => document.activeElement.ariaLabel === 'Price');
    document.activeElement.value = '8';
    press('Enter');
    await tree.updateComplete;
    expect(server.requestsOf('save')).to.have.length(1);
    server.releaseAll();
    await tree.whenReady();
    expect([editorOf(tree).value, errorOf(tree)]).to.eql(['x', 'That is locked.']);
    expect(server.get('a').fields).to.include({ label: 'a', price: 8 });
  });
});

describe('cut and paste', () => {
  it('moves the selection into a folder, or after a row', async () => {
    const tree = await mountTree(nested(), 'reorderable');
    await click(tree, 'g');
    await keys(tree, 'Ctrl+x');
    expect([wordOf(tree), textOf(tree.querySelector('[data-part=hint]'))]).to.eql([
      'abcfg',
      '1 record ready to paste',
    ]);
    await click(tree, 'b');
    await keys(tree, 'Ctrl+v');
    await click(tree, 'f');
    await keys(tree, 'Ctrl+v');
    expect(wordOf(tree)).to.equal('abgcf');
    await click(tree, 'b');
    await keys(tree, 'Ctrl+x');
    await click(tree, 'c');
    await keys(tree, 'Ctrl+v');
    expect(wordOf(tree)).to.equal('agcdebf');
  });

  it('remembers what was cut through a search on the server', async () => {
    const { server, tree } = await mountServer(
      [folder('a', [folder('b', [])]), ...letters('c')],
      'reorderable',
    );
    await click(tree, 'c');
    await keys(tree, 'Ctrl+x');
    tree.filter = 'b';
    await tree.whenReady();
    await click(tree, 'b');
    await keys(tree, 'Ctrl+v');
    expect([server.idsUnder('b'), wordOf(tree)]).to.eql([['c'], 'abc']);
  });

  it('does nothing unless the tree is reorderable', async () => {
    const tree = await mountTree(letters('ab'));
    await click(tree, 'a');
    expect(press('x', { ctrlKey: true }).defaultPrevented).to.be.false;
  });
});

describe('actions', () => {
  it('run on the selection, while they apply, and keep the tree busy', async () => {
    const [work, calls] = [deferred(), []];
    const run = (ids) => (calls.push(ids), work.promise);
    const tree = await mountTree(letters('ab'), '', {
      actions: [{ id: 'ship', label: 'Ship', when: (ids) => ids.length > 0, run }],
    });
    const button = tree.querySelector('.cleat-tree-action[data-action=ship]');
    expect(button.disabled).to.be.true;
    await click(tree, 'b');
    button.click();
    button.click();
    await tree.updateComplete;
    expect([calls, tree.hasAttribute('data-ready')]).to.eql([[['b']], false]);
    work.reject(new UserError('No stock.'));
    await tree.whenReady();
    expect(errorOf(tree)).to.equal('No stock.');
  });

  it('name one that is broken', async () => {
    const tree = await mountTree([], '', { actions: [{ id: 'ship', label: 'Ship' }] });
    expect(errorOf(tree)).to.equal('"run" of action 1 must be a function, not undefined.');
  });
});

describe('the menu', () => {
  const ALL = 'menu creatable renamable removable reorderable';
  const itemsOf = (tree) => [...tree.querySelectorAll('.cleat-tree-menu-item')];

  async function rightClick(tree, id) {
    const event = new MouseEvent('contextmenu', {
      bubbles: true,
      cancelable: true,
      clientX: 40,
      clientY: 60,
    });
    rowOf(tree, id).dispatchEvent(event);
    await tree.whenReady();
    return event;
  }

  it('has the built-in commands and the actions, and works by keys', async () => {
    const tree = await mountTree(letters('ab'), ALL, {
      actions: [{ id: 'ship', label: 'Ship', run() {} }],
    });
    await click(tree, 'b');
    await keys(tree, 'ContextMenu');
    expect(
      itemsOf(tree)
        .map(({ dataset, ariaDisabled }) => dataset.action + (ariaDisabled ? '-' : ''))
        .join(' '),
    ).to.equal('create rename remove cut paste- undo- redo- ship');
    await keys(tree, 'ArrowUp');
    expect([partOf(tree, 'menu').matches(':popover-open'), textOf(document.activeElement)]).to.eql([
      true,
      'Ship',
    ]);
    await keys(tree, 'Escape');
    expect([partOf(tree, 'menu'), focusedId()]).to.eql([null, 'b']);
  });

  it('acts on the row alone if that is not ticked', async () => {
    const tree = await mountTree(letters('abc'), `${ALL} selection="checkbox" value="a"`);
    expect((await rightClick(tree, 'b')).defaultPrevented).to.be.true;
    tree.querySelector('[data-action=remove]').click();
    await tree.whenReady();
    expect([wordOf(tree), tree.selectedIds]).to.eql(['ac', ['a']]);
  });

  it('opens on a long press, and not if cleat-context-menu is prevented', async () => {
    const tree = await mountTree(letters('ab'), ALL);
    rowOf(tree, 'b').dispatchEvent(
      new PointerEvent('pointerdown', { bubbles: true, pointerType: 'touch' }),
    );
    await until(() => partOf(tree, 'menu'));
    await click(tree, 'a');
    tree.addEventListener('cleat-context-menu', (event) => event.preventDefault());
    await rightClick(tree, 'a');
    expect(partOf(tree, 'menu')).to.equal(null);
  });
});

it('draws icons: its own, an image, or a symbol of the page', async () => {
  const items = [
    folder('a', []),
    { id: 'b', label: 'b', icon: 'data:,' },
    { id: 'c', label: 'c', icon: '#star' },
  ];
  const tree = await mountTree(items);
  expect(partOf(tree, 'icon')).to.equal(null);
  tree.icons = true;
  await tree.whenReady();
  const drawn = (id, selector) => partOf(rowOf(tree, id), 'icon').querySelector(selector);
  expect([
    drawn('a', 'path'),
    drawn('b', 'img[src="data:,"]'),
    drawn('c', 'use[href="#star"]'),
  ]).not.to.include(null);
});

for (const [direction, way, wider] of [
  ['ltr', 1, 'ArrowRight'],
  ['rtl', -1, 'ArrowLeft'],
]) {
  it(`resizes a column by pointer and keys, and does not sort: ${direction}`, async () => {
    const columns = [
      { key: 'label', label: 'Name', width: 200, resizable: true, sortable: true },
      { key: 'id', label: 'Id' },
    ];
    const tree = await mountTree(letters('ab'), `dir="${direction}"`, { columns });
    const resized = record(tree, 'cleat-column-resize');
    const handle = tree.querySelector('.cleat-tree-resize[data-column=label]');
    for (const [type, x] of [
      ['pointerdown', 0],
      ['pointermove', 20],
      ['pointerup', 50],
      ['click', 50],
    ]) {
      handle.dispatchEvent(new PointerEvent(type, { bubbles: true, clientX: 300 + way * x }));
    }
    handle.focus();
    await keys(tree, wider);
    expect(resized).to.eql([
      { key: 'label', width: 250 },
      { key: 'label', width: 266 },
    ]);
    expect([cellOf(tree, 'a', 'label').offsetWidth, handle.ariaValueNow, tree.sort]).to.eql([
      266,
      '266',
      null,
    ]);
  });
}
