import { html, nothing, render, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { firstCopy } from '../../core/element/define.js';
import { ErrorPart } from '../../core/element/error-part.js';
import { emit } from '../../core/element/events.js';
import type { GuardEvent } from '../../core/element/guard-event.js';
import { PARTS_ATTRIBUTE, type PartsBySlot } from '../../core/element/light-parts.js';
import { Localizer } from '../../core/element/localizer.js';
import type { Message } from '../../core/element/messages.js';
import { hostStyles } from '../../core/element/shared-styles.js';
import { waitForWork } from '../../core/element/unsaved-work.js';
import { FormController } from '../../core/form/controller.js';
import { FormElement } from '../../core/form/form-element.js';
import { formText } from '../../core/form/messages.js';
import { formOf, type Submitter } from '../../core/form/sending/native-form.js';
import { formStyles } from '../../core/form/view/styles.js';
import { dialogHooks } from '../../core/hooks/dialog.js';
import { focusedElement } from '../../services/dom/live-state.js';
import { kindOf } from '../../services/errors/describe.js';
import { closeOnClicks, closeOnKeys, type CloseDetail } from './close-requests.js';
import { confirmDialog } from './confirm-dialog.js';
import { DoubleClicks } from './double-clicks.js';
import { FreshStart } from './fresh-start.js';
import { focusFirstControl } from './initial-focus.js';
import { InnerFlows, type Leave } from './inner-flows.js';
import { dialogMessages } from './messages.js';
import { Modal } from './modal.js';
import { dialogStyles, layoutStyles } from './styles.js';
import { renderTabStop, wrapFromDialog } from './wrap-focus.js';

type Button = 'accept' | 'cancel';

function parseButtons(buttons: string): Button[] {
  const names = new Set(String(buttons).match(/[^\s,]+/g));
  for (const name of names) {
    if (name === 'accept' || name === 'cancel') continue;
    throw new RangeError(`The dialog's buttons may name "cancel" and "accept", but not "${name}".`);
  }
  return [...names] as Button[];
}

/**
 * A modal dialog that checks its fields before it accepts. A button of yours with
 * `data-cleat-close="x"` closes it with the action `x`.
 *
 * @tag cleat-dialog
 * @slot - The dialog's text and fields.
 * @fires {CustomEvent<null>} cleat-open - `showModal()` has opened it.
 * @fires {GuardEvent<CloseDetail>} cleat-before-close - Can stop or delay closing.
 * @fires {CustomEvent<CloseDetail>} cleat-close - It has closed.
 * @cssprop [--cleat-dialog-width=28em] - Its width. Around a wizard the default is 42em.
 * @cssprop --cleat-dialog-backdrop - The colour that covers the page.
 */
@firstCopy('cleat-dialog')
export class CleatDialog extends FormElement<typeof dialogHooks> {
  static override styles = [hostStyles, layoutStyles];

  /** @internal */
  static override partStyles = [formStyles, dialogStyles];

  /** Its title. */
  @property({ useDefault: true }) label = '';

  /** Whether it is open. Assigning is unguarded and fires no event. */
  @property({ type: Boolean, reflect: true, useDefault: true }) open = false;

  /** Which of `cancel` and `accept` it shows, in order. It may be empty. */
  @property({ useDefault: true }) buttons = 'cancel accept';

  /** The text of Accept. */
  @property({ attribute: 'accept-label' }) acceptLabel?: Message;

  /** The text of Cancel. */
  @property({ attribute: 'cancel-label' }) cancelLabel?: Message;

  /** Styles Accept as destructive, and puts focus on Cancel. */
  @property({ type: Boolean, useDefault: true }) danger = false;

  /** Lets a click on the backdrop cancel. */
  @property({ attribute: 'light-dismiss', type: Boolean, useDefault: true }) lightDismiss = false;

  /** Returns its fields to their defaults, and a wizard in it to its start, each time it opens. */
  @property({ attribute: 'reset-on-open', type: Boolean, useDefault: true }) resetOnOpen = false;

  protected readonly hooks = dialogHooks;
  readonly #errors = new ErrorPart(this);
  readonly #texts = new Localizer(this, this.#errors, dialogMessages);

  /** @internal */
  protected readonly controller: FormController = new FormController(this, this.#errors, {
    accept: () => this.#request('accept', 'button'),
    onSubmit: (event) => this.#onSubmit(event),
    keepsSaved: () => !this.resetOnOpen,
    isActive: () => this.open,
    followsForm: () => this.send === 'fetch' && this.contains(formOf(this) ?? null),
  });

  readonly #modal = new Modal(this, () => this.#hide('cancel'));
  readonly #doubleClicks = new DoubleClicks(this);
  readonly #flows = new InnerFlows(this, (action, reason) => this.#request(action, reason));
  readonly #freshStart = new FreshStart(this, this.controller, this.#flows);
  #buttons: Button[] = ['cancel', 'accept'];
  /** The action whose guard is being waited for. */
  #attempted: string | undefined;

  constructor() {
    super();
    const request = this.#request.bind(this);
    closeOnKeys(this, this.#modal, request);
    closeOnClicks(this, this.#modal, request);
  }

  get #buttonsShown(): HTMLElement[] {
    return [
      ...this.querySelectorAll<HTMLElement>(`:scope > [${PARTS_ATTRIBUTE}] > [data-cleat-close]`),
    ];
  }

  /** Opens it, and resolves with the action that closes it. Rejects where it could not be seen. */
  async showModal(): Promise<string> {
    if (this.#modal.closed) return this.#modal.closed;
    if (this.isConnected && this.renderRoot) this.performUpdate();
    if (!this.#modal.closed) {
      this.#show();
      this.#enter();
    }
    const closed = this.#modal.closed!;
    emit(this, 'open');
    return closed;
  }

  /** Closes it with an action; `'accept'` checks the fields first. Resolves with whether it did. */
  async close(action = 'cancel'): Promise<boolean> {
    if (typeof action !== 'string') {
      throw new TypeError(`close() takes the name of an action, not ${kindOf(action)}.`);
    }
    // `open` may have been assigned a moment ago.
    if (this.isConnected && this.renderRoot) this.performUpdate();
    return this.#close({ action, reason: 'method' });
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('buttons')) return;
    this.#errors.attempt('buttons', () => (this.#buttons = parseButtons(this.buttons)));
  }

  protected override update(changed: PropertyValues<this>): void {
    // One that a server renders open holds that server's values and errors.
    const isFresh = !this.hasUpdated && this.hasAttribute('open');
    const focused = focusedElement();
    const action = this.#buttonsShown.includes(focused!) ? focused!.dataset.cleatClose : undefined;
    // One that starts afresh reads its draft only once it has.
    if (this.#modal.closed || isFresh || !this.open) this.controller.catchUp();
    const hasOpened = this.#followOpen(isFresh);
    super.update(changed);
    if (hasOpened) return this.#enter();
    if (!action || !changed.has('buttons')) return;
    // The focused button may have gone, or have become the other one.
    const same = this.#buttonsShown.find((button) => button.dataset.cleatClose === action);
    if (same) same.focus();
    else focusFirstControl(this, this.#modal.native, this.danger);
  }

  protected override updated(): void {
    this.#describe();
  }

  protected override render(): TemplateResult {
    const tabStop = renderTabStop(() => this.#modal.isRising);
    return html`<dialog
      closedby="none"
      tabindex="-1"
      aria-label=${this.ariaLabel || this.label || nothing}
      @keydown=${wrapFromDialog}
      @cancel=${this.#onNativeCancel}
      @close=${() => this.#modal.restore()}
    >
      ${tabStop}
      <div>
        <slot name="title"></slot><slot></slot><slot name="error"></slot
        ><slot name="buttons"></slot>
      </div>
      ${tabStop}
    </dialog>`;
  }

  protected renderParts(): PartsBySlot {
    return {
      title: [
        this.label ? html`<h2 class=${this.partClasses.title}>${this.label}</h2>` : nothing,
        ...this.controller.renderTop(),
      ],
      buttons: this.#buttons.map((action) => this.#renderButton(action)),
      error: this.controller.renderBottom(),
    };
  }

  #renderButton(action: Button): TemplateResult {
    const { isWaiting } = this.controller.sending.guards;
    const acceptLook = this.danger ? 'danger' : 'primary';
    return html`<button
      type="button"
      class=${this.partClasses[action]}
      data-cleat-button=${action === 'accept' ? acceptLook : ''}
      data-cleat-close=${action}
      aria-disabled=${isWaiting ? 'true' : nothing}
      aria-busy=${isWaiting && this.#attempted === action ? 'true' : nothing}
      .textContent=${this.#texts.text(`dialog.${action}`, {}, this[`${action}Label`])}
    ></button>`;
  }

  /** Comes only where `closedby` is unknown. A file input's own `cancel` passes here too. */
  #onNativeCancel(event: Event): void {
    if (event.target !== this.#modal.native) return;
    event.preventDefault();
    // WebKit gives one Escape to a popover and to the dialog under it.
    if (!this.#modal.isEscapeTaken) this.#request('cancel', 'key');
    this.#modal.isEscapeTaken = false;
  }

  /**
   * Opens or closes as `open` says, before the render that shows the outcome. Returns whether it
   * has opened.
   */
  #followOpen(isFresh: boolean): boolean {
    if (!this.isConnected || this.open === !!this.#modal.closed) return false;
    if (!this.open) {
      this.#hide('cancel');
      return false;
    }
    // Only the native dialog can tell whether it would be seen.
    if (!this.renderRoot.querySelector('dialog'))
      render(this.render(), this.renderRoot, this.renderOptions);
    this.open = this.#errors.attempt('open', () => this.#show(isFresh));
    // A draft belongs to a record, whose id a script may fill in once this update is complete.
    if (this.open && this.persist && !isFresh)
      this.waitUntil(this.updateComplete.then(() => this.requestUpdate()));
    else this.controller.catchUp();
    return this.open;
  }

  #show(isFresh = false): void {
    this.#modal.show();
    this.controller.content.refresh();
    if (this.resetOnOpen) this.#freshStart.opened(isFresh);
    else {
      // One more click on a wizard that has finished would create the same record again.
      this.#flows.startAfresh(false);
      this.#freshStart.openedAsItWas();
    }
    // In a larger form, what a script fills in is a change to that form's record.
    if (!isFresh && (this.send === 'fetch' || !this.closest('form'))) {
      this.controller.model.expectFilling();
      this.#flows.expectFilling();
    }
    this.requestUpdate();
    this.open = true;
    this.#errors.clear('open');
  }

  #enter(): void {
    this.#describe();
    focusFirstControl(this, this.#modal.native, this.danger);
  }

  /** The native dialog is in the shadow root, where no id of the page can be named. */
  #describe(): void {
    const { native } = this.#modal;
    const message = this.querySelector(`:scope > .${dialogHooks.message}`);
    native.role = message && 'alertdialog';
    native.ariaLabelledByElements = this.ariaLabelledByElements;
    native.ariaDescribedByElements = this.ariaDescribedByElements ?? (message && [message]);
  }

  #hide(action: string, isByPerson = false): void {
    this.controller.dropErrors();
    this.open = false;
    this.#doubleClicks.noteClose();
    // A script may close it after its own OK button, and means no cancelling by that.
    this.#freshStart.closed(action === 'cancel' && (this.resetOnOpen || isByPerson));
    this.#modal.hide(action);
  }

  /** Its own form is being submitted. A form around it is also submitted from elsewhere in the page. */
  #onSubmit(event: SubmitEvent): void {
    const { submitter, target } = event;
    if (!this.contains(submitter ?? (target as Element))) return;
    if (this.send !== 'fetch') return this.controller.noteSubmitted();
    this.controller.sending.takeSubmit(event, (button) =>
      this.#request('accept', 'button', button),
    );
  }

  #request(action: string, reason: CloseDetail['reason'], submitter?: Submitter): void {
    if (reason === 'backdrop' && !this.lightDismiss) return;
    if (!this.#modal.closed || this.controller.phase.task) return;
    const detail = { action, reason };
    if (action === 'cancel' && reason !== 'method')
      void this.#flows.dismiss((leave) => this.#leave(detail, leave));
    else void this.#close(detail, submitter);
  }

  async #close(detail: CloseDetail, submitter?: Submitter): Promise<boolean> {
    const { action } = detail;
    // Cancel takes no answers, and a wizard has sent its own.
    if (action === 'cancel' || action === 'finish') return this.#leave(detail);
    const { phase, checks, sending, drafts } = this.controller;
    const isAccept = action === 'accept';
    const saving = isAccept && this.#modal.closed && waitForWork(this, this.#errors);
    if (saving && !(await saving)) return false;
    const fetches = isAccept && this.send === 'fetch';
    const isValid = (): boolean =>
      !isAccept ||
      submitter?.formNoValidate ||
      (checks.passes() && (!fetches || sending.isFormValid()));
    if (!this.#modal.closed || phase.task || !isValid() || (fetches && sending.isRepeat()))
      return false;
    this.#attempted = action;
    const isCurrent = sending.watchAnswers();
    return sending.accept({
      name: 'close',
      detail,
      submitter,
      fetches,
      mayGoOn: () => isValid() && isCurrent(),
      perform: () => {
        if (isAccept) drafts.forget();
        this.#hide(action);
      },
      retry: () => this.#close(detail, submitter),
    });
  }

  /** Closes it without taking its answers. */
  async #leave(detail: CloseDetail, leave?: Leave): Promise<boolean> {
    const { phase, sending, drafts } = this.controller;
    if (!this.#modal.closed || phase.task) return false;
    this.#attempted = detail.action;
    // A stray key or click is no choice to discard answers, as a press of Cancel is.
    const isStray = detail.reason === 'key' || detail.reason === 'backdrop';
    const confirm = ({ isAwaited }: GuardEvent<CloseDetail>): boolean | Promise<boolean> =>
      isAwaited || !isStray || !leave?.losesAnswers || this.#askToDiscard();
    const perform = (): void => {
      leave?.done();
      this.#hide(detail.action, detail.reason !== 'method');
      if (detail.reason === 'button') drafts.forget();
    };
    return sending.guards.run('cancel', { name: 'close', detail, confirm, perform });
  }

  #askToDiscard(): Promise<boolean> {
    return confirmDialog({
      label: this.#texts.text('dialog.unsaved'),
      acceptLabel: () => formText(this, 'save.discard'),
      cancelLabel: () => this.#texts.text('dialog.keep'),
      danger: true,
    });
  }
}
