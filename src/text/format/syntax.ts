import jsep from 'jsep';
import type { Context } from './context.js';
import { MAX_DEPTH, TOO_DEEP } from './limits.js';
import { TemplateError } from './template-error.js';

/** The nodes that jsep makes, and `Named`. `start` is on those that begin a token. */
export type Syntax = { start?: number } & (
  | { type: 'Literal'; value: unknown; raw: string }
  | { type: 'Identifier'; name: string }
  | { type: 'ThisExpression' }
  | { type: 'ArrayExpression'; elements: Syntax[] }
  | { type: 'MemberExpression'; object: Syntax; property: Syntax; computed: boolean }
  | { type: 'CallExpression'; callee: Syntax; arguments: Syntax[] }
  | { type: 'UnaryExpression'; operator: string; argument: Syntax }
  | { type: 'BinaryExpression'; operator: string; left: Syntax; right: Syntax }
  | { type: 'ConditionalExpression'; test: Syntax; consequent: Syntax; alternate: Syntax }
  | { type: 'Named'; entries: Map<string, Syntax> }
);

/** jsep's parser class, which its own types leave out. */
interface JsepParser {
  index: number;
  readonly expr: string;
  readonly char: string;
  throwError(reason: string): never;
  gobbleSpaces(): void;
  gobbleExpression(): Syntax | false;
  gobbleToken(): Syntax | false;
  gobbleTokenProperty(node: Syntax): Syntax;
  gobbleIdentifier(): Syntax & { type: 'Identifier' };
  gobbleStringLiteral(): Syntax & { type: 'Literal' };
  gobbleGroup(): Syntax;
  gobbleArguments(closer: number): Syntax[];
}

const { Jsep } = jsep as unknown as { Jsep: new (source: string) => JsepParser };

const ARGUMENT_NAME = /(?:([\p{IDC}$.-]+)|"([^"]*)"|'([^']*)')\s*:/uy;
const NOT_IN_A_NAME = /[^\p{IDC}$\p{Join_C}]/u;
const ESCAPE = /\\(?:u([\da-f]{4})|[^])/gi;

/**
 * Reads expressions in place, so that every fault has its true position. It is a subclass because
 * jsep's hooks are global, and would change the grammar for the rest of the page. It adds `.`, `#`
 * and named arguments, and takes away sequences, optional commas and names made of any symbol.
 */
export class Parser extends Jsep {
  readonly #context: Context;
  #expressions = 0;
  #tokens = 0;

  constructor(context: Context) {
    super(context.source);
    this.#context = context;
  }

  /** Reads one expression, which must be there. */
  expression(): Syntax {
    return this.gobbleExpression() || this.#expected('a value');
  }

  /** Steps over `text`, which must come next. */
  expect(text: string): void {
    if (!this.#accept(text)) this.#expected(`"${text}"`);
  }

  /** Matches a sticky pattern here, and steps over it. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.expr);
    if (found) this.index = pattern.lastIndex;
    return found;
  }

  override throwError(reason: string): never {
    return this.#context.fail(reason, this.index);
  }

  override gobbleExpression(): Syntax | false {
    if (this.#expressions++ > MAX_DEPTH) this.throwError(TOO_DEEP);
    const node = super.gobbleExpression();
    this.#expressions--;
    return node;
  }

  override gobbleToken(): Syntax | false {
    if (this.#tokens++ > MAX_DEPTH) this.throwError(TOO_DEEP);
    this.gobbleSpaces();
    const start = this.index;
    const { char } = this;
    const isMark = char === '#' || (char === '.' && !/\d/.test(this.expr[start + 1]));
    if (isMark) this.index++;
    const node = isMark
      ? this.gobbleTokenProperty({ type: 'Identifier', name: char })
      : super.gobbleToken();
    if (node) node.start = start;
    this.#tokens--;
    return node;
  }

  override gobbleIdentifier(): Syntax & { type: 'Identifier' } {
    const start = this.index;
    const node = super.gobbleIdentifier();
    const stray = NOT_IN_A_NAME.exec(node.name);
    if (!stray) return node;
    const hint = /\p{QMark}/u.test(stray[0]) ? ' (use straight quotes)' : '';
    return this.#context.fail(`Unexpected "${stray[0]}"${hint}`, start + stray.index);
  }

  override gobbleStringLiteral(): Syntax & { type: 'Literal' } {
    const start = this.index;
    let node;
    try {
      node = super.gobbleStringLiteral();
    } catch (error) {
      // jsep points at the end of the source, but the fault is where the quote opens.
      if (error instanceof TemplateError) this.#context.fail('Unclosed quote', start);
      throw error;
    }
    if (!node.raw.includes('\\u')) return node;
    // jsep knows every escape but `\u00a0`.
    const raw = node.raw.replace(ESCAPE, (escape, code?: string) =>
      code ? String.fromCharCode(parseInt(code, 16)).replace(/["'\\]/, '\\$&') : escape,
    );
    return new Jsep(raw).gobbleStringLiteral();
  }

  override gobbleGroup(): Syntax {
    this.index++;
    const node = this.expression();
    this.expect(')');
    return node;
  }

  override gobbleArguments(closerCode: number): Syntax[] {
    const closer = String.fromCharCode(closerCode);
    const list: Syntax[] = [];
    const entries = new Map<string, Syntax>();
    while (!this.#accept(closer)) {
      const label = closer === ')' && this.match(ARGUMENT_NAME);
      if (label) {
        const name = label[1] ?? label[2] ?? label[3];
        if (entries.has(name))
          this.#context.warnings.repeatedName(name, label.index, this.#context);
        entries.set(name, this.expression());
      } else list.push(this.expression());
      if (!this.#accept(',') && this.char !== closer) this.#expected(`"," or "${closer}"`);
    }
    return entries.size > 0 ? [...list, { type: 'Named', entries }] : list;
  }

  #accept(text: string): boolean {
    this.gobbleSpaces();
    const isNext = this.expr.startsWith(text, this.index);
    if (isNext) this.index += text.length;
    return isNext;
  }

  #expected(what: string): never {
    return this.throwError(`Expected ${what}`);
  }
}
