import type { ReactiveController } from 'lit';
import type { CleatElement } from '../element/cleat-element.js';
import { kindOf } from '../../services/errors/describe.js';

const ANY_CHANGE = { childList: true, subtree: true, characterData: true, attributes: true };

/** Looks in the element's own root, and then in each root around it. */
function findById(from: Node, id: string): Element | null {
  const root = from.getRootNode() as Node & Partial<NonElementParentNode>;
  const found = root.getElementById?.(id);
  if (found || root === document) return found ?? null;
  return findById(root instanceof ShadowRoot ? root.host : document, id);
}

/** Finds the elements that a host refers to, and updates it when they arrive late or change. */
export class References implements ReactiveController {
  readonly #host: CleatElement;
  readonly #missing = new Set<string>();
  #changes: MutationObserver | undefined;
  #arrivals: MutationObserver | undefined;

  constructor(host: CleatElement) {
    (this.#host = host).addController(this);
    // WebKit reports a change to a template's content a task late.
    host.noticeChanges = () => this.#changes?.takeRecords().length && this.#update();
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    this.hostDisconnected();
    // The parser may be only half way through a template, or not have reached it.
    if (document.readyState === 'loading' && this.#host.isConnected) {
      document.addEventListener('DOMContentLoaded', this.#update);
    }
  }

  hostDisconnected(): void {
    this.#missing.clear();
    this.#changes?.disconnect();
    this.#arrivals?.disconnect();
    document.removeEventListener('DOMContentLoaded', this.#update);
  }

  /**
   * The element with the id that `attribute` gives. If there is none it throws, unless the page is
   * still loading.
   */
  byId(attribute: string, id: string): Element | undefined {
    const host = this.#host;
    const found = findById(host, id);
    if (found || !host.isConnected) return found ?? undefined;
    this.#missing.add(id);
    this.#arrivals ??= new MutationObserver(() => {
      if ([...this.#missing].some((missing) => findById(host, missing))) this.#update();
    });
    for (const root of [host.getRootNode(), document]) {
      this.#arrivals.observe(root, { childList: true, subtree: true, attributeFilter: ['id'] });
    }
    if (document.readyState === 'loading') return undefined;
    throw new RangeError(`${attribute}="${id}" names no element: nothing has that id.`);
  }

  /** The template that a `template` property stands for. */
  template(reference: unknown): HTMLTemplateElement | undefined {
    if (!reference) return undefined;
    const found = typeof reference === 'string' ? this.byId('template', reference) : reference;
    if (found === undefined) return undefined;
    if (!(found instanceof HTMLTemplateElement)) {
      const kind = found instanceof Element ? `a <${found.localName}>` : kindOf(found);
      throw new TypeError(`template must be a <template> or its id, not ${kind}.`);
    }
    this.watch(found, ANY_CHANGE);
    this.watch(found.content, ANY_CHANGE);
    return found;
  }

  /** Updates the host if the node changes before the next update. */
  watch(node: Node, options: MutationObserverInit): void {
    if (!this.#host.isConnected) return;
    (this.#changes ??= new MutationObserver(this.#update)).observe(node, options);
  }

  readonly #update = (): void => this.#host.requestUpdate();
}
