// Takes in the values that a server has answered a save with.
import { answerOf, restoreAnswer } from '../answers.js';
import { forgetIdentity } from '../draft/identify-rows.js';
import { differs, resetBaseline } from '../field-state.js';
import { groupByName, isHiddenInput, isToken, nameOf, typeOf, type Field } from '../fields.js';
import { rowGroupsIn, rowGroupsOf, type GroupRow } from '../row-group.js';
import { hold } from '../rules/held.js';
import { fieldsOfForm } from './native-form.js';
import {
  addIdField,
  idOf,
  idOnScreen,
  isMadeFrom,
  listedRowsOf,
  valuesOfRow,
  type ServerRow,
} from './server-rows.js';
import {
  entriesFor,
  ID,
  rejects,
  withFieldNames,
  withoutTwin,
  type Values,
} from './server-values.js';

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

/** Finds each saved row on screen: by its id, else by its answers, else by its place among the rest. */
function pairSaved(
  rows: readonly GroupRow[],
  theirs: readonly ServerRow[],
): Map<ServerRow, GroupRow> {
  const pairs = new Map<ServerRow, GroupRow>();
  const byId = new Map(rows.map((row) => [idOnScreen(row), row]));
  const hasIds = theirs.some(idOf);
  const free = new Set(rows.filter((row) => !row.removal && !(hasIds && idOnScreen(row))));
  for (const other of theirs) {
    const row =
      (idOf(other) && byId.get(idOf(other))) ||
      [...free].find((it) => isMadeFrom(other, it, (field) => answerOf([field])));
    if (!row) continue;
    pairs.set(other, row);
    free.delete(row);
  }
  const rest = theirs.filter((it) => !pairs.has(it));
  // A server saves no spare row that was left alone.
  const sent = free.size === rest.length ? [...free] : [...free].filter(isAnswered);
  if (sent.length === rest.length) rest.forEach((other, at) => pairs.set(other, sent[at]));
  return pairs;
}

const isAnswered = (row: GroupRow): boolean => row.fields.some(([, field]) => differs(field));

/**
 * Adds to `named` the rows that come as lists, under the names of their fields. Returns whether
 * each new row was found there.
 */
function nameRows(root: Element, values: Values, named: Map<string, unknown>): boolean {
  let areFound = true;
  for (const group of rowGroupsOf(root)) {
    const theirs = listedRowsOf(group, values);
    if (!theirs) continue;
    const rows = group.allRows;
    const pairs = pairSaved(rows, theirs);
    for (const [other, { element, index }] of pairs) {
      const own = valuesOfRow(other, index);
      for (const [name, value] of own) if (group.readName(name)) named.set(name, value);
      if (!nameRows(element, own, named)) areFound = false;
    }
    const found = new Set(pairs.values());
    const isNew = (row: GroupRow): boolean => !row.removal && !idOnScreen(row) && isAnswered(row);
    if (theirs.some(idOf) && rows.some((row) => isNew(row) && !found.has(row))) areFound = false;
  }
  return areFound;
}

/** Gives the fields their values. Returns `false` if the reply lists the rows, and a new one is not among them. */
export function takeValues(host: Element, form: HTMLFormElement, given: Values): boolean {
  const groups = groupByName(fieldsOfForm(form));
  const values = new Map(withFieldNames(given));
  const areRowsFound = nameRows(host, values, values);
  addIdFields(host, values, groups);
  for (const [name, value] of values) {
    const group = withoutTwin(groups.get(name) ?? []);
    if (group.length === 0 || typeOf(group[0]) === 'file') continue;
    const entries = entriesFor(group, value);
    if (rejects(group[0], entries)) continue;
    group.forEach(hold);
    restoreAnswer(group, entries);
  }
  return areRowsFound;
}

/**
 * A browser keeps no default for a hidden input. This returns a function that takes back what
 * `change` does to those of a form, except to a token and to one that has been set again since.
 */
export function rememberHidden(form: HTMLFormElement, change: () => void): () => void {
  const read = (): Map<Field, unknown> => {
    const hidden = fieldsOfForm(form).filter((it) => isHiddenInput(it) && !isToken(nameOf(it)));
    return new Map(hidden.map((field) => [field, field.value]));
  };
  const before = read();
  change();
  const changed = [...read()].filter(([field, value]) => value !== before.get(field));
  return () => {
    for (const [field] of changed.filter(([it, value]) => it.value === value)) {
      if (before.has(field)) field.value = before.get(field);
      else field.remove();
      resetBaseline(field);
    }
  };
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
