import { whileConnected } from '../../../core/form/while-connected.js';
import type { WizardHost } from '../host.js';
import { hideFromLibraries, HTMX_RESTORES, listenBeforeLibraries } from './library-history.js';
import type { Pages } from './pages.js';

/** The part of the Navigation API that leads back to an entry of the history. */
interface Entries extends EventTarget {
  traverseTo(key: string): { finished: Promise<unknown> };
}

const entries = (): Entries | undefined => (window as { navigation?: Entries }).navigation;

/** Resolves once the browser is on that entry and has said so, or has failed to go there. */
function returnTo(navigation: Entries, key: string, popped: EventTarget): Promise<unknown> {
  const aborter = new AbortController();
  return new Promise((resolve) => {
    popped.addEventListener('popstate', resolve, { signal: aborter.signal });
    navigation.traverseTo(key).finished.catch(resolve);
  }).finally(() => aborter.abort());
}

/** The address with one pair changed. `URLSearchParams` would rewrite all the others too. */
function withParam(name: string, value: string): string {
  const { search, hash, href } = location;
  const pairs = search ? search.slice(1).split('&') : [];
  const at = pairs.findIndex((pair) => new URLSearchParams(pair).has(name));
  pairs[at < 0 ? pairs.length : at] = String(new URLSearchParams([[name, value]]));
  return `${href.replace(/[?#].*/, '')}?${pairs.join('&')}${hash}`;
}

/** Keeps the current page in the query string, and follows the browser's Back and Forward. */
export class UrlSync {
  readonly #host: WizardHost;
  readonly #pages: Pages;
  /** The path that the wizard lives at. Entries with another belong to the page's own router. */
  #path: string | undefined;
  /** The URL of the wizard's own history entries, with the page's name left empty. */
  #address: string | undefined;
  /** Repeats `popstate`, which later listeners on the window may not get. */
  readonly #popped = new EventTarget();
  #isFollowing = false;
  /** The key of the entry that the browser has just left. */
  #left: string | undefined;

  constructor(host: WizardHost, pages: Pages, navigate: (target: string) => Promise<boolean>) {
    this.#host = host;
    this.#pages = pages;
    whileConnected(host, (options) => {
      const onEntry = (event: Event): void =>
        void (this.#left = (event as { from?: { key: string } }).from?.key);
      entries()?.addEventListener('currententrychange', onEntry, options);
      const onPop = (event: PopStateEvent): void => {
        if (this.#isOnOwnEntry) hideFromLibraries(event);
        this.#popped.dispatchEvent(new Event('popstate'));
        void this.#follow(navigate);
      };
      addEventListener('popstate', onPop, options);
      const onRestore = (event: Event): unknown => this.#isOnOwnEntry && event.preventDefault();
      document.addEventListener(HTMX_RESTORES, onRestore, options);
    });
  }

  get #isOnOwnEntry(): boolean {
    const { urlParam } = this.#host;
    return !!urlParam && withParam(urlParam, '') === this.#address;
  }

  /** The page that the address names. */
  read(): string | undefined {
    const param = this.#host.urlParam;
    return (param && new URLSearchParams(location.search).get(param)) || undefined;
  }

  /** Records the current page: in a new entry of the history after a move, else in this one. */
  write(isMove: boolean): void {
    const { urlParam, isConnected } = this.#host;
    const { current } = this.#pages;
    if (!urlParam || !isConnected || !current || this.#isFollowing) return;
    this.#path = location.pathname;
    this.#address = withParam(urlParam, '');
    listenBeforeLibraries();
    if (this.read() === current) return;
    const url = withParam(urlParam, current);
    try {
      history[isMove ? 'pushState' : 'replaceState'](history.state, '', url);
    } catch {
      // A sandboxed frame has no history to write to, and the wizard works without.
    }
  }

  async #follow(navigate: (target: string) => Promise<boolean>): Promise<void> {
    const { route, current } = this.#pages;
    const target = this.read() ?? route[0];
    if (!this.#host.urlParam || location.pathname !== this.#path || target === current) return;
    // A second Back while a guard waits is corrected when the first has ended.
    if (this.#isFollowing) return;
    const left = this.#left;
    const release = this.#host.holdReady();
    this.#isFollowing = true;
    await navigate(target);
    // Going back to the entry that was left keeps every entry as it was.
    const isAway = location.pathname === this.#path && this.read() !== current;
    if (this.#pages.current === current && isAway && left) {
      await returnTo(entries()!, left, this.#popped);
    }
    this.#isFollowing = false;
    // If that is not possible and a Back was stopped, push the current page's entry again.
    const wasBack = route.slice(0, route.indexOf(current)).includes(target);
    if (location.pathname === this.#path) this.write(wasBack);
    release();
  }
}
