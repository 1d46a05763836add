// Random use of a tree whose server answers late, out of order or not at all, while others change its rows.
import { expect } from 'chai';
import fc from 'fast-check';
import { modelRuns } from '../../../test/support/model-runs.js';
import { ModelServer } from '../../../test/tree/model-server.js';
import { mountSource, pause, placeholdersOf } from '../../../test/tree/mount-server.js';
import { partOf, rowOf, rowsOf } from '../../../test/tree/mount-tree.js';
import { press } from '../../../test/support/mount.js';

const COLUMNS = [
  { key: 'label', label: 'Name' },
  { key: 'price', label: 'Price', editor: 'number' },
];

const leaves = (prefix, length) =>
  Array.from({ length }, (_, i) => ({
    id: `${prefix}${i}`,
    label: `${'xyz'[i % 3]} ${prefix}${i}`,
    price: (i * 7) % 11,
  }));
const folder = (id, children) => ({ id, label: `folder ${id}`, price: 5, children });
const stock = () => [
  folder('A', [folder('AA', leaves('aa', 9)), ...leaves('a', 10), folder('AB', [])]),
  ...leaves('t', 9),
  folder('B', leaves('b', 230)),
  folder('C', leaves('c', 2)),
];

const pick = (list, n) => list[n % list.length];

function clickOn(element, init) {
  element?.dispatchEvent(new PointerEvent('click', { bubbles: true, detail: 1, ...init }));
}

function pressOn(row, key, init) {
  row?.focus();
  if (row) press(key, init);
}

/** Each gets the world, and two numbers to choose with. None waits for the server. */
const ACTIONS = {
  click: ({ row }, n) => clickOn(row(n)),
  ctrlClick: ({ row }, n) => clickOn(row(n), { ctrlKey: true }),
  shiftClick: ({ row }, n) => clickOn(row(n), { shiftKey: true }),
  selectAll: ({ tree }) => tree.selectAll(),
  toggle: ({ tree }, n) => clickOn(pick([...tree.querySelectorAll('.cleat-tree-toggle')], n)),
  key: ({ row }, n, m) => pressOn(row(n), pick(['End', 'Home', 'PageDown', 'ArrowDown'], m)),
  nudge: ({ row }, n, m) =>
    pressOn(row(n), `Arrow${pick(['Up', 'Down', 'Left', 'Right'], m)}`, { altKey: true }),
  cut: ({ row }, n) => pressOn(row(n), 'x', { ctrlKey: true }),
  paste: ({ row }, n) => pressOn(row(n), 'v', { ctrlKey: true }),
  reveal: ({ tree, anyId }, n) => tree.reveal(anyId(n)),
  assign: ({ tree, anyId }, n, m) => (tree.selectedIds = [anyId(n), anyId(m)].filter(Boolean)),
  sort: ({ tree }, n) => (tree.sort = pick([null, { key: 'price', direction: 'descending' }], n)),
  filter: ({ tree }, n) => (tree.filter = pick(['', 'x ', '', 'A'], n)),
  reload: ({ tree }) => tree.reload(),
  remove: ({ tree }) => tree.removeSelected(),
  removeOne: ({ tree, id }, n) => tree.removeItems([id(n)]),
  rename: ({ tree, id }, n, m) => tree.renameItem(id(n), `${tree.getItem(id(n)).label}${m}`),
  edit: ({ tree, id }, n, m) => tree.editItem(id(n), 'price', m % 13),
  move: ({ tree, id, folderId }, n, m) =>
    tree.moveItems([id(n)], { parent: folderId(m), index: pick([0, 6, 50, undefined], n + m) }),
  create: ({ tree, folderId }, n, m) =>
    tree.createItem(
      { label: `x new ${m}`, price: m % 9 },
      { parent: folderId(n), index: pick([0, 9, undefined], m) },
    ),
  undo: ({ tree }) => tree.undo(),
  redo: ({ tree }) => tree.redo(),
  nextSave: ({ server }, n) => (server.nextSave = pick(['refuse', 'fail-before', 'fail-after'], n)),

  answer: ({ server }, n) => server.held.length > 0 && server.release(n % server.held.length),
  fail: ({ server }, n) =>
    server.held.length > 0 && server.release(n % server.held.length, new Error('Offline')),
  answerAll: (world) => world.rest(),

  othersAdd(world, n, m) {
    const parent = world.anyFolder(n);
    world.change((server) =>
      server.add(
        {
          id: `o${server.requests.length}-${n}-${m}-${world.changes}`,
          label: `x other ${m}`,
          price: m % 7,
        },
        parent,
        pick(server.idsUnder(parent), m),
      ),
    );
  },
  othersDelete: (world, n) =>
    world.anyId(n) && world.change((server) => server.delete(world.anyId(n))),
  othersMove(world, n, m) {
    const [id, parent] = [world.anyId(n), world.anyFolder(m)];
    if (id && !world.server.pathTo(parent).includes(id))
      world.change((server) => server.move(id, parent));
  },
};

const WEIGHTS = { answer: 8, answerAll: 8, toggle: 4, undo: 3, ctrlClick: 2, remove: 2 };
const names = Object.keys(ACTIONS).flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name));
const scripts = fc.record({
  mode: fc.constantFrom(
    '',
    'name="n"',
    ...['all', 'leaves', 'top', 'off'].map((it) => `selection="checkbox" cascade="${it}"`),
  ),
  locates: fc.boolean(),
  hasOthers: fc.boolean(),
  steps: fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(300), fc.nat(300)), {
    minLength: 1,
    maxLength: 40,
    size: 'max',
  }),
});

