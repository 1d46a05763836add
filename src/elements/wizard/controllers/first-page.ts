import type { CleatElement } from '../../../core/element/cleat-element.js';
import { emit } from '../../../core/element/events.js';
import type { FormController } from '../../../core/form/controller.js';
import type { Guide } from '../../../core/form/opening.js';
import { STAMPER } from '../../../core/hooks/roles.js';
import type { WizardHost } from '../host.js';
import { planMove } from '../navigation.js';
import type { WizardNavigator } from './navigator.js';
import type { Pages } from './pages.js';
import type { UrlSync } from './url.js';

const UNSTAMPED = `${STAMPER}:defined:not([data-ready])`;

interface Collaborators {
  form: FormController;
  pages: Pages;
  navigator: WizardNavigator;
  url: UrlSync;
}

/**
 * Chooses the page to open on: the first with a server's error, or else the one from the URL, the
 * draft or the `page` attribute. Pages may arrive late, so it keeps trying until the user acts.
 */
export class FirstPage implements Guide {
  /** The page that the author asked for, until there is one of that name. */
  assigned: string | undefined;

  readonly #host: WizardHost;
  readonly #with: Collaborators;
  #resumeOn: string | undefined;
  #isResuming = false;
  /** Whether outside code may have read or set the page, so that a change must fire an event. */
  #isKnown = false;

  constructor(host: WizardHost, collaborators: Collaborators) {
    this.#host = host;
    this.#with = collaborators;
    collaborators.form.opening.guide = this;
  }

  /** Whether the page in the URL has been applied, so that the URL may now be written. */
  get hasBegun(): boolean {
    const { hasStarted, isProceeding } = this.#with.form.opening;
    return hasStarted && !isProceeding && !this.#isResuming;
  }

  /** Shows the page that the author names, unchecked. */
  assign(name: string): void {
    const { opening, content } = this.#with.form;
    this.assigned = name;
    this.#isKnown = true;
    if (!opening.hasStarted) return;
    opening.isOver = true;
    content.refresh();
    this.#showAssigned(true);
  }

  begin(isFirst: boolean, draftPage: string | undefined): void {
    this.#isKnown ||= !isFirst;
    if (isFirst) this.#resumeOn = this.#with.url.read();
    this.#resumeOn ||= draftPage;
  }

  arrive(faulty?: string): void {
    if (faulty) return this.#arrive(faulty);
    this.#showAssigned(false);
    if (!this.#with.form.opening.isOver) this.#resume();
  }

  settle(): void {
    if (this.hasBegun) this.#with.url.write(false);
  }

  end(): void {
    this.assigned = this.#resumeOn = undefined;
    this.#with.form.errors.clear('page');
  }

  #arrive(page: string): void {
    const { pages } = this.#with;
    const change = planMove(pages.route, pages.current, page, () => true);
    pages.show(page, 'opening');
    if (change && this.#isKnown) emit(this.#host, 'page-change', change);
  }

  #showAssigned(isMove: boolean): void {
    const { pages } = this.#with;
    const { errors } = this.#with.form;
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
    if (!target || this.#awaitsFields() || !pages.route.includes(target)) return;
    this.#with.form.opening.end();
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
      this.#with.form.content.invalidate();
      release();
    });
    return true;
  }
}
