import { expect } from 'chai';
import { nextFrame, textOf } from '../../../test/support/mount.js';
import {
  errorOf,
  idsOf,
  keys,
  letters,
  mountTree,
  partOf,
  rowOf,
  rowsOf,
  wordOf,
} from '../../../test/tree/mount-tree.js';

const boxOf = (element) => element.getBoundingClientRect();

/** The characters of an element's text, as they stand on screen from left to right. */
function leftToRight(element) {
  const text = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
  const range = new Range();
  const leftOf = (i) => (range.setStart(text, i), range.setEnd(text, i + 1), boxOf(range).left);
  const places = [...text.data].map((character, i) => [leftOf(i), character]);
  return places
    .sort(([a], [b]) => a - b)
    .map(([, character]) => character)
    .join('');
}

describe('fields as a database writes them', () => {
  it('are false for "0", and a count or true for children is lazy', async () => {
    const tree = await mountTree([
      { id: 'a', label: 'a', selected: '0', disabled: '0', lazy: 'false', children: 0 },
      { id: 'b', label: 'b', selected: '1', children: true, expanded: 'f' },
      { id: 'c', label: 'c', disabled: 't', children: 3 },
    ]);
    const facts = (row) => `${row.ariaSelected} ${row.ariaDisabled} ${row.ariaExpanded}`;
    expect(rowsOf(tree).map(facts)).to.eql([
      'false null null',
      'true null false',
      'false true false',
    ]);
    tree.updateItem('b', { selected: '0', disabled: '0' });
    await tree.whenReady();
    expect(facts(rowOf(tree, 'b'))).to.equal('false null false');
  });

  it('sort by value in a numeric column, and as versions in others', async () => {
    const values = ['1.5', '', '-3', 'n/a', '1.25', '-20', 2];
    const items = values.map((value) => ({ id: `${value}`, label: 'x', value }));
    const sort = { key: 'value', direction: 'ascending' };
    const columns = [{ key: 'value', label: 'Value', numeric: true }];
    const tree = await mountTree(items, '', { columns, sort });
    expect(idsOf(tree)).to.eql(['-20', '-3', '1.25', '1.5', '2', 'n/a', '']);
    tree.columns = [{ key: 'value', label: 'Version' }];
    await tree.whenReady();
    expect(idsOf(tree).filter((id) => id.startsWith('1.'))).to.eql(['1.5', '1.25']);
  });
});

describe('a very long text', () => {
  it('in the search box gets a short answer', async () => {
    const tree = await mountTree(letters('ab'), 'filterable');
    const box = Object.assign(partOf(tree, 'filter'), { value: 'é'.repeat(20_000) });
    box.dispatchEvent(new Event('input'));
    await tree.whenReady();
    expect(textOf(partOf(tree, 'empty'))).to.equal('Search for at most 500 characters.');
    expect(errorOf(tree)).to.be.undefined;
  });

  it('in a label gets few marks, and stays whole', async () => {
    const label = 'ab'.repeat(50_000);
    const tree = await mountTree([{ id: 1, label }], 'filter="a"');
    expect(tree.querySelectorAll('mark')).to.have.length(50);
    expect(partOf(tree, 'label').textContent === label).to.be.true;
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`can be read on hover and on focus where it is cut off, with dir="${dir}"`, async () => {
      const label = 'A long label '.repeat(9).trim();
      const tree = await mountTree(
        [...letters('a'), { id: 'b', label }],
        `dir="${dir}" style="width: 200px"`,
      );
      const titleOnHover = (id) => {
        const element = partOf(rowOf(tree, id), 'label');
        element.dispatchEvent(new PointerEvent('pointerover', { bubbles: true }));
        return element.title;
      };
      expect(['a', 'b'].map(titleOnHover)).to.eql(['', label]);
      tree.focus({ focusVisible: true });
      await keys(tree, 'ArrowDown');
      expect(textOf(partOf(tree, 'tooltip'))).to.equal(label);
      expect(boxOf(partOf(tree, 'tooltip')).top).to.be.closeTo(boxOf(rowOf(tree, 'b')).bottom, 1);
      await keys(tree, 'ArrowUp');
      expect(partOf(tree, 'tooltip')).to.be.null;
    });
  }
});

describe('a narrow tree grid', () => {
  const columns = ['label', 'size', 'owner', 'note'].map((key) => ({ key, label: key }));
  const items = [{ id: 'a', label: '01-intro.md', size: '11.8 kB', owner: 'x', note: 'y' }];
  const cellsOf = (tree) => [...tree.querySelectorAll('.cleat-tree-cell')];

  for (const dir of ['ltr', 'rtl']) {
    it(`lines its headings up, and shows the focused cell, with dir="${dir}"`, async () => {
      const tree = await mountTree(items, `dir="${dir}" style="width: 360px"`, { columns });
      const edges = (element) => [boxOf(element).left, boxOf(element).right];
      const headings = [...tree.querySelectorAll('.cleat-tree-header')];
      expect(headings.map(edges)).to.eql(cellsOf(tree).map(edges));

      tree.focus();
      for (const key of [dir === 'rtl' ? 'ArrowLeft' : 'ArrowRight', 'End', 'Home']) {
        await keys(tree, key);
        const [cell, box] = [boxOf(document.activeElement), boxOf(partOf(tree, 'viewport'))];
        expect(cell.left, key).to.be.at.least(box.left - 1);
        expect(cell.right, key).to.be.at.most(box.right + 1);
      }
    });
  }

  it('keeps left-to-right texts in order in a right-to-left page', async () => {
    const tree = await mountTree(items, 'dir="rtl"', { columns });
    expect(leftToRight(partOf(tree, 'label'))).to.equal('01-intro.md');
    expect(leftToRight(cellsOf(tree)[1])).to.equal('11.8 kB');
  });
});

describe('a drag in a tree that is scaled', () => {
  for (const style of ['transform: scale(.75)', 'zoom: 1.25']) {
    it(`drops under the pointer with ${style}`, async () => {
      const tree = await mountTree(letters('abcdefghij'), `reorderable style="${style}"`);
      await nextFrame();
      for (const [type, id] of Object.entries({ pointerdown: 'a', pointerup: 'i' })) {
        const { left, top, height } = boxOf(rowOf(tree, id));
        const at = { clientX: left + 60, clientY: top + height * 0.8 };
        rowOf(tree, id).dispatchEvent(new PointerEvent(type, { bubbles: true, ...at }));
      }
      await tree.whenReady();
      expect(wordOf(tree)).to.equal('bcdefghiaj');
    });
  }
});
