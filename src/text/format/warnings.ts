import { BoundedCache } from './bounded-cache.js';
import type { Call } from './call.js';
import type { Context, FormatOptions } from './context.js';
import {
  doubledMistake,
  icuMistake,
  localeMistake,
  mistakesInCall,
  spaceMistake,
} from './mistakes.js';
import type { TemplateError } from './template-error.js';
import { TemplateWarning } from './template-warning.js';

/** Finding the line of each takes time, and nobody reads more. */
const MOST_PER_TEMPLATE = 100;

const printed = new BoundedCache<true>(1000);
const localeMistakes = new BoundedCache<string>(100);

/** Just past the brace that closes the one at `open`. */
function endOfBraces(source: string, open: number): number {
  let end = open + 1;
  for (let depth = 1; depth > 0 && end < source.length; end++) {
    depth += Number(source[end] === '{') - Number(source[end] === '}');
  }
  return end;
}

/** Reports the likely mistakes of one template. */
export class Warnings {
  readonly #onWarning: FormatOptions['onWarning'];
  #count = 0;
  #icuEnd = 0;

  constructor({ locale, onWarning }: FormatOptions = {}) {
    this.#onWarning = onWarning;
    const message =
      locale &&
      (localeMistakes.get(locale) ?? localeMistakes.keep(locale, localeMistake(locale) ?? ''));
    if (message) this.#report(new TemplateWarning({ message, line: 1, column: 1, text: '' }), '');
  }

  call(call: Call, context: Context): void {
    for (const mistake of mistakesInCall(call, context.locale)) this.#warn(context, ...mistake);
  }

  /** A brace that opens no placeholder. */
  plainBrace(offset: number, context: Context): void {
    if (offset < this.#icuEnd) return;
    const icu = icuMistake(offset, context);
    // The braces inside it are part of the same mistake.
    if (icu) this.#icuEnd = endOfBraces(context.source, offset);
    const reason = icu ?? spaceMistake(offset, context) ?? doubledMistake(offset, context);
    if (reason) this.#warn(context, reason, offset);
  }

  repeatedName(name: string, offset: number, context: Context): void {
    const advice = 'remove or rename one of them';
    this.#warn(context, `"${name}" is given twice, and only the last counts (${advice})`, offset);
  }

  #warn(context: Context, reason: string, offset: number): void {
    if (this.#count++ >= MOST_PER_TEMPLATE) return;
    try {
      // Use `fail`, because each dialect formats the position in its own way there.
      context.fail(reason, offset);
    } catch (error) {
      this.#report(new TemplateWarning(error as TemplateError), context.source);
    }
  }

  #report(warning: TemplateWarning, source: string): void {
    if (this.#onWarning) return void this.#onWarning(warning);
    const key = warning.message + source.slice(0, 1000);
    if (printed.has(key)) return;
    printed.keep(key, true);
    console.warn(`Cleat: ${warning.message}`);
  }
}
