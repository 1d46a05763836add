import { digest } from '../../../core/form/digest.js';
import { digestOfAnswers } from '../../../core/form/field-model.js';
import { readValues, type FieldValues } from '../../../core/form/values.js';
import type { UserError } from '../../../services/errors/user-error.js';
import type { CheckDetail } from '../navigation.js';
import type { Progress, Task } from '../progress.js';
import type { Checks } from './checks.js';
import type { Guards } from './guards.js';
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
  onRefusal(page: string): Promise<unknown> | void;
}

/** Fires `cleat-check` for each page on a way forward, unless the same answers have passed it. */
export class PageChecks {
  readonly #pages: Pages;
  readonly #progress: Progress;
  readonly #guards: Guards;
  readonly #checks: Checks;

  constructor(pages: Pages, progress: Progress, guards: Guards, checks: Checks) {
    this.#pages = pages;
    this.#progress = progress;
    this.#guards = guards;
    this.#checks = checks;
  }

  /** Resolves with what `onPass` gives, or with `false` if it was not reached. */
  async run(passage: Passage): Promise<boolean> {
    const answers = this.#answersUpTo(passage.pages);
    const due = [...answers].filter(([page, digest]) => !this.#progress.hasPassed(page, digest));
    const values = due.length > 0 ? readValues(this.#pages.fields) : {};
    for (const [page, digest] of due) {
      const check = this.#ask(passage, page, digest, values);
      if (check.hasPassed()) continue;
      if (await check.outcome) continue;
      if (check.isRefused()) await passage.onRefusal(page);
      return false;
    }
    return passage.onPass();
  }

  /** A check may read earlier pages too, so each page's digest includes theirs. */
  #answersUpTo(wanted: readonly string[]): Map<string, string> {
    const { onRoute, outline } = this.#pages;
    const answers = new Map<string, string>();
    const names = new Set(wanted);
    let earlier = digestOfAnswers(outline.loose);
    for (const page of onRoute) {
      if (answers.size === names.size) break;
      earlier = digest([earlier, digestOfAnswers(page.fields)]);
      if (names.has(page.name)) answers.set(page.name, earlier);
    }
    return answers;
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
      if (hasPassed && isHeard) this.#progress.pass(page, answers);
      return hasPassed;
    };
    const onStart = (given: AbortSignal): void => void (signal = given);
    const show = (error: UserError): boolean => this.#checks.markUserError(error, page);
    this.#checks.unmark(page);
    const action = { name: 'check', detail, isQuestion: true, perform, onStart };
    return {
      outcome: this.#guards.run(passage.task, action, show),
      hasPassed: () => hasPassed,
      isRefused: () => !isAllowed && signal?.aborted === false,
    };
  }
}
