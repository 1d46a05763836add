// What is likely to be a mistake, and what to write instead.
import { isFormatter, type Call } from './call.js';
import type { Context } from './context.js';
import { Counter } from './counter.js';
import { Locale } from './locale.js';
import type { Syntax } from './syntax.js';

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

const DOUBLED = /\{\{([\p{IDC}$][\p{IDC}$.]*)\}\}/uy;
const IN_FORM = /\{\{?\s*[\p{IDC}$][\p{IDC}$.]*(?::\w+)?\s*\}\}?/u;

/** These reach every form of a language but the one for whole millions, which `other` can stand for. */
const TRIAL_COUNTS = [...Array(200).keys()];

const INSTEAD_OF_ICU: Readonly<Record<string, string>> = {
  plural: 'count(one: "…", other: "…")',
  selectordinal: 'ordinal(one: "…", other: "…")',
  select: 'select(a: "…", other: "…")',
};

function matchAt(pattern: RegExp, source: string, offset: number): string[] {
  pattern.lastIndex = offset;
  return pattern.exec(source) ?? [];
}

/** The trial counts of each plural form. Each compiled plural asks for them. */
const countsByForm = new WeakMap<Counter, Map<string, number[]>>();

/** The categories, other than `other`, of the counts that have none of these forms. */
function missingForms(forms: string[], locale: Locale, type: Intl.PluralRuleType): string[] {
  const counter = Counter.of(locale, type);
  if (!countsByForm.has(counter)) {
    const counts = new Map<string, number[]>();
    for (const count of TRIAL_COUNTS) {
      const { category } = counter.count(count)!;
      if (!counts.get(category)?.push(count)) counts.set(category, [count]);
    }
    countsByForm.set(counter, counts);
  }
  const isMissing = ([form, counts]: [string, number[]]): boolean =>
    form !== 'other' && !forms.includes(form) && counts.some((it) => !forms.includes(`${it}`));
  return [...countsByForm.get(counter)!].filter(isMissing).map(([form]) => form);
}

/** The advice for a call that has too few forms for a language that has more than two. */
function pluralMistake({ name, args }: Call, locale: Locale): string | undefined {
  const [first, second] = args;
  const [tag] = locale.tags;
  if (name === 'plural' && args.length > 2) {
    const advice = 'write count(one: "# …", few: "# …", other: "# …")';
    return `plural() takes two forms, and ignores the rest (${advice})`;
  }
  const type = name === 'ordinal' ? 'ordinal' : 'cardinal';
  const more = /^(?:l?plural|count|ordinal)$/.test(name) ? missingForms(['one'], locale, type) : [];
  if (more.length === 0) return undefined;
  if (name.endsWith('plural')) {
    const isInvariable =
      first.type === 'Literal' && second?.type === 'Literal' && first.value === second.value;
    if (isInvariable) return undefined;
    const forms = ['one', ...more, 'other'].map((form) => `${form}: "# …"`).join(', ');
    return `${name}() has two forms, and "${tag}" has more (write count(${forms}))`;
  }
  if (first.type !== 'Named') return undefined;
  const forms = [...first.entries.keys()];
  // One text for every count, as in "Files: #", is right in any language.
  if (forms.every((form) => form === 'other' || form === '0')) return undefined;
  const missing = missingForms(forms, locale, type);
  if (missing.length === 0) return undefined;
  const [names, advice] = [missing.map((it) => `"${it}"`), missing.map((it) => `${it}: "# …"`)];
  return `${name}() has no ${names.join(' or ')} form, which "${tag}" needs (add ${advice.join(', ')})`;
}

/** The advice for a placeholder inside a form, where it is only text. */
function placeholderMistake({ name }: Call, texts: Syntax[]): string | undefined {
  if (!/^(?:l?plural|count|ordinal|select)$/.test(name)) return undefined;
  const written = texts.map((node) => (node.type === 'Literal' ? node.value : '')).join('\0');
  const [found] = IN_FORM.exec(written) ?? [];
  const advice = /^(?:count|ordinal)$/.test(name)
    ? 'write # for the count, and put other values outside'
    : 'put it outside';
  return found && `${found} is printed as text inside ${name}() (${advice})`;
}

/** The mistakes in the arguments of a built-in formatter. */
export function mistakesInCall(call: Call, locale: Locale): Mistake[] {
  const { name, offset, args } = call;
  const mistakes: Mistake[] = [];
  // The fourth argument of `lplural` is not a text.
  const texts = args
    .slice(0, 3)
    .flatMap((node) => (node.type === 'Named' ? [...node.entries.values()] : node));
  const bare = texts
    .filter((node) => node.type === 'Identifier')
    .filter((node) => LIKELY_TEXT[name]?.test(node.name));
  if (bare.length > 0) {
    const quoted = bare.map((node) => `"${node.name}"`).join(', ');
    const advice = `write ${quoted}, or values.${bare[0].name} to read a field`;
    mistakes.push([`Missing quotes in ${name}() (${advice})`, bare[0].start ?? offset]);
  }
  for (const reason of [pluralMistake(call, locale), placeholderMistake(call, texts)]) {
    if (reason) mistakes.push([reason, offset]);
  }
  return mistakes;
}

/** The advice for a placeholder as i18next and Mustache write it. */
export function doubledMistake(brace: number, { source }: Context): string | undefined {
  const [found, path] = matchAt(DOUBLED, source, brace);
  return found && `${found} prints a pair of braces around the value (write {${path}})`;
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
