// Reads a formset's rows in a server's reply, and finds each of them on screen.
import { answerOf } from '../answers.js';
import { idFieldsOf } from '../draft/identify-rows.js';
import { loosely } from '../draft/merge.js';
import { renderedOf } from '../field-state.js';
import { isCheckable, isHiddenInput, type Field } from '../fields.js';
import type { GroupRow, RowGroup, RowName } from '../row-group.js';
import {
  entriesFor,
  ID,
  isSameAnswer,
  valuesIn,
  withFieldNames,
  withoutTwin,
  type Values,
} from './server-values.js';

/** One of the server's rows: its values, each with its name taken apart. */
export type ServerRow = readonly (readonly [RowName, unknown])[];

/** Rails has no field for the id of a new row, so one is made. */
export function addIdField(row: Element, name: string): Field {
  const input = Object.assign(document.createElement('input'), { type: 'hidden', name });
  return (row.querySelector(':scope > td') ?? row).appendChild(input);
}

/** A row that the server has written as an object by short name, as in `{ "lines": [{ "id": 1 }] }`. */
function fromObject({ templateNames }: RowGroup, row: unknown, index: string): ServerRow {
  const [sample] = templateNames;
  return [...(valuesIn(row) ?? [])].map(([short, value]) => {
    const known = templateNames.find((it) => it.short.toLowerCase() === short.toLowerCase());
    const name = known ?? { ...sample, short, after: sample.after.replace(sample.short, short) };
    return [{ ...name, index }, value];
  });
}

/** A formset's rows, if the server has written them as a list, perhaps inside another object. */
export function listedRowsOf(group: RowGroup, values: Values): ServerRow[] | undefined {
  const path = group.rowsName?.replace(/[[._-]$/, '') ?? '';
  const names = [...group.listNames, path, path.replace(/_attributes(?=]?$)/, '')];
  const list = names.map((name) => values.get(name)).find(Array.isArray);
  return list?.every(valuesIn) ? list.map((row, at) => fromObject(group, row, `${at}`)) : undefined;
}

/** A row's values under the names that they have at this index, and its lists under their own. */
export const valuesOfRow = (row: ServerRow, index: string): Values =>
  withFieldNames(
    new Map([
      ...row.map(([{ before, after }, value]) => [before + index + after, value] as const),
      ...row.map(([{ short }, value]) => [short, value] as const),
    ]),
  );

/** The server's rows of one formset, by their index there, unless it has said nothing of them. */
export function serverRowsOf(group: RowGroup, values: Values): Map<string, ServerRow> | undefined {
  const list = listedRowsOf(group, values);
  if (list) return new Map(list.map((row, at) => [`${at}`, row]));
  const rows = new Map<string, ServerRow>();
  for (const [name, value] of values) {
    const parts = group.readName(name);
    if (parts) rows.set(parts.index, [...(rows.get(parts.index) ?? []), [parts, value]]);
  }
  return rows.size > 0 || values.has(`${group.rowsName}TOTAL_FORMS`) ? rows : undefined;
}

export const idOf = (row: ServerRow): string =>
  String(row.find(([{ short }]) => ID.test(short))?.[1] ?? '');

export const isSpare = (row: GroupRow): boolean => row.status === 'unsaved';

/** An unticked box may be left out of a whole row, as a browser leaves it out. */
export const isWholeRow = (row: ServerRow, sample: GroupRow | undefined): boolean =>
  !!sample?.fields.every(
    ([name, field]) => isCheckable(field) || row.some(([{ short }]) => short === name),
  );

/** Finds each of the server's rows on screen: by its id, else by its values, else by its index. */
export function pairRows(
  rows: readonly GroupRow[],
  theirs: ReadonlyMap<string, ServerRow>,
): Map<ServerRow, HTMLElement> {
  const pairs = new Map<ServerRow, HTMLElement>();
  const free = new Set(rows);
  const ids = new Map(rows.map((row) => [row, answerOf(idFieldsOf(row)).join()]));
  const hasIds = [...ids.values()].some(Boolean);
  const pairBy = (isSame: (row: GroupRow, other: ServerRow, index: string) => boolean): void => {
    for (const [index, other] of theirs) {
      const row = pairs.has(other) ? undefined : [...free].find((it) => isSame(it, other, index));
      if (row && free.delete(row)) pairs.set(other, row.element);
    }
  };
  const isUnchanged = (row: GroupRow, other: ServerRow): boolean =>
    isWholeRow(other, row) &&
    other.every(([{ short }, value]) => {
      const group = withoutTwin(row.fields.filter(([name]) => name === short).map(([, it]) => it));
      return (
        group.length === 0 ||
        isSameAnswer(group[0], entriesFor(group, value), group.flatMap(renderedOf))
      );
    });
  const isNameless = (other: ServerRow): boolean => !hasIds || !idOf(other);
  pairBy((row, other) => !!idOf(other) && ids.get(row) === idOf(other));
  pairBy(
    (row, other, index) => isNameless(other) && row.origin === index && isUnchanged(row, other),
  );
  pairBy((row, other) => isNameless(other) && isUnchanged(row, other));
  pairBy(
    (row, other, index) =>
      isNameless(other) && row.origin === index && !(idOf(other) && isSpare(row)),
  );
  return pairs;
}

export const idOnScreen = (row: GroupRow): string =>
  answerOf(idFieldsOf(row))
    .join()
    .replace(/^[0-]+$/, '');

/** Whether the server made its row from these answers. It may have tidied them, and filled in blanks. */
export function isMadeFrom(
  theirs: ServerRow,
  { fields }: GroupRow,
  sent: (field: Field) => readonly string[],
): boolean {
  const compared = theirs.flatMap(([{ short }, value]) => {
    const group = fields.filter(([name]) => name === short).map(([, it]) => it);
    const answer = group.every(isHiddenInput) ? [] : withoutTwin(group).flatMap(sent);
    if (!answer.some(Boolean)) return [];
    const entries = entriesFor(withoutTwin(group), value);
    return isSameAnswer(group[0], loosely(entries), loosely(answer));
  });
  return compared.length > 0 && compared.every(Boolean);
}
