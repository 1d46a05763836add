import { isFormatter, type Call } from './call.js';
import { follow, type Context, type Frame, type Getter } from './context.js';
import { compileFormatter, compileSyntax } from './expression.js';
import { MAX_DEPTH, MAX_OUTPUT, TOO_DEEP, TOO_MUCH_OUTPUT } from './limits.js';
import { Parser } from './syntax.js';
import { toText } from './values.js';

/** A template's text and placeholders, in order. */
export type Piece = string | Getter;

const PATH = /[\p{IDC}$][\p{IDC}$\p{Join_C}.-]*|[.#]/uy;
const FORMATTER_NAME = /:([\p{IDS}$_][\p{IDC}$.]*)(?=[(}*/+ -])/uy;
const REST_OF_CSS_RULE = /[^{}]*\)[^{})"']*;/y;
const CLOSING_PARENTHESIS = 41;

/** Reads the placeholders of one source. */
export class PlaceholderReader {
  protected readonly context: Context;
  protected readonly parser: Parser;
  readonly #lastExpressionEnd: number;

  constructor(context: Context) {
    this.context = context;
    this.parser = new Parser(context);
    this.#lastExpressionEnd = context.source.lastIndexOf(']}');
  }

  /** Just past the placeholder that `read` last returned. */
  get end(): number {
    return this.parser.index;
  }

  /** Compiles the placeholder that opens at `brace`. Returns nothing if the brace is only text. */
  read(brace: number): Getter | undefined {
    const { context, parser } = this;
    parser.index = brace + 1;
    if (parser.char === '[' && brace < this.#lastExpressionEnd) {
      parser.index++;
      const node = parser.expression();
      parser.expect(']}');
      return compileSyntax(node, context, brace);
    }

    const value = this.#readPath();
    if (!value) return undefined;
    const offset = parser.index + 1;
    const name = parser.match(FORMATTER_NAME)?.[1];
    const hasArguments = name && parser.char === '(';
    if (hasArguments) {
      // As in `a {color:rgb(0,0,0);}`.
      if (!isFormatter(name, context) && parser.match(REST_OF_CSS_RULE)) return undefined;
      parser.index++;
    }
    const args = hasArguments ? parser.gobbleArguments(CLOSING_PARENTHESIS) : [];
    const subject = this.readSuffix(value);
    if (!hasArguments && parser.char !== '}') return undefined;
    parser.expect('}');
    return name ? this.compileFormatter({ name, offset, subject, args }) : subject;
  }

  /** Lets a dialect leave the formatter out. */
  protected compileFormatter(call: Call): Getter {
    return compileFormatter(call, this.context);
  }

  /** Lets a dialect read more before the closing brace, and change the value by it. */
  protected readSuffix(value: Getter): Getter {
    return value;
  }

  #readPath(): Getter | undefined {
    const { context, parser } = this;
    const found = parser.match(PATH);
    if (!found) return undefined;
    if (found[0] === '.') return follow([]);
    const path = found[0].split('.');
    if (path.includes('')) return undefined;
    if (path.length > MAX_DEPTH + 1) context.fail(TOO_DEEP, found.index);
    return context.variable?.(path) ?? (path[0] === '#' ? undefined : follow(path));
  }
}

/** Splits a context's source into text and compiled placeholders. No piece is empty. */
export function readPieces(context: Context): Piece[] {
  const { source } = context;
  const reader = new PlaceholderReader(context);
  const pieces: Piece[] = [];
  let done = 0;
  for (let brace = source.indexOf('{'); brace >= 0;) {
    const getter = reader.read(brace);
    if (getter) {
      if (brace > done) pieces.push(source.slice(done, brace));
      pieces.push(getter);
      done = reader.end;
    } else context.warnings.plainBrace(brace, context);
    brace = source.indexOf('{', getter ? done : brace + 1);
  }
  if (done < source.length) pieces.push(source.slice(done));
  return pieces;
}

/** The function that prints the pieces as one text. */
export function joinPieces(
  pieces: readonly Piece[],
  context: Context,
): (values?: unknown, frame?: Frame) => string {
  const checked = (text: string): string =>
    text.length > MAX_OUTPUT ? context.fail(TOO_MUCH_OUTPUT, 0) : text;
  const [first] = pieces;
  // Most bindings are one placeholder, and a repeat reads them all on every update.
  if (pieces.length === 1 && typeof first !== 'string') {
    return (values, frame) => checked(toText(first(values, frame)));
  }
  return (values, frame) => {
    let text = '';
    for (const piece of pieces) {
      text = checked(text + (typeof piece === 'string' ? piece : toText(piece(values, frame))));
    }
    return text;
  };
}
