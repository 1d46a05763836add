import { DECIDING, SAVING, TYPING } from '../agent/method-flags.js';
import { busyUnder } from '../page/busy.js';
import { ownNow } from '../page/own-clock.js';
import { Effects } from './effects.js';
import { Reveals } from './reveals.js';
import { AT_REST, readScreen, type Reading, type View } from './screen.js';
import { Secrets } from './secrets.js';
import { cssOf, pathOf } from './selectors.js';
import { SentWrites } from './sent-writes.js';
import { expectationOf } from './sight.js';
import { readComputed } from './states.js';
import { isSteady } from './steady.js';
import {
  isAction,
  isPlain,
  type Call,
  type Check,
  type CreatedId,
  type Place,
  type Script,
} from './steps.js';
import type { Expectation, Step, Value } from './steps.js';
import { Targets } from './targets.js';
import { rowChecks } from './tree-checks.js';

/** What these do is up to the application. */
const HANDING_OVER = ['finish', 'accept', 'submit', 'activate', 'runAction'];
/** The rows are not asserted after these. Each has a check of its own, and focus may keep an edited row in place. */
const NOT_OF_ROWS = [
  'select',
  'selectRange',
  'check',
  'uncheck',
  'removeSelected',
  'rename',
  'editCell',
  'create',
];

const isCall = (step: Step | undefined, methods: string[]): boolean =>
  step?.kind === 'call' && methods.includes(step.method);

export const isSame = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

/** Writes one page's steps into a script, with assertions of what the person saw between them. */
export class Journal {
  readonly secrets: Secrets;
  readonly targets: Targets;
  /** For each tree, an editor whose value is not recorded yet. Its errors are not asserted. */
  readonly openEditors = new Map<Element, Element>();
  /** For each field, its last `fill`, and whether the page has changed it since. */
  readonly fills = new Map<Element, [step: Call, isChanged: () => boolean]>();
  readonly effects: Effects;
  readonly #reveals: Reveals;
  readonly writes = new SentWrites();
  readonly #script: Script;
  /** Each makes a check that an edit calls for, once the page is at rest. */
  readonly #promised: [host: Element, check: () => Check | undefined][] = [];
  #gestureTime = ownNow();
  #owesLandmark: boolean;
  readonly #createdIds = new WeakMap<Element, Map<string, CreatedId>>();
  #seen = new Map<Element, View>();
  /** `#seen` from before the last action, for `retract`. */
  #seenBeforeAction = this.#seen;
  #owesChecks: boolean;
  #computed = readComputed();
  /** The checks of what typing has computed so far. They wait until the typing ends. */
  #computedChecks: Expectation[] = [];
  /** The element of the last edit, until it is seen at rest. */
  #saving: Element | undefined;
  #isStillSaving = false;
  /**
   * The elements whose slow work ended after a later action. A test never acts that early, so its
   * messages differ from those that the person saw.
   */
  readonly #overtaken = new Set<Element>();

