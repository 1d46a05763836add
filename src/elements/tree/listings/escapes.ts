const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  E: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The bytes of one character, in octal. `rsync` puts a `#` before the digits. */
const OCTAL = /\\#?(?:3[0-7]{2}(?:\\#?2[0-7]{2})*|[0-2][0-7]{2})/g;
const ESCAPE = new RegExp(`${OCTAL.source}|\\\\([abEfnrtv]|[^\\p{L}\\p{N}._])`, 'gu');

/** Escapes that are unlikely in a Windows path: a UTF-8 letter, a space, or macOS's icon file. */
const TELLTALE = /\\#?3[0-7]{2}\\#?2[0-7]{2}|\\ |Icon\\(?:r|#?015)['"]?$/;

export const hasTelltaleEscape = (text: string): boolean => TELLTALE.test(text);

/** Whether every backslash in the text begins an escape as C writes them. */
export const hasOnlyEscapes = (text: string): boolean => !text.replace(ESCAPE, '').includes('\\');

function decodeBytes(escapes: string): string {
  const bytes = Uint8Array.from(escapes.match(/\d+/g)!, (digits) => parseInt(digits, 8));
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    // Bytes that are not UTF-8 stay escaped, so that two different names do not become the same.
    return escapes;
  }
}

/** Reads escapes as C writes them: `\r`, `\\`, `\"` and `\303\251`. */
export const decodeEscapes = (text: string): string =>
  text.replace(ESCAPE, (escapes, mark?: string) =>
    mark ? (CONTROLS[mark] ?? mark) : decodeBytes(escapes),
  );

/** Reads only the octal escapes, for the tools that leave a backslash in a name as it is. */
export const decodeOctal = (text: string): string => text.replace(OCTAL, decodeBytes);
