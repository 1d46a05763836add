import type { ReactiveController } from 'lit';
import type { CleatElement } from '../element/cleat-element.js';
import { isPartsContainer } from '../element/light-parts.js';
import { isPart } from './fields.js';
import { UNMET } from './out-of-play.js';
import { RULE_ATTRIBUTES } from './rule-attributes.js';

/** A change to one of these means that the content must be read again. */
const SHAPING = ['name', 'type', 'disabled', 'data-cleat-answer', UNMET, ...RULE_ATTRIBUTES];
const OBSERVED = [...SHAPING, 'active', 'aria-invalid', 'class', 'data-ready'];

const holdsContent = (node: Node): boolean =>
  node instanceof Element && !isPartsContainer(node) && !node.hasAttribute('data-cleat-mark');

/** Whether a mutation may affect fields or pages. A tree that scrolls or a changed text does not. */
function isContentChange(record: MutationRecord): boolean {
  const { target, attributeName, addedNodes, removedNodes } = record;
  const isChange = attributeName
    ? SHAPING.includes(attributeName)
    : [...addedNodes, ...removedNodes].some(holdsContent);
  return isChange && !isPart(target as Element);
}

/** A form's one observer. It knows whether the content has changed since it was last read. */
export class ContentWatcher implements ReactiveController {
  readonly #host: CleatElement;
  readonly #listeners: ((records: readonly MutationRecord[]) => void)[] = [];
  readonly #awaitedTags = new Set<string>();
  #observer: MutationObserver | undefined;
  #isStale = true;

  constructor(host: CleatElement) {
    (this.#host = host).addController(this);
    host.onRewrite(this.invalidate);
  }

  hostConnected(): void {
    this.#observer = new MutationObserver((records) => {
      if (records.some(isContentChange)) this.invalidate();
      this.#tell(records);
    });
    this.#observer.observe(this.#host, {
      subtree: true,
      childList: true,
      attributeFilter: OBSERVED,
      attributeOldValue: true,
    });
    this.invalidate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  /** Calls `listener` with every mutation, in a microtask. */
  listen(listener: (records: readonly MutationRecord[]) => void): void {
    this.#listeners.push(listener);
  }

  /** Has everything read again, for a change that no observer sees. */
  readonly invalidate = (): void => {
    this.#isStale = true;
    this.#host.requestUpdate();
  };

  /** Whether the content must be read again. The caller must then do so, since this clears the flag. */
  takeChange(): boolean {
    const hasChanged = this.#take().some(isContentChange) || !this.#observer || this.#isStale;
    this.#isStale = false;
    if (hasChanged) this.#awaitDefinitions();
    return hasChanged;
  }

  /** Forgets the changes that the form has just made itself. */
  ignoreOwnChanges(): void {
    this.#take();
  }

  /** Runs one of the form's own changes unobserved, without losing earlier changes. */
  ignoring<Result>(change: () => Result): Result {
    if (this.#take().some(isContentChange)) this.invalidate();
    const result = change();
    this.ignoreOwnChanges();
    return result;
  }

  #take(): MutationRecord[] {
    const records = this.#observer?.takeRecords() ?? [];
    if (records.length > 0) queueMicrotask(() => this.#tell(records));
    return records;
  }

  #tell(records: readonly MutationRecord[]): void {
    for (const listener of this.#listeners) listener(records);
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
function invalidateOnceDefined(tag: string, watcher: WeakRef<ContentWatcher>): void {
  void customElements.whenDefined(tag).then(() => watcher.deref()?.invalidate());
}
