import { messageOf } from '../../services/errors/describe.js';
import { compileExpression } from '../../text/format/expression.js';
import { describeElement } from './rule-scope.js';

/** Runs the expressions in elements' attributes, and collects what is wrong with them. */
export class Expressions {
  /** By attribute and element, so that a fault goes once that expression works. */
  readonly #faults = new Map<string, Map<Element, string>>();
  /** A formset's rows all have the same ones. */
  readonly #compiled = new Map<string, (values: unknown) => unknown>();

  get faults(): string[] {
    return [...new Set([...this.#faults.values()].flatMap((it) => [...it.values()]))];
  }

  /** A broken expression counts as true, so that it hides nothing and refuses nothing. */
  holds(element: Element, attribute: string, values: Record<string, unknown>): boolean {
    const result = this.attempt(element, attribute, (source) => {
      if (!this.#compiled.has(source)) this.#compiled.set(source, compileExpression(source));
      const value = this.#compiled.get(source)!(values);
      // An empty list of ticked boxes is false, like an empty text.
      return Array.isArray(value) ? value.length > 0 : !!value;
    });
    return result ?? true;
  }

  attempt<Result>(
    element: Element,
    attribute: string,
    run: (source: string) => Result,
  ): Result | undefined {
    this.#faults.get(attribute)?.delete(element);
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
