import { parentOrHost } from '../../services/dom/ancestor.js';
import { moveAll } from '../../services/dom/live-state.js';
import type { Blueprint } from '../../core/markup/blueprint.js';
import type { Pass } from '../../core/markup/pass.js';
import type { Scope } from '../../core/markup/scope.js';
import { Stamp } from '../../core/markup/stamp.js';
import type { Entries } from './entries.js';
import { stationary } from './stationary.js';

/** An item's nodes, and the scope that they are bound to. */
export interface Row extends Scope {
  key: string | number;
  stamp: Stamp;
  /** Its place among the rows, parked ones included. -1 until it has one. */
  position: number;
  /** The last drawing that it was part of. */
  drawing: number;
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

/** Keeps a row for each item before a marker, in order, with as few moves as can be. */
export class Rows {
  readonly #end: ChildNode;
  readonly #byKey = new Map<string | number, Row>();
  #rows: Row[] = [];
  #byNode: Map<Node, Row> | undefined;
  #drawing = 0;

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

  /** Returns how many rows show. */
  draw({ items, keys, shown, blueprint, classes, parent, host }: Drawing, pass: Pass): number {
    const { markup } = blueprint;
    const before = this.#rows;
    const drawing = ++this.#drawing;
    const count = shown ? shown.filter(Boolean).length : items.length;
    const rows: Row[] = [];
    const hidden: Row[] = [];
    let index = 0;
    let isSameOrder = true;
    let lastPosition = -1;

    for (let at = 0; at < items.length; at++) {
      const key = keys[at];
      const item = items[at];
      const isShown = !shown || shown[at];
      let row: Row | undefined = before[lastPosition + 1];
      if (row?.key !== key) row = this.#byKey.get(key);
      if (row?.markup !== markup) {
        // An item costs nothing until the filter first lets it through.
        if (!isShown) continue;
        const stamp = new Stamp(blueprint);
        const id = String(key);
        row = {
          key,
          id,
          stamp,
          markup,
          item,
          index,
          count,
          classes,
          parent,
          host,
          position: -1,
          drawing,
        };
        this.#byKey.set(key, row);
      }
      row.item = item;
      row.drawing = drawing;
      isSameOrder &&= row.position > lastPosition;
      if (row.position >= 0) lastPosition = row.position;
      rows.push(row);
      if (!isShown) {
        hidden.push(row);
        continue;
      }
      row.index = index++;
      row.count = count;
      row.classes = classes;
      row.parent = parent;
      row.stamp.update(blueprint, row, pass);
      row.stamp.setParked(false, pass);
    }

    for (const row of before) {
      if (row.drawing === drawing) continue;
      row.stamp.remove();
      if (this.#byKey.get(row.key) === row) this.#byKey.delete(row.key);
    }
    if (!isSameOrder) this.#arrange(rows);
    for (let at = 0; at < rows.length; at++) rows[at].position = at;
    for (const row of hidden) row.stamp.setParked(true, pass);
    this.#rows = rows;
    this.#byNode = undefined;
    return count;
  }

  #arrange(rows: readonly Row[]): void {
    const stays = stationary(rows.map((row) => row.position));

    // Old rows first, from the end, so that each goes before one that is already right.
    const moves: [Node, Node][] = [];
    let next: Stamp | undefined;
    for (let at = rows.length - 1; at >= 0; at--) {
      const { position, stamp } = rows[at];
      if (position < 0) continue;
      if (!stays[at]) for (const node of stamp.nodes) moves.push([node, next?.first ?? this.#end]);
      next = stamp;
    }
    moveAll(moves);

    // Then each stretch of new rows, as one fragment.
    let fresh: DocumentFragment | undefined;
    for (const row of rows) {
      if (row.position < 0) row.stamp.insertInto((fresh ??= new DocumentFragment()));
      else if (fresh) {
        row.stamp.first.before(fresh);
        fresh = undefined;
      }
    }
    if (fresh) this.#end.before(fresh);
  }
}
