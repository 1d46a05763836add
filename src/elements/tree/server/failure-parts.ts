// Where a failed page shows: on its first row in view, on its folder's row, or else below the rows.
import { nothing } from 'lit';
import type { FeatureHost, FeatureParts } from '../runtime/feature.js';
import { NONE, ROOT } from '../state/store.js';
import { loadFailure } from '../view/load-failure.js';
import type { Connection } from './connection.js';
import type { PageFailure } from './page-loader.js';
import type { Need } from './state/needs.js';

export function failureParts(
  tree: FeatureHost,
  current: () => Connection | undefined,
): FeatureParts {
  const { settings, state, viewport, focus, texts } = tree;

  function render({ parent, offset, message }: PageFailure): unknown {
    const isFolder = parent !== null && offset === 0;
    const retry = ({ currentTarget }: Event): void => {
      current()?.pages.failures.clear();
      if ((currentTarget as Element).matches(':focus')) focus.take({ scroll: false });
      tree.requestRender();
    };
    return loadFailure(
      tree,
      message ?? texts.text(isFolder ? 'tree.load-failed' : 'tree.page-failed'),
      retry,
    );
  }

  function failureAt(folder: number, position: number): PageFailure | undefined {
    return current()?.pages.failureOf({ folder, position });
  }

  const hasNoRows = (folder: number): boolean => state.rows.siblingsIn(folder) === 0;

  return {
    vacantRow({ parent, position, row }, isDraft) {
      const failure = isDraft ? undefined : failureAt(parent, position);
      if (!failure) return undefined;
      const above = viewport.isInView(row - 1) ? state.rows.slotAt(row - 1) : undefined;
      const isRepeat = above?.node === NONE && failureAt(above.parent, above.position);
      // An empty row would show the loading bar, so this one shows a dash.
      return isRepeat || !viewport.isInView(row) ? '–' : render(failure);
    },

    afterLabel(node) {
      const failure = failureAt(node, 0);
      return failure && hasNoRows(node) ? render(failure) : nothing;
    },

    emptyText() {
      const connection = current();
      const failure = failureAt(ROOT, 0);
      if (failure) return render(failure);
      const isWaiting =
        connection && (connection.isOutdated || !state.store.contentsOf(ROOT).listing?.isCounted);
      return isWaiting && texts.text('tree.loading', {}, settings.loadingMessage);
    },

    footer() {
      if (!current()?.pages.failures.size) return nothing;
      // Rows that failed to refresh keep their old content, so the error goes below them.
      const connection = current()!;
      const failed = connection
        .needsOfView()
        .filter(({ folder, position }) => failureAt(folder, position));
      const hasPlace = ({ folder, isVacant }: Need): boolean => !!isVacant || hasNoRows(folder);
      if (failed.length === 0 || failed.some(hasPlace)) return nothing;
      return render(failureAt(failed[0].folder, failed[0].position)!);
    },
  };
}
