// A backslash separates folders on Windows. Elsewhere it begins an escape, or is part of a name.
// One line seldom shows which, so the whole listing decides.
import { decodeEscapes, decodeOctal, hasOnlyEscapes, hasTelltaleEscape } from './escapes.js';

/** Turns an entry of a listing into a path with forward slashes. */
export type PathReader = (entry: string) => string;

/** A drive, a network share or `.\`. */
export const isWindowsPath = (path: string): boolean => /^(?:[a-z]:|\\|\.\.?)\\/i.test(path);

export const fromWindows: PathReader = (path) => path.replaceAll('\\', '/');

const asWritten: PathReader = (path) => path;

/** The folder that a path is in if only slashes separate, with its slash. */
const folderOf = (path: string): string =>
  path.slice(0, path.lastIndexOf('/', path.length - 2) + 1);

/** How to read the entries of a listing that NULs separate. */
export function readerForRaw(entries: readonly string[]): PathReader {
  if (entries.some(isWindowsPath)) return fromWindows;
  if (entries.some((entry) => entry.includes('/'))) return asWritten;
  // With no slash anywhere, several entries that start with `src\` lie in one folder.
  const starts = entries.flatMap((entry) => /^[^\\]+\\/.exec(entry) ?? []);
  return new Set(starts).size < starts.length ? fromWindows : asWritten;
}

/** How to read lines that are not quoted as C does. `isUnix` says that slashes alone separate. */
export function readerForUnquoted(lines: readonly string[], isUnix: boolean): PathReader {
  const doubtful = lines.filter((line) => line.includes('\\'));
  if (doubtful.length === 0) return asWritten;
  if (doubtful.some(isWindowsPath)) return fromWindows;

  const listed = new Set(lines);
  const mixed = doubtful.filter((line) => line.includes('/'));
  // `tar` and `rsync` list each folder with a slash at its end, and `find` and `tree` without.
  const isLikeTar = mixed.some((line) => listed.has(folderOf(line)));
  const isLikeFind = mixed.some(
    (line) => listed.has(folderOf(line).slice(0, -1)) || listed.has(fromWindows(line)),
  );
  const isEscaped = isLikeTar || doubtful.some(hasTelltaleEscape);
  const isRsync = doubtful.some((line) => /\\#[0-3][0-7]{2}/.test(line));
  if (isEscaped && doubtful.every(hasOnlyEscapes)) return isRsync ? decodeOctal : decodeEscapes;
  if (!isUnix && !isLikeTar && !isLikeFind && !mixed.some(hasTelltaleEscape)) return fromWindows;
  // `rsync` and `tree` write a control character or a byte in octal, and escape nothing else.
  return doubtful.some((line) => /\\#?[03][0-7]{2}/.test(line)) ? decodeOctal : asWritten;
}
