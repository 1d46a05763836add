import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { beforeEach } from 'node:test';
import { complaintsIn, sendPage } from '../../../e2e/support/pages.js';
import { useBrowser } from '../../../e2e/support/session.js';
import { LIBRARIES, type Library } from './libraries.js';

export interface Visit {
  method: string;
  path: string;
  /** What a form sent. */
  body: URLSearchParams;
}

/** A whole page from `page()`, or a fragment. A `location` redirects. */
type Answer = string | { html?: string; status?: number; location?: string };
type Route = (visit: Visit) => Answer | Promise<Answer>;

/** A whole page with these libraries, and Cleat's bundle. */
export const page = (libraries: readonly Library[], body: string, head = ''): string =>
  `<!doctype html><html lang="en"><head><title>Test</title>${head}
  ${libraries.map((name) => LIBRARIES[name]).join('')}
  <script type="module" src="/dist/cleat.min.js"></script></head><body>${body}</body></html>`;

function send(response: ServerResponse, answer: Answer): void {
  const { html = '', status, location } = typeof answer === 'string' ? { html: answer } : answer;
  if (location) return void response.writeHead(status ?? 303, { location }).end();
  if (html.startsWith('<!doctype')) return sendPage(response, html, {}, status);
  response.writeHead(status ?? 200, { 'content-type': 'text/html; charset=utf-8' }).end(html);
}

/** Gives the tests of one file a browser, and each of them a site with no pages yet. */
export function useSite() {
  const routes = new Map<string, Route>();
  const visits: Visit[] = [];

  async function handle(request: IncomingMessage, response: ServerResponse, next: () => void) {
    const { pathname: path } = new URL(request.url, 'http://127.0.0.1');
    const route = routes.get(path);
    if (!route) return next();
    const visit = { method: request.method, path, body: new URLSearchParams(await text(request)) };
    visits.push(visit);
    send(response, await route(visit));
  }

  const browser = useBrowser({ goesBack: true, handle });
  beforeEach(() => {
    routes.clear();
    visits.length = 0;
  });

  return Object.assign(browser, {
    /** The requests that this test's routes have had. */
    visits,

    /** Answers a path for the rest of this test. A route that returns a promise is a slow server. */
    route(path: string, answer: Answer | Route): void {
      routes.set(path, typeof answer === 'function' ? answer : () => answer);
    },

    /** Opens such a page at `/`, and waits for its elements. */
    async openPage(libraries: readonly Library[], body: string, head = ''): Promise<void> {
      routes.set('/', () => page(libraries, body, head));
      await browser.open('/');
    },

    /** What would show as a fault in the console. */
    complaints: (): Promise<string[]> => complaintsIn(browser.driver),
  });
}
