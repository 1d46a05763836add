// Tells a message about a failure from whatever else a page shows.
import type { Aftermath, Entry, Screen } from './records.js';
import { newIn } from './screens.js';

/** What a page prints when it takes a failure's body for data. */
const DEBRIS = /\b(undefined|null|NaN|Invalid Date)\b|\[object \w+\]/g;
/** What it says when it takes a failure for an empty list. */
const EMPTY = /^(no (results?|match(es)?|items?|records?|rows?)( found| yet)?|nothing found)\W*$/i;

/** What it prints when it repeats the made-up reply. */
const ECHO = /Internal Server Error/gi;
const SUCCESS =
  /\b(saved|success\w*|done|sent|created|updated|deleted|placed|added|stored|thanks?)\b/i;

/** Numbers and ids tell a person nothing about a failure. */
function wordsOf(text: string): string[] {
  const words =
    text
      .replace(DEBRIS, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+|[⚠❌✗✘⛔]/gu) ?? [];
  return words.filter((word) => !/\d/.test(word));
}

function mayTell({ kind, text }: Entry): boolean {
  if (kind === 'state') return text === 'invalid';
  return kind !== 'field' && kind !== 'restless' && !EMPTY.test(text);
}

const hasWords = ({ text }: Entry, words: string[]): boolean =>
  words.every((word) => wordsOf(text).includes(word));

/** Whether a text is that of a success, with a part of the reply, or nothing, where its data goes. */
export function claimsSuccess({ place, text }: Entry, ofSuccess: Screen): boolean {
  const own = text.replace(ECHO, '');
  const words = wordsOf(own);
  // A mere "Status:" before the server's words claims nothing.
  const isClaim = own === text || SUCCESS.test(own) || /\p{L}[.!。]\s/u.test(own);
  return (
    words.length > 0 && isClaim && ofSuccess.some((it) => it.place === place && hasWords(it, words))
  );
}

/** The texts that came after the failure, and that have words which success would not have shown. */
export function messagesOf({ before, during, seen }: Aftermath, ofSuccess: Screen): Entry[] {
  const usual = [...before, ...during, ...ofSuccess];
  const sayings = new Set(usual.map(({ text }) => wordsOf(text).join()));
  function isUsual(entry: Entry): boolean {
    const words = wordsOf(entry.text);
    return words.length === 0 || sayings.has(words.join()) || claimsSuccess(entry, usual);
  }
  return newIn(seen, [...before, ...during]).filter((it) => mayTell(it) && !isUsual(it));
}
