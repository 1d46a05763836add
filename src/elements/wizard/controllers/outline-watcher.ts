import type { ReactiveController } from 'lit';
import type { CleatElement } from '../../../core/element/cleat-element.js';
import { isPartsContainer } from '../../../core/element/light-parts.js';
import { isPart } from '../../../core/form/fields.js';

const holdsContent = (node: Node): boolean =>
  node instanceof Element && !isPartsContainer(node) && !node.hasAttribute('data-cleat-mark');

/** A tree that scrolls, or a counter beside a field, changes nothing that the wizard reads. */
function matters(record: MutationRecord): boolean {
  const { type, target, attributeName, addedNodes, removedNodes } = record;
  if (attributeName === 'active' || isPart(target as Element)) return false;
  return type === 'attributes' || [...addedNodes, ...removedNodes].some(holdsContent);
}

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
      if (records.some(matters) || this.#isRewritten()) this.invalidate();
    });
    const attributeFilter = ['name', 'type', 'disabled', 'active', 'data-cleat-answer'];
    this.#observer.observe(this.#host, { subtree: true, childList: true, attributeFilter });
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

  /** Whether the outline has to be read again. The caller is taken to do so. */
  takeChange(): boolean {
    const hasChanged = (this.#observer?.takeRecords().some(matters) ?? true) || this.#isStale;
    this.#isStale = false;
    if (hasChanged) this.#awaitDefinitions();
    return hasChanged;
  }

  /** Forgets the changes that the wizard has just made itself. */
  ignoreOwnChanges(): void {
    this.#observer?.takeRecords();
  }

  /** An element becomes a field when it is defined, which no observer reports. */
  #awaitDefinitions(): void {
    for (const { localName } of this.#host.querySelectorAll(':not(:defined, [is])')) {
      if (this.#awaitedTags.has(localName)) continue;
      this.#awaitedTags.add(localName);
      invalidateOnceDefined(localName, new WeakRef(this));
    }
  }
}

/** Holds the watcher weakly, since the definition may never come. */
function invalidateOnceDefined(tag: string, watcher: WeakRef<OutlineWatcher>): void {
  void customElements.whenDefined(tag).then(() => watcher.deref()?.invalidate());
}
