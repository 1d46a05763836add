import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { ACTION, type ErrorPart } from '../element/error-part.js';
import { UnsavedWorkController } from '../element/unsaved-work.js';
import { MODAL_HOST } from '../hooks/roles.js';
import { restoreAnswer, storableGroups } from './answers.js';
import { Content } from './content.js';
import { Dirty } from './dirty.js';
import { Drafts } from './draft/drafts.js';
import { watchReturns } from './draft/returning.js';
import { CheckOnLeaving } from './errors/check-on-leaving.js';
import { Checks, type ServerErrors } from './errors/checks.js';
import { RenderedErrors } from './errors/rendered-errors.js';
import { onEdit } from './events.js';
import { FieldModel } from './field-model.js';
import { renderedOf, resetBaseline } from './field-state.js';
import { hostAround, isField, isPart, type Field } from './fields.js';
import type { FormHost } from './host.js';
import { formText } from './messages.js';
import { Opening } from './opening.js';
import { Phase } from './phase.js';
import { followForm } from './sending/enclosing-form.js';
import { formOf } from './sending/native-form.js';
import { Sending } from './sending/sending.js';
import { readNumbersAsPage } from './typed-numbers.js';
import { keepFocus } from './view/keep-focus.js';
import { renderNotice } from './view/render-notice.js';
import { whileConnected } from './while-connected.js';
import { isServer } from '../../services/dom/platform.js';

/** What an element adds to its form. */
export interface FormOptions {
  /** Sends the answers as the element's own button does. */
  accept(): unknown;
  /** Gets each submission of its `<form>` that it has not made itself, in the capture phase. */
  onSubmit(event: SubmitEvent): void;
  /** Whether what is saved becomes the defaults. It does not in a form that starts afresh each time. */
  keepsSaved(): boolean;
  /** Whether it is on show, so that its draft may open. By default it is. */
  isActive?(): boolean;
  /** Whether it checks and resets itself with its `<form>`'s own buttons. By default it does. */
  followsForm?(): boolean;
  /** Is told when an answer has changed. */
  onAnswer?(element: HTMLElement): void;
  /** Is told when the fields are back at their defaults. */
  onClear?(): void;
}

/** The fields, rules, errors, draft, unsaved state and sending of a form, a wizard or a dialog. */
export class FormController implements ReactiveController {
  readonly phase = new Phase();
  readonly content: Content;
  readonly model: FieldModel;
  readonly checks: Checks;
  readonly drafts: Drafts;
  readonly sending: Sending;
  readonly opening: Opening;
  readonly errors: ErrorPart;

  readonly #host: FormHost;
  readonly #options: FormOptions;
  readonly #dirty: Dirty;
  readonly #rendered: RenderedErrors;
  readonly #leaving: CheckOnLeaving;
  /** Whether the person has changed anything. What a script fills in is not theirs to lose. */
  #isEdited = false;

