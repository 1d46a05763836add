import { messageOf } from '../../services/errors/describe.js';

const LONG_NUMBER = /(?:^|[:,[\s-])\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Makes a string of each whole number that JavaScript would round, such as a 64-bit id. */
function quoteLongIntegers(json: string): string {
  return json.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d{16,}$/.test(token) && String(Number(token)) !== token ? `"${token}"` : token,
  );
}

/**
 * `JSON.parse` that accepts a byte order mark, keeps every digit of a long whole number, and whose
 * error names `source`.
 */
export function parseJson(source: string, written: string): unknown {
  const text = written.replace(/^(\s*?)\uFEFF/, '$1');
  try {
    // The text is checked as written, so that a fault is found at its true place.
    const data: unknown = JSON.parse(text);
    return LONG_NUMBER.test(text) ? JSON.parse(quoteLongIntegers(text)) : data;
  } catch (cause) {
    throw new SyntaxError(`${source} is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}
