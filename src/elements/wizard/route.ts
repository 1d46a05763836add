import { messageOf } from '../../services/errors/describe.js';
import { compileFormExpression } from '../../text/format/form-expression.js';

/** What a page says about its place on the route. */
export interface PageRule {
  readonly name: string;
  readonly when?: string;
  readonly skip?: boolean;
  readonly next?: string;
  readonly final?: boolean;
}

export interface Route {
  /** The pages that lead from first to last. */
  readonly names: readonly string[];
  /** What is wrong with the rules. Each names its page. */
  readonly problems: readonly string[];
}

type Condition = (values: Record<string, unknown>) => unknown;

/** The rules of a wizard's pages. They are read once, and give the route for any answers. */
export class RouteMap {
  readonly rules: readonly PageRule[];
  readonly #positions = new Map<string, number>();
  readonly #conditions = new Map<PageRule, Condition>();
  readonly #problems: string[] = [];

  constructor(rules: readonly PageRule[]) {
    this.rules = rules;
    for (const [position, rule] of rules.entries()) {
      const { name, when } = rule;
      const first = this.#positions.get(name);
      if (first === undefined) this.#positions.set(name, position);
      else this.#problems.push(`Pages ${first + 1} and ${position + 1} are both named "${name}".`);
      try {
        if (when) this.#conditions.set(rule, compileFormExpression(when));
      } catch (error) {
        this.#problems.push(brokenCondition(rule, error));
      }
    }
    for (const { name, next } of rules) {
      if (next && !this.#positions.has(next)) {
        this.#problems.push(`The page "${name}" has next="${next}", but no page has that name.`);
      }
    }
  }

  /**
   * Walks the pages. A broken rule counts as absent, so there is always a route to show.
   * @param valuesOf - Gives the values of the pages in a set, which grows as the walk goes on.
   */
  find(valuesOf: (earlier: ReadonlySet<string>) => Record<string, unknown>): Route {
    const names = new Set<string>();
    const problems = [...this.#problems];
    const values = valuesOf(names);
    const holds = (rule: PageRule): boolean => {
      try {
        const condition = this.#conditions.get(rule);
        return !condition || !!condition(values);
      } catch (error) {
        problems.push(brokenCondition(rule, error));
        return true;
      }
    };

    const visited = new Set<number>();
    let jumper: PageRule | undefined;
    let hasLooped = false;
    for (let position = 0; position < this.rules.length;) {
      const rule = this.rules[position];
      if (visited.has(position)) {
        if (!hasLooped) problems.push(loop(jumper!, rule));
        hasLooped = true;
        position++;
        continue;
      }
      visited.add(position);
      const isRepeat = this.#positions.get(rule.name) !== position;
      position++;
      if (isRepeat || rule.skip || !holds(rule)) continue;
      names.add(rule.name);
      if (rule.final) break;
      const target = rule.next ? this.#positions.get(rule.next) : undefined;
      if (target === undefined) continue;
      if (target < position) jumper = rule;
      position = target;
    }
    return { names: [...names], problems };
  }
}

const brokenCondition = ({ name }: PageRule, error: unknown): string =>
  `The page "${name}" has a broken when: ${messageOf(error)}`;

const loop = ({ name, next }: PageRule, again: PageRule): string =>
  `The page "${name}" has next="${next}", which makes a loop: "${again.name}" would come twice.`;
