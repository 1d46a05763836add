import { TREES } from '../../agent/subject.js';
import type { TreeHost } from '../../agent/tree-rows.js';
import type { Journal } from '../journal.js';
import type { Place, Value } from '../steps.js';

/** What the recorder uses of a tree. */
export interface RecordedTree extends TreeHost {
  labelKey: string;
  menu: boolean;
  dirty?: boolean;
  source?: { locate?: unknown };
}

export const treeAround = (element: Element): RecordedTree | null =>
  element.closest<RecordedTree>(TREES);

/** Whether an edit that is made now may have to wait for its turn, and its guard with it. */
export const isSaving = (tree: RecordedTree): boolean =>
  !!tree.dirty && !tree.hasAttribute('data-ready');

/** The tree's own part around an element. */
export function partAround(element: Element, hook: string): HTMLElement | undefined {
  const part = element.closest<HTMLElement>(`.${hook}`);
  return part && treeAround(part) === treeAround(element) ? part : undefined;
}

/** The ids from the top level down to an item. */
export function lineageOf(tree: RecordedTree, id: unknown): string[] {
  const ids = [String(id)];
  for (let item = tree.getParent(id); item?.[tree.idKey] != null; item = tree.getParent(ids[0])) {
    ids.unshift(String(item[tree.idKey]));
  }
  return ids;
}

/** How a test names a row: by its id, or by its path if the source has no `locate`. */
export function rowId(journal: Journal, tree: RecordedTree, id: unknown): Value {
  const ids = tree.source && !tree.source.locate ? lineageOf(tree, id) : [id];
  const values = ids.map((it) => journal.idOf(tree, it));
  return values.length > 1 ? values : values[0];
}

export const rowPlace = (journal: Journal, tree: RecordedTree, id: unknown): Place => ({
  path: [],
  row: { on: journal.targets.of(tree), id: rowId(journal, tree, id) },
});
