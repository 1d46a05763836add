import { messageOf } from '../../services/errors/describe.js';
import { builtIns, type Formatter } from './built-ins.js';
import type { Context, Getter } from './context.js';
import { nearest } from './nearest.js';
import { registered } from './registry.js';
import type { Syntax } from './syntax.js';

/** A formatter applied to a value. */
export interface Call {
  name: string;
  /** Where the name stands in the source. */
  offset: number;
  subject: Getter;
  args: readonly Syntax[];
}

const FORM_NAME = /^(?:zero|one|two|few|many|other|-?\d+(?:\.\d+)?)$/;
const REMEMBERED_COUNTS = 1000;

const customFormatter = (name: string, { formatters }: Context): Formatter | undefined =>
  Object.hasOwn(formatters, name) ? formatters[name] : registered.get(name);

export const isFormatter = (name: string, context: Context): boolean =>
  Object.hasOwn(builtIns, name) || customFormatter(name, context) !== undefined;

const isConstant = (node: Syntax): boolean =>
  node.type === 'Literal' ||
  (node.type === 'Named' && [...node.entries.values()].every(isConstant));

/** What is wrong with the arguments of a built-in formatter, as far as their shape shows. */
function faultOf({ name, args: [first] }: Call): string | undefined {
  if (name.endsWith('plural')) {
    return !first || first.type === 'Named' ? 'takes a word, as in ("file", "files")' : undefined;
  }
  if (!/^(?:count|ordinal|select)$/.test(name)) return undefined;
  if (first?.type !== 'Named' || !first.entries.has('other')) return 'needs an "other" form';
  const stray = name !== 'select' && [...first.entries.keys()].find((key) => !FORM_NAME.test(key));
  return stray ? `takes numbers and plural categories, not "${stray}"` : undefined;
}

/** Small counts come up again and again, and a built-in always prints one the same way. */
function rememberSmallCounts(subject: Getter, print: (value: unknown) => unknown): Getter {
  const printed: unknown[] = [];
  return (values, frame) => {
    const value = subject(values, frame);
    const isSmall = typeof value === 'number' && value >>> 0 === value && value < REMEMBERED_COUNTS;
    return isSmall ? (printed[value] ??= print(value)) : print(value);
  };
}

/** Compiles a call. `getters` are its arguments, compiled. */
export function compileCall(call: Call, getters: readonly Getter[], context: Context): Getter {
  const { name, offset, subject } = call;
  const withArguments =
    (formatter: Formatter): Getter =>
    (values, frame) =>
      formatter(subject(values, frame), ...getters.map((get) => get(values, frame)));

  const custom = customFormatter(name, context);
  if (typeof custom === 'function') return withArguments(custom);
  if (!Object.hasOwn(builtIns, name)) {
    const known = [...Object.keys({ ...builtIns, ...context.formatters }), ...registered.keys()];
    const suggestion = `did you mean "${nearest(name, known)}"?`;
    context.fail(`Unknown formatter "${name.slice(0, 40)}" (${suggestion})`, offset);
  }
  const fault = faultOf(call);
  if (fault) context.fail(`${name}() ${fault}`, offset);
  context.warnings.call(call, context);

  const builtIn = builtIns[name](context.locale, context.timeZone);
  const checked: Formatter = (...args) => {
    try {
      return builtIn(...args);
    } catch (error) {
      return context.fail(`Bad argument for ${name}() (${messageOf(error)})`, offset);
    }
  };
  if (!call.args.every(isConstant)) return withArguments(checked);
  const args = getters.map((get) => get(undefined));
  // A trial run, so that a bad currency or date style throws now and not with the first real value.
  checked(0, ...args);
  return rememberSmallCounts(subject, (value) => builtIn(value, ...args));
}
