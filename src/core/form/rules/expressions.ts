import { messageOf } from '../../../services/errors/describe.js';
import {
  compileFormExpression,
  compileFormTemplate,
} from '../../../text/format/form-expression.js';
import { languageOf } from '../../element/language.js';
import { describeElement } from './rule-scope.js';

/** Runs the expressions in elements' attributes, and collects what is wrong with them. */
export class Expressions {
  /** By attribute and element, so that a fault goes once that expression works. */
  readonly #faults = new Map<string, Map<Element, string>>();
  /** A formset's rows all have the same ones. */
  readonly #compiled = new Map<string, (values: unknown) => unknown>();
  readonly #templates = new Map<string, (values: unknown) => string>();

  get faults(): string[] {
    return [...new Set([...this.#faults.values()].flatMap((it) => [...it.values()]))];
  }

  /** A broken expression counts as true, so that it hides nothing and refuses nothing. */
  holds(element: Element, attribute: string, values: Record<string, unknown>): boolean {
    const value = this.evaluate(element, attribute, values);
    if (this.#faults.get(attribute)?.has(element)) return true;
    // An empty list of ticked boxes is false, like an empty text.
    return Array.isArray(value) ? value.length > 0 : !!value;
  }

  /** A broken expression gives `undefined`. */
  evaluate(element: Element, attribute: string, values: Record<string, unknown>): unknown {
    return this.#attempt(element, attribute, (source) => {
      if (!this.#compiled.has(source)) this.#compiled.set(source, compileFormExpression(source));
      return this.#compiled.get(source)!(values);
    });
  }

  /** Fills the template in an attribute, in the element's language. */
  format(element: Element, attribute: string, values: unknown): string | undefined {
    return this.#attempt(element, attribute, (source) => {
      const language = languageOf(element);
      const key = `${language} ${source}`;
      if (!this.#templates.has(key))
        this.#templates.set(key, compileFormTemplate(source, language));
      return this.#templates.get(key)!(values);
    });
  }

  clearFault(element: Element, attribute: string): void {
    this.#faults.get(attribute)?.delete(element);
  }

  #attempt<Result>(
    element: Element,
    attribute: string,
    run: (source: string) => Result,
  ): Result | undefined {
    this.clearFault(element, attribute);
    try {
      return run(element.getAttribute(attribute) ?? '');
    } catch (error) {
      this.noteFault(element, attribute, messageOf(error));
      return undefined;
    }
  }

  noteFault(element: Element, attribute: string, cause: string): void {
    const faults = this.#faults.get(attribute) ?? new Map<Element, string>();
    faults.set(element, `The ${attribute} of ${describeElement(element)} is broken: ${cause}`);
    this.#faults.set(attribute, faults);
  }
}
