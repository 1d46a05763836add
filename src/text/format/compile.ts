import { createContext, type FormatOptions } from './context.js';
import { joinPieces, readPieces } from './placeholders.js';
import { compiled } from './registry.js';

/** A template that is ready to be filled, any number of times. */
export type CompiledTemplate = (values?: unknown) => string;

/** Longer templates are not cached, which bounds the cache in bytes too. */
const LONGEST_CACHED = 10_000;

/**
 * Parses a template once.
 * @throws {TemplateError} If the template is broken, or past a limit.
 */
export function compile(template: string, options?: FormatOptions): CompiledTemplate {
  const context = createContext(template, options);
  return joinPieces(readPieces(context), context);
}

/**
 * Fills a template with values. The result is text, never markup.
 * @example format('{0:plural("record","records")} deleted', [4]); // 4 records deleted
 * @throws {TemplateError} If the template is broken, or past a limit.
 */
export function format(template: string, values?: unknown, options?: FormatOptions): string {
  const isOneOff = options?.formatters || options?.onWarning;
  if (typeof template !== 'string' || template.length > LONGEST_CACHED || isOneOff) {
    return compile(template, options)(values);
  }
  const key = `${options?.locale}\0${options?.timeZone}\0${template}`;
  return (compiled.get(key) ?? compiled.keep(key, compile(template, options)))(values);
}
