import { checkLineCount } from './limits.js';

/** The entries of a listing, as they were written. */
export interface Listing {
  entries: string[];
  /** NUL ends each entry, so the tool had no need to quote, escape or pad it. */
  isRaw: boolean;
}

/**
 * A carriage return that ends a line. One before a slash, a closing quote or the line's end is part
 * of a name instead.
 */
const LONE_RETURN = /\r(?![\r/]|['"]?$)/;

function splitLines(text: string): string[] {
  if (!text.includes('\n')) return text.split('\r');
  const isCrlf = !/(?<!\r)\n/.test(text);
  const lines = text.split(isCrlf ? '\r\n' : '\n');
  return lines.some((line) => line.includes('\r'))
    ? lines.flatMap((line) => line.split(LONE_RETURN))
    : lines;
}

/** Counts before the text is cut, which would take memory for every line. */
function refuseIfTooLong(text: string): void {
  const ends = /\0(?:\r?\n)?|\r?\n|\r/g;
  for (let count = 2; ends.test(text) && ends.lastIndex < text.length; count++)
    checkLineCount(count);
}

/** Cuts a text at its NULs if it has any, and otherwise at its line ends. */
export function splitListing(text: string): Listing {
  const body = text.replace(/^\uFEFF/, '');
  if (/(?:\0[^\0]|\r)\0\n\0/.test(body)) {
    throw new TypeError(
      'The listing has a NUL beside each letter. Decode it as UTF-16, or save it as UTF-8.',
    );
  }
  refuseIfTooLong(body);
  if (!body.includes('\0')) return { entries: splitLines(body), isRaw: false };
  // A line end may follow every NUL, and an editor adds one after the last.
  const separator = /\0(?!\r?\n)/.test(body) ? /\0(?:\r?\n$)?/ : /\0\r?\n/;
  return { entries: body.split(separator), isRaw: true };
}
