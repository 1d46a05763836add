import { parseJson } from '../../../core/element/parse-json.js';
import { messageOf, mustBe } from '../../../services/errors/describe.js';
import { UserError } from '../../../services/errors/user-error.js';
import { isRecord } from '../state/arguments.js';
import type { TreeItem, TreeLocation, TreePage, TreeSaveResult, TreeSource } from '../types.js';
import { csrfHeaders } from './csrf.js';

export interface HttpSourceOptions {
  /** Sent with every request. A function is asked each time, as for a token that expires. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
}

/** The server refused a request, with no message for the user. Nothing was stored. */
export class RefusedRequestError extends Error {}

function messageIn(body: string): string | undefined {
  try {
    const reply: unknown = JSON.parse(body);
    return isRecord(reply) && typeof reply.message === 'string' ? reply.message : undefined;
  } catch {
    return undefined;
  }
}

/** A tree's `source` that talks JSON to one URL. */
export function httpSource<Item = TreeItem>(
  url: string | URL,
  options: HttpSourceOptions = {},
): Required<TreeSource<Item>> {
  if (typeof url !== 'string' && !(url instanceof URL))
    throw mustBe('The URL of a source', 'a string', url);

  function urlWith(parameters: [name: string, value: unknown][]): URL {
    const target = new URL(url, document.baseURI);
    const given = parameters.filter(([, value]) => value != null && value !== '');
    for (const [name] of given) target.searchParams.delete(name);
    for (const [name, value] of given) target.searchParams.append(name, String(value));
    return target;
  }

  /** Resolves with the reply's JSON, or with nothing if it has no body. */
  async function send(target: URL, signal: AbortSignal, body?: string): Promise<unknown> {
    const headers = new Headers(
      typeof options.headers === 'function' ? await options.headers() : options.headers,
    );
    const isOwnPost = body !== undefined && target.origin === location.origin;
    const defaults = {
      accept: 'application/json',
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...(isOwnPost && csrfHeaders()),
    };
    for (const [name, value] of Object.entries(defaults))
      if (!headers.has(name)) headers.set(name, value);
    const method = body === undefined ? 'GET' : 'POST';
    // The token must not follow a redirect to another site.
    const mode = isOwnPost ? 'same-origin' : 'cors';
    let response: Response;
    let text: string;
    try {
      response = await fetch(target, { method, headers, body, signal, mode, cache: 'no-cache' });
      text = await response.text();
    } catch (cause) {
      throw new Error(`${method} ${target} failed: ${messageOf(cause)}`, { cause });
    }

    const { ok, status, redirected } = response;
    const failure = `${method} ${target} was answered with ${status}.`;
    if (status >= 400 && status < 500) {
      const message = messageIn(text);
      throw message ? new UserError(message) : new RefusedRequestError(failure);
    }
    if (!ok) throw new Error(failure);
    // Browsers follow most redirects of a POST with a GET, so success does not mean that it was
    // saved.
    if (redirected && body !== undefined)
      throw new Error(`POST ${target} was redirected to ${response.url}.`);
    return text.trim() ? parseJson(`The reply to ${method} ${target}`, text) : undefined;
  }

  return {
    async children({ parent, offset, limit, sort, filter, signal }) {
      const query = { parent, offset, limit, sort: sort?.key, direction: sort?.direction, filter };
      return ((await send(urlWith(Object.entries(query)), signal)) ?? []) as TreePage<Item>;
    },
    async locate({ ids, sort, signal }) {
      const located = ids.map((id): [string, unknown] => ['locate', id]);
      const target = urlWith([...located, ['sort', sort?.key], ['direction', sort?.direction]]);
      return (await send(target, signal)) as TreeLocation[];
    },
    async save({ changes, signal }) {
      return (await send(urlWith([]), signal, JSON.stringify({ changes }))) as
        TreeSaveResult | undefined;
    },
  };
}
