import { send } from '../../../core/saving/send.js';
import { mustBe } from '../../../services/errors/describe.js';
import type { TreeItem, TreeLocation, TreePage, TreeSaveResult, TreeSource } from '../types.js';

export interface HttpSourceOptions {
  /** Sent with every request. A function is asked each time, as for a token that expires. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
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
  async function ask(target: URL, signal: AbortSignal, body?: string): Promise<unknown> {
    const headers =
      typeof options.headers === 'function' ? await options.headers() : options.headers;
    return (await send(target, { signal, headers, body })).data;
  }

  return {
    async children({ parent, offset, limit, sort, filter, signal }) {
      const query = { parent, offset, limit, sort: sort?.key, direction: sort?.direction, filter };
      return ((await ask(urlWith(Object.entries(query)), signal)) ?? []) as TreePage<Item>;
    },
    async locate({ ids, sort, signal }) {
      const located = ids.map((id): [string, unknown] => ['locate', id]);
      const target = urlWith([...located, ['sort', sort?.key], ['direction', sort?.direction]]);
      return (await ask(target, signal)) as TreeLocation[];
    },
    async save({ changes, signal }) {
      return (await ask(urlWith([]), signal, JSON.stringify({ changes }))) as
        TreeSaveResult | undefined;
    },
  };
}
