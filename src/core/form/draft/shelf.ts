import type { FormHost } from '../host.js';
import { MAIN } from '../outline.js';
import { isWorthOffering, type Changes, type Draft, type PageChanges } from './changes.js';
import { identityOfForm, isOwnedBy, ownerOf } from './form-identity.js';
import { parseDrafts } from './format.js';
import { DraftStorage } from './storage.js';

function joined(changes: PageChanges): PageChanges {
  const all = [...changes.values()];
  const whole: Changes = {
    fields: new Map(all.flatMap(({ fields }) => [...fields])),
    lists: new Map(all.flatMap(({ lists }) => [...lists])),
  };
  return new Map([[MAIN, whole]]);
}

/** A wizard's draft, for a form that has the same fields on no pages. */
export function withoutPages(draft: Draft): Draft {
  const { changes, sentBack } = draft;
  if (
    [changes, sentBack?.changes].every((it) =>
      [...(it?.keys() ?? [])].every((name) => name === MAIN),
    )
  )
    return draft;
  return {
    ...draft,
    changes: joined(changes),
    sentBack: sentBack && { ...sentBack, changes: joined(sentBack.changes) },
  };
}

/** One form's place among the drafts under its key, which other forms and other people may share. */
export class Shelf {
  readonly identity: { readonly action: string; readonly owner: string };
  /** Whether the last write succeeded. */
  isUpToDate = true;

  readonly #storage: DraftStorage;
  readonly #hasPages: boolean;
  /** This form's draft, as this tab last knew it. */
  #last: Draft | undefined;

  constructor(host: FormHost, hasPages: boolean) {
    this.identity = { action: identityOfForm(host), owner: ownerOf(host) };
    this.#storage = new DraftStorage(host.persist, host.storage);
    this.#hasPages = hasPages;
    this.#last = this.own;
  }

  get own(): Draft | undefined {
    const own = this.#storage.read().find((draft) => this.#isOwn(draft));
    return own && !this.#hasPages ? withoutPages(own) : own;
  }

  /** A draft of this person's that is outdated, or is another form's. */
  get other(): Draft | undefined {
    return this.#storage
      .read()
      .find((it) => isOwnedBy(it, this.identity.owner) && isWorthOffering(it));
  }

  /** Replaces or deletes this form's draft, and leaves the others. */
  write(draft: Draft | undefined): void {
    const kept = this.#storage.read().filter((it) => !this.#isForThis(it) && isWorthOffering(it));
    this.isUpToDate = this.#storage.write(draft ? [draft, ...kept] : kept);
    this.#last = draft;
  }

  drop({ action }: Draft): void {
    const isOffered = (it: Draft): boolean =>
      it.action === action && isOwnedBy(it, this.identity.owner) && !this.#isOwn(it);
    this.#storage.write(this.#storage.read().filter((it) => !isOffered(it)));
  }

  /**
   * Whether another tab has sent or deleted the draft since the last call.
   * @param oldText - What storage held before, if that is known.
   */
  takeLoss(oldText?: string | null): boolean {
    if (this.#storage.area !== 'local') return false;
    const [last, own] = [this.#last, this.own];
    this.#last = own;
    if (own) return !!own.sentAt && own.sentAt !== last?.sentAt;
    return !!last || parseDrafts(oldText ?? null).some((draft) => this.#isOwn(draft));
  }

  /** This form's draft as it is, and as it was in `oldText`. */
  versions(oldText?: string | null): Draft[] {
    const all = [...this.#storage.read(), ...parseDrafts(oldText ?? null)];
    return all.filter((draft) => this.#isOwn(draft));
  }

  #isForThis(draft: Draft): boolean {
    const { action, owner } = this.identity;
    return (draft.action ?? action) === action && isOwnedBy(draft, owner);
  }

  #isOwn(draft: Draft): boolean {
    return this.#isForThis(draft) && !draft.isOutdated;
  }
}
