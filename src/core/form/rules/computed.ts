import { languageOf } from '../../element/language.js';
import { NumberType } from '../../values/number.js';
import { decimalOf } from '../../values/decimal.js';
import { toText } from '../../../text/format/values.js';
import { noteComputed, noteOverridden } from '../field-state.js';
import { isField, LOCKED, type Field } from '../fields.js';
import { FORMAT, VALUE } from '../rule-attributes.js';
import type { Expressions } from './expressions.js';
import { isHeld } from './held.js';
import { describeElement, type RuleScope } from './rule-scope.js';

/** What each element's expression gave last. It outlives a new reading of the form. */
const results = new WeakMap<Element, unknown>();

/** Changes the text node, since a new one would make a formset read all of its rows again. */
function showText(element: Element, text: string): void {
  const node = element.firstChild;
  if (!(node instanceof Text) || node.nextSibling) element.replaceChildren(text);
  else if (node.data !== text) node.data = text;
}

/** What a draft or a server's reply has put in a field in place of its result. */
const given = new WeakMap<Field, unknown>();

/** What the person or the server put in a field stays until the result changes. */
function fillField(field: Field, result: unknown, hasChanged: boolean): void {
  const isBox = field.type === 'checkbox';
  const text = typeof result === 'number' ? decimalOf(result)! : toText(result);
  if (isHeld(field) && (isBox ? field.checked !== !!result : field.value !== text)) {
    given.set(field, field.value);
    if (hasChanged && !isBox) noteOverridden(field, text);
    return;
  }
  const isOpen = !field.matches(`[readonly]:not([${LOCKED}]), [type=hidden]`);
  const isTaken = isOpen && (!!field.value || field.matches(':focus'));
  if (!hasChanged && (isTaken || given.get(field) === field.value)) return;
  given.delete(field);
  if (isBox) field.checked = !!result;
  else if (field.value !== text) field.value = text;
  noteComputed(field);
}

/** Keeps each element with `data-cleat-value` in line with what its expression reads. */
export class Computed {
  readonly elements: ReadonlySet<Element>;
  readonly #scope: RuleScope;
  readonly #expressions: Expressions;
  readonly #stale = new Set<Element>();
  /** The values that are being worked out, each waiting for the next. */
  readonly #chain: Element[] = [];
  readonly #circles = new Map<Element, string>();
  #changed: Element[] = [];

  constructor(elements: readonly Element[], scope: RuleScope, expressions: Expressions) {
    this.elements = new Set(elements);
    this.#stale = new Set(elements);
    this.#scope = scope;
    this.#expressions = expressions;
    scope.compute = (element) => this.#valueOf(element);
  }

  /** Works everything out again. Returns the elements whose value has changed. */
  updateAll(): Element[] {
    for (const element of this.elements) this.#stale.add(element);
    return this.updateFrom([]);
  }

  /** Works out what depends on these fields. Returns the elements whose value has changed. */
  updateFrom(fields: readonly Element[]): Element[] {
    const due = new Set(fields);
    for (const source of due) {
      this.#scope.forget(source);
      for (const reader of this.#scope.readersOf(source)) {
        if (!this.elements.has(reader)) continue;
        this.#stale.add(reader);
        due.add(reader);
      }
    }
    this.#circles.clear();
    for (const element of this.#stale) this.#valueOf(element);
    for (const [element, cause] of this.#circles)
      this.#expressions.noteFault(element, VALUE, cause);
    return this.#changed.splice(0);
  }

  #valueOf(element: Element): unknown {
    if (!this.#stale.has(element)) return results.get(element);
    if (this.#chain.includes(element)) return this.#breakCircle(element);
    this.#chain.push(element);
    const found = this.#expressions.evaluate(element, VALUE, this.#scope.valuesFor(element));
    this.#chain.pop();
    this.#stale.delete(element);
    const isVoid = this.#circles.has(element) || (typeof found === 'number' && !isFinite(found));
    const result = isVoid ? null : found;
    const hasChanged = results.has(element) && !Object.is(results.get(element), result);
    if (hasChanged || !results.has(element)) this.#changed.push(element);
    results.set(element, result);
    if (isField(element)) fillField(element, result, hasChanged);
    else showText(element, this.#textOf(element, result));
    return result;
  }

  #textOf(element: Element, result: unknown): string {
    if (element.hasAttribute(FORMAT))
      return this.#expressions.format(element, FORMAT, result) ?? '';
    if (typeof result !== 'number') return toText(result);
    return new NumberType(languageOf(element), { plain: true }).format(result);
  }

  #breakCircle(element: Element): undefined {
    const others = this.#chain.slice(this.#chain.indexOf(element) + 1).map(describeElement);
    const cause =
      others.length > 0
        ? `it and ${others.join(' and ')} depend on one another`
        : 'it reads itself';
    this.#circles.set(element, `${cause}, which makes a circle.`);
    return undefined;
  }
}
