// Notices the controls that show only under the pointer or with focus, so that the test shows them first.
import { isVisible } from '../agent/uncover.js';
import { ancestorsOf, queryDeep } from '../page/query-deep.js';

const CONTROLS = 'a[href], button, summary, input, select, [onclick], [role], [tabindex]';

export interface Cause {
  kind: 'hover' | 'focus';
  element: Element;
}

/** A link to skip to the content is clipped, or off the page, until it has focus. */
function isOnShow(element: Element): boolean {
  if (!isVisible(element)) return false;
  const { width, right, bottom } = element.getBoundingClientRect();
  return width > 1 && (element.localName !== 'a' || (right + scrollX > 0 && bottom + scrollY > 0));
}

const controlsOnShow = (): Set<Element> => new Set(queryDeep(document, CONTROLS).filter(isOnShow));

export class Reveals {
  readonly #causes = new WeakMap<Element, Cause>();
  #shown = controlsOnShow();
  /** The last move of the pointer or of focus, until a click, a key or a request may show things too. */
  #last: Cause | undefined;
  #frame = 0;

  constructor(signal: AbortSignal) {
    const options = { capture: true, signal };
    for (const [type, kind] of [
      ['pointerover', 'hover'],
      ['focusin', 'focus'],
    ] as const) {
      addEventListener(
        type,
        (event) => this.#onMove(kind, event.composedPath()[0] as Element),
        options,
      );
    }
    for (const type of ['pointerdown', 'click', 'keydown', 'input']) {
      addEventListener(type, () => this.#onInput(), options);
    }
    const observer = new MutationObserver(() => this.#lookSoon());
    observer.observe(document, { subtree: true, childList: true, attributes: true });
    signal.addEventListener('abort', () => observer.disconnect());
  }

  /** What the test must do before it can use an element, in order. */
  causesOf(element: Element, depth = 0): Cause[] {
    const line = [element, ...ancestorsOf(element)];
    const cause = line.map((it) => this.#causes.get(it)).find((it) => it?.element.isConnected);
    if (!cause || depth > 3) return [];
    // In a menu of several levels, each shows the next.
    const earlier = cause.element === element ? [] : this.causesOf(cause.element, depth + 1);
    return [...earlier.filter((it) => it !== cause), cause];
  }

  #onMove(kind: Cause['kind'], element: Element): void {
    if (!(element instanceof Element) || element.closest('.cleat-recorder')) return;
    this.#last = { kind, element };
    this.#look();
    this.#lookSoon();
  }

  #onInput(): void {
    if (this.#last) this.#look();
    this.#last = undefined;
    setTimeout(() => this.#look());
  }

  #lookSoon(): void {
    if (this.#frame) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = 0;
      this.#look();
    });
  }

  #look(): void {
    const [before, last] = [this.#shown, this.#last];
    this.#shown = controlsOnShow();
    if (!last) return;
    const news = [...this.#shown].filter((it) => !before.has(it));
    // The pointer may have come straight to a control that was only transparent.
    const line = [last.element, ...ancestorsOf(last.element)];
    const own = line.findLastIndex((it) => news.includes(it));
    const element = last.kind === 'hover' ? line[own + 1] : last.element;
    // A dialog or a menu that opens and takes focus has not been shown by that focus.
    const isOpening =
      last.kind === 'focus' && own >= 0 && !(news.length === 1 && news[0].matches('a'));
    const near = line.slice(0, own + 4).findLast((it) => !it.matches('html, body')) ?? last.element;
    if (!element || isOpening || element.matches('html, body')) return;
    for (const control of news)
      if (near.contains(control)) this.#causes.set(control, { ...last, element });
  }
}
