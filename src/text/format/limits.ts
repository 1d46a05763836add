import { TemplateError } from './template-error.js';

export const MAX_DEPTH = 100;
export const TOO_DEEP = 'The template is more than 100 levels deep';

export const MAX_OUTPUT = 50_000_000;
export const TOO_MUCH_OUTPUT = 'The output is longer than 50,000,000 characters';

const MAX_SOURCE = 1_000_000;

/** Rejects a template that is not a string or is too long, before any work is spent on it. */
export function checkSource(source: string): void {
  if (typeof source !== 'string') {
    throw new TypeError(
      `A template must be a string, not ${source === null ? null : typeof source}.`,
    );
  }
  if (source.length > MAX_SOURCE) {
    throw new TemplateError('The template is longer than 1,000,000 characters', source, MAX_SOURCE);
  }
}
