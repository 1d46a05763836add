import { html, nothing, type TemplateResult } from 'lit';
import type { ErrorPart } from '../../element/error-part.js';
import { emit } from '../../element/events.js';
import { failureOf, type Failure } from '../../saving/failure.js';
import { readFieldErrors } from '../../saving/field-errors.js';
import { send, type Reply, type RequestOptions } from '../../saving/send.js';
import { createLogger } from '../../../services/log/logger.js';
import { messageOf } from '../../../services/errors/describe.js';
import { focusedElement } from '../../../services/dom/live-state.js';
import { keepAsDefault } from '../answers.js';
import type { Content } from '../content.js';
import { digest } from '../digest.js';
import type { Attempt } from '../draft/changes.js';
import type { Drafts } from '../draft/drafts.js';
import type { Checks } from '../errors/checks.js';
import type { FieldModel } from '../field-model.js';
import { resetBaseline } from '../field-state.js';
import { groupByName, isEnabled, isToken } from '../fields.js';
import type { FormHost } from '../host.js';
import { formText } from '../messages.js';
import type { Phase } from '../phase.js';
import { reveal } from '../view/reveal.js';
import {
  actionOf,
  fieldsOfForm,
  formOf,
  methodOf,
  settingOf,
  type Submitter,
} from './native-form.js';
import { ServerMerge } from './server-merge.js';
import { rememberHidden, takeRowsAsSaved, takeValues } from './saved-values.js';
import { valuesIn } from './server-values.js';
import { hiddenOfPage, Tries, type Try } from './tries.js';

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
  const sizes = [...data.values()].flatMap((value) => (value instanceof File ? value.size : []));
  const hidden = hiddenOfPage(fieldsOfForm(form));
  const given = entries.filter(([name]) => !isToken(name) && !hidden.has(name));
  const answers = digest([url.href, given, sizes]);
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
  readonly #tries = new Tries();
  /** Each takes back the hidden values of a reply that did not become defaults. */
  #undoHidden: (() => void)[] = [];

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
    const attempt = this.#tries.begin(answers, fieldsOfForm(form));
    const { key } = attempt;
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
      this.#fail(form, attempt, failureOf(error));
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
    let areRowsKnown = true;
    if (values) {
      const change = (): unknown => (areRowsKnown = takeValues(this.#host, form, values));
      model.write(() => this.#undoHidden.unshift(rememberHidden(form, change)));
    }
    content.refresh();
    fieldsOfForm(form).forEach(resetBaseline);
    const keep = (): void => {
      fieldsOfForm(form).forEach(keepAsDefault);
      this.#undoHidden = [];
      if (!takeRowsAsSaved(this.#host) || !areRowsKnown) phase.doubtRows();
      content.invalidate();
    };
    drafts.noteSaved();
    this.#tries.clear();
    const focused = focusedElement();
    const current = (this.#current = {});
    this.isAnnouncing = true;
    emit(this.#host, 'saved', { status, data } satisfies SavedDetail);
    this.isAnnouncing = false;
    // A listener that has reset the form wants it empty for the next record.
    if (this.#current === current && keepsSaved()) model.write(keep);
    this.#show('form.saved');
    // A listener that has moved focus has chosen what the person is to see.
    if (focusedElement() === focused) reveal(this.#host, 'status');
    const named = given?.get('redirect');
    return (typeof named === 'string' && named) || redirect;
  }

  /** Takes over a request of unknown outcome that a draft has brought back. */
  resume({ key, answers }: Attempt): void {
    const form = formOf(this.#host);
    if (form) this.#tries.begin(answers, fieldsOfForm(form), key);
    this.#showFailure({ outcome: 'unknown' });
  }

  /** Says that a save which a guard had begun may have gone through. */
  noteGuardStopped(): void {
    this.#show('form.unknown');
    reveal(this.#host, 'status');
  }

  /** The fields are going back to their defaults, so the saved record's id must go with them. */
  forgetRecord(): void {
    this.#with.model.write(() => this.#undoHidden.splice(0).forEach((undo) => undo()));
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

  #fail(form: HTMLFormElement, attempt: Try, failure: Failure): void {
    const { outcome, status, url } = failure;
    this.#show(undefined);
    if (outcome !== 'unknown') this.#noteRefusal(attempt, outcome === 'signed-out');
    if (outcome === 'conflict' && this.#merge(form, failure)) reveal(this.#host, 'notice');
    else if (!this.#showFieldErrors(failure)) {
      this.#showFailure(failure, attempt.unanswered > 0);
      reveal(this.#host, 'error');
      reveal(this.#host, 'retry');
    }
    emit(this.#host, 'request-error', { outcome, status, url });
  }

  #noteRefusal(attempt: Try, keepsKey: boolean): void {
    const { drafts } = this.#with;
    this.#tries.noteRefusal(attempt, keepsKey);
    const { inDoubt } = this.#tries;
    if (!inDoubt) return drafts.noteRefusal();
    drafts.attempt = { key: inDoubt.key, answers: inDoubt.answers };
    drafts.noteSubmitted();
  }

  /** @param isInDoubt - Whether an earlier try of the same answers may have been saved. */
  #showFailure(failure: Failure, isInDoubt = false): void {
    const { outcome, reason } = failure;
    const [text, notSaved, unknown] = [TEXTS[outcome], TEXTS.refused, TEXTS.unknown].map((key) =>
      formText(this.#host, key),
    );
    const isRefusal = outcome === 'refused' || outcome === 'conflict';
    let sentences = [text];
    if (isRefusal && isInDoubt) sentences = [reason ?? '', unknown];
    else if (isRefusal && reason) sentences = [reason];
    else if (outcome === 'conflict') sentences = [`${text} ${notSaved}`];
    this.#with.errors.showUser(sentences.filter(Boolean).join('\n'), SAVE);
    this.#failure = !isRefusal || isInDoubt ? failure : undefined;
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
    const fields = fieldsOfForm(form);
    const options = { setsDefaults: keepsSaved(), lost: this.#tries.lostFrom(fields) };
    this.#tries.clear();
    let merge!: ServerMerge;
    model.write(() => (merge = new ServerMerge(this.#host, fields, current, options)));
    content.invalidate();
    content.refresh();
    drafts.noteRebase();
    drafts.notices.noteMerge(merge);
    this.#showFailure(failure);
    return true;
  }
}
