import type { ErrorPart } from '../../../core/element/error-part.js';
import type { GuardedAction } from '../../../core/element/guarded-actions.js';
import { builtInText } from '../../../core/element/messages.js';
import { waitForWork } from '../../../core/element/unsaved-work.js';
import { digestOfAnswers, type FieldModel } from '../../../core/form/field-model.js';
import { formMessages } from '../../../core/form/messages.js';
import type { FieldValues } from '../../../core/form/values.js';
import { wizardMessages } from '../messages.js';
import { planMove, type PageChangeDetail } from '../navigation.js';
import type { Progress, Task } from '../progress.js';
import type { WizardHost } from '../host.js';
import type { Checks } from './checks.js';
import { Guards } from './guards.js';
import { PageChecks, type Passage } from './page-checks.js';
import { PageFocus } from './page-focus.js';
import type { Pages } from './pages.js';
import type { Persist } from './persist.js';
import type { Submit } from './submit.js';

/** What `cleat-before-finish` and `cleat-finish` carry. */
export interface FinishDetail {
  values: FieldValues;
  formData: FormData;
}

interface Collaborators {
  progress: Progress;
  model: FieldModel;
  pages: Pages;
  checks: Checks;
  persist: Persist;
  submit: Submit;
  errors: ErrorPart;
}

/** Runs the wizard's guarded actions: moving, finishing and cancelling. */
export class WizardNavigator {
  readonly #host: WizardHost;
  readonly #with: Collaborators;
  readonly #guards: Guards;
  readonly #pageChecks: PageChecks;
  readonly #focus: PageFocus;

  constructor(host: WizardHost, collaborators: Collaborators) {
    const { progress, pages, checks, errors } = collaborators;
    this.#host = host;
    this.#with = collaborators;
    this.#guards = new Guards(host, progress, errors);
    this.#pageChecks = new PageChecks(pages, progress, this.#guards, checks);
    this.#focus = new PageFocus(host, pages);
  }

  /** Stops waiting for a guard or for the page to leave. */
  abort(): void {
    this.#guards.abort();
    this.#with.submit.settle();
  }

  /** Goes one page along a route that is up to date. Forward from the last page is Finish. */
  async step(by: 1 | -1): Promise<boolean> {
    const { route, current } = this.#with.pages;
    const target = route[route.indexOf(current) + by];
    if (target !== undefined) return this.navigate(target);
    return by > 0 && route.length > 0 && this.#finish();
  }

