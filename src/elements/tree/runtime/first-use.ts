import type { FeatureHost, TreeFeature } from './feature.js';
import type { TreeRuntime } from './runtime.js';

type MakeFeature = (tree: FeatureHost) => TreeFeature;
export type Download = () => Promise<MakeFeature>;

/** What has been downloaded already, which later trees can have at once. */
const downloaded = new Map<Download, MakeFeature>();

/**
 * Adds a feature whose code is downloaded when the tree first needs it. The tree is busy meanwhile.
 * Returns a function that loads it now.
 */
export function addOnFirstUse(
  tree: TreeRuntime,
  download: Download,
  isNeeded: () => unknown,
  meanwhile: TreeFeature = {},
): () => Promise<void> {
  let loading: Promise<void> | undefined;

  function install(make: MakeFeature): void {
    const feature = make(tree);
    downloaded.set(download, make);
    tree.add(feature, standIn);
    feature.configure?.();
  }

  function load(): Promise<void> {
    if (loading) return loading;
    if (downloaded.has(download)) {
      loading = Promise.resolve();
      install(downloaded.get(download)!);
      return loading;
    }
    const release = tree.holdReady();
    const started = (loading = download().then(install));
    tree.loading.add(started);
    void started
      .catch((error) => tree.errors.reportUnexpected(error, 'download'))
      .finally(() => (tree.loading.delete(started), tree.requestRender(), release()));
    return started;
  }

  const loadIfNeeded = (): void => void (isNeeded() && load());
  const standIn: TreeFeature = {
    ...meanwhile,
    configure: loadIfNeeded,
    beforeRender: loadIfNeeded,
  };
  tree.add(standIn);
  return load;
}
