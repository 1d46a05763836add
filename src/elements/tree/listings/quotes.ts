import { fromWindows, isWindowsPath, readerForUnquoted, type PathReader } from './backslashes.js';
import { decodeEscapes, hasOnlyEscapes, hasTelltaleEscape } from './escapes.js';
import { fromShell, isInShellStyle, isShellQuoted } from './shell-quotes.js';

const inside = (quoted: string): string => quoted.slice(1, -1);

/** The quotes in `"a" and "b"` are part of the name. */
const isDoubleQuoted = (line: string): boolean =>
  /^".*"$/s.test(line) && !/^"[^"\\/]*"./.test(line);

/** The locale's quoting in GNU tools: every name is in single quotes, with the escapes of C. */
function isInLocaleStyle(lines: readonly string[]): boolean {
  if (lines.every((line) => /^‘.*’$/s.test(line))) return true;
  return (
    lines.every((line) => /^'.*'$/s.test(line) && hasOnlyEscapes(line)) &&
    !lines.some((line) => /'\$'|'\\''/.test(line) || isWindowsPath(inside(line))) &&
    lines.some((line) => hasTelltaleEscape(line) || /\\['\\]/.test(line))
  );
}

/** How to read what is between double quotes. Git and `ls -Q` escape there, and Windows does not. */
function readerForDoubleQuoted(
  quoted: readonly string[],
  bare: readonly string[],
  isUnix: boolean,
): PathReader {
  const relative = quoted.filter((path) => !isWindowsPath(path));
  const hasSeparators = !relative.every(hasOnlyEscapes) || bare.some((it) => it.includes('\\'));
  const hasSlashes = isUnix || [...relative, ...bare].some((path) => path.includes('/'));
  const isSurelyEscaped = (path: string): boolean =>
    hasTelltaleEscape(path) || /\\["\\]|\\[nrt]$|\\[03][0-7]{2}/.test(path);
  // Windows quotes every path, or else those with a space.
  const isUnlikeWindows = (path: string): boolean =>
    isSurelyEscaped(path) || (bare.length > 0 && path.includes('\\') && !path.includes(' '));
  const isEscaped = !hasSeparators && (hasSlashes || relative.some(isUnlikeWindows));
  const readUnescaped = readerForUnquoted(quoted, isUnix);

  return (path) => {
    if (isWindowsPath(path)) return fromWindows(path);
    if (!hasOnlyEscapes(path)) return readUnescaped(path);
    return (isEscaped || isSurelyEscaped(path) ? decodeEscapes : readUnescaped)(path);
  };
}

/** Works out from all of a listing's lines how its tool quoted and escaped them. */
export function readerForLines(allLines: readonly string[], isUnix: boolean): PathReader {
  const lines = allLines.filter(Boolean);
  if (isInLocaleStyle(lines)) return (line) => decodeEscapes(inside(line));

  const isShell = isInShellStyle(lines);
  const bare = lines.filter((line) => !isDoubleQuoted(line) && !(isShell && isShellQuoted(line)));
  const quoted = lines.filter(isDoubleQuoted).map(inside);
  const readBare = readerForUnquoted(bare, isUnix);
  const readQuoted = readerForDoubleQuoted(quoted, bare, isUnix);
  const bareLines = new Set(quoted.length > 0 ? bare : []);

  return (line) => {
    if (isShell && isShellQuoted(line)) {
      const path = fromShell(line);
      return isWindowsPath(path) ? fromWindows(path) : path;
    }
    if (!isDoubleQuoted(line)) return readBare(line);
    // If `a` is listed too, `"a"` is a different file, with quotes in its name.
    const hasOwnQuotes = bareLines.has(inside(line)) && !line.includes('\\');
    return hasOwnQuotes ? line : readQuoted(inside(line));
  };
}
