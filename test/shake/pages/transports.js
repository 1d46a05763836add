// Three ways to send a request. Each resolves with `{ ok, redirected, data }`, or rejects.

function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return {};
  }
}

const replyOf = (xhr, url) => ({
  ok: xhr.status < 400,
  redirected: xhr.responseURL !== new URL(url, location).href,
  data: parse(xhr.responseText),
});

export const TRANSPORTS = {
  async fetch(method, url, { headers, body, signal }) {
    const response = await fetch(url, { method, headers, body, signal });
    return { ok: response.ok, redirected: response.redirected, data: parse(await response.text()) };
  },

  xhr: (method, url, { headers = {}, body, signal }) =>
    new Promise((resolve, reject) => {
      const xhr = new XMLHttpRequest();
      xhr.onreadystatechange = () =>
        xhr.readyState === 4 && xhr.status && resolve(replyOf(xhr, url));
      xhr.onerror = xhr.onabort = reject;
      xhr.open(method, url);
      for (const header of Object.entries(headers)) xhr.setRequestHeader(...header);
      signal?.addEventListener('abort', () => xhr.abort());
      xhr.send(body);
    }),

  jquery: (method, url, { headers, body, signal }) =>
    new Promise((resolve, reject) => {
      const xhr = new XMLHttpRequest();
      const address = `${url}${url.includes('?') ? '&' : '?'}_=${Date.now()}`;
      const request = window.jQuery.ajax(address, { method, headers, data: body, xhr: () => xhr });
      signal?.addEventListener('abort', () => request.abort());
      request.always(() => (request.status ? resolve(replyOf(xhr, address)) : reject(new Error())));
    }),
};

const query = new URLSearchParams(location.search);

/** Whether the page has this fault planted in it. */
export const has = (fault) => query.get('fault') === fault;

export function send(method, url, { fields, ...options } = {}) {
  const body = fields && String(new URLSearchParams(fields));
  return (TRANSPORTS[query.get('with')] ?? TRANSPORTS.fetch)(method, url, { ...options, body });
}

/** Resolves with the data of a good reply, and rejects for any other. */
export async function ask(...request) {
  const { ok, redirected, data } = await send(...request);
  if (!ok && !has('swallowed 500')) throw new Error('It failed.');
  if (redirected && !has('redirect taken for success')) throw new Error('Signed out.');
  return data;
}