  /** Every move goes through here. Resolves with whether it reached `target`. */
  async navigate(target: string): Promise<boolean> {
    const { progress, pages, checks } = this.#with;
    const detail = progress.isBusy ? undefined : this.#plan(target);
    if (!detail) return false;
    const { from, to, direction } = detail;
    if (direction === 'back') return this.#move(detail);
    const saving = waitForWork(
      this.#host,
      this.#with.errors,
      pages.onRoute[pages.route.indexOf(from)]?.element,
    );
    if (saving) return (await saving) && pages.current === from && this.navigate(target);
    if (!this.#host.canAdvance) return false;
    checks.showFaults(from);
    if (to === from) return false;
    const isCurrent = this.#watchAnswers();
    const onArrival = (): void => void (to !== target && checks.showFaults(to));
    const moved = await this.#pass({
      task: 'move',
      pages: pages.between(from, to),
      isCurrent,
      onPass: () => this.#move(detail, { isCurrent, onArrival }),
      onRefusal: (page) => this.#stopOn(page, isCurrent),
    });
    return moved && to === target;
  }

  /**
   * Checks the pages from the first to `target`, and calls `arrive` with the page where it stops.
   */
  resume(target: string, arrive: (page: string) => void): Promise<boolean> {
    const { pages, checks } = this.#with;
    const [first] = pages.route;
    const to = planMove(pages.route, first, target, checks.isValid)?.to ?? target;
    const onPass = (): boolean => {
      arrive(to);
      if (to !== target) checks.mark(to);
      return true;
    };
    const way = { pages: pages.between(first, to), isCurrent: this.#watchAnswers() };
    return this.#pass({ task: 'move', ...way, isOpening: true, onPass, onRefusal: arrive });
  }

  async cancel(): Promise<boolean> {
    const { progress, persist } = this.#with;
    const perform = (): void => persist.forget();
    return !progress.isBusy && this.#run('cancel', { name: 'cancel', detail: null, perform });
  }

  /** Cancels, and keeps the draft. It aborts a page's check, but does nothing during Finish. */
  async dismiss(): Promise<boolean> {
    const { progress } = this.#with;
    if (progress.task === 'move') this.#guards.abort();
    const perform = (): void => undefined;
    return !progress.isBusy && this.#run('cancel', { name: 'cancel', detail: null, perform });
  }

  #run<Detail>(task: Task, action: GuardedAction<Detail>): Promise<boolean> {
    return this.#guards.run(task, action, (error) => this.#with.checks.showUserError(error));
  }

  /** Runs the checks, and keeps the wizard busy between them. */
  async #pass(passage: Passage): Promise<boolean> {
    const release = this.#host.holdReady();
    try {
      return await this.#pageChecks.run(passage);
    } finally {
      release();
    }
  }

  /** Returns a function that says whether the answers are still the same, and tells the person if not. */
  #watchAnswers(): () => boolean {
    const hasChanged = this.#with.model.watchAnswers();
    return () => {
      if (!hasChanged()) return true;
      this.#with.errors.showUser(builtInText(this.#host, formMessages, 'form.changed'));
      return false;
    };
  }

  #plan(target: string): PageChangeDetail | undefined {
    const { pages, checks } = this.#with;
    pages.refresh();
    return planMove(pages.route, pages.current, target, checks.isValid);
  }

  #move(
    detail: PageChangeDetail,
    options: { isCurrent?(): boolean; onArrival?(): void; keepsError?: boolean } = {},
  ): Promise<boolean> {
    const { pages, checks } = this.#with;
    const perform = (): boolean => {
      // The answers and the pages may have changed while a guard waited.
      const now = this.#plan(detail.to);
      if (now?.from !== detail.from) return false;
      if (now.to !== detail.to) {
        checks.showFaults(now.to);
        return false;
      }
      if (options.isCurrent?.() === false) return false;
      pages.show(detail.to, 'move');
      this.#focus.enterPage();
      options.onArrival?.();
      return true;
    };
    const { keepsError } = options;
    return this.#run('move', { name: 'page-change', detail, perform, keepsError });
  }

  /** Leads to the page whose check has refused, where its message is. */
  async #stopOn(page: string, isCurrent: () => boolean): Promise<void> {
    const { checks } = this.#with;
    const stop = checks.refusedOn(page);
    const detail = this.#plan(stop);
    const onArrival = (): void => checks.focusMarked(stop);
    if (detail?.to === stop) await this.#move(detail, { isCurrent, onArrival, keepsError: true });
    else onArrival();
  }

  async #finish(): Promise<boolean> {
    const { progress, pages, checks, errors } = this.#with;
    if (progress.isBusy || !this.#host.canAdvance) return false;
    const from = pages.current;
    const saving = waitForWork(this.#host, errors);
    if (saving) return (await saving) && pages.current === from && this.#finish();
    const bad = checks.firstBadPage();
    if (bad !== undefined) {
      const onArrival = (): void => checks.showFaults(bad);
      if (bad === from) onArrival();
      else await this.#move({ from, to: bad, direction: 'back' }, { onArrival });
      return false;
    }
    if (!checks.passesRoute()) return false;
    if (progress.takeRepeat(digestOfAnswers(pages.fields))) {
      errors.showUser(builtInText(this.#host, wizardMessages, 'wizard.alreadySent'));
      return false;
    }
    checks.clear();
    const isCurrent = this.#watchAnswers();
    return this.#pass({
      task: 'finish',
      pages: pages.route,
      isCurrent,
      onPass: () => this.#send(from, isCurrent),
      onRefusal: (page) => this.#stopOn(page, isCurrent),
    });
  }

  #send(lastPage: string, isCurrent: () => boolean): Promise<boolean> {
    const { progress, pages, checks, persist, submit } = this.#with;
    const detail: FinishDetail = { values: this.#host.values, formData: this.#host.formData };
    const perform = (): boolean => {
      // An answer may have changed while a guard waited.
      pages.refresh();
      if (!checks.passesRoute() || !isCurrent() || pages.route.at(-1) !== lastPage) return false;
      persist.finish();
      progress.noteSent();
      return true;
    };
    return this.#run('finish', { name: 'finish', detail, perform, after: () => submit.send() });
  }
}
