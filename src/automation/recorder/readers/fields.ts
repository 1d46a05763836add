import type { Field } from '../../agent/field-plan.js';
import { isShown } from '../../agent/uncover.js';
import type { Reader } from '../gesture.js';
import { isSame, type Journal } from '../journal.js';
import { variableFor } from '../secrets.js';
import type { Fields, Value } from '../steps.js';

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
export function valueOf(journal: Journal, field: Field): Value {
  if (field.type === 'file')
    return field.value ? { env: `${variableFor(field, 'UPLOAD')}_PATH` } : [];
  if (field.type === 'select-multiple') return selectedValues(field);
  if (field.type === 'radio' || field.type === 'select-one') return field.value;
  return journal.secrets.valueOf(field, field.value);
}

/** Writes edits to the named fields of a wizard, a dialog or a formset as `fill`. */
export function fieldReader(journal: Journal): Reader {
  return {
    input({ target: field }) {
      if (!isField(field) || !field.name || field.closest('cleat-tree')) return false;
      const owner = formsetOwner(field) ?? formOwner(field);
      if (!owner) return false;
      const { host, scope, name, row } = owner;
      const namesakes = [
        ...scope.querySelectorAll<Field>(`[name="${CSS.escape(field.name)}"]`),
      ].filter((it) => [it, ...(it.labels ?? [])].some(isShown));
      const isBox = field.type === 'checkbox';
      // `fill` reaches only the first of several text fields that share a name.
      if (!isBox && field.type !== 'radio' && namesakes[0] !== field) return false;
      const ticks = (): Value =>
        namesakes.length > 1
          ? namesakes.filter((it) => it.checked).map((it) => it.value)
          : field.checked;

      const last = journal.lastCall(host, 'fill')?.args;
      const lastName = (last?.at(-1) as Fields | undefined)?.fields[0][0];
      if (lastName === name && isSame(last!.slice(0, -1), row)) journal.retract();
      journal.call(host, 'fill', ...row, {
        fields: [[name, isBox ? ticks() : valueOf(journal, field)]],
      });
      return true;
    },
  };
}
