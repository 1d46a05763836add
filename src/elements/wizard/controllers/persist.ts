import { digest } from '../../../core/form/digest.js';
import type { FieldModel } from '../../../core/form/field-model.js';
import {
  forgetField,
  renderedOf,
  resetBaseline,
  trackField,
} from '../../../core/form/field-state.js';
import { isHiddenInput, isPassword, nameOf, type Field } from '../../../core/form/fields.js';
import { rowGroupsIn } from '../../../core/form/row-group.js';
import { changesRows, type Draft, type PageChanges } from '../draft/changes.js';
import { flatten } from '../draft/flatten.js';
import { identityOfForm } from '../draft/form-identity.js';
import { parseDrafts } from '../draft/format.js';
import { forgetIdentities } from '../draft/identify-rows.js';
import { isWorthOffering, noticeOf, type Notice, type Offer } from '../draft/notice.js';
import { Recorder } from '../draft/recorder.js';
import { Restoration } from '../draft/restoration.js';
import { DraftStorage } from '../draft/storage.js';
import type { Page } from '../outline.js';
import type { Progress } from '../progress.js';
import type { WizardHost } from '../host.js';
import type { Pages } from './pages.js';

const NOTHING: PageChanges = new Map();

/** Keeps a draft of what the person changes, and merges it with what the server renders. */
export class Persist {
  readonly #host: WizardHost;
  readonly #pages: Pages;
  readonly #progress: Progress;
  readonly #model: FieldModel;
  #lastRecorder: Recorder | undefined;
  /** What `persist` and `storage` said when the draft was opened. */
  #opened: { key: string; area: string } | undefined;
  #storage: DraftStorage | undefined;
  #action = '';
  #restorations: Restoration[] = [];
  #offer: Offer | undefined;
  /** Set while this is a page that came back with errors. */
  #sentBack: Draft['sentBack'];
  /** Set once what is on screen has been sent, and so may have been saved. */
  #sentAt: number | undefined;
  #isEditedHere = false;

  constructor(host: WizardHost, pages: Pages, progress: Progress, model: FieldModel) {
    this.#host = host;
    this.#pages = pages;
    this.#progress = progress;
    this.#model = model;
  }

  /** Whether the draft for the current `persist` and `storage` has been read. */
  get isOpen(): boolean {
    return this.#opened?.key === this.#host.persist && this.#opened.area === this.#host.storage;
  }

