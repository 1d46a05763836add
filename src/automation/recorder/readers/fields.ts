import type { Field } from '../../agent/field-plan.js';
import { isShown } from '../../agent/uncover.js';
import type { Reader } from '../gesture.js';
import type { Journal } from '../journal.js';
import type { Conceal } from '../secrets.js';
import type { Value } from '../steps.js';
import { FieldEdit, isMasked } from './field-edit.js';

interface FormsetHost extends Element {
  rows: HTMLElement[];
  values: Record<string, unknown>[];
}

/** The element whose `fill` sets a field, and the arguments for that call. */
interface Owner {
  host: Element;
  scope: Element;
  name: string;
  row: number[];
}

const spaced = (name: string): string => ` ${name.replace(/[-.[\]]+/g, ' ').trim()}`;

function formsetOwner(field: Field): Owner | undefined {
  const host = field.closest<FormsetHost>('cleat-formset');
  const position = host?.rows.findIndex((row) => row.contains(field)) ?? -1;
  if (!host || position < 0) return undefined;
  const scope = host.rows[position];
  const index = ` ${scope.dataset.index}`;
  const name = Object.keys(host.values[position]).find((short) =>
    [index + spaced(short), spaced(short) + index].some((end) => spaced(field.name).endsWith(end)),
  );
  return { host, scope, name: name ?? field.name, row: [position] };
}

function formOwner(field: Field): Owner | undefined {
  const host = field.closest('cleat-wizard, cleat-dialog');
  return host ? { host, scope: host, name: field.name, row: [] } : undefined;
}

export const isField = (element: Element): element is Field =>
  element.matches(
    'input:not([type=button], [type=submit], [type=reset], [type=image]), select, textarea',
  );

export const selectedValues = (field: Element): string[] =>
  [...(field as HTMLSelectElement).selectedOptions].map(({ value }) => value);

/** What a field holds. A browser does not tell a file's path, so that comes from the environment. */
export function valueOf(journal: Journal, field: Field, conceal?: Conceal): Value {
  if (field.type === 'file')
    return field.value ? journal.secrets.variables.for(field, 'UPLOAD', '_PATH') : [];
  if (field.type === 'select-multiple') return selectedValues(field);
  if (field.type === 'radio' || field.type === 'select-one') return field.value;
  return journal.secrets.valueOf(field, field.value, conceal);
}

/** Writes edits to the named fields of a wizard, a dialog or a formset as `fill`. */
export function fieldReader(journal: Journal): Reader {
  let edit: FieldEdit | undefined;
  let editedScope: Element | undefined;

  return {
    input({ target: field, clickModifiers }) {
      if (!isField(field) || !field.name || field.closest('cleat-tree')) return false;
      const owner = formsetOwner(field) ?? formOwner(field);
      if (!owner) return false;
      const { host, scope, name, row } = owner;
      const namesakes = [
        ...scope.querySelectorAll<Field>(`[name="${CSS.escape(field.name)}"]`),
      ].filter((it) => [it, ...(it.labels ?? [])].some(isShown));
      const isBox = field.type === 'checkbox';
      const isChoice = isBox || field.type === 'radio';
      // Shift may tick a range of boxes, and `fill` cannot hold it.
      if (isBox && clickModifiers.includes('Shift')) return false;
      // `fill` reaches only the first of several text fields that share a name.
      if (!isChoice && namesakes[0] !== field) return false;
      // `fill` tells boxes apart by their values.
      if (isChoice && namesakes.some((it) => it !== field && it.value === field.value))
        return false;
      const ticks = (): Value =>
        namesakes.length > 1
          ? namesakes.filter((it) => it.checked).map((it) => it.value)
          : field.checked;

      if (scope === editedScope) edit?.giveWayTo(field);
      if (isMasked(field)) return false;
      const entry: [string, Value] = [name, null];
      entry[1] = isBox ? ticks() : valueOf(journal, field, (secret) => (entry[1] = secret));
      edit = new FieldEdit(journal, field, journal.call(host, 'fill', ...row, { fields: [entry] }));
      editedScope = scope;
      return true;
    },
  };
}
