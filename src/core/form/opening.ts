import type { Content } from './content.js';
import type { Drafts } from './draft/drafts.js';
import { RecordFocus } from './draft/record-focus.js';
import { noteArrival, wasBegun } from './draft/returning.js';
import type { Checks } from './errors/checks.js';
import type { RenderedError, RenderedErrors } from './errors/rendered-errors.js';
import type { FieldModel } from './field-model.js';
import type { FormHost } from './host.js';
import type { Outline } from './outline.js';
import type { Phase } from './phase.js';
import type { Sending } from './sending/sending.js';
import { revealNoticeOnLoad } from './view/reveal.js';
import { whileConnected } from './while-connected.js';

/** A server puts this on the element when it answers a conflict with its current record. */
const CONFLICT = 'data-cleat-conflict';

interface Collaborators {
  phase: Phase;
  model: FieldModel;
  content: Content;
  rendered: RenderedErrors;
  checks: Checks;
  drafts: Drafts;
  sending: Sending;
}

/** What an element with pages does as its form opens. */
export interface Guide {
  /** @param draftPage - The page that a draft was on, if one has just been restored. */
  begin(isFirst: boolean, draftPage: string | undefined): void;
  /** Shows the page that it is to open on, which is `faulty` if the server has refused one. */
  arrive(faulty?: string): void;
  /** Is told when the form has done what it can for now. */
  settle(): void;
  /** Is told when no page that arrives late may take the place of the current one any more. */
  end(): void;
}

/**
 * Takes in what the server has rendered, and opens the draft. Content may arrive late, or be
 * rewritten, so it looks again whenever that changes.
 */
export class Opening {
  guide: Guide | undefined;
  /** Whether the person has begun, so that what is on screen is newer than a draft. */
  isOver = false;

  readonly #host: FormHost;
  readonly #with: Collaborators;
  readonly #recordFocus: RecordFocus;
  #seen: Outline | undefined;
  #rewrites = 0;
  #isProceeding = false;

  constructor(host: FormHost, collaborators: Collaborators) {
    this.#host = host;
    this.#with = collaborators;
    const { content, model } = collaborators;
    this.#recordFocus = new RecordFocus(host, content, model);
    // A browser fills a form in again after a reload, and may fire no event on the fields.
    whileConnected(host, (options) => {
      document.addEventListener('DOMContentLoaded', () => content.invalidate(), options);
      addEventListener('pageshow', () => content.invalidate(), options);
    });
  }

  get hasStarted(): boolean {
    return !!this.#seen;
  }

  get isProceeding(): boolean {
    return this.#isProceeding;
  }

  end(): void {
    this.isOver = true;
    this.guide?.end();
  }

  /** Opens again at the next render, as on a page that has just loaded. */
  restart(): void {
    this.isOver = false;
    this.#with.content.invalidate();
  }

  /** Does what can be done with the fields, the errors and the draft that are there by now. */
  proceed(): void {
    const { content, drafts } = this.#with;
    // The rest of the document may hold a server's error, which changes how the draft applies.
    if (this.#isProceeding || document.readyState === 'loading') return;
    if (this.#seen === content.outline && drafts.isOpen) return;
    this.#isProceeding = true;
    try {
      this.#open();
    } finally {
      this.#isProceeding = false;
    }
    this.guide?.settle();
  }

  #open(): void {
    const { content, drafts, model } = this.#with;
    const isFirst = !this.#seen;
    const isRewritten = this.#rewrites !== content.rewrites;
    [this.#seen, this.#rewrites] = [content.outline, content.rewrites];
    if (isFirst) noteArrival(this.#host, drafts, model);
    if (isRewritten) drafts.noteRewrite();
    const faults = this.#takeErrors();
    const page = this.#openDraft(faults.length > 0, isFirst, isRewritten);
    this.guide?.begin(isFirst, page);
    drafts.proceed();
    content.refresh();
    if (isRewritten) this.#recordFocus.follow();
    if (faults.length > 0) this.#showErrors(faults);
    else this.guide?.arrive();
    if (isFirst && faults.length === 0 && drafts.notices.restorations.length > 0)
      revealNoticeOnLoad(this.#host, () => !model.wasEdited);
  }

  /** Returns the page that the draft was on. */
  #openDraft(hasFaults: boolean, isFirst: boolean, isRewritten: boolean): string | undefined {
    const { drafts, phase, rendered, model } = this.#with;
    const isAnswer = phase.hasSent || !this.isOver;
    const isConflict = isAnswer && (isFirst || isRewritten) && this.#host.hasAttribute(CONFLICT);
    const sent = isConflict && drafts.sent.own;
    if (sent) {
      this.#noteRefusal();
      return drafts.openConflict(sent);
    }
    if (isAnswer && (hasFaults || (isFirst && drafts.hasSentCopy && rendered.isAnyInForm))) {
      drafts.openSentBack(phase.hasSent);
    } else if (!drafts.isOpen) {
      if (isFirst && this.#host.persist && wasBegun(model)) this.end();
      const page = drafts.open(this.isOver);
      if (drafts.attempt && drafts.notices.isRestored)
        this.#with.sending.fetch.resume(drafts.attempt);
      return page;
    } else if (isRewritten && !phase.hasSent) drafts.reopen();
    return undefined;
  }

  /**
   * The new errors from the server. During editing, a field on this or a later page that only gains
   * an error attribute was marked by a script, and is ignored.
   */
  #takeErrors(): RenderedError[] {
    const { rendered, content, phase } = this.#with;
    const earlier = content.route.slice(0, content.route.indexOf(content.current));
    const found = rendered.takeNew();
    const isFromServer =
      phase.hasSent ||
      found.some(({ isRestyled, section }) => !isRestyled || earlier.includes(section));
    if (isFromServer) rendered.accept(found);
    return isFromServer ? found : [];
  }

  #showErrors(faults: readonly RenderedError[]): void {
    const { content, phase, checks } = this.#with;
    const isAnswer = phase.hasSent || !this.isOver;
    const isOnShow = ({ section }: RenderedError): boolean =>
      !section || section === content.current;
    // An error that arrives beside the field being edited must not take the person away from it.
    if (!isAnswer && faults.some(isOnShow)) return;
    this.#noteRefusal();
    const page = faults.find(({ section }) => section)?.section;
    if (page) this.end();
    this.guide?.arrive(page);
    if (!this.guide) this.end();
    checks.showRendered(faults);
  }

  #noteRefusal(): void {
    const { phase, sending } = this.#with;
    if (phase.hasSent) sending.abort();
    phase.noteRefusal();
  }
}
