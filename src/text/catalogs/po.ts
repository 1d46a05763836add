import { messageOf, mustBe } from '../../services/errors/describe.js';
import { toNumeric } from '../format/counter.js';
import type { Locale } from '../format/locale.js';
import { read } from '../format/values.js';
import { readLocale, type Catalog, type Printer } from './catalog.js';
import { compileElements } from './icu-elements.js';
import { parseIcu } from './icu-syntax.js';
import { compilePluralForms, type PluralFormula } from './plural-forms.js';
import { poError, readPoEntries, type PoEntry } from './po-entries.js';
import { compilePoText } from './po-placeholders.js';
import { Entries, type CatalogOptions } from './warnings.js';

/** Together, these counts reach every plural form that a language has for whole numbers. */
const TRIAL_COUNTS = [...Array(200).keys(), 1_000_000];

const ICU_ARGUMENT =
  /\{\s*[\p{L}\d_]+\s*,\s*(?:plural|selectordinal|select|number|date|time)\s*[,}]/u;
/** To Lingui, an apostrophe quotes only if another closes it. */
const APOSTROPHES = /''|'[{}#](?:[^']|'')*'(?!')|'/g;
const LOST_LETTERS = 'some letters were lost in decoding it. Save the file as UTF-8.';

/** What holds for all entries of a file. */
interface PoFile {
  locale: Locale;
  formula: PluralFormula | undefined;
  isLingui: boolean;
}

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
function assumedFormula({ texts }: PoEntry): PluralFormula {
  if (texts.length <= 2) return (count) => (count === 1 ? 0 : texts.length - 1);
  throw new Error(`it has ${texts.length} forms, so the file needs Plural-Forms.`);
}

/** The count, as a number that has the same last digits however large it is. */
function countOf(values: unknown): number {
  const count = toNumeric(read(values, 'count') ?? read(values, '0'));
  const size = Math.abs(Number(count));
  const isLong = size > Number.MAX_SAFE_INTEGER && /^-?\d+$/.test(String(count));
  return isLong ? Number(`1${String(count).slice(-12)}`) : size;
}

function compileText(text: string, entry: PoEntry, { locale, isLingui }: PoFile): Printer {
  const isIcu = isLingui || entry.flags.includes('icu-format') || ICU_ARGUMENT.test(text);
  if (!isIcu) return compilePoText(text, entry);
  const source = text.replace(APOSTROPHES, (found) => (found === "'" ? "''" : found));
  return compileElements(parseIcu(source, locale), { id: entry.id, locale });
}

/** An entry that is translated only in part counts as not translated. */
function isTranslated({ texts, flags }: PoEntry, { formula }: PoFile): boolean {
  if (!texts[0] || flags.includes('fuzzy')) return false;
  if (!texts.includes('')) return true;
  return !!formula && TRIAL_COUNTS.every((count) => texts[formula(count)] !== '');
}

function compileEntry(entry: PoEntry, file: PoFile): Printer {
  const { pluralId, texts } = entry;
  if (pluralId === undefined) return compileText(texts[0], entry, file);
  const formula = file.formula ?? assumedFormula(entry);
  const forms = texts.map((text) => (text ? compileText(text, entry, file) : undefined));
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
 * it has one. Fuzzy, obsolete and untranslated entries are left out, and so is a broken one, with
 * a warning.
 * @example fromPo('msgid "Hi, %(name)s"\nmsgstr "Hallo, %(name)s"', 'de');
 * @throws {SyntaxError} If the file's structure or its header is broken. The error names the line.
 */
export function fromPo(text: string, locale: string, options?: CatalogOptions): Catalog {
  if (typeof text !== 'string') throw mustBe('A .po file', 'given as its text', text);
  const language = readLocale('fromPo', locale);
  const all = readPoEntries(text);
  const header = all.find(isHeader);
  const file: PoFile = {
    locale: language,
    formula: readFormula(header, text),
    isLingui: /^X-Generator:.*lingui/im.test(header?.texts[0] ?? ''),
  };
  const hasIntactLetters = /[^\p{ASCII}\uFEFF\uFFFD]/u.test(text);
  const taken = new Map<string, PoEntry>();
  const entries = new Entries<Printer>(options);

  for (const entry of all.filter((it) => !isHeader(it) && isTranslated(it, file))) {
    const { line, context, texts, fault } = entry;
    const id = context === undefined ? entry.id : `${context}\u0004${entry.id}`;
    const hasLostLetters = [id, ...texts].some((it) => it.includes('\uFFFD'));
    if (hasLostLetters && !hasIntactLetters) throw poError(line, LOST_LETTERS);
    const earlier = taken.get(id);
    taken.set(id, entry);
    const compile = (): Printer => {
      if (fault || hasLostLetters) throw new SyntaxError(fault ?? LOST_LETTERS);
      if (earlier && earlier.texts.join('\0') !== texts.join('\0')) {
        throw new SyntaxError(`it has another translation at line ${earlier.line}.`);
      }
      return compileEntry(entry, file);
    };
    entries.add(id, compile, line);
  }
  return Object.fromEntries(entries.sound);
}
