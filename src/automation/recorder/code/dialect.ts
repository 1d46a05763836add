import type { PlainStep, Script } from '../steps.js';

/** A selector as code. */
export interface Locator {
  code: string;
  isXPath: boolean;
}

/** Input that no page object has a method for, with its element and its value as code. */
export interface PlainInput {
  step: PlainStep;
  element: string;
  value: string;
  /** The options of a select that were clicked. */
  options: Locator[];
}

/** How one language and test runner spells each part of a test. Arguments are code. */
export interface Dialect {
  /** Whether `fill` keeps the order of several fields. */
  readonly ordersFields: boolean;
  /** What a page object is sought in. */
  readonly root: string;
  text(text: string): string;
  constant(value: number | boolean | null): string;
  list(items: string[]): string;
  fields(entries: [name: string, value: string][]): string;
  environment(name: string): string;
  /** A variable's or a method's name, from its JavaScript spelling. */
  name(name: string): string;
  find(variable: string, harness: string, args: string[]): string;
  /** A call as an expression. */
  call(variable: string, method: string, args: string[]): string;
  statement(expression: string): string;
  check(actual: string, expected: string): string;
  host(variable: string): string;
  keepId(variable: string, row: string): string;
  /** The element at a selector, in `from` or in its shadow root. */
  element(from: string, selector: Locator, isInShadow: boolean): string;
  readonly focused: string;
  input(input: PlainInput): string[];
  open(url: string): string;
  browse(how: 'back' | 'forward' | 'reload'): string;
  /** Waits for the page, and keeps its page object if it is given a variable. */
  wait(variable?: string): string;
  /** Makes the statements a journey, and shakes it. */
  shake(statements: string[]): string[];
  /** Puts the statements in a file, or gives them what they need as a fragment. */
  wrap(statements: string[]): string[];
}

export type DialectFor = (script: Script, isFragment: boolean) => Dialect;

export const RESET_HINT = 'This runs many times. Reset your test database here.';

export const indent = (lines: string[], by: string): string[] =>
  lines.map((line) => line && by + line);

export const snakeCase = (name: string): string =>
  name.replace(/(?<=[a-z])[A-Z]/g, (letter) => `_${letter}`).toLowerCase();

/** Notes the names that the code uses, so that it imports only those. */
export class Imports extends Set<string> {
  use(name: string): string {
    this.add(name);
    return name;
  }
}
