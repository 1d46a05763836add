import { nothing } from 'lit';
import { isUserError } from '../../../services/errors/user-error.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { hasSource } from '../runtime/settings.js';
import { loadsFolders, sourceOf } from '../runtime/source.js';
import { OPEN, REMOVED, UNLOADED } from '../state/flags.js';
import { acceptReply } from '../state/late-reply.js';
import { NONE } from '../state/store.js';
import type { TreeChange, TreeItemId } from '../types.js';
import { loadFailure } from '../view/load-failure.js';

/** How many loads may be under way at once. The rest wait their turn. */
const AT_ONCE = 6;
/**
 * How many folders may be loaded after an untick, to find which selected but unloaded ids they
 * hold.
 */
const MAX_LOOKUPS = 200;

interface Load {
  id: TreeItemId;
  aborter: AbortController;
  done: Promise<void>;
  finish(): void;
  /** Closing the folder aborts the load, once it has been open. */
  wasOpen: boolean;
  /** It only serves to find awaited ids. */
  isLookup?: boolean;
  /** The edits that were made since it was sent. */
  edits: TreeChange[][];
}

/** Loads the children of lazy folders once they are open, and shows the loads that failed. */
export function loading(tree: FeatureHost): TreeFeature {
  const { settings, state, assignments, errors, texts } = tree;
  // This map and the two below use the folder's id, as a string.
  const loads = new Map<string, Load>();
  /** The failed loads, each with its message for the user if it has one. */
  const failures = new Map<string, string | undefined>();
  /** The folders whose load was cut short, and which load again when they are next open. */
  const interrupted = new Set<string>();
  const running = new Set<Load>();
  const waiting: Load[] = [];
  let lookupsLeft = 0;

  const keyOf = (node: number): string => String(state.store.ids[node]);

  function load(node: number, { again = false, isUrgent = true } = {}): Load {
    const key = keyOf(node);
    if (again) loads.get(key)?.aborter.abort();
    const known = loads.get(key);
    if (known) return Object.assign(known, { isLookup: false });

    const release = tree.holdReady();
    let resolve: () => void;
    const created: Load = {
      id: state.store.ids[node],
      aborter: new AbortController(),
      done: new Promise((settle) => (resolve = settle)),
      wasOpen: state.store.has(node, OPEN),
      edits: [],
      finish() {
        if (loads.get(key) === created) loads.delete(key);
        running.delete(created);
        tree.requestRender();
        release();
        resolve();
      },
    };
    // A loader that ignores its signal must not keep the tree busy.
    created.aborter.signal.addEventListener('abort', created.finish);
    failures.delete(key);
    interrupted.delete(key);
    loads.set(key, created);
    waiting[isUrgent ? 'unshift' : 'push'](created);
    tree.requestRender();
    startWaiting();
    return created;
  }

  function startWaiting(): void {
    while (running.size < AT_ONCE && waiting.length > 0) {
      const next = waiting.shift()!;
      if (!abortIfUnwanted(next)) void run(next);
    }
  }

  async function run(current: Load): Promise<void> {
    const { id, aborter, edits } = current;
    const { signal } = aborter;
    running.add(current);
    try {
      const reply = await sourceOf(settings, state).children({ parent: id, signal });
      assignments.flush();
      if (signal.aborted) return;
      const command = acceptReply(state, state.store.require(id), reply, edits.flat());
      running.delete(current);
      loads.delete(String(id));
      tree.dispatch({ origin: 'load', ...command });
      tree.emit('load', { id });
    } catch (error) {
      assignments.flush();
      if (signal.aborted) return;
      failures.set(String(id), isUserError(error) ? error.message : undefined);
      if (!isUserError(error)) errors.announce(error);
    } finally {
      current.finish();
    }
  }

  function abortIfUnwanted(current: Load): boolean {
    const { store, selection } = state;
    const node = store.find(current.id);
    const isOpen = node !== NONE && store.has(node, OPEN);
    const wasClosed = node !== NONE && current.wasOpen && !isOpen;
    const isNeedless = current.isLookup && !isOpen && selection.awaitedCount === 0;
    current.wasOpen ||= isOpen;
    if (wasClosed) interrupted.add(String(current.id));
    if (node === NONE || wasClosed || isNeedless) current.aborter.abort();
    return current.aborter.signal.aborted;
  }

  function abortAll(): void {
    for (const { aborter } of [...loads.values()]) aborter.abort();
    waiting.length = 0;
  }

  const canLoad = (): boolean =>
    settings.isConnected && loadsFolders(settings) && !hasSource(settings);
  const isIdle = (node: number): boolean => !loads.has(keyOf(node)) && !failures.has(keyOf(node));

  function lookUpAwaited(): void {
    for (const node of canLoad() ? state.selection.foldersInDoubt : []) {
      if (isIdle(node) && lookupsLeft-- > 0) load(node, { isUrgent: false }).isLookup = true;
    }
  }

  function loadOpenFolders(): void {
    const { store, tallies } = state;
    const isDue = (node: number): boolean =>
      (store.flags[node] & (OPEN | UNLOADED | REMOVED)) === (OPEN | UNLOADED);
    const opened = [...tallies.opened].filter(isDue);
    tallies.opened.clear();
    const resumed = store.findAll([...interrupted]).filter((node) => store.has(node, OPEN));
    for (const node of opened.concat(resumed)) if (isIdle(node)) load(node, { isUrgent: false });
  }

  return {
    commands: {
      load: (node, options) => load(node, options).done,
      loadStateOf: (node) =>
        loads.has(keyOf(node)) ? 'loading' : failures.has(keyOf(node)) ? 'failed' : undefined,
    },

    update({ transaction, isReplaced, edit }) {
      if (isReplaced) {
        abortAll();
        failures.clear();
        interrupted.clear();
      }
      for (const { edits } of edit ? running : []) edits.push(edit!.changes);
      // Queued loads are also checked when they start.
      for (const it of [...(transaction.close ? loads.values() : running)]) abortIfUnwanted(it);
      if (transaction.selection) lookupsLeft = MAX_LOOKUPS;
      for (const step of transaction.steps ?? []) {
        if (step.type === 'fill') failures.delete(keyOf(step.parent));
      }
    },
    announce: lookUpAwaited,

    beforeRender() {
      if (canLoad()) loadOpenFolders();
      lookUpAwaited();
      startWaiting();
    },

    disconnected() {
      // An element that was only moved is back in the document by now.
      if (settings.isConnected) return;
      for (const key of loads.keys()) interrupted.add(key);
      abortAll();
    },

    isRowBusy: (node) => loads.size > 0 && loads.has(keyOf(node)),

    afterLabel(node) {
      if (failures.size === 0 || !failures.has(keyOf(node))) return nothing;
      const id = state.store.ids[node];
      const failure = failures.get(String(id)) ?? texts.text('tree.load-failed');
      return loadFailure(tree, failure, () => load(state.store.require(id)));
    },
  };
}
