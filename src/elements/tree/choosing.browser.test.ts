import { expect } from 'chai';
import { deferred, mount, record, textOf } from '../../../test/support/mount.js';
import {
  click,
  folder,
  idsOf,
  keys,
  lazy,
  letters,
  mountField,
  mountTree,
  numbered,
  open,
  partOf,
  rowOf,
  statusOf,
} from '../../../test/tree/mount-tree.js';

const named = (...ids) => ids.map((id) => ({ id, label: id }));
const logs = () => [
  ...named('a.log'),
  folder('src', named('main.js', 'b.log')),
  folder('docs', named('guide.md', 'c.log')),
];
const noticeOf = (tree) => textOf(partOf(tree, 'notice'));
const BOXES = 'selection="checkbox"';

describe('choosing under a search', () => {
  const RANGES = {
    'a Shift-click': (tree) => click(tree, 'c.log', { shiftKey: true }),
    'a Ctrl-Shift-click': (tree) => click(tree, 'c.log', { shiftKey: true, ctrlKey: true }),
    'Shift+End': (tree) => keys(tree, 'Shift+End'),
    'Shift+Space': (tree) => keys(tree, 'Ctrl+a', 'Home', 'Shift+End', 'Shift+ '),
  };
  for (const mode of ['multiple', 'checkbox']) {
    for (const [name, extend] of Object.entries(RANGES)) {
      it(`takes only the matches for ${name}, with selection="${mode}"`, async () => {
        const tree = await mountTree(logs(), `selection="${mode}" removable`, { filter: '.log' });
        await click(tree, 'a.log');
        await extend(tree);
        expect([tree.selectedIds, noticeOf(tree)]).to.eql([['a.log', 'b.log', 'c.log'], undefined]);
        await tree.removeSelected();
        expect(tree.snapshot()).to.eql([
          folder('src', named('main.js')),
          folder('docs', named('guide.md')),
        ]);
      });
    }
  }

  it('lets go of a folder that becomes mere context', async () => {
    const tree = await mountTree(logs(), 'filterable');
    await click(tree, 'src');
    const changes = record(tree, 'cleat-selection-change');
    Object.assign(partOf(tree, 'filter'), { value: '.log' }).dispatchEvent(new Event('input'));
    expect(changes).to.eql([{ selectedIds: [] }]);
  });

  it('keeps it in a field, and says what Remove would take with it', async () => {
    const tree = await mountTree(logs(), 'name="n" removable');
    await click(tree, 'src');
    tree.filter = '.log';
    await tree.whenReady();
    expect(tree.selectedIds).to.eql(['src']);
    expect(noticeOf(tree)).to.equal('Remove would also delete 1 record that the search hides.');
  });

  it('lets a matching folder open, and warns while its contents are unseen', async () => {
    const tree = await mountTree(logs(), 'removable', { filter: 'src' });
    await click(tree, 'src');
    expect([idsOf(tree), rowOf(tree, 'src').ariaExpanded]).to.eql([['src'], 'false']);
    expect(noticeOf(tree)).to.include('2 records');
    await click(tree, 'src', { part: 'toggle' });
    expect([idsOf(tree), noticeOf(tree)]).to.eql([['src', 'main.js', 'b.log'], undefined]);
  });

  it('keeps the view and the selection for a new function that matches the same', async () => {
    const isLog = () => (item) => item.label.endsWith('.log');
    const tree = await mountTree(logs(), '', { filter: isLog() });
    await click(tree, 'src');
    tree.collapse('docs');
    tree.filter = isLog();
    expect([tree.selectedIds, tree.expandedIds]).to.eql([['src'], ['src']]);
  });
});

describe('a tick that follows from the children', () => {
  const rights = (loadChildren) => [[open('rights', named('read'))], BOXES, { loadChildren }];

  it('does not spread to a newcomer, even once it has been assigned back', async () => {
    const { tree, entries } = await mountField(...rights(() => named('read', 'write')));
    await click(tree, 'read');
    expect(entries()).to.eql(['rights', 'read']);
    tree.selectedIds = [...tree.selectedIds];
    await tree.reload('rights');
    expect(entries()).to.eql(['read']);
  });

  it('does not spread when a slow parent assigns each report back', async () => {
    const { tree, entries } = await mountField(
      [open('f', letters('ab'))],
      `${BOXES} cascade="top"`,
    );
    const reports = record(tree, 'cleat-selection-change');
    await click(tree, 'a');
    await click(tree, 'b');
    for (const { selectedIds } of reports) tree.selectedIds = selectedIds;
    expect(entries()).to.eql(['f']);
    tree.insertItems(letters('c'), { parent: 'f' });
    expect(entries()).to.eql(['a', 'b']);
  });

  it('spreads if the folder was itself chosen', async () => {
    const { tree, entries } = await mountField(...rights(() => named('read', 'write')));
    await click(tree, 'rights');
    await tree.reload('rights');
    expect(entries()).to.eql(['rights', 'read', 'write']);
  });

  it('is never on a folder that is partly loaded, even in data made from a snapshot', async () => {
    const properties = { loadChildren: () => letters('xy') };
    const { tree, entries } = await mountField([...letters('a'), lazy('f')], BOXES, properties);
    await click(tree, 'a');
    await tree.moveItems(['a'], { parent: 'f' });
    tree.items = [...tree.snapshot(), ...letters('z')];
    await tree.whenReady();
    expect([entries(), rowOf(tree, 'f').ariaChecked]).to.eql([['a'], 'mixed']);
    await tree.expand('f');
    expect([entries(), tree.itemCount]).to.eql([['a'], 5]);
  });

  it('is a dash beside an unticked disabled child', async () => {
    const items = [open('f', [...letters('a'), { id: 'b', label: 'b', disabled: true }])];
    const { tree, entries } = await mountField(items, `${BOXES} cascade="top"`);
    await click(tree, 'a');
    expect([entries(), rowOf(tree, 'f').ariaChecked]).to.eql([['a'], 'mixed']);
    await tree.removeSelected();
    expect(tree.snapshot()[0].children.map(({ id }) => id)).to.eql(['b']);
  });

  it('does not remove what arrives in the folder while a guard waits', async () => {
    const tree = await mountTree([open('f', letters('a'))], BOXES);
    const guard = deferred();
    tree.addEventListener('cleat-before-remove', (event) => event.waitUntil(guard.promise));
    const removals = record(tree, 'cleat-remove');
    await click(tree, 'a');
    const removal = tree.removeSelected();
    tree.insertItems(letters('b'), { parent: 'f' });
    guard.resolve();
    await removal;
    expect([tree.snapshot(), removals]).to.eql([
      [open('f', letters('b'))],
      [{ ids: ['a'], count: 1 }],
    ]);
  });
});

