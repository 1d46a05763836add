import { expect } from 'chai';
import { textOf } from '../../../test/support/mount.js';
import { mountTree, rowOf, wordOf } from '../../../test/tree/mount-tree.js';

const cellOf = (tree, id, key) => rowOf(tree, id).querySelector(`[data-column="${key}"]`);

function mountValues(column, values, attributes = '') {
  const items = values.map((value, i) => ({ id: 'abcdef'[i], label: 'abcdef'[i], value }));
  const columns = [
    { key: 'label', label: 'Name' },
    { key: 'value', label: 'Value', ...column },
  ];
  return mountTree(items, attributes, { columns });
}

describe('what a cell shows', () => {
  it("is the value in its editor's type, or with no editor the value as it is", async () => {
    for (const [editor, value, text] of [
      ['number', 1234.5, '1234,5'],
      ['number', '1234567890123456789.10', '1234567890123456789,10'],
      ['number', 'n/a', 'n/a'],
      ['date', new Date(2026, 2, 9, 23), '2026-03-09'],
      ['date', +new Date(2026, 2, 9, 1), '2026-03-09'],
      ['checkbox', true, '✓'],
      ['checkbox', 'f', ''],
      [undefined, 1234.5, '1234.5'],
      [undefined, true, 'true'],
    ]) {
      const tree = await mountValues({ editor }, [value], 'lang="de"');
      expect(textOf(cellOf(tree, 'a', 'value'))).to.equal(text);
    }
  });

  it('has the minus on the left of its number, right to left', async () => {
    for (const column of [{}, { editor: 'number' }, { template: '{value:number}' }]) {
      const tree = await mountValues(column, [-3], 'dir="rtl"');
      const texts = document.createTreeWalker(cellOf(tree, 'a', 'value'), NodeFilter.SHOW_TEXT);
      while (texts.nextNode() && texts.currentNode.data !== '-3');
      const [minus, three] = [0, 1].map((at) => {
        const range = new Range();
        range.setStart(texts.currentNode, at);
        range.setEnd(texts.currentNode, at + 1);
        return range.getBoundingClientRect().left;
      });
      expect(minus).to.be.below(three);
    }
  });
});

it("sorts a column by its editor's type", async () => {
  for (const [editor, values] of [
    ['date', ['2030-01-01', null, new Date(2026, 0, 1), +new Date(2027, 0, 1)]],
    ['number', ['1.5', '', '-20', 1.25]],
  ]) {
    const tree = await mountValues({ editor }, values);
    tree.sort = { key: 'value', direction: 'ascending' };
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('cdab');
  }
});
