import { isSameList } from '../../element/same-list.js';
import type { Content } from '../content.js';
import { digest } from '../digest.js';
import type { Dirty } from '../dirty.js';
import type { FieldModel } from '../field-model.js';
import { forgetField, renderedOf, resetBaseline, trackField } from '../field-state.js';
import { isHiddenInput, isPassword, isToken, nameOf, type Field } from '../fields.js';
import type { FormHost } from '../host.js';
import type { Phase } from '../phase.js';
import { rowGroupsIn } from '../row-group.js';
import { entriesOf } from '../values.js';
import {
  changesRows,
  isWorthOffering,
  type Attempt,
  type Draft,
  type PageChanges,
} from './changes.js';
import { flatten } from './flatten.js';
import { identityOfForm, ownerOf } from './form-identity.js';
import { forgetIdentities } from './identify-rows.js';
import { Notices } from './notice.js';
import { Recorder } from './recorder.js';
import { Restoration } from './restoration.js';
import { isSavedAlready } from './saved-already.js';
import { SentCopy } from './sent-copy.js';
import { Shelf, withoutPages } from './shelf.js';

const NOTHING: PageChanges = new Map();

interface Collaborators {
  content: Content;
  phase: Phase;
  model: FieldModel;
  dirty: Dirty;
}

/** Keeps a draft of what the person changes, and merges it with what the server renders. */
export class Drafts {
  readonly sent: SentCopy;
  /** What there is to say about the draft. */
  notices = new Notices();
  /** The request whose outcome is not known, if there is one. It outlives a reload. */
  attempt: Attempt | undefined;

  readonly #host: FormHost;
  readonly #with: Collaborators;
  #recorder: Recorder;
  /** What `persist`, `storage` and the owner were when the draft was opened. */
  #opened: readonly unknown[] = [];
  #shelf: Shelf | undefined;
  /** Set while this is a page that came back with errors. */
  #sentBack: Draft['sentBack'];
  /** Set once what is on screen has been sent, and so may have been saved. */
  #sentAt: number | undefined;
  /** When this tab itself last sent the answers. */
  #ownSentAt: number | undefined;
  #isEditedHere = false;

  constructor(host: FormHost, collaborators: Collaborators) {
    this.#host = host;
    this.#with = collaborators;
    this.sent = new SentCopy(host);
    this.#recorder = new Recorder(collaborators.content);
  }

