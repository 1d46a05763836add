import type { Formatter } from '../format/built-ins.js';
import { createContext, type Context, type FormatOptions } from '../format/context.js';
import { MAX_OUTPUT, TOO_MUCH_OUTPUT } from '../format/limits.js';
import { registered } from '../format/registry.js';
import { runBlocks, type Block } from './blocks.js';
import { extFormatters } from './formatters.js';
import { parseBlocks } from './parse.js';
import { extVariable } from './variables.js';

/** The options of `format`, and members that the template reaches as `this.name`. */
export type XTemplateOptions = FormatOptions & Record<string, unknown>;

type Argument = string | XTemplateOptions | undefined;

/** Whether `definitions` holds statements, as in Ext, and is not a member that has that name. */
const isCode = (definitions: unknown): boolean =>
  [definitions].flat().some((statement) => typeof statement === 'string' && statement.trim());

/**
 * A template in the notation of Ext JS's `Ext.XTemplate`, with no `eval`.
 * @example new XTemplate('<tpl for="kids">{#}. {name} </tpl>').apply(family);
 */
export class XTemplate {
  readonly #context: Context;
  readonly #blocks: readonly Block[];

  /**
   * Takes strings, or an array of them, and then perhaps an object of options and members.
   * @throws {TemplateError} If the template is broken, or past a limit.
   */
  constructor(...args: readonly (Argument | readonly Argument[])[]) {
    const strings = args.flat();
    const hasOptions =
      strings.length > 1 && ['object', 'undefined'].includes(typeof strings.at(-1));
    const options = (hasOptions ? strings.pop() : undefined) as XTemplateOptions | undefined;
    if (!strings.every((string) => typeof string === 'string')) {
      throw new TypeError('new XTemplate() takes strings, and then an optional object.');
    }

    const { locale, timeZone, formatters: own, onWarning, ...members } = options ?? {};
    Object.assign(this, members);
    const base = createContext(strings.join(''), { locale, timeZone, onWarning });
    if (isCode(members.definitions)) {
      const advice = 'give each value or function as a member, and read it as this.name';
      base.fail(`The option "definitions" would run code (${advice})`, 0);
    }
    const formatters = { ...extFormatters(base), ...Object.fromEntries(registered), ...own };
    for (const [name, member] of Object.entries(members)) {
      if (typeof member === 'function') formatters[`this.${name}`] = member.bind(this) as Formatter;
    }
    this.#context = { ...base, formatters, variable: (path) => extVariable(path, this) };
    this.#blocks = parseBlocks(this.#context, members.disableFormats === true);
  }

  /** Fills the template. As in Ext, nothing is escaped unless `htmlEncode` does it. */
  apply(values?: unknown): string {
    let output = '';
    runBlocks(this.#blocks, { item: values, index: 0, count: 1 }, (text) => {
      output += text;
      if (output.length > MAX_OUTPUT) this.#context.fail(TOO_MUCH_OUTPUT, 0);
    });
    return output;
  }
}
