const TOKEN =
  // eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string.
  /[ \t\r\n]*(?:("(?:[^"\\\x00-\x1f]+(?![^"\\\x00-\x1f])|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)|([[\]{},:])|)/y;

/** Where broken JSON goes wrong. Browsers word that differently, and some leave it out. */
function faultOffset(text: string): number {
  const closers: string[] = [];
  // What may come next: `v` a value, `k` a key, or a mark.
  let allowed = 'v';
  for (TOKEN.lastIndex = 0; ;) {
    const [, string, literal, mark] = TOKEN.exec(text)!;
    const token = string ?? literal ?? mark ?? '';
    const opens = mark === '[' || mark === '{';
    const kind = string && allowed.includes('k') ? 'k' : mark && !opens ? mark : 'v';
    if (!token || !allowed.includes(kind)) return TOKEN.lastIndex - token.length;
    if (opens) {
      closers.push(mark === '[' ? ']' : '}');
      allowed = mark === '[' ? 'v]' : 'k}';
    } else if (kind === 'k') allowed = ':';
    else if (kind === ':') allowed = 'v';
    else if (kind === ',') allowed = closers.at(-1) === ']' ? 'v' : 'k';
    else {
      if (mark) closers.pop();
      allowed = closers.length > 0 ? `,${closers.at(-1)}` : '';
    }
  }
}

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
 * error names `source`, line and column.
 */
export function parseJson(source: string, written: string): unknown {
  const text = written.replace(/^(\s*?)\uFEFF/, '$1');
  try {
    // The text is checked as written, so that a fault is found at its true place.
    const data: unknown = JSON.parse(text);
    return LONG_NUMBER.test(text) ? JSON.parse(quoteLongIntegers(text)) : data;
  } catch (cause) {
    const offset = faultOffset(text);
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    const place = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
    const [found] = text.slice(offset, offset + 24).split(/[\r\n]/);
    const fault = found ? `unexpected ${found}` : 'it ends too soon';
    throw new SyntaxError(`${source} is not valid JSON at ${place}: ${fault}`, { cause });
  }
}
