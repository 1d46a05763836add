// A server in memory for the README's first page. It has one fault on purpose, for `shake()` to
// find: it ignores `Idempotency-Key`. For an endpoint to copy, see examples/invoices.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { invoices, page, reset, update } from './invoices.mjs';

const PACKAGE = new URL('../../', import.meta.url);
const FILES = new Map([
  ['/', ['index.html', 'text/html']],
  [
    '/node_modules/cleat-ui/dist/cleat.min.js',
    [new URL('dist/cleat.min.js', PACKAGE), 'text/javascript'],
  ],
  ['/node_modules/cleat-ui/dist/fields.css', [new URL('dist/fields.css', PACKAGE), 'text/css']],
]);

function add(form) {
  const [customer, amount] = [form.get('customer'), Number(form.get('amount'))];
  invoices.unshift({ id: invoices.length + 1, customer, due: null, amount });
  return Response.json({ redirect: '/' });
}

async function answer(request) {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  const headers = { 'content-type': request.headers['content-type'] };
  const body = new Response(await buffer(request), { headers });
  switch (`${request.method} ${pathname}`) {
    case 'GET /api/invoices':
      return Response.json(page(Object.fromEntries(searchParams)));
    case 'POST /api/invoices':
      return Response.json({ items: (await body.json()).changes.map(update) });
    case 'POST /invoices':
      return add(await body.formData());
    case 'POST /reset':
      reset();
      return Response.json({});
  }
  if (!FILES.has(pathname)) return new Response('Not found', { status: 404 });
  const [file, type] = FILES.get(pathname);
  return new Response(await readFile(file), { headers: { 'content-type': type } });
}

const server = createServer(async (request, response) => {
  const reply = await answer(request).catch(
    (error) => new Response(error.message, { status: 500 }),
  );
  response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
});
server.listen(Number(process.env.PORT ?? 8000), '127.0.0.1', () => {
  console.log(`Open http://127.0.0.1:${server.address().port}`);
});
