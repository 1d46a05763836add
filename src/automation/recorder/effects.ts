// Finds what an action has done to the application's own part of the page.
import { elementShowing } from '../agent/commands/page.js';
import { busyUnder } from '../page/busy.js';
import { ancestorsOf, scopesOf } from '../page/query-deep.js';
import type { Secrets } from './secrets.js';
import { expectationOf, isTextField, look, type Sight } from './sight.js';
import {
  changedStates,
  countExpectation,
  readStates,
  stateExpectation,
  type States,
} from './states.js';
import { hasSteadyWords, isSteady, steadyText, tellsTime } from './steady.js';
import { expectation, type Expectation } from './steps.js';

/** What changes this soon after an action, or after its last request, is its direct effect. */
const DIRECT_MS = 100;
/** A timer's work may follow until then. */
const LATE_MS = 2000;
/** A text that shows for less than this may be gone before the test looks. */
const SHORTEST_TOAST_MS = 900;
/** A text that changes this often with no action between is a clock's. */
const RESTLESS_CHANGES = 3;
/** The most texts, and the most states, that one action's checks name. */
const MOST_CHECKS = 3;
const LIVE = '[role=status], [role=alert], [aria-live], output';

interface Effect {
  element: Element;
  /** Left out if the element has gone. */
  text?: string;
  score: number;
}

interface Watch {
  before: Sight;
  /** The ancestors of each element in `before`, which it loses when it is removed. */
  lines: Map<Element, Element[]>;
  states: States;
  /** The checks besides the best. Each counts only if it still holds at the end. */
  others: { step: Expectation; holds(): boolean }[];
  /** What had changed before the action itself, as by the blur of a field. */
  early: Set<Element>;
  lastWork: number;
  isBusy?: boolean;
  hasPointerMoved?: boolean;
  best?: Effect & { since: number; step: Expectation };
}

const shapeOf = (text: string): string => text.replace(/[\d.,]+/g, '0');

function countsOf(sight: Sight): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of sight.values()) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

/** The elements that say something new. One that is only drawn afresh does not. */
function newsIn(now: Sight, before: Sight): [Element, string][] {
  const [counts, earlier] = [countsOf(now), countsOf(before)];
  // Of several with the same text, the last is the new one.
  const news = [...now].reverse().filter(([element, text]) => {
    const old = before.get(element);
    if (old !== undefined) return old !== text && steadyText(old) !== steadyText(text);
    const count = counts.get(text)!;
    counts.set(text, count - 1);
    return count > (earlier.get(text) ?? 0);
  });
  return news.reverse();
}

export class Effects {
  readonly #secrets: Secrets;
  readonly #observer = new MutationObserver((records) => this.#onChange(records));
  readonly #stopper = new AbortController();
  /** What has changed by itself, or when the pointer came. */
  readonly #selfChanging = new WeakSet<Node>();
  readonly #restless = new WeakSet<Node>();
  #hovered = new WeakSet<Node>();
  #changed = new WeakMap<Node, number>();
  #isHovering = false;
  #prepared: Sight | undefined;
  #lines = new Map<Element, Element[]>();
  #target: EventTarget | null = null;
  #watch: Watch | undefined;

