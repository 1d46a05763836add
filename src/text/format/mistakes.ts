// What is likely to be a mistake, and what to write instead.
import { isFormatter, type Call } from './call.js';
import type { Context } from './context.js';
import { Locale } from './locale.js';

export type Mistake = [reason: string, offset: number];

const WORD = /^\p{L}/u;
const CAPITALISED = /^\p{Lu}/u;
const STYLE = /^(?:short|medium|long|full)$/;

/** For each formatter that takes texts, the bare names that are more likely texts than fields. */
const LIKELY_TEXT: Readonly<Record<string, RegExp>> = {
  plural: WORD,
  lplural: WORD,
  count: WORD,
  ordinal: WORD,
  select: CAPITALISED,
  defaultValue: CAPITALISED,
  currency: /^[A-Z]{3}$/,
  date: STYLE,
  time: STYLE,
};

const ICU = /\{\s*([\p{IDC}$]+)\s*,\s*(plural|selectordinal|select|number|date|time)\s*[,}]/uy;
const SPACED = /(?<!\{)\{\s*([\p{IDC}$][\p{IDC}$.-]*)\s*(?::\s*([\p{IDC}$]+)\s*)?([(}])/uy;

const INSTEAD_OF_ICU: Readonly<Record<string, string>> = {
  plural: 'count(one: "…", other: "…")',
  selectordinal: 'ordinal(one: "…", other: "…")',
  select: 'select(a: "…", other: "…")',
};

function matchAt(pattern: RegExp, source: string, offset: number): string[] {
  pattern.lastIndex = offset;
  return pattern.exec(source) ?? [];
}

/** The mistakes in the arguments of a built-in formatter. */
export function mistakesInCall({ name, offset, args }: Call): Mistake[] {
  const mistakes: Mistake[] = [];
  // The fourth argument of `lplural` is not a text.
  const bare = args
    .slice(0, 3)
    .flatMap((node) => (node.type === 'Named' ? [...node.entries.values()] : node))
    .filter((node) => node.type === 'Identifier')
    .filter((node) => LIKELY_TEXT[name]?.test(node.name));
  if (bare.length > 0) {
    const quoted = bare.map((node) => `"${node.name}"`).join(', ');
    const advice = `write ${quoted}, or values.${bare[0].name} to read a field`;
    mistakes.push([`Missing quotes in ${name}() (${advice})`, bare[0].start ?? offset]);
  }
  if (name === 'plural' && args.length > 2) {
    const advice = 'write count(one: "# …", few: "# …", other: "# …")';
    mistakes.push([`plural() takes two forms, and ignores the rest (${advice})`, offset]);
  }
  return mistakes;
}

/** The advice for ICU syntax that starts at this brace. */
export function icuMistake(brace: number, { source }: Context): string | undefined {
  const [found, name, type] = matchAt(ICU, source, brace);
  if (!found) return undefined;
  const advice = `write {${name}:${INSTEAD_OF_ICU[type] ?? type}}, or use fromIcu of cleat-ui/catalogs`;
  return `ICU syntax is printed as text (${advice})`;
}

/** The advice for a brace that would open a placeholder, but for a space. */
export function spaceMistake(brace: number, context: Context): string | undefined {
  const [found, path, name, next] = matchAt(SPACED, context.source, brace);
  if (!found || !/\s/.test(found) || (name ? !isFormatter(name, context) : next === '(')) return;
  // As in `p {text-transform: uppercase}`.
  if (path.includes('-') && next === '}') return undefined;
  const mended = found.replace(/\s/g, '').replace('(', '(…)}');
  return `A space makes this placeholder plain text (write ${mended})`;
}

/** The advice for a locale that names no language. */
export function localeMistake(written: string): string | undefined {
  const [tag] = Locale.of(written).tags;
  const isReadable = tag !== 'en' || /^\s*en(?![a-z])/i.test(written);
  if (isReadable && Intl.PluralRules.supportedLocalesOf(tag).length > 0) return undefined;
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  // Do not warn about a real language that has no rules in this engine.
  if (isReadable && names.of(new Intl.Locale(tag).language ?? 'und')) return undefined;
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const meant = letters
    .flatMap((first) => letters.map((second) => Intl.getCanonicalLocales(first + second)[0]))
    .find((code) => names.of(code)?.toLowerCase() === String(written).toLowerCase());
  const advice = meant ? `write "${meant}"` : 'write a language tag, such as "ru" or "pt-BR"';
  return `The locale "${written}" is unknown, so English is used (${advice})`;
}
