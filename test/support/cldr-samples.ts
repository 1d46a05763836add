import { compile } from '../../src/text/format/index.js';

const FORMS = 'zero one two few many other'.split(' ').map((name) => `${name}: "${name}"`);
const FORMATTERS = { cardinal: 'count', ordinal: 'ordinal' };

const decimalsOf = (sample) => sample.split('.')[1]?.length ?? 0;

/** The numbers after a rule's `@`, as texts. Compact ones, such as `1c6`, are never printed here. */
function samplesOf(rule) {
  const written = rule.slice(rule.indexOf('@')).match(/\d[\d.c~]*/g);
  return written
    .filter((sample) => !sample.includes('c'))
    .flatMap((sample) => {
      const [from, to = from] = sample.split('~');
      const scale = 10 ** decimalsOf(from);
      return Array.from({ length: Math.round((to - from) * scale) + 1 }, (_, step) =>
        (Number(from) + step / scale).toFixed(decimalsOf(from)),
      );
    });
}

/**
 * Tries every sample of one of CLDR's plural files, in each locale that `PluralRules` knows.
 * `outdated` are the locales whose rules are from another CLDR in this engine, whatever Cleat does.
 */
export function tryCldrSamples({ supplemental }, type) {
  const result = { locales: [], outdated: [], wrong: [] };
  for (const [locale, rules] of Object.entries(supplemental[`plurals-type-${type}`])) {
    if (Intl.PluralRules.supportedLocalesOf(locale).length === 0) continue;
    const print = compile(`{0:${FORMATTERS[type]}(${FORMS})}`, { locale });
    const samples = Object.entries(rules).flatMap(([name, rule]) =>
      samplesOf(rule).map((sample) => [sample, name.split('-').at(-1)]),
    );
    const wrong = samples.filter(([sample, category]) => {
      const values = decimalsOf(sample) > 0 ? [sample] : [sample, Number(sample)];
      return values.some((value) => print([value]) !== category);
    });
    const isCleatsFault = ([sample, category]) => {
      const options = { type, minimumFractionDigits: decimalsOf(sample) };
      return new Intl.PluralRules(locale, options).select(Number(sample)) === category;
    };
    result.locales.push(locale);
    if (wrong.length > 0) result.outdated.push(locale);
    result.wrong.push(...wrong.filter(isCleatsFault).map((it) => `${locale}: ${it.join(' is ')}`));
  }
  return result;
}
