import type { ErrorPart } from '../../../core/element/error-part.js';
import { belongsTo, isInRemovedRow, isPart, type Field } from '../../../core/form/fields.js';
import { rowGroupsIn } from '../../../core/form/row-group.js';
import { whileConnected } from '../../../core/form/while-connected.js';
import { dismissError, ownersOf } from '../error-owner.js';
import type { Outline } from '../outline.js';
import type { WizardHost } from '../host.js';
import type { Pages } from './pages.js';

/** Elements that are not a server's errors: those that Cleat itself has marked or hidden. */
const NOT_A_SERVERS =
  '[data-cleat-mark], [aria-describedby*="cleat-field-error-"], [hidden]:not([name])';

export interface RenderedError {
  readonly element: HTMLElement;
  readonly page: string;
  readonly fields: readonly Field[];
  /** Whether it only gained an attribute, as it also would from a script that checks fields. */
  readonly isRestyled: boolean;
}

/** The errors that a server has put in the markup: with the page, or later by a morph or a swap. */
export class RenderedErrors {
  readonly #host: WizardHost;
  readonly #pages: Pages;
  readonly #errors: ErrorPart;
  /** The errors that still mark their page as invalid. */
  #open: RenderedError[] = [];
  #known = new WeakSet<Element>();
  #restyled = new WeakSet<Node>();
  #seen: { outline: Outline; rewrites: number; selector: string } | undefined;

  constructor(host: WizardHost, pages: Pages, errors: ErrorPart) {
    this.#host = host;
    this.#pages = pages;
    this.#errors = errors;
    whileConnected(host, ({ signal }) => {
      const observer = new MutationObserver((records) => this.#noteAttributes(records));
      observer.observe(host, { subtree: true, attributeFilter: ['aria-invalid', 'class'] });
      signal.addEventListener('abort', () => observer.disconnect());
    });
  }

  /** The pages that have one. */
  get pages(): string[] {
    return this.#open.map(({ page }) => page);
  }

  /** Whether the form shows any error, even one that is on no page. */
  get isAnyInForm(): boolean {
    const around = this.#host.closest('form') ?? this.#host;
    const elements = Element.prototype.querySelectorAll.call(around, '*');
    return [...elements].some((element) => !isPart(element) && this.#isError(element));
  }

  /** The errors that were not there at the last look, in the document's order. */
  takeNew(): RenderedError[] {
    const { outline, rewrites } = this.#pages;
    const selector = this.#host.errorSelector;
    const seen = this.#seen;
    const isRewritten = seen?.rewrites !== rewrites;
    if (!isRewritten && seen.outline === outline && seen.selector === selector) return [];
    this.#seen = { outline, rewrites, selector };
    // After a morph, the same nodes hold the server's new answer.
    if (isRewritten) [this.#known, this.#restyled] = [new WeakSet(), new WeakSet()];
    const found = this.#find(selector);
    const present = new Set(found);
    this.#open = this.#open.filter((it) => present.has(it.element) && this.#known.has(it.element));
    const arrived = found.filter((it) => !this.#known.has(it)).flatMap((it) => this.#read(it));
    this.#known = new WeakSet(found);
    this.#restyled = new WeakSet();
    return arrived;
  }

  /** Counts errors against their pages, until their fields are edited. */
  accept(errors: readonly RenderedError[]): void {
    this.#open.push(...errors);
  }

  /**
   * An edit removes its field's errors. An error with no field stays, but no longer marks its page.
   */
  noteEdit(field: Field, page: string | undefined): void {
    const [before, selector] = [this.#open, this.#host.errorSelector];
    const isMended = ({ fields }: RenderedError): boolean => fields.includes(field);
    for (const { element, fields } of before.filter(isMended))
      dismissError(element, fields, selector);
    this.#open = before.filter((it) => (it.fields.length > 0 ? !isMended(it) : it.page !== page));
    if (this.#open.length < before.length) this.#host.requestUpdate();
  }

  clear(): void {
    this.#open = [];
  }

  #noteAttributes(records: readonly MutationRecord[]): void {
    for (const { target } of records) {
      const element = target as Element;
      if (isPart(element) || this.#isError(element) === this.#known.has(element)) continue;
      this.#restyled.add(element);
      this.#pages.invalidate();
    }
  }

  #isError(element: Element): boolean {
    try {
      return element.matches(this.#host.errorSelector) && !element.matches(NOT_A_SERVERS);
    } catch {
      return false;
    }
  }

  #find(selector: string): HTMLElement[] {
    let found: HTMLElement[] = [];
    this.#errors.attempt(
      'error-selector',
      () => (found = selector ? findAll(this.#host, selector) : []),
    );
    // Django renders errors in rows that are marked as deleted, but nobody has to fix those.
    if (found.length > 0) for (const group of rowGroupsIn(this.#host)) group.catchUp();
    return found.filter((it) => !it.matches(NOT_A_SERVERS));
  }

  #read(element: HTMLElement): RenderedError[] {
    const page = this.#pages.pageOf(element);
    if (!page || isPart(element) || isInRemovedRow(element) || !belongsTo(this.#host, element))
      return [];
    const isRestyled = this.#restyled.has(element);
    return [{ element, page: page.name, fields: ownersOf(element, page.fields), isRestyled }];
  }
}

function findAll(host: Element, selector: string): HTMLElement[] {
  try {
    return [...host.querySelectorAll<HTMLElement>(selector)];
  } catch (cause) {
    throw new SyntaxError(`The wizard's error-selector "${selector}" is not a selector.`, {
      cause,
    });
  }
}
