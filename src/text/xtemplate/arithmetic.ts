import type { Context } from '../format/context.js';
import { compileWhole } from '../format/expression.js';

/** What may follow a value in `{x * 2}`: an operator, then only numbers and more operators. */
export const ARITHMETIC = /\s?[-+*/]\s?[-+*/\d.()]+(?=\})/y;

/** Compiles such a tail into a function of the value. Errors are reported at `offset`. */
export function compileArithmetic(
  tail: string,
  context: Context,
  offset: number,
): (value: unknown) => unknown {
  const fail = (reason: string): never => context.fail(reason, offset);
  if (/[^-+*/%\d.()\s]/.test(tail)) fail('Arithmetic takes only numbers and operators');
  return compileWhole({ ...context, source: `values ${tail}`, fail });
}
