import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { firstCopy } from '../../core/element/define.js';
import { internalsOf } from '../../core/element/internals.js';
import { isServer } from '../../services/dom/platform.js';
import { CleatElement } from '../../core/element/cleat-element.js';
import { ACTION, ErrorPart } from '../../core/element/error-part.js';
import type { PartsBySlot } from '../../core/element/light-parts.js';
import { Localizer } from '../../core/element/localizer.js';
import type { Message } from '../../core/element/messages.js';
import { hostStyles } from '../../core/element/shared-styles.js';
import { restoreAnswer, storableGroups } from '../../core/form/answers.js';
import { isEnterInField } from '../../core/form/enter-key.js';
import { FieldErrors } from '../../core/form/field-errors.js';
import { FieldModel } from '../../core/form/field-model.js';
import { renderedOf, resetBaseline } from '../../core/form/field-state.js';
import { isEnabled, isField, type Field } from '../../core/form/fields.js';
import { FLOW, type Flow } from '../../core/form/flow.js';
import type { Validate } from '../../core/form/script-rules.js';
import { formStyles } from '../../core/form/styles.js';
import { readFormData, readValues, type FieldValues } from '../../core/form/values.js';
import { wizardHooks } from '../../core/hooks/wizard.js';
import { Checks, type ServerErrors } from './controllers/checks.js';
import { dropDoubleClicks } from './controllers/double-click.js';
import { followForm } from './controllers/enclosing-form.js';
import { watchLateAnswers } from './controllers/late-answers.js';
import { WizardNavigator } from './controllers/navigator.js';
import { Opening } from './controllers/opening.js';
import { Pages } from './controllers/pages.js';
import { Persist } from './controllers/persist.js';
import { RenderedErrors } from './controllers/rendered-errors.js';
import { watchReturns } from './controllers/returning.js';
import { Submit } from './controllers/submit.js';
import { Summary } from './controllers/summary.js';
import { UrlSync } from './controllers/url.js';
import { wizardMessages } from './messages.js';
import type { Page } from './outline.js';
import { Progress } from './progress.js';
import { ReviewReturn } from './review-return.js';
import { renderButtons } from './view/render-buttons.js';
import { renderNotice } from './view/render-notice.js';
import { renderSteps, titleOf } from './view/render-steps.js';
import { layoutStyles, wizardStyles } from './view/styles.js';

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
 * @fires {CustomEvent<FinishDetail>} cleat-finish - The whole route is valid. A form around the wizard is submitted next.
 * @fires {GuardEvent<null>} cleat-before-cancel - Can stop or delay Cancel.
 * @fires {CustomEvent<null>} cleat-cancel - The wizard was cancelled.
 */
@firstCopy('cleat-wizard')
export class CleatWizard extends CleatElement<typeof wizardHooks> {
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

  /** The storage key of the draft, which holds the page and what the person has changed. */
  @property({ useDefault: true }) persist = '';

  /** Where `persist` saves. */
  @property({ useDefault: true }) storage: 'session' | 'local' = 'session';

  /** Finds the errors that a server rendered. The wizard opens on the first page that has one. */
  @property({ attribute: 'error-selector', useDefault: true })
  errorSelector = '[aria-invalid="true"], .errorlist';

  /** How many milliseconds it stays busy after submitting, if the page does not leave. */
  @property({ attribute: 'submit-timeout', type: Number, useDefault: true }) submitTimeout = 10_000;

  /** After a failed check, lists the page's messages at its top, each with a link to its field. */
  @property({ attribute: 'error-summary', type: Boolean, useDefault: true }) errorSummary = false;

  /** Rules by script. It gets the route's values, and returns a message for each name that is wrong. */
  @property({ attribute: false }) validate?: Validate;

  /** Set by the loader: whether the tag was there before the page had loaded. @internal */
  declare cameWithPage?: boolean;

