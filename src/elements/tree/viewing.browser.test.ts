import { expect } from 'chai';
import { html } from 'lit';
import { nextFrame, press, record, textOf, textsOf } from '../../../test/support/mount.js';
import {
  click,
  focusedId,
  keys,
  letters,
  mountTree,
  nested,
  numbered,
  partOf,
  rowOf,
  rowsOf,
  wordOf,
} from '../../../test/tree/mount-tree.js';

describe('expanding', () => {
  it('fires one cleat-toggle for each call, and none for an assignment', async () => {
    const tree = await mountTree(nested());
    const toggles = record(tree, 'cleat-toggle');
    tree.expandAll();
    tree.collapseAll();
    await tree.expand('a');
    tree.expandedIds = ['c'];
    expect(toggles).to.eql([
      { ids: ['c'], expanded: true },
      { ids: ['a', 'c'], expanded: false },
      { ids: ['a'], expanded: true },
    ]);
    await tree.whenReady();
    expect([wordOf(tree), tree.expandedIds]).to.eql(['ag', ['c']]);
  });

  it('describes each row to assistive technology', async () => {
    const tree = await mountTree(nested());
    const facts = ({ ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded }) =>
      `${ariaLevel} ${ariaPosInSet}/${ariaSetSize} ${ariaExpanded}`;
    const expected = ['1 1/2 true', '2 1/3 null', '2 2/3 false', '2 3/3 null', '1 2/2 null'];
    expect(rowsOf(tree).map(facts)).to.eql(expected);
    expect(tree.querySelectorAll('[tabindex="0"]')).to.have.length(1);
  });
});

describe('the keys of a tree view', () => {
  async function trail(tree, ...chords) {
    let visited = '';
    for (const chord of chords) {
      await keys(tree, chord);
      visited += focusedId();
    }
    return visited;
  }

  it('walk in and out', async () => {
    const tree = await mountTree(nested());
    tree.focus();
    const [right, left] = ['ArrowRight', 'ArrowLeft'];
    const chords = [right, 'ArrowDown', right, right, left, left, left, 'End', 'ArrowUp', 'Home'];
    expect(await trail(tree, ...chords)).to.equal('bccdccagfa');
  });

  it('are mirrored in right-to-left text', async () => {
    const tree = await mountTree(nested(), 'dir="rtl"');
    tree.focus();
    expect(await trail(tree, 'ArrowLeft', 'ArrowRight', 'ArrowRight')).to.equal('baa');
    expect(wordOf(tree)).to.equal('ag');
  });

  it('open all siblings with *', async () => {
    const tree = await mountTree(nested());
    await click(tree, 'b');
    await keys(tree, 'Shift+*');
    expect(wordOf(tree)).to.equal('abcdefg');
  });

  it('jump to what is typed', async () => {
    const labels = ['Apple', 'Émile', 'Emma', 'Em dash'];
    const tree = await mountTree(labels.map((label, id) => ({ id, label })));
    tree.focus();
    expect(await trail(tree, 'e', 'm', 'm')).to.equal('112');
    expect(await trail(tree, 'Home', 'e', 'm', ' ')).to.equal('0113');
  });

  it('page through the rows', async () => {
    const tree = await mountTree(numbered(1000));
    tree.focus();
    await keys(tree, 'PageDown', 'PageDown', 'PageUp');
    expect(focusedId()).to.equal('12');
  });
});

describe('activating', () => {
  it('fires for Enter and for a double click', async () => {
    const tree = await mountTree(numbered(2));
    const activations = record(tree, 'cleat-activate');
    tree.focus();
    press('Enter');
    rowOf(tree, 1).dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    expect(activations).to.eql([{ id: 0 }, { id: 1 }]);
  });

  it("asks for a menu, and suppresses the browser's only if told to", async () => {
    const tree = await mountTree(letters('ab'));
    const menus = record(tree, 'cleat-context-menu');
    const init = { bubbles: true, cancelable: true, clientX: 3, clientY: 4 };
    const rightClick = () => rowOf(tree, 'b').dispatchEvent(new MouseEvent('contextmenu', init));
    expect(rightClick()).to.be.true;
    tree.addEventListener('cleat-context-menu', (event) => event.preventDefault());
    expect(rightClick()).to.be.false;
    tree.focus();
    expect(press('ContextMenu').defaultPrevented).to.be.true;
    expect(menus[0]).to.eql({ id: 'b', x: 3, y: 4 });
    expect(menus).to.have.length(3);
  });
});

describe('filtering', () => {
  it('shows matches with their ancestors, and restores the expansion', async () => {
    const tree = await mountTree(nested());
    tree.filter = ({ id }) => id === 'e';
    await tree.whenReady();
    expect([wordOf(tree), tree.rowCount]).to.eql(['ace', 3]);
    tree.filter = '';
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('abcfg');
  });

  it('marks what matched, whatever its case and accents', async () => {
    const items = ['Résumé', 'Straße', 'Other'].map((label) => ({ label }));
    const tree = await mountTree(items, 'filter="resu" filterable');
    expect(textsOf(tree, 'mark')).to.eql(['Résu']);
    expect(partOf(tree, 'filter').value).to.equal('resu');
    tree.filter = 'zzz';
    await tree.whenReady();
    expect(textOf(partOf(tree, 'empty'))).to.equal('Nothing matches');
  });
});

