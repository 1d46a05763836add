import { newKey } from '../../../core/saving/key.js';
import { messageOf } from '../../../services/errors/describe.js';
import { createLogger } from '../../../services/log/logger.js';
import type { TreeFeature } from '../../tree/runtime/feature.js';
import { setSearch, setSort, setWidths } from '../../tree/state/effects.js';
import { setView } from '../commands/view.js';
import type { TableHost } from '../host.js';
import { showColumns } from '../state/layout.js';
import { readView, viewOf } from '../state/view.js';
import type { TableView } from '../types.js';

/** The format of a stored layout: `{ version, columns }`. */
const VERSION = 1;
/** The source of the message about a view that cannot be read. */
const SAVED_VIEW = 'saved-view';
/** In `history.state`, the name under which the session keeps this entry's rows. */
const ENTRY = 'cleatTable';

const log = createLogger('cleat-table');

/** Storage may be full, or blocked, and a browser limits how often the address may change. */
function attempt<Result>(act: () => Result): Result | undefined {
  try {
    return act();
  } catch (error) {
    return void log.warn(messageOf(error));
  }
}

/** Reports the view, and keeps it: the columns in storage, and the rest in the address. */
export function memory(host: TableHost): TreeFeature {
  const { tree, table, settings, texts } = host;
  /** The JSON of the parts as they were last read or written, and of the view as it was last reported. */
  const last = { query: '', layout: '', reported: '' };
  /** The query of a table whose address has none. */
  let start: Partial<TableView> | undefined;
  let isChanged = false;
  let returnRow: number | undefined;
  let listeners: AbortController | undefined;

  const storageKey = (): string => `cleat-table:${settings.persist}`;
  const entryKey = (): string => `cleat-table:${settings.urlParam}:${history.state?.[ENTRY]}`;
  const queryOf = ({ filter, where, sorts }: TableView): Partial<TableView> => ({
    filter,
    where,
    sorts,
  });
  const present = (): TableView => viewOf(tree.state);

  function apply(
    text: string | null | undefined,
    partsOf: (json: Record<string, unknown>) => unknown,
  ): void {
    if (text == null) return;
    try {
      setView(host, readView(partsOf(JSON.parse(text)), table.defined), 'application');
    } catch (error) {
      log.warn(messageOf(error));
      tree.errors.showUser(texts.text('table.bad-view'), SAVED_VIEW);
    }
  }

  function readAddress(): void {
    const text = new URLSearchParams(location.search).get(settings.urlParam!);
    if (text === null) setView(host, start!, 'application');
    apply(text, (json) => {
      const { filter = '', where = {}, sorts = [] } = readView(json, table.defined);
      return { filter, where, sorts };
    });
    last.query = JSON.stringify(queryOf(present()));
  }

  function restore(): void {
    start = queryOf(present());
    apply(
      settings.persist ? attempt(() => localStorage.getItem(storageKey())) : null,
      ({ version, columns }) => {
        if (version !== VERSION || !columns)
          throw new RangeError(`A stored layout must have version ${VERSION}.`);
        return { columns };
      },
    );
    if (settings.urlParam) {
      readAddress();
      returnRow = Number(attempt(() => sessionStorage.getItem(entryKey()))) || undefined;
    }
    last.layout = JSON.stringify(present().columns);
    last.reported = JSON.stringify(present());
  }

  function writeAddress(address = new URL(location.href)): void {
    const state = history.state ?? {};
    // A router's own state stays.
    const marked = typeof state === 'object' ? { [ENTRY]: newKey(), ...state } : state;
    attempt(() => history.replaceState(marked, '', address));
  }

  function write(): void {
    const view = present();
    const [query, layout] = [JSON.stringify(queryOf(view)), JSON.stringify(view.columns)];
    if (settings.urlParam && query !== last.query) {
      const address = new URL(location.href);
      if (query === JSON.stringify(start)) address.searchParams.delete(settings.urlParam);
      else address.searchParams.set(settings.urlParam, query);
      writeAddress(address);
    }
    // Only a person's or a script's layout is kept. The author's own may change with the next release.
    if (settings.persist && layout !== last.layout) {
      const isOwn = table.layout.length === 0 && tree.state.widths.size === 0;
      const stored = JSON.stringify({ version: VERSION, columns: view.columns });
      attempt(() =>
        isOwn ? localStorage.removeItem(storageKey()) : localStorage.setItem(storageKey(), stored),
      );
    }
    Object.assign(last, { query, layout });
  }

  function listen(): void {
    const [path, key] = [location.pathname, (writeAddress(), entryKey())];
    const noteRow = (): unknown =>
      attempt(() => sessionStorage.setItem(key, String(tree.viewport.topRow)));
    const { signal } = (listeners = new AbortController());
    signal.addEventListener('abort', noteRow);
    addEventListener('pagehide', noteRow, { signal });
    addEventListener('popstate', () => location.pathname === path && readAddress(), { signal });
  }

  return {
    update(update) {
      const isOfView = [setSearch, setSort, setWidths, showColumns].some((effect) =>
        effect.isIn(update),
      );
      isChanged ||= isOfView;
      if (isOfView && update.transaction.isAssignment && start)
        last.reported = JSON.stringify(present());
    },
    announce({ transaction }) {
      if (!isChanged || transaction.origin !== 'user') return;
      const view = present();
      if (JSON.stringify(view) === last.reported) return;
      last.reported = JSON.stringify(view);
      returnRow = undefined;
      tree.errors.clear(SAVED_VIEW);
      tree.emit('view-change', view);
    },
    beforeRender() {
      if (!start && table.defined.length > 0 && settings.isConnected) restore();
      const { rows, order } = tree.state;
      if (
        returnRow === undefined ||
        rows.count === 0 ||
        order.hasWork ||
        tree.loader.supply.isStarting
      )
        return;
      tree.viewport.toTop(returnRow);
      returnRow = undefined;
    },
    afterRender() {
      if (!start || !settings.isConnected) return;
      if (isChanged) write();
      isChanged = false;
      if (!listeners && settings.urlParam) listen();
    },
    disconnected() {
      listeners?.abort();
      listeners = undefined;
    },
  };
}
