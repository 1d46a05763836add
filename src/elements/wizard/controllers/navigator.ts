import { emit } from '../../../core/element/events.js';
import type { GuardEvent } from '../../../core/element/guard-event.js';
import { waitForWork } from '../../../core/element/unsaved-work.js';
import type { FormController } from '../../../core/form/controller.js';
import { digestOfAnswers } from '../../../core/form/field-model.js';
import type { Dismissal } from '../../../core/form/flow.js';
import type { AnswersDetail } from '../../../core/form/sending/sending.js';
import { ancestor } from '../../../services/dom/ancestor.js';
import type { WizardHost } from '../host.js';
import { planMove, type PageChangeDetail } from '../navigation.js';
import { PageChecks, type Passage } from './page-checks.js';
import { PageFocus } from './page-focus.js';
import type { Pages } from './pages.js';

/** What `cleat-before-finish` and `cleat-finish` carry. */
export type FinishDetail = AnswersDetail;

/** Runs the wizard's guarded actions: moving, finishing and cancelling. */
export class WizardNavigator {
  readonly pageChecks: PageChecks;

  readonly #host: WizardHost;
  readonly #form: FormController;
  readonly #pages: Pages;
  readonly #focus: PageFocus;

  constructor(host: WizardHost, form: FormController, pages: Pages) {
    this.#host = host;
    this.#form = form;
    this.#pages = pages;
    this.pageChecks = new PageChecks(pages, form);
    this.#focus = new PageFocus(host, pages);
  }

  /** The form that Finish submits. A nested wizard leaves a shared one to the outer wizard. */
  get #ownForm(): HTMLFormElement | undefined {
    const form = this.#host.closest('form');
    const outer = ancestor(this.#host.parentNode, 'cleat-wizard');
    return form && outer?.closest('form') !== form ? form : undefined;
  }

  /** Goes one page along a route that is up to date. Forward from the last page is Finish. */
  async step(by: 1 | -1): Promise<boolean> {
    const { route, current } = this.#pages;
    const target = route[route.indexOf(current) + by];
    if (target !== undefined) return this.navigate(target);
    return by > 0 && route.length > 0 && this.#finish();
  }

