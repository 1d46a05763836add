import type { Syntax } from '../../../text/format/syntax.js';
import { compileSyntax, createContext, Parser } from './parsers.js';

/** The typed values that are settled so far, by name. */
export type Known = ReadonlyMap<string, unknown>;

/** A part of an expression with no `&&`, `||` or `!` around it, such as `qty > 5`. */
export interface Comparison {
  names: string[];
  literals: (string | number)[];
  /** Missing if it calls a formatter that only the application has. */
  evaluate?: (values: object) => unknown;
}

type Logic = Comparison | { not: Logic } | { isAnd: boolean; sides: Logic[] };

function collect(node: Syntax, into: Comparison): void {
  const visit = (...nodes: Syntax[]): void => nodes.forEach((child) => collect(child, into));
  switch (node.type) {
    case 'Identifier':
      return void into.names.push(node.name);
    case 'Literal':
      if (typeof node.value === 'string') into.literals.push(node.value);
      if (typeof node.value === 'number') into.literals.push(node.value);
      return;
    case 'MemberExpression': {
      const { object, property, computed } = node;
      const isByName = object.type === 'Identifier' && object.name === 'values';
      if (isByName && property.type === 'Literal') into.names.push(String(property.value));
      else if (isByName) visit(property);
      else visit(object, ...(computed ? [property] : []));
      return;
    }
    case 'UnaryExpression':
      if (node.operator === '-' && node.argument.type === 'Literal') {
        return void into.literals.push(-Number(node.argument.value));
      }
      return visit(node.argument);
    case 'BinaryExpression':
      return visit(node.left, node.right);
    case 'ConditionalExpression':
      return visit(node.test, node.consequent, node.alternate);
    case 'CallExpression':
      return visit(...node.arguments);
    case 'ArrayExpression':
      return visit(...node.elements);
  }
}

function outcomeOf({ names, evaluate }: Comparison, known: Known): boolean | string {
  const entries = names.filter((name) => known.has(name)).map((name) => [name, known.get(name)]);
  if (!evaluate || entries.length < names.length) return JSON.stringify(entries);
  try {
    const value = evaluate(Object.fromEntries(entries));
    // Pages and fields differ on whether an empty list is true.
    return Array.isArray(value) && value.length === 0 ? 'empty' : !!value;
  } catch {
    return JSON.stringify(entries);
  }
}

function simplify(logic: Logic, known: Known): boolean | string {
  if ('names' in logic) return outcomeOf(logic, known);
  if ('not' in logic) {
    const inner = simplify(logic.not, known);
    return typeof inner === 'boolean' ? !inner : inner;
  }
  const sides = logic.sides.map((side) => simplify(side, known));
  if (sides.includes(!logic.isAnd)) return !logic.isAnd;
  return sides.every((side) => side === logic.isAnd) ? logic.isAnd : `(${sides.join()})`;
}

/** An expression that can be worked out while only some of its values are known. */
export class Formula {
  readonly comparisons: Comparison[] = [];
  /** Why it cannot be read, if it cannot. */
  readonly problem: string | undefined;
  readonly #logic: Logic;

  /** @param fullName - Turns a name in the expression into a field's. They differ in a row. */
  constructor(source: string, fullName: (name: string) => string) {
    const context = createContext(source);
    const split = (node: Syntax): Logic => {
      if (node.type === 'UnaryExpression' && node.operator === '!') {
        return { not: split(node.argument) };
      }
      if (node.type === 'BinaryExpression' && ['&&', '||'].includes(node.operator)) {
        return { isAnd: node.operator === '&&', sides: [node.left, node.right].map(split) };
      }
      const comparison: Comparison = { names: [], literals: [] };
      collect(node, comparison);
      const written = [...new Set(comparison.names)];
      comparison.names = written.map(fullName);
      try {
        const get = compileSyntax(node, context, 0) as (values: unknown) => unknown;
        comparison.evaluate = (values) =>
          get(Object.fromEntries(written.map((it) => [it, Reflect.get(values, fullName(it))])));
      } catch {
        // Each value then counts as a case of its own.
      }
      this.comparisons.push(comparison);
      return comparison;
    };
    try {
      this.#logic = split(new Parser(context).expression());
    } catch (error) {
      this.problem = (error as Error).message;
      this.#logic = { isAnd: true, sides: [] };
    }
  }

  get names(): string[] {
    return this.comparisons.flatMap(({ names }) => names);
  }

  /** The result if the known values decide it. Otherwise a key for what is still undecided. */
  given(known: Known): boolean | string {
    return simplify(this.#logic, known);
  }
}
