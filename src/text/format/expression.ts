import { compileCall, type Call } from './call.js';
import { createContext, follow, type Context, type FormatOptions, type Getter } from './context.js';
import { MAX_DEPTH, TOO_DEEP } from './limits.js';
import { BINARY, operate, SHORT_CIRCUIT, UNARY } from './operators.js';
import { Parser, type Syntax } from './syntax.js';
import { read, toText } from './values.js';

/** The names in `a.b.c`, if the node is no more than that. */
function pathOf(node: Syntax): string[] | undefined {
  const names: string[] = [];
  for (; node.type === 'MemberExpression' && !node.computed; node = node.object) {
    names.push((node.property as { name: string }).name);
  }
  if (node.type === 'Identifier') names.push(node.name);
  else if (node.type === 'ThisExpression') names.push('this');
  else return undefined;
  return names.reverse();
}

/** Whether a node is a text in quotes, or has one added to it. */
const isText = (node: Syntax): boolean =>
  node.type === 'BinaryExpression'
    ? node.operator === '+' && [node.right, node.left].some(isText)
    : node.type === 'Literal' && typeof node.value === 'string';

/** Compiles a call that is written as `{value:name(args)}`. */
export function compileFormatter(call: Call, context: Context): Getter {
  const getters = call.args.map((node) => compileSyntax(node, context, call.offset));
  return compileCall(call, getters, context);
}

/** Turns a syntax tree into closures, which can read data and call formatters, and nothing else. */
export function compileSyntax(node: Syntax, context: Context, near: number, depth = 0): Getter {
  const offset = node.start ?? near;
  const compile = (child: Syntax): Getter => compileSyntax(child, context, offset, depth + 1);
  const refuse = (what: string): never => context.fail(`"${what}" is not allowed`, offset);
  if (depth > MAX_DEPTH) context.fail(TOO_DEEP, offset);

  const path = pathOf(node);
  if (path) {
    const [root, ...rest] = path;
    if (rest.length > MAX_DEPTH) context.fail(TOO_DEEP, offset);
    if (root === 'values' || root === '.') return follow(rest);
    return (
      context.variable?.(path) ?? (root === '#' || root === 'this' ? refuse(root) : follow(path))
    );
  }

  switch (node.type) {
    case 'ArrayExpression': {
      const elements = node.elements.map(compile);
      return (values, frame) => elements.map((get) => get(values, frame));
    }
    case 'Named': {
      const entries = [...node.entries].map(([name, value]) => [name, compile(value)] as const);
      return (values, frame) => {
        const named: Record<string, unknown> = Object.create(null);
        for (const [name, get] of entries) named[name] = get(values, frame);
        return named;
      };
    }
    case 'MemberExpression': {
      const holder = compile(node.object);
      if (!node.computed) return follow(pathOf(node.property)!, holder);
      const key = compile(node.property);
      return (values, frame) => read(holder(values, frame), toText(key(values, frame)));
    }
    case 'CallExpression': {
      const name = pathOf(node.callee)?.join('.').replace(/^fm\./, '');
      if (!name || /(?<!^this)\./.test(name)) {
        const advice = 'use a formatter, as in uppercase(name)';
        return context.fail(`A value's methods cannot be called (${advice})`, offset);
      }
      const [subject = () => undefined, ...getters] = node.arguments.map(compile);
      return compileCall(
        { name, offset, subject, args: node.arguments.slice(1) },
        getters,
        context,
      );
    }
    case 'UnaryExpression': {
      const operator = UNARY[node.operator] ?? refuse(node.operator);
      const argument = compile(node.argument);
      return (values, frame) => operate(operator, argument(values, frame));
    }
    case 'BinaryExpression': {
      const [left, right] = [node.left, node.right].map(compile);
      const settles = SHORT_CIRCUIT[node.operator];
      if (settles) {
        return (values, frame) => {
          const value = left(values, frame);
          return settles(value) ? value : right(values, frame);
        };
      }
      const own =
        context.operators && !isText(node.left) && !isText(node.right)
          ? context.operators
          : undefined;
      const operator = own?.[node.operator] ?? BINARY[node.operator] ?? refuse(node.operator);
      return (values, frame) => operate(operator, left(values, frame), right(values, frame));
    }
    case 'ConditionalExpression': {
      const [test, yes, no] = [node.test, node.consequent, node.alternate].map(compile);
      return (values, frame) => (test(values, frame) ? yes : no)(values, frame);
    }
    default: {
      const { value } = node as { value: unknown };
      return () => value;
    }
  }
}

/** Compiles a context's whole source as one expression. */
export function compileWhole(context: Context): Getter {
  const parser = new Parser(context);
  const node = parser.expression();
  if (parser.char) parser.throwError('Expected an operator, such as && or ==');
  return compileSyntax(node, context, 0);
}

/** Compiles a bare expression, such as `qty > 0`. In it, `values['a-b']` reads any name. */
export function compileExpression(
  source: string,
  options?: FormatOptions,
): (values: unknown) => unknown {
  return compileWhole(createContext(source, options));
}
