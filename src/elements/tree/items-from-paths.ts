import { mustBe } from '../../services/errors/describe.js';
import { readPaths } from './listings/read-paths.js';
import { splitListing, type Listing } from './listings/split-listing.js';
import { MAX_ITEMS, MAX_LEVELS, TOO_MANY_ITEMS, TOO_MANY_LEVELS } from './state/arguments.js';

/** An item that `itemsFromPaths` made. */
export type PathItem = { id: string; label: string; children?: PathItem[] };

function listingOf(paths: string | Iterable<string>): Listing {
  if (typeof paths === 'string') return splitListing(paths);
  if (typeof paths?.[Symbol.iterator] !== 'function') {
    throw mustBe('The paths', 'a text or an array', paths);
  }
  const entries = [...paths];
  const bad = entries.findIndex((entry) => typeof entry !== 'string');
  if (bad >= 0) throw mustBe(`Path ${bad + 1}`, 'a string', entries[bad]);
  return { entries, isRaw: false };
}

/**
 * Makes items from paths, as `find`, `git ls-files` or `dir /s /b` print them. Each id is the path,
 * with forward slashes. A path is a folder if it ends in a slash or another path lies under it.
 *
 * @param paths - An array, or a text with one path on each line or before each NUL.
 */
export function itemsFromPaths(paths: string | Iterable<string>): PathItem[] {
  const roots: PathItem[] = [];
  const byPath = new Map<string, PathItem>();

  readPaths(listingOf(paths)).forEach((written, at) => {
    const path = written.replace(/^[a-z]:(?=\/|$)/, (drive) => drive.toUpperCase());
    const labels = path.split('/').filter((label) => label && label !== '.');
    if (labels.length > MAX_LEVELS) throw new RangeError(`${TOO_MANY_LEVELS}: see line ${at + 1}.`);

    // An absolute path keeps its slash, and a network share both.
    let prefix = /^\/{0,2}/.exec(path)![0];
    let parent: PathItem | undefined;
    for (const label of labels) {
      const id = prefix + label;
      let item = byPath.get(id);
      if (!item) {
        byPath.set(id, (item = { id, label }));
        (parent ? (parent.children ??= []) : roots).push(item);
      }
      parent = item;
      prefix = `${id}/`;
    }
    if (parent && path.endsWith('/')) parent.children ??= [];
    if (byPath.size > MAX_ITEMS) throw new RangeError(`${TOO_MANY_ITEMS}: see line ${at + 1}.`);
  });
  return roots;
}
