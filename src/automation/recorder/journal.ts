import { DECIDING, SAVING, TYPING } from '../agent/method-flags.js';
import { busyUnder } from '../page/busy.js';
import { AT_REST, readScreen, type Reading } from './screen.js';
import { Secrets } from './secrets.js';
import { cssOf, pathOf } from './selectors.js';
import { isPlain, type Call, type CreatedId, type Place, type Script } from './steps.js';
import type { Step, Value } from './steps.js';
import { Targets } from './targets.js';

export const isSame = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

/** Writes one page's steps into a script, with assertions of what the person saw between them. */
export class Journal {
  readonly secrets: Secrets;
  readonly targets: Targets;
  /** For each tree, an editor whose value is not recorded yet. Its errors are not asserted. */
  readonly openEditors = new Map<Element, Element>();
  readonly #script: Script;
  readonly #createdIds = new WeakMap<Element, Map<string, CreatedId>>();
  #seen = new Map<Element, Reading>();
  /** `#seen` from before the last action, for `retract`. */
  #seenBeforeAction = this.#seen;
  #owesChecks: boolean;
  /** The element of the last edit, until it is seen at rest. */
  #saving: Element | undefined;
  #isStillSaving = false;
  /**
   * The elements whose slow work ended after a later action. A test never acts that early, so its
   * messages differ from those that the person saw.
   */
  readonly #overtaken = new Set<Element>();

  constructor(script: Script) {
    this.#script = script;
    this.secrets = new Secrets(script);
    this.targets = new Targets(this.secrets.isEchoedIn);
    // After a page load, the new page is the result of the last action, so it is asserted.
    this.#owesChecks = script.steps.length > 0;
    if (!this.#owesChecks) this.#seen = readScreen();
  }

  get lastAction(): Step | undefined {
    return this.#script.steps.findLast(({ kind }) => kind !== 'check' && kind !== 'wait');
  }

  add(step: Step): void {
    if (this.#isStillSaving) this.#overtaken.add(this.#saving!);
    this.#script.steps.push(step);
    this.#seenBeforeAction = this.#seen;
    this.#owesChecks = true;
  }

  call(host: Element, method: string, ...args: Value[]): Call {
    const step: Call = { kind: 'call', on: this.targets.of(host), method, args };
    this.add(step);
    if (SAVING.includes(method)) [this.#saving, this.#isStillSaving] = [host, false];
    return step;
  }

  /** Takes out an action that later input has cancelled. The test will not see the message for that. */
  cancel(step: Step, host: Element): void {
    const { steps } = this.#script;
    if (steps.includes(step)) steps.splice(steps.indexOf(step), 1);
    this.#overtaken.add(host);
  }

  /** The last action, if it is one of these methods on this element. */
  lastCall(host: Element, ...methods: string[]): Call | undefined {
    const last = this.lastAction;
    if (last?.kind !== 'call' || !methods.includes(last.method)) return undefined;
    return this.targets.has(host) && last.on === this.targets.of(host) ? last : undefined;
  }

  /** Takes back the last action, and what was asserted after it. */
  retract(): void {
    const { steps } = this.#script;
    steps.length = steps.lastIndexOf(this.lastAction!);
    this.#seen = this.#seenBeforeAction;
  }

  /** Adds a wait if plain input has started slow work. A page object waits by itself. */
  waitIfBusy(): void {
    const { steps } = this.#script;
    const last = steps.at(-1);
    if (last && isPlain(last) && busyUnder(document).length > 0) steps.push({ kind: 'wait' });
  }

  /** Adds a step that reads the id of the row that the test has just created. */
  keepCreatedId(tree: Element, id: unknown): void {
    const ids = this.#createdIds.get(tree) ?? new Map<string, CreatedId>();
    const created = { created: this.#script.steps.length };
    this.#createdIds.set(tree, ids.set(String(id), created));
    if (!this.lastCall(tree, 'create')) this.call(tree, 'ready');
    this.add({ kind: 'keep-id', on: this.targets.of(tree), id: created });
  }

  idOf(tree: Element, id: unknown): Value {
    return this.#createdIds.get(tree)?.get(String(id)) ?? String(id);
  }

  /**
   * How to find an element. One in a tree's row is found through `row()`, since the row may not be
   * drawn.
   */
  placeOf(element: Element): Place {
    const row = element.closest<HTMLElement>('.cleat-tree-row');
    if (!row) return { path: pathOf(element, this.secrets.isEchoedIn) };
    const tree = row.closest('cleat-tree')!;
    return {
      row: { on: this.targets.of(tree), id: this.idOf(tree, row.dataset.id) },
      path: element === row ? [] : [cssOf(element, row, this.secrets.isEchoedIn)],
    };
  }

  /** Asserts what the last action has changed. Call it just before the next one. */
  check(): void {
    const last = this.lastAction;
    const isTyping = last?.kind === 'call' && TYPING.includes(last.method);
    const busy = busyUnder(document);
    this.#isStillSaving = !!this.#saving && busy.includes(this.#saving);
    if (isTyping || busy.length > 0) return;
    const screen = readScreen();
    for (const [tree, editor] of this.openEditors) {
      if (editor.isConnected) screen.delete(tree);
      else this.openEditors.delete(tree);
    }
    if (this.#owesChecks) for (const [host, now] of screen) this.#checkElement(host, now);
    this.#seen = new Map([...this.#seen, ...screen].filter(([host]) => host.isConnected));
    this.#owesChecks = false;
    this.#saving = undefined;
    this.#overtaken.clear();
  }

  #checkElement(host: Element, now: Reading): void {
    const before = { ...AT_REST, ...this.#seen.get(host) };
    const isDecisive = !!this.lastCall(host, ...DECIDING);
    const isNew = !this.#seen.has(host) && !this.targets.has(host);
    for (const [method, expected] of Object.entries(now)) {
      const isHeadline = method === 'page' || method === 'status';
      if (expected === undefined || this.secrets.isEchoedIn([expected].flat().join('\n'))) continue;
      if (/^(status|errors)$/.test(method) && this.#overtaken.has(host)) continue;
      if (isSame(expected, before[method]) && !(isDecisive && isHeadline)) continue;
      if (isNew && !['page', 'errors', 'error', 'isOpen'].includes(method)) continue;
      // The test can find a closed dialog only if it found it while open.
      if (expected === false && !this.targets.has(host)) continue;
      this.#script.steps.push({ kind: 'check', on: this.targets.of(host), method, expected });
    }
  }
}
