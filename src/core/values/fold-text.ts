import { LATIN_LETTERS } from './latin-letters.js';

/** The first and last code point of each stretch of Unicode that has Latin or Greek letters. */
const BLOCKS = [
  [0xaa, 0x3ff],
  [0x1d00, 0x1fff],
  [0x2071, 0x2184],
  [0x2c60, 0x2c7f],
  [0xa722, 0xa7ff],
  [0xab30, 0xab6f],
  [0xfb00, 0xfb06],
  [0xff21, 0xff5a],
  [0x10780, 0x107bf],
  [0x1df00, 0x1dfff],
];

let plainByLetter: Map<string, string> | undefined;
let formsByPlain: Map<string, string[]> | undefined;

function plainOf(letter: string): string | undefined {
  plainByLetter ??= new Map(
    Object.entries(LATIN_LETTERS).flatMap(([plain, letters]) =>
      [...letters].map((each) => [each, plain] as const),
    ),
  );
  return plainByLetter.get(letter);
}

/** A ligature, or a raised or full-width letter, decomposes only for compatibility. */
function spellPlainly(letter: string): string {
  const parts = plainOf(letter) ?? letter.normalize('NFKD').toLowerCase();
  const plain = [...parts].map((part) => plainOf(part) ?? part).join('');
  return /^[a-z]/.test(plain) ? plain : letter;
}

/** Lower case, without the accents of Latin and Greek letters, and with Latin ones as a to z. */
export function foldText(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/(?![a-z]|\P{L})\p{sc=Latin}/gu, spellPlainly)
    .replace(/([\p{sc=Latin}\p{sc=Greek}])[\u0300-\u036f]+/gu, '$1')
    .replaceAll('ς', 'σ')
    .normalize('NFC');
}

/** The characters that `foldText` changes, by what they become: `o` has ö and ø, and `ae` has æ. */
export function foldedForms(): ReadonlyMap<string, readonly string[]> {
  if (formsByPlain) return formsByPlain;
  formsByPlain = new Map();
  const forms = BLOCKS.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at)),
  );
  // One call for all is several times quicker than one for each.
  for (const [at, plain] of foldText(forms.join('\n')).split('\n').entries()) {
    if (plain !== forms[at] && !formsByPlain.get(plain)?.push(forms[at]))
      formsByPlain.set(plain, [forms[at]]);
  }
  return formsByPlain;
}
