import { ACTION } from '../../element/error-part.js';
import type { GuardEvent } from '../../element/guard-event.js';
import type { GuardedAction } from '../../element/guarded-actions.js';
import { waitForWork } from '../../element/unsaved-work.js';
import type { Reply } from '../../saving/send.js';
import { digestOfAnswers } from '../field-model.js';
import { isEnabled } from '../fields.js';
import type { FormHost } from '../host.js';
import { labelOfGroup } from '../labels.js';
import { formText } from '../messages.js';
import { problemOf } from '../validity.js';
import { readFormData, readValues, type FieldValues } from '../values.js';
import { reveal } from '../view/reveal.js';
import { FetchSubmit, type FetchCollaborators } from './fetch-submit.js';
import { Guards } from './guards.js';
import { Lock } from './lock.js';
import { formOf, methodOf, obstacleIn, skipsChecks, type Submitter } from './native-form.js';
import { PageSubmit } from './page-submit.js';

/** What the events of submitting and of finishing carry. */
export interface AnswersDetail {
  values: FieldValues;
  formData: FormData;
}

/** What `cleat-before-submit` and `cleat-submit` carry. */
export interface SubmitDetail extends AnswersDetail {
  /** The button that was pressed, if one was. */
  submitter: HTMLElement | null;
}

/** An action that takes the answers: Save, Finish, or closing a dialog with them. */
export interface Acceptance<Detail> extends Pick<
  GuardedAction<Detail>,
  'name' | 'detail' | 'after'
> {
  submitter?: Submitter;
  /** Whether it sends the answers itself, with `send="fetch"`. */
  fetches: boolean;
  /** Asked once the guard has passed, since anything may have changed while it waited. */
  mayGoOn(): boolean;
  perform(event: GuardEvent<Detail>): void;
  /** Starts it again, for Try again. */
  retry(): unknown;
}

interface Collaborators extends FetchCollaborators {
  /** Sends the answers as the element's own button does. */
  accept(): unknown;
}

const REPEATS = { answers: 'wizard.alreadySent', rows: 'form.rowsSent' } as const;

/** Takes a form's answers through their guard and to the server, once. */
export class Sending {
  readonly guards: Guards;
  readonly page: PageSubmit;
  readonly fetch: FetchSubmit;

  readonly #host: FormHost;
  readonly #with: Collaborators;
  readonly #lock: Lock;
  #retry: () => unknown;
  /** The last `submit` event that the browser may go on with. */
  #passed: Event | undefined;
  /** Stands for the acceptance under way, until the element itself gives it up. */
  #current: object | undefined;

  constructor(host: FormHost, collaborators: Collaborators) {
    const { phase, errors, checks, content, drafts } = collaborators;
    this.#host = host;
    this.#with = collaborators;
    this.#retry = collaborators.accept;
    this.#lock = new Lock(host);
    this.guards = new Guards(host, phase, errors, (error) => {
      this.#lock.release();
      return checks.showUserError(error);
    });
    this.page = new PageSubmit(host, phase, content, drafts);
    this.fetch = new FetchSubmit(host, collaborators);
  }

