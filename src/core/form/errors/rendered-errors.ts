import type { ErrorPart } from '../../../core/element/error-part.js';
import {
  belongsTo,
  hostAround,
  isInRemovedRow,
  isPart,
  type Field,
} from '../../../core/form/fields.js';
import { rowGroupsIn } from '../../../core/form/row-group.js';
import { dismissError, ownersOf } from './error-owner.js';
import type { Outline } from '../outline.js';
import type { FormHost } from '../host.js';
import type { Content } from '../content.js';

/** Elements that are not a server's errors: those that Cleat itself has marked or hidden. */
const NOT_A_SERVERS =
  '[data-cleat-mark], [aria-describedby*="cleat-field-error-"], [hidden]:not([name])';

export interface RenderedError {
  readonly element: HTMLElement;
  readonly section: string;
  readonly fields: readonly Field[];
  /** Whether it only gained an attribute, as it also would from a script that checks fields. */
  readonly isRestyled: boolean;
}

/** The errors that a server has put in the markup: with the page, or later by a morph or a swap. */
export class RenderedErrors {
  readonly #host: FormHost;
  readonly #content: Content;
  readonly #errors: ErrorPart;
  /** The errors that still mark their section as invalid. */
  #open: RenderedError[] = [];
  #known = new WeakSet<Element>();
  #restyled = new WeakSet<Node>();
  #seen: { outline: Outline; rewrites: number; selector: string } | undefined;

  constructor(host: FormHost, content: Content, errors: ErrorPart) {
    this.#host = host;
    this.#content = content;
    this.#errors = errors;
    content.watcher.listen((records) => this.#noteAttributes(records));
  }

  /** Those that have not been dealt with. */
  get list(): readonly RenderedError[] {
    return this.#open;
  }

  /** Whether the form shows any error, even one that is on no page. */
  get isAnyInForm(): boolean {
    const around = this.#host.closest('form') ?? this.#host;
    const elements = Element.prototype.querySelectorAll.call(around, '*');
    return [...elements].some((element) => !isPart(element) && this.#isError(element));
  }

  /** The errors that were not there at the last look, in the document's order. */
  takeNew(): RenderedError[] {
    const { outline, rewrites } = this.#content;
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
    const arrived = found
      .filter((it) => !this.#known.has(it))
      .flatMap((it) => this.#read(it, found));
    this.#known = new WeakSet(found);
    this.#restyled = new WeakSet();
    return arrived;
  }

  /** Counts errors against their sections, until their fields are edited. */
  accept(errors: readonly RenderedError[]): void {
    this.#open.push(...errors);
  }

  /**
   * An edit removes its field's errors. An error with no field stays, but no longer marks its section.
   */
  noteEdit(field: Field, section: string | undefined): void {
    const [before, selector] = [this.#open, this.#host.errorSelector];
    const isMended = ({ fields }: RenderedError): boolean => fields.includes(field);
    for (const { element, fields } of before.filter(isMended))
      dismissError(element, fields, selector);
    this.#open = before.filter((it) =>
      it.fields.length > 0 ? !isMended(it) : it.section !== section,
    );
    if (this.#open.length < before.length) this.#host.requestUpdate();
  }

  clear(): void {
    this.#open = [];
  }

  #noteAttributes(records: readonly MutationRecord[]): void {
    for (const { target, attributeName } of records) {
      if (attributeName !== 'aria-invalid' && attributeName !== 'class') continue;
      const element = target as Element;
      if (isPart(element) || this.#isError(element) === this.#known.has(element)) continue;
      this.#restyled.add(element);
      this.#content.invalidate();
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

  #read(element: HTMLElement, all: readonly Element[]): RenderedError[] {
    const section = this.#content.sectionOf(element);
    // A form inside this one sees to its own errors.
    const isInner = section === this.#content.main && hostAround(element) !== this.#host;
    if (
      !section ||
      isInner ||
      isPart(element) ||
      isInRemovedRow(element) ||
      !belongsTo(this.#host, element)
    )
      return [];
    const isRestyled = this.#restyled.has(element);
    return [
      {
        element,
        section: section.name,
        fields: ownersOf(element, section.fields, all),
        isRestyled,
      },
    ];
  }
}

function findAll(host: Element, selector: string): HTMLElement[] {
  try {
    return [...host.querySelectorAll<HTMLElement>(selector)];
  } catch (cause) {
    throw new SyntaxError(`The error-selector "${selector}" is not a selector.`, {
      cause,
    });
  }
}
