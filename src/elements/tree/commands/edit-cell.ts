import { mustBe } from '../../../services/errors/describe.js';
import type { FeatureHost } from '../runtime/feature.js';
import type { CellValue, EditAction, OpenEditor } from '../saving/request.js';
import { fieldOf, isText } from '../state/arguments.js';
import { focusOn } from '../state/commands.js';
import type { Edit } from '../state/edit.js';
import { DISABLED } from '../state/flags.js';
import { NONE } from '../state/store.js';
import { EffectType, type Origin } from '../state/transaction.js';
import type { TreeChange, TreeItemId } from '../types.js';
import { isSameValue, valueFromScript } from '../view/value-field.js';
import { uncover, withRow } from './show.js';

/** Asks for the editor of a cell, or with no `key` of a label. `typed` replaces its text. */
export const openEditor = new EffectType<{ id: TreeItemId; key?: string; typed?: string }>();

/** An editor that hands in a value. */
interface Typist extends OpenEditor {
  readonly seen: unknown;
  readonly isAtHome: boolean;
}

/** Changes one field, or with no `key` renames the item. */
export function changeField(
  tree: FeatureHost,
  cell: CellValue,
  origin: Origin,
  typed?: { editor: Typist; describe(from: unknown): TreeChange[] },
): Promise<boolean> {
  const { id, key, value: to } = cell;
  const editor = typed?.editor;
  const kind = key === undefined ? 'rename' : 'edit';
  const find = (): number => tree.state.store.find(id);

  function begin(): EditAction | undefined {
    const { store } = tree.state;
    const node = editor && !editor.isAtHome ? NONE : find();
    const stored =
      node === NONE
        ? undefined
        : key === undefined
          ? store.label(node)
          : fieldOf(store.items[node], key);
    if (!editor && (node === NONE || isSameValue(stored, to))) return undefined;
    // A server is told what the person saw, so that it notices a change that they did not.
    const from = editor && (editor.source || node === NONE) ? editor.seen : stored;
    const plan = (): Edit | undefined =>
      find() === NONE
        ? undefined
        : {
            kind,
            placements: [],
            patches: [{ node: find(), key, value: to, ...(store.paging && { from }) }],
          };
    const detail = key === undefined ? { id, from, to } : { id, key, from, to };
    return { name: kind, kind, detail, plan, unheld: typed && (() => typed.describe(from)) };
  }
  return tree.edits.add({ origin, cell, editor, begin });
}

/** What a script has given for a field. It throws for a value that the field cannot have. */
export function cellFromScript(
  tree: FeatureHost,
  id: TreeItemId,
  key: string,
  given: unknown,
): CellValue {
  const { store, allColumns: columns } = tree.state;
  const node = store.require(id);
  if (typeof key !== 'string') throw mustBe('The key to edit', 'a string', key);
  if (key === store.keys.id || key === store.keys.children)
    throw new RangeError(`editItem() cannot change "${key}".`);
  if (key === store.keys.label && !(isText(given) && String(given).trim())) {
    throw new RangeError(`The label for "${id}" must be a text that is not blank.`);
  }
  const value = valueFromScript(
    columns.find((it) => it.key === key),
    given,
  );
  return { id: store.ids[node], key, value };
}

/** `renameItem()`. */
export async function renameItem(tree: FeatureHost, node: number, label: string): Promise<boolean> {
  const id = tree.state.store.ids[node];
  if (typeof label !== 'string') throw mustBe(`The label for "${id}"`, 'a string', label);
  if (!label.trim()) throw new RangeError(`The label for "${id}" must not be blank.`);
  return changeField(tree, { id, value: label }, 'application');
}

export function startRename(tree: FeatureHost, node: number, origin: Origin): void {
  const id = tree.state.store.ids[node];
  uncover(tree, node, origin);
  tree.dispatch({
    origin,
    ...focusOn(tree.state.store.require(id)),
    effects: [openEditor.of({ id })],
  });
}

/** Opens the editor of a row's cell. Returns whether that cell can be edited. */
export function startCell(tree: FeatureHost, node: number, at: number, typed?: string): boolean {
  const { store, columns } = tree.state;
  const column = columns[at];
  if (!column?.editor || node === NONE || store.has(node, DISABLED)) return false;
  tree.focus.column = at;
  const effects = [openEditor.of({ id: store.ids[node], key: column.key, typed })];
  tree.dispatch({ origin: 'user', ...focusOn(node), effects });
  return true;
}

/** Opens the editable cell after this one, or before it. */
export function startNextCell(tree: FeatureHost, id: TreeItemId, key: string, way: 1 | -1): void {
  const { store, rows, columns } = tree.state;
  const node = store.find(id);
  const editable = columns.flatMap((column, at) => (column.editor ? at : []));
  const next = editable[editable.findIndex((at) => columns[at].key === key) + way];
  const goOnFrom = (from: number): void =>
    withRow(
      tree,
      tree.state.rows.rowOf(from) + way,
      (it) => startCell(tree, it, editable.at(way > 0 ? 0 : -1)!) || goOnFrom(it),
    );
  // The last cell keeps focus, and the next Tab leaves the tree.
  tree.focus.take();
  if (!rows.isShown(node)) return;
  if (next === undefined) goOnFrom(node);
  else startCell(tree, node, next);
}
