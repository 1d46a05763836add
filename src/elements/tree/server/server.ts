import { ACTION } from '../../../core/element/error-part.js';
import { isSameList } from '../../../core/element/same-list.js';
import { mustBe } from '../../../services/errors/describe.js';
import { isUserError } from '../../../services/errors/user-error.js';
import type { Server } from '../runtime/commands.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { hasSource, keysOf, type TreeSettings } from '../runtime/settings.js';
import { NONE, ROOT } from '../state/store.js';
import type { Step } from '../state/transaction.js';
import type { TreeChange, TreeItemId, TreeSource } from '../types.js';
import { bring } from './bring.js';
import { Chooser } from './chooser.js';
import { Connection } from './connection.js';
import { failureParts } from './failure-parts.js';
import { httpSource, RefusedRequestError } from './http-source.js';
import { needAt, needsOfEdit, type Need } from './state/needs.js';
import { queryOf, startAfresh } from './state/server-steps.js';
import { renderVacantRow } from '../view/render-vacant-row.js';
import { vacantRowStyles } from '../view/styles/vacant-row.js';

/** How many selected items a reload asks the server about. */
const MAX_CHECKED = 1000;

/** The source to use. If it is invalid, every page fails with an error that says why. */
function sourceOf({ source, endpoint }: TreeSettings): TreeSource {
  if (!source) return httpSource(String(endpoint));
  if (typeof source.children === 'function') return source;
  return {
    children: () => Promise.reject(mustBe('source.children', 'a function', source.children)),
  };
}

/** What the other features ask of one connection. */
function serverOn(
  tree: FeatureHost,
  connection: Connection,
  chooser: Chooser,
  sought: Set<readonly TreeItemId[]>,
): Server {
  const { state, errors, texts } = tree;
  const findFolder = (id: TreeItemId | null): number => (id === null ? ROOT : state.store.find(id));

  /**
   * Returns a function that lists what a row of a folder needs, or nothing once the folder has
   * gone.
   */
  function rowIn(folder: number, position: number): () => Need[] {
    const id = state.store.parentId(folder);
    return () => (findFolder(id) === NONE ? [] : needAt(state, findFolder(id), position));
  }

  function recheck(changes: readonly TreeChange[]): void {
    const sides = changes.flatMap(({ from, to }) => [from ?? [], to ?? []].flat());
    const folders = new Set(sides.map(({ parent }) => findFolder(parent)));
    folders.delete(NONE);
    connection.doubt([...folders]);
  }

  return {
    get isChoosing() {
      return chooser.isChoosing || connection.isCompleting;
    },
    choose: (choice, origin) => chooser.choose(choice, origin),
    pause: () => connection.pause(),
    recheck,

    async load(folder, position = 0) {
      await connection.until(rowIn(folder, position));
    },

    async bring(path) {
      sought.add(path);
      await bring(tree, connection, path).finally(() => sought.delete(path));
    },

    async reload(folder) {
      const release = tree.holdReady();
      const first = rowIn(folder, 0);
      const id = state.store.parentId(folder);
      connection.pages.failures.clear();
      connection.locator.abort({ forget: true });
      connection.doubt([folder], true);
      await connection.until(connection.needsOfView);
      // Selected rows out of view may have been deleted.
      connection.locator.miss(
        state.store.idsOf(state.selection.tickedTops().slice(0, MAX_CHECKED)),
      );
      // A folder that is out of view has not been asked for yet.
      const listing = state.store.contents[findFolder(id)]?.listing;
      if (!listing?.isCounted && connection.pages.failures.size === 0)
        await connection.until(first);
      tree.requestRender();
      release();
    },

    prepare(plan) {
      const needs = (): Need[] => {
        const edit = plan();
        return edit ? needsOfEdit(state, edit) : [];
      };
      return connection.withQueryLocked(() => connection.until(needs));
    },

    async save(changes, signal) {
      try {
        return await connection.source.save?.({ changes, signal });
      } catch (error) {
        if (signal.aborted) return false;
        if (isUserError(error)) throw error;
        const isRefused = error instanceof RefusedRequestError;
        // Any other failure may have come after the server had stored the change.
        if (!isRefused) recheck(changes);
        errors.reportUnexpected(
          error,
          ACTION,
          texts.text(isRefused ? 'tree.not-saved' : 'tree.unknown-outcome'),
        );
        return false;
      }
    },
  };
}

