// The error messages that rules have given to fields. `problemOf` reads them.
import type { Field } from './fields.js';

type Source = 'number' | 'rule' | 'validate';

const ruleErrors = new WeakMap<Field, Partial<Record<Source, string>>>();
/** Every message that was given to `setCustomValidity` here, to tell it from the author's own. */
const written = new WeakMap<Field, Set<string>>();

export function ruleErrorOf(field: Field): string | undefined {
  const { number, rule, validate } = ruleErrors.get(field) ?? {};
  return number ?? rule ?? validate;
}

/** Whether the author has set a message on a field, which wins over every other. */
export function hasOwnMessage(field: Field): boolean {
  const { validity, validationMessage = '' } = field as Partial<HTMLInputElement>;
  return !!validity?.customError && !written.get(field)?.has(validationMessage);
}

/** Records what is wrong with a field, if anything. Its form then refuses it too. */
export function setRuleError(field: Field, source: Source, message: string | undefined): void {
  if (message === undefined && !ruleErrors.has(field)) return;
  ruleErrors.set(field, { ...ruleErrors.get(field), [source]: message });
  if (hasOwnMessage(field)) return;
  const input = field as Partial<HTMLInputElement>;
  input.setCustomValidity?.('');
  const error = ruleErrorOf(field);
  // A failed native constraint comes first, and a custom message would hide its message.
  if (error === undefined || input.validity?.valid === false) return;
  written.set(field, (written.get(field) ?? new Set()).add(error));
  input.setCustomValidity?.(error);
}
