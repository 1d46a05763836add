import type { TemplateError } from './template-error.js';

/** A likely mistake in a template, which is filled all the same. */
export class TemplateWarning {
  /** The mistake, what to write instead, and the place. */
  readonly message: string;
  /** The line of the mistake, from 1. */
  readonly line: number;
  /** The column of the mistake, from 1. */
  readonly column: number;
  /** The template's text at the mistake. */
  readonly text: string;

  /** @internal */
  constructor({ message, line, column, text }: Omit<TemplateError, 'name'>) {
    this.message = message;
    this.line = line;
    this.column = column;
    this.text = text;
  }

  toString(): string {
    return this.message;
  }
}
