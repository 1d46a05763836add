import { nothing } from 'lit';
import type { LoadFailure } from '../loading/scheduler.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import type { Need } from '../state/paging.js';
import { NONE, ROOT } from '../state/store.js';
import { loadFailure } from '../view/load-failure.js';
import { messageFor, renderSignIn } from '../view/problems.js';

/**
 * Runs the loader, and shows a load that has failed: on its first row in view, on its folder's row,
 * or else below the rows.
 */
export function loading(tree: FeatureHost): TreeFeature {
  const { settings, loader, viewport, focus, texts } = tree;

  function failureAt(folder: number, position: number): LoadFailure | undefined {
    const { requests } = loader.supply;
    const slow = requests.slowPage({ folder, position });
    if (!slow) return requests.failureOf({ folder, position });
    return { ...slow, outcome: 'unknown', reason: texts.text('tree.slow') };
  }

  function render(failure: LoadFailure): unknown {
    const { parent, offset, outcome, reason } = failure;
    const isFolder = parent !== null && offset === 0;
    const retry = ({ currentTarget }: Event): void => {
      loader.supply.requests.retry();
      if (isFolder) void loader.supply.load(tree.state.store.require(parent));
      loader.server?.locator.retry();
      if ((currentTarget as Element).matches(':focus')) focus.take({ scroll: false });
      tree.requestRender();
    };
    const usual = texts.text(isFolder ? 'tree.load-failed' : 'tree.page-failed');
    const message = outcome === 'signed-out' ? messageFor(tree, failure) : (reason ?? usual);
    return [loadFailure(tree, message, retry), renderSignIn(tree, failure)];
  }

  const hasNoRows = (folder: number): boolean => tree.state.rows.siblingsIn(folder) === 0;

  return {
    configure: () => loader.configure(),
    update: (update) => loader.supply.update(update),
    announce({ transaction }) {
      // A form may ask at once whether the selection is known.
      if (transaction.selection && !loader.server) loader.folders.sync();
    },
    beforeRender: () => loader.supply.sync(),
    disconnected() {
      // An element that was only moved is back in the document by now.
      if (!settings.isConnected) loader.supply.stop();
    },

    heldIds: () => loader.server?.heldIds ?? [],
    isBusy: () => loader.supply.isBusy,
    isRowBusy: (node) => loader.supply.isLoading(node),

    vacantRow({ parent, position, row }, isDraft) {
      const failure = isDraft ? undefined : failureAt(parent, position);
      if (!failure) return undefined;
      const above = viewport.isInView(row - 1) ? tree.state.rows.slotAt(row - 1) : undefined;
      const isRepeat = above?.node === NONE && failureAt(above.parent, above.position);
      // An empty row would show the loading bar, so this one shows a dash.
      return isRepeat || !viewport.isInView(row) ? '–' : render(failure);
    },

    afterLabel(node) {
      const failure = failureAt(node, 0);
      return failure && (!loader.server || hasNoRows(node)) ? render(failure) : nothing;
    },

    emptyText() {
      const failure = failureAt(ROOT, 0);
      if (failure) return render(failure);
      return loader.supply.isStarting && texts.text('tree.loading', {}, settings.loadingMessage);
    },

    footer() {
      const { supply } = loader;
      const unlocated = loader.server?.locator.failure;
      if (!unlocated && supply.requests.failures.size === 0 && !supply.requests.isLoading)
        return nothing;
      // Rows that failed to refresh keep their old content, so the error goes below them.
      const failed = supply
        .needsOfView()
        .filter(({ folder, position }) => failureAt(folder, position));
      const hasPlace = ({ folder, isVacant }: Need): boolean => !!isVacant || hasNoRows(folder);
      if (failed.some(hasPlace)) return nothing;
      if (failed.length > 0) return render(failureAt(failed[0].folder, failed[0].position)!);
      return unlocated ? render({ ...unlocated, parent: null, offset: 0 }) : nothing;
    },
  };
}
