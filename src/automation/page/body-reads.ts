const READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const;

type OnRead = (finished: Promise<unknown>) => void;

function override(target: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(target, name, { value, configurable: true, writable: true });
}

function watchStream(body: ReadableStream, onRead: OnRead): void {
  const { getReader, pipeTo, cancel } = body;
  override(body, 'cancel', (reason: unknown) => {
    onRead(Promise.resolve());
    return cancel.call(body, reason);
  });
  override(body, 'getReader', (...args: Parameters<typeof getReader>) => {
    const reader = getReader.apply(body, args);
    onRead(reader.closed);
    return reader;
  });
  override(body, 'pipeTo', (...args: Parameters<typeof pipeTo>) => {
    const piped = pipeTo.apply(body, args);
    onRead(piped);
    return piped.then();
  });
  override(body, 'pipeThrough', (pair: ReadableWritablePair, options?: StreamPipeOptions) => {
    onRead(pipeTo.call(body, pair.writable, options));
    return pair.readable;
  });
  if (!(Symbol.asyncIterator in body)) return;
  const iterate = (body[Symbol.asyncIterator] as () => AsyncIterable<unknown>).bind(body);
  override(body, Symbol.asyncIterator, async function* (): AsyncGenerator<unknown> {
    let finish!: () => void;
    onRead(new Promise<void>((resolve) => (finish = resolve)));
    try {
      yield* iterate();
    } finally {
      finish();
    }
  });
}

/** Calls `onRead` for each read that begins on the body of a response, or of a clone of it. */
function watchReads(response: Response, onRead: OnRead): Response {
  for (const name of READERS) {
    const read: (() => Promise<unknown>) | undefined = response[name];
    if (!read) continue;
    override(response, name, () => {
      const result = read.call(response);
      onRead(result);
      // A promise of its own, so that a rejection that the page ignores is still reported.
      return result.then();
    });
  }
  const { clone, body } = response;
  override(response, 'clone', () => {
    const copy = clone.call(response);
    // Cloning gives the original a new stream.
    if (response.body) watchStream(response.body, onRead);
    return watchReads(copy, onRead);
  });
  if (body) watchStream(body, onRead);
  return response;
}

async function readToEnd(reader: ReadableStreamDefaultReader | undefined): Promise<void> {
  while (reader && !(await reader.read()).done);
}

/**
 * The same, and it reads a copy of the body too, since the page may begin late or read in a way that
 * cannot be watched. The copy is given up once the page has finished with its own.
 */
export function watchBodyReads(response: Response, onRead: OnRead): Response {
  // A stub of `fetch` may give anything.
  if (typeof response?.clone !== 'function' || response.bodyUsed) return response;
  // Not `pipeTo` with a signal: WebKit would wait for the next chunk before it gave up.
  const copy = response.clone().body?.getReader();
  // A failure of the stream is the page's to hear of, from its own copy.
  const stop = (): void => void copy?.cancel().catch(() => {});
  onRead(readToEnd(copy));
  return watchReads(response, (finished) => {
    finished.then(stop, stop);
    onRead(finished);
  });
}
