import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { firstCopy } from '../../core/element/define.js';
import { ErrorPart } from '../../core/element/error-part.js';
import type { PartsBySlot } from '../../core/element/light-parts.js';
import { Localizer } from '../../core/element/localizer.js';
import type { Message } from '../../core/element/messages.js';
import { hostStyles } from '../../core/element/shared-styles.js';
import { FormController } from '../../core/form/controller.js';
import { isEnterInField } from '../../core/form/enter-key.js';
import { FLOW, type Flow } from '../../core/form/flow.js';
import { FormElement } from '../../core/form/form-element.js';
import type { Section } from '../../core/form/outline.js';
import { formStyles } from '../../core/form/view/styles.js';
import { MODAL_HOST } from '../../core/hooks/roles.js';
import { wizardHooks } from '../../core/hooks/wizard.js';
import { dropDoubleClicks } from './controllers/double-click.js';
import { FirstPage } from './controllers/first-page.js';
import { WizardNavigator } from './controllers/navigator.js';
import { Pages, type Page } from './controllers/pages.js';
import { UrlSync } from './controllers/url.js';
import { wizardMessages } from './messages.js';
import { ReviewReturn } from './review-return.js';
import { renderButtons } from './view/render-buttons.js';
import { renderSteps, titleOf } from './view/render-steps.js';
import { layoutStyles, wizardStyles } from './view/styles.js';
import { isServer } from '../../services/dom/platform.js';
import { internalsOf } from '../../core/element/internals.js';

/** On by default, so only the text "false" turns it off. */
const unlessFalse = (text: string | null): boolean => text !== 'false';

/**
 * Leads through the pages of an ordinary form: it checks each, follows the answers, and submits.
 *
 * @tag cleat-wizard
 * @slot - The `<cleat-wizard-page>` elements.
 * @fires {GuardEvent<CheckDetail>} cleat-check - Can refuse a page, on every way forward. It does not fire again for answers that have passed.
 * @fires {GuardEvent<PageChangeDetail>} cleat-before-page-change - Can stop or delay a move.
 * @fires {CustomEvent<PageChangeDetail>} cleat-page-change - Another page is shown.
 * @fires {GuardEvent<FinishDetail>} cleat-before-finish - Can stop or delay Finish.
 * @fires {CustomEvent<FinishDetail>} cleat-finish - The whole route is valid. A form around the wizard is submitted next. With `send="fetch"`, it has been saved.
 * @fires {GuardEvent<null>} cleat-before-cancel - Can stop or delay Cancel.
 * @fires {CustomEvent<null>} cleat-cancel - The wizard was cancelled.
 */
@firstCopy('cleat-wizard')
export class CleatWizard extends FormElement<typeof wizardHooks> {
  static override styles = [hostStyles, layoutStyles];

  /** @internal */
  static override partStyles = [formStyles, wizardStyles];

  /** The wizard's name for assistive technology. */
  @property({ useDefault: true }) label = '';

  /** `false` disables Next and Finish. As an attribute, write `can-advance="false"`. */
  @property({ attribute: 'can-advance', converter: unlessFalse, useDefault: true })
  canAdvance = true;

  /** Shows Cancel. */
  @property({ type: Boolean, useDefault: true }) cancelable = false;

  /** The text of Back. */
  @property({ attribute: 'back-label' }) backLabel?: Message;

  /** The text of Next. */
  @property({ attribute: 'next-label' }) nextLabel?: Message;

  /** The text of Finish. */
  @property({ attribute: 'finish-label' }) finishLabel?: Message;

  /** The text of Cancel. */
  @property({ attribute: 'cancel-label' }) cancelLabel?: Message;

  /** The query parameter that holds the page, so that the browser's Back and Forward move too. */
  @property({ attribute: 'url-param', useDefault: true }) urlParam = '';

  protected readonly hooks = wizardHooks;
  readonly #internals = internalsOf(this);
  readonly #errors = new ErrorPart(this);
  readonly #texts = new Localizer(this, this.#errors, wizardMessages);

