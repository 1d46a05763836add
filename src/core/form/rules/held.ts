// A draft or a server gives several answers at once. One that is for a computed field must outlast
// the change that the others make to its result.
import type { Field } from '../fields.js';
import { VALUE } from '../rule-attributes.js';

const held = new Set<Field>();

/** Keeps a computed field from being filled in until the present script has run. */
export function hold(field: Field): void {
  if (!field.hasAttribute(VALUE)) return;
  held.add(field);
  queueMicrotask(() => held.delete(field));
}

export const isHeld = (field: Field): boolean => held.has(field);
