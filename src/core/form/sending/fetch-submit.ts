import { html, nothing, type TemplateResult } from 'lit';
import type { ErrorPart } from '../../element/error-part.js';
import { emit } from '../../element/events.js';
import { failureOf, type Failure } from '../../saving/failure.js';
import { readFieldErrors } from '../../saving/field-errors.js';
import { newKey } from '../../saving/key.js';
import { send, type Reply, type RequestOptions } from '../../saving/send.js';
import { createLogger } from '../../../services/log/logger.js';
import { messageOf } from '../../../services/errors/describe.js';
import { keepAsDefault } from '../answers.js';
import type { Content } from '../content.js';
import { digest } from '../digest.js';
import type { Drafts } from '../draft/drafts.js';
import type { Checks } from '../errors/checks.js';
import type { FieldModel } from '../field-model.js';
import { resetBaseline } from '../field-state.js';
import { groupByName, isEnabled, isToken } from '../fields.js';
import type { FormHost } from '../host.js';
import { formText } from '../messages.js';
import type { Phase } from '../phase.js';
import { actionOf, fieldsOfForm, methodOf, settingOf, type Submitter } from './native-form.js';
import { ServerMerge } from './server-merge.js';
import { takeRowsAsSaved, takeValues, valuesIn } from './server-values.js';

/** What `cleat-saved` carries. */
export interface SavedDetail {
  status: number;
  /** The reply's JSON, if it has any. */
  data: unknown;
}

export interface FetchCollaborators {
  content: Content;
  phase: Phase;
  model: FieldModel;
  checks: Checks;
  drafts: Drafts;
  errors: ErrorPart;
  /** Whether what is saved becomes the defaults. It does not in a form that starts afresh each time. */
  keepsSaved(): boolean;
}

/** The source of a failure's message, which stays for as long as Try again does. */
const SAVE = 'save';

const TEXTS = {
  refused: 'form.notSaved',
  conflict: 'save.conflict',
  'signed-out': 'save.signed-out',
  unknown: 'form.unknown',
} as const;

/** The request that the browser would make. */
function requestFor(
  form: HTMLFormElement,
  submitter: Submitter,
): Pick<RequestOptions, 'method' | 'body'> & { url: URL; answers: string } {
  const url = actionOf(form, submitter);
  const data = new FormData(form, submitter?.form === form ? submitter : undefined);
  const entries = [...data].map(([name, value]) => [
    name,
    typeof value === 'string' ? value.replace(/\r?\n/g, '\r\n') : value.name,
  ]);
  const sizes = [...data.values()].map((value) => value instanceof File && value.size);
  const answers = digest([url.href, entries.filter(([name]) => !isToken(name)), sizes]);
  const encoded = new URLSearchParams(entries);
  if (methodOf(form, submitter) === 'get')
    return { url: Object.assign(url, { search: encoded }), method: 'GET', answers };
  const isMultipart =
    settingOf(form, submitter, 'enctype')?.toLowerCase() === 'multipart/form-data';
  return { url, method: 'POST', body: isMultipart ? data : encoded, answers };
}

/** What `send="fetch"` does: it sends the form, and takes in the reply. */
export class FetchSubmit {
  /** The key of the status line's text. */
  status: 'form.saving' | 'form.saved' | 'form.unknown' | undefined;
  /** Whether `cleat-saved` is being fired. The rows are then not yet taken as saved. */
  isAnnouncing = false;

  readonly #host: FormHost;
  readonly #with: FetchCollaborators;
  /** A failure that trying again may mend. */
  #failure: Failure | undefined;
  /** Stands for the request under way, until the form is cleared. */
  #current: object | undefined;

  constructor(host: FormHost, collaborators: FetchCollaborators) {
    this.#host = host;
    this.#with = collaborators;
  }