  /** Whether the draft for the current `persist`, `storage` and owner has been read. */
  get isOpen(): boolean {
    return isSameList(this.#opened, this.#settings);
  }

  /** Whether storage has the latest changes, as far as they may be stored. */
  get isHolding(): boolean {
    return !!this.#shelf?.isUpToDate;
  }

  /** Whether this form's answers were sent from this tab a short while ago, and not refused. */
  get hasSentCopy(): boolean {
    return !!this.#host.persist && !!this.sent.own;
  }

  /** Whether the server's answer to the last submission was this form with errors. */
  get wasRefused(): boolean {
    return !!this.#shelf?.own?.sentBack;
  }

  /** Whether the answers were edited on another copy of this page, one that came back with errors. */
  get isEditedElsewhere(): boolean {
    const own = this.#shelf?.own;
    return (
      !!own?.sentBack && own.sentBack.digest !== this.#sentBack?.digest && isWorthOffering(own)
    );
  }

  /** Whether rows have been added or removed on screen. */
  get hasChangedRows(): boolean {
    return [...new Recorder(this.#with.content).record(NOTHING).values()].some(changesRows);
  }

  get #settings(): unknown[] {
    const host = this.#host;
    return [host.persist, host.storage, host.persist && ownerOf(host)];
  }

  /**
   * Applies this form's draft, and finds what to offer. Returns the page that the draft was on.
   * @param isLate - Whether the person has begun, so that what is on screen is newer than the draft.
   */
  open(isLate: boolean): string | undefined {
    const shelf = this.#connect();
    if (!shelf) return void (this.sent.own && this.sent.write(undefined));
    const { own } = shelf;
    const sent = this.sent.inDoubt;
    const isInDoubt = sent && !isSavedAlready(this.#with.content, this.#fit(sent));
    if (sent && !isInDoubt) this.sent.noteAnswered();
    if (own) this.#resume(flatten(own), isLate);
    const other = own ? undefined : shelf.other;
    if (isInDoubt) this.notices.offer = { reason: 'sent', draft: sent };
    else if (other)
      this.notices.offer = { reason: other.isOutdated ? 'older' : 'other', draft: other };
    if (isLate) this.save();
    return own?.page;
  }

  /** Merges the answers that were sent with the record that the server has answered with. */
  openConflict(sent: Draft): string {
    const shelf = this.#connect();
    this.#apply({ ...sent, sentAt: undefined });
    this.notices.noteMerge();
    this.notices.files = sent.files;
    this.#with.content.pager?.noteShown(sent.shown ?? []);
    if (shelf) {
      shelf.write(undefined);
      this.save();
      this.sent.write(undefined);
    }
    return sent.page;
  }

  /** Starts a new draft on a page that came back with errors, unless this is a reload of that page. */
  openSentBack(isInPlace: boolean): void {
    const { content } = this.#with;
    const { fields } = content.outline;
    const shelf = this.#connect();
    if (isInPlace) {
      fields.forEach(resetBaseline);
      forgetIdentities(this.#host);
    }
    const answers = fields.filter((field) => !isHiddenInput(field) && !isPassword(field));
    const page = digest(answers.map((field) => [nameOf(field), renderedOf(field)]));
    const own = shelf?.own;
    const copy = this.sent.own;
    if (!copy && own?.sentBack?.digest === page) {
      this.#sentBack = own.sentBack;
      return this.#resume({ ...own, sentAt: undefined });
    }
    const sent = copy ?? (own?.sentAt ? flatten(own) : undefined);
    this.#sentBack = { digest: page, changes: sent?.changes ?? NOTHING };
    content.pager?.noteShown(sent?.shown ?? []);
    shelf?.write(sent && this.#draftOf(NOTHING));
    if (copy) this.sent.write(undefined);
  }

  /** Reads the server's values again, after a morph. */
  noteRewrite(): void {
    const { model, content } = this.#with;
    model.write(() => {
      for (const group of rowGroupsIn(this.#host)) group.catchUp();
    });
    content.outline.fields.forEach(forgetField);
    content.outline.fields.forEach(trackField);
  }

  /** Applies the draft again, after a morph has put the server's values back. */
  reopen(): void {
    const own = this.#shelf?.own;
    if (!own) return;
    this.notices.restorations = [];
    this.#sentBack = undefined;
    // The server may have rendered the person's new rows too.
    this.#apply({ ...flatten(own), sentAt: Date.now() });
    this.#recorder.skip();
  }

  /** Closes the draft, so that it is read again as if the page had just loaded. */
  close(): void {
    this.#opened = [];
    this.#shelf = undefined;
    this.notices = new Notices();
  }

  /** Gives saved answers to the fields that have arrived since. */
  proceed(): void {
    this.#with.model.write(() => this.notices.restorations.forEach((it) => it.proceed()));
  }

  noteEdit(field: Field): void {
    this.#isEditedHere = true;
    if (this.notices.noteEdit(field)) this.#host.requestUpdate();
    this.save(field);
  }

  /** Saves at once, so that no reload can come too soon. If a field is given, only it has changed. */
  save(edited?: Field): void {
    const { model, content, dirty } = this.#with;
    if (!this.#shelf || model.isWriting) return;
    this.#lookForOtherTab();
    const draft = this.#record(edited);
    const hasMoved = draft.page !== (content.route[0] ?? '');
    const isWanted = draft.changes.size > 0 || hasMoved || dirty.fileFields.length > 0;
    if (isWanted || this.#shelf.own) this.#shelf.write(draft);
  }

  /** The answers are being sent, and may or may not be saved. The draft stays. */
  noteSubmitted(): void {
    if (!this.#shelf?.own) return this.#keepCopyForConflict();
    const draft = this.#record(undefined, true);
    const sentAnswers = this.#host.storage === 'local' ? this.#with.dirty.digests : undefined;
    this.#ownSentAt = this.#sentAt = Date.now();
    this.#shelf.write({ ...draft, sentAt: this.#sentAt, sentAnswers });
  }

  /**
   * Handles another tab sending or deleting the draft. What was typed here is stored again, marked as
   * possibly saved.
   * @param oldText - What storage held before, if that is known.
   */
  followOtherTab(oldText?: string | null): void {
    if (this.#lookForOtherTab(oldText) && this.#isEditedHere) this.save();
  }

  /** Deletes the draft, and keeps a copy to offer in case the answers do not arrive. */
  finish(): void {
    if (!this.#shelf) return this.#keepCopyForConflict();
    this.#keepCopy();
    this.forget();
  }

  /** The server has stored nothing, so what is on screen is a draft again. */
  noteRefusal(): void {
    this.#sentAt = this.attempt = undefined;
    this.#recorder.forget();
    this.save();
    if (this.sent.own) this.sent.write(undefined);
  }

  /** The server's record has changed under the answers, so the stored changes mean nothing now. */
  noteRebase(): void {
    this.noteSaved();
    this.save();
  }

  /** The server has saved what is on screen. */
  noteSaved(): void {
    this.#sentAt = this.#sentBack = this.attempt = undefined;
    this.forget();
    if (this.sent.own) this.sent.write(undefined);
  }

  /** Deletes this form's draft. */
  forget(): void {
    this.notices = new Notices();
    this.#isEditedHere = false;
    this.#shelf?.write(undefined);
  }

  /** Applies the draft that was offered. */
  acceptOffer(): void {
    const { offer } = this.notices;
    if (!offer) return;
    this.notices.offer = undefined;
    // What the person has typed since is newer.
    const { isComplete } = this.#apply(flatten(offer.draft), true);
    this.notices.files = offer.draft.files;
    this.save();
    // Another form's draft is still that form's.
    if (isComplete && offer.reason !== 'other') this.#drop(offer.reason, offer.draft);
  }

  /** Deletes the draft that was offered. */
  declineOffer(): void {
    const { offer } = this.notices;
    if (offer) this.#drop(offer.reason, offer.draft);
    this.notices.offer = undefined;
  }

  #connect(): Shelf | undefined {
    const { content } = this.#with;
    this.#opened = this.#settings;
    this.#shelf = this.#host.persist ? new Shelf(this.#host, !!content.pager) : undefined;
    this.notices = new Notices();
    this.#recorder = new Recorder(content);
    this.#sentBack = this.#sentAt = undefined;
    return this.#shelf;
  }

  #fit(draft: Draft): Draft {
    return this.#with.content.pager ? draft : withoutPages(draft);
  }

  #resume(draft: Draft, keepsEdits = false): void {
    const { content, dirty } = this.#with;
    const { isComplete } = this.#apply(draft, keepsEdits);
    const { route } = content;
    content.pager?.noteShown(draft.shown ?? route.slice(0, route.indexOf(draft.page) + 1));
    dirty.read();
    this.notices.isRestored = isWorthOffering(draft) && (dirty.isDirty || !isComplete);
    this.notices.files = draft.files;
    // If the server shows the answers, it has saved them.
    if (this.notices.isRestored) this.attempt = draft.attempt;
    // Rewrite a sent draft, so that answers that the server has saved cannot overwrite a later change.
    if (draft.sentAt && isComplete)
      this.#shelf?.write(this.#draftOf(this.#recorder.record(NOTHING)));
    else if (draft.action !== undefined && !draft.sentAt && !keepsEdits) this.#recorder.skip();
  }

  #apply(draft: Draft, keepsEdits = false): Restoration {
    const { content, model } = this.#with;
    const restoration = new Restoration(content, this.#fit(draft), keepsEdits);
    this.notices.restorations.push(restoration);
    model.write(() => restoration.proceed());
    content.refresh();
    return restoration;
  }

  /** Returns whether another tab has sent or deleted the draft since this one last looked. */
  #lookForOtherTab(oldText?: string | null): boolean {
    const { phase, dirty } = this.#with;
    if (!this.#shelf?.takeLoss(oldText) || phase.hasSent) return false;
    const theirs = this.#shelf.versions(oldText).filter((it) => it.sentAt !== this.#ownSentAt);
    const sent = new Set(theirs.flatMap((it) => it.sentAnswers ?? []));
    if (dirty.digests.some((it) => sent.has(it))) phase.doubtAnswers();
    this.#sentAt = Date.now();
    if (this.hasChangedRows) phase.doubtRows();
    return true;
  }

  #record(edited: Field | undefined, isSending = false): Draft {
    const stored = this.#stored();
    if (!stored) this.#recorder.forget();
    const recording = {
      edited: stored && edited,
      isSending,
      needsAllRows: !!(this.#sentAt ?? this.#sentBack),
    };
    return this.#draftOf(this.#recorder.record(stored ?? this.notices.unplaced, recording));
  }

  /** The stored changes, unless the screen is to be recorded afresh. */
  #stored(): PageChanges | undefined {
    const own = this.#shelf?.own;
    if (own?.action === undefined || own.sentAt !== this.#sentAt) return undefined;
    if (own.sentBack?.digest === this.#sentBack?.digest) return own.changes;
    return this.#sentBack ? undefined : flatten(own).changes;
  }

  #draftOf(changes: PageChanges): Draft {
    const { content, dirty } = this.#with;
    const chosen = dirty.fileFields.map((field): [string, string[]] => [
      nameOf(field),
      entriesOf(field).map((file) => (file as File).name),
    ]);
    return {
      ...(this.#shelf?.identity ?? {
        action: identityOfForm(this.#host),
        owner: ownerOf(this.#host),
      }),
      page: content.current,
      shown: [...(content.pager?.shown ?? [])],
      sentAt: this.#sentAt,
      sentBack: this.#sentBack,
      attempt: this.attempt,
      files: new Map([...(this.notices.files ?? []), ...chosen]),
      changes,
    };
  }

  #keepCopy(): void {
    this.#sentAt = Date.now();
    // Only what this tab shows is being sent.
    this.#recorder.forget();
    const sent = flatten(this.#draftOf(this.#recorder.record(NOTHING, { isSending: true })));
    this.sent.write(isWorthOffering(sent) ? sent : undefined);
  }

  /** A server can tell of a conflict only if the form says which version of the record it edits. */
  #keepCopyForConflict(): void {
    const form = this.#shelf || this.#host.send === 'fetch' ? null : this.#host.closest('form');
    const hidden =
      form && Element.prototype.querySelectorAll.call(form, 'input[type=hidden][name]');
    if ([...(hidden ?? [])].some((field) => !isToken(nameOf(field as Field)))) this.#keepCopy();
  }

  #drop(reason: string, draft: Draft): void {
    if (reason === 'sent') this.sent.write(undefined);
    else this.#shelf?.drop(draft);
  }
}
