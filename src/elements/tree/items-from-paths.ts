import { mustBe } from '../../services/errors/describe.js';
import { MAX_ITEMS, MAX_LEVELS, TOO_MANY_ITEMS, TOO_MANY_LEVELS } from './state/arguments.js';

/** An item that `itemsFromPaths` made. */
export type PathItem = { id: string; label: string; children?: PathItem[] };

/** Git quotes a path that is not plain ASCII, and writes its bytes in octal. */
function unquote(quoted: string): string {
  // Windows quotes a path too, and there a backslash before `2020` is only a separator.
  const isGits =
    !/^[a-z]:\\|^\\\\/i.test(quoted) && /^(?:[^\\]|\\[0-3][0-7]{2}|\\["\\])*$/.test(quoted);
  if (!isGits) return quoted;
  return quoted.replace(/(?:\\[0-3][0-7]{2})+|\\(["\\])/g, (run, mark?: string) => {
    const octals = run.slice(1).split('\\');
    return mark ?? new TextDecoder().decode(Uint8Array.from(octals, (it) => parseInt(it, 8)));
  });
}

/**
 * Makes items from paths, as `find`, `git ls-files` or `dir /s /b` print them. Each id is the path,
 * with forward slashes. A path is a folder if it ends in a slash or another path lies under it.
 *
 * @param paths - An array, or a text with one path on each line.
 */
export function itemsFromPaths(paths: string | Iterable<string>): PathItem[] {
  if (typeof paths?.[Symbol.iterator] !== 'function') {
    throw mustBe('The paths', 'a text or an array', paths);
  }
  const lines = typeof paths === 'string' ? paths.split(/\r\n?|[\n\0]/) : [...paths];
  const roots: PathItem[] = [];
  const byPath = new Map<string, PathItem>();

  lines.forEach((line, at) => {
    if (typeof line !== 'string') throw mustBe(`Path ${at + 1}`, 'a string', line);
    const path = line
      .trim()
      .replace(/^"(.*)"$/, (_, quoted: string) => unquote(quoted))
      .replaceAll('\\', '/')
      .replace(/^[a-z]:(?=\/|$)/, (drive) => drive.toUpperCase());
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