  get detail(): AnswersDetail {
    const { content } = this.#with;
    const formData = readFormData(this.#host, content.outline.fields.filter(isEnabled));
    return { values: readValues(content.fields), formData };
  }

  readonly retry = (): void => void this.#retry();

  /** Stops waiting for a guard, a reply or the next page. */
  abort(): void {
    this.#current = undefined;
    this.guards.abort();
    this.#lock.release();
    this.page.settle();
    this.fetch.clear();
  }

  /** Whether the rest of the `<form>` lets it be sent. If not, it says which field is in the way. */
  isFormValid(): boolean {
    const form = formOf(this.#host);
    const field = form && !skipsChecks(form, undefined) && obstacleIn(form, this.#host);
    if (!field) return true;
    const values = { label: labelOfGroup([field]), message: problemOf(field) };
    this.#with.errors.showUser(formText(this.#host, 'form.named', values));
    (field as Partial<HTMLInputElement>).reportValidity?.();
    return false;
  }

  /** Whether the server may have these answers already. It tells the person so, once. */
  isRepeat(): boolean {
    const { drafts, phase, content } = this.#with;
    drafts.followOtherTab();
    const repeat = phase.takeRepeat(digestOfAnswers(content.fields));
    if (repeat) this.#tell(REPEATS[repeat]);
    return !!repeat;
  }

  /** Returns a function that says whether the answers are still the same, and tells the person if not. */
  watchAnswers(): () => boolean {
    const hasChanged = this.#with.model.watchAnswers();
    return () => {
      if (!hasChanged()) return true;
      this.#tell('form.changed');
      return false;
    };
  }

  /** Runs an acceptance. Nothing can be edited while it waits. Resolves with whether it happened. */
  async accept<Detail>(acceptance: Acceptance<Detail>): Promise<boolean> {
    const { name, detail, submitter, fetches } = acceptance;
    const form = formOf(this.#host);
    if (fetches && !this.#with.errors.attempt('send', () => needForm(form))) return false;
    const current = (this.#current = {});
    const unlock = (): void => void (this.#current === current && this.#lock.release());
    let reply: Reply | undefined;
    let address: string | undefined;
    let isGuarding = true;
    this.#retry = acceptance.retry;
    this.fetch.clear();

    const confirm = (event: GuardEvent<Detail>): boolean | Promise<boolean> => {
      isGuarding = false;
      // A field that is read-only is not validated.
      unlock();
      if (!acceptance.mayGoOn()) return false;
      if (!fetches) return true;
      const request = this.fetch.request(form!, submitter, event.signal, unlock);
      this.#lock.hold();
      return request.then((it) => !!(reply = it));
    };
    const perform = (event: GuardEvent<Detail>): void => {
      unlock();
      if (reply) address = this.fetch.succeed(form!, reply);
      acceptance.perform(event);
    };
    const after = (): void => {
      acceptance.after?.();
      if (address) this.page.goTo(address);
    };
    // The guard may have been saving the answers when the person pressed Stop.
    const onAbort = (): void =>
      void (isGuarding && this.#current === current && this.fetch.noteGuardStopped());
    const onStart = (signal: AbortSignal): void => signal.addEventListener('abort', onAbort);
    const outcome = this.guards.run('accept', { name, detail, confirm, perform, after, onStart });
    if (this.guards.isWaiting && this.#current === current) this.#lock.hold();
    const happened = await outcome;
    unlock();
    return happened;
  }

  /**
   * Checks the answers and submits them, as one of the author's buttons asks.
   * @param event - The form's own event, if the browser is to go on with it once the guard has passed.
   */
  async submit(submitter?: Submitter, event?: SubmitEvent): Promise<boolean> {
    const { phase, checks, errors, drafts, content } = this.#with;
    const host = this.#host;
    const form = formOf(host);
    const isChecked = !skipsChecks(form, submitter);
    if (phase.isBusy) return false;
    const saving = isChecked && waitForWork(host, errors);
    if (saving) return (await saving) && this.submit(submitter);
    const isValid = (): boolean => !isChecked || (checks.passes() && this.isFormValid());
    errors.clear(ACTION);
    content.refresh();
    if (!isValid() || this.isRepeat()) return false;

    const fetches = host.send === 'fetch';
    const isCurrent = this.watchAnswers();
    // A button that skips the checks may well save nothing.
    const onLeave = (): void => void (isChecked && drafts.finish());
    let isInEvent = !!event;
    const outcome = this.accept<SubmitDetail>({
      name: 'submit',
      detail: { ...this.detail, submitter: submitter ?? null },
      submitter,
      fetches,
      mayGoOn: () => isValid() && isCurrent(),
      perform() {
        if (fetches) return;
        phase.noteSent();
        drafts.noteSubmitted();
      },
      after: () => {
        if (fetches || !form || !host.isConnected) return;
        if (isInEvent) this.page.follow((this.#passed = event!), onLeave);
        else this.page.send(form, submitter, onLeave);
      },
      retry: () => this.submit(submitter),
    });
    isInEvent = false;
    return outcome;
  }

  /** Takes over a submission of the element's form. Call it in the capture phase of its event. */
  takeSubmit(
    event: SubmitEvent,
    start = (submitter: Submitter): unknown => this.submit(submitter),
  ): void {
    const form = event.target as HTMLFormElement;
    const submitter = (event.submitter ?? undefined) as Submitter;
    if (this.#host.send === 'fetch' && !this.#with.phase.isBusy) {
      // The form's own listeners come first, since a widget may write its value in one. Turbo's come later.
      const onForm = (heard: Event): void => {
        if (heard !== event || event.defaultPrevented || methodOf(form, submitter) === 'dialog')
          return;
        event.preventDefault();
        start(submitter);
      };
      return EventTarget.prototype.addEventListener.call(form, 'submit', onForm, { once: true });
    }
    void this.submit(submitter, event);
    if (this.#passed === event) return;
    event.preventDefault();
    // htmx and Turbo would send the form themselves.
    event.stopImmediatePropagation();
  }

  #tell(key: Parameters<typeof formText>[1]): void {
    this.#with.errors.showUser(formText(this.#host, key));
    reveal(this.#host, 'error');
  }
}

function needForm(form: HTMLFormElement | undefined): void {
  if (!form)
    throw new TypeError(
      'send="fetch" needs a <form>, whose action says where to send the answers.',
    );
}