/** Loads the rows from a `source` or an `endpoint`, and saves edits to it. */
export function server(tree: FeatureHost): TreeFeature {
  const { settings, state, commands, errors } = tree;
  const sought = new Set<readonly TreeItemId[]>();
  let basis: unknown[] = [];
  let pageSize: unknown;
  /** Edits that may have moved their rows in the server's sort. */
  const resorted: TreeChange[] = [];
  let current: { connection: Connection; chooser: Chooser; server: Server } | undefined;

  function connect(): void {
    const wasConnected = !!current;
    current?.connection.close();
    current = undefined;
    pageSize = undefined;
    if (!hasSource(settings)) return;
    const connection = new Connection(tree, sourceOf(settings));
    const chooser = new Chooser(tree, connection);
    current = { connection, chooser, server: serverOn(tree, connection, chooser, sought) };
    // Clear the selection when the source changes, unless it is a form's value.
    const step = startAfresh(keysOf(settings), !wasConnected || !!settings.name);
    tree.dispatch({ origin: 'application', isAssignment: !wasConnected, steps: [step] });
  }

  function readPageSize(): void {
    pageSize = settings.pageSize;
    errors.attempt('page-size', () => {
      if (!Number.isInteger(pageSize) || settings.pageSize < 1) {
        throw new RangeError(`page-size must be a whole number from 1, not ${pageSize}.`);
      }
      current!.connection.interrupt();
      current!.connection.pages.failures.clear();
      current!.connection.pages.size = settings.pageSize;
    });
  }

  /** If the sorted field was edited, only the server knows where the row now belongs. */
  function hasMovedInSort(step: Step): boolean {
    const patch = step.type === 'edit' ? step.edit.patch : undefined;
    return !!patch && (patch.key ?? state.store.keys.label) === queryOf(state).sort?.key;
  }

  return {
    styles: [vacantRowStyles],
    ...failureParts(tree, () => current?.connection),
    commands: { server: () => current?.server, renderVacantRow },

    configure() {
      const next = [settings.source ?? settings.endpoint ?? '', ...Object.values(keysOf(settings))];
      // An edit that is being saved belongs to the source that it was made on.
      if (!isSameList(next, basis) && !(hasSource(settings) && commands.isEditing())) {
        basis = next;
        connect();
      }
      if (current && !Object.is(pageSize, settings.pageSize)) readPageSize();
    },

    update(update) {
      current?.chooser.update(update);
      const steps = update.transaction.steps ?? [];
      if (steps.some(({ type }) => type !== 'server' && type !== 'patch'))
        current?.connection.interrupt();
    },
    announce({ transaction: { steps = [] }, edit }) {
      if (current && steps.some(hasMovedInSort)) resorted.push(...edit!.changes);
    },
    beforeRender() {
      // A row stays where it is until the person has left its editors.
      const isInUse = ({ id }: TreeChange): boolean => !!commands.hasOpenCell?.(id);
      if (resorted.length > 0 && !resorted.some(isInUse))
        current?.server.recheck(resorted.splice(0));
      current?.connection.sync();
    },
    disconnected() {
      // An element that was only moved is back in the document by now.
      if (!settings.isConnected) current?.connection.interrupt();
    },

    heldIds: () => [...[...sought].flat(), ...(current?.chooser.heldIds ?? [])],
    isBusy: () =>
      !!current &&
      (current.connection.isOutdated ||
        current.chooser.isChoosing ||
        (state.rows.count === 0 && current.connection.pages.isLoading)),
    isRowBusy: (node) => !!current?.connection.pages.isLoadingStartOf(node),
  };
}
