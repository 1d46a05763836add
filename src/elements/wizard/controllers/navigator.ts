import type { ErrorPart } from '../../../core/element/error-part.js';
import { GuardedActions } from '../../../core/element/guarded-actions.js';
import type { FieldValues } from '../../../core/form/values.js';
import { planMove, type PageChangeDetail } from '../navigation.js';
import type { CleatWizard } from '../wizard.js';
import type { Checks } from './checks.js';
import { PageFocus } from './page-focus.js';
import type { Pages } from './pages.js';
import { Submit } from './submit.js';

/** What `cleat-before-finish` and `cleat-finish` carry. */
export interface FinishDetail {
  values: FieldValues;
  formData: FormData;
}

/** Runs the wizard's guarded actions: moving, finishing and cancelling. */
export class Navigator {
  readonly #host: CleatWizard;
  readonly #pages: Pages;
  readonly #checks: Checks;
  readonly #actions: GuardedActions;
  readonly #focus: PageFocus;
  readonly #submit: Submit;
  readonly #onEnd: () => void;

  /** @param onEnd - Called when the wizard is finished or cancelled. */
  constructor(
    host: CleatWizard,
    pages: Pages,
    checks: Checks,
    errors: ErrorPart,
    onEnd: () => void,
  ) {
    this.#host = host;
    this.#pages = pages;
    this.#checks = checks;
    this.#onEnd = onEnd;
    this.#actions = new GuardedActions(host, errors, (error) => checks.showUserError(error));
    this.#focus = new PageFocus(host, pages);
    this.#submit = new Submit(host);
  }

  /** Whether a guard is being waited for, or the form is on its way. */
  get isBusy(): boolean {
    return this.#actions.isWaiting || this.#submit.isLeaving;
  }

  /** Stops waiting for a guard or for the page to leave. */
  abort(): void {
    this.#actions.abort();
    this.#submit.settle();
  }

  /** Ends the wait for the page to leave, because the server has answered in place. */
  noteAnswer(): void {
    this.#submit.settle();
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
    const detail = this.isBusy ? undefined : this.#plan(target);
    if (!detail) return false;
    const { from, to, direction } = detail;
    if (direction === 'forward') {
      if (!this.#host.canAdvance) return false;
      this.#checks.showFaults(from);
      if (to === from) return false;
    }
    const moved = await this.#move(detail, () => {
      if (to !== target) this.#checks.showFaults(to);
    });
    return moved && to === target;
  }

  async cancel(keepsDraft = false): Promise<boolean> {
    const perform = (): void => (keepsDraft ? undefined : this.#onEnd());
    return !this.isBusy && this.#actions.run({ name: 'cancel', detail: null, perform });
  }

  #plan(target: string): PageChangeDetail | undefined {
    const pages = this.#pages;
    pages.refresh();
    return planMove(pages.route, pages.current, target, this.#checks.isValid);
  }

  #move(detail: PageChangeDetail, onArrival: () => void): Promise<boolean> {
    const perform = (): boolean => {
      // The answers and the pages may have changed while a guard waited.
      const now = this.#plan(detail.to);
      if (now?.from !== detail.from) return false;
      if (now.to !== detail.to) {
        this.#checks.showFaults(now.to);
        return false;
      }
      this.#pages.show(detail.to);
      this.#focus.enterPage();
      onArrival();
      return true;
    };
    return this.#actions.run({ name: 'page-change', detail, perform });
  }

  async #finish(): Promise<boolean> {
    const host = this.#host;
    const checks = this.#checks;
    if (this.isBusy || !host.canAdvance) return false;
    const from = this.#pages.current;
    const bad = checks.firstBadPage();
    if (bad === undefined) {
      checks.clear();
      const detail: FinishDetail = { values: host.values, formData: host.formData };
      const perform = (): boolean => this.#end(from);
      return this.#actions.run({
        name: 'finish',
        detail,
        perform,
        after: () => this.#submit.send(),
      });
    }
    if (bad === from) checks.showFaults(bad);
    else await this.#move({ from, to: bad, direction: 'back' }, () => checks.showFaults(bad));
    return false;
  }

  /** Ends the wizard, unless an answer changed for the worse while a guard waited. */
  #end(lastPage: string): boolean {
    this.#pages.refresh();
    if (!this.#checks.passesRoute() || this.#pages.route.at(-1) !== lastPage) return false;
    this.#onEnd();
    return true;
  }
}
