// Folding every label would be ten times slower than testing it with one expression that spells
// out each letter's accented forms.

/** The combining accents, less U+0345, which the flag `i` takes for the letter ι. */
const ACCENTS = '\\u0300-\\u0344\\u0346-\\u036f';
/** After another script's letter, an accent or a mark that voices kana makes a new letter. */
const NO_MARK = `(?![${ACCENTS}\\u3099\\u309a])`;
const UNDECOMPOSED: Record<string, string> = { ø: 'o', ł: 'l', ß: 'ss', ς: 'σ' };
const FOLDABLE = /[\p{sc=Latin}\p{sc=Greek}]/u;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

let accentedForms: Map<string, string> | undefined;

/** Lower case, without the accents of Latin and Greek letters. */
function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/([\p{sc=Latin}\p{sc=Greek}])[\u0300-\u036f]+/gu, '$1')
    .replace(/[øłßς]/g, (letter) => UNDECOMPOSED[letter])
    .normalize('NFC');
}

/** Every character that folds to `letters`. */
function formsOf(letters: string): string {
  if (!accentedForms) {
    accentedForms = new Map();
    // The Latin and Greek blocks, and then their extensions.
    for (let code = 0xc0; code < 0x2000; code = code === 0x3ff ? 0x1e00 : code + 1) {
      const form = String.fromCharCode(code);
      const plain = fold(form);
      if (plain !== form) accentedForms.set(plain, (accentedForms.get(plain) ?? '') + form);
    }
  }
  return accentedForms.get(letters) ?? '';
}

function patternFor(token: string, isAtEdge: boolean): string {
  if (token === 'ss') return `(?:(?:${patternFor('s', false)}){2}|[${formsOf(token)}])`;
  if (FOLDABLE.test(token) && token.length === 1) {
    // Half of an ß may begin or end the text that is sought.
    const sharpS = token === 's' && isAtEdge ? formsOf('ss') : '';
    return `[${token}${formsOf(token)}${sharpS}][${ACCENTS}]*`;
  }
  if (token < '\x80') return escape(token);
  // Without the flag `u`, which is slow, `i` does not pair the cases of letters beyond U+FFFF.
  const upper = token.length > 1 ? `|${token.toUpperCase()}` : '';
  return `(?:${token}|${escape(token.normalize('NFD'))}${upper})${NO_MARK}`;
}

/** The source of an expression that finds `text` whatever its case and accents, with flag `i`. */
export function textPattern(text: string): string {
  const tokens = fold(text).match(/ss|.[\u0300-\u036f\u3099\u309a]*/gsu) ?? [];
  const patterns = tokens.map((token, i) => patternFor(token, i === 0 || i === tokens.length - 1));
  // Normalising replaces some characters, such as क़, and a label may have them as they were typed.
  const asTyped = text === text.normalize() ? '' : `|${escape(text)}`;
  return `(?:${patterns.join('')}${asTyped})`;
}
