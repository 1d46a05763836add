import { send, type RequestOptions } from '../../../core/saving/send.js';
import { mustBe } from '../../../services/errors/describe.js';
import { isRecord } from '../state/arguments.js';
import type {
  TreeItem,
  TreePage,
  TreePageRequest,
  TreeSort,
  TreeSaveResult,
  TreeSource,
} from '../types.js';
import { locateByUrl } from './locate-by-url.js';

export interface HttpSourceOptions {
  /**
   * Sent with every request. A function is asked each time, as for a token that expires. For a
   * save it gets the `key`, which a server on another origin is not sent otherwise.
   */
  headers?: HeadersInit | ((request: { key?: string }) => HeadersInit | Promise<HeadersInit>);
}

/** The URL of each source, without its query. */
const addresses = new WeakMap<object, string>();

/** Whether two sources are one, or differ only in the query of their URL. */
export const sharesAddress = (a: object, b: object): boolean =>
  a === b || (addresses.has(a) && addresses.get(a) === addresses.get(b));

/** Several sorts as one, with commas between their keys and between their directions. */
function joined({ sort, sorts = [] }: Pick<TreePageRequest, 'sort' | 'sorts'>): TreeSort | null {
  const all = (part: keyof TreeSort): string => sorts.map((it) => it[part]).join();
  return sorts.length > 1 ? ({ key: all('key'), direction: all('direction') } as TreeSort) : sort;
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

  /** Resolves with the reply's JSON, or with nothing if it has none. */
  async function ask(target: URL, request: RequestOptions): Promise<unknown> {
    const { key } = request;
    const headers =
      typeof options.headers === 'function' ? await options.headers({ key }) : options.headers;
    return (await send(target, { ...request, headers })).data;
  }

  const locate = locateByUrl(
    (ids, sort) =>
      urlWith([
        ...ids.map((id): [string, unknown] => ['locate', id]),
        ['sort', sort?.key],
        ['direction', sort?.direction],
      ]),
    ask,
  );

  const source: Required<TreeSource<Item>> = {
    async children(request) {
      const { parent, offset, limit, filter, signal } = request;
      const sort = joined(request);
      const where =
        Object.keys(request.where ?? {}).length > 0 ? JSON.stringify(request.where) : '';
      const query = {
        parent,
        offset,
        limit,
        sort: sort?.key,
        direction: sort?.direction,
        filter,
        where,
      };
      return ((await ask(urlWith(Object.entries(query)), { signal })) ?? []) as TreePage<Item>;
    },
    locate: (request) => locate({ ...request, sort: joined(request) }),
    async save({ changes, remove, key, signal }) {
      const body = JSON.stringify(remove ? { remove } : { changes });
      const reply = await ask(urlWith([]), { signal, key, body });
      return isRecord(reply) ? (reply as TreeSaveResult) : undefined;
    },
  };
  addresses.set(source, String(url).replace(/[?#].*/s, ''));
  return source;
}
