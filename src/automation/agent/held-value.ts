// Says whether a field holds what it was given. A mask may write it in another way, but lose nothing.
import { ASSIGNED_TYPES, planField, textsOf, usable, type Field } from './field-plan.js';
import { Failure } from './outcome.js';
import type { FieldValue } from './protocol.js';
import type { Subject } from './subject.js';

/** What a mask may add to a text with letters, or take from it. */
const LAYOUT = /[\s\-_/().:]+/g;
/** An empty mask, such as `+44 (___)` or `0.00`. */
const BLANK = /^(\+\d{1,3})?[^\p{L}1-9]*$/u;
/** A decimal part. Three digits may be a group of thousands. */
const FRACTION = /^\D*\d[\d\s.,']*[.,](\d{1,2}|\d{4,})\D*$/;

const digitsOf = (text: string): string => text.replace(/\P{N}/gu, '');

function isSameWords(given: string, held: string): boolean {
  const wanted = given.toUpperCase().replace(LAYOUT, '');
  const words = held.toUpperCase().split(LAYOUT).filter(Boolean);
  // A mask may have a prefix or a suffix of its own, as in `INV-`.
  return [words, words.slice(1), words.slice(0, -1)].some((it) => it.join('') === wanted);
}

function isSameNumber(given: string, held: string): boolean {
  const [, fraction = ''] = FRACTION.exec(given) ?? [];
  const isAmount = fraction !== '' && !/\d[\s.,]\d{1,2}[\s.,]/.test(given) && fraction.length < 3;
  const cents = fraction.replace(/0+$/, '');
  if (isAmount && cents && !new RegExp(`\\d[.,]${cents}0*\\D*$`).test(held)) return false;
  if (/^\s*-\d/.test(given) && !/[-−(]/.test(held)) return false;
  const all = digitsOf(given);
  const digits = isAmount ? all.slice(0, all.length - fraction.length) + cents : all;
  // A country's code may take the place of a leading zero.
  if (held.trim().startsWith('+')) {
    return new RegExp(`^\\d{0,3}0*${digits.replace(/^0+/, '')}$`).test(digitsOf(held));
  }
  return unpadded(held, given).test(digits);
}

/** Matches a text's digits, with or without the zeros that only pad a part or end a fraction. */
function unpadded(held: string, given: string): RegExp {
  const hasParts = /\d\D+\d/.test(given);
  const hasFraction = FRACTION.test(held) || (FRACTION.test(given) && /[.,]\d+\D*$/.test(held));
  const groups = (held.match(/\p{N}+/gu) ?? []).map((group, at, all) => {
    if (hasFraction && at > 0 && at === all.length - 1 && /0$/.test(group)) {
      return `(${group}|${group.replace(/0+$/, '')}|${hasParts ? group.replace(/^0+/, '') : group})`;
    }
    const mayBePadded = at === 0 || (hasParts && (group.length < 3 || !/[.,]/.test(held)));
    return mayBePadded ? group.replace(/^0+(?=.)/, ({ length }) => `0{0,${length}}`) : group;
  });
  return new RegExp(`^${groups.join('')}$`);
}

/** The browser writes a date or a colour in its own way. */
function asAssigned({ type, ownerDocument }: Field, value: string): string {
  return Object.assign(ownerDocument.createElement('input'), { type, value }).value;
}

export function holdsText(field: Field, given: string): boolean {
  const { type, value: held } = field;
  if (held === given) return true;
  if (type === 'password' && /\p{L}/u.test(given)) return false;
  if (type === 'number' || type === 'range') return !!held && !!given && +held === +given;
  if (ASSIGNED_TYPES.test(type)) return held === asAssigned(field, given);
  // Chromium gives a domain in ASCII.
  if (type === 'email' && held.includes('xn--')) return true;
  if (!given.trim()) return BLANK.test(held);
  const isNumber = /^[^\p{L}]*\d[^\p{L}]*$/u.test(given);
  return isNumber ? isSameNumber(given, held) : isSameWords(given, held);
}

/** How the fields of one name differ from a value that they were given, if they do. */
export function otherValue(all: Field[], value: FieldValue): string | undefined {
  const fields = usable(all);
  const outcome = planField({ fields, names: [] }, value);
  // The page has moved on, or has taken the field away.
  if ('instead' in outcome) return undefined;
  const plan = outcome.value;
  if (plan.how === 'click')
    return plan.targets.length > 0 ? 'The page took a click back.' : undefined;
  const texts = textsOf(value);
  if (plan.how === 'choose') {
    return plan.toggle.length > 0 ? `It holds ${JSON.stringify(plan.field.value)}.` : undefined;
  }
  if (plan.how !== 'type' && plan.how !== 'assign') return undefined;
  const [field, ...others] = fields;
  const given = texts.join();
  if (!holdsText(field, given)) {
    return field.type === 'password'
      ? `It was given ${given.length} characters, and holds ${field.value.length}${field.value.length === given.length ? ' others' : ''}.`
      : `It was given ${JSON.stringify(given)}, and holds ${JSON.stringify(field.value)}.`;
  }
  return given && others.some((it) => !it.value && !it.readOnly)
    ? `${fields.length} fields have that name, and one is left empty. Give a list, with a value for each.`
    : undefined;
}

export function refuseOtherValue(
  subject: Subject,
  what: string,
  fields: Field[],
  value: FieldValue,
  cause = '',
): void {
  const difference = otherValue(fields, value);
  if (difference)
    throw new Failure(`Could not fill ${what} in ${subject.name}. ${cause}${difference}`);
}
