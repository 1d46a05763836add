// `node scripts/latin-letters.mjs UnicodeData.txt` rewrites the table of Latin letters that the
// tree's search reads as plain ones. The file is part of the Unicode Character Database.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './lib/shell.mjs';

const TABLE = join(ROOT, 'src/core/values/latin-letters.ts');

/** How people type the letters that have a name of their own. Other names spell their letters. */
const TYPED_AS = {
  a: 'ALPHA',
  b: 'BETA',
  d: 'DELTA ETH',
  dz: 'DEZH',
  e: 'SCHWA',
  f: 'PHI',
  fn: 'FENG',
  g: 'GAMMA YOGH',
  h: 'HENG',
  i: 'IOTA',
  l: 'LAMBDA',
  lz: 'LEZH',
  n: 'ENG',
  o: 'OMEGA',
  q: 'KRA',
  s: 'ESH SHARP',
  th: 'THORN',
  ts: 'TESH',
  u: 'UPSILON',
  w: 'WYNN',
  x: 'CHI',
  z: 'EZH',
};

function spellWord(word) {
  if (/^[A-Z]{1,2}$/.test(word)) return word.toLowerCase();
  return Object.keys(TYPED_AS).find((plain) => TYPED_AS[plain].split(' ').includes(word)) ?? '';
}

/** `LATIN SMALL LETTER TURNED AE WITH HOOK` gives `ae`. A click or a glottal stop gives nothing. */
const spellName = (name) =>
  name
    .replace(/ (WITH|PRECEDED).*/, '')
    .split(' ')
    .map(spellWord)
    .join('');

const lettersByPlain = {};
for (const line of readFileSync(process.argv[2], 'utf8').trim().split('\n')) {
  const [code, name] = line.split(';');
  const letter = String.fromCodePoint(parseInt(code, 16));
  const isLatinLetter = /\p{sc=Latin}/u.test(letter) && name.startsWith('LATIN ');
  // The search puts a text in lower case and decomposes it, which deals with the other letters.
  const decomposed = letter.normalize('NFKD');
  const isLeftOver = decomposed === letter || /[^\p{sc=Latin}\p{M}]/u.test(decomposed);
  if (!isLatinLetter || !isLeftOver || letter < '\x80' || letter !== letter.toLowerCase()) continue;
  const plain = spellName(name);
  if (plain) lettersByPlain[plain] = (lettersByPlain[plain] ?? '') + letter;
}

const entries = Object.keys(lettersByPlain)
  .sort()
  .map((plain) => `  ${plain}: '${lettersByPlain[plain]}',\n`);
writeFileSync(
  TABLE,
  `// Written by scripts/latin-letters.mjs from the letters' names in Unicode.

/** The lower-case Latin letters that do not decompose, by the plain letters that stand for them. */
export const LATIN_LETTERS: Readonly<Record<string, string>> = {
${entries.join('')}};
`,
);
