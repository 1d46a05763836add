import { hasShortName } from '../commands/formset.js';
import { Formula, type Comparison, type Known } from './formula.js';
import { fieldsIn, nameOfField, pagesOf } from './questions.js';

interface Condition {
  kind: 'page' | 'when' | 'rule';
  element: Element;
  formula: Formula;
  /** The names of the fields that it shows or checks. */
  governs: string[];
}

const ROW = '[data-cleat-row]';

function fullName(reader: Element, name: string): string {
  for (let row = reader.closest<HTMLElement>(ROW); row; row = row.parentElement!.closest(ROW)) {
    const { index } = row.dataset;
    const full = fieldsIn(row)
      .map(nameOfField)
      .find((it) => hasShortName(it, index, name));
    if (full) return full;
  }
  return name;
}

/** A cache. It skips elements in formset rows, because rows are renumbered. */
const formulas = new WeakMap<Element, Map<string, Formula>>();

function formulaOf(element: Element, source: string): Formula {
  const own = formulas.get(element) ?? new Map<string, Formula>();
  if (!element.closest(ROW)) formulas.set(element, own);
  if (!own.has(source)) own.set(source, new Formula(source, (name) => fullName(element, name)));
  return own.get(source)!;
}

/** A wizard's expressions at one moment: each `when`, `data-cleat-when` and `data-cleat-rule`. */
export class Conditions {
  /** What is wrong with them, or with a page's `next`. */
  readonly problems: string[] = [];
  readonly #all: Condition[] = [];
  /**
   * The conditions that affect the route: those of pages, and those of the fields that they read,
   * directly or not.
   */
  readonly #routing: Set<Condition>;

  constructor(wizard: Element) {
    const pages = pagesOf(wizard);
    for (const [name, element] of pages) {
      if (element.next && !pages.has(element.next)) {
        this.problems.push(
          `The page "${name}" has next="${element.next}", but no page has that name.`,
        );
      }
      if (!element.when) continue;
      const formula = formulaOf(element, element.when);
      this.#all.push({ kind: 'page', element, formula, governs: [] });
      if (formula.problem)
        this.problems.push(`The page "${name}" has a broken when: ${formula.problem}`);
    }
    for (const kind of ['when', 'rule'] as const) {
      for (const element of wizard.querySelectorAll(`[data-cleat-${kind}]`)) {
        const formula = formulaOf(element, element.getAttribute(`data-cleat-${kind}`)!);
        const governs = fieldsIn(element.closest('select') ?? element).map(nameOfField);
        this.#all.push({ kind, element, formula, governs });
        if (formula.problem)
          this.problems.push(`A data-cleat-${kind} is broken: ${formula.problem}`);
      }
    }
    this.#routing = new Set(this.#all.filter(({ kind }) => kind === 'page'));
    for (const { formula } of this.#routing) {
      for (const other of this.#all) {
        if (other.governs.some((it) => formula.names.includes(it))) this.#routing.add(other);
      }
    }
  }

  /** Every name that is read. */
  get names(): string[] {
    return this.#all.flatMap(({ formula }) => formula.names);
  }

  decidesRoute(name: string): boolean {
    return [...this.#routing].some(({ formula }) => formula.names.includes(name));
  }

  /** The comparisons in a page's own `when`. */
  comparisonsOn(page: Element): Comparison[] {
    return (
      this.#all.find((it) => it.kind === 'page' && it.element === page)?.formula.comparisons ?? []
    );
  }

  comparisonsOf(name: string): Comparison[] {
    return this.#all
      .flatMap(({ formula }) => formula.comparisons)
      .filter(({ names }) => names.includes(name));
  }

  /**
   * The literals that this name is compared with, and those of the other names in its comparisons.
   */
  literalsNear(name: string): (string | number)[] {
    const partners = new Set(this.comparisonsOf(name).flatMap(({ names }) => names));
    return [...partners].flatMap((it) => this.comparisonsOf(it)).flatMap((it) => it.literals);
  }

  /** The names that decide whether a field shows, however indirectly. */
  revealersOf(name: string): Set<string> {
    const names = new Set([name]);
    for (const each of names) this.#readBy('when', each).forEach((it) => names.add(it));
    names.delete(name);
    return names;
  }

  /** The names that a field's rules read. */
  ruleNamesOf(name: string): string[] {
    return this.#readBy('rule', name);
  }

  breaksRule(field: Element, known: Known): boolean {
    return this.#all.some(
      (it) => it.kind === 'rule' && it.element === field && it.formula.given(known) === false,
    );
  }

  /**
   * A key for the routes that are still possible. Two sets of values with the same routes get the
   * same key.
   */
  routesLeft(known: Known): unknown[] {
    return [...this.#routing].map(({ kind, governs, formula }) =>
      kind === 'when' && governs.every((it) => known.has(it)) ? null : formula.given(known),
    );
  }

  /** The results of the `data-cleat-when` conditions that read this name. */
  fieldsShownBy(name: string, known: Known): unknown[] {
    return this.#all
      .filter(({ kind, formula }) => kind === 'when' && formula.names.includes(name))
      .map(({ formula }) => formula.given(known));
  }

  #readBy(kind: Condition['kind'], name: string): string[] {
    return this.#all
      .filter((it) => it.kind === kind && it.governs.includes(name))
      .flatMap(({ formula }) => formula.names);
  }
}
