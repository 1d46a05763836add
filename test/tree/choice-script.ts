// One script of everything that people, the application and a slow server can do to a tree. It runs
// on the DOM-free state and on the element, through a driver for each.
import fc from 'fast-check';
import { pick } from './arbitraries.js';
import { ChoiceModel, flatten } from './choice-model.js';

const LABELS = ['ab', 'bc', 'cd', 'x'];

/** Nested items, of which those under a lazy folder are only on the server. */
const anyServerItems = fc
  .array(
    fc.record({
      under: fc.nat(),
      label: fc.constantFrom(...LABELS),
      kind: fc.constantFrom('leaf', 'leaf', 'open', 'open', 'closed', 'lazy'),
      disabled: fc.constantFrom(false, false, false, false, false, true),
    }),
    { minLength: 2, maxLength: 20, size: 'max' },
  )
  .map((specs) => {
    const lists = [[]];
    specs.forEach(({ under, kind, ...fields }, i) => {
      const item = { id: `n${i}`, ...fields, expanded: kind === 'open', lazy: kind === 'lazy' };
      lists[under % lists.length].push(item);
      if (kind !== 'leaf') lists.push((item.children = []));
    });
    return lists[0];
  });

const anyRules = fc.record({
  mode: fc.constantFrom(
    'checkbox',
    'checkbox',
    'checkbox',
    'multiple',
    'multiple',
    'single',
    'none',
  ),
  cascade: fc.constantFrom('all', 'leaves', 'top', 'off'),
  isField: fc.boolean(),
});

/** Items as a reply has them: a lazy folder comes without its children. */
const asSent = (items) =>
  items.map(({ children, ...item }) =>
    children && !item.lazy ? { ...item, children: asSent(children) } : item,
  );

const lazyIn = (items) => flatten(items).flatMap(({ id, item }) => (item.lazy ? id : []));

function same(actual, expected, what) {
  const [a, b] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (a !== b) throw new Error(`${what}: the tree has ${a}, and should have ${b}`);
}

class Run {
  /** The loads that the server has been asked for, and has not answered. */
  pending = [];
  /** For each id that an edit has removed, whether it was chosen and unloaded then. */
  parked = new Map();
  selectionsAtEdits = [];
  serial = 0;

  constructor(serverItems, rules) {
    this.server = new Map(flatten(serverItems).map(({ id, item }) => [id, item]));
    this.model = new ChoiceModel(rules);
    this.first = asSent(serverItems);
  }

  newItem = (n) => ({ id: `new${this.serial++}`, label: pick(LABELS, n), disabled: n % 7 === 0 });

  /** The server writes its reply at once. A reload loses the first item and gains another. */
  ask = (id, answer) => {
    const { model } = this;
    const own = model.entries?.get(id)?.item.children ?? [];
    const hidden = asSent(this.server.get(id)?.children ?? []).filter(
      (item) =>
        !flatten([item]).some((it) => model.has?.(it.id) && !model.below(id).includes(it.id)),
    );
    const isFirst = model.unloaded.has(id);
    const hiddenIds = flatten(hidden).map((it) => it.id);
    const unrepeated = own.filter(
      (item) => !flatten([item]).some((it) => hiddenIds.includes(it.id)),
    );
    const reply = isFirst
      ? [...hidden, ...unrepeated.slice(1)]
      : [...own.slice(this.serial % 2), this.newItem(this.serial)];
    this.pending.push({ id, reply: structuredClone(reply), answer });
  };

  /** Tells the model of new data. `sent` is what the tree was given. */
  receive(sent, parent) {
    const { model, tree } = this;
    const items = tree.snapshot();
    const now = flatten(items);
    const sentIds = flatten(sent).map(({ id }) => id);
    const wasSent = ({ id, above }) => sentIds.includes(id) && (!parent || above.includes(parent));
    const childIds = (item) => `${(item.children ?? []).map(({ id }) => id).sort()}`;
    const isUnloaded = (entry) => {
      const { id, item } = entry;
      if (id === parent) return false;
      if (!wasSent(entry)) return model.unloaded.has(id);
      const hasSame =
        model.unloaded.has(id) && childIds(item) === childIds(model.entries.get(id).item);
      return item.lazy || (hasSame && item.children?.length > 0);
    };
    const unloaded = now.filter(isUnloaded);
    model.receive(items, new Set(unloaded.map(({ id }) => id)), unloaded.some(wasSent));
  }