  /** Resolves with the reply if the answers were saved. Otherwise it shows what became of them. */
  async request(
    form: HTMLFormElement,
    submitter: Submitter,
    signal: AbortSignal,
    onEnd: () => void,
  ): Promise<Reply | undefined> {
    const { drafts, checks } = this.#with;
    const { url, answers, ...request } = requestFor(form, submitter);
    // The same answers go under the same key, so that a server which has them stores nothing twice.
    const key = drafts.attempt?.answers === answers ? drafts.attempt.key : newKey();
    const current = (this.#current = {});
    checks.clear();
    drafts.attempt = { key, answers };
    drafts.noteSubmitted();
    this.#show('form.saving');
    const release = this.#host.holdReady(`saving to "${url.pathname}"`);
    try {
      return await send(url, { ...request, key, signal });
    } catch (error) {
      createLogger(this.#host.localName).warn(messageOf(error));
      if (this.#current !== current) return undefined;
      onEnd();
      this.#fail(form, failureOf(error));
      return undefined;
    } finally {
      release();
    }
  }

  /** Takes in a reply that says "saved", and fires `cleat-saved`. Returns the address to go to, if any. */
  succeed(form: HTMLFormElement, { status, data, redirect }: Reply): string | undefined {
    const { content, model, drafts, phase, keepsSaved } = this.#with;
    const given = valuesIn(data);
    const values = valuesIn(given?.get('values'));
    if (values) model.write(() => takeValues(this.#host, fieldsOfForm(form), values));
    content.refresh();
    fieldsOfForm(form).forEach(resetBaseline);
    const keep = (): void => {
      fieldsOfForm(form).forEach(keepAsDefault);
      if (!takeRowsAsSaved(this.#host)) phase.doubtRows();
      content.invalidate();
    };
    drafts.noteSaved();
    const current = (this.#current = {});
    this.isAnnouncing = true;
    emit(this.#host, 'saved', { status, data } satisfies SavedDetail);
    this.isAnnouncing = false;
    // A listener that has reset the form wants it empty for the next record.
    if (this.#current === current && keepsSaved()) model.write(keep);
    this.#show('form.saved');
    const named = given?.get('redirect');
    return (typeof named === 'string' && named) || redirect;
  }

  /** Says that a save which was begun, here or by a guard, may have gone through. */
  noteUnknown(isOwn: boolean): void {
    if (isOwn) this.#showFailure({ outcome: 'unknown' });
    else this.#show('form.unknown');
  }

  noteEdit(): void {
    if (this.status === 'form.saved') this.#show(undefined);
  }

  clear(): void {
    this.#current = undefined;
    this.#show(undefined);
  }

  /** Try again, and the link to the sign-in page. */
  renderActions(retry: () => void): TemplateResult | typeof nothing {
    const host = this.#host;
    if (!this.#failure) return nothing;
    const { signInUrl } = this.#failure;
    // prettier-ignore
    const link = html`<a class=${host.partClasses.signIn} href=${signInUrl!} target="_blank" rel="noopener">${formText(host, 'save.sign-in')}</a>`;
    return html`<span data-cleat-actions>
      ${signInUrl ? link : nothing}
      <button
        type="button"
        class=${host.partClasses.retry}
        data-cleat-button
        @click=${retry}
        .textContent=${formText(host, 'save.try-again')}
      ></button>
    </span>`;
  }

  #show(status: FetchSubmit['status']): void {
    if (status !== this.status || this.#failure) this.#host.requestUpdate();
    this.#with.errors.clear(SAVE);
    this.status = status;
    this.#failure = undefined;
  }

  #fail(form: HTMLFormElement, failure: Failure): void {
    const { drafts } = this.#with;
    const { outcome, status, url } = failure;
    const { attempt } = drafts;
    this.#show(undefined);
    if (outcome !== 'unknown') drafts.noteRefusal();
    // An earlier try under this key may have been saved before the session ended.
    if (outcome === 'signed-out') drafts.attempt = attempt;
    const isExplained =
      outcome === 'conflict' ? this.#merge(form, failure) : this.#showFieldErrors(failure);
    if (!isExplained) this.#showFailure(failure);
    emit(this.#host, 'request-error', { outcome, status, url });
  }

  #showFailure(failure: Failure): void {
    const { outcome, reason } = failure;
    const text = formText(this.#host, TEXTS[outcome]);
    const canRetry = outcome === 'signed-out' || outcome === 'unknown';
    const general =
      outcome === 'conflict' ? `${text} ${formText(this.#host, 'form.notSaved')}` : text;
    this.#with.errors.showUser((!canRetry && reason) || general, SAVE);
    this.#failure = canRetry ? failure : undefined;
  }

  #showFieldErrors({ outcome, status, data }: Failure): boolean {
    const { content, checks } = this.#with;
    if (outcome !== 'refused' || (status !== 400 && status !== 422)) return false;
    const errors = readFieldErrors(data, [...groupByName(content.fields.filter(isEnabled)).keys()]);
    if (Object.keys(errors).length === 0) return false;
    checks.showServerErrors(errors);
    return true;
  }

  #merge(form: HTMLFormElement, failure: Failure): boolean {
    const { content, model, drafts, keepsSaved } = this.#with;
    const current = valuesIn(failure.current);
    if (!current) return false;
    let merge!: ServerMerge;
    model.write(
      () => (merge = new ServerMerge(this.#host, fieldsOfForm(form), current, keepsSaved())),
    );
    content.invalidate();
    content.refresh();
    drafts.noteRebase();
    drafts.notices.noteMerge(merge);
    this.#showFailure(failure);
    return true;
  }
}
