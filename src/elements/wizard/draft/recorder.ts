import type { Pages } from '../controllers/pages.js';
import type { Page } from '../outline.js';
import { NO_CHANGES, type Changes, type PageChanges } from './changes.js';
import { readChanges } from './read-changes.js';
import { scopeOfPage } from './scope.js';
import { updateChanges } from './update.js';

/** Remembers what this tab last showed, so that it writes only what has changed since. */
export class Recorder {
  readonly #pages: Pages;
  readonly #last = new Map<string, Changes>();

  constructor(pages: Pages) {
    this.#pages = pages;
  }

  get #all(): Page[] {
    return this.#pages.outline.pages.filter((page) => this.#pages.get(page.name) === page);
  }

  /** Treats what is on screen as already recorded. */
  skip(): void {
    for (const page of this.#all) this.#last.set(page.name, readChanges(scopeOfPage(page)));
  }

  /** Makes the next recording include everything on screen. */
  forget(): void {
    this.#last.clear();
  }

  /** The stored changes, with what has changed on one page or on all. */
  record(stored: PageChanges, only?: Page, isSending = false): PageChanges {
    const changes = new Map(stored);
    for (const page of only ? [only] : this.#all) {
      const { name } = page;
      const now = readChanges(scopeOfPage(page), isSending);
      const updated = updateChanges(
        stored.get(name) ?? NO_CHANGES,
        this.#last.get(name) ?? NO_CHANGES,
        now,
      );
      this.#last.set(name, now);
      if (updated.fields.size + updated.lists.size > 0) changes.set(name, updated);
      else changes.delete(name);
    }
    return changes;
  }
}
