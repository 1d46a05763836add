import type { Field, NamedFields } from '../field-plan.js';
import { fill } from '../fill.js';
import { found } from '../outcome.js';
import type { FieldValues } from '../protocol.js';
import { ownParts, type Subject } from '../subject.js';
import { isShown } from '../uncover.js';
import { textOf } from '../wording.js';

/** The elements that have fields to fill. */
export const FIELD_HOSTS = 'cleat-form, cleat-wizard, cleat-dialog';

export function ownFields(host: Element, name: string): NamedFields {
  // A dialog's own page object also fills a form inside it.
  const owners = host.localName === 'cleat-dialog' ? 'cleat-wizard, cleat-dialog' : FIELD_HOSTS;
  const fields = [...host.querySelectorAll<Field>('[name]:not(button, fieldset, output)')].filter(
    (field) => 'form' in field && field.closest(owners) === host,
  );
  const nameOf = (field: Field): string => field.getAttribute('name')!;
  return {
    fields: fields.filter((field) => nameOf(field) === name),
    names: fields.filter(({ type }) => type !== 'hidden').map(nameOf),
  };
}

export const fieldErrorsOf = (host: Element): Record<string, string> =>
  Object.fromEntries(
    ownParts(host, `${host.localName}-field-error`).map((it) => [it.dataset.field, textOf(it)]),
  );

/** The commands that the form, the wizard and the dialog share. */
export const fieldsCommands = {
  fill: (form: Subject, values: FieldValues): Promise<void> =>
    fill(
      form,
      values,
      (name) => found(ownFields(form.host, name)),
      (rest) => ({ method: 'fill', args: [rest] }),
    ),

  errors: (form: Subject): Promise<string[]> =>
    form.read(({ localName }) =>
      [...form.own(`${localName}-field-error`), ...form.own(`${localName}-error`)]
        .filter(isShown)
        .map(textOf),
    ),

  fieldErrors: (form: Subject): Promise<Record<string, string>> => form.read(fieldErrorsOf),
  invalidFields: (form: Subject): Promise<string[]> =>
    form.read((host) => Object.keys(fieldErrorsOf(host)).sort()),
};
