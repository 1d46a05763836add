import { nextTask } from '../../../services/schedule/next-task.js';

function elementsChangedBy({ target, addedNodes }: MutationRecord): Element[] {
  return [target, ...addedNodes].flatMap((node) => {
    if (node instanceof Text) return node.parentElement ?? [];
    return node !== target && node instanceof Element ? [node, ...node.querySelectorAll('*')] : [];
  });
}

/** Knows the texts that a repeating timer writes, such as a clock's or a spinner's. */
export class RestlessTexts {
  readonly #texts = new WeakMap<Element, string | null>();
  readonly #redrawn = new WeakMap<Element, boolean>();
  readonly #suspects = new WeakSet<Element>();
  readonly #observer = new MutationObserver((records) => this.#noteAfterTick(records));
  #recentTicks = 0;

  constructor(document: Document, signal: AbortSignal) {
    this.#observer.observe(document, { subtree: true, childList: true, characterData: true });
    signal.addEventListener('abort', () => this.#observer.disconnect());
  }

  readonly has = (element: Element): boolean => this.#texts.get(element) === element.textContent;

  /** Whether the last two ticks wrote the same text. */
  readonly isRedrawn = (element: Element): boolean => !!this.#redrawn.get(element);

  /** Runs one tick of such a timer. */
  tick(callback: () => void): void {
    this.#observer.takeRecords();
    this.#recentTicks++;
    try {
      callback();
    } finally {
      const changed = this.#observer.takeRecords().flatMap(elementsChangedBy);
      for (const element of new Set(changed)) {
        this.#redrawn.set(element, this.has(element));
        this.#texts.set(element, element.textContent);
      }
      void nextTask().then(() => this.#recentTicks--);
    }
  }

  /** A framework draws a task later. So may a reply, but hardly twice in the same place. */
  #noteAfterTick(records: MutationRecord[]): void {
    if (this.#recentTicks === 0) return;
    for (const element of new Set(records.flatMap(elementsChangedBy))) {
      if (this.#suspects.has(element)) this.#texts.set(element, element.textContent);
      this.#suspects.add(element);
    }
  }
}
