// Whether a field is valid, including the constraints that browsers pass over.
import { builtInText } from '../element/messages.js';
import { isChanged } from './field-state.js';
import { isCustom, isHiddenInput, isInPlay, typeOf, type Field } from './fields.js';
import { formMessages } from './messages.js';

const HAS_LENGTH = /^(text|textarea|search|url|tel|email|password)$/;

/** Browsers check a length only after typing, so a restored answer would pass. */
function lengthProblem(field: Field): string | undefined {
  const { minLength, maxLength, value, willValidate } = field as HTMLInputElement;
  if (isCustom(field) || !HAS_LENGTH.test(typeOf(field)) || !value) return undefined;
  const isShort = value.length < minLength;
  const isLong = maxLength >= 0 && value.length > maxLength;
  if (!(isShort || isLong) || !willValidate || !isChanged(field)) return undefined;
  const [key, limit] = isShort
    ? (['form.minLength', minLength] as const)
    : (['form.maxLength', maxLength] as const);
  return builtInText(field, formMessages, key, { limit });
}

/** Browsers do not check a hidden input, which is what some widgets turn their field into. */
function missingProblem(field: Field): string | undefined {
  if (typeOf(field) !== 'hidden' || isHiddenInput(field) || field.value) return undefined;
  if (!field.hasAttribute('required') || !isInPlay(field)) return undefined;
  return Object.assign(document.createElement('input'), { required: true }).validationMessage;
}

/** What is wrong with a field, in words for the person. Every check goes through here. */
export function problemOf(field: Field): string | undefined {
  // Unlike `validity`, the selector also works on custom elements that expose nothing.
  if (!field.matches(':invalid')) return lengthProblem(field) ?? missingProblem(field);
  return field.validationMessage || builtInText(field, formMessages, 'form.invalid');
}

export const isInvalid = (field: Field): boolean => problemOf(field) !== undefined;
