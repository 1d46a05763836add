// Which key of i18next's holds the text for a count and a context.
import { Counter } from '../format/counter.js';
import type { Locale } from '../format/locale.js';
import { read, toText } from '../format/values.js';
import { compilePluralForms, type PluralFormula } from './plural-forms.js';

/** `_plural` and `_0` to `_5` are from i18next's third JSON format. */
const FORM_KEY = /^(.+?)(?:(?:_ordinal)?_(?:zero|one|two|few|many|other)|_plural|_([0-5]))$/s;

/** What to try when the count's own form is missing, so that people still see a text. */
const LAST_RESORTS = ['_other', '_plural', '_many', '_few', '_two', '_one', '_zero'].flatMap(
  (suffix) => [suffix, `_ordinal${suffix}`],
);
const LAST_NUMBERED = ['_5', '_4', '_3', '_2', '_1', '_0'];

const SLAVIC_FEW = 'n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20)';

/** The languages whose forms the third format numbers, and how. Those with two have `_plural`. */
const NUMBERED_FORMS = {
  'ay bo cgg fa ht id ja jbo ka km ko ky lo ms sah su th tt ug vi wo zh': '0',
  'be bs cnr dz hr ru sr uk': `n%10==1 && n%100!=11 ? 0 : ${SLAVIC_FEW} ? 1 : 2`,
  'csb pl': `n==1 ? 0 : ${SLAVIC_FEW} ? 1 : 2`,
  'cs sk': 'n==1 ? 0 : n>=2 && n<=4 ? 1 : 2',
  ar: 'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5',
  cy: 'n==1 ? 0 : n==2 ? 1 : n!=8 && n!=11 ? 2 : 3',
  ga: 'n==1 ? 0 : n==2 ? 1 : n<7 ? 2 : n<11 ? 3 : 4',
  gd: 'n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>2 && n<20 ? 2 : 3',
  he: 'n==1 ? 0 : n==2 ? 1 : n>10 && n%10==0 ? 2 : 3',
  kw: 'n==1 ? 0 : n==2 ? 1 : n==3 ? 2 : 3',
  lt: 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2',
  lv: 'n%10==1 && n%100!=11 ? 0 : n!=0 ? 1 : 2',
  mnk: 'n==0 ? 0 : n==1 ? 1 : 2',
  mt: 'n==1 ? 0 : n==0 || (n%100>1 && n%100<11) ? 1 : n%100>10 && n%100<20 ? 2 : 3',
  ro: 'n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2',
  sl: 'n%100==1 ? 1 : n%100==2 ? 2 : n%100==3 || n%100==4 ? 3 : 0',
};

/** The rules of one language. `has` tells whether a key has a text. */
export class Keys {
  readonly #locale: Locale;
  readonly #has: (key: string) => boolean;
  readonly #numberOf: PluralFormula | undefined;

  constructor(locale: Locale, has: (key: string) => boolean) {
    const [language] = locale.tags[0].split('-');
    const rule = Object.entries(NUMBERED_FORMS).find(([it]) => it.split(' ').includes(language));
    this.#locale = locale;
    this.#has = has;
    this.#numberOf = rule && compilePluralForms(`plural=${rule[1]}`);
  }

  /** `file` for `file_one`, and any other key as it is. */
  stemOf(key: string): string {
    const [, stem = key, number] = FORM_KEY.exec(key) ?? [];
    return number && !(this.#numberOf && this.#has(`${stem}_0`)) ? key : stem;
  }

  find(id: string, values: unknown): string | undefined {
    const context = toText(read(values, 'context'));
    const stems = context ? [`${id}_${context}`, id] : [id];
    const numbered = this.#numberOf && this.#has(`${id}_0`) ? LAST_NUMBERED : [];
    for (const suffixes of [this.#suffixesFor(id, values), LAST_RESORTS, numbered]) {
      for (const stem of stems) {
        const suffix = suffixes.find((it) => this.#has(stem + it));
        if (suffix !== undefined) return stem + suffix;
      }
    }
    return undefined;
  }

  /** The endings of the keys that suit the count, the best first. */
  #suffixesFor(id: string, values: unknown): string[] {
    const has = this.#has;
    const isOrdinal =
      read(values, 'ordinal') ?? (has(`${id}_ordinal_other`) && !has(`${id}_other`) && !has(id));
    const counter = Counter.of(this.#locale, isOrdinal ? 'ordinal' : 'cardinal');
    const count = counter.count(read(values, 'count'));
    if (!count) return [''];
    const suffix = `_${count.category}`;
    if (isOrdinal) return [`_ordinal${suffix}`, suffix, ''];
    const size = Math.abs(Number(count.plain));
    return [
      ...(size === 0 ? ['_zero'] : []),
      suffix,
      ...(this.#numberOf ? [`_${this.#numberOf(size)}`] : []),
      ...(suffix === '_one' ? [] : ['_plural']),
      '',
    ];
  }
}
