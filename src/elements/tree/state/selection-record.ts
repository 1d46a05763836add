import type { TreeItemId } from '../types.js';
import type { Store } from './store.js';

export function haveSameIds(a: readonly TreeItemId[], b: readonly TreeItemId[]): boolean {
  if (a.length !== b.length) return false;
  if (a.every((id, i) => id === b[i])) return true;
  const keys = new Set(a.map(String));
  return b.every((id) => keys.has(String(id)));
}

/** The selection at one moment. Listing a million ids takes time, so it waits to be asked. */
export class SelectionRecord {
  readonly #store: Store;
  readonly #nodes: readonly number[];
  readonly #awaited: readonly TreeItemId[];
  #ids: readonly TreeItemId[] | undefined;

  constructor(store: Store, nodes: readonly number[], awaited: readonly TreeItemId[]) {
    this.#store = store;
    this.#nodes = nodes;
    this.#awaited = awaited;
  }

  get count(): number {
    return this.#nodes.length + this.#awaited.length;
  }

  get ids(): readonly TreeItemId[] {
    return (this.#ids ??= this.#store.idsOf(this.#nodes).concat(this.#awaited));
  }

  equals(other: SelectionRecord): boolean {
    return this.count === other.count && haveSameIds(this.ids, other.ids);
  }
}
