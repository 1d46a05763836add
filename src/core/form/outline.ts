import { trackField } from './field-state.js';
import { belongsTo, fieldsIn, groupByName, type Field } from './fields.js';
import { requiredGroupsIn, ROW, withRequiredGroups } from './row-group.js';

/** The name of the section that holds the fields on no page. A form or a dialog has no other. */
export const MAIN = '';

/** A part of a form that is checked, and kept in a draft, by itself. */
export interface Section {
  readonly name: string;
  readonly element: HTMLElement;
  readonly fields: readonly Field[];
  /** Those of its fields that are in no formset's row. */
  readonly outsideRows: readonly Field[];
  /** What must be valid: its fields and its required formsets. */
  readonly checked: readonly Field[];
}

export type PageSource = Pick<Section, 'name' | 'element'>;

/** What a form holds, read in one pass so that a keystroke has nothing to search for. */
export interface Outline {
  /** The main section, and then the pages. */
  readonly sections: readonly Section[];
  /** Its own fields, in all sections. */
  readonly fields: readonly Field[];
  /** All that is submitted or checked: `fields`, those of dialogs inside it, and required formsets. */
  readonly controls: readonly Field[];
  readonly fieldsByName: ReadonlyMap<string, Field[]>;
  readonly sectionOfField: ReadonlyMap<Element, Section>;
}

/** The outline of an element that has not been read yet. */
export const emptyOutline = (element: HTMLElement): Outline => ({
  sections: [{ name: MAIN, element, fields: [], outsideRows: [], checked: [] }],
  fields: [],
  controls: [],
  fieldsByName: new Map(),
  sectionOfField: new Map(),
});

export function readOutline(host: HTMLElement, pages: readonly PageSource[]): Outline {
  const controls = fieldsIn(host);
  controls.forEach(trackField);
  const fields = controls.filter((field) => belongsTo(host, field));
  const own = new Set(fields);
  const members = new Map<Element | null, Field[]>(pages.map(({ element }) => [element, []]));
  members.set(host, []);
  for (const field of withRequiredGroups(host, fields)) {
    let box = field.parentElement;
    while (!members.has(box)) box = box!.parentElement;
    members.get(box)!.push(field);
  }
  const sections = [{ name: MAIN, element: host }, ...pages].map(({ name, element }): Section => {
    const checked = members.get(element)!;
    const fields = checked.filter((field) => own.has(field));
    // The host may itself be in a row.
    const outsideRows = fields.filter((field) => !element.contains(field.closest(ROW)));
    return { name, element, fields, outsideRows, checked };
  });
  return {
    sections,
    fields,
    controls: [...controls, ...requiredGroupsIn(host)],
    fieldsByName: groupByName(fields),
    sectionOfField: new Map(sections.flatMap((it) => it.checked.map((field) => [field, it]))),
  };
}
