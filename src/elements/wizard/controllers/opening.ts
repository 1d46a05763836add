import type { CleatElement } from '../../../core/element/cleat-element.js';
import type { ErrorPart } from '../../../core/element/error-part.js';
import { emit } from '../../../core/element/events.js';
import type { FieldModel } from '../../../core/form/field-model.js';
import { isField } from '../../../core/form/fields.js';
import { labelOfGroup } from '../../../core/form/labels.js';
import { UNMET } from '../../../core/form/out-of-play.js';
import { focusField } from '../../../core/form/visibility.js';
import { whileConnected } from '../../../core/form/while-connected.js';
import { planMove } from '../navigation.js';
import type { Outline } from '../outline.js';
import type { Progress } from '../progress.js';
import type { WizardHost } from '../host.js';
import type { WizardNavigator } from './navigator.js';
import type { Pages } from './pages.js';
import type { Persist } from './persist.js';
import type { RenderedError, RenderedErrors } from './rendered-errors.js';
import { RecordFocus } from './record-focus.js';
import { noteArrival, wasBegun } from './returning.js';
import type { UrlSync } from './url.js';

const UNSTAMPED = ':is(cleat-repeat, cleat-template):defined:not([data-ready])';

interface Collaborators {
  progress: Progress;
  model: FieldModel;
  pages: Pages;
  rendered: RenderedErrors;
  persist: Persist;
  navigator: WizardNavigator;
  url: UrlSync;
  errors: ErrorPart;
}

/**
 * Chooses the page to open on: the first with a server's error, or else the one from the URL, the
 * draft or the `page` attribute. Pages may arrive late, so it keeps trying until the user acts.
 */
export class Opening {
  /** The page that the author asked for, until there is one of that name. */
  assigned: string | undefined;

  readonly #host: WizardHost;
  readonly #with: Collaborators;
  readonly #recordFocus: RecordFocus;
  #resumeOn: string | undefined;
  #seen: Outline | undefined;
  #rewrites = 0;
  #isOver = false;
  #isProceeding = false;
  #isResuming = false;
  /** Whether outside code may have read or set the page, so that a change must fire an event. */
  #isKnown = false;

  constructor(host: WizardHost, collaborators: Collaborators) {
    this.#host = host;
    this.#with = collaborators;
    const { pages, model } = collaborators;
    this.#recordFocus = new RecordFocus(host, pages, model);
    // A browser fills a form in again after a reload, and may fire no event on the fields.
    whileConnected(host, (options) => {
      document.addEventListener('DOMContentLoaded', () => pages.invalidate(), options);
      addEventListener('pageshow', () => pages.invalidate(), options);
    });
  }

  /** Whether the page in the URL has been applied, so that the URL may now be written. */
  get hasBegun(): boolean {
    return !!this.#seen && !this.#isProceeding && !this.#isResuming;
  }

