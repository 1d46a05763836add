import fc from 'fast-check';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { modelRuns } from '../../../test/support/model-runs.js';
import * as commands from './state/commands.js';
import * as data from './state/data-commands.js';
import { dispatch } from './state/dispatch.js';
import { snapshot } from './state/echo.js';
import { moving, removal } from './state/edit.js';
import { setColumns, setRules, setSort, sortUntil } from './state/effects.js';
import { DEFAULT_KEYS, NONE, ROOT } from './state/store.js';
import { TreeState } from './state/tree-state.js';
import { anyCommands, anyItems, pick } from '../../../test/tree/arbitraries.js';
import { NaiveTree } from '../../../test/tree/naive-tree.js';

const SEEDED = modelRuns({ seed: 20261, numRuns: 400 });

/** Is told of every update, in the test that sets it. */
let onUpdate;
function run(state, command) {
  const update = dispatch(state, { origin: 'user', ...command });
  onUpdate?.(update);
  return update;
}
const apply = (state, edit, direction?) =>
  run(state, { steps: [{ type: 'edit', edit, direction }] });
const sortBy = (state, direction) =>
  run(state, { effects: [setSort.of({ key: 'label', direction })] });
const sortOn = (state, pauses) => run(state, { effects: [sortUntil.of(pauses ? -1 : Infinity)] });
const renaming = (node, value) => ({ kind: 'rename', placements: [], patches: [{ node, value }] });
const echo = (state) => run(state, data.setItems(snapshot(state.store), DEFAULT_KEYS)).isReplaced;
const allNodes = (state) => state.order.collect(ROOT, () => true);

function stateOf(items, rules = {}) {
  const state = new TreeState();
  run(state, { effects: [setRules.of({ ...state.selection.rules, ...rules })] });
  run(state, data.setItems(items, DEFAULT_KEYS));
  return state;
}

const rowIds = ({ store, rows }) => store.idsOf(rows.slice(0, rows.count));
const idOf = (state, node) => (node === NONE ? undefined : state.store.ids[node]);

/** Each command runs on both. `row` is a row's id, and `any` and `other` are any items' ids. */
const COMMANDS = {
  expand({ state, naive, any, node }) {
    run(state, { open: [node(any)] });
    naive.setOpen([any], true);
  },
  collapse({ state, naive, any, node }) {
    run(state, { close: [node(any)] });
    naive.setOpen([any], false);
  },
  setAll({ state, naive, ids, n }) {
    run(state, { [n % 3 > 0 ? 'open' : 'close']: allNodes(state) });
    naive.setOpen(ids, n % 3 > 0);
  },
  click({ state, naive, row, node, n }) {
    if (!row) return;
    run(state, (n % 2 ? commands.toggleSelected : commands.selectOnly)(state, node(row)));
    naive.click(row, n % 2);
  },
  shiftClick({ state, naive, row, node, n }) {
    if (!row) return;
    run(state, commands.selectRange(state, node(row), n % 2 > 0));
    naive.shiftClick(row, n % 2);
  },
  selectAll({ state, naive }) {
    run(state, commands.selectAll(state));
    naive.selectAll();
  },
  assignSelection({ state, naive, any, other }) {
    run(state, commands.assignSelection(state, [any, other]));
    naive.select([any, other]);
  },
  filter({ state, naive, n }) {
    const query = pick(['', '', 'b', 'c', 'x'], n);
    run(state, data.searchFor(state, query));
    naive.filter(query);
  },
  removeSelected({ state, naive }) {
    if (naive.selected.size === 0) return;
    apply(state, removal(state.selection.tickedTops()));
    naive.remove([...naive.selected]);
  },
  removeItems({ state, naive, any, other, node }) {
    apply(state, removal(state.order.topmost([node(any), node(other)])));
    naive.remove([any, other]);
  },
  rename({ state, naive, any, node, n }) {
    apply(state, renaming(node(any), pick(['b', 'c', 'z'], n)));
    naive.rename(any, pick(['b', 'c', 'z'], n));
  },
  editCell({ state, naive, any, node, n }) {
    apply(state, {
      kind: 'edit',
      placements: [],
      patches: [{ node: node(any), key: 'label', value: pick(['b', 'y'], n) }],
    });
    naive.rename(any, pick(['b', 'y'], n));
  },
  move({ state, naive, any, other, node, n }) {
    const moved = [any, other];
    const isFree = ({ id, above }) => ![id, ...above].some((it) => moved.includes(it));
    const folders = naive.all().filter((entry) => entry.item.children && isFree(entry));
    const parent = pick([null, ...folders.map(({ id }) => id)], n);
    const tops = state.order.topmost(moved.map(node));
    const position = data.requirePosition(state.store, { parent, index: n % 5 }, tops);
    apply(state, moving(tops, ...position));
    naive.move(moved, parent, n % 5);
  },
  echo({ state }) {
    assert.equal(echo(state), false);
  },
};

