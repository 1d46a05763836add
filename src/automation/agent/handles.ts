import { findHost, isOpen, matchingHosts } from './find-host.js';
import { instead, type Outcome } from './outcome.js';

/** The tag of the page object that stands for the whole page. */
export const PAGE = 'html';

/** How an element was found. The client keeps this, so that it outlasts the page. */
export interface Handle {
  tag: string;
  selector: string;
  /** The frame's position in each window above it. Empty for the top page. */
  frame: number[];
  /** When the page object was made. */
  since: number;
  /**
   * The keys of the element and of the scope that was searched. They are valid only on their own
   * page.
   */
  host?: string;
  scope?: string;
}

export function framePath(window: Window): number[] {
  const { parent } = window;
  if (!parent || parent === window) return [];
  const siblings = Array.from({ length: parent.length }, (_, index) => parent[index]);
  return [...framePath(parent), siblings.indexOf(window)];
}

/** The elements that page objects have found in one document. */
export class Handles {
  readonly #document: Document;
  readonly #pageKey = Math.random().toString(36).slice(2);
  readonly #elements = new Map<string, WeakRef<ParentNode>>();
  /** By a found element's key: the others that matched at the time, and whether each was open. */
  readonly #others = new Map<string, WeakMap<Element, boolean>>();

  constructor(document: Document) {
    this.#document = document;
  }

  keep(node: ParentNode): string {
    const key = `${this.#pageKey}-${this.#elements.size}`;
    this.#elements.set(key, new WeakRef(node));
    return key;
  }

  /** Keeps the element that a search found. Returns its key. */
  keepHost(host: Element, handle: Handle): string {
    const key = this.keep(host);
    const matches = matchingHosts(this.#rootOf(handle)!, handle.tag, handle.selector);
    const others = matches.filter((match) => match !== host);
    this.#others.set(key, new WeakMap(others.map((other) => [other, isOpen(other)])));
    return key;
  }

  isFromThisPage({ host = '' }: Handle): boolean {
    return this.#elements.has(host);
  }

  /** The element that was found, while it is on the page. */
  hostOf({ host = '' }: Handle): Element | undefined {
    return this.#connected(host) as Element | undefined;
  }

  /**
   * Finds the element again with the same selector. Other elements that matched the first time are
   * skipped, except a dialog that has opened since.
   */
  search(handle: Handle): Outcome<Element> {
    const root = this.#rootOf(handle);
    if (!root) return instead('The element that it was sought in has left the page.');
    const others = this.#others.get(handle.host ?? '');
    const isAllowed = (host: Element): boolean =>
      !others?.has(host) || (isOpen(host) && !others.get(host));
    return findHost(root, handle.tag, handle.selector, isAllowed);
  }

  #rootOf({ scope }: Handle): ParentNode | undefined {
    return scope ? this.#connected(scope) : this.#document;
  }

  #connected(key: string): ParentNode | undefined {
    const node = this.#elements.get(key)?.deref();
    return node?.isConnected ? node : undefined;
  }
}
