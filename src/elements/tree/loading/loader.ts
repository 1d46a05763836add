import { parseJson } from '../../../core/element/parse-json.js';
import { isSameList } from '../../../core/element/same-list.js';
import { mustBe } from '../../../services/errors/describe.js';
import type { Assignments } from '../runtime/assignments.js';
import { hasSource, keysOf, type TreeSettings } from '../runtime/settings.js';
import type { PagingHost } from '../server/connection.js';
import { Server } from '../server/server.js';
import { startAfresh } from '../server/state/effects.js';
import { setItems } from '../state/data-commands.js';
import type { Origin } from '../state/transaction.js';
import type { TreeSource } from '../types.js';
import { Folders } from './folders.js';
import { httpSource, sharesAddress } from './http-source.js';
import type { Supply } from './supply.js';

const NO_ITEMS = Object.freeze([]);

/** The source to use. If it is invalid, every page fails with an error that says why. */
function sourceOf({ source, endpoint }: TreeSettings): TreeSource {
  if (!source) return httpSource(String(endpoint));
  if (typeof source.children === 'function') return source;
  return {
    children: () => Promise.reject(mustBe('source.children', 'a function', source.children)),
  };
}

/** Feeds a tree from its source, or else from whichever came last of `items`, a JSON child and `src`. */
export class Loader {
  /** The data that was last assigned, even if it was invalid, or loaded from `src`. */
  items: unknown = NO_ITEMS;
  readonly folders: Folders;
  /** Set while the tree has a `source` or an `endpoint`. */
  server: Server | undefined;

  readonly #tree: PagingHost;
  readonly #assignments: Assignments;
  /** The source and the keys that the items were read with. */
  #basis: unknown[] = [];
  #src: string | undefined;

  constructor(tree: PagingHost, assignments: Assignments) {
    [this.#tree, this.#assignments] = [tree, assignments];
    this.folders = new Folders(tree, (items) => {
      this.items = items;
      tree.errors.clear('items');
    });
  }

  get supply(): Supply {
    return this.server ?? this.folders;
  }

  assignItems(given: unknown, origin: Origin = 'application'): void {
    const items = given ?? NO_ITEMS;
    if (items === this.items) return;
    if (origin === 'application' && (given != null || this.folders.isBusy)) {
      this.#src = this.#tree.settings.src;
      this.folders.setRootsDue(false);
    }
    this.#assignments.defer('items', () => this.#read(items, origin));
    this.items = items;
  }

  /** Follows the settings. */
  configure(): void {
    const tree = this.#tree;
    const { settings } = tree;
    const basis = [settings.source ?? settings.endpoint ?? '', ...Object.values(keysOf(settings))];
    // An edit that is being saved belongs to the source that it was made on.
    if (!isSameList(basis, this.#basis) && !(hasSource(settings) && tree.isEditing)) {
      this.#basis = basis;
      this.#connect();
    }
    this.server?.setPageSize(settings.pageSize);
    const src = this.server ? undefined : settings.src;
    if (src !== this.#src) this.folders.setRootsDue(!!(this.#src = src));
  }

  #connect(): void {
    const tree = this.#tree;
    const { settings } = tree;
    const before = this.server?.source;
    this.server?.close();
    this.server = undefined;
    if (!hasSource(settings)) {
      // Not deferred when there are no items, because that would clear the error of a JSON child.
      if (this.items === NO_ITEMS) this.#read(NO_ITEMS);
      else this.#assignments.defer('items', () => this.#read(this.items));
      return;
    }
    this.folders.stop();
    const source = sourceOf(settings);
    // Clear the selection when the source changes, unless it is a form's value.
    const start = {
      keys: keysOf(settings),
      keepsSelection: !before || !!settings.name,
      keepsHistory: !!before && sharesAddress(before, source),
    };
    this.server = new Server(tree, source);
    tree.dispatch({
      origin: 'application',
      isAssignment: !before,
      effects: [startAfresh.of(start)],
    });
  }

  #read(given: unknown, origin: Origin = 'application'): void {
    const tree = this.#tree;
    if (hasSource(tree.settings)) return;
    const data = typeof given === 'string' ? parseJson('items', given) : given;
    tree.dispatch({ origin, isAssignment: true, ...setItems(data, keysOf(tree.settings)) });
  }
}
