import { restoreAnswer, storableGroups } from '../../../core/form/answers.js';
import { isChanged, renderedOf } from '../../../core/form/field-state.js';
import type { Field } from '../../../core/form/fields.js';
import { rowGroupsIn, type GroupRow, type RowGroup } from '../../../core/form/row-group.js';
import type { Content } from '../content.js';
import { hold } from '../rules/held.js';
import type { Changes, Draft, FieldChange, ListChanges, RowChanges, Wording } from './changes.js';
import { assignIdentity, identifyRows } from './identify-rows.js';
import { isConflict, mergeRows, type PresentRow } from './merge.js';
import { digestOfRendered, isLocked, scopeOfRow, scopeOfSection, type Scope } from './scope.js';
import { labelOf, summaryOf, wordingOf } from './wording.js';

/** A field that both the person and the server have changed. */
export interface Conflict {
  readonly fields: readonly Field[];
  readonly label: string;
  /** For a row that is removed, the number that it had. */
  readonly rowNumber?: string;
  readonly theirs: Wording;
  /** There is none if the person removed the row that the server has changed. */
  readonly yours?: Wording;
}

/** The changes for one page or row that have not been put on screen yet. */
interface Job {
  readonly page: string;
  readonly row?: { readonly group: RowGroup; readonly element: Element };
  readonly fields: Map<string, FieldChange>;
  readonly lists: Map<string, ListChanges>;
}

const jobFor = (page: string, { fields, lists }: Changes, row?: Job['row']): Job => ({
  page,
  row,
  fields: new Map(fields),
  lists: new Map(lists),
});

/** A tree's items may come late, and bring a selection of their own. */
const isLoading = (field: Field): boolean => field.itemCount === 0;

const isOpen = ({ fields, lists }: Job): boolean => fields.size + lists.size > 0;

/** Puts one draft on screen. Pages, fields and options may arrive late, so it can be run again. */
export class Restoration {
  conflicts: Conflict[] = [];
  /** The changes to rows that are gone, or that cannot be told from another. */
  readonly lostRows: RowChanges[] = [];

  readonly #content: Content;
  readonly #isVersion1: boolean;
  readonly #wasSent: boolean;
  readonly #keepsEdits: boolean;
  #jobs: Job[];
  /** Answers to give again once their field has its items. */
  readonly #early = new Map<Field, readonly string[]>();

  /** @param keepsEdits - Leaves alone the fields that the person has already changed. */
  constructor(content: Content, draft: Draft, keepsEdits: boolean) {
    this.#keepsEdits = keepsEdits;
    this.#content = content;
    this.#isVersion1 = draft.action === undefined;
    this.#wasSent = draft.sentAt !== undefined;
    this.#jobs = [...draft.changes].map(([page, changes]) => jobFor(page, changes));
  }

  /** The changes whose page, field or option is not there, or not yet. */
  get waiting(): readonly (Changes & Pick<Job, 'page' | 'row'>)[] {
    return this.#jobs;
  }

  get isComplete(): boolean {
    return this.#jobs.length + this.lostRows.length === 0;
  }

