import { readerForRaw } from './backslashes.js';
import { findHeadings, withoutColumns } from './layouts.js';
import { checkTotalLength } from './limits.js';
import { readerForLines } from './quotes.js';
import { joinQuotedLines } from './shell-quotes.js';
import type { Listing } from './split-listing.js';
import { trimLines } from './trim-lines.js';

function readLines(entries: readonly string[]): string[] {
  const lines = withoutColumns(trimLines(joinQuotedLines(entries)));
  const headings = findHeadings(lines);
  for (const at of headings) lines[at] = lines[at].slice(0, -1);
  const read = readerForLines(lines, headings.size > 0);
  let folder = '';
  return lines.map((line, at) => {
    if (headings.has(at)) return (folder = `${read(line)}/`.replace('//', '/'));
    return line && folder + read(line);
  });
}

/** Names that differ only in bytes that could not be decoded look the same, and must not merge. */
function refuseLookalikes(paths: readonly string[], entries: readonly string[]): void {
  const lineByPath = new Map<string, number>();
  paths.forEach((path, at) => {
    // Windows allows no `?` in a name, and prints one for a letter that its code page lacks.
    const hasLostLetter = path.includes('?') && entries[at].includes('\\');
    if (!hasLostLetter && !/\uFFFD|\\#?[23][0-7]{2}/.test(path)) return;
    if (lineByPath.has(path)) {
      throw new TypeError(
        `Lines ${lineByPath.get(path)} and ${at + 1} both read as "${path}", and may be two names. Check the listing's encoding.`,
      );
    }
    lineByPath.set(path, at + 1);
  });
}

/** The real path of each entry, with forward slashes. An entry that has none gives `''`. */
export function readPaths({ entries, isRaw }: Listing): string[] {
  const paths = isRaw ? entries.map(readerForRaw(entries)) : readLines(entries);
  checkTotalLength(paths);
  refuseLookalikes(paths, entries);
  return paths;
}
