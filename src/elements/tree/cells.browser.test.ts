// A cell stores what was typed, in the row that was meant.
import { expect } from 'chai';
import { mount, press, record, textOf } from '../../../test/support/mount.js';
import { ModelServer } from '../../../test/tree/model-server.js';
import { mountServer, pause } from '../../../test/tree/mount-server.js';
import {
  click,
  errorOf,
  focusedId,
  keys,
  letters,
  mountTree,
  partOf,
  rowOf,
  statusOf,
  wordOf,
} from '../../../test/tree/mount-tree.js';
import {
  cellOf,
  choose,
  editorOf,
  hit,
  openCell,
  shownIn,
  typeIn,
} from '../../../test/tree/type-in-cells.js';

const columns = [
  { key: 'label', label: 'Name', editor: 'text' },
  { key: 'price', label: 'Price', editor: 'number' },
  { key: 'due', label: 'Due', editor: 'date' },
];
const goods = () => letters('abc').map((it, at) => ({ ...it, price: at + 1, due: '2026-03-01' }));
const one = (fields, attributes) =>
  mountTree([{ id: 'a', label: 'a', ...fields }], attributes, { columns });
const byPrice = { key: 'price', direction: 'ascending' };

function paste(text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  const event = new Event('paste', { bubbles: true, cancelable: true });
  if (document.activeElement.dispatchEvent(Object.assign(event, { clipboardData })))
    document.execCommand('insertText', false, text);
}

describe('a number', () => {
  for (const [lang, typed, value] of [
    ['de', '12,50', 12.5],
    ['de', '1.234,56', 1234.56],
    ['de', '12.5', 12.5],
    ['en', '(250.00)', -250],
    ['en', '$1,250', 1250],
    ['ar', '١٢٫٥', 12.5],
  ]) {
    it(`typed as ${typed} in ${lang} is ${value}`, async () => {
      const tree = await one({ price: 1 }, `lang="${lang}"`);
      await typeIn(tree, 'a', 'price', typed);
      expect(tree.getItem('a').price).to.equal(value);
    });
  }

  for (const typed of ['1,5', '12abc', '1200\n350\n80']) {
    it(`pasted as ${JSON.stringify(typed)} is refused with an example, and stays`, async () => {
      const tree = await one({ price: 1 });
      await openCell(tree, 'a', 'price');
      paste(typed);
      await keys(tree, 'Enter');
      expect([tree.getItem('a').price, tree.dirty]).to.eql([1, true]);
      expect(editorOf(tree).value).to.equal(typed.replaceAll('\n', '⏎'));
      expect(errorOf(tree)).to.contain('1,234.56');
    });
  }

  it('keeps every digit, and a numeric string stays one', async () => {
    const tree = await one({ price: '1234567890123456789' });
    await openCell(tree, 'a', 'price');
    await keys(tree, 'ArrowDown', 'Enter');
    expect([tree.getItem('a').price, tree.canUndo]).to.eql(['1234567890123456789', false]);
    await typeIn(tree, 'a', 'price', '7');
    expect(tree.getItem('a').price).to.equal('7');
  });
});

describe('a text', () => {
  it('keeps its line breaks through an edit and a renaming', async () => {
    const tree = await one({ label: 'x\ny' }, 'renamable');
    await openCell(tree, 'a', 'label');
    expect(press('Enter', { shiftKey: true }).defaultPrevented).to.be.false;
    editorOf(tree).value += '!';
    await keys(tree, 'Enter');
    await choose(tree, 'rename');
    editorOf(tree).value += '?';
    await keys(tree, 'Enter');
    expect(tree.getItem('a').label).to.equal('x\ny!?');
  });

  it('leaves Tab and Enter to an IME', async () => {
    const tree = await one();
    await typeIn(tree, 'a', 'label', 'にほ', null);
    for (const key of ['Tab', 'Enter'])
      expect(press(key, { isComposing: true }).defaultPrevented).to.be.false;
    await pause();
    expect([tree.getItem('a').label, document.activeElement.value]).to.eql(['a', 'にほ']);
  });

  it('keeps Alt+↓ from the page around it', async () => {
    const tree = await one();
    const heard = record(tree.parentNode, 'keydown');
    await openCell(tree, 'a', 'label');
    await keys(tree, 'Alt+ArrowDown');
    expect(heard).to.eql([]);
  });

  it('opens with the letter that is typed on its cell', async () => {
    const tree = await one();
    cellOf(tree, 'a', 'label').focus();
    await keys(tree, 'Q', 'Enter');
    expect(tree.getItem('a').label).to.equal('Q');
  });
});

