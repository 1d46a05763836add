import { expect } from 'chai';
import { ConflictError, UserError } from '../../services/errors/index.js';
import { classify } from './classify.js';
import { failureOf } from './failure.js';
import { newKey } from './key.js';
import { send } from './send.js';

const { signal } = new AbortController();
const SIGN_IN = '<!doctype html><form><input type="password" name="p"></form>';
const echo = (query) => new URL(`/echo?${new URLSearchParams(query)}`, location.href).href;
const resultOf = (url, options = {}) =>
  send(url, { signal, body: '{}', ...options }).then(
    (reply) => ({ outcome: 'saved', ...reply }),
    failureOf,
  );
/** The test's own server, under another name. */
const elsewhere = (url) => url.replace(location.hostname, 'localhost');

describe('what became of a save', () => {
  const REPLIES = [
    [204, '', 'saved'],
    [200, 'OK', 'saved'],
    [200, '{"note":"<b>Fine</b>"}', 'saved'],
    [200, SIGN_IN, 'signed-out'],
    [401, '{"message":"Unauthenticated."}', 'signed-out'],
    [419, '{"message":"CSRF token mismatch."}', 'signed-out'],
    [403, '<h1>Forbidden</h1><p>CSRF verification failed. Request aborted.</p>', 'signed-out'],
    [403, '{"detail":"CSRF Failed: CSRF token missing."}', 'signed-out'],
    [403, '{"detail":"Authentication credentials were not provided."}', 'signed-out'],
    [422, '{"exception":"#<ActionController::InvalidAuthenticityToken>"}', 'signed-out'],
    [403, '<meta name="csrf-token" content="a"><h1>Not yours</h1>', 'refused'],
    [403, '{"error":"Forbidden","message":"Forbidden"}', 'refused'],
    [403, '{"detail":"Not yours."}', 'refused', 'Not yours.'],
    [422, '{"message":"Too dear.","detail":"Other"}', 'refused', 'Too dear.'],
    [422, '{"detail":[{"loc":["body"]}]}', 'refused'],
    [400, 'null', 'refused'],
    [404, '{"detail":"Nicht gefunden."}', 'refused'],
    [404, '{"message":"No query results for model [Tea] 7"}', 'refused'],
    [404, '{"message":"Ann has removed this."}', 'refused', 'Ann has removed this.'],
    [409, '{"message":"Changed."}', 'conflict', 'Changed.'],
    [412, '', 'conflict'],
    [500, '{"message":"Traceback"}', 'unknown'],
    [502, SIGN_IN, 'unknown'],
  ];
  for (const [status, body, outcome, reason] of REPLIES) {
    it(`is ${outcome} after ${status} ${body}`, async () => {
      // PHP calls every reply HTML, unless it is told otherwise.
      const result = await resultOf(echo({ status, body, type: 'html' }));
      expect([result.outcome, result.status, result.reason]).to.eql([outcome, status, reason]);
    });
  }

  it('has what the server holds, from a 409 or a ConflictError', async () => {
    const current = [{ id: 7 }];
    const thrown = new ConflictError('Changed.', { current });
    expect(thrown).to.be.instanceOf(UserError);
    expect(failureOf(thrown)).to.eql({ outcome: 'conflict', reason: 'Changed.', current });
    const result = await resultOf(echo({ status: 409, body: JSON.stringify({ current }) }));
    expect(result).to.deep.include({ outcome: 'conflict', current });
  });

  it('finds the sign-in page in a redirect, or in the Location of a 401', async () => {
    const signInUrl = echo({ body: SIGN_IN });
    for (const status of [302, 401]) {
      const result = await resultOf(echo({ status, location: signInUrl }));
      expect(result).to.include({ outcome: 'signed-out', signInUrl });
    }
    const script = await resultOf(echo({ status: 401, location: 'javascript:alert(1)' }));
    expect(script.signInUrl).to.equal(undefined);
  });

  it('is signed out if the sign-in page is on another origin, for a load too', async () => {
    const url = echo({ status: 302, location: elsewhere(echo({ body: SIGN_IN })) });
    for (const body of ['{}', undefined])
      expect(await resultOf(url, { body })).to.include({ outcome: 'signed-out', signInUrl: url });
  });

  it('follows a redirect to JSON for a load, but not for a save', async () => {
    const url = echo({ status: 302, location: echo({ body: '[1]' }) });
    expect((await resultOf(url, { body: undefined })).data).to.eql([1]);
    expect((await resultOf(url)).outcome).to.equal('signed-out');
  });

  it('is unknown after Stop', async () => {
    expect((await resultOf(echo({}), { signal: AbortSignal.abort() })).outcome).to.equal('unknown');
  });

  it('lets a form be redirected, except to a page that asks for a password', async () => {
    const [body, page] = [new FormData(), '<!doctype html><h1>Invoice</h1>'];
    const redirect = echo({ body: page });
    const after = (location) => resultOf(echo({ status: 303, location }), { body });
    expect(await after(redirect)).to.include({ outcome: 'saved', redirect });
    expect((await after(echo({ body: SIGN_IN }))).outcome).to.equal('signed-out');
    expect((await resultOf(redirect, { body })).outcome).to.equal('unknown');
  });

  it('is unknown if the page that a form is redirected to fails', async () => {
    const url = echo({ status: 303, location: echo({ status: 403, body: 'No' }) });
    expect((await resultOf(url, { body: new FormData() })).outcome).to.equal('unknown');
  });

  for (const [path, field, outcome] of [
    ['/sso?next=/save', '', 'signed-out'],
    ['/users/sign_in', '<input type="email">', 'signed-out'],
    ['/start?returnUrl=/save', '<input autocomplete="username">', 'signed-out'],
    ['/authors/3?next=/save', '<input type="email">', undefined],
    ['/admin/auth/user/', '<input name="username">', undefined],
    ['/sessions/5?next=/save', '', undefined],
  ]) {
    it(`is ${outcome ?? 'saved'} after a form is redirected to ${path}`, () => {
      const url = new URL(path, location.href).href;
      const response = { ok: true, status: 200, redirected: true, url, headers: new Headers() };
      expect(classify({ response, text: `<html>${field}` }, 'form')?.outcome).to.equal(outcome);
    });
  }
});

