// Takes in the values that a server has answered with: by field name.
import { kindOf } from '../../../services/errors/describe.js';
import { isSameList } from '../../element/same-list.js';
import { compareDecimals, decimalOf } from '../../values/decimal.js';
import { restoreAnswer } from '../answers.js';
import { forgetIdentity } from '../draft/identify-rows.js';
import { groupByName, isCheckable, typeOf, withoutHidden, type Field } from '../fields.js';
import { rowGroupsIn } from '../row-group.js';

export type Values = ReadonlyMap<string, unknown>;

export const ID = /^(id|pk)$/i;
const YES = /^(true|on|1|yes)$/i;

export const valuesIn = (json: unknown): Values | undefined =>
  kindOf(json) === 'an object' ? new Map(Object.entries(json as object)) : undefined;

/** Rails and ASP.NET add a hidden twin to a checkbox, which holds no answer. */
export function withoutTwin(group: readonly Field[]): readonly Field[] {
  const shown = withoutHidden(group);
  return shown.length > 0 ? shown : group;
}

/** A value from JSON, as the entries of these fields. */
export function entriesFor(group: readonly Field[], value: unknown): string[] {
  const [first] = group;
  const texts = [value ?? []].flat().map((it) => String(it).replaceAll('\r\n', '\n'));
  if (group.length === 1 && typeOf(first) === 'checkbox') {
    const own = String(first.value ?? 'on');
    return texts.some((text) => text === own || YES.test(text)) ? [own] : [];
  }
  if (isCheckable(first) || first.multiple || Array.isArray(first.value))
    return texts.filter(Boolean);
  return texts.length > 0 ? texts : [''];
}

/** A server that says 19.9 has not changed 19.90. */
export function isSameAnswer(field: Field, a: readonly string[], b: readonly string[]): boolean {
  const [x, y] = [a, b].map((it) => (typeOf(field) === 'number' ? decimalOf(it[0]) : undefined));
  return x && y
    ? compareDecimals(x, y) === 0
    : isSameList(a.filter(Boolean).sort(), b.filter(Boolean).sort());
}

/** Rails has no field for the id of a new row, so one is made. */
export function addIdField(row: Element, name: string): Field {
  const input = Object.assign(document.createElement('input'), { type: 'hidden', name });
  return (row.querySelector(':scope > td') ?? row).appendChild(input);
}

function addIdFields(host: Element, values: Values, known: Map<string, Field[]>): void {
  for (const group of rowGroupsIn(host)) {
    const rows = new Map(
      group.allRows.filter((row) => !row.removal).map((row) => [row.index, row]),
    );
    for (const name of values.keys()) {
      const parts = known.has(name) ? undefined : group.readName(name);
      const row = parts && ID.test(parts.short) && rows.get(parts.index);
      if (row) known.set(name, [addIdField(row.element, name)]);
    }
  }
}

/** Gives fields the values that the server has answered a save with. */
export function takeValues(host: Element, fields: readonly Field[], values: Values): void {
  const groups = groupByName(fields);
  addIdFields(host, values, groups);
  for (const [name, value] of values) {
    const group = withoutTwin(groups.get(name) ?? []);
    if (group.length > 0 && typeOf(group[0]) !== 'file')
      restoreAnswer(group, entriesFor(group, value));
  }
}

/** Takes the rows on show as the server's. Returns whether it could tell each from a new one. */
export function takeRowsAsSaved(host: Element): boolean {
  let areKnown = true;
  for (const group of rowGroupsIn(host)) {
    const [saved, gone] = [false, true].map((isRemoved) =>
      group.allRows.filter((row) => !!row.removal === isRemoved).map((row) => row.element),
    );
    saved.forEach(forgetIdentity);
    if (!group.rebase(saved, gone)) areKnown = false;
  }
  return areKnown;
}
