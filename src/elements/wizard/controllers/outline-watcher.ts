import type { ReactiveController } from 'lit';
import type { CleatElement } from '../../../core/element/cleat-element.js';
import { isContentChange } from '../../../core/form/content-change.js';
import { RULE_ATTRIBUTES } from '../../../core/form/rule-attributes.js';

const ATTRIBUTES = ['name', 'type', 'disabled', 'active', 'data-cleat-answer', ...RULE_ATTRIBUTES];

/** Knows whether a wizard's pages or fields have changed since they were last read. */
export class OutlineWatcher implements ReactiveController {
  readonly #host: CleatElement;
  readonly #isRewritten: () => boolean;
  readonly #awaitedTags = new Set<string>();
  #observer: MutationObserver | undefined;
  #isStale = true;

  /** @param isRewritten - Whether the current page has lost its `active` attribute. */
  constructor(host: CleatElement, isRewritten: () => boolean) {
    this.#isRewritten = isRewritten;
    (this.#host = host).addController(this);
    host.onRewrite(this.invalidate);
  }

  hostConnected(): void {
    this.#observer = new MutationObserver((records) => {
      if (records.some(isContentChange) || this.#isRewritten()) this.invalidate();
    });
    this.#observer.observe(this.#host, {
      subtree: true,
      childList: true,
      attributeFilter: ATTRIBUTES,
    });
    this.invalidate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  readonly invalidate = (): void => {
    this.#isStale = true;
    this.#host.requestUpdate();
  };

  /**
   * Whether the outline must be read again. The caller must then do so, since this clears the flag.
   */
  takeChange(): boolean {
    const hasChanged =
      (this.#observer?.takeRecords().some(isContentChange) ?? true) || this.#isStale;
    this.#isStale = false;
    if (hasChanged) this.#awaitDefinitions();
    return hasChanged;
  }

  /** Forgets the changes that the wizard has just made itself. */
  ignoreOwnChanges(): void {
    this.#observer?.takeRecords();
  }

  /** Runs one of the wizard's own changes unobserved, without losing earlier changes. */
  ignoring<Result>(change: () => Result): Result {
    if (this.#observer?.takeRecords().some(isContentChange)) this.invalidate();
    const result = change();
    this.ignoreOwnChanges();
    return result;
  }

  /** An element becomes a field when it is defined, which no observer reports. */
  #awaitDefinitions(): void {
    for (const { localName } of this.#host.querySelectorAll(':not(:defined, [is])')) {
      if (!localName.includes('-') || this.#awaitedTags.has(localName)) continue;
      this.#awaitedTags.add(localName);
      invalidateOnceDefined(localName, new WeakRef(this));
    }
  }
}

/** Holds the watcher weakly, since the definition may never come. */
function invalidateOnceDefined(tag: string, watcher: WeakRef<OutlineWatcher>): void {
  void customElements.whenDefined(tag).then(() => watcher.deref()?.invalidate());
}