  /** Applies whatever has a place by now. */
  proceed(): void {
    for (const [field, value] of this.#early) {
      if (!isLoading(field) && this.#early.delete(field)) restoreAnswer([field], value);
    }
    const jobs = this.#jobs.splice(0);
    for (const job of jobs) this.#run(job, this.#scopeOf(job));
  }

  /** The person has edited this field, so the draft's answer for it is dropped. */
  noteEdit(field: Field): void {
    this.#early.delete(field);
    const page = this.#content.outline.sectionOfField.get(field)?.name;
    for (const job of this.#jobs.filter((it) => it.page === page)) {
      for (const [name, group] of this.#scopeOf(job)?.fields ?? []) {
        if (group.includes(field)) job.fields.delete(name);
      }
    }
    this.#jobs = this.#jobs.filter(isOpen);
  }

  #scopeOf(job: Job): Scope | undefined {
    if (job.row) {
      const row = job.row.group.allRows.find(({ element }) => element === job.row!.element);
      return row && scopeOfRow(row);
    }
    if (this.#isVersion1 && !this.#restoreLayouts(job)) return undefined;
    const page = this.#content.get(job.page);
    if (!page || !this.#isVersion1) return page && scopeOfSection(this.#content, page);
    return { fields: storableGroups(page.fields), lists: new Map() };
  }

  /**
   * In version 1 the rows come first, as they decide the fields' names. Returns `false` if they are
   * not there yet.
   */
  #restoreLayouts({ page, fields }: Job): boolean {
    const element = this.#content.get(page)?.element;
    if (!element) return false;
    for (const group of rowGroupsIn(element)) {
      const name = `rows:${group.rowsName}`;
      const layout = fields.get(name)?.value;
      if (!fields.delete(name)) continue;
      group.restoreLayout(layout);
      this.#content.refresh();
    }
    return !element.querySelector('[data-cleat-row]') || [...rowGroupsIn(element)].length > 0;
  }

  #run(job: Job, scope: Scope | undefined): void {
    // In the document's order, since one answer may bring the options of the next.
    for (const [name, group] of scope?.fields ?? []) {
      const change = job.fields.get(name);
      if (change && this.#restoreField(group, change)) job.fields.delete(name);
    }
    for (const [name, group] of scope?.lists ?? []) {
      const list = job.lists.get(name);
      if (list && job.lists.delete(name)) this.#restoreRows(job.page, group, list);
    }
    if (isOpen(job)) this.#jobs.push(job);
  }

  #restoreField(fields: readonly Field[], change: FieldChange): boolean {
    if (this.#keepsEdits && fields.some(isChanged)) return true;
    // The server has locked it since. The change waits, and the notice shows it.
    if (!this.#isVersion1 && !change.wasLocked && isLocked(fields, change.value)) return false;
    const rendered = fields.flatMap(renderedOf);
    const isKnown = rendered.length > 0 || !fields.some(isLoading);
    const theirs =
      isKnown && isConflict(change, rendered) ? wordingOf(fields, rendered) : undefined;
    if (!restoreAnswer(fields, change.value)) return false;
    if (!this.#isVersion1 || !isLocked(fields, change.value)) fields.forEach(hold);
    if (fields.length === 1 && isLoading(fields[0])) this.#early.set(fields[0], change.value);
    if (theirs === undefined) return true;
    const yours = wordingOf(fields, change.value);
    this.conflicts.push({ fields, label: labelOf(fields), theirs, yours });
    return true;
  }

  #restoreRows(page: string, group: RowGroup, list: ListChanges): void {
    const { rows, lost } = mergeRows(list, presentRowsOf(group), this.#wasSent);
    this.lostRows.push(...lost);
    // Rows are filled while they are all in the page, where nested formsets and scripts can work.
    const elements = group.arrange(
      rows.map(({ present, changes }) => ({
        element: present?.row.element,
        index: changes?.index,
        removal: changes?.removed === undefined ? (present?.row.removal ?? 0) : 0,
      })),
    );
    const arranged = new Map<Element, GroupRow>(group.allRows.map((row) => [row.element, row]));
    const places = rows.map(({ changes }, at) => {
      const element = elements[at];
      const row = arranged.get(element)!;
      if (!changes) return row;
      if (changes.kind !== 'id') assignIdentity(element, changes);
      this.#run(jobFor(page, changes, { group, element }), scopeOfRow(row));
      if (changes.removed && !row.isRemovable) this.lostRows.push(changes);
      else if (changes.removed && changes.was) this.#compareRemoved(changes, scopeOfRow(row));
      return { element, removal: changes.removed ?? row.removal };
    });
    group.arrange(places);
  }

  #compareRemoved({ was, label = '' }: RowChanges, scope: Scope): void {
    if (was === digestOfRendered(scope)) return;
    const fields = [...scope.fields.values()].flat();
    this.conflicts.push({ fields, label, theirs: summaryOf(scope) });
  }
}

export function presentRowsOf(group: RowGroup): (PresentRow & { row: GroupRow })[] {
  const { allRows } = group;
  return identifyRows(allRows).map((identity, at) => {
    const { fields } = scopeOfRow(allRows[at]);
    const rendered = [...fields].map(([name, group]) => [name, group.flatMap(renderedOf)] as const);
    return { ...identity, row: allRows[at], rendered: new Map(rendered) };
  });
}
