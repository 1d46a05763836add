import { fetchJson } from '../../../core/element/fetch-json.js';
import type { Store } from '../state/store.js';
import { unwrap } from '../state/unwrap.js';
import type { TreeItem, TreeItemId } from '../types.js';
import type { TreeSettings } from './settings.js';

export interface ChildrenRequest {
  parent: TreeItemId;
  signal: AbortSignal;
}

/** A source that gives each folder's children all at once, and leaves sorting and searching to the tree. */
export interface FolderSource {
  /** Resolves with what should be items. They are checked when they are read. */
  children(request: ChildrenRequest): Promise<unknown>;
}

const PLACEHOLDER = /\{([^{}:]+)(?::uriCmp)?\}/g;

/** Fills a `children-src` in, and refuses a value that would lead to another address. */
function urlOf(template: string, id: TreeItemId, item: TreeItem): string {
  const fill = (text: string): string =>
    text.replace(PLACEHOLDER, (_, field: string) =>
      encodeURIComponent(String(field === 'id' ? id : (item[field] ?? ''))),
    );
  const url = fill(template);
  // Browsers resolve `.` and `..` even where they are escaped.
  const segments = template.split(/[?#]/)[0].split('/');
  const climbs = segments.some((it) => it.includes('{') && /^(\.|%2e){1,2}$/i.test(fill(it)));
  if (climbs || (url.startsWith('//') && !template.startsWith('//'))) {
    throw new RangeError(`The item "${id}" cannot go in the path of children-src="${template}".`);
  }
  return url;
}

/** Whether the tree has been told how to load a lazy folder. */
export const loadsFolders = (settings: TreeSettings): boolean =>
  !!(settings.loadChildren || settings.childrenSrc);

/** The source that `loadChildren` or `children-src` stands for. */
export function sourceOf(settings: TreeSettings, state: { store: Store }): FolderSource {
  const ask = ({ parent, signal }: ChildrenRequest): unknown => {
    const { loadChildren, childrenSrc } = settings;
    const item = state.store.items[state.store.require(parent)];
    if (loadChildren) return loadChildren(item, { signal });
    if (childrenSrc) return fetchJson(urlOf(childrenSrc, parent, item), signal, []);
    throw new TypeError(`"${parent}" is lazy, but there is no loadChildren or children-src.`);
  };
  return { children: async (request) => unwrap(await ask(request), state.store, request.parent) };
}
