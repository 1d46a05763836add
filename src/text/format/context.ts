import type { Formatter } from './built-ins.js';
import { checkSource } from './limits.js';
import { Locale } from './locale.js';
import { TemplateError } from './template-error.js';
import type { TemplateWarning } from './template-warning.js';
import { read } from './values.js';
import { Warnings } from './warnings.js';

export interface FormatOptions {
  /** A language tag. By default `en`, never the machine's. */
  locale?: string;
  /** An IANA zone for dates and times. By default the machine's. */
  timeZone?: string;
  /** Formatters for this template alone. */
  formatters?: Readonly<Record<string, Formatter>>;
  /** Is told of each likely mistake in the template. By default each goes to the console, once. */
  onWarning?: (warning: TemplateWarning) => void;
}

/** Where an item stands in a loop, for the languages that have loops. */
export interface Frame {
  item: unknown;
  index: number;
  count: number;
  parent?: Frame | undefined;
}

/** A compiled expression. `field` is set if it only reads that one field of the values. */
export type Getter = ((values: unknown, frame?: Frame) => unknown) & { field?: string };

/** What compiling needs to know. Markup templates and `XTemplate` each bring their `variable`. */
export interface Context {
  source: string;
  locale: Locale;
  timeZone: string | undefined;
  formatters: Readonly<Record<string, Formatter>>;
  warnings: Warnings;
  /** Operators in place of JavaScript's, unless one side is a text in quotes. */
  operators?: Readonly<Record<string, (a: number, b: number) => unknown>>;
  /** Compiles a path that starts with a name of the language's own, such as `parent`. */
  variable?(path: readonly string[]): Getter | undefined;
  fail(reason: string, offset: number): never;
}

export function createContext(source: string, options?: FormatOptions): Context {
  checkSource(source);
  const locale = Locale.of(options?.locale);
  const timeZone = options?.timeZone;
  // Refuses an unknown zone now, and not when the first date comes along.
  if (timeZone !== undefined) locale.intl(Intl.DateTimeFormat, { timeZone });
  return {
    source,
    locale,
    timeZone,
    formatters: options?.formatters ?? {},
    warnings: new Warnings(options ?? undefined),
    fail(reason, offset) {
      throw new TemplateError(reason, source, offset);
    },
  };
}

/** Follows a path from the values, or from what `start` gives. */
export function follow(path: readonly string[], start?: Getter): Getter {
  const [first] = path;
  if (path.length === 1 && !start) {
    return Object.assign((values: unknown) => read(values, first), { field: first });
  }
  return (values, frame) => path.reduce(read, start ? start(values, frame) : values);
}
