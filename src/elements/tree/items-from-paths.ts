import { mustBe } from '../../services/errors/describe.js';
import { checkLineCount } from './listings/limits.js';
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
  const entries: string[] = [];
  for (const entry of paths) {
    if (typeof entry !== 'string') throw mustBe(`Path ${entries.length + 1}`, 'a string', entry);
    checkLineCount(entries.push(entry));
  }
  return { entries, isRaw: false };
}

/** Up to this many children are searched in turn, as a `Map` would outweigh them. */
const FEW = 16;

/** Finds a folder's children by their labels. Their ids are paths, which are long in a deep tree. */
class Folders {
  readonly #large = new Map<PathItem[], Map<string, PathItem>>();

  find({ children }: PathItem, label: string): PathItem | undefined {
    if (children && children.length > FEW) return this.#large.get(children)!.get(label);
    return children?.find((child) => child.label === label);
  }

  add(folder: PathItem, item: PathItem): void {
    // An array that grows from empty reserves room for many more.
    if (folder.children) folder.children.push(item);
    else folder.children = [item];
    const { children } = folder;
    if (children.length === FEW + 1) {
      this.#large.set(children, new Map(children.map((child) => [child.label, child])));
    } else this.#large.get(children)?.set(item.label, item);
  }
}

/**
 * Makes items from paths, as `find`, `git ls-files` or `dir /s /b` print them. Each id is the path,
 * with forward slashes. A path is a folder if it ends in a slash or another path lies under it.
 *
 * @param paths - An array, or a text with one path on each line or before each NUL.
 */
export function itemsFromPaths(paths: string | Iterable<string>): PathItem[] {
  const roots = new Map<string, PathItem>();
  const folders = new Folders();
  let count = 0;

  readPaths(listingOf(paths)).forEach((written, at) => {
    const path = written.replace(/^[a-z]:(?=\/|$)/, (drive) => drive.toUpperCase());
    const labels = path.split('/').filter((label) => label && label !== '.');
    if (labels.length > MAX_LEVELS) throw new RangeError(`${TOO_MANY_LEVELS}: see line ${at + 1}.`);

    // An absolute path keeps its slash, and a network share both.
    const start = /^\/{0,2}/.exec(path)![0];
    const isTidy =
      labels.reduce((sum, it) => sum + it.length + 1, start.length - 1) === path.length;
    const tidy = isTidy ? path : start + labels.join('/');
    let end = start.length - 1;
    let parent: PathItem | undefined;
    for (const label of labels) {
      end += label.length + 1;
      let item: PathItem | undefined = parent
        ? folders.find(parent, label)
        : roots.get(start + label);
      if (!item) {
        if (++count > MAX_ITEMS) throw new RangeError(`${TOO_MANY_ITEMS}: see line ${at + 1}.`);
        // A slice shares its letters with the whole path, so the ids of a deep path add no text.
        item = { id: tidy.slice(0, end), label };
        if (parent) folders.add(parent, item);
        else roots.set(item.id, item);
      }
      parent = item;
    }
    if (parent && path.endsWith('/')) parent.children ??= [];
  });
  return [...roots.values()];
}
