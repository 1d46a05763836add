import { mustBe } from '../../../services/errors/describe.js';
import type { FeatureHost } from '../runtime/feature.js';
import { focusOn } from '../state/commands.js';
import { renaming, type Edit } from '../state/edit.js';
import { NONE } from '../state/store.js';
import { EffectType, type Origin } from '../state/transaction.js';
import type { TreeItemId } from '../types.js';
import { uncover } from './show.js';

export async function renameTo(
  tree: FeatureHost,
  node: number,
  to: string,
  origin: Origin,
): Promise<boolean> {
  const id = tree.state.store.ids[node];
  if (typeof to !== 'string') throw mustBe(`The label for "${id}"`, 'a string', to);
  if (!to.trim()) throw new RangeError(`The label for "${id}" must not be blank.`);
  const from = tree.state.store.label(node);
  if (to === from) return false;
  const plan = (): Edit | undefined => {
    const found = tree.state.store.find(id);
    return found === NONE ? undefined : renaming(found, to);
  };
  return tree.edits.run({ name: 'rename', origin, detail: { id, from, to }, plan });
}

export const openRename = new EffectType<TreeItemId>();

export function startRename(tree: FeatureHost, node: number, origin: Origin): void {
  const id = tree.state.store.ids[node];
  uncover(tree, node, origin);
  tree.dispatch({ origin, ...focusOn(tree.state.store.require(id)), effects: [openRename.of(id)] });
}
