// What all elements share, seen through the tree.
import { expect } from 'chai';
import { deferred, mount, record, textOf } from '../../../test/support/mount.js';
import { registerMessages, UserError } from '../../index.js';
import { readLog } from '../../services/log/index.js';

const ITEMS = JSON.stringify([...'ABC'].map((id) => ({ id, label: id })));
const mountTree = (attributes = '') =>
  mount(`<cleat-tree removable items='${ITEMS}' ${attributes}></cleat-tree>`);
const part = (tree, name) => tree.querySelector(`.cleat-tree-${name}`);

describe('cls', () => {
  it('adds classes beside the hooks, and takes them away again', async () => {
    const tree = await mountTree('cls="remove: btn md:px-4; row: line"');
    expect([...part(tree, 'remove').classList]).to.eql(['cleat-tree-remove', 'btn', 'md:px-4']);
    expect(tree.querySelectorAll('.cleat-tree-row.line')).to.have.length(3);
    tree.cls = undefined;
    await tree.whenReady();
    expect(tree.querySelector('.btn, .line')).to.be.null;
  });

  it('warns of an unknown part, and lists the known ones', async () => {
    const tree = await mountTree('cls="delete: btn; drag-handle: grip" reorderable');
    const { summary } = readLog({ modules: ['cleat-tree'], level: 'warn' }).at(-1);
    expect(summary).to.contain('"delete"').and.to.contain('drag-handle');
    expect(part(tree, 'drag-handle').matches('.grip')).to.be.true;
  });
});

describe('an attribute that reflects a property', () => {
  async function mountDisabled() {
    const tree = await mountTree();
    tree.disabled = true;
    await tree.whenReady();
    return tree;
  }

  it('is left off if a script removes it alone', async () => {
    const tree = await mountDisabled();
    tree.removeAttribute('disabled');
    await tree.whenReady();
    expect(tree.disabled).to.be.false;
  });

  it('is left off if the property is assigned after a morph', async () => {
    const tree = await mountDisabled();
    for (const name of ['data-ready', 'disabled']) tree.removeAttribute(name);
    tree.disabled = false;
    await tree.whenReady();
    expect([tree.hasAttribute('disabled'), tree.hasAttribute('data-ready')]).to.eql([false, true]);
  });
});

describe('a guarded action', () => {
  async function removeAfter(...waits) {
    const tree = await mountTree();
    const errors = record(tree, 'cleat-error');
    tree.addEventListener('cleat-before-remove', (event) => {
      for (const wait of waits) event.waitUntil(wait());
    });
    const result = await tree.removeItems(['A']);
    await tree.whenReady();
    const error = part(tree, 'error');
    return [
      result,
      tree.itemCount,
      error && `${error.dataset.kind}: ${textOf(error)}`,
      errors.length,
    ];
  }
  const pass = async () => 'fine';
  const reject = (error) => () => Promise.reject(error);

  it('happens once every promise has passed', async () => {
    expect(await removeAfter(pass, pass)).to.eql([true, 2, null, 0]);
  });

  it('stops quietly for false, and for an AbortError', async () => {
    expect(await removeAfter(pass, async () => false)).to.eql([false, 3, null, 0]);
    expect(await removeAfter(reject(AbortSignal.abort().reason))).to.eql([false, 3, null, 0]);
  });

  it("shows a UserError's message, and hides any other's", async () => {
    expect(await removeAfter(reject(new UserError('In use.')))).to.eql([
      false,
      3,
      'user: In use.',
      0,
    ]);
    const general = 'unexpected: Something went wrong. Please try again.';
    expect(await removeAfter(reject(new Error('secret')))).to.eql([false, 3, general, 1]);
  });

  it('is over when the method returns, if nothing delays it', async () => {
    const tree = await mountTree();
    void tree.removeItems(['A']);
    expect(tree.itemCount).to.equal(2);
  });

  it('refuses others while it waits, and is aborted when the element is removed', async () => {
    const tree = await mountTree();
    let signal;
    tree.addEventListener('cleat-before-remove', (event) => {
      ({ signal } = event);
      event.waitUntil(deferred().promise);
    });
    const first = tree.removeItems(['A']);
    expect(await tree.renameItem('B', 'Z')).to.be.false;
    expect([tree.hasAttribute('data-ready'), signal.aborted]).to.eql([false, false]);
    tree.remove();
    expect([await first, signal.aborted, tree.itemCount]).to.eql([false, true, 3]);
  });

  it('says so when waitUntil comes too late', async () => {
    const tree = await mountTree();
    let guard;
    tree.addEventListener('cleat-before-remove', (event) => (guard = event));
    await tree.removeItems(['A']);
    expect(() => guard.waitUntil(pass())).to.throw(TypeError, 'first await');
  });
});

describe('texts', () => {
  it('fall back to English with English plurals', async () => {
    // Zero is singular in French.
    registerMessages('fr-x-test', { 'tree.remove': 'Retirer' });
    registerMessages('en', { 'tree.selected': '{0:plural("row","rows")}' });
    const tree = await mountTree('lang="fr-x-test"');
    expect([textOf(part(tree, 'remove')), textOf(part(tree, 'status'))]).to.eql([
      'Retirer',
      '0 rows',
    ]);
  });

  it('follow the nearest lang as it changes', async () => {
    registerMessages('sv', { 'tree.undo': 'Ångra' });
    const tree = await mountTree();
    tree.parentElement.lang = 'sv-FI';
    await tree.whenReady();
    expect(textOf(part(tree, 'undo'))).to.equal('Ångra');
  });

  it('are overridden by a function, and not by a broken template', async () => {
    const tree = await mountTree('remove-label="{0:nothing}"');
    tree.selectedMessage = ({ count }) => `<b>${count}</b>`;
    await tree.whenReady();
    expect([textOf(part(tree, 'remove')), textOf(part(tree, 'status'))]).to.eql([
      'Remove',
      '<b>0</b>',
    ]);
    expect(textOf(part(tree, 'error')))
      .to.contain('tree.remove')
      .and.to.contain('nothing');
  });
});