describe('what a save sends', () => {
  const realFetch = window.fetch;
  const page = document.createElement('div');
  let sent, status, pageOnServer;
  const last = (header) => sent.at(-1).headers.get(header);

  beforeEach(() => {
    [sent, status, pageOnServer] = [[], 200, ''];
    document.body.append(page);
    window.fetch = async (url, init) => {
      if (url === location.href) return new Response(pageOnServer);
      sent.push(new Request(url, init));
      return new Response('', { status });
    };
  });
  afterEach(() => {
    window.fetch = realFetch;
    page.replaceChildren();
    for (const name of ['csrftoken', 'XSRF-TOKEN']) document.cookie = `${name}=;max-age=0`;
  });

  it('has the key and the token for its own origin only', async () => {
    const key = newKey();
    expect(key)
      .to.match(/^[\da-f]{32}$/)
      .and.not.equal(newKey());
    document.cookie = 'csrftoken=a';
    await resultOf(echo({}), { key });
    expect([last('idempotency-key'), last('x-csrftoken')]).to.eql([key, 'a']);
    await resultOf(elsewhere(echo({})), { key });
    expect([...sent[1].headers.keys()]).to.eql(['accept', 'content-type']);
  });

  const PAGES = [
    ['<input name="csrfmiddlewaretoken" value="$">', 'x-csrftoken', 401],
    ['<meta name="csrf-token" content="$">', 'x-csrf-token', 422],
    ['<input name="_token" value="$">', 'x-csrf-token', 419],
    ['<input name="_csrf" value="$">', 'x-csrf-token', 403],
    ['<meta name="_csrf" content="$"><meta name="_csrf_header" content="X-Own">', 'x-own', 403],
    ['<input name="__RequestVerificationToken" value="$">', 'requestverificationtoken', 400],
  ];
  for (const [markup, header, refusal] of PAGES) {
    it(`has the token of ${markup}, and the next session's after a ${refusal}`, async () => {
      const [old, next] = [newKey(), newKey()];
      [page.innerHTML, status] = [markup.replace('$', old), refusal];
      await resultOf('/api');
      expect([sent.length, last(header)]).to.eql([1, old]);
      [pageOnServer, status] = [markup.replace('$', next), 200];
      await resultOf('/api', { method: 'put', body: new URLSearchParams({ token: old, a: '1' }) });
      expect([sent[1].method, last(header)]).to.eql(['PUT', next]);
      expect(await sent[1].text()).to.equal(`token=${next}&a=1`);
    });
  }

  it('reads the next token however the page writes its tag', async () => {
    [page.innerHTML, status] = [`<input name="_csrf" value="${newKey()}">`, 403];
    await resultOf('/api');
    pageOnServer = `<!-- <input name="_csrf" value="x"> --><INPUT title="a>b" value='a&#x2B;b&#61;' name=_csrf>`;
    status = 200;
    await resultOf('/api');
    expect(last('x-csrf-token')).to.equal('a+b=');
  });

  it('is signed out if a token is refused without a word, and the page itself redirects', async () => {
    page.innerHTML = '<input name="__RequestVerificationToken" value="a">';
    status = 400;
    expect((await resultOf('/api')).outcome).to.equal('refused');
    const answer = window.fetch;
    window.fetch = async (url, init) =>
      init.redirect === 'manual' ? { type: 'opaqueredirect' } : answer(url, init);
    expect(await resultOf('/api')).to.include({ outcome: 'signed-out', signInUrl: location.href });
  });

  it('prefers a cookie that is newer than the page', async () => {
    page.innerHTML = '<input name="csrfmiddlewaretoken" value="a"><input name="_token" value="a">';
    document.cookie = 'csrftoken=b';
    document.cookie = 'XSRF-TOKEN=c%3D';
    await resultOf('/api');
    expect(['x-csrftoken', 'x-xsrf-token', 'x-csrf-token'].map(last)).to.eql(['b', 'c=', null]);
  });
});