  /** Runs an edit, an undo or a redo, and follows what it reports. */
  async edit(act, { isStep = false } = {}) {
    const { model, tree } = this;
    const [before, hadSelection] = [model.ids, model.reported().length > 0];
    const selection = model.reportedAndLoaded();
    const contextBefore = before.filter(model.isContext);
    const matchedBefore = before.filter(model.matches);
    const pendingBefore = [...this.pending];
    const changes = await act();
    if (!changes) return same(tree.snapshot(), model.items, 'After no edit, the items');
    this.selectionsAtEdits.push([...selection, ...model.awaited]);
    model.use(tree.snapshot());
    const parents = changes.flatMap(({ from, to }) => [from?.parent, to?.parent]).filter(model.has);
    const edited = parents.flatMap((id) => [id, ...model.above(id)]);
    for (const load of pendingBefore) load.isOvertaken ||= edited.includes(load.id);
    const [unloadedBefore, isLeft] = [[...model.unloaded], (id) => model.has(id)];
    if (unloadedBefore.length > 0 && !unloadedBefore.some(isLeft)) model.awaited.clear();

    for (const id of before.filter((it) => !model.has(it))) {
      const facts = { isChosen: model.chosen.delete(id), isUnloaded: model.unloaded.delete(id) };
      this.parked.set(id, [...(this.parked.get(id) ?? []), facts]);
    }
    const returned = model.ids.filter((id) => !before.includes(id));
    for (const id of returned) {
      const { isChosen, isUnloaded } = this.parked.get(id).pop();
      if (isChosen && !(model.mode === 'single' && hadSelection)) model.chosen.add(id);
      if (isUnloaded) model.unloaded.add(id);
    }
    const awaited = returned.filter((id) => model.awaited.delete(id));
    model.set(awaited, true, true);
    for (const { id, op, to } of changes.filter((it) => it.to)) {
      const siblings =
        to.parent === null ? model.items.map((it) => it.id) : model.children(to.parent);
      same(siblings.indexOf(id), to.index, `The index reported for ${id}`);
      if (op !== 'update' && !model.chosen.has(id)) model.breakUpAbove(id);
      const isLost =
        matchedBefore.includes(id) && !contextBefore.includes(id) && model.isContext(id);
      if (isLost && !model.keepsHidden) model.chosen.delete(id);
    }
    if (!isStep || model.mode === 'checkbox' || model.isField) return;
    // A plain selection goes back to what it was at one of the edits.
    const restored = tree.selectedIds().filter(model.has);
    const wasSelected = this.selectionsAtEdits.some((ids) =>
      restored.every((id) => ids.includes(id)),
    );
    same(wasSelected, true, `Whether ${restored} was ever selected`);
    model.chosen = new Set(restored);
    if (model.mode === 'single' && restored.length > 0) model.awaited.clear();
  }

  check() {
    const { model, tree } = this;
    model.open = new Set(tree.expandedIds());
    model.settle();
    const rows = model.rows();
    // Ids that are not loaded have no order.
    const inOrder = (ids) => [
      ...ids.filter(model.has),
      ...ids.filter((id) => !model.has(id)).sort(),
    ];
    same(inOrder(tree.selectedIds()), inOrder(model.reported()), 'The selection');
    same(inOrder(tree.submitted()), inOrder(model.submitted()), 'The form');
    same(
      tree.rows(),
      rows.map((id) => [id, model.boxOf(id)]),
      'The rows',
    );
    // After a removal, the status line tells of that instead.
    const hidden = tree.outOfSightCount();
    if (hidden !== undefined) same(hidden, model.outOfSight().length, 'Out of sight');
    same(tree.alsoHiddenCount(), model.takenUnseen().length, 'The notice');
  }
}

