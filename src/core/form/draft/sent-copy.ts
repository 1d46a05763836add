import type { FormHost } from '../host.js';
import type { Draft } from './changes.js';
import { identityOfForm, isOwnedBy, ownerOf } from './form-identity.js';
import { DraftStorage } from './storage.js';

/** How far apart, in milliseconds, a submission and the start of the page that answers it may be. */
const SAME_MOMENT = 1000;

/** Whether the server sent the browser to this page in answer to a submission at that time. */
function isRedirectFrom(sentAt: number): boolean {
  const [entry] = (performance.getEntriesByType?.('navigation') ??
    []) as PerformanceNavigationTiming[];
  const delay = performance.timeOrigin - sentAt;
  return (
    entry?.redirectCount > 0 && entry.type === 'navigate' && delay > -50 && delay < SAME_MOMENT
  );
}

/**
 * The copy of the answers that were last sent from this tab with a page load. A form with no
 * `persist` keeps one too, which serves only to merge a conflict.
 */
export class SentCopy {
  readonly #host: FormHost;

  constructor(host: FormHost) {
    this.#host = host;
  }

  get #storage(): DraftStorage {
    return new DraftStorage(this.#host.persist || identityOfForm(this.#host), 'session');
  }

  /** This person's copy under the key, whichever form sent it. */
  get any(): Draft | undefined {
    const copy = this.#storage.readSent();
    return copy && isOwnedBy(copy, ownerOf(this.#host)) ? copy : undefined;
  }

  /** The copy of this form's answers. */
  get own(): Draft | undefined {
    const copy = this.any;
    return copy?.action === identityOfForm(this.#host) ? copy : undefined;
  }

  /** The copy, if nothing says whether the server has it. */
  get inDoubt(): Draft | undefined {
    const copy = this.any;
    if (!copy || copy.isAnswered) return undefined;
    if (!isRedirectFrom(copy.sentAt ?? 0)) return copy;
    this.noteAnswered();
    return undefined;
  }

  write(draft: Draft | undefined): void {
    this.#storage.writeSent(draft);
  }

  /** The copy stays, since the page that answers may yet show errors or a conflict. */
  noteAnswered(): void {
    const copy = this.any;
    if (copy) this.write({ ...copy, isAnswered: true });
  }
}
