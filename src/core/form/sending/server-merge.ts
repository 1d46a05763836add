import { isSameList } from '../../element/same-list.js';
import { answerOf, keepAsDefault, restoreAnswer } from '../answers.js';
import type { RowChanges } from '../draft/changes.js';
import { forgetIdentity, idFieldsOf } from '../draft/identify-rows.js';
import { readLoneRow } from '../draft/read-changes.js';
import type { Conflict } from '../draft/restoration.js';
import { labelOf, wordingOf } from '../draft/wording.js';
import { differs, isComputed, renderedOf, resetBaseline } from '../field-state.js';
import {
  groupByName,
  isCheckable,
  isHiddenInput,
  nameOf,
  typeOf,
  withoutHidden,
  type Field,
} from '../fields.js';
import { MANAGEMENT } from '../out-of-play.js';
import { rowGroupsOf, type GroupRow, type RowGroup, type RowName } from '../row-group.js';
import {
  addIdField,
  entriesFor,
  ID,
  isSameAnswer,
  valuesIn,
  withoutTwin,
  type Values,
} from './server-values.js';

/** One of the server's rows: its values, each with its name taken apart. */
type ServerRow = readonly (readonly [RowName, unknown])[];

/** Merges the server's current record into the form, field by field, as a draft is merged. */
export class ServerMerge {
  /** The fields that both have changed. They keep the person's answer. */
  conflicts: Conflict[] = [];
  /** The person's changes to rows that the server no longer has. */
  readonly lostRows: RowChanges[] = [];
  readonly #setsDefaults: boolean;

  /** @param setsDefaults - Whether a reset is to return to the server's values from now on. */
  constructor(host: Element, fields: readonly Field[], current: Values, setsDefaults: boolean) {
    this.#setsDefaults = setsDefaults;
    const groups = rowGroupsOf(host);
    const isInRow = (field: Field): boolean =>
      groups.some((group) => group.readName(nameOf(field)));
    this.#mergeFields(
      fields.filter((field) => !isInRow(field)),
      current,
    );
    for (const group of groups) this.#mergeRows(group, current);
  }

  #mergeFields(fields: readonly Field[], values: Values): void {
    for (const [name, all] of groupByName(fields)) {
      const group = withoutTwin(all);
      const isManaged =
        MANAGEMENT.test(name) || typeOf(group[0]) === 'file' || isComputed(group[0]);
      if (values.has(name) && !isManaged)
        this.#mergeField(group, entriesFor(group, values.get(name)));
    }
  }

  #mergeField(fields: readonly Field[], theirs: readonly string[]): void {
    const [mine, rendered] = [answerOf(fields), fields.flatMap(renderedOf)];
    const isHidden = isHiddenInput(fields[0]);
    if (isSameAnswer(fields[0], theirs, isHidden ? mine : rendered)) return;
    const isMine = !isHidden && fields.some(differs) && !isSameAnswer(fields[0], theirs, mine);
    const isOffered = restoreAnswer(fields, theirs);
    const wording = wordingOf(fields, theirs);
    if (isOffered && this.#setsDefaults) fields.forEach(keepAsDefault);
    if (isOffered) fields.forEach(resetBaseline);
    // If the field has no option for their answer, saving would replace that too.
    if (isOffered && !isMine) return;
    restoreAnswer(fields, mine);
    this.conflicts.push({
      fields,
      label: labelOf(fields),
      theirs: wording,
      yours: wordingOf(fields, mine),
    });
  }

  #mergeRows(group: RowGroup, values: Values): void {
    const theirs = serverRowsOf(group, values);
    if (!theirs) return;
    const known = group.allRows.filter((row) => row.origin !== undefined);
    const pairs = pairRows(known, theirs);
    const unpaired = [...theirs.values()].filter((row) => !pairs.has(row));
    const places = group.allRows.map(({ element, removal }) => ({ element, removal }));
    const added = group
      .arrange([...places, ...unpaired.map(() => ({ removal: 0 }))])
      .slice(places.length);
    for (const [at, row] of unpaired.entries()) pairs.set(row, added[at]);

    const rows = new Map(group.allRows.map((row) => [row.element, row]));
    for (const [row, element] of pairs) this.#mergeRow(rows.get(element)!, row);
    const paired = new Set(pairs.values());
    const isWhole = [...theirs.values()].every((row) => idOf(row) || isWholeRow(row, known[0]));
    const gone = known.filter((row) => isWhole && !paired.has(row.element) && !isSpare(row));
    this.lostRows.push(...gone.filter((row) => !row.removal).map(readLoneRow));
    const saved = [
      ...known.filter((row) => !gone.includes(row)).map((row) => row.element),
      ...added,
    ];
    saved.forEach(forgetIdentity);
    group.rebase(
      saved,
      gone.map((row) => row.element),
    );
  }

  #mergeRow({ element, index, fields, removal }: GroupRow, theirs: ServerRow): void {
    const values = new Map(
      theirs.map(([{ before, after }, value]) => [before + index + after, value]),
    );
    const own = fields.map(([, field]) => field);
    const id = theirs.find(([{ short }]) => ID.test(short))?.[0];
    if (id && !fields.some(([name]) => name === id.short))
      own.push(addIdField(element, id.before + index + id.after));
    const before = own.flatMap(renderedOf);
    this.#mergeFields(own, values);
    const after = own.flatMap(renderedOf);
    if (removal && !isSameList(before, after)) {
      const shown = withoutHidden(own);
      this.conflicts.push({
        fields: own,
        label: labelOf(shown),
        theirs: shown.flatMap(renderedOf).filter(Boolean).join(', '),
      });
    }
    const lists = theirs.map(([{ short }, value]) => [short, value] as const);
    for (const nested of rowGroupsOf(element))
      this.#mergeRows(nested, new Map([...values, ...lists]));
  }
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

/** The server's rows of one formset, by their index there, unless it has said nothing of them. */
function serverRowsOf(group: RowGroup, values: Values): Map<string, ServerRow> | undefined {
  const list = group.listNames.map((name) => values.get(name)).find(Array.isArray);
  if (list?.every(valuesIn))
    return new Map(list.map((row, at) => [`${at}`, fromObject(group, row, `${at}`)]));
  const rows = new Map<string, ServerRow>();
  for (const [name, value] of values) {
    const parts = group.readName(name);
    if (parts) rows.set(parts.index, [...(rows.get(parts.index) ?? []), [parts, value]]);
  }
  return rows.size > 0 || values.has(`${group.rowsName}TOTAL_FORMS`) ? rows : undefined;
}

const idOf = (row: ServerRow): string =>
  String(row.find(([{ short }]) => ID.test(short))?.[1] ?? '');

const isSpare = (row: GroupRow): boolean => row.status === 'unsaved';

/** An unticked box may be left out of a whole row, as a browser leaves it out. */
const isWholeRow = (row: ServerRow, sample: GroupRow | undefined): boolean =>
  !!sample?.fields.every(
    ([name, field]) => isCheckable(field) || row.some(([{ short }]) => short === name),
  );

/** Finds each of the server's rows on screen: by its id, else by its values, else by its index. */
function pairRows(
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
