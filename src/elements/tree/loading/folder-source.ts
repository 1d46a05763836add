import type { TreeCore } from '../runtime/core.js';
import { keysOf, type TreeSettings } from '../runtime/settings.js';
import { fieldOf } from '../state/arguments.js';
import type { TreeItem, TreeItemId, TreePage, TreePageRequest, TreeSource } from '../types.js';
import { fetchList, readList } from './whole-list.js';

const PLACEHOLDER = /\{([^{}:]+)\}/g;

/** Fills a `children-src` in, and refuses a value that would lead to another address. */
function urlOf(template: string, id: TreeItemId, item: TreeItem): string {
  const formatted = template.match(/\{(\w+):\w+\}/);
  if (formatted) {
    throw new RangeError(
      `Write {${formatted[1]}} for ${formatted[0]} in children-src. Every value is escaped.`,
    );
  }
  const fill = (text: string): string =>
    text.replace(PLACEHOLDER, (_, field: string) =>
      encodeURIComponent(String(field === 'id' ? id : (fieldOf(item, field) ?? ''))),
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

/** The source that `src`, `children-src` and `loadChildren` stand for. It sends whole folders. */
export function folderSource(tree: Pick<TreeCore, 'settings' | 'state'>): TreeSource {
  async function ask({ parent, signal }: TreePageRequest): Promise<unknown> {
    const { src, loadChildren, childrenSrc } = tree.settings;
    const asked = { parent, keys: keysOf(tree.settings), signal };
    if (parent === null) return fetchList(src!, asked);
    const item = tree.state.store.items[tree.state.store.require(parent)];
    if (loadChildren) return readList(await loadChildren(item, { signal }), asked);
    if (childrenSrc) return fetchList(urlOf(childrenSrc, parent, item), asked);
    throw new TypeError(`"${parent}" is lazy, but there is no loadChildren or children-src.`);
  }
  // The items are checked when they are read.
  return { children: (request) => ask(request) as Promise<TreePage> };
}
