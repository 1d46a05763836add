import { once } from 'node:events';
import { createServer } from 'node:http';

/** A tree's endpoint on loopback, with as many rows as `?size=` says. It notes each offset asked for. */
export async function serveRows(delay) {
  const offsets = [];
  const server = createServer((request, response) => {
    const query = new URLSearchParams(request.url.split('?')[1]);
    const [total, offset, limit] = ['size', 'offset', 'limit'].map((it) => Number(query.get(it)));
    offsets.push(offset);
    const items = [];
    for (let id = offset + 1; id <= Math.min(offset + limit, total); id++) {
      items.push({ id, label: `Product ${id}`, price: (id % 5000) / 10 });
    }
    response.setHeader('Access-Control-Allow-Origin', '*');
    setTimeout(() => response.end(JSON.stringify({ items, total })), delay);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    urlOf: (size) => `http://127.0.0.1:${server.address().port}/?size=${size}`,
    /** The offsets asked for since the last call. */
    takeOffsets: () => offsets.splice(0),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
