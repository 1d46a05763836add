/** Remembers the review that a person left by Change, and works out the way back to it. */
export class ReviewReturn {
  #review: string | undefined;
  /** The pages that the review listed, and those seen since. Any other is new. */
  #known = new Set<string>();

  leave(review: string, route: readonly string[]): void {
    this.#review = review;
    this.#known = new Set(route);
  }

  /** Call with each page that is shown. */
  noteShown(page: string): void {
    this.#known.add(page);
    if (page === this.#review) this.forget();
  }

  forget(): void {
    this.#review = undefined;
  }

  /** Where "Back to review" leads from here: to the first new page, or else to the review. */
  targetFrom(current: string, route: readonly string[]): string | undefined {
    const end = this.#review === undefined ? 0 : route.indexOf(this.#review) + 1;
    const way = route.slice(route.indexOf(current) + 1, end);
    return way.find((page) => !this.#known.has(page)) ?? way.at(-1);
  }
}
