// The ways in which libraries put a server's markup into `#zone`.
import type { Library } from './libraries.js';
import { page, type useSite } from './site.js';

export interface Way {
  libraries: Library[];
  head?: string;
  /** A script that starts the rewrite, and returns a promise of its end. */
  script: string;
}

const until = (type: string): string =>
  `new Promise((resolve) => document.addEventListener('${type}', () => setTimeout(resolve), { once: true }))`;

const htmx = (libraries: Library[], settled: string, swap: string): Way => ({
  libraries,
  script: `const done = ${until(settled)};
    document.body.setAttribute('hx-ext', 'morph');
    htmx.ajax('GET', '/zone', { source: '#zone', target: '#zone', swap: '${swap}' });
    return done;`,
});

/** These make new elements. */
export const SWAPS: Record<string, Way> = {
  'an htmx 2 swap': htmx(['htmx2'], 'htmx:afterSettle', 'outerHTML'),
  'an htmx 4 swap': htmx(['htmx4'], 'htmx:after:settle', 'outerHTML'),
};

/** These keep the elements, and change their attributes and children to match. */
export const MORPHS: Record<string, Way> = {
  'an htmx 2 morph': htmx(['htmx2', 'idiomorphForHtmx2'], 'htmx:afterSettle', 'morph'),
  'an htmx 4 morph': htmx(['htmx4'], 'htmx:after:settle', 'outerMorph'),
  idiomorph: {
    libraries: ['idiomorph'],
    script: `return fetch('/zone').then(async (it) => void Idiomorph.morph(zone, await it.text()))`,
  },
  'a Turbo morph': {
    libraries: ['turbo'],
    head: '<meta name="turbo-refresh-method" content="morph">',
    script: `const done = ${until('turbo:morph')};
      Turbo.visit(location.href, { action: 'replace' });
      return done;`,
  },
};

export function useRewrites(site: ReturnType<typeof useSite>) {
  function serve({ libraries, head }: Way, markup: string): void {
    const zone = `<div id="zone">${markup}</div>`;
    site.route('/zone', zone);
    site.route('/', page(libraries, zone, head));
  }

  return {
    /** Opens a page with `markup`. Returns a function that has the server send other markup. */
    async openRewritable(way: Way, markup: string): Promise<(next: string) => Promise<void>> {
      serve(way, markup);
      await site.open('/');
      return async (next) => {
        serve(way, next);
        await site.driver.executeScript(way.script);
        await site.ready();
      };
    },
  };
}