describe('ids that are not loaded', () => {
  const SHOP = { drinks: [lazy('hot')], hot: named('tea', 'coffee'), food: named('bread') };
  const mountShop = (loadChildren) =>
    mountField([lazy('drinks'), lazy('food')], `${BOXES} value="tea,bread"`, { loadChildren });

  it('go with the folder that is unticked, and only those', async () => {
    const { tree, form, entries } = await mountShop(async ({ id }) => SHOP[id]);
    await click(tree, 'drinks');
    await click(tree, 'drinks');
    expect([entries(), form.checkValidity(), tree.expandedIds]).to.eql([['bread'], true, []]);
  });

  it('are looked for again if new items cut the search short', async () => {
    const first = deferred();
    let calls = 0;
    const { tree, entries } = await mountShop(({ id }) => (calls++ ? SHOP[id] : first.promise));
    await click(tree, 'drinks');
    rowOf(tree, 'drinks').click();
    tree.items = [lazy('drinks'), lazy('food'), lazy('toys')];
    await tree.whenReady();
    expect(entries()).to.eql(['bread']);
  });

  it('keep the form from being sent until that is known, or they are cleared', async () => {
    const reply = deferred();
    const { tree, form, entries } = await mountShop(() => reply.promise);
    await click(tree, 'drinks');
    rowOf(tree, 'drinks').click();
    expect([form.checkValidity(), tree.validationMessage]).to.eql([false, 'Loading…']);
    reply.reject(new Error('Offline'));
    await tree.whenReady();
    expect(tree.validationMessage).to.equal('Could not load this folder.');
    partOf(tree, 'clear').click();
    expect([entries(), form.checkValidity()]).to.eql([[], true]);
  });

  it('go when the last folder that could hold them is removed', async () => {
    const { tree, entries } = await mountShop(() => []);
    await tree.removeItems(['drinks', 'food']);
    expect(entries()).to.eql([]);
  });

  it('are cleared by a button, which leaves what is in sight', async () => {
    const { tree, form, entries } = await mountField(letters('ab'), `${BOXES} value="a"`);
    const changes = record(form, 'change');
    expect(partOf(tree, 'clear')).to.be.null;
    tree.value = ['a', 'gone'];
    await tree.whenReady();
    expect(statusOf(tree)).to.equal('2 records selected (1 out of sight)');
    partOf(tree, 'clear').click();
    await tree.whenReady();
    expect([entries(), changes.length, partOf(tree, 'clear')]).to.eql([['a'], 1, null]);
  });

  it('do not arrive ticked in a folder that was unticked', async () => {
    const loadChildren = () => [{ id: 'a', label: 'a', selected: true }];
    const { tree, entries } = await mountField([lazy('f')], `${BOXES} value="f"`, { loadChildren });
    await click(tree, 'f');
    await tree.expand('f');
    expect(entries()).to.eql([]);
  });
});

describe('undo in a field', () => {
  it('brings ticks back with their rows, and leaves later choices alone', async () => {
    const { tree, entries } = await mountField(letters('abc'), `${BOXES} value="a,b"`);
    await tree.removeItems(['a']);
    await click(tree, 'b');
    await click(tree, 'c');
    await tree.undo();
    expect(entries()).to.eql(['a', 'c']);
  });
});

describe('a large selection', () => {
  it('is submitted whole, in its place among the fields', async () => {
    const form = await mount(`<form><input name="n" value="first" />
      <cleat-tree name="n" selection="checkbox"></cleat-tree><input name="z" value="last" /></form>`);
    const tree = Object.assign(form.querySelector('cleat-tree'), { items: numbered(2000) });
    tree.selectAll();
    await tree.whenReady();
    await click(tree, 0);
    const ids = numbered(2000).map(({ id }) => String(id));
    expect([...new FormData(form).values()]).to.eql(['first', ...ids.slice(1), 'last']);
    tree.disabled = true;
    await tree.whenReady();
    expect([...new FormData(form).values()]).to.eql(['first', 'last']);
  });
});