  /** Every move goes through here. Resolves with whether it reached `target`. */
  async navigate(target: string): Promise<boolean> {
    const { phase, checks } = this.#form;
    const pages = this.#pages;
    const detail = phase.isBusy ? undefined : this.#plan(target);
    if (!detail) return false;
    const { from, to, direction } = detail;
    if (direction === 'back') return this.#move(detail);
    const saving = waitForWork(
      this.#host,
      this.#form.errors,
      pages.onRoute[pages.route.indexOf(from)]?.element,
    );
    if (saving) return (await saving) && pages.current === from && this.navigate(target);
    if (!this.#host.canAdvance) return false;
    checks.showFaults(from);
    if (to === from) return false;
    const isCurrent = this.#form.sending.watchAnswers();
    const onArrival = (): void => void (to !== target && checks.showFaults(to));
    const moved = await this.#pass({
      task: 'move',
      pages: pages.between(from, to),
      isCurrent,
      onPass: () => this.#move(detail, { isCurrent, onArrival }),
      onRefusal: (_, page) => this.#stopOn(page, isCurrent),
    });
    return moved && to === target;
  }

  /**
   * Checks the pages from the first to `target`, and calls `arrive` with the page where it stops.
   */
  resume(target: string, arrive: (page: string) => void): Promise<boolean> {
    const { checks } = this.#form;
    const pages = this.#pages;
    const [first] = pages.route;
    const to = planMove(pages.route, first, target, checks.isValid)?.to ?? target;
    const onPass = (): boolean => {
      arrive(to);
      if (to !== target) checks.mark(to);
      return true;
    };
    const way = { pages: pages.between(first, to), isCurrent: this.#form.sending.watchAnswers() };
    return this.#pass({ task: 'move', ...way, isOpening: true, onPass, onRefusal: arrive });
  }

  async cancel(): Promise<boolean> {
    const { phase, sending } = this.#form;
    const perform = (): void => this.#form.abandon();
    return !phase.isBusy && sending.guards.run('cancel', { name: 'cancel', detail: null, perform });
  }

  /** Fires only the guard of Cancel. It aborts a page's check, but is refused during Finish. */
  async askToDismiss(): Promise<Dismissal> {
    const { phase, sending } = this.#form;
    if (phase.task === 'move') sending.guards.abort();
    let answer: Dismissal = 'refused';
    const perform = ({ isAwaited }: GuardEvent<null>): void =>
      void (answer = isAwaited ? 'guarded' : 'unguarded');
    const question = { name: 'before-cancel', isQuestion: true, detail: null, perform };
    if (!phase.isBusy) await sending.guards.run('cancel', question);
    return answer;
  }

  noteDismissed(): void {
    emit(this.#host, 'cancel', null);
  }

  /** Runs the checks, and keeps the wizard busy between them. */
  async #pass(passage: Passage): Promise<boolean> {
    const release = this.#host.holdReady();
    try {
      return await this.pageChecks.run(passage);
    } finally {
      release();
    }
  }

  #plan(target: string): PageChangeDetail | undefined {
    const { checks } = this.#form;
    const pages = this.#pages;
    this.#form.content.refresh();
    return planMove(pages.route, pages.current, target, checks.isValid);
  }

  #move(
    detail: PageChangeDetail,
    options: { isCurrent?(): boolean; onArrival?(): void; keepsError?: boolean } = {},
  ): Promise<boolean> {
    const { checks } = this.#form;
    const pages = this.#pages;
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
    return this.#form.sending.guards.run('move', {
      name: 'page-change',
      detail,
      perform,
      keepsError,
    });
  }

  /** Leads to the page whose check has refused, where its message is. */
  async #stopOn(stop: string, isCurrent: () => boolean): Promise<void> {
    const { checks } = this.#form;
    const detail = this.#plan(stop);
    const onArrival = (): void => checks.focusMarked(stop);
    if (detail?.to === stop) await this.#move(detail, { isCurrent, onArrival, keepsError: true });
    else onArrival();
  }

  async #finish(): Promise<boolean> {
    const { phase, checks, errors, sending } = this.#form;
    const pages = this.#pages;
    if (phase.isBusy || !this.#host.canAdvance) return false;
    const from = pages.current;
    const saving = waitForWork(this.#host, errors);
    if (saving) return (await saving) && pages.current === from && this.#finish();
    const bad = pages.route.find((page) => !checks.isValid(page));
    if (bad !== undefined && bad !== from) {
      const onArrival = (): void => checks.showFaults(bad);
      await this.#move({ from, to: bad, direction: 'back' }, { onArrival });
      return false;
    }
    if (!this.#isValid() || sending.isRepeat()) return false;
    checks.clear();
    const isCurrent = sending.watchAnswers();
    return this.#pass({
      task: 'accept',
      pages: pages.route,
      isCurrent,
      onPass: () => this.#send(from, isCurrent),
      onRefusal: (_, page) => this.#stopOn(page, isCurrent),
    });
  }

  #isValid(): boolean {
    const { checks, sending } = this.#form;
    return checks.passes() && (!this.#ownForm || sending.isFormValid());
  }

  #send(lastPage: string, isCurrent: () => boolean): Promise<boolean> {
    const { phase, drafts, sending, content } = this.#form;
    const fetches = this.#host.send === 'fetch';
    return sending.accept({
      name: 'finish',
      detail: sending.detail,
      fetches,
      mayGoOn: () => this.#isValid() && isCurrent() && this.#pages.route.at(-1) === lastPage,
      perform: ({ isAwaited }) => {
        if (fetches) return phase.noteSent(digestOfAnswers(content.fields));
        drafts.finish();
        // With no form to send them, a guard that took its time has saved them.
        if (isAwaited && !this.#ownForm) drafts.sent.noteAnswered();
        phase.noteSent();
      },
      after: () => {
        const form = this.#ownForm;
        if (form && !fetches && this.#host.isConnected) sending.page.send(form);
      },
      retry: () => this.#finish(),
    });
  }
}
