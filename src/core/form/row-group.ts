import { belongsTo, type Field } from './fields.js';
import { ROW_GROUP } from '../hooks/roles.js';

/** One row of a formset, live or removed. */
export interface GroupRow {
  readonly element: HTMLElement;
  /** The index in the names of its fields. */
  readonly index: string;
  /** The index that the server gave it, unless it was added since. */
  readonly origin?: string;
  /** Its place among the rows that the server rendered, or -1 if it was added since. */
  readonly position: number;
  /** Whether the server has it as a record. Not every server's convention tells. */
  readonly status: 'saved' | 'unsaved' | 'unknown';
  /** Its place in the order of removal, from 1, or 0 if it is live. */
  readonly removal: number;
  /** Whether the server rendered it as removed. */
  readonly wasRemoved: boolean;
  readonly isRemovable: boolean;
  /** Whether it is unsaved, and began with the values of a new row. */
  readonly isLikeNew: boolean;
  /** Its own fields with their short names, without those that the formset fills in. */
  readonly fields: readonly (readonly [name: string, field: Field])[];
}

/** A row to keep, or with no `element` one to add, under that `index` if it is free. */
export interface RowPlace {
  readonly element?: HTMLElement;
  readonly index?: string;
  readonly removal: number;
}

/** The name of a row's field, taken apart. `before`, `index` and `after` make the whole name. */
export interface RowName {
  readonly before: string;
  readonly index: string;
  readonly after: string;
  readonly short: string;
}

/** What a form needs of a formset, which it must not import. */
export interface RowGroup extends HTMLElement {
  /** How the names of its fields begin, once it has read its template. @internal */
  readonly rowsName: string | undefined;
  /** Its rows in order, the removed ones too. @internal */
  readonly allRows: readonly GroupRow[];
  /** The names by which an expression reads the list of its rows. @internal */
  readonly listNames: readonly string[];
  /** The names of the fields in its template. @internal */
  readonly templateNames: readonly RowName[];
  /** Whether rows were added, removed or moved since the server rendered or saved them. @internal */
  readonly isRearranged: boolean;
  /** Takes a name apart, if it is that of a field in one of its rows or its template. @internal */
  readName(name: string): RowName | undefined;
  /**
   * Takes these rows as the ones that the server now has, and forgets those in `gone`. Returns
   * whether the server can tell each of them from a new row. @internal
   */
  rebase(saved: readonly HTMLElement[], gone: readonly HTMLElement[]): boolean;
  /** Makes these its rows, and forgets any other. Returns their elements. @internal */
  arrange(places: readonly RowPlace[]): HTMLElement[];
  /** Reads the rows now, and not at the next render. @internal */
  catchUp(): void;
  /** Returns to the layout in a draft of version 1, or with none to the server's. @internal */
  restoreLayout(rows?: readonly string[]): void;
}

export const ROW = '[data-cleat-row]';

/** Until its formset is defined, a row's fields have no short names, so its expressions must wait. */
export const UNREAD_ROW = `${ROW_GROUP}:not(:defined) ${ROW}`;

/**
 * The formsets under `root`, outer ones first. Each level is searched only after the caller has
 * handled the one above, which may add rows or rename their fields.
 */
export function* rowGroupsIn(root: Element): Generator<RowGroup> {
  for (let rows = ''; root.querySelector(`${rows} ${ROW_GROUP}`); rows += ` ${ROW}`) {
    const level = `${rows} ${ROW_GROUP}:not(${rows} ${ROW} *)`;
    for (const formset of root.querySelectorAll<RowGroup>(level)) {
      customElements.upgrade(formset);
      if ('allRows' in formset) yield formset;
    }
  }
}

/** The formsets under `root` that are in no row below it. */
export function rowGroupsOf(root: Element): RowGroup[] {
  return [...root.querySelectorAll<RowGroup>(ROW_GROUP)].filter((formset) => {
    const row = formset.closest(ROW);
    if (row && !row.contains(root)) return false;
    customElements.upgrade(formset);
    return 'allRows' in formset;
  });
}

/** The formsets under `root` that must have rows. They are checked as fields are. */
export const requiredGroupsIn = (root: Element): Field[] => [
  ...root.querySelectorAll<Field>(`${ROW_GROUP}[required]`),
];

/** `fields` and the required formsets that belong to `host`, in the document's order. */
export function withRequiredGroups(host: Element, fields: readonly Field[]): Field[] {
  const groups = requiredGroupsIn(host).filter((group) => belongsTo(host, group));
  return groups.length > 0 ? [...fields, ...groups].sort(inDocumentOrder) : [...fields];
}

export const inDocumentOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** The number of the row that an element is in, among those on show: `2`, or `2.1` if it is nested. */
export function rowNumberOf(element: Element): string {
  const row = element.parentElement?.closest(ROW);
  if (!row) return '';
  const group = row.parentElement?.closest(`${ROW}, ${ROW_GROUP}`);
  const box = group?.matches(ROW_GROUP) ? group : row.parentElement;
  const outer = row.parentElement?.closest(ROW);
  const live = [...(box?.querySelectorAll(`${ROW}:not([data-removed])`) ?? [])].filter(
    (it) => it.parentElement!.closest(ROW) === outer,
  );
  const number = live.indexOf(row) + 1;
  return number > 0 ? [rowNumberOf(row), number].filter(Boolean).join('.') : '';
}
