import { expect } from 'chai';
import { mount, textOf } from '../../../test/support/mount.js';
import '../../index.js';

const mountTree = async (lang) => {
  const tree = await mount(`<cleat-tree lang="${lang}" label="Records" removable></cleat-tree>`);
  tree.items = Array.from({ length: 30 }, (_, id) => ({ id, label: `Record ${id}` }));
  await tree.whenReady();
  return tree;
};

async function statusAfterRemoving(tree, count) {
  await tree.removeItems(Array.from({ length: count }, (_, id) => id));
  await tree.whenReady();
  return textOf(tree.querySelector('.cleat-tree-status'));
}

describe('a locale', () => {
  it('translates the elements on the page as soon as it is imported, regions included', async () => {
    const tree = await mountTree('ru-KZ');
    expect(textOf(tree.querySelector('.cleat-tree-remove'))).to.equal('Remove');
    await import('./ru.js');
    await tree.whenReady();
    expect(textOf(tree.querySelector('.cleat-tree-remove'))).to.equal('Удалить');
    expect(await statusAfterRemoving(tree, 21)).to.equal('Удалена 21 запись');
  });

  it('that is missing leaves English, with English plurals', async () => {
    expect(await statusAfterRemoving(await mountTree('uk'), 21)).to.equal('21 records deleted');
  });
});
