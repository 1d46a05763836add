import { UserError } from 'cleat-ui';

/** The text, or `undefined` if the bytes are not in this encoding. */
function decode(bytes, encoding) {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * `find -print0` has NULs too, one after each path. UTF-16 has one beside every plain letter and
 * line end, and control characters beside the letters of other alphabets.
 */
const isNulSeparated = (text) =>
  /^(?:[^\0]+\0)+\s*$/.test(text) && !/\0[^\0]\0[^\0]\0|\n\0|(?![\0\s])\p{Cc}/u.test(text);

/** PowerShell and `cmd /u` write UTF-16, the latter with no byte order mark. */
function fromUtf16(bytes, asUtf8) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return decode(bytes, 'utf-16le');
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return decode(bytes, 'utf-16be');
  if (!bytes.includes(0) || (asUtf8 && isNulSeparated(asUtf8))) return undefined;
  const countAscii = (text) => text.replace(/[^\n -~]/g, '').length;
  const [likeliest] = ['utf-16le', 'utf-16be']
    .flatMap((encoding) => decode(bytes, encoding) ?? [])
    .sort((a, b) => countAscii(b) - countAscii(a));
  return /\n|^[^.].*[./\\]/.test(likeliest ?? '') ? likeliest : undefined;
}

function refuse(textBefore, problem) {
  const line = textBefore.split(/[\n\0]/).length;
  const fix = 'Save the listing as UTF-8. On Windows, run "chcp 65001" and list the files again.';
  throw new UserError(`Line ${line} ${problem}. ${fix}`, { field: 'file' });
}

/** Reads UTF-8 or UTF-16. Nothing in a file says which code page it is in, so those are refused. */
export function decodeListing(bytes) {
  const asUtf8 = decode(bytes, 'utf-8');
  const text = fromUtf16(bytes, asUtf8) ?? asUtf8;
  if (text === undefined) {
    const [readable] = new TextDecoder().decode(bytes).split('\uFFFD', 1);
    refuse(
      readable,
      'is not UTF-8 or UTF-16. It may be in a Windows code page, such as Windows-1252',
    );
  }
  // Windows allows no `?` in a name.
  const lost = text.search(/^[a-z]:\\.*\?/im);
  if (lost >= 0)
    refuse(text.slice(0, lost), 'has "?" for a letter that its Windows code page lacks');
  return text;
}