  constructor(secrets: Secrets) {
    this.#secrets = secrets;
    const { signal } = this.#stopper;
    addEventListener('pointerover', () => this.#onPointerOver(), { capture: true, signal });
    this.#observe();
  }

  stop(): void {
    this.#observer.disconnect();
    this.#stopper.abort();
  }

  /** Call as a gesture begins, before the page has it. */
  prepare({ type, key, target }: Event & { key?: string }): void {
    const isTyping = key?.length === 1 && isTextField(target as Element);
    if (isTyping) this.#prepared = undefined;
    else if (type === 'pointerdown' || type === 'keydown') this.#prepared = look();
    // A driver may click or choose with no pointer.
    else if (type === 'click' || (target as Element).localName === 'select')
      this.#prepared ??= look();
    this.#target = target;
    this.#lines = new Map(
      [...(this.#prepared?.keys() ?? [])].map((it) => [it, [it, ...ancestorsOf(it)]]),
    );
  }

  /** Call for each action. It says whether the application may act on that in a way of its own. */
  follow(isWatched: boolean): void {
    const before = this.#prepared;
    this.#watch = this.#prepared = undefined;
    [this.#changed, this.#hovered] = [new WeakMap(), new WeakSet()];
    if (!isWatched || !before) return;
    const early = new Set(newsIn(look(), before).map(([element]) => element));
    this.#watch = {
      before,
      lines: this.#lines,
      states: readStates(),
      others: [],
      early,
      lastWork: performance.now(),
    };
    this.#observe();
    // A field's value, or a popover, changes with no mutation.
    setTimeout(() => this.#evaluate());
  }

  /** The checks of the last action's effects, the clearest first. */
  take(): Expectation[] {
    this.#evaluate();
    const { best, others = [] } = this.#watch ?? {};
    this.#watch = undefined;
    const first = best && !this.#restless.has(best.element) ? [best.step] : [];
    return [...first, ...others.filter((it) => it.holds()).map(({ step }) => step)];
  }

  /** What tells a page that has just loaded from others: its message, or else its heading. */
  landmark(): Expectation | undefined {
    const texts = [...look()].filter(([it, text]) => text && !this.#selfChanging.has(it));
    const [found] = [LIVE, 'h1'].flatMap((kind) => texts.filter(([it]) => it.closest(kind)));
    return found && expectationOf(...found, this.#secrets);
  }

  #observe(): void {
    for (const scope of scopesOf(document)) {
      this.#observer.observe(scope, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
    }
  }

  #onPointerOver(): void {
    if (!this.#watch) return;
    this.#watch.hasPointerMoved = this.#isHovering = true;
    const end = (): boolean => (this.#isHovering = false);
    addEventListener('pointerdown', end, { capture: true, once: true });
    requestAnimationFrame(end);
  }

  #onChange(records: MutationRecord[]): void {
    const texts = new Set<Node>();
    for (const { type, target, addedNodes } of records) {
      const added = [...addedNodes].map((it) => (it instanceof Text ? target : it));
      if (type === 'characterData') added.push(target.parentNode ?? target);
      for (const node of added) texts.add(node);
      const isRoot = target === document.documentElement;
      const nodes = type === 'attributes' && !isRoot ? [target] : added;
      for (const node of nodes) {
        if (this.#isHovering && !this.#watch?.isBusy) this.#hovered.add(node);
        this.#changed.set(node, this.#changed.get(node) ?? 0);
      }
    }
    for (const node of texts) {
      const count = this.#changed.get(node)! + 1;
      this.#changed.set(node, count);
      if (count >= RESTLESS_CHANGES) this.#restless.add(node);
      else if (this.#watch && count === 1 && !this.#selfChanging.has(node))
        this.#restless.delete(node);
      if (!this.#watch) this.#selfChanging.add(node);
    }
    this.#evaluate();
  }

  #evaluate(): void {
    const watch = this.#watch;
    if (!watch) return;
    const time = performance.now();
    if (watch.isBusy) watch.lastWork = time;
    if (time - watch.lastWork > LATE_MS) return;
    watch.isBusy = busyUnder(document).length > 0;
    if (watch.isBusy) return;
    const now = look();
    const isLate = time - watch.lastWork > DIRECT_MS;
    const { best } = watch;
    if (best && now.get(best.element) !== best.text) {
      const text = now.get(best.element);
      const hasTicked = text && best.text && steadyText(text) === steadyText(best.text);
      if (hasTicked && isLate && tellsTime(text)) this.#restless.add(best.element);
      const isToast = time - best.since > SHORTEST_TOAST_MS && !now.has(best.element);
      watch.best = isToast ? { ...best, score: 0 } : undefined;
    }
    const scored = newsIn(now, watch.before).map(([element, text]) => ({
      element,
      text,
      score: this.#scoreOf(element, text, isLate && (element !== best?.element || tellsTime(text))),
    }));
    const effects = scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
    const [effect] = effects;
    if (effect && effect.score > (watch.best?.score ?? 0)) {
      const step = expectationOf(effect.element, effect.text, this.#secrets);
      watch.best = { ...effect, since: time, step };
    }
    if (!isLate) watch.best ??= this.#loss(now, time) ?? this.#shorterList(now, time);
    if (!isLate) watch.others = [...this.#otherTexts(effects), ...this.#newStates()];
    // A clock may have ticked just as the action came.
    else if (tellsTime(watch.best?.text ?? '') && watch.others.length === 0)
      watch.others = this.#otherTexts(effects, 1);
  }

  /** One text of each further place that has changed. */
  #otherTexts(effects: Required<Effect>[], leastScore = 3): Watch['others'] {
    const placeOf = (element: Element): Element => {
      const root =
        [element, ...ancestorsOf(element)].find((it) => this.#changed.has(it)) ?? element;
      return root.matches('li, tr') ? (root.parentElement ?? root) : root;
    };
    const { best } = this.#watch!;
    const places = new Set([best && placeOf(best.element)]);
    return effects
      .filter(({ text, score }) => score >= leastScore && text && isSteady(text))
      .filter(({ element }) => !places.has(placeOf(element)) && places.add(placeOf(element)))
      .slice(0, MOST_CHECKS - 1)
      .map(({ element, text }) => ({
        step: expectationOf(element, text, this.#secrets),
        holds: () => !this.#restless.has(element) && look().get(element) === text,
      }));
  }

  #newStates(): Watch['others'] {
    return changedStates(this.#watch!.states)
      .filter(([element]) => !element.contains(this.#target as Node))
      .slice(0, MOST_CHECKS)
      .map(([element, state]) => ({
        step: stateExpectation(element, state, this.#secrets),
        holds: () => element.isConnected && element.matches(state),
      }));
  }

  /** A row that has gone, whose text another row has too. */
  #shorterList(now: Sight, since: number): Watch['best'] {
    const { before, lines } = this.#watch!;
    const [counts, earlier] = [countsOf(now), countsOf(before)];
    for (const [element, text] of before) {
      if (element.isConnected || (counts.get(text) ?? Infinity) >= earlier.get(text)!) continue;
      const line = lines.get(element) ?? [];
      const at = line.findIndex((it) => it.isConnected);
      if (at < 1 || line[at] === document.body || this.#selfChanging.has(element)) continue;
      const step = countExpectation(line[at], line[at - 1].localName, this.#secrets);
      return { element, since, score: 0, step };
    }
    return undefined;
  }

  /** How surely a new text is the action's work, and worth a check. At 0 it is not. */
  #scoreOf(element: Element, text: string, isLate: boolean): number {
    const { before, early, hasPointerMoved } = this.#watch!;
    const line = [element, ...ancestorsOf(element)];
    const isLive = !!element.closest(LIVE);
    const isCount = shapeOf(before.get(element) ?? '') === shapeOf(text) && before.has(element);
    if (this.#restless.has(element) || line.some((it) => this.#hovered.has(it) && !isLive))
      return 0;
    if (isCount && (isLate || this.#selfChanging.has(element))) return 0;
    // A style sheet may show things under the pointer.
    if (hasPointerMoved && !line.some((it) => this.#changed.has(it))) return 0;
    if ((isLate || early.has(element)) && !isLive && tellsTime(text))
      return hasPointerMoved ? 0 : 0.5;
    if (isLate && !isLive) return hasPointerMoved ? 0 : 1;
    if (early.has(element)) return 2;
    const hasWords = hasSteadyWords(text) && !isCount && !isTextField(element);
    return 3 + Number(!!text) + 2 * Number(hasWords) + 2 * Number(isLive && hasWords);
  }

  /** A text that has gone, for an action that has shown nothing new. */
  #loss(now: Sight, since: number): Watch['best'] {
    const { before, hasPointerMoved } = this.#watch!;
    const counts = countsOf(now);
    const [element, text] =
      [...before].find(
        ([it, words]) =>
          /\p{L}/u.test(words) &&
          !counts.has(words) &&
          !now.has(it) &&
          !(hasPointerMoved && it.isConnected) &&
          !isTextField(it) &&
          !this.#selfChanging.has(it),
      ) ?? [];
    if (!element || !text) return undefined;
    const isSecret = this.#secrets.isEchoedIn(text) || element.closest('[data-cleat-secret]');
    if (isSecret || steadyText(text) !== text || elementShowing(document, text)) return undefined;
    return { element, since, score: 0, step: expectation('expectNoText', text) };
  }
}
