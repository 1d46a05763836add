import { expect } from 'chai';
import { mount, nextFrame } from '../../../test/support/mount.js';
import {
  click,
  focusedId,
  idsInView,
  idsOf,
  isInView,
  keys,
  mountTree,
  numbered,
  partOf,
  rowOf,
  rowsOf,
} from '../../../test/tree/mount-tree.js';

async function settle(tree) {
  await nextFrame();
  await tree.whenReady();
}

async function scroll(tree, top) {
  partOf(tree, 'viewport').scrollTop = top;
  await settle(tree);
}

describe('the window of rows', () => {
  it('holds all of 200 rows, and few of 201 unless render-all is set', async () => {
    const tree = await mountTree(numbered(200));
    expect(rowsOf(tree)).to.have.length(200);
    tree.items = numbered(201);
    await tree.whenReady();
    expect(rowsOf(tree).length).to.be.below(40);
    tree.renderAll = true;
    await tree.whenReady();
    expect(rowsOf(tree)).to.have.length(201);
  });

  it('never gives an element another id, and keeps the DOM in visual order', async () => {
    const tree = await mountTree(numbered(5000));
    const firstIds = new Map();
    for (const top of [0, 100, 700, 90_000, 89_900, 0]) {
      await scroll(tree, top);
      for (const row of rowsOf(tree)) if (!firstIds.has(row)) firstIds.set(row, row.dataset.id);
      const tops = rowsOf(tree).map((row) => row.getBoundingClientRect().top);
      expect(tops).to.eql(tops.toSorted((a, b) => a - b));
      expect(idsInView(tree)[0]).to.equal(String(Math.ceil(top / 32)));
    }
    expect([...firstIds].filter(([row, id]) => row.dataset.id !== id)).to.be.empty;
  });

  it('keeps focus and an open editor that are scrolled away', async () => {
    const tree = await mountTree(numbered(5000), 'renamable');
    await click(tree, 3);
    await scroll(tree, 50_000);
    expect([focusedId(), isInView(tree, 3)]).to.eql(['3', false]);
    await keys(tree, 'F2');
    document.activeElement.value = 'typed';
    await scroll(tree, 90_000);
    expect([focusedId(), document.activeElement.value]).to.eql(['3', 'typed']);
  });

  it('keeps the same rows in view when data arrives above them', async () => {
    const tree = await mountTree(numbered(5000));
    await scroll(tree, 3200);
    const before = idsInView(tree);
    tree.items = [{ id: 'new', label: 'New' }, ...numbered(5000)];
    await settle(tree);
    expect(idsInView(tree)).to.eql(before);
  });

  it('is not left blank by a removal at the end', async () => {
    const tree = await mountTree(numbered(5000));
    await tree.reveal(4999);
    await tree.removeItems(
      numbered(5000)
        .slice(300)
        .map(({ id }) => id),
    );
    await settle(tree);
    expect(idsInView(tree)).to.have.length(13);
    expect(idsInView(tree).at(-1)).to.equal('299');
  });

  it('reveals a row clear of the header', async () => {
    const tree = await mountTree(numbered(5000), '', {
      columns: [{ key: 'label', label: 'Name' }],
    });
    for (const id of [4000, 17, 4999, 0]) {
      expect(await tree.reveal(id)).to.equal(rowOf(tree, id));
      expect(isInView(tree, id), `row ${id}`).to.be.true;
    }
  });

  it('follows the height of its rows and of its host', async () => {
    const tree = await mountTree(numbered(5000));
    tree.style.cssText = '--cleat-tree-row-height: 1.25rem; height: 560px';
    await settle(tree);
    const { clientHeight } = partOf(tree, 'viewport');
    expect(clientHeight).to.be.above(500);
    expect(idsInView(tree)).to.have.length(Math.floor((clientHeight + 1) / 20));
  });

  for (const [what, disturb] of Object.entries({
    async hidden(tree) {
      tree.hidden = true;
      await nextFrame();
      tree.hidden = false;
    },
    moved: (tree) => tree.parentNode.append(tree),
    async 'detached for a while'(tree) {
      const { parentNode } = tree;
      tree.remove();
      await nextFrame();
      parentNode.append(tree);
    },
    'emptied by a framework': (tree) => tree.replaceChildren(),
  })) {
    it(`shows the same rows after being ${what}`, async () => {
      const tree = await mountTree(numbered(5000));
      await scroll(tree, 64_000);
      const before = idsInView(tree);
      await disturb(tree);
      await settle(tree);
      expect(idsInView(tree)).to.eql(before);
    });
  }

  it('keeps to a revealed row when its dialog opens and gives it focus', async () => {
    const dialog = await mount('<dialog><cleat-tree></cleat-tree></dialog>');
    const tree = Object.assign(dialog.firstChild, { items: numbered(5000) });
    await tree.reveal(3000);
    dialog.showModal();
    await tree.whenReady();
    expect(isInView(tree, 3000)).to.be.true;
  });

  it('goes to a row that was revealed while it was in a closed dialog', async () => {
    const dialog = await mount('<dialog><cleat-tree></cleat-tree><input autofocus></dialog>');
    const tree = Object.assign(dialog.firstChild, { items: numbered(5000) });
    await tree.reveal(3000);
    dialog.show();
    await settle(tree);
    expect(isInView(tree, 3000)).to.be.true;
  });
});

describe('a million rows', () => {
  const items = numbered(1_000_000);

  it('are reached by keys, the scrollbar and reveal', async () => {
    const tree = await mountTree(items);
    tree.focus();
    await keys(tree, 'End');
    expect([focusedId(), isInView(tree, 999_999)]).to.eql(['999999', true]);
    await scroll(tree, 0);
    expect(isInView(tree, 0)).to.be.true;
    await scroll(tree, partOf(tree, 'viewport').scrollHeight);
    expect(isInView(tree, 999_999)).to.be.true;
    await tree.reveal(654_321);
    await settle(tree);
    expect(isInView(tree, 654_321)).to.be.true;
    expect(idsOf(tree).length).to.be.below(40);
  });

  it('pass one by one under a wheel', async () => {
    const tree = await mountTree(items);
    await tree.reveal(500_000);
    await settle(tree);
    const first = Number(idsInView(tree)[0]);
    for (let step = 1; step <= 3; step++) {
      await scroll(tree, partOf(tree, 'viewport').scrollTop + 96);
      expect(Number(idsInView(tree)[0])).to.equal(first + 3 * step);
    }
  });

  it('can all be selected, removed and brought back', async () => {
    const tree = await mountTree(items);
    tree.selectAll();
    await tree.removeSelected();
    expect(tree.itemCount).to.equal(0);
    await tree.undo();
    expect(tree.selectedIds).to.have.length(1_000_000);
  });
});