/** The rows that the server's data makes, with the tree's own expansion. */
function expectedRows(server, tree, parent = null, filter = tree.filter.trim(), level = 1) {
  const open = new Set(tree.expandedIds);
  return server
    .list(parent, tree.sort, filter)
    .flatMap(({ id, label, price, match }, at, all) => [
      { id, text: `${level} ${at + 1}/${all.length} ${label} ${price}` },
      ...(open.has(id)
        ? expectedRows(server, tree, id, match === false ? filter : '', level + 1)
        : []),
    ]);
}

function expectServersRows({ server, tree }) {
  const expected = expectedRows(server, tree);
  // A row that is kept in the DOM far from the view is brought up to date when the view comes to it.
  const box = partOf(tree, 'viewport').getBoundingClientRect();
  const isInView = (row) =>
    row.getBoundingClientRect().bottom > box.top && row.getBoundingClientRect().top < box.bottom;
  const inView = rowsOf(tree).filter(isInView);
  expect(placeholdersOf(tree).filter(isInView)).to.have.length(0);
  const shown = inView.map((row) => {
    const cells = [...row.children].map((cell) => cell.textContent.trim()).join(' ');
    return {
      id: row.dataset.id,
      text: `${row.ariaLevel} ${row.ariaPosInSet}/${row.ariaSetSize} ${cells}`,
    };
  });
  const start = Math.max(
    0,
    expected.findIndex(({ id }) => id === shown[0]?.id),
  );
  expect(shown).to.eql(expected.slice(start, start + Math.max(1, shown.length)));
}

async function play({ mode, locates, hasOthers, steps }) {
  const server = new ModelServer(stock());
  const source = { ...server.source, locate: locates ? server.source.locate : undefined };
  const tree = await mountSource(source, `page-size="7" removable reorderable ${mode}`, {
    columns: COLUMNS,
  });
  const unexpected = [];
  tree.addEventListener(
    'cleat-error',
    ({ detail: { error } }) =>
      /^(Offline|The line was cut)/.test(error.message) || unexpected.push(error.stack),
  );

  // A removal of the selection takes nothing that was not reported, or inside what was.
  const reported = new Set();
  tree.addEventListener('cleat-before-items-change', ({ detail: { changes } }) => {
    for (const { id, op } of !world.removesOthers && !world.changes ? changes : []) {
      const isChosen = (it) =>
        reported.has(it) || (server.idsUnder(it).length > 0 && server.idsUnder(it).every(isChosen));
      const isLeavesOnly = mode.includes('leaves') && server.isFolder(id);
      if (op === 'remove' && !isChosen(id) && !isLeavesOnly)
        unexpected.push(`${id} was not chosen`);
    }
  });

  const world = {
    server,
    tree,
    changes: 0,
    row: (n) => pick(rowsOf(tree), n),
    id: (n) => world.row(n)?.dataset.id,
    anyId: (n) => pick(server.allIds(), n),
    anyFolder: (n) => pick([null, ...server.allIds().filter((id) => server.isFolder(id))], n),
    folderId: (n) =>
      pick([null, ...['A', 'AA', 'AB', 'B', 'C'].filter((id) => rowOf(tree, id))], n),
    change(make) {
      if (hasOthers) make(server, world.changes++);
    },
    async rest() {
      server.releaseAll();
      await tree.whenReady();
      // Several saves may have failed, and one more may be due to.
      for (let round = 0; round < 2; round++) {
        for (const button of tree.querySelectorAll('.cleat-tree-retry')) button.click();
        await tree.whenReady();
      }
      if (world.changes === 0) expectServersRows(world);
      world.removesOthers = false;
      reported.clear();
      server.isHolding = true;
    },
  };

  server.isHolding = true;
  for (const [name, n, m] of steps) {
    if (/^(remove|rename|edit|move)/.test(name) && !world.id(n)) continue;
    if (/^(removeOne|undo|redo)/.test(name)) world.removesOthers = true;
    if (name === 'remove') for (const id of tree.selectedIds) reported.add(id);
    const done = Promise.resolve(ACTIONS[name](world, n, m));
    if (name === 'answerAll') await done;
    else
      done.catch(
        (error) =>
          /no item|filter hides|Could not load|not a folder/.test(error.message) ||
          name === 'reveal' ||
          unexpected.push(error.stack),
      );
    await pause();
  }
  await world.rest();
  server.releaseAll();
  const selected = tree.selectedIds;
  await tree.reload();
  await tree.whenReady();
  expectServersRows(world);
  if (world.changes === 0 && !mode.includes('checkbox')) {
    expect(tree.selectedIds.filter((id) => server.has(id))).to.have.members(
      selected.filter((id) => server.has(id)),
    );
  }
  expect(unexpected).to.eql([]);
  tree.remove();
}

it('shows what the server holds once all is quiet', async () => {
  await fc.assert(fc.asyncProperty(scripts, play), modelRuns({ seed: 15, numRuns: 40 }));
});

it('keeps a folder selected through a reload, if it was chosen under the search', () => {
  const steps = [['filter', 1], ['answerAll'], ['click', 0]];
  return play({ mode: '', steps });
});

it('drops a folder whose last match has been removed', () => {
  const steps = [['filter', 1], ['answerAll'], ['selectAll'], ['answerAll'], ['remove']];
  return play({ mode: '', steps });
});

it('counts a new row once, if its reply was lost and its page is not loaded', () => {
  const steps = [
    ['toggle', 121],
    ['answer', 0],
    ['create', 8, 272],
    ['fail', 21],
  ];
  return play({ mode: '', steps });
});
