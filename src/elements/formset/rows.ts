import { moveAll } from '../../services/dom/live-state.js';
import { isSameList } from '../../core/element/same-list.js';
import { ROW, type RowPlace } from '../../core/form/row-group.js';
import { isRewritten } from './draw-row.js';
import { dropEditsOfOtherRecord, rememberRecord } from './reused-rows.js';
import { inRecordedOrder, isPrefilled, rememberUntouched, writeOrder } from './order.js';
import { isRemovable, keepRelaxed, writeRemoval } from './removal.js';
import { isSubmitted, RowList } from './row-list.js';
import { leftOut } from './row-template.js';
import { fieldNamed, newRow, readFlags, readRow, type Row } from './row.js';
import { findOwn, type Setup } from './setup.js';
import { markNextIndex, recallNextIndex } from './spent-keys.js';
import { findMentions, gatherHiddenInputs, showMentions } from './strays.js';

const ADDED = 'new';

/**
 * Keeps the list of rows and the DOM in step: it reads the rows from the DOM, and writes each
 * change back.
 */
export class FormsetRows {
  readonly list = new RowList<Row>();
  setup: Setup;
  /** The layout that the server rendered, which a reset returns to. */
  initialLayout: readonly string[] = [];
  /** Marks where the rows were, in case all are removed. */
  readonly #anchor = new Comment();

  constructor(setup: Setup) {
    this.setup = setup;
    if (setup.convention.isKeyed && setup.nextIndex === undefined) {
      this.list.reserveBelow(recallNextIndex(setup));
    }
  }

  get hasRoom(): boolean {
    return this.list.live.length < this.setup.max;
  }

  get isAboveMin(): boolean {
    return this.list.live.length > this.setup.min;
  }

  /** Each row as `origin:index`: where it came from, and its index now unless it is removed. */
  get layout(): string[] {
    return this.list.all
      .filter((row) => row.origin || !row.isRemoved)
      .map((row) => `${row.origin ?? ADDED}:${row.isRemoved ? '' : row.index}`);
  }

  /** Whether the rows on show are not those of `initialLayout`, or not in its order. */
  get isRearranged(): boolean {
    const shown = this.initialLayout
      .filter((it) => !it.endsWith(':'))
      .map((it) => it.split(':')[0]);
    return !isSameList(
      shown,
      this.list.live.map((row) => row.origin),
    );
  }

  /** Reads the rows that a server or a script has added to the page or removed from it. */
  read(setup: Setup): void {
    const { list } = this;
    const { submitted } = list;
    const elements = findOwn<HTMLElement>(setup.scope, ROW);
    const known = new Map(
      submitted.filter((row) => !isRewritten(row)).map((row) => [row.element, row]),
    );
    const found = elements.map((it, position) => known.get(it) ?? readRow(it, setup, position));
    const arrived = found.filter((row) => !known.has(row.element));
    const isAllNew = arrived.length === found.length;
    this.setup = setup;
    list.reserveBelow(setup.nextIndex ?? 0);
    if (isAllNew || arrived.length > 0) this.#adopt(arrived);
    known.forEach(keepRelaxed);
    // A script that has saved the form in place raises INITIAL_FORMS.
    for (const row of found) row.isSaved ||= Number(row.index) < setup.savedCount;
    if (found.length === submitted.length && found.every((row, at) => row === submitted[at])) {
      return this.#number();
    }

    const rows = isAllNew
      ? inRecordedOrder(found, setup)
      : [
          ...found,
          ...list.all.filter((row) => !isSubmitted(row) && !elements.includes(row.element)),
        ];
    list.replace(rows);
    const isInPlace = found.every((row, at) => row === rows[at]);
    this.#write(isInPlace ? arrived.filter((row) => row.isRemoved) : rows);
    if (isAllNew) this.initialLayout = this.layout;
  }

