import { belongsTo, type Field } from './fields.js';

/** One row of a formset, live or removed. */
export interface GroupRow {
  readonly element: HTMLElement;
  /** The index in the names of its fields. */
  readonly index: string;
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

/** What a wizard needs of a `<cleat-formset>`, which it must not import. */
export interface RowGroup extends HTMLElement {
  /** How the names of its fields begin, once it has read its template. @internal */
  readonly rowsName: string | undefined;
  /** Its rows in order, the removed ones too. @internal */
  readonly allRows: readonly GroupRow[];
  /** Makes these its rows, which must include all that it has. Returns their elements. @internal */
  arrange(places: readonly RowPlace[]): HTMLElement[];
  /** Reads the rows now, and not at the next render. @internal */
  catchUp(): void;
  /** Returns to the layout in a draft of version 1, or with none to the server's. @internal */
  restoreLayout(rows?: readonly string[]): void;
}

export const ROW = '[data-cleat-row]';

/** Until its formset is defined, a row's fields have no short names, so its expressions must wait. */
export const UNREAD_ROW = `cleat-formset:not(:defined) ${ROW}`;

/**
 * The formsets under `root`, outer ones first. Each level is searched only after the caller has
 * handled the one above, which may add rows or rename their fields.
 */
export function* rowGroupsIn(root: Element): Generator<RowGroup> {
  for (let rows = ''; root.querySelector(`${rows} cleat-formset`); rows += ` ${ROW}`) {
    const level = `${rows} cleat-formset:not(${rows} ${ROW} *)`;
    for (const formset of root.querySelectorAll<RowGroup>(level)) {
      customElements.upgrade(formset);
      if ('allRows' in formset) yield formset;
    }
  }
}

/** The formsets under `root` that are in no row below it. */
export function rowGroupsOf(root: Element): RowGroup[] {
  return [...root.querySelectorAll<RowGroup>('cleat-formset')].filter((formset) => {
    const row = formset.closest(ROW);
    if (row && !row.contains(root)) return false;
    customElements.upgrade(formset);
    return 'allRows' in formset;
  });
}

/** The formsets under `root` that must have rows. They are checked as fields are. */
export const requiredGroupsIn = (root: Element): Field[] => [
  ...root.querySelectorAll<Field>('cleat-formset[required]'),
];

/** `fields` and the required formsets that belong to `host` under `root`, in the document's order. */
export function withRequiredGroups(host: Element, fields: readonly Field[], root = host): Field[] {
  const groups = requiredGroupsIn(root).filter((group) => belongsTo(host, group));
  return groups.length > 0 ? [...fields, ...groups].sort(inDocumentOrder) : [...fields];
}

export const inDocumentOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
