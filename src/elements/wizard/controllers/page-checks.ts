import { digest } from '../../../core/form/digest.js';
import { digestOfAnswers } from '../../../core/form/field-model.js';
import { readValues, type FieldValues } from '../../../core/form/values.js';
import type { UserError } from '../../../services/errors/user-error.js';
import type { CheckDetail } from '../navigation.js';
import type { FormController } from '../../../core/form/controller.js';
import { editableNamed } from '../../../core/form/errors/field-errors.js';
import type { Field } from '../../../core/form/fields.js';
import type { Task } from '../../../core/form/phase.js';
import type { Pages } from './pages.js';

/**
 * A move forward over some pages, with callbacks for its result. They run at once if no listener
 * waits.
 */
export interface Passage {
  task: Task;
  pages: readonly string[];
  /** Whether the answers are still the ones being checked. */
  isCurrent(): boolean;
  /** While the wizard opens, the page's scripts may not be listening yet. */
  isOpening?: boolean;
  onPass(): Promise<boolean> | boolean;
  /** @param objectedOn - The page of the field that the check has named, or else `page`. */
  onRefusal(page: string, objectedOn: string): Promise<unknown> | void;
}

/** Fires `cleat-check` for each page on a way forward, unless the same answers have passed it. */
export class PageChecks {
  readonly #pages: Pages;
  readonly #form: FormController;
  /** By page, the digest of the answers that passed its check. */
  readonly #passed = new Map<string, string>();
  /** The page of the field that the last check refused. */
  #objectedOn: string | undefined;

  constructor(pages: Pages, form: FormController) {
    this.#pages = pages;
    this.#form = form;
  }

  forget(): void {
    this.#passed.clear();
  }

  /** Resolves with what `onPass` gives, or with `false` if it was not reached. */
  async run(passage: Passage): Promise<boolean> {
    const answers = this.#answersUpTo(passage.pages);
    const due = [...answers].filter(([page, digest]) => this.#passed.get(page) !== digest);
    const values = due.length > 0 ? readValues(this.#form.content.fields) : {};
    for (const [page, digest] of due) {
      const check = this.#ask(passage, page, digest, values);
      if (check.hasPassed()) continue;
      if (await check.outcome) continue;
      if (check.isRefused()) await passage.onRefusal(page, this.#objectedOn ?? page);
      return false;
    }
    return passage.onPass();
  }

  /** A check may read earlier pages too, so each page's digest includes theirs. */
  #answersUpTo(wanted: readonly string[]): Map<string, string> {
    const { content } = this.#form;
    const answers = new Map<string, string>();
    const names = new Set(wanted);
    let earlier = digestOfAnswers(content.main.fields);
    for (const page of this.#pages.route) {
      if (answers.size === names.size) break;
      earlier = digest([earlier, digestOfAnswers(content.get(page)!.fields)]);
      if (names.has(page)) answers.set(page, earlier);
    }
    return answers;
  }

  /** Marks the field that a page's check refused, unless that field is on a later page. */
  #markUserError({ field, message }: UserError, page: string): boolean {
    const { content, checks } = this.#form;
    const { route } = this.#pages;
    const pageOf = (it: Field): string => content.outline.sectionOfField.get(it)?.name || page;
    const fields = editableNamed(content.fields, field!).filter(
      (it) => route.indexOf(pageOf(it)) <= route.indexOf(page),
    );
    if (fields.length === 0) return false;
    checks.fieldErrors.show(fields, message, 'guard');
    this.#objectedOn = pageOf(fields[0]);
    return true;
  }

  #ask(
    passage: Passage,
    page: string,
    answers: string,
    values: FieldValues,
  ): { outcome: Promise<boolean>; hasPassed(): boolean; isRefused(): boolean } {
    let [isHeard, isAllowed, hasPassed] = [!passage.isOpening, false, false];
    let signal: AbortSignal | undefined;
    // Remember a pass only if a listener read the detail. Otherwise one added later would never
    // run.
    const heard = <Value>(value: Value): Value => ((isHeard = true), value);
    const detail: CheckDetail = {
      get page() {
        return heard(page);
      },
      get values() {
        return heard(values);
      },
    };
    const perform = (): boolean => {
      isAllowed = true;
      hasPassed = passage.isCurrent();
      if (hasPassed && isHeard) this.#passed.set(page, answers);
      return hasPassed;
    };
    const onStart = (given: AbortSignal): void => void (signal = given);
    const show = (error: UserError): boolean => this.#markUserError(error, page);
    const { checks, sending } = this.#form;
    this.#objectedOn = undefined;
    // This clears what the last check said.
    if (checks.fieldErrors.fields.length > 0) checks.mark(page);
    const action = { name: 'check', detail, isQuestion: true, perform, onStart };
    return {
      outcome: sending.guards.run(passage.task, action, show),
      hasPassed: () => hasPassed,
      isRefused: () => !isAllowed && signal?.aborted === false,
    };
  }
}