function runCommands(items, script, afterEach) {
  const state = stateOf(items);
  const naive = new NaiveTree(items);
  for (const [name, a, b, n] of script) {
    const ids = naive.all().map(({ id }) => id);
    if (name === 'undo' || name === 'redo') {
      const edit = state.history.next(name);
      assert.equal(!!edit, (name === 'undo' ? naive.past : naive.future).length > 0);
      if (!edit) continue;
      apply(state, edit, name);
      naive.step(name);
    } else if (ids.length > 0) {
      const picks = { any: pick(ids, a), other: pick(ids, b), row: pick(naive.rows(), a) };
      COMMANDS[name]({ state, naive, ids, n, ...picks, node: (id) => state.store.require(id) });
    }
    afterEach(state, naive);
  }
}

it('agrees with nested arrays after every command, undo and redo', () => {
  const names = [...Object.keys(COMMANDS), 'undo', 'undo', 'redo', 'click', 'expand'];
  const agree = (state, naive) => {
    assert.deepEqual(snapshot(state.store), naive.items);
    assert.deepEqual(rowIds(state), naive.rows());
    assert.deepEqual(state.selection.record.ids, naive.selectedIds());
    assert.equal(idOf(state, state.focus), naive.focus);
    assert.equal(state.store.count, naive.all().length);
    naive.rows().forEach((id, row) => {
      const node = state.store.require(id);
      assert.equal(state.rows.rowOf(node), row);
      assert.equal(state.rows.nodeAt(row), node);
      assert.deepEqual(state.rows.positionOf(node), naive.position(id));
    });
  };
  fc.assert(
    fc.property(anyItems, anyCommands(names), (items, script) => runCommands(items, script, agree)),
    SEEDED,
  );
});

it('removes exactly the rows of any set of ranges, and undo brings them back', () => {
  const anyRanges = fc.array(fc.tuple(fc.nat(99), fc.nat(99)), { minLength: 1, maxLength: 8 });
  const ids = Array.from({ length: 100 }, (_, id) => id);
  fc.assert(
    fc.property(anyRanges, (ranges) => {
      const state = stateOf(ids.map((id) => ({ id, label: `Row ${id}` })));
      for (const [from, to] of ranges) {
        run(state, commands.focusOn(state.store.require(from)));
        run(state, commands.selectRange(state, state.store.require(to), true));
      }
      const isTaken = (id) =>
        ranges.some((ends) => id >= Math.min(...ends) && id <= Math.max(...ends));
      apply(state, removal(state.selection.tickedTops()));
      assert.deepEqual(
        rowIds(state),
        ids.filter((id) => !isTaken(id)),
      );
      apply(state, state.history.next('undo'), 'undo');
      assert.deepEqual(rowIds(state), ids);
      assert.deepEqual(state.selection.record.ids, ids.filter(isTaken));
    }),
    SEEDED,
  );
});

