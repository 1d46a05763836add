import type { CleatElement } from '../../../core/element/cleat-element.js';
import type { ErrorPart } from '../../../core/element/error-part.js';
import { isInRemovedRow } from '../../../core/form/fields.js';
import { rowGroupsIn } from '../../../core/form/row-group.js';
import { whileConnected } from '../../../core/form/while-connected.js';
import { planMove } from '../navigation.js';
import type { Outline } from '../outline.js';
import type { CleatWizard } from '../wizard.js';
import type { Checks } from './checks.js';
import type { Pages } from './pages.js';
import type { Persist } from './persist.js';
import type { UrlSync } from './url.js';

const UNSTAMPED = ':is(cleat-repeat, cleat-template):defined:not([data-ready])';

interface Collaborators {
  pages: Pages;
  checks: Checks;
  persist: Persist;
  url: UrlSync;
  errors: ErrorPart;
}

/**
 * Chooses the page to open on: the first with a server's error, else the address's, the saved one
 * or the author's. Pages may arrive late, so it keeps trying until the user has done something.
 */
export class Opening {
  /** The page that the author asked for, until there is one of that name. */
  assigned: string | undefined;

  readonly #host: CleatWizard;
  readonly #with: Collaborators;
  #resumeOn: string | undefined;
  #seen: Outline | undefined;
  #isOver = false;

  constructor(host: CleatWizard, collaborators: Collaborators) {
    this.#host = host;
    this.#with = collaborators;
    const { pages } = collaborators;
    // A browser fills a form in again after a reload, and fires no event on the fields.
    whileConnected(host, (options) => {
      document.addEventListener('DOMContentLoaded', () => pages.invalidate(), options);
      addEventListener('pageshow', () => pages.invalidate(), options);
    });
  }

  /** Whether the address and the saved state have been read, and so may be written. */
  get hasBegun(): boolean {
    return !!this.#seen;
  }

  /** Shows the page that the author names, unchecked. */
  assign(name: string): void {
    this.assigned = name;
    if (!this.hasBegun) return;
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

  /** Does what can be done with the pages that are there by now. */
  proceed(): void {
    const { pages, persist, url } = this.#with;
    // A server's error further down the document must not find saved answers in its fields.
    if (this.#seen === pages.outline || document.readyState === 'loading') return;
    if (!this.#seen) {
      const saved = persist.load();
      this.#resumeOn = url.read() ?? saved;
    }
    this.#seen = pages.outline;
    if (!this.#isOver) this.#openOnServerError();
    persist.restore();
    pages.refresh();
    this.#showAssigned(false);
    if (!this.#isOver) this.#resume();
    url.write(false);
  }

  #openOnServerError(): void {
    const { pages, checks, persist, errors } = this.#with;
    const selector = this.#host.errorSelector;
    // Django renders the errors of rows that are marked as deleted, which nobody has to mend.
    for (const group of rowGroupsIn(this.#host)) group.catchUp();
    errors.attempt('error-selector', () => {
      const found = selector ? findAll(this.#host, selector) : [];
      for (const error of found) {
        const page = pages.pageOf(error);
        if (page && !checks.isMarked(error) && !isInRemovedRow(error))
          checks.flagged.add(page.name);
      }
    });
    const [first] = checks.flagged;
    if (first === undefined) return;
    persist.forget();
    this.end();
    pages.settleOn(first);
  }

  #showAssigned(isMove: boolean): void {
    const { pages, errors } = this.#with;
    if (this.assigned === undefined || pages.route.length === 0) return;
    const name = this.assigned || pages.route[0];
    const exists = !!pages.get(name);
    if (exists) this.assigned = undefined;
    if (pages.route.includes(name)) {
      errors.clear('page');
      if (isMove) pages.show(name);
      else pages.settleOn(name);
    } else {
      const fault = exists ? 'that page is off the route' : 'no page has that name';
      errors.reportData('page', new RangeError(`The wizard has page="${name}", but ${fault}.`));
    }
  }

  /** An address or a saved state can be stale or edited, so the pages on the way are checked. */
  #resume(): void {
    const { pages, checks } = this.#with;
    const target = this.#resumeOn;
    if (target === undefined || this.#awaitsFields() || !pages.route.includes(target)) return;
    const to = planMove(pages.route, pages.route[0], target, checks.isValid)?.to ?? target;
    this.end();
    pages.settleOn(to);
    if (to !== target) checks.mark(to);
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

function findAll(host: Element, selector: string): Iterable<Element> {
  try {
    return host.querySelectorAll(selector);
  } catch (cause) {
    throw new SyntaxError(`The wizard's error-selector "${selector}" is not a selector.`, {
      cause,
    });
  }
}
