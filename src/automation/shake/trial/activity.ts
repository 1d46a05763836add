import { nextTask } from '../../../services/schedule/next-task.js';
import { BUSY_ELEMENTS } from '../../../core/hooks/busy-selector.js';
import { setOwnTimeout } from '../../page/own-clock.js';
import { queryDeep } from '../../page/query-deep.js';
import type { PageWindow, RequestTracker } from '../../page/request-tracker.js';
import type { Timers } from './timers.js';

/** How long after the last input timers and elements are waited for, since some never end. */
const LONGEST_WORK_MS = 2000;
/** A window in the background has no frames. */
const LONGEST_FRAME_MS = 50;
const HURRIED_ROUNDS = 3;

/** Knows whether a page still has work under way. */
export class Activity {
  readonly trackers = new Set<RequestTracker>();
  /** Whether a reply has come, and is being kept from the page. */
  isHolding = false;
  /** When the page was given that reply. */
  releasedAt = 0;
  /** Whether the page has begun to load another. */
  isLeaving = false;
  /** Whether the page's timers have been run early. */
  isHurrying = false;
  #lastTouched = performance.now();
  #wakers: (() => void)[] = [];

  constructor(
    private readonly window: PageWindow,
    readonly timers: Timers,
    private readonly signal: AbortSignal,
  ) {}

  /** The URLs of the requests that the page waits for, a held one included. */
  get awaited(): string[] {
    return [...this.trackers].flatMap(({ urls }) => urls);
  }

  /** Whether the server has anything left to answer. */
  get hasRequests(): boolean {
    return this.awaited.length > Number(this.isHolding);
  }

  get isQuiet(): boolean {
    const { document } = this.window;
    if (this.hasRequests || document.readyState === 'loading') return false;
    if (performance.now() - this.#lastTouched > LONGEST_WORK_MS) return true;
    if (this.isLeaving || this.timers.hasShort || document.readyState !== 'complete') return false;
    return this.isHolding || queryDeep(document, BUSY_ELEMENTS).length === 0;
  }

  /** Notes that something has happened which may start work. */
  touch(): void {
    this.#lastTouched = performance.now();
    this.timers.noteInput();
  }

  wake(): void {
    for (const wake of this.#wakers.splice(0)) wake();
  }

  /** Resolves after the next frame or `wake()`. Once the run has ended it never does. */
  async beat(): Promise<void> {
    await new Promise<void>((resolve) => {
      this.#wakers.push(resolve);
      this.window.requestAnimationFrame(() => resolve());
      setOwnTimeout(resolve, LONGEST_FRAME_MS);
    });
    await nextTask();
    if (this.signal.aborted) await new Promise(() => {});
  }

  /** Waits until the page has been quiet over a frame. */
  async calm(onBeat?: () => void): Promise<void> {
    for (;;) {
      const wasQuiet = this.isQuiet;
      await this.beat();
      onBeat?.();
      if (wasQuiet && this.isQuiet) return;
    }
  }

  /** Brings a quiet page to how it would look some seconds later, when its toasts have gone. */
  async hurry(onBeat?: () => void): Promise<void> {
    this.isHurrying = true;
    const ticked = new Set<number>();
    this.timers.tickAgain(ticked);
    for (let round = 0; round < HURRIED_ROUNDS; round++) {
      const animations = this.window.document
        .getAnimations()
        .filter(
          (it) => it.playState === 'running' && it.effect?.getComputedTiming().endTime !== Infinity,
        );
      for (const animation of animations) animation.finish();
      if (animations.length > 0) await this.calm(onBeat);
      if (this.timers.hurry()) await this.calm(onBeat);
      else if (animations.length === 0) break;
    }
    // A timer may have had its first tick meanwhile.
    for (let round = 0; round < HURRIED_ROUNDS; round++) {
      await nextTask();
      await nextTask();
      if (!this.timers.tickAgain(ticked)) break;
    }
  }
}