it('describes changes well enough for a server to keep in step', () => {
  const names = ['removeItems', 'rename', 'move', 'undo', 'undo', 'redo'];
  const outline = (items) =>
    items.map(({ id, label, children = [] }) => [id, label, outline(children)]);
  fc.assert(
    fc.property(anyItems, anyCommands(names), (items, script) => {
      const server = new NaiveTree(items);
      const records = new Map(server.all().map(({ id, item }) => [id, item]));
      const listOf = (parent) => (parent === null ? server.items : records.get(parent).children);
      onUpdate = ({ edit }) => {
        const changes = edit?.changes ?? [];
        for (const { id, from } of changes.filter((it) => it.from)) {
          listOf(from.parent).splice(listOf(from.parent).indexOf(records.get(id)), 1);
        }
        for (const { id, to } of changes
          .filter((it) => it.to)
          .sort((a, b) => a.to.index - b.to.index)) {
          listOf(to.parent).splice(
            to.index,
            0,
            Object.assign(records.get(id), { label: to.label }),
          );
        }
      };
      runCommands(items, script, (state) =>
        assert.deepEqual(outline(server.items), outline(snapshot(state.store))),
      );
      onUpdate = undefined;
    }),
    SEEDED,
  );
});

it('cascades boxes as a recursive definition does', () => {
  const enable = (items) =>
    items.map((it) => ({ ...it, disabled: false, children: it.children && enable(it.children) }));
  const anyCascade = fc.constantFrom('all', 'leaves', 'top');
  fc.assert(
    fc.property(anyItems.map(enable), anyCascade, fc.array(fc.nat()), (items, cascade, clicks) => {
      const state = stateOf(items, { mode: 'checkbox', cascade });
      const all = new NaiveTree(items).all();
      const checked = new Set();
      const ends = (item) => (item.children?.length ? item.children.flatMap(ends) : [item.id]);
      const isChecked = ({ item }) => ends(item).every((id) => checked.has(id));
      for (const entry of clicks.map((n) => pick(all, n))) {
        const action = isChecked(entry) ? 'delete' : 'add';
        for (const id of ends(entry.item)) checked[action](id);
        run(state, commands.toggleSelected(state, state.store.require(entry.id)));

        const full = all.filter(isChecked);
        const expected = {
          all: full,
          leaves: full.filter(({ id }) => checked.has(id)),
          top: full.filter(({ above }) => !full.some(({ id }) => above.includes(id))),
        }[cascade];
        assert.deepEqual(
          state.selection.record.ids,
          expected.map(({ id }) => id),
        );
        for (const other of all) {
          const isMixed = !isChecked(other) && ends(other.item).some((id) => checked.has(id));
          assert.equal(state.selection.isMixed(state.store.require(other.id)), isMixed);
        }
      }
    }),
    SEEDED,
  );
});

it('keeps siblings sorted through edits and changes from the application', () => {
  const names = ['remove', 'rename', 'insert', 'discard', 'toTop', 'undo', 'redo'];
  const sortedIds = (items) =>
    items
      .toSorted((a, b) => b.label.localeCompare(a.label))
      .flatMap(({ id, children = [] }) => [id, ...sortedIds(children)]);
  fc.assert(
    fc.property(anyItems, anyCommands(names), (items, script) => {
      const state = stateOf(items);
      sortBy(state, 'descending');
      script.forEach(([name, a, n], step) => {
        const node = pick(allNodes(state), a);
        const label = pick(['a', 'c', 'z'], n);
        const edit = (name === 'undo' || name === 'redo') && state.history.next(name);
        if (edit) apply(state, edit, name);
        else if (name === 'insert')
          run(state, data.insertItems(state, { id: `new${step}`, label }, { index: 0 }));
        else if (node && name === 'remove') apply(state, removal([node]));
        else if (node && name === 'rename') apply(state, renaming(node, label));
        else if (node && name === 'toTop') apply(state, moving([node], 0, 0));
        else if (node && name === 'discard') run(state, data.discardItems(state, [node]));
        while (state.order.hasWork) sortOn(state, n % 2 === 0);
        assert.deepEqual(state.store.idsOf(allNodes(state)), sortedIds(snapshot(state.store)));
      });
    }),
    SEEDED,
  );
});

