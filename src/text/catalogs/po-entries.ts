/** An entry of a `.po` file. */
export interface PoEntry {
  /** Where its first keyword is, from 1. */
  line: number;
  flags: string[];
  context?: string;
  id: string;
  pluralId?: string;
  /** The `msgstr`, or each `msgstr[n]`. */
  texts: string[];
  /** What is wrong with one of its strings. */
  fault?: string;
}

/** A keyword and its strings, joined. */
interface Field {
  keyword: string;
  text?: string;
  fault?: string;
  line: number;
  /** Those of the comments just above it. */
  flags: string[];
}

const TOKEN = /\s*(?:(#.*)|(msg\w+(?:\s*\[\s*\d+\s*\])?)|"([^"\\]*(?:\\.[^"\\]*)*)"|(\S.*))/gs;
const ESCAPES = /(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+|\\(.)/gs;
const LETTER_ESCAPES = new Map(
  [...'abfnrtv\\"\'?'].map((it, at) => [it, '\x07\b\f\n\r\t\v\\"\'?'[at]]),
);

export const poError = (line: number, reason: string, cause?: unknown): SyntaxError =>
  new SyntaxError(`The .po file is broken at line ${line}: ${reason}`, { cause });

function unescape(quoted: string, field: Field): string {
  return quoted.replace(ESCAPES, (escapes, letter?: string) => {
    if (letter) {
      if (LETTER_ESCAPES.has(letter)) return LETTER_ESCAPES.get(letter)!;
      field.fault = `${escapes} is not a valid escape. Write \\\\ for a backslash.`;
      return escapes;
    }
    // Numbered escapes are bytes, and several may make one character.
    const codes = escapes.split('\\').slice(1);
    const bytes = codes.map((it) => (it[0] === 'x' ? parseInt(it.slice(1), 16) : parseInt(it, 8)));
    return new TextDecoder().decode(Uint8Array.from(bytes));
  });
}

function readFields(source: string): Field[] {
  const fields: Field[] = [];
  let flags: string[] = [];
  source.split(/\r\n?|\n/).forEach((text, index) => {
    const line = index + 1;
    for (const [, comment, keyword, quoted, stray] of text.trim().matchAll(TOKEN)) {
      const field = fields.at(-1);
      if (comment) {
        // Flags above an obsolete entry belong to that one.
        if (comment[1] === '~') flags = [];
        if (/^#[,=]/.test(comment)) flags.push(...comment.slice(2).split(/[\s,]+/));
      } else if (keyword) {
        fields.push({ keyword: keyword.replace(/\s/g, ''), line, flags });
        flags = [];
      } else if (quoted !== undefined && field) {
        field.text = (field.text ?? '') + unescape(quoted, field);
      } else if (stray?.[0] === '"') {
        throw poError(line, `a quote is not closed: ${stray.slice(0, 40)}`);
      } else {
        throw poError(line, `expected a keyword, such as msgid, not: ${text.trim().slice(0, 40)}`);
      }
    }
  });
  return fields;
}

/** Reads every entry that is not obsolete, the header included. */
export function readPoEntries(source: string): PoEntry[] {
  const fields = readFields(source);
  const entries: PoEntry[] = [];
  let at = 0;

  const accept = (keyword: string): string | undefined => {
    if (fields[at]?.keyword !== keyword) return undefined;
    const { text, line } = fields[at++];
    if (text === undefined) throw poError(line, `${keyword} has no text in double quotes.`);
    return text;
  };

  while (at < fields.length) {
    const start = at;
    const { line, flags } = fields[at];
    const expect = (keyword: string): string => {
      const text = accept(keyword);
      if (text !== undefined) return text;
      const next = fields[at];
      if (next && (next.line === line || !/^msg(?:id|ctxt)$/.test(next.keyword))) {
        throw poError(next.line, `expected ${keyword}, not ${next.keyword}.`);
      }
      throw poError(line, `the entry "${fields[at - 1].text!.slice(0, 40)}" has no ${keyword}.`);
    };
    const context = accept('msgctxt');
    const id = expect('msgid');
    const pluralId = accept('msgid_plural');
    const texts = [expect(pluralId === undefined ? 'msgstr' : 'msgstr[0]')];
    while (pluralId !== undefined && fields[at]?.keyword.startsWith('msgstr')) {
      texts.push(expect(`msgstr[${texts.length}]`));
    }
    const fault = fields.slice(start, at).find((field) => field.fault)?.fault;
    entries.push({ line, flags, context, id, pluralId, texts, fault });
  }
  return entries;
}
