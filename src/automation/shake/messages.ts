// Tells a message about a failure from whatever else a page shows.
import type { Aftermath, Entry, Screen } from './records.js';
import { newIn } from './screens.js';

/** What a page prints when it takes a failure's body for data. */
const DEBRIS = /\b(undefined|null|NaN|Invalid Date)\b|\[object \w+\]/g;
/** What it says when it takes a failure for an empty list. */
const EMPTY = /^(no (results?|match(es)?|items?|records?|rows?)( found| yet)?|nothing found)\W*$/i;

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

/** The texts that came after the failure, and that have words which success would not have shown. */
export function messagesOf({ before, during, seen }: Aftermath, ofSuccess: Screen): Entry[] {
  const usual = [...before, ...during, ...ofSuccess];
  const sayings = new Set(usual.map(({ text }) => wordsOf(text).join()));
  function isUsual({ place, text }: Entry): boolean {
    const words = wordsOf(text);
    const hasThem = (it: Entry): boolean => words.every((word) => wordsOf(it.text).includes(word));
    return (
      words.length === 0 ||
      sayings.has(words.join()) ||
      usual.some((it) => it.place === place && hasThem(it))
    );
  }
  return newIn(seen, [...before, ...during]).filter((it) => mayTell(it) && !isUsual(it));
}
