import type { TreeItemId } from '../types.js';

/**
 * Ids in tree order, with a nested list for each folder. Lists are immutable, so the next selection
 * reuses all of them except those of the changed node's ancestors.
 */
export type IdList = readonly (TreeItemId | IdList)[];

export function haveSameIds(a: readonly TreeItemId[], b: readonly TreeItemId[]): boolean {
  if (a.length !== b.length) return false;
  if (a.every((id, i) => id === b[i])) return true;
  const keys = new Set(a.map(String));
  return b.every((id) => keys.delete(String(id)));
}

/** The first `count` ids. It does not recurse, since lists may nest 10,000 deep. */
function flatten(list: IdList, count: number): TreeItemId[] {
  const ids = new Array<TreeItemId>(count);
  const stack = [{ list, next: 0 }];
  for (let filled = 0; filled < count;) {
    const level = stack[stack.length - 1];
    const entry = level.list[level.next++];
    if (entry === undefined) stack.pop();
    else if (typeof entry === 'object') stack.push({ list: entry, next: 0 });
    else ids[filled++] = entry;
  }
  return ids;
}

function haveSameShape(first: IdList, second: IdList): boolean {
  const pairs = [[first, second]];
  for (const [a, b] of pairs) {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) {
      const [left, right] = [a[i], b[i]];
      if (left === right) continue;
      if (typeof left !== 'object' || typeof right !== 'object') return false;
      pairs.push([left, right]);
    }
  }
  return true;
}

/** The selection at one moment. The ids are listed only on demand, since a million take time. */
export class SelectionRecord {
  readonly count: number;
  readonly #list: IdList;
  #ids: readonly TreeItemId[] | undefined;

  constructor(list: IdList = [], count = 0) {
    this.#list = list;
    this.count = count;
  }

  get ids(): readonly TreeItemId[] {
    return (this.#ids ??= flatten(this.#list, this.count));
  }

  get first(): TreeItemId | undefined {
    return flatten(this.#list, Math.min(1, this.count))[0];
  }

  equals(other: SelectionRecord): boolean {
    if (this.count !== other.count) return false;
    return haveSameShape(this.#list, other.#list) || haveSameIds(this.ids, other.ids);
  }
}
