// Whether a field is valid, including the constraints that browsers skip.
import { escapeQuoted, failsConstraint } from '../../services/dom/platform.js';
import { languageOf } from '../element/language.js';
import { builtInText, registeredText } from '../element/messages.js';
import { isChanged } from './field-state.js';
import { isCustom, isHiddenInput, isInPlay, nameOf, typeOf, type Field } from './fields.js';
import { localise } from './localise.js';
import { formMessages } from './messages.js';
import { hasOwnMessage, ruleErrorOf } from './rule-errors.js';
import { entriesOf } from './values.js';

const HAS_LENGTH = /^(text|textarea|search|url|tel|email|password)$/;

/** The flags of `ValidityState`, in order of priority. Each is a message key under `form.`. */
const CONSTRAINTS = [
  'badInput',
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
] as const;

type Constraint = (typeof CONSTRAINTS)[number];

/** A constraint's message in the page's language, if that has one. */
function translated(field: Field, constraint: Constraint): string | undefined {
  const { min, max, step, minLength, maxLength, type, title } = field as HTMLInputElement;
  const shown = (text = ''): string => localise(text, field, languageOf(field));
  const limit = constraint === 'tooLong' ? maxLength : minLength;
  const values = { limit, type, min: shown(min), max: shown(max), step: shown(step || '1') };
  // "In steps of 2" would mislead where they count from 1, or are seconds or days.
  const isPlainStep = type === 'number' && Number(min) % Number(step || 1) === 0;
  if (constraint === 'stepMismatch' && !isPlainStep) return registeredText(field, 'form.badInput');
  const text = registeredText(field, `form.${constraint}`, values);
  // As browsers do, since only the author can say what the pattern is.
  return text && constraint === 'patternMismatch' && title ? `${text} ${title}` : text;
}

/** Browsers check a length only after typing, so a restored answer would pass. */
function lengthProblem(field: Field): string | undefined {
  const { minLength, maxLength, value, willValidate } = field as HTMLInputElement;
  if (isCustom(field) || !HAS_LENGTH.test(typeOf(field)) || !value) return undefined;
  const isShort = value.length < minLength;
  const isLong = maxLength >= 0 && value.length > maxLength;
  if (!(isShort || isLong) || !willValidate || !isChanged(field)) return undefined;
  const limit = isShort ? minLength : maxLength;
  return builtInText(field, formMessages, isShort ? 'form.tooShort' : 'form.tooLong', { limit });
}

/**
 * Whether a field is empty though the browser accepts it. Browsers do not check a hidden input,
 * which some widgets use. They also accept a chosen radio or option that is disabled, and so sends
 * nothing.
 */
function isEmptyButAccepted(field: Field): boolean {
  const type = typeOf(field);
  if (type === 'hidden') return !isHiddenInput(field) && !field.value;
  if (field instanceof HTMLSelectElement) return entriesOf(field).length === 0;
  if (type !== 'radio' || field.checked || isCustom(field)) return false;
  const { form } = field as HTMLInputElement;
  const chosen = `input[type=radio][name="${escapeQuoted(nameOf(field))}"]:checked:enabled`;
  const found = (field.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(chosen);
  return ![...found].some((radio) => radio.form === form);
}

function missingProblem(field: Field): string | undefined {
  if (!field.hasAttribute('required') || !isEmptyButAccepted(field)) return undefined;
  const type = typeOf(field) === 'radio' ? 'radio' : 'text';
  const probe = Object.assign(document.createElement('input'), { type, name: 'a', required: true });
  return translated(field, 'valueMissing') ?? probe.validationMessage;
}

/** The browser's own error for a field. A custom element supplies its own message. */
function nativeProblem(field: Field): string | undefined {
  if (!failsConstraint(field)) return undefined;
  const { validity } = field as Partial<HTMLInputElement>;
  const isNative = !isCustom(field) && !hasOwnMessage(field);
  const broken = isNative ? CONSTRAINTS.find((it) => validity![it]) : undefined;
  return (
    (broken && translated(field, broken)) ||
    field.validationMessage ||
    builtInText(field, formMessages, 'form.invalid')
  );
}

/** What is wrong with a field, in words for the person. Every check goes through here. */
export function problemOf(field: Field): string | undefined {
  const native = nativeProblem(field);
  if (native !== undefined || !isInPlay(field)) return native;
  return lengthProblem(field) ?? missingProblem(field) ?? ruleErrorOf(field);
}

export const isInvalid = (field: Field): boolean => problemOf(field) !== undefined;
