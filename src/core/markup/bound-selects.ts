// A select forgets a value that none of its options has. Options may come later than the value:
// from a repeat, a condition or a fetch. So the value is written again whenever they may have changed.
import { isSameList } from '../element/same-list.js';

interface BoundValue {
  write(): void;
  /** The options that the last writing left selected. */
  selected?: HTMLOptionElement[];
}

const boundValues = new WeakMap<HTMLSelectElement, BoundValue>();

// Not `selectedOptions`, which some engines leave stale while the select is out of the document.
const selectedIn = (select: HTMLSelectElement): HTMLOptionElement[] =>
  [...select.options].filter((option) => option.selected);

export function bindSelect(select: HTMLSelectElement, write: () => void): void {
  boundValues.set(select, { write });
  write();
}

/** Call it before the options change. A choice that someone has made since stands from now on. */
export function respectChoice(select: HTMLSelectElement): void {
  const selected = boundValues.get(select)?.selected;
  if (selected && !isSameList(selected, selectedIn(select))) boundValues.delete(select);
}

/** Call it after the options have changed. */
export function restoreBoundValue(select: HTMLSelectElement): void {
  const bound = boundValues.get(select);
  if (!bound) return;
  bound.write();
  bound.selected = selectedIn(select);
}
