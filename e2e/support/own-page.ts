// A page of a test's own, with a small server, to record on and to replay on.
import { text } from 'node:stream/consumers';
import { waitUntilReady } from '../../src/automation/playwright/index.js';
import { usePlaywright } from './playwright.js';
import { codeOf, startRecording, stopRecording } from './recording.js';

const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8">
  <script type="module" src="/dist/cleat.min.js"></script>`;

export const ITEMS = JSON.stringify([
  { id: 'd', label: 'D', expanded: true, children: [{ id: 'e', label: 'E', price: 1 }] },
  ...[...'cab'].map((id) => ({ id, label: id.toUpperCase(), price: 1 })),
]);

export const treeWith = (attributes = '') =>
  `<cleat-tree id="files" label="Files" items='${ITEMS}' ${attributes}></cleat-tree>`;

export const wizardWith = (fields, action = '/own/orders') =>
  `<form method="post" action="${action}"><cleat-wizard><cleat-wizard-page name="one">${fields}</cleat-wizard-page></cleat-wizard></form>`;

export function useOwnPage() {
  let count = 0;
  const own = {
    markup: '',
    script: '',
    /** What the server answers to a write. */
    status: 200,
    session: usePlaywright({
      sharesPage: true,
      async handle(request, response, next) {
        const { url, method } = request;
        if (!url.startsWith('/own')) return next();
        await text(request);
        const status = method === 'GET' ? 200 : own.status;
        if (url === '/own/api')
          return response.writeHead(status, { 'content-type': 'application/json' }).end('{}');
        if (url === '/own/orders' && status === 200)
          return response.writeHead(303, { location: `/own/orders/${++count}` }).end();
        const body = url.startsWith('/own/orders/') ? `<h1>Order ${count} placed</h1>` : own.markup;
        response.writeHead(status, { 'content-type': 'text/html' });
        response.end(`${HEAD}${body}<script type="module">
          const $ = (css) => document.querySelector(css);
          import '/dist/recorder.min.js';
          ${body === own.markup ? own.script : ''}</script>`);
      },
    }),

    async open(path = '/own') {
      await own.session.page.goto(own.session.url + path);
      await waitUntilReady(own.session.page);
    },

    /** Returns the test that does as `act` does, as a fragment. */
    async record(markup, script, act, path?) {
      const { page } = own.session;
      Object.assign(own, { markup, script, status: 200 });
      await page.mouse.move(700, 500);
      await own.open(path);
      await startRecording(page);
      try {
        await act(page);
        await waitUntilReady(page);
      } finally {
        await startRecording(page);
        await stopRecording(page);
      }
      await page.mouse.move(700, 500);
      return codeOf(page, 'playwright');
    },
  };
  return own;
}
