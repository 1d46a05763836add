import type { TreeCore } from '../runtime/core.js';

/** Waits for a pause in input. The tree is busy during the wait, and renders at its end. */
export class Debounce {
  readonly #tree: TreeCore;
  readonly #duration: number;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #release: (() => void) | undefined;

  constructor(tree: TreeCore, duration: number) {
    [this.#tree, this.#duration] = [tree, duration];
  }

  get isWaiting(): boolean {
    return !!this.#release;
  }

  restart(): void {
    clearTimeout(this.#timer);
    this.#release ??= this.#tree.holdReady();
    this.#timer = setTimeout(() => this.end(), this.#duration);
  }

  end(): void {
    const release = this.#release;
    if (!release) return;
    clearTimeout(this.#timer);
    this.#release = undefined;
    this.#tree.requestRender();
    release();
  }
}
