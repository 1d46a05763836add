import { queryDeep } from '../page/query-deep.js';
import { cssOf, pathOf, type IsSecret } from './selectors.js';
import type { Target } from './steps.js';

/** Says how a test finds the page object of each element on one page. */
export class Targets {
  readonly #targets = new WeakMap<Element, Target>();
  readonly #owners = new Map<string, Element>();
  readonly #isSecret: IsSecret;

  constructor(isSecret: IsSecret) {
    this.#isSecret = isSecret;
  }

  has(host: Element): boolean {
    return this.#targets.has(host);
  }

  of(host: Element): Target {
    const target = this.#targets.get(host) ?? this.#describe(host);
    this.#targets.set(host, target);
    this.#owners.set(target.key, host);
    return target;
  }

  #describe(host: Element): Target {
    const tag = host.localName;
    const root = host.getRootNode() as Document | ShadowRoot;
    const css = cssOf(host, root, this.#isSecret);
    // Dialogs come and go, so their position says little.
    const isNameless = tag === 'cleat-dialog' && !/^[#[]/.test(css) && host.hasAttribute('open');
    const selector = isNameless ? `${tag}[open]` : css;
    const needsScope = root instanceof ShadowRoot && queryDeep(document, selector).length > 1;
    const within = needsScope ? pathOf(root.host, this.#isSecret) : undefined;
    // A page object finds its element's replacement, but not a second element with the same
    // selector.
    const shared = JSON.stringify([tag, selector, within]);
    const isOwn = isNameless || this.#owners.get(shared)?.isConnected;
    return { key: isOwn ? `${shared} ${Math.random()}` : shared, tag, selector, within };
  }
}
