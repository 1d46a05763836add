/** The tallest track that every engine scrolls well. Firefox collapses a box above 17.8 million. */
const MAX_TRACK = 7_000_000;
/** This far from either end, a pixel of track is a pixel of rows. */
const EDGE = 20_000;
/**
 * A scroll up to this many pixels comes from a wheel, a finger or a key. Dragging the thumb moves
 * more.
 */
const NUDGE = 2_500;

/** Where the view is: `offset` pixels into the rows, with the scrollbar at `scrollTop`. */
export interface ScrollPosition {
  offset: number;
  scrollTop: number;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

/** Maps `0…from` onto `0…to`, one to one at both ends and evenly between. */
function scale(value: number, from: number, to: number): number {
  if (from === to || value <= EDGE) return value;
  if (value >= from - EDGE) return to - (from - value);
  return EDGE + ((value - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE);
}

/** Fits rows of any total height onto a track that a browser can scroll. */
export class ScrollMap {
  readonly trackHeight: number;
  readonly #maxOffset: number;
  readonly #maxScrollTop: number;

  constructor(rowsHeight: number, viewHeight: number) {
    this.trackHeight = Math.min(rowsHeight, MAX_TRACK);
    this.#maxOffset = Math.max(0, rowsHeight - viewHeight);
    this.#maxScrollTop = Math.max(0, this.trackHeight - viewHeight);
  }

  /** The position that shows the rows from `offset`, or as near as it can. */
  at(wanted: number): ScrollPosition {
    const offset = clamp(wanted, 0, this.#maxOffset);
    return { offset, scrollTop: scale(offset, this.#maxOffset, this.#maxScrollTop) };
  }

  /**
   * Like `at`, but a small move shifts `scrollTop` by the same distance, so that no row is redrawn.
   */
  settled(from: ScrollPosition, wanted: number): ScrollPosition {
    const distance = wanted - from.offset;
    const scrollTop = from.scrollTop + distance;
    const isScaled = this.#maxOffset > this.#maxScrollTop;
    // Small moves reach the end of the track before the end of the rows, so correct the thumb near
    // the ends.
    const isInside =
      Math.min(wanted, this.#maxOffset - wanted) > EDGE && !this.#isNearEnd(scrollTop);
    return isScaled && isInside && Math.abs(distance) <= NUDGE
      ? { offset: wanted, scrollTop }
      : this.at(wanted);
  }

  /**
   * The position after the user has scrolled. A small move shifts the rows by just that much, so
   * that a wheel skips none. A large one goes where the thumb points.
   */
  scrolled(from: ScrollPosition, to: number): ScrollPosition {
    const scrollTop = clamp(to, 0, this.#maxScrollTop);
    const distance = scrollTop - from.scrollTop;
    if (Math.abs(distance) > NUDGE || this.#maxOffset === this.#maxScrollTop) {
      return { offset: scale(scrollTop, this.#maxScrollTop, this.#maxOffset), scrollTop };
    }
    return this.settled(from, from.offset + distance);
  }

  #isNearEnd(scrollTop: number): boolean {
    return Math.min(scrollTop, this.#maxScrollTop - scrollTop) < EDGE / 2;
  }
}