/** `row` and `otherRow` are rows, `any` and `other` are loaded items, and `n` is any number. */
const ACTIONS = {
  async click({ tree, model }, { row, n }) {
    await tree.click(row, { ctrlKey: n % 3 > 0 });
    model.click(row, n % 3 > 0);
  },
  async range({ tree, model }, { row, otherRow, n }) {
    await tree.click(row, { ctrlKey: true });
    model.click(row, true);
    await tree.click(otherRow, { shiftKey: true, ctrlKey: n % 2 > 0 });
    model.range(row, otherRow, n % 2 > 0);
  },
  selectAll({ tree, model }) {
    tree.selectAll();
    model.selectAll();
  },
  clearHidden({ tree, model }) {
    if (!tree.outOfSightCount()) return;
    tree.clearHidden();
    model.set(model.outOfSight().filter(model.has), false);
    model.awaited.clear();
  },
  assign({ tree, model, server }, { any, n }) {
    const ids = [...new Set([any, pick([...server.keys()], n)])];
    tree.assign(ids);
    model.assign(ids);
  },
  assignBack({ tree, model }, { any, n }) {
    const ids = [...new Set([...tree.selectedIds(), ...(n % 2 ? [any] : [])])];
    tree.assign(ids);
    model.assign(ids);
  },
  expand: ({ tree }, { row }) => tree.expand(row),
  collapse: ({ tree }, { row }) => tree.collapse(row),
  filter({ tree, model }, { n }) {
    const query = pick(['', 'b', 'c', 'x'], n);
    if (query === model.query) return;
    tree.filter((model.query = query));
    if (!model.keepsHidden) model.set(model.ids.filter(model.isContext), false, true);
  },
  sort({ tree, model }, { n }) {
    tree.sort((model.sort = pick([null, 'ascending', 'descending'], n)));
  },
  async remove(run) {
    const { tree, model } = run;
    const [before, taken] = [model.ids, model.taken()];
    await run.edit(() => tree.removeSelected());
    same(
      before.filter((id) => !model.has(id)),
      taken,
      'What Remove took',
    );
  },
  removeOne: (run, { any }) => run.edit(() => run.tree.removeItems([any])),
  rename: (run, { any, n }) => run.edit(() => run.tree.rename(any, pick(LABELS, n))),
  async editCell(run, { any, n }) {
    const [key, value] = n % 2 ? ['label', pick(LABELS, n >> 1)] : ['price', n % 5];
    await run.edit(() => run.tree.editCell(any, key, value));
    same(run.model.entries.get(any).item[key], value, `The ${key} of ${any}`);
  },
  move(run, { any, other, n }) {
    const isFolder = ({ item }) => item.children || item.lazy;
    const folders = flatten(run.model.items).filter(isFolder);
    const parent = pick([null, ...folders.map(({ id }) => id)], n);
    return run.edit(() => run.tree.move([any, other], { parent, index: n % 3 }));
  },
  undo: (run) => run.edit(() => run.tree.undo(), { isStep: true }),
  redo: (run) => run.edit(() => run.tree.redo(), { isStep: true }),
  insert(run, { any, n }) {
    const item = run.newItem(n);
    run.tree.insert(item, { parent: run.model.above(any).at(-1) ?? null, index: n % 3 });
    run.receive([item]);
  },
  discard(run, { any }) {
    run.tree.discard([any]);
    run.receive([]);
  },
  disable({ tree, model }, { any }) {
    tree.update(any, { disabled: model.isEnabled(any) });
    model.use(tree.snapshot());
    model.repair();
  },
  echo: ({ tree }) => tree.setItems(tree.snapshot()),
  refill(run, { any, n }) {
    const items = run.tree.snapshot();
    const { item, above } = flatten(items).find(({ id }) => id === any);
    const siblings = flatten(items).find(({ id }) => id === above.at(-1))?.item.children ?? items;
    siblings.splice(siblings.indexOf(item), n % 2, run.newItem(n));
    run.tree.setItems(items);
    run.receive(items);
    if (run.model.unloaded.size === 0) run.model.awaited.clear();
  },
  reload({ tree, model }, { any }) {
    const folder = model.above(any).at(-1);
    if (folder) tree.reload(folder);
  },
  async answer(run, { n }) {
    if (run.pending.length === 0) return;
    const [{ id, reply, answer, isOvertaken = false }] = run.pending.splice(
      n % run.pending.length,
      1,
    );
    const matched = run.model.ids.filter(run.model.matches);
    if (!(await answer(reply))) return;
    same(isOvertaken, false, `Whether a reply for ${id} that an edit had overtaken was taken`);
    run.receive(reply, id);
    const isLost = (it) => run.model.has(it) && run.model.isContext(it);
    if (!run.model.keepsHidden) run.model.set(matched.filter(isLost), false, true);
  },
};

const OFTEN = ['click', 'click', 'click', 'range', 'expand', 'answer', 'answer', 'answer', 'undo'];
const anyScript = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(ACTIONS), ...OFTEN), fc.nat(), fc.nat(), fc.nat()),
  { maxLength: 50, size: 'max' },
);

/** @param drive - Makes a tree from `(items, rules, ask)`, and gives the methods that actions call. */
export const takesOnlyWhatWasChosen = (drive) =>
  fc.asyncProperty(anyServerItems, anyRules, anyScript, async (serverItems, rules, script) => {
    const run = new Run(serverItems, rules);
    const { model } = run;
    model.receive(run.first, new Set(lazyIn(run.first)), false);
    const tree = (run.tree = await drive(run.first, rules, run.ask));
    try {
      run.check();
      for (const [name, a, b, n] of script) {
        const [rows, { ids }] = [model.rows(), model];
        const picks = { row: pick(rows, a), otherRow: pick(rows, b), any: pick(ids, a), n };
        const needsRow = ['click', 'range', 'expand', 'collapse'].includes(name);
        if (needsRow ? rows.length === 0 : ids.length === 0 && name !== 'undo') continue;
        await ACTIONS[name](run, { ...picks, other: pick(ids, b) });
        await tree.settle();
        run.check();
      }
    } finally {
      tree.dispose();
    }
  });
