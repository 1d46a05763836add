import { mustBe } from '../../../services/errors/describe.js';
import type { FeatureHost } from '../runtime/feature.js';
import { fieldOf, isText } from '../state/arguments.js';
import type { Edit } from '../state/edit.js';
import { NONE } from '../state/store.js';
import type { Origin } from '../state/transaction.js';
import type { TreeItemId } from '../types.js';
import { editorOf } from '../view/cell-field.js';

/** Throws for a value that the field cannot have. */
function checked(tree: FeatureHost, id: TreeItemId, key: string, given: unknown): unknown {
  const { keys } = tree.state.store;
  if (typeof key !== 'string') throw mustBe('The key to edit', 'a string', key);
  if (key === keys.id || key === keys.children)
    throw new RangeError(`editItem() cannot change "${key}".`);
  if (key === keys.label && !(isText(given) && String(given).trim())) {
    throw new RangeError(`The label for "${id}" must be a text that is not blank.`);
  }
  const column = tree.state.columns.find((it) => it.key === key);
  if (!column || editorOf(column).type !== 'number' || given == null) return given;
  if (typeof given === 'string' && !given.trim()) return null;
  if (isText(given) && Number.isFinite(Number(given))) return Number(given);
  throw new RangeError(`"${key}" of "${id}" must be a number, not "${given}".`);
}

export function changeCell(
  tree: FeatureHost,
  id: TreeItemId,
  key: string,
  to: unknown,
  origin: Origin,
  keepsError = false,
): Promise<boolean> | undefined {
  const node = tree.state.store.find(id);
  const from = fieldOf(tree.state.store.items[node] ?? {}, key);
  if (node === NONE || Object.is(from ?? null, to ?? null)) return undefined;
  const plan = (): Edit | undefined => {
    const found = tree.state.store.find(id);
    return found === NONE
      ? undefined
      : { kind: 'edit', placements: [], patch: { node: found, key, value: to } };
  };
  const detail = { id: tree.state.store.ids[node], key, from, to };
  return tree.edits.run({ name: 'edit', origin, detail, plan, keepsError });
}

export async function editCell(
  tree: FeatureHost,
  id: TreeItemId,
  key: string,
  value: unknown,
  origin: Origin,
): Promise<boolean> {
  tree.state.store.require(id);
  const to = checked(tree, id, key, value);
  return tree.edits.inTurn(async () => changeCell(tree, id, key, to, origin) ?? false);
}
