import { messageOf } from '../../services/errors/describe.js';
import { parseJson } from '../element/parse-json.js';
import {
  classify,
  mayBeAboutToken,
  readAnswer,
  type Answer,
  type RequestKind,
} from './classify.js';
import { csrfHeaders, doubtTokens, hasTokens, renewTokens, withNewTokens } from './csrf.js';
import { errorFor, type Failure } from './failure.js';

export interface RequestOptions {
  signal: AbortSignal;
  /** By default POST with a body, and GET without. */
  method?: string;
  /** They take the place of those that would be sent otherwise. */
  headers?: HeadersInit;
  /** JSON, or a form's fields. */
  body?: string | FormData | URLSearchParams;
  /** The same for each try of one save. Only the page's own origin is sent it. */
  key?: string;
  /** By default the server is always asked. */
  cache?: RequestCache;
}

export interface Reply {
  status: number;
  /** The reply's JSON, if it has any. */
  data: unknown;
  /** Where the server sent the browser, if it did. */
  redirect?: string;
}

/** How long, in milliseconds, the question whether a URL redirects may delay a failure. */
const PROBE_LIMIT = 3000;

const isOwn = (url: string): boolean => new URL(url).origin === location.origin;

async function exchange(
  url: string,
  method: string,
  { signal, key, body, headers: given, cache = 'no-cache' }: RequestOptions,
): Promise<Answer> {
  const isOwnChange = method !== 'GET' && isOwn(url);
  if (isOwnChange) await renewTokens(signal);
  const headers = isOwnChange ? csrfHeaders() : new Headers();
  headers.set('accept', 'application/json');
  if (typeof body === 'string') headers.set('content-type', 'application/json');
  // Another origin would have to allow the header first.
  if (key && isOwnChange) headers.set('idempotency-key', key);
  new Headers(given).forEach((value, name) => headers.set(name, value));
  if (isOwnChange && typeof body === 'object') body = withNewTokens(body);
  // The token must not follow a redirect to another site.
  const mode = isOwnChange ? 'same-origin' : 'cors';
  return readAnswer(await fetch(url, { method, headers, body, signal, mode, cache }));
}

/** Asks whether a URL redirects, without going where it leads. */
function redirects(url: string, headers?: HeadersInit): Promise<boolean> {
  const signal = AbortSignal.timeout(PROBE_LIMIT);
  return fetch(url, { method: 'HEAD', redirect: 'manual', headers, signal }).then(
    ({ type }) => type === 'opaqueredirect',
    () => false,
  );
}

/**
 * Frameworks check the token before the session, and some refuse it without a word. If the session
 * has ended, the page itself now leads to the sign-in page.
 */
async function withSession(failure: Failure, kind: RequestKind): Promise<Failure> {
  const { outcome, status, reason, signInUrl } = failure;
  const isAboutToken = kind !== 'load' && !reason && mayBeAboutToken(status);
  if (!(outcome === 'signed-out' || isAboutToken) || !hasTokens()) return failure;
  doubtTokens();
  if (signInUrl || !(await redirects(location.href, { accept: 'text/html' }))) return failure;
  return { ...failure, outcome: 'signed-out', signInUrl: location.href };
}

function describe({ response: { ok, status, redirected, url }, text, data }: Answer): string {
  if (redirected) return `the server redirected to ${url}.`;
  if (ok) return 'the server answered with an HTML page, not JSON.';
  return `the server answered ${status}${data === undefined ? '.' : `: ${text.slice(0, 300)}`}`;
}

/** Sends a request for JSON. It throws unless that succeeds, and `failureOf` reads the error. */
export async function send(target: string | URL, options: RequestOptions): Promise<Reply> {
  const { body } = options;
  const url = new URL(target, document.baseURI).href;
  const method = options.method?.toUpperCase() ?? (body === undefined ? 'GET' : 'POST');
  const kind: RequestKind =
    method === 'GET' ? 'load' : typeof body === 'object' ? 'form' : 'change';

  function fail(failure: Failure, why: string, cause?: unknown): never {
    const detail = `Could not ${kind === 'load' ? 'load' : 'save to'} ${target}: ${why}`;
    throw errorFor({ ...failure, url }, detail, cause);
  }

  let answer: Answer;
  try {
    answer = await exchange(url, method, options);
  } catch (cause) {
    // To a script, a redirect to a sign-in page on another origin looks like a cut connection.
    if (!options.signal.aborted && isOwn(url) && (await redirects(url, options.headers))) {
      doubtTokens();
      fail({ outcome: 'signed-out', signInUrl: url }, 'the server redirected to another site.');
    }
    fail({ outcome: 'unknown' }, messageOf(cause), cause);
  }
  const failure = classify(answer, kind);
  if (failure) fail(isOwn(url) ? await withSession(failure, kind) : failure, describe(answer));

  const { response, text, data } = answer;
  // A save may be answered with anything, such as `OK`. For a load, this throws and says why.
  if (kind === 'load' && data === undefined && text.trim()) parseJson(String(target), text);
  return { status: response.status, data, ...(response.redirected && { redirect: response.url }) };
}
