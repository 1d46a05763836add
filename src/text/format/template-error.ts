/** A fault in a template. Its message names the cause, the place and the text there. */
export class TemplateError extends Error {
  override readonly name = 'TemplateError';
  /** The line of the fault, from 1. */
  readonly line: number;
  /** The column of the fault, from 1. */
  readonly column: number;
  /** The template's text at the fault. */
  readonly text: string;

  constructor(reason: string, source: string, offset: number) {
    const lines = source.slice(0, offset).split(/\r\n?|\n/);
    const column = lines.at(-1)!.length + 1;
    // At the very end there is no text, so show what leads up to it.
    const start = offset < source.length ? offset : offset - Math.min(column - 1, 40);
    const [text] = source.slice(start, start + 40).split(/[\r\n]/);
    super(`${reason} at line ${lines.length}, column ${column}: ${text}`);
    this.line = lines.length;
    this.column = column;
    this.text = text;
  }
}
