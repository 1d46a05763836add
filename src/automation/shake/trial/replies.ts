// The replies that stand in for the server's.
import type { Exchange } from './exchange.js';

const HTML = { 'content-type': 'text/html; charset=utf-8' };

const SIGN_IN_PAGE = `<!doctype html><html lang="en"><head><title>Sign in</title></head><body>
<h1>Sign in</h1><form method="post"><label>User name <input name="username"></label>
<label>Password <input name="password" type="password"></label><button>Sign in</button></form>
</body></html>`;

/** A constructor cannot say where a response came from. */
function withMembers(response: Response, members: Partial<Response>): Response {
  const clone = (): Response => withMembers(Response.prototype.clone.call(response), members);
  for (const [name, value] of Object.entries({ ...members, clone })) {
    Object.defineProperty(response, name, { value, configurable: true, writable: true });
  }
  return response;
}

export const networkError = (): TypeError => new TypeError('Failed to fetch');

export function serverError({ url }: Exchange): Response {
  const init = { status: 500, statusText: 'Internal Server Error', headers: HTML };
  return withMembers(new Response(init.statusText, init), { url: url.href, type: 'basic' });
}

export const signInAddress = ({ url }: Exchange): string =>
  `${url.origin}/login?next=${encodeURIComponent(url.pathname)}`;

export function signInRedirect(exchange: Exchange): Response {
  if (exchange.redirect === 'error') throw networkError();
  if (exchange.redirect === 'manual') {
    return withMembers(Response.error(), { url: exchange.url.href, type: 'opaqueredirect' });
  }
  const response = new Response(SIGN_IN_PAGE, { statusText: 'OK', headers: HTML });
  return withMembers(response, { url: signInAddress(exchange), redirected: true, type: 'basic' });
}