  get notice(): Notice | undefined {
    return noticeOf(this.#offer, this.#restorations);
  }

  /** Whether this form's answers were sent from this tab a short while ago, and not refused. */
  get hasSentCopy(): boolean {
    const { persist, storage } = this.#host;
    return (
      !!persist &&
      new DraftStorage(persist, storage).readSent()?.action === identityOfForm(this.#host)
    );
  }

  /** Whether the server's answer to the last submission was this form with errors. */
  get wasRefused(): boolean {
    return !!this.#own?.sentBack;
  }

  /**
   * Whether the answers were edited on another copy of this page, one that came back with errors.
   */
  get isEditedElsewhere(): boolean {
    const own = this.#own;
    return (
      !!own?.sentBack && own.sentBack.digest !== this.#sentBack?.digest && isWorthOffering(own)
    );
  }

  /** Whether rows have been added or removed on screen. */
  get hasChangedRows(): boolean {
    return [...new Recorder(this.#pages).record(NOTHING).values()].some(changesRows);
  }

  get #recorder(): Recorder {
    return (this.#lastRecorder ??= new Recorder(this.#pages));
  }

  get #own(): Draft | undefined {
    return this.#storage?.read().find((draft) => this.#isOwn(draft));
  }

  /**
   * Applies this form's draft, and finds what to offer. Returns the page that the draft was on.
   * @param isLate - Whether the person has begun, so that what is on screen is newer than the draft.
   */
  open(isLate: boolean): string | undefined {
    this.#connect();
    const own = this.#own;
    if (own) this.#resume(flatten(own), isLate);
    const sent = this.#storage?.readSent();
    const other = own ? undefined : this.#storage?.read().find(isWorthOffering);
    if (sent) this.#offer = { reason: 'sent', draft: sent };
    else if (other) this.#offer = { reason: other.isOutdated ? 'older' : 'other', draft: other };
    if (isLate) this.save();
    return own?.page;
  }

  /** Reads the server's values again, after a morph. */
  noteRewrite(): void {
    this.#model.write(() => {
      for (const group of rowGroupsIn(this.#host)) group.catchUp();
    });
    this.#pages.outline.fields.forEach(forgetField);
    this.#pages.outline.fields.forEach(trackField);
  }

  /** Applies the draft again, after a morph has put the server's values back. */
  reopen(): void {
    const own = this.#own;
    if (!own) return;
    this.#restorations = [];
    this.#sentBack = undefined;
    // The server may have rendered the person's new rows too.
    this.#apply({ ...flatten(own), sentAt: Date.now() });
    this.#recorder.skip();
  }

  /** Starts a new draft on a page that came back with errors, unless this is a reload of that page. */
  openSentBack(isInPlace: boolean): void {
    const { fields } = this.#pages.outline;
    this.#connect();
    if (isInPlace) {
      fields.forEach(resetBaseline);
      forgetIdentities(this.#host);
    }
    const answers = fields.filter((field) => !isHiddenInput(field) && !isPassword(field));
    const page = digest(answers.map((field) => [nameOf(field), renderedOf(field)]));
    const own = this.#own;
    const copy = this.hasSentCopy ? this.#storage?.readSent() : undefined;
    if (!copy && own?.sentBack?.digest === page) {
      this.#sentBack = own.sentBack;
      return this.#resume({ ...own, sentAt: undefined });
    }
    const sent = copy ?? (own?.sentAt ? flatten(own) : undefined);
    this.#sentBack = { digest: page, changes: sent?.changes ?? NOTHING };
    this.#progress.noteShown(sent?.shown ?? []);
    this.#write(sent && this.#draftOf(NOTHING));
    if (copy) this.#storage?.writeSent(undefined);
  }

  /** Closes the draft, so that it is read again as if the page had just loaded. */
  close(): void {
    this.#opened = this.#storage = undefined;
  }

  /** Gives saved answers to the fields that have arrived since. */
  proceed(): void {
    this.#model.write(() => this.#restorations.forEach((it) => it.proceed()));
  }

  noteEdit(field: Field, page: Page | undefined): void {
    this.#isEditedHere = true;
    if (this.notice) this.#host.requestUpdate();
    for (const restoration of this.#restorations) restoration.noteEdit(field);
    this.save(page);
  }

  /** Saves at once, so that no reload can come too soon. If a page is given, only it has changed. */
  save(page?: Page): void {
    if (!this.#storage || this.#model.isWriting) return;
    const draft = this.#record(page);
    const isEmpty = draft.changes.size === 0 && draft.page === this.#pages.route[0];
    if (!isEmpty || this.#own) this.#write(draft);
  }

  /** The form is being submitted by a button of the author's, which may or may not save it. */
  noteSubmitted(): void {
    if (!this.#own) return;
    const draft = this.#record(undefined, true);
    this.#write({ ...draft, sentAt: (this.#sentAt = Date.now()) });
  }

  /**
   * Handles another tab deleting the draft, perhaps because it submitted it. What was typed here is
   * stored again, marked as possibly saved. Returns whether it was this wizard's draft.
   */
  noteDeletion({ key, oldValue, storageArea }: StorageEvent): boolean {
    const storage = this.#storage;
    if (storage?.area !== 'local' || storageArea !== localStorage || key !== storage.key)
      return false;
    if (this.#own || !parseDrafts(oldValue).some((draft) => this.#isOwn(draft))) return false;
    if (this.#progress.hasSent) return false;
    this.#sentAt = Date.now();
    if (this.#isEditedHere) this.save();
    return true;
  }

  /** Deletes the draft, and keeps a copy to offer in case the answers do not arrive. */
  finish(): void {
    if (!this.#storage) return;
    this.#sentAt = Date.now();
    // Only what this tab shows is being sent.
    this.#recorder.forget();
    const sent = flatten(this.#draftOf(this.#recorder.record(NOTHING, undefined, true)));
    this.#storage.writeSent(isWorthOffering(sent) ? sent : undefined);
    this.forget();
  }

  /** The server has refused the answers in place, so they are a draft again. */
  noteRefusal(): void {
    if (!this.#progress.hasSent) return;
    this.#sentAt = undefined;
    this.save();
    if (this.hasSentCopy) this.#storage?.writeSent(undefined);
  }

  /** Deletes this form's draft. */
  forget(): void {
    this.#restorations = [];
    this.#offer = undefined;
    this.#isEditedHere = false;
    this.#write(undefined);
  }

  /** Applies the draft that was offered. */
  acceptOffer(): void {
    const offer = this.#offer;
    if (!offer) return;
    this.#offer = undefined;
    // What the person has typed since is newer.
    const { isComplete } = this.#apply(flatten(offer.draft), true);
    this.save();
    // Another form's draft is still that form's.
    if (isComplete && offer.reason !== 'other') this.#drop(offer);
  }

  /** Deletes the draft that was offered. */
  declineOffer(): void {
    if (this.#offer) this.#drop(this.#offer);
    this.#offer = undefined;
  }

  #connect(): void {
    const { persist, storage } = this.#host;
    this.#opened = { key: persist, area: storage };
    this.#storage = persist ? new DraftStorage(persist, storage) : undefined;
    this.#action = identityOfForm(this.#host);
    this.#restorations = [];
    this.#offer = this.#sentBack = this.#sentAt = this.#lastRecorder = undefined;
  }

  #isOwn({ action = this.#action, isOutdated }: Draft): boolean {
    return action === this.#action && !isOutdated;
  }

  #resume(draft: Draft, keepsEdits = false): void {
    const { isComplete } = this.#apply(draft, keepsEdits);
    const { route } = this.#pages;
    this.#progress.noteShown(draft.shown ?? route.slice(0, route.indexOf(draft.page) + 1));
    // Rewrite a sent draft, so that answers that the server has saved cannot overwrite a later
    // change.
    if (draft.sentAt && isComplete) this.#write(this.#draftOf(this.#recorder.record(NOTHING)));
    else if (draft.action !== undefined && !draft.sentAt && !keepsEdits) this.#recorder.skip();
  }

  #apply(draft: Draft, keepsEdits = false): Restoration {
    const restoration = new Restoration(this.#pages, draft, keepsEdits);
    this.#restorations.push(restoration);
    this.#model.write(() => restoration.proceed());
    this.#pages.refresh();
    return restoration;
  }

  #record(page: Page | undefined, isSending = false): Draft {
    const stored = this.#stored();
    if (!stored) this.#recorder.forget();
    const only = stored && !isSending ? page : undefined;
    return this.#draftOf(this.#recorder.record(stored ?? this.#unplaced(), only, isSending));
  }

  /** The stored changes, unless the screen is to be recorded afresh. */
  #stored(): PageChanges | undefined {
    const own = this.#own;
    if (own?.action === undefined || own.sentAt !== this.#sentAt) return undefined;
    if (own.sentBack?.digest === this.#sentBack?.digest) return own.changes;
    return this.#sentBack ? undefined : flatten(own).changes;
  }

  /** The answers that still wait for their field. */
  #unplaced(): PageChanges {
    const waiting = this.#restorations.flatMap((it) => it.waiting).filter(({ row }) => !row);
    return new Map(waiting.map(({ page, fields, lists }) => [page, { fields, lists }]));
  }

  #draftOf(changes: PageChanges): Draft {
    const { page, shown } = this.#progress;
    const sending = { sentAt: this.#sentAt, sentBack: this.#sentBack };
    return { action: this.#action, page, shown: [...shown], ...sending, changes };
  }

  /** Replaces or deletes this form's draft, and leaves those of other forms. */
  #write(draft: Draft | undefined): void {
    const others = this.#storage
      ?.read()
      .filter(({ action = this.#action }) => action !== this.#action);
    const kept = others?.filter(isWorthOffering) ?? [];
    this.#storage?.write(draft ? [draft, ...kept] : kept);
  }

  #drop({ reason, draft }: Offer): void {
    const isOffered = (it: Draft): boolean => it.action === draft.action && !this.#isOwn(it);
    if (reason === 'sent') this.#storage?.writeSent(undefined);
    else this.#storage?.write(this.#storage.read().filter((it) => !isOffered(it)));
  }
}