describe('renderLabel', () => {
  it('takes text, a node or a template', async () => {
    const content = { a: '<i>', b: document.createElement('hr'), c: html`<b>bold</b>` };
    const tree = await mountTree(letters('abc'), '', { renderLabel: ({ id }) => content[id] });
    const labels = [...tree.querySelectorAll('.cleat-tree-label')];
    expect(labels.map((it) => it.firstElementChild?.localName ?? textOf(it))).to.eql([
      '<i>',
      'hr',
      'b',
    ]);
  });

  it('may hold a dialog, which keeps its clicks', async () => {
    const renderLabel = () => html`<dialog open><p>Details</p></dialog>`;
    const tree = await mountTree(letters('a'), '', { renderLabel });
    tree.querySelector('p').click();
    expect(tree.selectedIds).to.eql([]);
  });

  it('is drawn again for a new array of items that were changed in place', async () => {
    const item = { id: 1, label: 'Inbox', unread: 1 };
    const tree = await mountTree([item]);
    tree.renderLabel = ({ unread }) => new Text(unread);
    await tree.whenReady();
    item.unread++;
    tree.items = [item];
    await tree.whenReady();
    expect(tree.querySelector('.cleat-tree-label').textContent).to.equal('2');
  });

  it('may hold a field, which keeps its keys and its text', async () => {
    const renderLabel = () => document.createElement('input');
    const tree = await mountTree(letters('ab'), 'removable', { renderLabel });
    const field = Object.assign(tree.querySelector('input'), { value: 'typed' });
    tree.selectAll();
    field.focus();
    await keys(tree, 'Delete', 'ArrowDown', 'b');
    expect([wordOf(tree), document.activeElement.value]).to.eql(['ab', 'typed']);
  });
});

describe('a tree grid', () => {
  const columns = [
    { key: 'label', label: 'Name', sortable: true },
    { key: 'size', label: 'Size', template: '{size:plural("byte")}', sortable: true },
    { key: 'note', label: 'Note', render: ({ id }) => `on ${id}` },
  ];
  const files = () => [
    { id: 'a', label: 'file 10', size: 1 },
    { id: 'b', label: 'File 9', size: 3000 },
    { id: 'c', label: 'étude', size: 20 },
  ];
  const heading = (tree, key) => tree.querySelector(`.cleat-tree-header[data-column="${key}"]`);

  it('fills its cells', async () => {
    const tree = await mountTree(files(), '', { columns });
    expect(partOf(tree, 'viewport').role).to.equal('treegrid');
    expect(textsOf(rowOf(tree, 'b'), '.cleat-tree-cell')).to.eql(['File 9', '3,000 bytes', 'on b']);
  });

  it('sorts by a heading, in the order of the locale with numbers in order', async () => {
    const tree = await mountTree(files(), '', { columns });
    const sorts = record(tree, 'cleat-sort');
    const seen = [];
    for (const key of ['label', 'label', 'size', 'note']) {
      heading(tree, key).click();
      await tree.whenReady();
      seen.push(`${wordOf(tree)} ${heading(tree, key).ariaSort}`);
    }
    expect(seen).to.eql(['cba ascending', 'abc descending', 'acb ascending', 'acb null']);
    expect(sorts.at(-1)).to.eql({ key: 'size', direction: 'ascending' });
    tree.addEventListener('cleat-before-sort', (event) => event.preventDefault());
    heading(tree, 'label').click();
    expect(tree.sort.key).to.equal('size');
  });

  it('stays ready when an equal sort is assigned', async () => {
    const sort = { key: 'label', direction: 'descending' };
    const tree = await mountTree(letters('ab'), '', { sort });
    tree.sort = { ...sort };
    expect(tree.hasAttribute('data-ready')).to.be.true;
  });

  it('is busy during a long sort, and lets the page draw', async () => {
    // The sort cannot end before the test has seen a frame, however fast the machine is.
    let isSlow = true;
    const compare = (a, b) => {
      const until = performance.now() + 0.2;
      while (isSlow && performance.now() < until);
      return a.id - b.id;
    };
    const properties = { columns: [{ key: 'label', label: 'Name', compare }] };
    const tree = await mountTree(numbered(100_000), '', properties);
    tree.sort = { key: 'label', direction: 'descending' };
    await nextFrame();
    expect(partOf(tree, 'viewport').ariaBusy).to.equal('true');
    isSlow = false;
    await tree.whenReady();
    expect(rowsOf(tree)[0].dataset.id).to.equal('99999');
  });

  it('moves focus from cell to cell', async () => {
    const tree = await mountTree(files(), '', { columns });
    const place = () => `${focusedId()} ${document.activeElement.dataset.column}`;
    tree.focus();
    await keys(tree, 'ArrowRight', 'ArrowRight', 'ArrowDown');
    expect(place()).to.equal('b size');
    await keys(tree, 'End');
    expect(place()).to.equal('b note');
    await keys(tree, 'Home', 'ArrowLeft');
    expect(place()).to.equal('b undefined');
  });
});
