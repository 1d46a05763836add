import type { OnDemand } from '../../../core/element/on-demand.js';
import type { TreeFeature } from './feature.js';
import type { TreeRuntime } from './runtime.js';

/**
 * Adds a feature whose code is downloaded when a tree first needs it. The tree is busy meanwhile.
 *
 * @param meanwhile - What stands in for it until then.
 */
export function addOnFirstUse<Code>(
  tree: TreeRuntime,
  demand: OnDemand<Code>,
  make: (code: Code) => TreeFeature,
  isNeeded: () => unknown,
  meanwhile: TreeFeature = {},
): void {
  if (demand.code) return tree.add(make(demand.code));
  const check = (): TreeFeature | undefined => {
    if (!demand.code) return void (isNeeded() && tree.download(demand));
    const feature = make(demand.code);
    tree.add(feature, standIn);
    feature.configure?.();
    return feature;
  };
  const standIn: TreeFeature = {
    ...meanwhile,
    configure: check,
    beforeRender: () => check()?.beforeRender?.(),
  };
  tree.add(standIn);
}