  /** Shows the page that the author names, unchecked. */
  assign(name: string): void {
    this.assigned = name;
    this.#isKnown = true;
    if (!this.#seen) return;
    this.#isOver = true;
    this.#with.pages.refresh();
    this.#showAssigned(true);
  }

  /** From now on, no page that arrives late takes the place of the current one. */
  end(): void {
    this.#isOver = true;
    this.assigned = undefined;
    this.#with.errors.clear('page');
  }

  /** Opens again, as on a page that has just loaded. */
  restart(): void {
    this.#isOver = false;
    this.#resumeOn = undefined;
    this.#with.pages.invalidate();
  }

  /** Does what can be done with the pages, the errors and the draft that are there by now. */
  proceed(): void {
    const { pages, persist, url } = this.#with;
    // Wait for the whole document. It may hold a server's error, which changes how the draft
    // applies.
    if (this.#isProceeding || document.readyState === 'loading') return;
    if (this.#seen === pages.outline && persist.isOpen) return;
    this.#isProceeding = true;
    try {
      this.#open();
    } finally {
      this.#isProceeding = false;
    }
    if (this.hasBegun) url.write(false);
  }

  #open(): void {
    const { pages, persist, url, progress, rendered, model } = this.#with;
    const isFirst = !this.#seen;
    const isRewritten = this.#rewrites !== pages.rewrites;
    const isAnswer = progress.hasSent || !this.#isOver;
    [this.#seen, this.#rewrites] = [pages.outline, pages.rewrites];
    this.#isKnown ||= !isFirst;
    if (isFirst) this.#resumeOn = url.read();
    if (isFirst) noteArrival(this.#host, persist, model);
    if (isRewritten) persist.noteRewrite();
    const faults = this.#takeErrors();
    const isSentBack =
      faults.length > 0 || (isFirst && persist.hasSentCopy && rendered.isAnyInForm);
    if (isSentBack && isAnswer) persist.openSentBack(progress.hasSent);
    else if (!persist.isOpen) {
      if (isFirst && this.#host.persist && wasBegun(model)) this.end();
      this.#resumeOn = [this.#resumeOn, persist.open(this.#isOver)].find(Boolean);
    } else if (isRewritten && !progress.hasSent) persist.reopen();
    persist.proceed();
    pages.refresh();
    if (isRewritten) this.#recordFocus.follow();
    if (faults.length > 0) return this.#showErrors(faults);
    this.#showAssigned(false);
    if (!this.#isOver) this.#resume();
  }

  /**
   * The new errors from the server. During editing, a field on this or a later page that only gains
   * an error attribute was marked by a script, and is ignored.
   */
  #takeErrors(): RenderedError[] {
    const { rendered, pages, progress } = this.#with;
    const earlier = pages.between(pages.route[0], pages.current);
    const found = rendered.takeNew();
    const isFromServer =
      progress.hasSent ||
      found.some(({ isRestyled, page }) => !isRestyled || earlier.includes(page));
    if (isFromServer) rendered.accept(found);
    return isFromServer ? found : [];
  }

  #showErrors(faults: readonly RenderedError[]): void {
    const { pages, progress, navigator } = this.#with;
    const isAnswer = progress.hasSent || !this.#isOver;
    // An error that arrives beside the field being edited must not take the person away from it.
    if (!isAnswer && faults.some(({ page }) => page === pages.current)) return;
    const { page } = faults[0];
    if (progress.hasSent) navigator.abort();
    progress.noteRefusal();
    this.end();
    this.#arrive(page);
    // Show errors that a false condition hides, or the form would fail with no visible reason.
    const unseen = faults.filter(({ element }) => element.closest(`[${UNMET}]`));
    const texts = unseen.map(({ element }) =>
      isField(element) ? labelOfGroup([element]) : element.textContent.trim(),
    );
    if (texts.length > 0) this.#with.errors.showUser([...new Set(texts)].join('\n'));
    const [field] = faults.filter((it) => it.page === page).flatMap((it) => it.fields);
    // A page can show its fields only once the wizard has rendered.
    if (field) void this.#host.updateComplete.then(() => focusField(field));
  }

  #arrive(page: string): void {
    const { pages } = this.#with;
    const change = planMove(pages.route, pages.current, page, () => true);
    pages.show(page, 'opening');
    if (change && this.#isKnown) emit(this.#host, 'page-change', change);
  }

  #showAssigned(isMove: boolean): void {
    const { pages, errors } = this.#with;
    if (this.assigned === undefined || pages.route.length === 0) return;
    const name = this.assigned || pages.route[0];
    const exists = !!pages.get(name);
    if (exists) this.assigned = undefined;
    if (pages.route.includes(name)) {
      errors.clear('page');
      pages.show(name, isMove ? 'move' : 'opening');
    } else {
      const fault = exists ? 'that page is off the route' : 'no page has that name';
      errors.reportData('page', new RangeError(`The wizard has page="${name}", but ${fault}.`));
    }
  }

  /** An address or a draft can be stale or edited, so the pages on the way are checked. */
  #resume(): void {
    const { pages, navigator, url } = this.#with;
    const target = this.#resumeOn;
    if (target === undefined || this.#awaitsFields() || !pages.route.includes(target)) return;
    this.end();
    this.#isResuming = true;
    const release = this.#host.holdReady();
    void navigator
      .resume(target, (page) => {
        this.#isResuming = false;
        this.#arrive(page);
      })
      .finally(() => {
        this.#isResuming = false;
        url.write(false);
        release();
      });
  }

  /** Whether a template has yet to stamp its fields. If so, the wizard looks again once it has. */
  #awaitsFields(): boolean {
    const template = this.#host.querySelector<CleatElement>(UNSTAMPED);
    if (!template) return false;
    const release = this.#host.holdReady();
    void template.whenReady().then(() => {
      this.#with.pages.invalidate();
      release();
    });
    return true;
  }
}