describe('a date', () => {
  const moment = new Date(2026, 2, 10, 23, 30);
  const later = new Date(2030, 0, 2, 23, 30);
  for (const [kind, make] of Object.entries({
    Date: (date) => date,
    timestamp: (date) => date.getTime(),
    'text with a time': (date) => date.toISOString(),
  })) {
    it(`that is a ${kind} opens on the day shown, keeps its kind and its time, and sorts`, async () => {
      const items = [moment, new Date(2027, 0, 1)].map((due, at) => ({
        ...goods()[at],
        due: make(due),
      }));
      const tree = await mountTree(items, '', {
        columns,
        sort: { key: 'due', direction: 'ascending' },
      });
      const shown = shownIn(tree, 'a', 'due');
      await openCell(tree, 'a', 'due');
      expect([shown, editorOf(tree).value]).to.eql(['2026-03-10', '2026-03-10']);
      editorOf(tree).value = '2030-01-02';
      await keys(tree, 'Enter');
      document.activeElement.blur();
      await tree.whenReady();
      expect([tree.getItem('a').due, wordOf(tree)]).to.eql([make(later), 'ba']);
    });
  }

  it('with a year of five digits is refused, also when the person clicks elsewhere', async () => {
    const tree = await mountTree(goods(), '', { columns });
    await typeIn(tree, 'a', 'due', '20266-03-01', null);
    await click(tree, 'b');
    expect([tree.getItem('a').due, cellOf(tree, 'a', 'due').dataset.state]).to.eql([
      '2026-03-01',
      'failed',
    ]);
    expect(errorOf(tree)).to.contain('date');
  });
});

for (const [where, mountWith] of Object.entries({
  'with local items': mountTree,
  'on a server': async (...args) => (await mountServer(...args)).tree,
})) {
  describe(`rows ${where}`, () => {
    it('hold still under a sort until focus leaves, so Tab goes to the next one', async () => {
      const tree = await mountWith(goods(), '', { columns, sort: byPrice });
      await typeIn(tree, 'a', 'price', '20', 'Tab');
      await tree.whenReady();
      await keys(tree, 'Tab');
      expect([wordOf(tree), focusedId()]).to.eql(['abc', 'b']);
      await keys(tree, 'Escape');
      document.activeElement.blur();
      await tree.whenReady();
      expect(wordOf(tree)).to.equal('bca');
    });

    it('take their places when the person sorts again', async () => {
      const tree = await mountWith(goods(), '', { columns, sort: byPrice });
      await typeIn(tree, 'a', 'price', '2.5');
      await tree.whenReady();
      tree.sort = { key: 'price', direction: 'descending' };
      await tree.whenReady();
      expect(wordOf(tree)).to.equal('cab');
    });

    it('stay in a search that they no longer match, as does a new one', async () => {
      const tree = await mountWith(goods(), 'creatable', { columns, filter: 'a' });
      await typeIn(tree, 'a', 'label', 'x');
      await tree.whenReady();
      await keys(tree, 'Insert');
      editorOf(tree).value = 'y';
      await keys(tree, 'Enter');
      const labels = () => [...tree.querySelectorAll('.cleat-tree-label')].map(textOf);
      expect(labels()).to.eql(['x', 'y']);
      document.activeElement.blur();
      await tree.whenReady();
      expect(labels()).to.eql([]);
    });

    it('do not move when an error comes or goes', async () => {
      const tree = await mountWith(goods(), '', { columns });
      const top = () => rowOf(tree, 'c').getBoundingClientRect().top;
      const before = top();
      await typeIn(tree, 'a', 'price', 'much');
      expect([!!errorOf(tree), top()]).to.eql([true, before]);
    });

    it('select the one that was just created', async () => {
      const tree = await mountWith(goods(), 'creatable', { columns });
      await click(tree, 'a');
      await keys(tree, 'Insert');
      editorOf(tree).value = 'n';
      await keys(tree, 'Enter');
      expect(tree.selectedIds.map((id) => tree.getItem(id).label)).to.eql(['n']);
    });

    it('lose their cut mark when they are removed and brought back', async () => {
      const tree = await mountWith(goods(), 'removable reorderable');
      await click(tree, 'a');
      await keys(tree, 'Ctrl+x', 'Delete', 'Ctrl+z');
      expect([wordOf(tree), tree.textContent.includes('paste')]).to.eql(['abc', false]);
    });
  });
}

