import { parentOrHost } from '../../services/dom/ancestor.js';
import { moveAll } from '../../services/dom/live-state.js';
import type { Blueprint } from '../../core/markup/blueprint.js';
import type { Pass } from '../../core/markup/pass.js';
import type { Scope } from '../../core/markup/scope.js';
import { Stamp } from '../../core/markup/stamp.js';
import { idOf, type Entries, type Key } from './entries.js';
import { hasSameFields, plainFields } from './plain-fields.js';
import { stationary, type Run } from './stationary.js';

/** An item's nodes, and the scope that they are bound to. */
export interface Row extends Scope {
  key: Key;
  stamp: Stamp;
  /** What the blueprint's `fields` held when the stamp was last updated. */
  printed: unknown[] | undefined;
  /** Its place among the rows, parked ones included. -1 until it has one. */
  position: number;
  /** The number of the last drawing that included it. */
  turn: number;
}

/** All that one drawing needs. */
export interface Drawing extends Entries {
  blueprint: Blueprint;
  /** For each item, whether the filter lets it show. Nothing if there is no filter. */
  shown: readonly boolean[] | undefined;
  classes: string;
  parent: Scope | undefined;
  host: Element;
}

/** Keeps one row for each item, in order, before a marker. It moves as few rows as possible. */
export class RepeatRows {
  readonly #end: ChildNode;
  readonly #byKey = new Map<Key, Row>();
  #rows: Row[] = [];
  #byNode: Map<Node, Row> | undefined;
  #turn = 0;
  #last: Pick<Drawing, 'blueprint' | 'classes'> | undefined;

  constructor(end: ChildNode) {
    this.#end = end;
  }

  get all(): readonly Row[] {
    return this.#rows;
  }

  /** The row that a node is in. */
  rowOf(node: Node | null): Row | undefined {
    // Made on demand, since most drawings are never asked about.
    this.#byNode ??= new Map(
      this.#rows.flatMap((row) => row.stamp.nodes.map((top) => [top, row] as const)),
    );
    while (node && !this.#byNode.has(node)) node = parentOrHost(node);
    return this.#byNode.get(node!);
  }

  /** Returns how many rows show. `beforeRemoval` is called only if rows go, while they still stand. */
  draw(drawing: Drawing, pass: Pass, beforeRemoval: () => void): number {
    const { items, keys, shown, blueprint, classes, parent } = drawing;
    const before = this.#rows;
    const turn = ++this.#turn;
    const count = shown ? shown.filter(Boolean).length : items.length;
    const fields = this.#comparableFields(drawing);
    const rows: Row[] = [];
    const runs: Run[] = [];
    const hidden: Row[] = [];
    let run: Run | undefined;
    let index = 0;
    let kept = 0;
    let lastPosition = -1;

    for (let at = 0; at < items.length; at++) {
      const key = keys[at];
      const item = items[at];
      const isShown = !shown || shown[at];
      let row = lastPosition + 1 < before.length ? before[lastPosition + 1] : undefined;
      if (row?.key !== key) row = this.#byKey.get(key);
      if (row?.markup !== blueprint.markup) {
        // An item costs nothing until the filter first lets it through.
        if (!isShown) continue;
        row = this.#createRow(key, drawing);
      }
      const from = row.position;
      if (run && from === (run.from < 0 ? -1 : lastPosition + 1)) run.length++;
      else runs.push((run = { start: rows.length, from, length: 1 }));
      if (from >= 0) {
        lastPosition = from;
        kept++;
      }
      row.position = rows.push(row) - 1;
      row.turn = turn;
      row.item = item;
      if (!isShown) {
        row.printed = undefined;
        hidden.push(row);
        continue;
      }
      row.index = index++;
      row.count = count;
      row.parent = parent;
      if (fields && row.printed && hasSameFields(item, fields, row.printed)) continue;
      row.classes = classes;
      row.stamp.update(blueprint, row, pass);
      row.stamp.setParked(false, pass);
      row.printed = pass.errors.length > 0 ? undefined : plainFields(item, blueprint.fields);
    }

    if (kept < before.length) {
      beforeRemoval();
      this.#removeOthers(before, turn);
    }
    this.#arrange(rows, runs);
    for (const row of hidden) row.stamp.setParked(true, pass);
    this.#rows = rows;
    this.#byNode = undefined;
    return count;
  }

  /** The fields that tell whether a row is up to date, unless something else has changed. */
  #comparableFields({ blueprint, classes }: Drawing): Blueprint['fields'] {
    const isSame = blueprint === this.#last?.blueprint && classes === this.#last.classes;
    this.#last = { blueprint, classes };
    return isSame ? blueprint.fields : undefined;
  }

  #createRow(key: Key, { blueprint, classes, parent, host }: Drawing): Row {
    const row: Row = {
      key,
      id: idOf(key),
      stamp: new Stamp(blueprint),
      markup: blueprint.markup,
      item: undefined,
      printed: undefined,
      index: 0,
      count: 0,
      classes,
      parent,
      host,
      position: -1,
      turn: 0,
    };
    this.#byKey.set(key, row);
    return row;
  }

  #removeOthers(before: readonly Row[], turn: number): void {
    for (let at = 0; at < before.length; at++) {
      const row = before[at];
      if (row.turn === turn) continue;
      row.stamp.remove();
      if (this.#byKey.get(row.key) === row) this.#byKey.delete(row.key);
    }
  }

  #arrange(rows: readonly Row[], runs: readonly Run[]): void {
    const stays = stationary(runs);

    // Old rows first, from the end, so that each goes before one that is already right.
    const moves: [Node, Node][] = [];
    let next: Node = this.#end;
    for (const run of runs.toReversed()) {
      if (run.from < 0) continue;
      const moved = stays.has(run) ? [] : rows.slice(run.start, run.start + run.length);
      for (const { stamp } of moved) for (const node of stamp.nodes) moves.push([node, next]);
      next = rows[run.start].stamp.first;
    }
    if (moves.length > 0) moveAll(moves);

    // Then each run of new rows, as one fragment.
    for (const { start, from, length } of runs) {
      if (from >= 0) continue;
      const fresh = new DocumentFragment();
      for (let at = start; at < start + length; at++) rows[at].stamp.insertInto(fresh);
      (rows[start + length]?.stamp.first ?? this.#end).before(fresh);
    }
  }
}
