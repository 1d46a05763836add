import { fieldsIn, isField, nameOf, type Field } from '../../core/form/fields.js';
import { ROW } from '../../core/form/row-group.js';
import { readValues, type FieldValues } from '../../core/form/values.js';
import { indexIn, shortName } from './index-pattern.js';
import type { Entry } from './row-list.js';
import { namesIn } from './row-template.js';
import type { Setup } from './setup.js';

export interface Row extends Entry {
  index: string;
  isSaved: boolean;
  readonly element: HTMLElement;
  /** The row's element, and the hidden inputs after it that belong to it, such as Rails's `id`. */
  readonly nodes: readonly Element[];
  /** The index that the server gave it. A row that was added since has none. */
  origin?: string;
  /** The attributes outside it that name one of its fields. */
  readonly mentions: { element: Element; attribute: Attr }[];
}

/** What servers read as "no" in a hidden input. */
const FALSE = /^(|0|f|false|off)$/i;

/** Whether a field such as `DELETE` asks for its row to be deleted. */
export const isMarkedForDeletion = (flag?: HTMLInputElement): boolean =>
  flag?.type === 'checkbox' ? flag.checked : !FALSE.test(flag?.value ?? '');

/** A row's fields, each with its short name, without those of a formset nested in it. */
export function fieldsOf({ element, nodes, index }: Row, { template }: Setup): [string, Field][] {
  const own = fieldsIn(element).filter((it) => it.closest(`${ROW}, cleat-formset`) === element);
  return [...own, ...nodes.filter(isField)].map((field) => [
    shortName(nameOf(field), index, template.stem),
    field,
  ]);
}

/** The last of that name, since Rails puts a hidden twin before a checkbox. */
export function fieldNamed(row: Row, setup: Setup, name?: string): HTMLInputElement | undefined {
  const found = name ? fieldsOf(row, setup).findLast(([short]) => short === name) : undefined;
  return found?.[1] as HTMLInputElement | undefined;
}

export function valuesOf(row: Row, setup: Setup): FieldValues {
  const fields = fieldsOf(row, setup).filter(([name]) => name !== setup.convention.deleteField);
  const values = readValues(fields.map(([, field]) => field));
  return Object.fromEntries(
    fields
      .filter(([, field]) => Object.hasOwn(values, nameOf(field)))
      .map(([name, field]) => [name, values[nameOf(field)]]),
  );
}

export function newRow({ template }: Setup, index: string): Row {
  const nodes = template.stamp(index);
  const element = nodes.find((node) => node.matches(ROW)) as HTMLElement;
  return { element, nodes, index, mentions: [], isSaved: false, isRemoved: false };
}

/** Finds the index and the nodes of a server's row. `position` is for the error that it may throw. */
export function readRow(element: HTMLElement, { template }: Setup, position: number): Row {
  const indexOf = (node: Element): string | undefined =>
    namesIn([node])
      .map((name) => indexIn(name, template.stem))
      .find(Boolean);
  const index = indexOf(element);
  if (!index) {
    throw new RangeError(
      `Row ${position + 1} of the formset has no field whose name starts with "${template.stem[0]}".`,
    );
  }
  const nodes: Element[] = [element];
  let next = element.nextElementSibling;
  while (next?.matches('[type=hidden]') && indexOf(next) === index) {
    nodes.push(next);
    next = next.nextElementSibling;
  }

  return { element, nodes, index, origin: index, mentions: [], isSaved: false, isRemoved: false };
}

/** Reads whether a server's row is saved, and whether it is marked for deletion. */
export function readFlags(row: Row, setup: Setup): void {
  const { element, index } = row;
  const { convention, savedCount } = setup;
  const flag = fieldNamed(row, setup, convention.deleteField);
  row.isSaved = Number(index) < savedCount || !!fieldNamed(row, setup, convention.idField)?.value;
  // A page cache keeps the attribute, but not the tick.
  row.isRemoved = isMarkedForDeletion(flag) || element.hasAttribute('data-removed');
}
