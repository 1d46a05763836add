// A sign-up form and the server that it posts to. Run `npm run build`, then
// `node examples/sign-up/server.mjs`. The address taken@example.com is refused.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { signUpPage, welcomePage } from './pages.mjs';

const ROOT = new URL('../..', import.meta.url);
const FILES = new Map([
  ['/dist/cleat.min.js', 'text/javascript'],
  ['/dist/pending.css', 'text/css'],
  ['/examples/sign-up/page.css', 'text/css'],
  ['/dist/fields.css', 'text/css'],
]);
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";

/** Listens on loopback, or on `host`. `onPost` is given the `FormData` of each submission. */
export async function startServer({ host = '127.0.0.1', port = 0, onPost = () => {} } = {}) {
  const emails = new Set(['taken@example.com']);

  async function signUp(request) {
    const headers = { 'content-type': request.headers['content-type'] };
    const sent = await new Response(await buffer(request), { headers }).formData();
    onPost(sent);
    if (emails.has(sent.get('email'))) {
      return { status: 422, body: signUpPage(sent, 'That address already has an account.') };
    }
    emails.add(sent.get('email'));
    return { status: 303, headers: { location: '/welcome' } };
  }

  async function answer(request) {
    const [path] = request.url.split('?');
    if (path === '/') return request.method === 'POST' ? signUp(request) : { body: signUpPage() };
    if (path === '/welcome') return { body: welcomePage() };
    if (path === '/favicon.ico') return { status: 204 };
    if (!FILES.has(path)) return { status: 404, body: 'Not found' };
    const body = await readFile(new URL(`.${path}`, ROOT));
    return { body, headers: { 'content-type': FILES.get(path) } };
  }

  const server = createServer(async (request, response) => {
    const fail = (error) => (console.error(error), { status: 500, body: 'The request failed.' });
    const { status = 200, headers, body } = await answer(request).catch(fail);
    const defaults = { 'content-type': 'text/html', 'content-security-policy': POLICY };
    response.writeHead(status, { ...defaults, ...headers }).end(body);
  });
  await once(server.listen(port, host), 'listening');
  return {
    url: `http://${host}:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const onPost = (sent) => console.log('Received', [...sent.keys()].join(', '));
  const { url } = await startServer({ port: Number(process.env.PORT ?? 8001), onPost });
  console.log(`Open ${url}`);
}