  protected readonly hooks = wizardHooks;
  readonly #internals = internalsOf(this);
  readonly #errors = new ErrorPart(this);
  readonly #texts = new Localizer(this, this.#errors, wizardMessages);
  readonly #fieldErrors = new FieldErrors(this);
  readonly #progress = new Progress();
  readonly #pages = new Pages(this, this.#progress, this.#errors, (isMove) => this.#onShow(isMove));
  readonly #model = new FieldModel(this, {
    list: () => this.#pages.outline.fields,
    onShow: () => this.#pages.get(this.#pages.current)?.fields.concat(this.#pages.outline.loose),
    onEdit: (field) => this.#onEdit(field),
  });
  readonly #rendered = new RenderedErrors(this, this.#pages, this.#errors);
  readonly #summary = new Summary(this, this.#pages, this.#fieldErrors);
  readonly #checks = new Checks(
    this.#pages,
    this.#fieldErrors,
    this.#rendered,
    this.#errors,
    this.#summary,
  );
  readonly #return = new ReviewReturn();
  readonly #persist = new Persist(this, this.#pages, this.#progress, this.#model);
  readonly #submit = new Submit(this, this.#progress, this.#pages, () =>
    this.#persist.noteSubmitted(),
  );
  readonly #shared = {
    progress: this.#progress,
    model: this.#model,
    pages: this.#pages,
    persist: this.#persist,
    errors: this.#errors,
  };
  readonly #navigator = new WizardNavigator(this, {
    ...this.#shared,
    checks: this.#checks,
    submit: this.#submit,
  });
  readonly #url = new UrlSync(this, this.#pages, (target) => this.#navigator.navigate(target));
  readonly #opening = new Opening(this, {
    ...this.#shared,
    rendered: this.#rendered,
    navigator: this.#navigator,
    url: this.#url,
  });

  /** @internal */
  readonly [FLOW]: Flow = {
    dismiss: () => this.#navigator.dismiss(),
    startAfresh: () => {
      this.#persist.close();
      this.#clear();
      // The draft opens at the next render, so that a script has time to fill in the record's id.
      this.#opening.restart();
    },
  };

  constructor() {
    super();
    if (isServer) return;
    followForm(this, this.#pages, this.#checks);
    dropDoubleClicks(this);
    watchReturns(this, this.#shared, this.#submit);
    watchLateAnswers(this, (element) => {
      // A selection that came with a tree's items counts as rendered by the server.
      if (isField(element)) {
        renderedOf(element);
        this.#persist.proceed();
      }
      this.#pages.noteEdit(element);
      if (element.closest('cleat-wizard-page:not([active])')) this.#updateReviews();
    });
    // A script that reacts to one answer may have changed others, with no event of their own.
    this.addEventListener('change', () => void (this.#model.isWriting || this.#pages.refresh()));
    this.addEventListener('keydown', (event) => {
      if (!isEnterInField(event, this)) return;
      event.preventDefault();
      if (!event.repeat) this.#goForward();
    });
  }

  /** The current page's name. As an attribute, the page to open on. Assigning checks nothing. */
  @property()
  set page(name: string | undefined) {
    this.#opening.assign(String(name ?? ''));
  }
  get page(): string {
    return this.#pages.current || (this.#opening.assigned ?? '');
  }

  /** The names of the pages that lead from first to last, given the present answers. */
  get route(): string[] {
    return [...this.#catchUp().route];
  }

  /** The typed values of the fields on the route. */
  get values(): FieldValues {
    return readValues(this.#catchUp().fields);
  }

  /** What a form would send for the fields on the route. */
  get formData(): FormData {
    return readFormData(this, this.#catchUp().outline.fields.filter(isEnabled));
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
    const known = pages.outline.pages.map((page) => page.name).join(', ');
    throw new RangeError(`goTo(): no page is named "${name}". The pages are: ${known}.`);
  }

  /** Cancels the wizard and deletes its saved state. Resolves with whether it did. */
  cancel(): Promise<boolean> {
    return this.#navigator.cancel();
  }

  /** Returns to the first page and the default values, with no errors and nothing saved. */
  reset(): void {
    this.#catchUp();
    this.#persist.forget();
    this.#clear();
  }

  /** Shows a server's errors beside their fields, and goes to the first page that has one. */
  showErrors(errors: ServerErrors): void {
    this.#catchUp();
    this.#checks.showServerErrors(errors);
    this.#opening.end();
    this.#submit.settle();
    this.#persist.noteRefusal();
    this.#progress.noteRefusal();
  }

  /** Resolves when the element has rendered and has no work pending. */
  override whenReady(): Promise<void> {
    this.#model.catchUp();
    return super.whenReady();
  }

  /** The pages on the route before the one that holds `node`, or all of them. @internal */
  pagesBefore(node: Node): Page[] {
    const pages = this.#pages.onRoute;
    const own = this.#pages.pageOf(node);
    return own ? pages.slice(0, pages.indexOf(own)) : pages;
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
    if (this.#opening.hasBegun) this.#progress.noteShown([this.#pages.current]);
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
          invalid: this.#checks.invalidPages,
          shown: this.#progress.shown,
          onChoose: (page) => void this.#navigator.navigate(page),
        }),
        renderNotice(this, this.#texts, this.#persist.notice, {
          restore: () => this.#restore(),
          discard: () => this.#discard(),
        }),
        this.#summary.render(this.#texts),
      ],
      buttons: renderButtons(this, this.#texts, {
        isFirst: route.indexOf(current) <= 0,
        isLast: route.at(-1) === current,
        isBusy: this.#progress.isBusy,
        onForward: () => this.#goForward(),
        onReturn: this.#return.targetFrom(current, route) ? () => this.#goToReview() : undefined,
      }),
      error: this.#errors.render(),
    };
  }

  #catchUp(): Pages {
    if (!isServer && !this.#model.isWriting) {
      this.#pages.refresh();
      if (this.renderRoot) this.#opening.proceed();
    }
    return this.#pages;
  }

  #goToReview(): void {
    const { current, route } = this.#catchUp();
    const target = this.#return.targetFrom(current, route);
    if (target) void this.#navigator.navigate(target);
  }

  #onShow(isMove: boolean): void {
    if (isMove) this.#return.noteShown(this.#pages.current);
    if (this.#opening.hasBegun) this.#url.write(isMove);
    if (!isMove) return;
    this.#opening.end();
    this.#persist.save();
  }

  /** A button that says Next must not submit, even if the route has just become shorter. */
  #goForward(): void {
    const saysFinish = !!this.querySelector(`:scope > * > .${wizardHooks.finish}`);
    const { route, current } = this.#catchUp();
    if (saysFinish || route.at(-1) !== current) void this.next();
  }

  /** Returns to the first page and the default values, with no errors. */
  #clear(): void {
    const pages = this.#pages;
    this.#navigator.abort();
    this.#opening.end();
    this.#checks.clear();
    this.#return.forget();
    this.#errors.clear(ACTION);
    this.#model.reset();
    pages.refresh();
    this.#progress.reset();
    pages.show(pages.route[0] ?? '', 'correction');
  }

  #restore(): void {
    if (this.#progress.isBusy) return;
    this.#catchUp();
    this.#opening.end();
    this.#persist.acceptOffer();
    this.requestUpdate();
  }

  /** Unlike a reset, it also returns to values that a script gave before the wizard opened. */
  #discard(): void {
    if (this.#progress.isBusy) return;
    const groups = this.#catchUp().outline.pages.flatMap((it) => [
      ...storableGroups(it.fields).values(),
    ]);
    const rendered = groups.map((group) => group.flatMap(renderedOf));
    this.#persist.declineOffer();
    this.reset();
    this.#model.write(() => groups.forEach((group, at) => restoreAnswer(group, rendered[at])));
    groups.flat().forEach(resetBaseline);
    this.#pages.invalidate();
  }

  /** Runs on every keystroke, so nothing here may grow with the size of the wizard. */
  #onEdit(field: Field): void {
    // A formset is clearing the rows that a morph has given to other records.
    if (this.#pages.isRewritten) return;
    let page = this.#pages.outline.pageOfField.get(field);
    if (!page) {
      // A formset fires this when its rows change, so the fields must be read again.
      this.#pages.refresh();
      page = this.#pages.pageOf(field);
    }
    this.#progress.edit();
    this.#opening.end();
    this.#rendered.noteEdit(field, page?.name);
    this.#pages.noteEdit(field);
    this.#fieldErrors.noteEdit(field);
    this.#persist.noteEdit(field, page);
    this.#updateReviews();
  }

  /** Only those on show are drawn again. The wizard is not ready until they are. */
  #updateReviews(): void {
    for (const review of this.#pages.outline.reviews) {
      // Server rendering defers it until the wizard has hydrated, which has now happened.
      review.removeAttribute('defer-hydration');
      if (review.closest('cleat-wizard-page:not([active])') || !review.renderRoot) continue;
      const release = this.holdReady();
      review.requestUpdate();
      review.updateComplete.then(release, release);
    }
  }
}
