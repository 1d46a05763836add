/** How long a finger rests, in milliseconds, and how far it may slip, in pixels. */
const DELAY = 500;
const SLIP = 8;

/** Tells a finger that rests from one that taps or scrolls. */
export class LongPress {
  /** Whether the last press was a long one. The click that follows it is then ignored. */
  hasFired = false;
  #following: AbortController | undefined;

  /** @param act - Returns whether there was anything to do. */
  follow(start: PointerEvent, act: () => boolean): void {
    this.end();
    this.hasFired = false;
    if (start.pointerType !== 'touch') return;
    const { signal } = (this.#following = new AbortController());
    const timer = setTimeout(() => (this.hasFired = act()), DELAY);
    signal.addEventListener('abort', () => clearTimeout(timer));
    const hasSlipped = ({ clientX, clientY }: PointerEvent): boolean =>
      Math.hypot(clientX - start.clientX, clientY - start.clientY) > SLIP;
    const options = { signal, capture: true, passive: false };
    addEventListener(
      'pointermove',
      (event) => !this.hasFired && hasSlipped(event) && this.end(),
      options,
    );
    addEventListener('pointerup', () => clearTimeout(timer), options);
    addEventListener('pointercancel', () => this.end(), options);
    // The mouse events that follow a touch would take focus, or press what has appeared under the finger.
    addEventListener(
      'touchend',
      (event) => this.end() && event.cancelable && event.preventDefault(),
      options,
    );
  }

  /** Stops following. Returns whether a press that was being followed had become a long one. */
  end(): boolean {
    const wasLong = this.hasFired && !!this.#following;
    this.#following?.abort();
    this.#following = undefined;
    return wasLong;
  }
}
