import { messageOf } from '../../services/errors/describe.js';
import { parseJson } from '../element/parse-json.js';
import { csrfHeaders } from './csrf.js';
import { errorFor, type Failure } from './failure.js';

export interface RequestOptions {
  signal: AbortSignal;
  headers?: HeadersInit;
  /** With a body, the request is a POST. */
  body?: string;
}

export interface Reply {
  status: number;
  /** The reply's JSON, if it has a body. */
  data: unknown;
}

function reasonIn(body: string): string | undefined {
  try {
    const { message } = JSON.parse(body) as { message?: unknown };
    return typeof message === 'string' ? message : undefined;
  } catch {
    return undefined;
  }
}

/** Sends a request for JSON. It throws unless that succeeds, and `failureOf` reads the error. */
export async function send(target: string | URL, options: RequestOptions): Promise<Reply> {
  const { signal, body } = options;
  const { href: url, origin } = new URL(target, document.baseURI);
  const method = body === undefined ? 'GET' : 'POST';
  const isOwnPost = body !== undefined && origin === location.origin;
  const headers = new Headers({
    accept: 'application/json',
    ...(body !== undefined && { 'content-type': 'application/json' }),
    ...(isOwnPost && csrfHeaders()),
  });
  new Headers(options.headers).forEach((value, name) => headers.set(name, value));
  // The token must not follow a redirect to another site.
  const mode = isOwnPost ? 'same-origin' : 'cors';

  let response: Response;
  let text: string;
  try {
    response = await fetch(url, { method, headers, body, signal, mode, cache: 'no-cache' });
    text = await response.text();
  } catch (cause) {
    throw errorFor(
      { outcome: 'unknown', url },
      `${method} ${url} failed: ${messageOf(cause)}`,
      cause,
    );
  }

  const { ok, status, redirected } = response;
  const fail = (failure: Failure, what = `answered with ${status}`): never => {
    throw errorFor({ ...failure, status, url }, `${method} ${url} was ${what}.`);
  };
  if (status >= 400 && status < 500) fail({ outcome: 'refused', reason: reasonIn(text) });
  if (!ok) fail({ outcome: 'unknown' });
  // Browsers follow most redirects of a POST with a GET, so success does not mean that it was saved.
  if (redirected && body !== undefined)
    fail({ outcome: 'unknown' }, `redirected to ${response.url}`);
  const data = text.trim() ? parseJson(`The reply to ${method} ${url}`, text) : undefined;
  return { status, data };
}