  /** A row that is not in the list yet. */
  create(): Row {
    const { setup, list } = this;
    const index = setup.convention.isGapless ? String(this.#count) : list.freshIndex;
    return newRow(setup, index);
  }

  /** Shows a change that was made to `rows` in the list. */
  commit(rows: readonly Row[]): void {
    const added = rows.filter(
      (row) => row.element.ownerDocument !== this.setup.scope.ownerDocument,
    );
    this.#write(rows);
    for (const row of added) {
      rememberUntouched(row, this.setup);
      rememberRecord(row, this.setup);
    }
    writeOrder(this.list.live, this.setup);
    markNextIndex(this);
  }

  /** Rebuilds a `layout`. Rows of the server's that it does not mention come last. */
  restore(layout: readonly string[]): void {
    const { list, setup } = this;
    const unplaced = new Map(list.all.map((row) => [row.origin, row]));
    unplaced.delete(undefined);
    const rows = layout.flatMap((entry) => {
      const [origin, index] = entry.split(':');
      if (origin === ADDED) return /^\d+$/.test(index) ? newRow(setup, index) : [];
      const row = unplaced.get(origin);
      if (row && unplaced.delete(origin)) row.isRemoved = !index;
      return row ?? [];
    });
    for (const row of list.all) if (!row.origin) this.#takeOut(row);
    list.replace([...rows, ...unplaced.values()]);
    this.commit(list.all);
  }

  /** Puts the rows in this order, adds the new ones, and removes or brings back the others. */
  arrange(places: readonly RowPlace[]): HTMLElement[] {
    const { list, setup } = this;
    const known = new Map(list.all.map((row) => [row.element, row]));
    const indexes = this.#indexesFor(places.filter(({ element }) => !element));
    const removals = new Map<Row, number>();
    let hasChanged = false;
    const rows = places.map(({ element, removal }, at) => {
      const row = element ? known.get(element)! : newRow(setup, indexes.shift()!);
      const isRemoved = removal > 0 && (row.isRemoved || isRemovable(row, setup));
      hasChanged ||= row !== list.all[at] || row.isRemoved !== isRemoved;
      row.isRemoved = isRemoved;
      if (isRemoved) removals.set(row, removal);
      return row;
    });
    const kept = new Set(rows);
    const dropped = list.all.filter((row) => !kept.has(row));
    for (const row of dropped) this.#takeOut(row);
    list.replace(
      rows,
      [...removals.keys()].sort((a, b) => removals.get(a)! - removals.get(b)!),
    );
    if (hasChanged || dropped.length > 0) this.commit(rows);
    return rows.map((row) => row.element);
  }

  /**
   * Takes `saved` as the rows that the server now has, and forgets those in `gone`. Returns whether
   * the server can tell each of them from a new row.
   */
  rebase(saved: ReadonlySet<Element>, gone: ReadonlySet<Element>): boolean {
    const { list, setup } = this;
    const { deleteField, isGapless } = setup.convention;
    for (const row of list.all) if (gone.has(row.element)) this.#takeOut(row);
    const rows = list.all.filter((row) => !gone.has(row.element));
    const known = rows.filter((row) => saved.has(row.element));
    list.replace(rows);
    if (deleteField) {
      const idOf = (row: Row): string | undefined => fieldNamed(row, setup, 'id')?.value;
      for (const row of known) row.isSaved = row.isSaved ? idOf(row) !== '' : !!idOf(row);
    }
    if (setup.initial) {
      const records = rows.filter((row) => row.isSaved);
      setup.initial.value = String(records.length);
      this.setup = { ...setup, savedCount: records.length };
      this.#renumber([
        ...records.map((row, at): [Row, string] => [row, String(at)]),
        ...list.gaplessIndexes(records.length),
      ]);
    }
    this.commit(rows);
    for (const row of rows) row.origin = undefined;
    for (const [at, row] of known.entries())
      row.origin = isGapless && !deleteField ? String(at) : row.index;
    this.initialLayout = known.map((row) => `${row.origin}:${row.index}`);
    for (const row of known) rememberRecord(row, this.setup);
    return !deleteField || known.every((row) => row.isSaved || !isPrefilled(row, this.setup));
  }

  /** A new row keeps the index that it had, unless the server has given that to a record since. */
  #indexesFor(places: readonly RowPlace[]): string[] {
    const first = Number(this.list.freshIndex);
    const wanted = places.map(({ index }) => Number(index));
    const areFree =
      new Set(wanted).size === wanted.length &&
      wanted.every((index) => Number.isSafeInteger(index) && index >= first);
    return wanted.map((index, at) => String(areFree ? index : first + at));
  }

  #adopt(arrived: readonly Row[]): void {
    gatherHiddenInputs(arrived, this.setup);
    findMentions(arrived, this.setup);
    for (const row of arrived) {
      dropEditsOfOtherRecord(row, this.setup);
      readFlags(row, this.setup);
      rememberUntouched(row, this.setup);
      rememberRecord(row, this.setup);
    }
  }

  get #count(): number {
    return this.setup.savedCount + this.list.gaplessIndexes(0).length;
  }

  /** Rows leave before the renumbering and return after it, so no two ever share a name. */
  #write(rows: readonly Row[]): void {
    for (const row of rows) {
      writeRemoval(row, this.setup);
      showMentions(row, isSubmitted(row));
      if (!isSubmitted(row)) this.#takeOut(row);
    }
    this.#number();
    const { all, submitted } = this.list;
    leftOut.set(
      this.setup.scope,
      all.flatMap((row) => (isSubmitted(row) ? [] : row.nodes)),
    );
    const changed = new Set(rows);
    for (const [at, row] of submitted.entries()) if (changed.has(row)) this.#put(submitted, at);
  }

  #number(): void {
    const { convention, savedCount, total } = this.setup;
    if (!convention.isGapless) return;
    this.#renumber(this.list.gaplessIndexes(savedCount));
    if (total) total.value = String(this.#count);
  }

  #renumber(indexes: readonly [row: Row, index: string][]): void {
    const stale = indexes.filter(([row, to]) => row.index !== to);
    // A renamed radio briefly joins another row's group, and would clear that group's choice.
    const chosen = stale.flatMap(([row]) => [
      ...row.element.querySelectorAll<HTMLInputElement>('input[type=radio]:checked'),
    ]);
    for (const [row, index] of stale) {
      const outside = row.mentions.map(({ attribute }) => attribute);
      this.setup.template.renumber(row.nodes, outside, row.index, index);
      row.index = index;
    }
    for (const radio of chosen) radio.checked = true;
  }

  #takeOut({ element, nodes }: Row): void {
    if (this.setup.scope.contains(element)) element.before(this.#anchor);
    for (const node of nodes) node.remove();
  }

  /** Puts one of `rows` after the one before it, which is in place. */
  #put(rows: readonly Row[], at: number): void {
    const { scope, template } = this.setup;
    const anchor = this.#anchor;
    const { element, nodes } = rows[at];
    const before = rows[at - 1]?.nodes.at(-1);
    const first = before ? undefined : findOwn(scope, ROW)[0];
    if (first === element || before?.nextElementSibling === element) return;
    if (before) before.after(anchor);
    else if (first) first.before(anchor);
    else if (!scope.contains(anchor)) {
      if (scope.contains(template.element)) template.element.before(anchor);
      else scope.append(anchor);
    }
    moveAll(nodes.map((node) => [node, anchor]));
  }
}