  /** @internal */
  protected readonly controller: FormController = new FormController(this, this.#errors, {
    accept: () => this.next(),
    onSubmit: (event) => this.#onSubmit(event),
    // In a dialog, it starts afresh once it has finished.
    keepsSaved: () => !this.closest(MODAL_HOST),
    onAnswer: () => this.#updateReviews(),
    onClear: () => this.#onClear(),
  });

  readonly #pages = new Pages(this, this.controller, (isMove) => this.#onShow(isMove));
  readonly #return = new ReviewReturn();
  readonly #navigator = new WizardNavigator(this, this.controller, this.#pages);
  readonly #url = new UrlSync(this, this.#pages, (target) => this.#navigator.navigate(target));
  readonly #firstPage = new FirstPage(this, {
    form: this.controller,
    pages: this.#pages,
    navigator: this.#navigator,
    url: this.#url,
  });

  /** @internal */
  readonly [FLOW]: Flow = {
    isFinished: () => this.controller.phase.state === 'sent',
    isUnsaved: () => this.controller.isUnsaved,
    askToDismiss: () => this.#navigator.askToDismiss(),
    noteDismissed: () => this.#navigator.noteDismissed(),
    expectFilling: () => this.controller.model.expectFilling(),
    startAfresh: () => this.controller.startAfresh(),
  };

  constructor() {
    super();
    if (isServer) return;
    dropDoubleClicks(this);
    this.addEventListener('keydown', (event) => {
      if (!isEnterInField(event, this)) return;
      event.preventDefault();
      if (!event.repeat) this.#goForward();
    });
  }

  /** The current page's name. As an attribute, the page to open on. Assigning checks nothing. */
  @property()
  set page(name: string | undefined) {
    this.#firstPage.assign(String(name ?? ''));
  }
  get page(): string {
    return this.#pages.current || (this.#firstPage.assigned ?? '');
  }

  /** The names of the pages that lead from first to last, given the present answers. */
  get route(): string[] {
    return [...this.#catchUp().route];
  }

  /** Checks the page and goes to the next, or finishes on the last. Resolves with whether it did. */
  next(): Promise<boolean> {
    this.#catchUp();
    return this.#navigator.step(1);
  }

  /** Goes to the page before. Resolves with whether it did. */
  back(): Promise<boolean> {
    this.#catchUp();
    return this.#navigator.step(-1);
  }

  /** Goes to a page, or to the first bad one on the way. Resolves with whether it got there. */
  async goTo(name: string): Promise<boolean> {
    const pages = this.#catchUp();
    if (pages.get(name)) return this.#navigator.navigate(name);
    const known = pages.all.map((page) => page.name).join(', ');
    throw new RangeError(`goTo(): no page is named "${name}". The pages are: ${known}.`);
  }

  /** Cancels the wizard and deletes its saved state. Resolves with whether it did. */
  cancel(): Promise<boolean> {
    return this.#navigator.cancel();
  }

  /** The pages on the route before the one that holds `node`, or all of them. @internal */
  pagesBefore(node: Node): (Page & Section)[] {
    const pages = this.#pages.onRoute;
    const own = this.#pages.pageOf(node);
    const before = own ? pages.slice(0, pages.indexOf(own)) : pages;
    return before.map((page) => ({ ...this.controller.content.get(page.name)!, ...page }));
  }

  /** Goes to a page for the Change button of a review, to which the person can then return. @internal */
  async change(name: string, review: Node): Promise<void> {
    const { route, current } = this.#catchUp();
    const from = this.#pages.pageOf(review)?.name;
    if (from === current) this.#return.leave(from, route);
    await this.goTo(name);
  }

  protected override update(changed: PropertyValues<this>): void {
    this.#catchUp();
    if (this.#firstPage.hasBegun) this.#pages.noteShown([this.#pages.current]);
    this.#internals.role = 'group';
    this.#internals.ariaLabel = this.label || null;
    for (const [index, page] of this.#pages.onRoute.entries()) {
      // A page takes focus after a move, and this is what is then read out.
      const ariaLabel = titleOf(page, index, this.#texts);
      Object.assign(page.element, { role: 'group', ariaLabel });
    }
    super.update(changed);
    this.#updateReviews();
  }

  protected override render(): TemplateResult {
    return html`<slot name="steps"></slot><slot></slot><slot name="error"></slot
      ><slot name="buttons"></slot>`;
  }

  protected renderParts(): PartsBySlot {
    const { route, current, onRoute } = this.#pages;
    return {
      steps: [
        renderSteps(this, this.#texts, {
          pages: onRoute,
          invalid: this.controller.checks.invalidSections,
          shown: this.#pages.shown,
          onChoose: (page) => void this.#navigator.navigate(page),
        }),
        ...this.controller.renderTop(),
      ],
      buttons: renderButtons(this, this.#texts, {
        isFirst: route.indexOf(current) <= 0,
        isLast: route.at(-1) === current,
        isBusy: this.controller.phase.isBusy,
        onForward: () => this.#goForward(),
        onReturn: this.#return.targetFrom(current, route) ? () => this.#goToReview() : undefined,
      }),
      error: this.controller.renderBottom(),
    };
  }

  #catchUp(): Pages {
    this.controller.catchUp();
    return this.#pages;
  }

  #goToReview(): void {
    const { current, route } = this.#catchUp();
    const target = this.#return.targetFrom(current, route);
    if (target) void this.#navigator.navigate(target);
  }

  #onShow(isMove: boolean): void {
    if (isMove) this.#return.noteShown(this.#pages.current);
    if (this.#firstPage.hasBegun) this.#url.write(isMove);
    if (!isMove) return;
    this.controller.opening.end();
    this.controller.drafts.save();
  }

  /** A button that says Next must not submit, even if the route has just become shorter. */
  #goForward(): void {
    const saysFinish = !!this.querySelector(`:scope > * > .${wizardHooks.finish}`);
    const { route, current } = this.#catchUp();
    if (saysFinish || route.at(-1) !== current) void this.next();
  }

  /** One of the author's own buttons is submitting the form. */
  #onSubmit(event: SubmitEvent): void {
    if (this.send === 'fetch') this.controller.sending.takeSubmit(event);
    else this.controller.noteSubmitted();
  }

  #onClear(): void {
    const pages = this.#pages;
    this.#return.forget();
    this.#navigator.pageChecks.forget();
    pages.shown.clear();
    pages.show(pages.route[0] ?? '', 'correction');
  }

  /** Only those on show are drawn again. The wizard is not ready until they are. */
  #updateReviews(): void {
    for (const review of this.#pages.reviews) {
      // Server rendering defers it until the wizard has hydrated, which has now happened.
      review.removeAttribute('defer-hydration');
      if (review.closest('cleat-wizard-page:not([active])') || !review.renderRoot) continue;
      const release = this.holdReady();
      review.requestUpdate();
      review.updateComplete.then(release, release);
    }
  }
}
