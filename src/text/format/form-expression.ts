// The expressions and templates that are written in a form, and read its answers.
import { AMOUNT_FUNCTIONS, AMOUNT_OPERATORS } from './amounts.js';
import { createContext, type Context } from './context.js';
import { compileWhole } from './expression.js';
import { joinPieces, readPieces } from './placeholders.js';
import { registered } from './registry.js';
import { Parser, type Syntax } from './syntax.js';

function contextFor(source: string, locale?: string): Context {
  // A formatter that the page has registered keeps its name.
  const functions = Object.entries(AMOUNT_FUNCTIONS).filter(([name]) => !registered.has(name));
  const context = createContext(source, { locale, formatters: Object.fromEntries(functions) });
  return Object.assign(context, { operators: AMOUNT_OPERATORS });
}

export const compileFormExpression = (source: string): ((values: unknown) => unknown) =>
  compileWhole(contextFor(source));

export function compileFormTemplate(source: string, locale: string): (values: unknown) => string {
  const context = contextFor(source, locale);
  return joinPieces(readPieces(context), context);
}

const literalOf = (node: Syntax | undefined): string[] =>
  node?.type === 'Literal' && typeof node.value === 'string' ? [node.value] : [];

function namesUnder(node: Syntax): string[] {
  switch (node.type) {
    case 'Identifier':
      return /^(values|\.)$/.test(node.name) ? [] : [node.name];
    case 'MemberExpression': {
      const { object, property, computed } = node;
      const isAnswer = object.type === 'Identifier' && object.name === 'values';
      const named = isAnswer ? (computed ? literalOf : namesUnder)(property) : namesUnder(object);
      return [...named, ...(computed ? namesUnder(property) : [])];
    }
    case 'CallExpression': {
      const { callee } = node;
      const isOverRows = callee.type === 'Identifier' && /^(sum|min|max)$/.test(callee.name);
      const column = isOverRows ? literalOf(node.arguments[1]) : [];
      return [...node.arguments.flatMap(namesUnder), ...column];
    }
    case 'ArrayExpression':
      return node.elements.flatMap(namesUnder);
    case 'Named':
      return [...node.entries.values()].flatMap(namesUnder);
    case 'UnaryExpression':
      return namesUnder(node.argument);
    case 'BinaryExpression':
      return [node.left, node.right].flatMap(namesUnder);
    case 'ConditionalExpression':
      return [node.test, node.consequent, node.alternate].flatMap(namesUnder);
    default:
      return [];
  }
}

/** Every name that an expression may read, on any of its branches. A broken one has none. */
export function namesIn(source: string): string[] {
  try {
    return namesUnder(new Parser(contextFor(source)).expression());
  } catch {
    return [];
  }
}
