// Operands may be anything, and behave as in JavaScript. `number` only satisfies the compiler.

export const UNARY: Readonly<Record<string, (a: number) => unknown>> = {
  '!': (a) => !a,
  '-': (a) => -a,
  '+': (a) => +a,
};

export const BINARY: Readonly<Record<string, (a: number, b: number) => unknown>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
};

/** For each operator that may skip its right side, whether the left value settles it. */
export const SHORT_CIRCUIT: Readonly<Record<string, (left: unknown) => unknown>> = {
  '&&': (left) => !left,
  '||': (left) => left,
  '??': (left) => left != null,
};

/** Applies an operator. Operands that it cannot work on, such as a bare object, give nothing. */
export function operate(
  operator: (a: number, b: number) => unknown,
  a: unknown,
  b?: unknown,
): unknown {
  // A template has no bigint literals, so `n + 1` would otherwise never work on one.
  if (typeof a === 'bigint' && Number.isInteger(b)) b = BigInt(b as number);
  if (typeof b === 'bigint' && Number.isInteger(a)) a = BigInt(a as number);
  try {
    return operator(a as number, b as number);
  } catch {
    return undefined;
  }
}