it('sorts thousands of siblings in steps, as one sort would', () => {
  const items = Array.from({ length: 5000 }, (_, id) => ({ id, label: `r${(id * 7919) % 997}` }));
  const state = stateOf(items);
  sortBy(state, 'ascending');
  let steps = 0;
  for (; state.order.hasWork; steps++) sortOn(state, true);
  const expected = items.toSorted((a, b) => a.label.slice(1) - b.label.slice(1));
  assert.deepEqual(
    rowIds(state),
    expected.map(({ id }) => id),
  );
  assert.ok(steps > 10);
});

it('works at 10,000 levels', () => {
  let root = { id: 10_000, label: 'deepest' };
  for (let id = 9_999; id > 0; id--) root = { id, label: 'level', children: [root] };
  const state = stateOf(root);
  run(state, commands.assignSelection(state, [10_000]));
  assert.equal(state.rows.count, 10_000);
  assert.equal(state.rows.rowOf(state.store.require(10_000)), 9_999);
  apply(state, removal([state.store.require(2)]));
  assert.equal(state.store.count, 1);
  apply(state, state.history.next('undo'), 'undo');
  assert.equal(echo(state), false);
  assert.deepEqual(state.selection.record.ids, [10_000]);
});

it('ends a sort although its items keep changing, coming and going', () => {
  const items = Array.from({ length: 5000 }, (_, id) => ({ id, label: `r${(id * 7919) % 997}` }));
  const state = stateOf(items);
  sortBy(state, 'ascending');
  let steps = 0;
  do {
    const node = state.store.require(++steps * 3);
    run(state, data.updateItem(state, node, { label: `r${(steps * 31) % 997}` }));
    run(state, data.discardItems(state, [state.store.require(steps * 3 + 1)]));
    run(state, data.insertItems(state, { id: `new${steps}`, label: `r${steps}` }, { index: 9 }));
    sortOn(state, true);
    assert.ok(steps < 200, 'the sort starts again and again');
  } while (state.order.hasWork);
  const expected = snapshot(state.store).toSorted((a, b) => a.label.slice(1) - b.label.slice(1));
  assert.deepEqual(
    rowIds(state),
    expected.map(({ id }) => id),
  );
});

it('uses its nodes again through many reloads, and keeps those that undo needs', () => {
  const batch = (round) =>
    Array.from({ length: 500 }, (_, i) => ({ id: `${round}-${i}`, label: 'x' }));
  const kept = { id: 'kept', label: 'kept', children: batch('kept') };
  const state = stateOf([kept, { id: 'feed', label: 'feed', lazy: true }]);
  apply(state, removal([state.store.require('kept')]));
  for (let round = 0; round < 200; round++) {
    run(state, data.setChildren(state, state.store.require('feed'), batch(round)));
  }
  assert.ok(state.store.size < 10_000, `it holds ${state.store.size} nodes`);
  apply(state, state.history.next('undo'), 'undo');
  assert.deepEqual(snapshot(state.store), [
    kept,
    { id: 'feed', label: 'feed', children: batch(199) },
  ]);
  assert.equal(state.store.label(state.store.require('kept-499')), 'x');
});

it('asks the filter and the sort only about the item that changed', () => {
  const state = stateOf(Array.from({ length: 5000 }, (_, id) => ({ id, label: `r${id}` })));
  let [tests, comparisons] = [0, 0];
  run(
    state,
    data.searchFor(state, () => ++tests),
  );
  const compare = (a, b) => (comparisons++, a.label.localeCompare(b.label));
  run(state, { effects: [setColumns.of([{ key: 'label', label: 'Name', compare }])] });
  sortBy(state, 'ascending');
  sortOn(state, false);
  [tests, comparisons] = [0, 0];
  run(state, data.updateItem(state, state.store.require(7), { label: 'a' }));
  sortOn(state, false);
  assert.deepEqual([rowIds(state)[0], tests], [7, 1]);
  assert.ok(comparisons <= 13, `${comparisons} comparisons`);
});
