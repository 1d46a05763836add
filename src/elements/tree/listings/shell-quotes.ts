import { decodeEscapes } from './escapes.js';

/** A shell's word is made of `'text'`, `$'escapes'` and `\'`. */
const SHELL_PART = /'([^']*)'|\$'((?:[^'\\]|\\.)*)'|\\(')/g;
/** What a shell, and so `ls`, would not leave without quotes. */
const NEEDS_QUOTES = /[\s!"$&'()*;<=>?[\\^`|]|^[#~]|\p{Cc}/u;

export const isShellQuoted = (line: string): boolean =>
  /^\$?'/.test(line) && line.replace(SHELL_PART, '') === '';

export const fromShell = (word: string): string =>
  word.replace(
    SHELL_PART,
    (_, text?: string, escaped?: string, quote?: string) =>
      text ?? quote ?? decodeEscapes(escaped!),
  );

/**
 * Whether a tool quoted these lines as a shell does. A name may have quotes of its own, so this
 * checks that exactly the names that need quotes have them.
 */
export function isInShellStyle(lines: readonly string[]): boolean {
  const quoted = lines.filter(isShellQuoted);
  if (quoted.length === 0) return false;
  if (quoted.some((line) => /(?:^|')\$'/.test(line))) return true;
  const bare = lines.filter((line) => line && !isShellQuoted(line) && !line.startsWith('"'));
  if (bare.length === 0) return true;
  return (
    quoted.every((line) => NEEDS_QUOTES.test(fromShell(line))) &&
    !bare.some((line) => NEEDS_QUOTES.test(line))
  );
}

/** Joins a quoted name that spans several lines onto its first line, and blanks the other lines. */
export function joinQuotedLines(lines: readonly string[]): readonly string[] {
  if (!lines.some(isShellQuoted)) return lines;
  const joined = [...lines];
  let opening = -1;
  lines.forEach((line, at) => {
    if (opening < 0) {
      if (line.startsWith("'") && !/':?\s*$/.test(line.slice(1))) opening = at;
      return;
    }
    joined[opening] += `\n${line}`;
    joined[at] = '';
    if (/':?$/.test(line)) opening = -1;
  });
  return isInShellStyle(joined.map((line) => line.replace(/':$/, "'"))) && opening < 0
    ? joined
    : lines;
}
