import { mustBe } from '../../../services/errors/describe.js';
import { createLogger } from '../../../services/log/logger.js';
import type { Draft } from './changes.js';
import { parseDrafts, stringifyDrafts } from './format.js';

/** How long sent answers are offered back, in milliseconds. */
const OFFER_TIME = 60 * 60 * 1000;
/** How many forms can keep a draft under one key. */
const MOST_DRAFTS = 20;

const sentKeyOf = (key: string): string => `cleat-sent:${key}`;

/** Whether a stored text is one of `persist`'s, and not something of the page's own. */
const isDraft = (text: string | null): boolean =>
  !!text && /"(changes|answers)"/.test(text) && parseDrafts(text).length > 0;

/** Only logs a storage failure. The answers are still on screen, so the user need not be told. */
function attempt<Result>(act: () => Result): Result | undefined {
  try {
    return act();
  } catch (error) {
    createLogger('cleat').warn('storage is full or blocked', (error as Error).name);
    return undefined;
  }
}

/** Deletes the draft that `persist` keeps under a key, and the copy of the answers last sent. */
export function forgetDraft(key: string): void {
  if (typeof key !== 'string') throw mustBe('The key of forgetDraft()', 'a string', key);
  attempt(() => localStorage.removeItem(key));
  attempt(() => [key, sentKeyOf(key)].forEach((it) => sessionStorage.removeItem(it)));
}

/** Deletes every draft, and every copy of answers that were sent. Call it on a sign-out page. */
export function forgetDrafts(): void {
  for (const area of ['localStorage', 'sessionStorage'] as const) {
    attempt(() => {
      const storage = window[area];
      for (const key of Object.keys(storage))
        if (isDraft(storage.getItem(key))) storage.removeItem(key);
    });
  }
}

/** The drafts under one key, and the copy of the one that was sent. */
export class DraftStorage {
  readonly key: string;
  readonly area: 'session' | 'local';
  /** The text last read or written, and its drafts, so that a keystroke need not parse it again. */
  #known: { text: string | null; drafts: readonly Draft[] } = { text: null, drafts: [] };

  constructor(key: string, area: 'session' | 'local') {
    this.key = key;
    this.area = area;
  }

  get #storage(): Storage {
    return this.area === 'local' ? localStorage : sessionStorage;
  }

  read(): readonly Draft[] {
    const text = this.#readText();
    if (text !== this.#known.text) this.#known = { text, drafts: parseDrafts(text) };
    return this.#known.drafts;
  }

  /** Returns whether storage has taken them. */
  write(drafts: readonly Draft[]): boolean {
    const isWritten = this.#put(drafts.slice(0, MOST_DRAFTS));
    if (!isWritten) this.#outdate(drafts[0]);
    this.#known = { text: this.#readText(), drafts };
    return isWritten;
  }

  readSent(): Draft | undefined {
    const [sent] = parseDrafts(attempt(() => sessionStorage.getItem(sentKeyOf(this.key))) ?? null);
    if (!sent || Date.now() - (sent.sentAt ?? 0) < OFFER_TIME) return sent;
    this.writeSent(undefined);
    return undefined;
  }

  writeSent(draft: Draft | undefined): void {
    attempt(() => {
      sessionStorage.removeItem(sentKeyOf(this.key));
      if (draft) sessionStorage.setItem(sentKeyOf(this.key), stringifyDrafts([draft]));
    });
  }

  #readText(): string | null {
    return attempt(() => this.#storage.getItem(this.key)) ?? null;
  }

  #put(drafts: readonly Draft[]): boolean {
    return !!attempt(() => {
      if (drafts.length > 0) this.#storage.setItem(this.key, stringifyDrafts(drafts));
      else this.#storage.removeItem(this.key);
      return true;
    });
  }

  /** After a failed write, marks the stored draft as outdated. If that fails too, deletes it. */
  #outdate(newest: Draft | undefined): void {
    const marked = parseDrafts(this.#readText()).map((draft) =>
      draft.action === newest?.action && (draft.owner ?? newest?.owner) === newest?.owner
        ? { ...draft, isOutdated: true }
        : draft,
    );
    if (!this.#put(marked.filter((draft) => draft.action !== undefined))) this.#put([]);
  }
}
