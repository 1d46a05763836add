import { messageOf, mustBe } from '../../services/errors/describe.js';
import { toNumeric } from '../format/counter.js';
import { read } from '../format/values.js';
import { readLocale, type Catalog, type Printer } from './catalog.js';
import { compilePluralForms, type PluralFormula } from './plural-forms.js';
import { poError, readPoEntries, type PoEntry } from './po-entries.js';
import { compilePoText } from './po-placeholders.js';

/** Together, these counts reach every plural form that a language has for whole numbers. */
const TRIAL_COUNTS = [...Array(200).keys(), 1_000_000];

const isHeader = ({ id, context }: PoEntry): boolean => id === '' && context === undefined;

function readFormula(header: PoEntry | undefined, source: string): PluralFormula | undefined {
  const written = /^\s*Plural-Forms\s*:(.*)/im.exec(header?.texts[0] ?? '')?.[1];
  // A new file has this in place of a formula.
  if (!written?.trim() || written.includes('EXPRESSION')) return undefined;
  try {
    return compilePluralForms(written);
  } catch (cause) {
    const line = source.split(/\r\n?|\n/).findIndex((text) => /^[^#]*Plural-Forms/i.test(text)) + 1;
    throw poError(line || header!.line, `Plural-Forms is not valid: ${messageOf(cause)}.`, cause);
  }
}

/** With no header, gettext counts as English does. */
function assumedFormula({ texts, line }: PoEntry): PluralFormula {
  if (texts.length <= 2) return (count) => (count === 1 ? 0 : texts.length - 1);
  throw poError(line, `the entry has ${texts.length} forms, so the file needs Plural-Forms.`);
}

/** The count, as a number that has the same last digits however large it is. */
function countOf(values: unknown): number {
  const count = toNumeric(read(values, 'count') ?? read(values, '0'));
  const size = Math.abs(Number(count));
  const isLong = size > Number.MAX_SAFE_INTEGER && /^-?\d+$/.test(String(count));
  return isLong ? Number(`1${String(count).slice(-12)}`) : size;
}

/** Returns nothing for an entry that is not translated, or only in part. */
function compileEntry(entry: PoEntry, declared: PluralFormula | undefined): Printer | undefined {
  const { pluralId, texts, flags } = entry;
  if (!texts[0]) return undefined;
  if (pluralId === undefined) return compilePoText(texts[0], flags);
  const formula = declared ?? assumedFormula(entry);
  if (texts.includes('') && TRIAL_COUNTS.some((it) => texts[formula(it)] === '')) return undefined;

  const forms = texts.map((text) => (text ? compilePoText(text, flags) : undefined));
  // An entry may have fewer forms than its header declares. Fall back to the last, the most
  // general.
  const general = forms.findLast(Boolean)!;
  return (values) => {
    const count = countOf(values);
    return (Number.isNaN(count) ? general : (forms[formula(count)] ?? general))(values);
  };
}

/**
 * Reads the text of a gettext `.po` file. An id is the `msgid`, after the `msgctxt` and U+0004 if
 * it has one. Fuzzy, obsolete and untranslated entries are left out.
 * @example fromPo('msgid "Hi, %(name)s"\nmsgstr "Hallo, %(name)s"', 'de');
 * @throws {SyntaxError} If the file is broken. The error names the line.
 */
export function fromPo(text: string, locale: string): Catalog {
  if (typeof text !== 'string') throw mustBe('A .po file', 'given as its text', text);
  readLocale('fromPo', locale);
  const entries = readPoEntries(text);
  const formula = readFormula(entries.find(isHeader), text);
  const taken = new Map<string, PoEntry>();
  const printers = new Map<string, Printer>();

  for (const entry of entries) {
    const { line, context, texts } = entry;
    const printer =
      !isHeader(entry) && !entry.flags.includes('fuzzy') && compileEntry(entry, formula);
    if (!printer) continue;
    const id = context === undefined ? entry.id : `${context}\u0004${entry.id}`;
    const earlier = taken.get(id);
    if (earlier && earlier.texts.join('\0') !== texts.join('\0')) {
      throw poError(line, `"${entry.id}" has another translation at line ${earlier.line}.`);
    }
    if ([id, ...texts].some((it) => it.includes('\uFFFD'))) {
      throw poError(line, 'some letters were lost in decoding it. Save the file as UTF-8.');
    }
    taken.set(id, entry);
    printers.set(id, printer);
  }
  return Object.fromEntries(printers);
}