  /** @param hasArrived - Whether the last action has led to this page. */
  constructor(script: Script, hasArrived: boolean, signal: AbortSignal) {
    this.#reveals = new Reveals(signal);
    this.#owesLandmark = hasArrived;
    this.#script = script;
    this.secrets = new Secrets(script);
    this.targets = new Targets(this.secrets.isEchoedIn);
    this.effects = new Effects(this.secrets);
    // After a page load, the new page is the result of the last action, so it is asserted.
    this.#owesChecks = script.steps.length > 0;
    if (!this.#owesChecks) this.#seen = readScreen();
  }

  get lastAction(): Step | undefined {
    return this.#script.steps.findLast(isAction);
  }

  add(step: Step): void {
    if (this.#isStillSaving) this.#overtaken.add(this.#saving!);
    if (!isCall(step, TYPING)) this.endTyping();
    this.#computedChecks = [];
    this.#script.steps.push(step);
    this.#seenBeforeAction = this.#seen;
    this.#owesChecks = true;
    this.#owesLandmark = false;
    const isTyping = isCall(step, TYPING) || step.kind === 'type' || step.kind === 'assign';
    this.writes.noteAction(step, this.#gestureTime, isTyping);
    this.effects.follow(isPlain(step) ? !isTyping : isCall(step, HANDING_OVER));
  }

  /** Finds the fields that the last fill has changed besides its own. */
  noteChangedFields(): void {
    if (!isCall(this.lastAction, ['fill'])) return this.fills.clear();
    for (const [step, isChanged] of this.fills.values()) step.isChangedLater ||= isChanged();
  }

  /** Asserts the computed values that the last fills have changed. */
  endTyping(): void {
    this.note(...this.#computedChecks.splice(0));
  }

  /** The steps that show an element which only the pointer or focus shows. */
  stepsToShow(element: Element): Step[] {
    return this.#reveals
      .causesOf(element)
      .map(({ kind, element: it }) => ({ kind, at: this.placeOf(it) }));
  }

  /** Adds steps that are no actions. */
  note(...steps: Step[]): void {
    this.#script.steps.push(...steps);
  }

  /** Asks for a check of an element, to be made once the page is at rest. */
  promise(host: Element, check: () => Check | undefined): void {
    this.#promised.push([host, check]);
  }

  /** The checks of the writes that have been answered since the last call. */
  takeWrites(): Expectation[] {
    return this.writes.take(this.#script.steps, this.secrets.isEchoedIn);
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
    const tree = row.closest('cleat-tree, cleat-table')!;
    return {
      row: { on: this.targets.of(tree), id: this.idOf(tree, row.dataset.id) },
      path: element === row ? [] : [cssOf(element, row, this.secrets.isEchoedIn)],
    };
  }

  /** Asserts what the last action has changed. Call it just before the next one. */
  check(): void {
    const last = this.lastAction;
    const isTyping = isCall(last, TYPING);
    this.#gestureTime = ownNow();
    const busy = busyUnder(document);
    this.#isStillSaving = !!this.#saving && busy.includes(this.#saving);
    this.noteChangedFields();
    const computed = readComputed();
    this.#computedChecks = [...computed]
      .filter(([it, text]) => isTyping && !busy.length && text && text !== this.#computed.get(it))
      .map((it) => expectationOf(...it, this.secrets));
    if (isTyping || busy.length > 0) return;
    this.#computed = computed;
    const screen = readScreen();
    for (const [tree, editor] of this.openEditors) {
      if (editor.isConnected) screen.delete(tree);
      else this.openEditors.delete(tree);
    }
    const { steps } = this.#script;
    steps.push(...this.takeWrites());
    const count = steps.length;
    if (this.#owesChecks) for (const [host, now] of screen) this.#checkElement(host, now);
    for (const [host, check] of this.#promised.splice(0)) this.#addCheck(host, check());
    const effects = this.#owesLandmark
      ? [this.effects.landmark() ?? []].flat()
      : this.effects.take();
    const isNews = ({ method }: Expectation): boolean =>
      method === 'expectText' && isCall(last, HANDING_OVER);
    steps.push(...(steps.length === count ? effects : effects.filter(isNews)));
    this.#owesLandmark = false;
    this.#seen = new Map([...this.#seen, ...screen].filter(([host]) => host.isConnected));
    this.#owesChecks = false;
    this.#saving = undefined;
    this.#overtaken.clear();
  }

  #addCheck(host: Element, check: Check | undefined): void {
    if (!check || this.secrets.isEchoedIn([check.expected].flat().join('\n'))) return;
    this.#script.steps.push({ kind: 'check', on: this.targets.of(host), ...check });
  }

  #checkRows(tree: Element, { rows, reading }: View): void {
    const [before, last] = [this.#seen.get(tree)?.rows, this.lastAction!];
    const isOwn =
      last.kind === 'call' && this.targets.has(tree) && last.on === this.targets.of(tree);
    const isUnannounced = reading.status === this.#seen.get(tree)?.reading.status;
    const isCause =
      isPlain(last) ||
      (isCall(last, HANDING_OVER) && isUnannounced) ||
      (isOwn && !isCall(last, NOT_OF_ROWS));
    if (!before || !rows || !isCause || this.#promised.some(([host]) => host === tree)) return;
    const isSecret = !!tree.closest('[data-cleat-secret]');
    for (const check of rowChecks(before, rows, (id) => this.idOf(tree, id))) {
      if (!isSecret || !check.method.startsWith('label')) this.#addCheck(tree, check);
    }
  }

  #checkElement(host: Element, view: View): void {
    const now = view.reading;
    const seen = this.#seen.get(host)?.reading;
    // Messages that were left out have no texts to compare with.
    const before: Reading = { ...AT_REST, ...(seen?.invalidFields && { errors: null }), ...seen };
    const isDecisive = !!this.lastCall(host, ...DECIDING);
    const isNew = !this.#seen.has(host) && !this.targets.has(host);
    for (const [method, expected] of Object.entries(now)) {
      const isHeadline = method === 'page' || method === 'status';
      if (expected === undefined) continue;
      if (/^(status|error)$/.test(method) && !isSteady(String(expected))) continue;
      // Another row of one gives the same status.
      const isSilentChoice = isSame(now.status, before.status) && this.lastCall(host, 'select');
      if (method === 'selectedIds' && !isSilentChoice) continue;
      if (/^(status|errors|invalidFields)$/.test(method) && this.#overtaken.has(host)) continue;
      if (isSame(expected, before[method]) && !(isDecisive && isHeadline)) continue;
      if (isNew && !['page', 'errors', 'invalidFields', 'error', 'isOpen'].includes(method))
        continue;
      // The test can find a closed dialog only if it found it while open.
      if (expected === false && !this.targets.has(host)) continue;
      const ids = (): Value => (expected as string[]).map((id) => this.idOf(host, id));
      this.#addCheck(host, { method, expected: method === 'selectedIds' ? ids() : expected });
    }
    this.#checkRows(host, view);
  }
}
