// Serves the pages with planted faults, under a strict Content Security Policy, and their API.
import { buildSync } from 'esbuild';
import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { ROOT } from '../../scripts/lib/shell.mjs';

const PAGES = '/test/shake/pages';
const PACKAGES = '/test/interop/node_modules';
const module = (path) => `<script type="module" src="${path}"></script>`;

const HEADS = {
  fetch: module(`${PAGES}/plain.js`),
  xhr: module(`${PAGES}/plain.js`),
  jquery: `<script src="${PACKAGES}/jquery/dist/jquery.min.js"></script>${module(`${PAGES}/plain.js`)}`,
  react: module('/react.js'),
  htmx: `<meta name="htmx-config" content='{"includeIndicatorStyles":false}'>
    <script src="${PACKAGES}/htmx2/dist/htmx.min.js"></script>${module(`${PAGES}/htmx.js`)}`,
};

export const LIBRARIES = Object.keys(HEADS);

/** htmx queues the requests of one element, so the faults ask from two. Only htmx reads these. */
const BODIES = {
  search: (fault) => `
    <input id="query" name="q"><ul id="results"></ul>
    ${[1, 0].map((odd) => `<i hx-get="/api/search" hx-include="#query" hx-target="#results" hx-trigger="${odd ? 'odd' : 'even'} from:body" ${fault ? '' : 'hx-sync="main:replace"'}></i>`).join('')}`,
  cities: (fault) => `
    <select id="country" name="country"><option></option><option>France</option><option>Italy</option></select>
    <select id="city"></select>
    ${[1, 0].map((odd) => `<i hx-get="/api/cities" hx-include="#country" hx-target="#city" hx-trigger="${odd ? 'odd' : 'even'} from:body" ${fault ? '' : 'hx-sync="main:replace"'}></i>`).join('')}`,
  order: (fault) => `
    <form hx-post="/api/orders" hx-swap="none" ${fault === 'double order' ? 'hx-sync="this:replace"' : 'hx-disabled-elt="#place"'}>
      <input id="item" name="item"><button id="place">Order</button>
    </form>`,
  list: () => `
    <button id="add" hx-post="/api/orders" hx-vals='{"item":"Tea"}' hx-swap="none" hx-disabled-elt="this">Add tea</button>
    <ul id="basket"></ul>`,
};

const TEAS = ['Assam', 'Ceylon', 'Chai', 'Sencha'];
const TOTALS = { open: '€9,120.00', paid: '€410.00' };
const CITIES = { France: ['Paris', 'Lyon'], Italy: ['Rome', 'Turin'] };

let reactBundle;
const bundleReact = () =>
  buildSync({
    entryPoints: [`${ROOT}${PAGES}/react.jsx`],
    bundle: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
  }).outputFiles[0].text;

export function createSite() {
  const keys = new Map();
  const site = {
    orders: [],
    /** A test's own pages, by path. They have no Content Security Policy. */
    pages: {},

    reset() {
      site.orders = [];
      keys.clear();
    },

    async handle(request, response, next) {
      const { pathname, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
      const send = (type, body, headers = {}) =>
        response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, ...headers }).end(body);
      const sendJson = (data) => send('application/json', JSON.stringify(data));
      const sendNames = (names, tag) =>
        request.headers['hx-request']
          ? send('text/html', names.map((name) => `<${tag}>${name}</${tag}>`).join(''))
          : sendJson({ names });

      if (pathname in site.pages)
        return send('text/html', `<!doctype html>${site.pages[pathname]}`);
      if (pathname === '/react.js') return send('text/javascript', (reactBundle ??= bundleReact()));
      if (pathname === '/api/cities') return sendNames(CITIES[query.get('country')], 'option');
      if (pathname === '/api/search') {
        return sendNames(
          TEAS.filter((it) => it.toLowerCase().startsWith(query.get('q'))),
          'li',
        );
      }
      if (pathname === '/api/total') return sendJson({ total: TOTALS[query.get('status')] });
      if (pathname === '/api/orders' && request.method === 'GET') return sendJson(site.orders);
      if (pathname === '/api/orders') {
        const item = new URLSearchParams(await text(request)).get('item');
        const key = request.headers['idempotency-key'] ?? Symbol();
        if (!keys.has(key)) {
          keys.set(key, { id: randomUUID(), item, at: new Date().toISOString().slice(0, 19) });
          site.orders.push(keys.get(key));
        }
        return sendJson(keys.get(key));
      }
      const body = BODIES[pathname.slice(1)]?.(query.get('fault'));
      if (!body) return next();
      const page = `<!doctype html><html lang="en"><title>Shop</title>${HEADS[query.get('with') ?? 'fetch']}
        <main>${body}<p id="status" role="status"></p></main>`;
      send('text/html', page, { 'content-security-policy': "default-src 'self'" });
    },
  };
  return site;
}
