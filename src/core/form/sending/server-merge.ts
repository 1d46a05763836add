import { isSameList } from '../../element/same-list.js';
import { answerOf, keepAsDefault, restoreAnswer } from '../answers.js';
import type { RowChanges } from '../draft/changes.js';
import { forgetIdentity } from '../draft/identify-rows.js';
import { readLoneRow } from '../draft/read-changes.js';
import type { Conflict } from '../draft/restoration.js';
import { labelOf, wordingOf } from '../draft/wording.js';
import { differs, isComputed, renderedOf, resetBaseline } from '../field-state.js';
import {
  groupByName,
  isEnabled,
  isHiddenInput,
  isPassword,
  nameOf,
  typeOf,
  withoutHidden,
  type Field,
} from '../fields.js';
import { MANAGEMENT } from '../out-of-play.js';
import { rowGroupsOf, type GroupRow, type RowGroup } from '../row-group.js';
import { hold } from '../rules/held.js';
import {
  addIdField,
  idOf,
  idOnScreen,
  isMadeFrom,
  isSpare,
  isWholeRow,
  pairRows,
  serverRowsOf,
  valuesOfRow,
  type ServerRow,
} from './server-rows.js';
import {
  entriesFor,
  ID,
  isSameAnswer,
  rejects,
  withFieldNames,
  withoutTwin,
  type Values,
} from './server-values.js';
import type { Sent } from './tries.js';

interface MergeOptions {
  /** Whether a reset is to return to the server's values from now on. */
  setsDefaults: boolean;
  /** What was sent earlier and got no reply, so that the server's record may hold it. */
  lost: readonly Sent[];
}

const isManaged = (field: Field): boolean =>
  MANAGEMENT.test(nameOf(field)) || typeOf(field) === 'file' || isComputed(field);

/** Whether a browser sends nothing for these fields when none is chosen. */
const mayBeLeftOut = (group: readonly Field[]): boolean =>
  group.every((it) => typeOf(it) === 'checkbox' || typeOf(it) === 'select-multiple');

/** Whether the record is written as a browser sends it: with every other field, and no booleans. */
function isAsSent(groups: ReadonlyMap<string, Field[]>, values: Values): boolean {
  const isDue = (field: Field): boolean =>
    isEnabled(field) &&
    !isHiddenInput(field) &&
    !isPassword(field) &&
    !isManaged(field) &&
    typeOf(field) !== 'radio' &&
    !mayBeLeftOut([field]);
  const due = [...groups].filter(([, group]) => group.some(isDue));
  return (
    due.length > 0 &&
    due.every(([name]) => values.has(name)) &&
    ![...values.values()].some((it) => typeof it === 'boolean')
  );
}

/** Someone else may have chosen what did not exist when this page was rendered. */
function addOptions(field: Field, values: readonly string[]): void {
  if (!(field instanceof HTMLSelectElement)) return;
  const known = new Set([...field.options].map((it) => it.value));
  for (const value of values) if (!known.has(value)) field.add(new Option(value, value));
}

/** Merges the server's current record into the form, field by field, as a draft is merged. */
export class ServerMerge {
  /** The fields that both have changed. They keep the person's answer. */
  conflicts: Conflict[] = [];
  /** The person's changes to rows that the server no longer has. */
  readonly lostRows: RowChanges[] = [];
  /** The fields that were to be sent with the person's answer. The merge may have hidden some. */
  readonly answered: readonly Field[][];
  readonly #options: MergeOptions;

  constructor(host: Element, fields: readonly Field[], record: Values, options: MergeOptions) {
    this.#options = options;
    const named = groupByName(withoutHidden(fields).filter(isEnabled));
    this.answered = [...named.values()].filter((group) => group.some(differs));
    const current = withFieldNames(record);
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
    const groups = groupByName(fields);
    const omitsUnticked = isAsSent(groups, values);
    for (const [name, all] of groups) {
      const group = withoutTwin(all);
      if (isManaged(group[0])) continue;
      const isUnticked = omitsUnticked && mayBeLeftOut(all) && all.every(isEnabled);
      if (values.has(name) || group.some(differs)) group.forEach(hold);
      if (values.has(name) || isUnticked)
        this.#mergeField(group, entriesFor(group, values.get(name)));
    }
  }

  #mergeField(fields: readonly Field[], theirs: readonly string[]): void {
    const [mine, rendered] = [answerOf(fields), fields.flatMap(renderedOf)];
    const isHidden = isHiddenInput(fields[0]);
    if (isSameAnswer(fields[0], theirs, isHidden ? mine : rendered)) return;
    // Their answer may be the person's own earlier one.
    const isEarlier = this.#options.lost.some((sent) =>
      isSameAnswer(
        fields[0],
        theirs,
        fields.flatMap((it) => sent.get(it) ?? renderedOf(it)),
      ),
    );
    const isMine =
      !isHidden && (isEarlier || fields.some(differs)) && !isSameAnswer(fields[0], theirs, mine);
    addOptions(fields[0], theirs);
    const isOffered = !rejects(fields[0], theirs) && restoreAnswer(fields, theirs);
    const wording = wordingOf(fields, theirs);
    if (isOffered && this.#options.setsDefaults) fields.forEach(keepAsDefault);
    if (isOffered) fields.forEach(resetBaseline);
    // If the field has no option for their answer, saving would replace that too.
    if (isOffered && !isMine) return;
    restoreAnswer(fields, mine);
    if (isEarlier && isOffered) return;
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
    const stored = this.#pairStored(group, theirs, pairs);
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
      ...stored,
      ...added,
    ];
    saved.forEach(forgetIdentity);
    group.rebase(
      saved,
      gone.map((row) => row.element),
    );
  }

  /** Adds to `pairs` the new rows that were stored behind a lost reply, and returns them. */
  #pairStored(
    group: RowGroup,
    theirs: ReadonlyMap<string, ServerRow>,
    pairs: Map<ServerRow, HTMLElement>,
  ): HTMLElement[] {
    const paired = new Set(pairs.values());
    const isNew = (row: GroupRow): boolean =>
      !row.removal && !paired.has(row.element) && !idOnScreen(row);
    const stored: HTMLElement[] = [];
    for (const row of group.allRows.filter(isNew)) {
      const isCopy = (other: ServerRow): boolean =>
        !pairs.has(other) &&
        this.#options.lost.some((sent) => isMadeFrom(other, row, (it) => sent.get(it) ?? []));
      const copy = [...theirs.values()].find(isCopy);
      if (!copy) continue;
      pairs.set(copy, row.element);
      stored.push(row.element);
    }
    return stored;
  }

  #mergeRow({ element, index, fields, removal, position }: GroupRow, theirs: ServerRow): void {
    const values = valuesOfRow(theirs, index);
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
        rowNumber: `${position + 1}`,
        theirs: shown.flatMap(renderedOf).filter(Boolean).join(', '),
      });
    }
    for (const nested of rowGroupsOf(element)) this.#mergeRows(nested, values);
  }
}
