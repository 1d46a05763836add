import jsep from 'jsep';
import type { Syntax } from '../format/syntax.js';

/** Gives the index of a count's `msgstr`. */
export type PluralFormula = (count: number) => number;

const LONGEST_FORMULA = 1000;

/** As in C, where a comparison is 0 or 1, and a quotient is whole. */
const OPERATORS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
  '<': (a, b) => Number(a < b),
  '>': (a, b) => Number(a > b),
  '<=': (a, b) => Number(a <= b),
  '>=': (a, b) => Number(a >= b),
  '==': (a, b) => Number(a === b),
  '!=': (a, b) => Number(a !== b),
  '&&': (a, b) => Number(a !== 0 && b !== 0),
  '||': (a, b) => Number(a !== 0 || b !== 0),
};

function compileNode(node: Syntax): PluralFormula {
  if (node.type === 'Identifier' && node.name === 'n') return (count) => count;
  if (node.type === 'Literal' && Number.isInteger(node.value)) return () => node.value as number;
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const argument = compileNode(node.argument);
    return (count) => Number(!argument(count));
  }
  if (node.type === 'BinaryExpression' && OPERATORS[node.operator]) {
    const operate = OPERATORS[node.operator];
    const [left, right] = [node.left, node.right].map(compileNode);
    return (count) => operate(left(count), right(count));
  }
  if (node.type === 'ConditionalExpression') {
    const [test, yes, no] = [node.test, node.consequent, node.alternate].map(compileNode);
    return (count) => (test(count) ? yes : no)(count);
  }
  throw new SyntaxError('it may hold only n, whole numbers, arithmetic and conditions');
}

/** Compiles the value of a `Plural-Forms` header, such as `nplurals=2; plural=n != 1;`. */
export function compilePluralForms(header: string): PluralFormula {
  const formula = /\bplural\s*=([^;]*)/.exec(header)?.[1];
  if (formula === undefined) throw new SyntaxError('it has no "plural="');
  if (formula.length > LONGEST_FORMULA) throw new RangeError('it is over 1,000 characters long');
  return compileNode(jsep(formula) as Syntax);
}
