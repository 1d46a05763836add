// A select drops a value that none of its options has. Options may arrive after the value, from a
// repeat, a condition or a fetch. So the value is written again whenever they may have changed.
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

const valuesOf = (options: readonly HTMLOptionElement[]): string[] =>
  options.map(({ value }) => value);

function selectValues(select: HTMLSelectElement, values: readonly string[]): void {
  // Several options may have one value, and then the chosen one must stay.
  if (isSameList(valuesOf(selectedIn(select)), values)) return;
  if (select.multiple) {
    for (const option of select.options) option.selected = values.includes(option.value);
  } else select.selectedIndex = valuesOf([...select.options]).indexOf(values[0]);
}

export function bindSelect(select: HTMLSelectElement, write: () => void): void {
  boundValues.set(select, { write });
  write();
}

/**
 * Call before the options change. If the selection has changed since the last write, it is kept.
 */
export function respectChoice(select: HTMLSelectElement): void {
  const selected = boundValues.get(select)?.selected;
  if (!selected) return;
  const chosen = selectedIn(select);
  if (isSameList(selected, chosen)) return;
  // Keep values and not options, because an option keyed by position changes its value with the
  // list.
  const values = valuesOf(chosen);
  boundValues.set(select, { write: () => selectValues(select, values) });
}

/** Call it after the options have changed. */
export function restoreBoundValue(select: HTMLSelectElement): void {
  const bound = boundValues.get(select);
  if (!bound) return;
  bound.write();
  bound.selected = selectedIn(select);
}
