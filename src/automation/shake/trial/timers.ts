import { nextTask } from '../../../services/schedule/next-task.js';
import type { Patches } from './patches.js';

/** A timer up to this long is work under way, such as a debounce. A longer one is not waited for. */
const SHORT_MS = 500;
/** A timer up to this long may be run early, such as the one that hides a toast. */
const LONG_MS = 10_000;
/** An interval up to this long may be a render loop. */
const LOOP_MS = 1000;
/** A timer that has been set by timers more times over than this is a clock. */
const CLOCK_DEPTH = 3;
/** A framework's effect may set a clock's next timer this long after the last one. */
const EFFECT_MS = 100;

interface Timer {
  /** The same for each timer that one line of code sets. */
  kind: string;
  delay: number;
  due: number;
  depth: number;
  fire(): void;
}

/** Watches the page's timers, and can stop them or run them early. */
export class Timers {
  readonly #pending = new Map<number, Timer>();
  /** The intervals that have ticked. */
  readonly #ticking = new Map<number, () => void>();
  /** The intervals that are quick enough to be what draws the page. */
  readonly #loops = new Map<number, () => void>();
  /** By kind, the last timer that has fired since the last input. */
  readonly #fired = new Map<string, Timer>();
  /** The kinds of timer that start ignored requests. */
  readonly #polls = new Set<string>();
  readonly #clear: (id: number) => void;
  /** While the timers are stopped, those that have come due. */
  #overdue: Map<number, () => void> | undefined;
  /** The timer whose callback, or whose promises, are running. */
  #running: Timer | undefined;

  /** @param tick - Runs each callback of a timer that repeats. */
  constructor(
    window: Window,
    patches: Patches,
    private readonly tick: (callback: () => void) => void,
  ) {
    const { setTimeout, setInterval } = window;
    this.#clear = window.clearTimeout.bind(window);
    patches.replace(window, 'setTimeout', (handler, delay = 0, ...args) => {
      if (typeof handler !== 'function') return setTimeout(handler, delay);
      const timer = this.#timerFor(`${delay} ${handler}`, Number(delay), () =>
        this.#fire(id, timer, () => handler.apply(window, args)),
      );
      const id = setTimeout(timer.fire, delay);
      if (timer.depth <= CLOCK_DEPTH && !this.#polls.has(timer.kind)) this.#pending.set(id, timer);
      return id;
    });
    patches.replace(window, 'setInterval', (handler, delay = 0, ...args) => {
      if (typeof handler !== 'function') return setInterval(handler, delay);
      const fire = (): void => {
        this.#ticking.set(id, fire);
        if (!this.#overdue) tick(() => handler.apply(window, args));
      };
      const id = setInterval(fire, delay);
      if (delay <= LOOP_MS) this.#loops.set(id, fire);
      return id;
    });
    for (const name of ['clearTimeout', 'clearInterval'] as const) {
      patches.replace(window, name, (id) => {
        for (const timers of [this.#pending, this.#ticking, this.#loops, this.#overdue])
          timers?.delete(id!);
        this.#clear(id!);
      });
    }
  }

  get hasShort(): boolean {
    return [...this.#pending.values()].some(({ delay }) => delay <= SHORT_MS);
  }

  /** Whether a timer that was set since this moment is due within seconds. */
  hasAnySince(time: number): boolean {
    return [...this.#pending.values()].some(
      ({ delay, due }) => delay <= LONG_MS && due - delay >= time,
    );
  }

  /** What follows input is no part of a clock that has just ticked. */
  noteInput(): void {
    this.#running = undefined;
    this.#fired.clear();
  }

  noteIgnoredRequest(): void {
    if (this.#running) this.#polls.add(this.#running.kind);
  }

  stop(): void {
    this.#overdue ??= new Map();
  }

  resume(): void {
    const overdue = this.#overdue;
    this.#overdue = undefined;
    for (const fire of overdue?.values() ?? []) queueMicrotask(fire);
  }

  /** Runs the timers that are due within seconds, in order. Returns whether there were any. */
  hurry(): boolean {
    const soon = [...this.#pending].filter(([, { delay }]) => delay <= LONG_MS);
    for (const [id, { fire }] of soon.sort(([, one], [, other]) => one.due - other.due)) {
      queueMicrotask(() => {
        if (!this.#pending.has(id)) return;
        this.#clear(id);
        fire();
      });
    }
    return soon.length > 0;
  }

  /** A text is known to be restless only after its second tick. Returns whether any timer lacked that. */
  tickAgain(done: Set<number>): boolean {
    const lacking = [...this.#ticking].filter(([id]) => !done.has(id));
    for (const [id, fire] of lacking) {
      done.add(id);
      queueMicrotask(fire);
    }
    return lacking.length > 0;
  }

  /** Has each render loop draw now. */
  redraw(): void {
    for (const fire of this.#loops.values()) queueMicrotask(fire);
  }

  #timerFor(kind: string, delay: number, fire: () => void): Timer {
    const now = performance.now();
    const last = this.#fired.get(kind);
    const parent =
      this.#running ?? (last && delay > 0 && now - last.due < EFFECT_MS ? last : undefined);
    return { kind, delay, fire, due: now + delay, depth: (parent?.depth ?? 0) + 1 };
  }

  #fire(id: number, timer: Timer, callback: () => void): void {
    this.#pending.delete(id);
    if (this.#overdue) return void this.#overdue.set(id, timer.fire);
    timer.due = performance.now();
    this.#fired.set(timer.kind, timer);
    this.#running = timer;
    void nextTask().then(() => this.#running === timer && (this.#running = undefined));
    if (timer.depth > CLOCK_DEPTH) this.tick(callback);
    else callback();
  }
}