describe('an editor whose source changes', () => {
  it('saves to the source that it was opened on, and then goes', async () => {
    const { server, tree } = await mountServer(goods(), '', { columns });
    const other = new ModelServer(goods());
    await typeIn(tree, 'a', 'price', '50', null);
    tree.source = other.source;
    await tree.whenReady();
    await keys(tree, 'Enter');
    expect([server.get('a').fields.price, other.stored]).to.eql([50, []]);
    expect([shownIn(tree, 'a', 'price'), editorOf(tree), errorOf(tree), tree.dirty]).to.eql([
      '1',
      null,
      undefined,
      false,
    ]);
  });
});

describe('undo', () => {
  const byIndex = (ids, changes) => {
    const rest = ids.filter((id) => !changes.some((it) => it.id === id));
    for (const { id, to } of changes) if (to) rest.splice(to.index, 0, id);
    return rest;
  };
  const byBefore = (ids, changes) =>
    changes.reduce((list, { id, to }) => {
      const rest = list.filter((it) => it !== id);
      return to
        ? rest.toSpliced(to.before === null ? rest.length : rest.indexOf(to.before), 0, id)
        : rest;
    }, ids);

  for (const [what, act] of Object.entries({
    removal: (tree) => tree.removeItems([...'cba']),
    move: (tree) => tree.moveItems([...'cba'], { parent: 'f' }),
  })) {
    it(`of a ${what} under a descending sort gives the stored order in both ways`, async () => {
      const items = [...letters('abcd'), { id: 'f', label: 'f', children: [] }];
      const sort = { key: 'label', direction: 'descending' };
      const tree = await mountTree(items, '', { columns, sort });
      await act(tree);
      let changes;
      tree.addEventListener('cleat-items-change', (event) => ({ changes } = event.detail));
      await tree.undo();
      expect([byIndex, byBefore].map((apply) => apply([...'df'], changes).join(''))).to.eql([
        'abcdf',
        'abcdf',
      ]);
    });
  }

  it('on a server does not select rows that a search hides', async () => {
    const items = [...letters('ab'), { id: 'x', label: 'x' }];
    const { server, tree } = await mountServer(items, 'removable');
    tree.selectedIds = ['a', 'b'];
    await tree.removeSelected();
    tree.filter = 'x';
    await tree.whenReady();
    await choose(tree, 'undo');
    await click(tree, 'x', { ctrlKey: true });
    await choose(tree, 'remove');
    expect(server.idsUnder()).to.eql(['a', 'b']);
  });
});

it('says that selected rows are out of sight after a server has sorted them away', async () => {
  const items = Array.from({ length: 500 }, (_, id) => ({ id, label: `Row ${id}`, price: id }));
  const { tree } = await mountServer(items, 'removable', { columns });
  await click(tree, 0);
  tree.sort = { key: 'price', direction: 'descending' };
  await tree.whenReady();
  expect(statusOf(tree)).to.contain('out of sight');
});

it('has room for a name deep in a narrow tree, and shows the whole of an error', async () => {
  const deep = [...'dcba'].reduce(
    (children, id) => [{ id, label: id, price: 1, expanded: true, ...(children && { children }) }],
    undefined,
  );
  const box = await mount('<div style="width: 344px"><cleat-tree label="Test" renamable>');
  const tree = Object.assign(box.firstChild, { columns, items: deep });
  await tree.whenReady();
  await click(tree, 'd');
  await choose(tree, 'rename');
  expect(editorOf(tree).offsetWidth).to.be.above(80);
  await hit('Escape');
  await typeIn(tree, 'd', 'price', 'much');
  const error = partOf(tree, 'cell-error');
  expect(error.scrollWidth).to.be.at.most(error.clientWidth);
});
