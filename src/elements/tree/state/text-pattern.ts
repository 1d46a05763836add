// Folding every label would be ten times slower than testing it with one expression that spells
// out each letter's accented forms.
import { foldedForms, foldText } from '../../../core/values/fold-text.js';

/** The combining accents, less U+0345, which the flag `i` takes for the letter ι. */
const ACCENTS = '\\u0300-\\u0344\\u0346-\\u036f';
/** After another script's letter, an accent or a mark that voices kana makes a new letter. */
const NO_MARK = `(?![${ACCENTS}\\u3099\\u309a])`;
const FOLDABLE = /^[\p{sc=Latin}\p{sc=Greek}]$/u;
/** Each letter more in a run nearly doubles the ways to write it with ligatures. */
const LONGEST_RUN = 4;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const either = (patterns: readonly string[]): string =>
  patterns.length > 1 ? `(?:${patterns.join('|')})` : patterns[0];

const formsOf = (letters: string): readonly string[] => foldedForms().get(letters) ?? [];

/** The ligatures that begin with `letters`, such as æ for `a`. */
const ligaturesFrom = (letters: string): string[] =>
  [...foldedForms()].flatMap(([plain, forms]) =>
    plain !== letters && plain.startsWith(letters) ? forms : [],
  );

/** Matches one of these characters, with any accents after it. */
function oneOf(characters: readonly string[]): string {
  // Without the flag `u`, which is slow, a class cannot hold a character beyond U+FFFF.
  const short = characters.filter((character) => character.length === 1);
  const long = characters.filter((character) => character.length > 1);
  return `${either([`[${short.join('')}]`, ...long])}[${ACCENTS}]*`;
}

/**
 * Matches a run of letters however it is written: `ffi` as f-f-i, ﬀ-i, f-ﬁ or ﬃ. The text that is
 * sought may end inside a ligature, as it does while someone types, and may start inside an ß.
 */
function patternForRun(run: string, startsText: boolean, endsText: boolean): string {
  const ways: string[] = [];
  for (let length = 1; length <= run.length; length++) {
    const [letters, rest] = [run.slice(0, length), run.slice(length)];
    const characters = [
      ...(length === 1 ? [letters] : []),
      ...formsOf(letters),
      ...(endsText && !rest ? ligaturesFrom(letters) : []),
      ...(startsText && letters === 's' ? formsOf('ss') : []),
    ];
    if (characters.length === 0) continue;
    ways.push(oneOf(characters) + (rest && patternForRun(rest, false, endsText)));
  }
  return either(ways);
}

function patternForOther(token: string): string {
  if (token < '\x80') return escape(token);
  // Without the flag `u`, `i` does not pair the cases of letters beyond U+FFFF.
  const upper = token.length > 1 ? token.toUpperCase() : token;
  // Two alternatives that match the same text would double the time of a near miss at each letter.
  const isPaired = new RegExp(escape(token), 'i').test(upper);
  const spellings = new Set([token, token.normalize('NFD'), isPaired ? token : upper]);
  return either([...spellings].map(escape)) + NO_MARK;
}

/** Splits a text into characters with their marks, but keeps together letters that may be joined. */
function splitIntoRuns(folded: string): string[] {
  const runs: string[] = [];
  let previous = '';
  for (const token of folded.match(/.[\u0300-\u036f\u3099\u309a]*/gsu) ?? []) {
    const joins = previous && foldedForms().has(previous + token);
    if (joins && runs.at(-1)!.length < LONGEST_RUN) runs[runs.length - 1] += token;
    else runs.push(token);
    previous = token;
  }
  return runs;
}

/** The source of an expression that finds `text` whatever its case and accents, with flag `i`. */
export function textPattern(text: string): string {
  const folded = foldText(text);
  const patterns = splitIntoRuns(folded).map((run, at, runs) =>
    /^[a-z]+$/.test(run) || (run.length === 1 && FOLDABLE.test(run))
      ? patternForRun(run, at === 0, at === runs.length - 1)
      : patternForOther(run),
  );
  // Normalising replaces some characters, such as क़, and a long run may be cut inside a ligature.
  // A label that has the text as it was typed must still be found.
  const isReshaped = text !== text.normalize() || text.length !== folded.length;
  return `(?:${patterns.join('')}${isReshaped ? `|${escape(text)}` : ''})`;
}