  constructor(host: FormHost, errors: ErrorPart, options: FormOptions) {
    const { phase } = this;
    this.#host = host;
    this.errors = errors;
    this.#options = options;
    const content = (this.content = new Content(host, errors));
    const model = (this.model = new FieldModel(host, content, (field) => this.#onEdit(field)));
    const dirty = (this.#dirty = new Dirty(host, content));
    const rendered = (this.#rendered = new RenderedErrors(host, content, errors));
    const checks = (this.checks = new Checks(host, content, rendered, errors));
    const drafts = (this.drafts = new Drafts(host, { content, phase, model, dirty }));
    const shared = { content, phase, model, checks, drafts, errors };
    this.sending = new Sending(host, {
      ...shared,
      accept: options.accept,
      keepsSaved: options.keepsSaved,
    });
    this.opening = new Opening(host, { ...shared, rendered, sending: this.sending });
    this.#leaving = new CheckOnLeaving(host, content, checks.fieldErrors);
    host.addController(this);
    if (isServer) return;
    followForm(host, shared, () => options.followsForm?.() ?? true);
    watchReturns(host, shared);
    readNumbersAsPage(host);
    keepFocus(host);
    this.#listen();
    const wouldLose = (): boolean =>
      host.leaveWarning !== 'off' &&
      !host.closest(`${MODAL_HOST}:not([open])`) &&
      !this.sending.page.isLeaving &&
      this.isUnsaved;
    new UnsavedWorkController(host, {
      get isUnsaved() {
        return wouldLose();
      },
    });
  }

  /** Whether something differs from what the server rendered or last saved. */
  get isDirty(): boolean {
    if (isServer || this.sending.fetch.isAnnouncing) return false;
    this.catchUp();
    this.#dirty.read();
    return this.#dirty.isDirty;
  }

  /** Whether the person has changed something that no draft holds, and that is not on its way. */
  get isUnsaved(): boolean {
    this.model.catchUp();
    const { drafts, phase } = this;
    if (!this.#isEdited || phase.hasSent || !this.isDirty) return false;
    return !drafts.isHolding || !this.#dirty.isStorable;
  }

  get #isActive(): boolean {
    return this.#options.isActive?.() ?? true;
  }

  /** Reads the content and the answers, which a script may have changed without an event. */
  catchUp(): Content {
    if (!isServer && !this.model.isWriting) {
      this.model.takeFilled();
      this.content.refresh();
      if (this.#host.renderRoot && this.#isActive) this.opening.proceed();
    }
    return this.content;
  }

  hostUpdated(): void {
    this.#dirty.read();
  }

  /** Returns to the default values, with no errors and no draft. */
  reset(): void {
    this.catchUp();
    this.drafts.forget();
    this.clear();
  }

  /** The person has given up their answers, so the draft goes, and leaving asks nothing. */
  abandon(): void {
    this.drafts.forget();
    this.#isEdited = false;
  }

  /** Resets it as if the page had just loaded, so that it resumes a kept draft. */
  startAfresh(keeps?: (element: Element) => boolean): void {
    this.drafts.close();
    this.clear(keeps);
    // The draft opens at the next render, so that a script has time to fill in the record's id.
    this.opening.restart();
  }

  /** Returns to the default values, with no errors. `keeps` names the fields and formsets to leave alone. */
  clear(keeps?: (element: Element) => boolean): void {
    this.dropErrors();
    this.opening.end();
    this.sending.fetch.forgetRecord();
    this.model.reset(keeps);
    this.content.refresh();
    this.phase.reset();
    this.#isEdited = false;
    this.#options.onClear?.();
    this.#dirty.read();
    this.#host.requestUpdate();
  }

  /** Stops whatever it is waiting for, and takes away every message. */
  dropErrors(): void {
    this.sending.abort();
    this.checks.clear();
    this.#leaving.clear();
    this.errors.clear(ACTION);
  }

  showErrors(errors: ServerErrors): void {
    this.catchUp();
    this.checks.showServerErrors(errors);
    this.opening.end();
    this.sending.page.settle();
    if (this.phase.hasSent) this.drafts.noteRefusal();
    this.phase.noteRefusal();
  }

  /** The `<form>` is being submitted by a button of the author's, which may or may not save it. */
  noteSubmitted(): void {
    if (this.phase.isBusy) return;
    this.phase.noteSent();
    this.drafts.noteSubmitted();
  }

  /** What goes above the fields. */
  renderTop(): unknown[] {
    const actions = {
      restore: () => this.#restore(),
      dismiss: () => this.#dismiss(),
      discard: () => this.#discard(),
    };
    return [
      renderNotice(this.#host, this.drafts.notices.current, actions),
      this.checks.summary.render(),
    ];
  }

  /** What goes below them. A live region must be there before its text is. */
  renderBottom(hasStatus = this.#host.send === 'fetch'): TemplateResult {
    const host = this.#host;
    const { fetch, retry } = this.sending;
    const text = fetch.status ? formText(host, fetch.status) : '';
    const status = html`<span
      class=${host.partClasses.status}
      data-cleat-status
      role="status"
      .textContent=${text}
    ></span>`;
    return html`${hasStatus || text ? status : nothing}${this.errors.render()}${fetch.renderActions(retry)}`;
  }

  #listen(): void {
    const host = this.#host;
    const { content, model, sending } = this;
    const refresh = (): void => void (model.isWriting || content.refresh());
    // A script that reacts to one answer may have changed others, with no event of their own.
    host.addEventListener('change', refresh);
    content.watcher.listen((records) => {
      const settled = records
        .filter((it) => it.attributeName === 'data-ready')
        .map((it) => it.target as HTMLElement);
      for (const element of new Set(settled)) this.#noteSettled(element);
    });
    whileConnected(host, ({ signal }) => {
      const onSubmit = (event: Event): void => {
        if (event.target === formOf(host) && !sending.page.isSubmitting)
          this.#options.onSubmit(event as SubmitEvent);
      };
      host.getRootNode().addEventListener('submit', onSubmit, { signal, capture: true });
      // Its expressions may read the fields around it.
      const outer = hostAround(host) ?? host.closest('form');
      if (outer)
        onEdit(outer, (field) => content.rules.readsOutside && !host.contains(field) && refresh(), {
          signal,
        });
    });
  }

  /** An element may change with no event as it settles, as a tree does when its items load. */
  #noteSettled(element: HTMLElement): void {
    const isAnswer = isField(element) || ('allRows' in element && !isPart(element));
    if (!isAnswer || !element.hasAttribute('data-ready') || !this.#host.hasUpdated) return;
    if (isField(element)) {
      // A selection that came with a tree's items counts as rendered by the server.
      renderedOf(element);
      this.drafts.proceed();
      this.#dirty.noteEdit(element);
    }
    this.content.noteEdit(element);
    this.#options.onAnswer?.(element);
  }

  /** Runs on every keystroke, so nothing here may grow with the size of the form. */
  #onEdit(target: Field): void {
    const { content } = this;
    // A formset is clearing the rows that a morph has given to other records.
    if (content.isRewritten) return;
    const isKnown = isField(target) && content.outline.sectionOfField.has(target);
    if (!isKnown) {
      // A formset fires this when its rows change, so the fields must be read again.
      if (!isField(target)) content.invalidate();
      content.refresh();
    }
    const section = content.outline.sectionOfField.get(target) ?? content.sectionOf(target);
    // A form or a wizard inside this one knows for itself whether its answers are safe.
    const nearest = hostAround(target);
    this.#isEdited ||= nearest === this.#host || !!nearest?.matches(MODAL_HOST);
    this.phase.edit();
    this.opening.end();
    this.#rendered.noteEdit(target, section?.name);
    content.noteEdit(target);
    this.checks.fieldErrors.noteEdit(target);
    if (isKnown) this.#leaving.noteEdit(target);
    if (isKnown) this.#dirty.noteEdit(target);
    else this.#dirty.read();
    this.sending.fetch.noteEdit();
    this.sending.page.isLeaving = false;
    this.drafts.noteEdit(target);
    this.#options.onAnswer?.(target);
  }

  #restore(): void {
    if (this.phase.isBusy) return;
    this.catchUp();
    this.opening.end();
    this.drafts.acceptOffer();
    this.#host.requestUpdate();
  }

  #dismiss(): void {
    this.drafts.declineOffer();
    this.#host.requestUpdate();
  }

  /** Unlike a reset, it also returns to values that a script gave before the draft opened. */
  #discard(): void {
    if (this.phase.isBusy) return;
    const groups = this.catchUp().sections.flatMap((it) => [...storableGroups(it.fields).values()]);
    const rendered = groups.map((group) => group.flatMap(renderedOf));
    const { offer } = this.drafts.notices;
    this.#host.reset();
    this.drafts.notices.offer = offer;
    this.model.write(() => groups.forEach((group, at) => restoreAnswer(group, rendered[at])));
    groups.flat().forEach(resetBaseline);
    this.content.invalidate();
  }
}
