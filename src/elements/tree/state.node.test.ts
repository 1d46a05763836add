import fc from 'fast-check';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { describe as describeEdit, moving, removal, renaming } from './state/changes.js';
import * as commands from './state/commands.js';
import { compareBy } from './state/compare.js';
import * as data from './state/data.js';
import { Filter } from './state/filter.js';
import { MIXED } from './state/flags.js';
import { snapshot } from './state/splice.js';
import { DEFAULT_KEYS, NONE } from './state/store.js';
import { TreeState } from './state/tree-state.js';
import { anyCommands, anyItems, pick } from '../../../test/tree/arbitraries.js';
import { NaiveTree } from '../../../test/tree/naive-tree.js';

const SEEDED = { seed: 20261, numRuns: 400 };

function stateOf(items, rules = {}) {
  const state = new TreeState();
  state.setRules({ ...state.rules, ...rules });
  data.setItems(state, items, DEFAULT_KEYS);
  return state;
}

const rowIds = ({ store, rows }) => store.idsOf(rows.slice(0, rows.count));
const idOf = (state, node) => (node === NONE ? undefined : state.store.ids[node]);

/** Each command runs on both. `row` is a row's id, and `any` and `other` are any items' ids. */
const COMMANDS = {
  expand({ state, naive, any, node }) {
    state.setOpen([node(any)], true);
    naive.setOpen([any], true);
  },
  collapse({ state, naive, any, node }) {
    state.setOpen([node(any)], false);
    naive.setOpen([any], false);
  },
  setAll({ state, naive, ids, n }) {
    state.setOpen(state.order.all, n % 3 > 0);
    naive.setOpen(ids, n % 3 > 0);
  },
  click({ state, naive, row, node, n }) {
    if (!row) return;
    (n % 2 ? commands.toggleSelected : commands.selectOnly)(state, node(row));
    naive.click(row, n % 2);
  },
  shiftClick({ state, naive, row, node, n }) {
    if (!row) return;
    commands.selectRange(state, node(row), n % 2 > 0);
    naive.shiftClick(row, n % 2);
  },
  selectAll({ state, naive }) {
    commands.selectAll(state);
    naive.selectAll();
  },
  assignSelection({ state, naive, any, other }) {
    data.setSelectedIds(state, [any, other]);
    naive.select([any, other]);
  },
  filter({ state, naive, n }) {
    const query = pick(['', '', 'b', 'c', 'x'], n);
    state.setFilter(Filter.from(query));
    naive.filter(query);
  },
  removeSelected({ state, naive }) {
    if (naive.selected.size === 0) return;
    state.apply(removal(state.topmost(state.selection.nodes)));
    naive.remove([...naive.selected]);
  },
  removeItems({ state, naive, any, other, node }) {
    state.apply(removal(state.topmost([node(any), node(other)])));
    naive.remove([any, other]);
  },
  rename({ state, naive, any, node, n }) {
    state.apply(renaming(node(any), pick(['b', 'c', 'z'], n)));
    naive.rename(any, pick(['b', 'c', 'z'], n));
  },
  move({ state, naive, any, other, node, n }) {
    const moved = [any, other];
    const isFree = ({ id, above }) => ![id, ...above].some((it) => moved.includes(it));
    const folders = naive.all().filter((entry) => entry.item.children && isFree(entry));
    const parent = pick([null, ...folders.map(({ id }) => id)], n);
    const tops = state.topmost(moved.map(node));
    const position = data.requirePosition(state.store, { parent, index: n % 5 }, tops);
    state.apply(moving(tops, ...position));
    naive.move(moved, parent, n % 5);
  },
  echo({ state }) {
    assert.equal(data.setItems(state, snapshot(state.store), DEFAULT_KEYS), false);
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
      state.apply(edit, name);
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
    assert.deepEqual(state.selected.ids, naive.selectedIds());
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
        commands.focusOn(state, state.store.require(from));
        commands.selectRange(state, state.store.require(to), true);
      }
      const isTaken = (id) =>
        ranges.some((ends) => id >= Math.min(...ends) && id <= Math.max(...ends));
      state.apply(removal(state.topmost(state.selection.nodes)));
      assert.deepEqual(
        rowIds(state),
        ids.filter((id) => !isTaken(id)),
      );
      state.apply(state.history.next('undo'), 'undo');
      assert.deepEqual(rowIds(state), ids);
      assert.deepEqual(state.selected.ids, ids.filter(isTaken));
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
      const { apply } = TreeState.prototype;
      let isWatched = false;
      runCommands(items, [['echo', 0, 0, 0], ...script], (state) => {
        assert.deepEqual(outline(server.items), outline(snapshot(state.store)));
        if (isWatched) return;
        isWatched = true;
        state.apply = (edit, direction) => {
          const changes = describeEdit(state.store, edit);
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
          apply.call(state, edit, direction);
        };
      });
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
        commands.toggleSelected(state, state.store.require(entry.id));

        const full = all.filter(isChecked);
        const expected = {
          all: full,
          leaves: full.filter(({ id }) => checked.has(id)),
          top: full.filter(({ above }) => !full.some(({ id }) => above.includes(id))),
        }[cascade];
        assert.deepEqual(
          state.selected.ids,
          expected.map(({ id }) => id),
        );
        for (const other of all) {
          const isMixed = !isChecked(other) && ends(other.item).some((id) => checked.has(id));
          assert.equal(state.store.has(state.store.require(other.id), MIXED), isMixed);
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
      state.sortBy(compareBy({ key: 'label', direction: 'descending' }, 'en'));
      script.forEach(([name, a, n], step) => {
        const node = pick([...state.order.all], a);
        const label = pick(['a', 'c', 'z'], n);
        const edit = (name === 'undo' || name === 'redo') && state.history.next(name);
        if (edit) state.apply(edit, name);
        else if (name === 'insert') data.insertItems(state, { id: `new${step}`, label }, 0, 0);
        else if (node && name === 'remove') state.apply(removal([node]));
        else if (node && name === 'rename') state.apply(renaming(node, label));
        else if (node && name === 'toTop') state.apply(moving([node], 0, 0));
        else if (node && name === 'discard') data.discardItems(state, [node]);
        while (state.order.hasWork) state.sortSome(() => n % 2 === 0);
        assert.deepEqual(state.store.idsOf([...state.order.all]), sortedIds(snapshot(state.store)));
      });
    }),
    SEEDED,
  );
});

it('sorts thousands of siblings in steps, as one sort would', () => {
  const items = Array.from({ length: 5000 }, (_, id) => ({ id, label: `r${(id * 7919) % 997}` }));
  const state = stateOf(items);
  state.sortBy(compareBy({ key: 'label', direction: 'ascending' }, 'en'));
  let steps = 0;
  for (; state.order.hasWork; steps++) state.sortSome(() => true);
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
  data.setSelectedIds(state, [10_000]);
  assert.equal(state.rows.count, 10_000);
  assert.equal(state.rows.rowOf(state.store.require(10_000)), 9_999);
  state.apply(removal([state.store.require(2)]));
  assert.equal(state.store.count, 1);
  state.apply(state.history.next('undo'), 'undo');
  assert.equal(data.setItems(state, snapshot(state.store), DEFAULT_KEYS), false);
  assert.deepEqual(state.selected.ids, [10_000]);
});
