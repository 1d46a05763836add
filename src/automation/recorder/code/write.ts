import { treeHooks } from '../../../core/hooks/tree.js';
import {
  isPlain,
  isXPath,
  type Selector,
  type Place,
  type Script,
  type Step,
  type Target,
  type Value,
} from '../steps.js';
import { dropUnusedIds, joinFills } from './condense.js';
import type { Dialect, Locator } from './dialect.js';
import { java } from './java.js';
import { playwright, selenium } from './javascript.js';
import { python } from './python.js';

export const LANGUAGES = {
  selenium: { title: 'Selenium', dialectFor: selenium },
  playwright: { title: 'Playwright', dialectFor: playwright },
  python: { title: 'Python', dialectFor: python },
  java: { title: 'Java', dialectFor: java },
};

/** `selenium` and `playwright` are JavaScript. Python and Java use Selenium. */
export type Language = 'selenium' | 'playwright' | 'python' | 'java';

export interface CodeOptions {
  /** Writes only the statements, for a test that has opened the page already. */
  fragment?: boolean;
  /** Wraps the test in `shake()`. A fragment then opens the page too, since each run must. */
  shake?: boolean;
}

/** A row that has just been created has focus. */
const FOCUSED_ROW = `.${treeHooks.row}:is([tabindex="0"], :has(> [tabindex="0"]))`;

const WHOLE_PAGE = 'wholePage';

const isLoad = (step: Step): boolean => step.kind === 'expect' && step.method === 'expectLoad';

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** Turns steps into statements, and finds each page object where it is first needed. */
class Writer {
  readonly lines: string[] = [];
  readonly #dialect: Dialect;
  readonly #variables = new Map<string | number, string>();
  readonly #counts = new Map<string, number>();

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  value(value: Value): string {
    const dialect = this.#dialect;
    if (typeof value === 'string') return dialect.text(value);
    if (typeof value !== 'object' || value === null) return dialect.constant(value);
    if (Array.isArray(value)) return dialect.list(value.map((it) => this.value(it)));
    if ('env' in value) return dialect.environment(value.env);
    if ('created' in value) return this.#variables.get(value.created)!;
    return dialect.fields(value.fields.map(([name, it]) => [name, this.value(it)]));
  }

  write(step: Step): void {
    // This may add a line of its own, so it comes before the push.
    const statements = this.#statementsOf(step);
    this.lines.push(...statements);
  }

  /** Waits for the page, and keeps its page object for the checks to come. */
  keepPage(): void {
    this.lines.push(this.#dialect.wait(this.#dialect.name(WHOLE_PAGE)));
  }

  writeOnPage(method: string): void {
    this.lines.push(this.#callOnPage(method, []));
  }

  #callOnPage(method: string, args: Value[]): string {
    const dialect = this.#dialect;
    return dialect.statement(
      dialect.call(
        dialect.name(WHOLE_PAGE),
        method,
        args.map((it) => this.value(it)),
      ),
    );
  }

  #statementsOf(step: Step): string[] {
    const dialect = this.#dialect;
    switch (step.kind) {
      case 'call':
        return [dialect.statement(this.#call(step.on, step.method, step.args))];
      case 'check':
        return [
          dialect.check(
            this.#call(step.on, step.method, step.args ?? []),
            this.value(step.expected),
          ),
        ];
      case 'expect':
        return [this.#callOnPage(step.method, step.args)];
      case 'keep-id': {
        const row = dialect.element(
          dialect.host(this.#pageObject(step.on)),
          this.#locator(FOCUSED_ROW),
          false,
        );
        return [dialect.keepId(this.#declare(step.id.created, 'newId'), row)];
      }
      case 'open':
        return [dialect.open(this.value(step.url))];
      case 'browse':
        return [dialect.browse(step.how)];
      case 'wait':
        return [dialect.wait()];
      default: {
        const value = 'value' in step ? this.value(step.value) : '';
        const options = step.kind === 'choose' ? step.toggled.map((it) => this.#locator(it)) : [];
        return dialect.input({ step, element: this.#element(step.at), value, options });
      }
    }
  }

  #call(on: Target, method: string, args: Value[]): string {
    return this.#dialect.call(
      this.#pageObject(on),
      method,
      args.map((it) => this.value(it)),
    );
  }

  #locator(selector: Selector): Locator {
    return { code: this.value(selector), isXPath: isXPath(selector) };
  }

  #element({ path, row }: Place): string {
    const dialect = this.#dialect;
    if (!row && path.length === 0) return dialect.focused;
    const start = row ? this.#call(row.on, 'row', [row.id]) : dialect.root;
    return path.reduce<string>(
      (from, selector, at) => dialect.element(from, this.#locator(selector), at > 0),
      start,
    );
  }

  #declare(key: string | number, base: string): string {
    const count = (this.#counts.get(base) ?? 0) + 1;
    const variable = this.#dialect.name(count > 1 ? base + count : base);
    this.#counts.set(base, count);
    this.#variables.set(key, variable);
    return variable;
  }

  #pageObject({ key, tag, selector, within }: Target): string {
    const known = this.#variables.get(key);
    if (known) return known;
    const dialect = this.#dialect;
    const [, first, ...rest] = tag.split('-');
    const kind = first + rest.map(capitalised).join('');
    const variable = this.#declare(key, kind);
    const scope = within ? this.#element({ path: within }) : dialect.root;
    const args = selector === tag ? [scope] : [scope, this.value(selector)];
    this.lines.push(dialect.find(variable, `${capitalised(kind)}Harness`, args));
    return variable;
  }
}

function writeSteps(writer: Writer, steps: Step[], { hasPanel, hasRequests }: Script): void {
  // A page object moves the panel out of its own way, but a runner's click cannot.
  const hidesPanel = hasPanel && steps.some(({ kind }) => kind === 'click' || kind === 'hover');
  // Wait first, so that request tracking has begun before any plain input.
  if (hidesPanel || steps.some(({ kind }) => kind === 'expect')) writer.keepPage();
  else if (hasRequests && steps[0] && isPlain(steps[0])) writer.write({ kind: 'wait' });
  if (hidesPanel) writer.writeOnPage('hideRecorder');
  for (const [at, step] of steps.entries()) {
    writer.write(step);
    const isTestsLoad = step.kind === 'open' || step.kind === 'browse';
    if (hidesPanel && (isTestsLoad || isLoad(step))) writer.writeOnPage('hideRecorder');
    // Or `expectLoad` would take the test's own load for the one that it expects.
    else if (isTestsLoad && steps.slice(at).some(isLoad)) writer.writeOnPage('ready');
  }
}

export function writeCode(
  script: Script,
  language: Language,
  { fragment = false, shake = false }: CodeOptions = {},
): string {
  if (!Object.hasOwn(LANGUAGES, language)) {
    const known = Object.keys(LANGUAGES)
      .map((it) => `"${it}"`)
      .join(', ');
    throw new RangeError(`toCode() writes ${known}, not "${String(language)}".`);
  }
  const dialect = LANGUAGES[language].dialectFor(script, fragment);
  const writer = new Writer(dialect);
  const steps = dropUnusedIds(dialect.ordersFields ? joinFills(script.steps) : script.steps);
  writeSteps(writer, steps, script);
  const opening = fragment && !shake ? [] : [dialect.open(writer.value(script.url)), ''];
  const statements = [...opening, ...writer.lines];
  const lines = dialect.wrap(shake ? dialect.shake(statements) : statements);
  return lines.map((line) => `${line}\n`).join('');
}
