import { whileConnected } from '../../../core/form/while-connected.js';
import type { CleatWizard } from '../wizard.js';
import type { Pages } from './pages.js';

/** Keeps the current page in the query string, and follows the browser's Back and Forward. */
export class UrlSync {
  readonly #host: CleatWizard;
  readonly #pages: Pages;
  /** The path that the wizard lives at. Entries with another belong to the page's own router. */
  #path: string | undefined;
  #isFollowing = false;

  constructor(host: CleatWizard, pages: Pages, navigate: (target: string) => Promise<boolean>) {
    this.#host = host;
    this.#pages = pages;
    whileConnected(host, (options) => {
      addEventListener('popstate', () => void this.#follow(navigate), options);
    });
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
    if (this.read() === current) return;
    const url = new URL(location.href);
    url.searchParams.set(urlParam, current);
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
    const release = this.#host.holdReady();
    this.#isFollowing = true;
    await navigate(target);
    this.#isFollowing = false;
    // After a Back that was stopped, the entry that it left is put back on top.
    const wasBack = route.slice(0, route.indexOf(current)).includes(target);
    if (location.pathname === this.#path) this.write(wasBack);
    release();
  }
}
