import { counted } from '../../../core/element/localizer.js';
import { confirmDialog } from '../../dialog/index.js';
import { remove } from '../../tree/commands/remove.js';
import { TreeRemoveEvent } from '../../tree/events.js';
import { clearHistory } from '../../tree/state/effects.js';
import type { Origin } from '../../tree/state/transaction.js';
import type { TableHost } from '../host.js';
import type { TableSelectedAll } from '../types.js';
import { withSelectedRows } from './load-rows.js';
import { sendPost, type Post } from './post.js';
import { selectedAll } from './selected.js';

/** Up to this many rows are removed by their ids, with undo. */
const MAX_LISTED = 10_000;

async function removeByIds(host: TableHost, origin: Origin): Promise<boolean> {
  const { tree } = host;
  const done = await withSelectedRows(host, (choose) => {
    tree.dispatch({ origin, selection: { replaces: true, choose } });
    return remove(tree, 'selection', origin);
  });
  return !!done;
}

function removeByQuery(host: TableHost, selected: TableSelectedAll): Promise<boolean> {
  const { tree, table, texts } = host;
  const { source } = tree.loader.server!;
  const label = tree.texts.text('tree.remove', {}, tree.settings.removeLabel);
  const detail = { ids: [], count: selected.count, selected };
  const post: Post = {
    ...{ name: 'remove', detail, label, selected },
    eventClass: TreeRemoveEvent as Post['eventClass'],
    allows(event) {
      // A guard cannot keep rows back from a query.
      const { limits, reasons } = event as TreeRemoveEvent;
      if (limits.length > 0)
        tree.errors.showUser(
          [tree.texts.text('tree.not-removed', counted(selected.count)), ...reasons].join(' '),
        );
      const message = texts.text('table.no-undo', counted(selected.count));
      return (
        limits.length === 0 &&
        confirmDialog({ label, message, acceptLabel: () => label, danger: true })
      );
    },
    send: (request) => source.save?.({ ...request, changes: [], remove: selected }),
    outcome({ removed }) {
      // The earlier edits may be about rows that have gone.
      tree.dispatch({ origin: 'load', effects: [clearHistory.of()] });
      if (typeof removed !== 'number') return undefined;
      detail.count = removed;
      table.unfiltered &&= table.unfiltered - removed;
      return tree.texts.text('tree.removed', counted(removed), tree.settings.removedMessage);
    },
  };
  return sendPost(host, post);
}

/** Removes a selection of rows that are not all loaded. */
export function removeAll(host: TableHost, origin: Origin): Promise<boolean> {
  const selected = selectedAll(host)!;
  return selected.count > MAX_LISTED ? removeByQuery(host, selected) : removeByIds(host, origin);
}
