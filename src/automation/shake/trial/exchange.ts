/** A request that the page has begun, by `fetch` or by `XMLHttpRequest`. */
export interface Exchange {
  method: string;
  url: URL;
  headers: Headers;
  /** For a `Request` object's own body, a copy of that object. */
  body: unknown;
  redirect: RequestRedirect;
  /** Says that the page has given the request up. */
  signal?: AbortSignal | null;
  /** Sends it to the server. */
  send(): Promise<Response>;
}

/** What to do with a request: answer it in the server's place, or only hear how it went. */
export type Handling = { reply: Promise<Response> } | { onStatus?(status: number): void };

export type Handler = (exchange: Exchange) => Handling;

const KEY_NAMES = [
  /idempoten/i,
  /(request|operation|submission|transaction|client)[-_]?(id|key|token)$|^(key|nonce|uuid)$/i,
];
/** Under one of the vaguer names, a shorter value is more likely data. */
const SHORTEST_KEY = 8;

function fieldsOf(body: unknown): [string, unknown][] {
  if (typeof body !== 'string') {
    return typeof (body as FormData | null)?.getAll === 'function' ? [...(body as FormData)] : [];
  }
  if (!/^\s*[[{]/.test(body)) return [...new URLSearchParams(body)];
  return [...body.matchAll(/"([\w-]+)"\s*:\s*"?([^"{[,}\]]+)/g)].map(([, name, it]) => [name, it]);
}

/** The idempotency key of a request, from its headers, its query or its body. */
export function keyOf({ headers, url, body }: Exchange): string | undefined {
  const fields = [...headers, ...url.searchParams, ...fieldsOf(body)]
    .map(([name, value]) => ({ name, value: String(value) }))
    .filter(({ value }) => !['', 'null', 'undefined'].includes(value));
  const [plain, vague] = KEY_NAMES.map((names) => fields.filter(({ name }) => names.test(name)));
  return (plain[0] ?? vague.find(({ value }) => value.length >= SHORTEST_KEY))?.value;
}

/** The key in a body that takes time to read. */
export async function laterKeyOf(exchange: Exchange): Promise<string | undefined> {
  const { body, headers } = exchange as Exchange & { body?: Partial<Request> };
  if (typeof body?.text !== 'function') return undefined;
  const isMultipart = headers.get('content-type')?.startsWith('multipart/');
  const read = isMultipart && body.formData ? body.formData() : body.text();
  return keyOf({ ...exchange, body: await read.catch(() => '') });
}

/** Settles as `reply` does, unless the page gives the request up first. */
export function unlessAborted<Value>(
  reply: Promise<Value>,
  signal: Exchange['signal'],
): Promise<Value> {
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason));
    reply.then(resolve, reject);
  });
}
