const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a row of ten, and some of those rows touch. */
function valueOfDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** Removes the invisible marks that set a text's direction. */
export const withoutMarks = (text: string): string => text.replace(/\p{Cf}/gu, '');

/** A text with the digits of any script as 0 to 9, and with full-width signs as ordinary ones. */
export function withPlainDigits(text: string): string {
  return withoutMarks(text)
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[〇一二三四五六七八九]/g, (digit) => String('〇一二三四五六七八九'.indexOf(digit)))
    .replace(/(?![0-9])\p{Nd}/gu, valueOfDigit);
}
