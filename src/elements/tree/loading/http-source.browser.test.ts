import { expect } from 'chai';
import { httpSource } from '../index.js';

const { signal } = new AbortController();
const realFetch = window.fetch;
afterEach(() => (window.fetch = realFetch));

/** Locates ids on a server that reads a query with `read`. Every third id is gone. */
async function locateOn(read, count) {
  const ids = Array.from({ length: count }, (_, n) => String(n).padStart(36, '0'));
  const kept = ids.filter((_, n) => n % 3 !== 2);
  const urls = [];
  window.fetch = async (url) => {
    urls.push(url);
    const known = read(new URL(url).searchParams.getAll('locate')).filter((id) =>
      kept.includes(id),
    );
    return Response.json(known.map((id) => ({ id, label: id, path: [{ id, index: 0 }] })));
  };
  const found = await httpSource('/api').locate({ ids, sort: null, signal });
  expect(found.map(({ id }) => id)).to.have.members(kept);
  return urls;
}

it('locates many ids with a few short URLs', async () => {
  const urls = await locateOn((ids) => ids, 100);
  expect(urls).to.have.length(3);
  for (const url of urls) expect(url.length).to.be.at.most(2000);
});

it('locates every id on a server that keeps only the last, or the first, of a parameter', async () => {
  for (const count of [2, 3, 100]) {
    await locateOn((ids) => ids.slice(-1), count);
    await locateOn((ids) => ids.slice(0, 1), count);
  }
});

it('gives the key of a save to the function for headers', async () => {
  let sent;
  window.fetch = async (url, init) => ((sent = init.headers), new Response('OK'));
  const source = httpSource('/api', { headers: ({ key }) => ({ 'x-once': key }) });
  expect(await source.save({ changes: [], key: 'k', signal })).to.equal(undefined);
  expect([sent.get('x-once'), sent.get('idempotency-key')]).to.eql(['k', 'k']);
});
