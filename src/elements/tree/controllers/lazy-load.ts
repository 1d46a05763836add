import type { ReactiveController } from 'lit';
import { emit } from '../../../core/element/events.js';
import { fetchJson } from '../../../core/element/fetch-json.js';
import { messageOf } from '../../../services/errors/describe.js';
import { isUserError } from '../../../services/errors/user-error.js';
import { setChildren } from '../state/data.js';
import { OPEN, REMOVED, UNLOADED } from '../state/flags.js';
import type { Store } from '../state/store.js';
import type { TreeContext } from './context.js';

interface Load {
  aborter: AbortController;
  done: Promise<void>;
}

/** Loads the children of lazy folders once they are open, and remembers which loads failed. */
export class LazyLoadController implements ReactiveController {
  readonly #context: TreeContext;
  readonly #loads = new Map<number, Load>();
  readonly #failures = new Map<number, string>();
  /** The store whose nodes those maps are about. */
  #store: Store | undefined;
  #scannedRevision = -1;

  constructor(context: TreeContext) {
    (this.#context = context).host.addController(this);
  }

  isLoading(node: number): boolean {
    return this.#loads.has(node);
  }

  failureOf(node: number): string | undefined {
    return this.#failures.get(node);
  }

  hostDisconnected(): void {
    if (this.#context.host.isConnected) return;
    for (const { aborter } of this.#loads.values()) aborter.abort();
    this.#scannedRevision = -1;
  }

  hostUpdate(): void {
    const { host, state } = this.#context;
    this.#dropOutdated();
    const canLoad = host.isConnected && (host.loadChildren || host.childrenSrc);
    if (!canLoad || !state.store.hasLazy || state.revision === this.#scannedRevision) return;
    this.#scannedRevision = state.revision;
    const { flags } = state.store;
    const isDue = (node: number): boolean =>
      (flags[node] & (OPEN | UNLOADED)) === (OPEN | UNLOADED) && !this.#failures.has(node);
    for (const node of state.order.all.filter(isDue)) void this.load(node);
  }

  /** Loads a folder's children, or joins the load under way. It resolves even if that fails. */
  load(node: number, { again = false } = {}): Promise<void> {
    this.#dropOutdated();
    if (again) this.#loads.get(node)?.aborter.abort();
    return this.#loads.get(node)?.done ?? this.#start(node);
  }

  #dropOutdated(): void {
    const { store } = this.#context.state;
    const isReplaced = store !== this.#store;
    this.#store = store;
    if (isReplaced) this.#failures.clear();
    for (const [node, { aborter }] of this.#loads) {
      if (isReplaced || store.has(node, REMOVED)) aborter.abort();
    }
  }

  #start(node: number): Promise<void> {
    const { host, errors, updates } = this.#context;
    const aborter = new AbortController();
    const { signal } = aborter;
    const release = host.holdReady();
    const id = this.#store!.ids[node];
    const isCurrent = (): boolean => {
      updates.flush();
      this.#dropOutdated();
      return !signal.aborted;
    };
    const done = new Promise<void>((resolve) => {
      const finish = (): void => {
        if (this.#loads.get(node)?.aborter === aborter) this.#loads.delete(node);
        host.requestUpdate();
        release();
        resolve();
      };
      // A loader that ignores its signal must not keep the tree busy.
      signal.addEventListener('abort', finish);
      this.#fetch(node, signal)
        .then((children) => {
          if (!isCurrent()) return;
          updates.change((state) => setChildren(state, node, children));
          emit(host, 'load', { id });
        })
        .catch((error: unknown) => {
          if (!isCurrent()) return;
          this.#failures.set(node, messageOf(error));
          if (!isUserError(error)) errors.announce(error);
        })
        .finally(finish);
    });
    this.#failures.delete(node);
    this.#loads.set(node, { aborter, done });
    host.requestUpdate();
    return done;
  }

  async #fetch(node: number, signal: AbortSignal): Promise<unknown> {
    const { loadChildren, childrenSrc } = this.#context.host;
    const { items, ids } = this.#store!;
    if (loadChildren) return loadChildren(items[node], { signal });
    if (!childrenSrc) {
      throw new TypeError(`"${ids[node]}" is lazy, but there is no loadChildren or children-src.`);
    }
    const url = childrenSrc.replace(/\{([^{}:]+)(?::uriCmp)?\}/g, (_, field: string) =>
      encodeURIComponent(String(field === 'id' ? ids[node] : (items[node][field] ?? ''))),
    );
    return fetchJson(url, signal);
  }
}
