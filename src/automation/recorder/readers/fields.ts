import { FIELD_HOSTS } from '../../agent/commands/fields.js';
import type { Field } from '../../agent/field-plan.js';
import { otherValue } from '../../agent/held-value.js';
import type { FieldValue } from '../../agent/protocol.js';
import { isShown, isVisible, middleOf } from '../../agent/uncover.js';
import type { Reader } from '../gesture.js';
import type { Journal } from '../journal.js';
import type { Conceal } from '../secrets.js';
import { optionSelector } from '../selectors.js';
import type { PlainStep, Value } from '../steps.js';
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
  const host = field.closest(FIELD_HOSTS);
  return host ? { host, scope: host, name: field.name, row: [] } : undefined;
}

export const isField = (element: Element): element is Field =>
  element.matches(
    'input:not([type=button], [type=submit], [type=reset], [type=image]), select, textarea',
  );

export const selectedValues = (field: Element): string[] =>
  [...(field as HTMLSelectElement).selectedOptions].map(({ value }) => value);

/** What to click for a box or a radio. A styled one may be hidden, or lie under a part of its label. */
export function handleOf(box: Field): Element {
  const rect = box.getBoundingClientRect();
  const { x, y } = middleOf(rect);
  const hit = (box.getRootNode() as Document).elementFromPoint(x, y);
  const labels = [...(box.labels ?? [])].filter(isShown);
  if (hit === box && rect.width > 1 && isVisible(box)) return box;
  // The middle of a label may be a link.
  const hasLink = labels.some((label) => label.contains(hit) && label.querySelector('a[href]'));
  return (hasLink && hit !== box ? hit : labels[0]) ?? box;
}

/** The runner's own input for an edit that the page has changed, which `fill` would take for a failure. */
function plainEdit(journal: Journal, field: Field, given: FieldValue, value: Value): PlainStep {
  if (field.type === 'checkbox' || field.type === 'radio') {
    return { kind: 'click', at: journal.placeOf(handleOf(field)), how: 'single', modifiers: [] };
  }
  const at = journal.placeOf(field);
  if (field.localName !== 'select')
    return { kind: field.type === 'range' ? 'assign' : 'type', at, value };
  const values = [given].flat().map(String);
  const toggled = [...(field as unknown as HTMLSelectElement).options]
    .filter((it) => values.includes(it.value))
    .map((it) => optionSelector(it, journal.secrets.isEchoedIn));
  return { kind: 'choose', at, values, toggled };
}

/** What a field holds. A browser does not tell a file's path, so that comes from the environment. */
export function valueOf(journal: Journal, field: Field, conceal?: Conceal): Value {
  if (field.type === 'file')
    return field.value ? journal.secrets.variables.for(field, 'UPLOAD', '_PATH') : [];
  if (field.type === 'select-multiple') return selectedValues(field);
  if (field.type === 'radio' || field.type === 'select-one') return field.value;
  return journal.secrets.valueOf(field, field.value, conceal);
}

/** Writes edits to the named fields of a form, a wizard, a dialog or a formset as `fill`. */
export function fieldReader(journal: Journal): Reader {
  let edit: FieldEdit | undefined;
  let editedScope: Element | undefined;

  return {
    input(gesture) {
      const { target: field, clickModifiers } = gesture;
      if (!isField(field) || !field.name || field.closest('cleat-tree, cleat-table')) return false;
      const owner = formsetOwner(field) ?? formOwner(field);
      if (!owner) return false;
      const { host, scope, name, row } = owner;
      const namesakes = [
        ...scope.querySelectorAll<Field>(`[name="${CSS.escape(field.name)}"]`),
      ].filter((it) => isField(it) && [it, ...(it.labels ?? [])].some(isShown));
      const isBox = field.type === 'checkbox';
      const isChoice = isBox || field.type === 'radio';
      // Shift may tick a range of boxes, and `fill` cannot hold it.
      if (isBox && clickModifiers.includes('Shift')) return false;
      // `fill` sets all the text fields that share a name at once.
      if (!isChoice && (namesakes[0] !== field || namesakes.length > 1)) return false;
      // `fill` tells boxes apart by their values.
      if (isChoice && namesakes.some((it) => it !== field && it.value === field.value))
        return false;
      const ticks = (): Value =>
        namesakes.length > 1
          ? namesakes.filter((it) => it.checked).map((it) => it.value)
          : field.checked;

      const replaced = scope === editedScope && edit?.giveWayTo(field) && edit.step;
      if (isMasked(field)) return false;
      const entry: [string, Value] = [name, null];
      entry[1] = isBox ? ticks() : valueOf(journal, field, (secret) => (entry[1] = secret));
      const step = journal.call(host, 'fill', ...row, { fields: [entry] });
      const given = (
        isBox || field.type === 'select-multiple' ? entry[1] : field.value
      ) as FieldValue;
      [edit, editedScope] = [new FieldEdit(journal, field, step), scope];
      gesture.afterwards(() => {
        if (journal.lastAction !== step || field.type === 'file') return;
        if (!otherValue(namesakes, given)) {
          const isLeft = (): boolean => !namesakes.some((it) => it.matches(':focus'));
          journal.fills.set(namesakes[0], [step, () => isLeft() && !!otherValue(namesakes, given)]);
          return journal.noteChangedFields();
        }
        journal.retract();
        if (replaced && isBox) journal.add(replaced);
        journal.add(plainEdit(journal, field, given, entry[1]));
      });
      return true;
    },
  };
}
