import { expect } from 'chai';
import { record } from '../../../test/support/mount.js';
import {
  endlessSource,
  mountServer,
  mountSource,
  pause,
  scrollTo,
  until,
} from '../../../test/tree/mount-server.js';
import {
  click,
  delay,
  errorOf,
  folder,
  idsOf,
  keys,
  letters,
  mountTree,
  numbered,
  partOf,
  rejection,
  statusOf,
  wordOf,
} from '../../../test/tree/mount-tree.js';
import { UserError } from '../../services/errors/index.js';
import { httpSource } from './index.js';

const shop = () => [folder('a', letters('bc')), ...letters('def')];
const saved = (server) => server.requestsOf('save').map(({ changes }) => changes);

describe('cleat-before-items-change', () => {
  it('comes after the own guard and before the server, and the edit after both', async () => {
    const { server, tree } = await mountServer(shop());
    const order = [];
    for (const name of ['before-remove', 'before-items-change', 'remove', 'items-change']) {
      tree.addEventListener(`cleat-${name}`, () =>
        order.push([name, saved(server).length, tree.rowCount]),
      );
    }
    await tree.removeItems(['d']);
    expect(order).to.eql([
      ['before-remove', 0, 4],
      ['before-items-change', 0, 4],
      ['remove', 1, 3],
      ['items-change', 1, 3],
    ]);
  });

  it('guards every edit, undo and redo of a local tree, which then is as it was', async () => {
    const tree = await mountTree(letters('abc'));
    await tree.renameItem('a', 'x');
    await tree.renameItem('b', 'y');
    await tree.undo();
    const before = tree.snapshot();
    const edits = [
      () => tree.removeItems(['a']),
      () => tree.renameItem('a', 'z'),
      () => tree.moveItems(['a'], {}),
      () => tree.createItem({ label: 'n' }),
      () => tree.editItem('a', 'size', 1),
      () => tree.undo(),
      () => tree.redo(),
    ];
    tree.addEventListener('cleat-before-items-change', (event) =>
      event.waitUntil(Promise.reject(new UserError('No.'))),
    );
    for (const edit of edits) {
      expect(await edit()).to.be.false;
      await tree.whenReady();
      expect([tree.snapshot(), errorOf(tree), statusOf(tree)]).to.eql([
        before,
        'No.',
        'No records selected',
      ]);
    }
  });

  it('says that a change was not saved if a listener only says no', async () => {
    const tree = await mountTree(letters('ab'));
    delay(tree, 'items-change').resolve(false);
    await tree.removeItems(['a']);
    await tree.whenReady();
    expect(errorOf(tree)).to.equal('The change was not saved.');
  });

  it('takes real ids from a listener', async () => {
    const tree = await mountTree([]);
    tree.addEventListener('cleat-before-items-change', (event) =>
      event.waitUntil({ ids: { [event.detail.changes[0].id]: 7 } }),
    );
    await tree.createItem({ label: 'n' });
    expect(tree.snapshot()).to.eql([{ id: 7, label: 'n' }]);
  });
});

describe('what a server is told', () => {
  it('names the kind of each change, and the sibling that follows', async () => {
    const { server, tree } = await mountServer(shop());
    await tree.moveItems(['e', 'f'], { index: 1 });
    await tree.removeItems(['e', 'f']);
    await tree.undo();
    await tree.editItem('d', 'price', 3);
    const brief = ({ id, op, from, to }) => [id, op, from?.before, to?.before, to?.fields];
    expect(saved(server).flat().map(brief)).to.eql([
      ['e', 'move', 'f', 'd', undefined],
      ['f', 'move', null, 'd', undefined],
      ['e', 'remove', 'f', undefined, undefined],
      ['f', 'remove', 'd', undefined, undefined],
      ['e', 'restore', undefined, 'd', undefined],
      ['f', 'restore', undefined, 'd', undefined],
      ['d', 'update', null, null, { price: 3 }],
    ]);
    expect(server.idsUnder().join('')).to.equal('aefd');
  });

  it('loads the sibling that is on the next page, so that undo puts a row back there', async () => {
    const { server, tree } = await mountServer(numbered(1000));
    await tree.removeItems([99]);
    await tree.undo();
    expect(saved(server).map(([{ from, to }]) => (from ?? to).before)).to.eql([100, 100]);
    expect(server.idsUnder()).to.eql(numbered(1000).map(({ id }) => id));
  });

  it('gives a created item a temporary id, and then uses the real one everywhere', async () => {
    const { server, tree } = await mountServer(shop());
    const [created, changed] = [record(tree, 'cleat-create'), record(tree, 'cleat-items-change')];
    await tree.createItem({ label: 'n', price: 2 }, { parent: 'a', index: 1 });
    await tree.undo();
    await tree.redo();
    const [[creation], [undoing], [redoing]] = saved(server);
    expect(creation.id).to.match(/^new:./);
    expect(creation).to.deep.include({
      op: 'create',
      from: null,
      to: { parent: 'a', index: 1, before: 'c', label: 'n', fields: { label: 'n', price: 2 } },
    });
    expect([undoing.op, undoing.id, redoing.op, redoing.id]).to.eql([
      'remove',
      'made-1',
      'restore',
      'made-1',
    ]);
    expect([created[0].item.id, changed[0].changes[0].id]).to.eql(['made-1', 'made-1']);
    expect(server.idsUnder('a')).to.eql(['b', 'made-1', 'c']);
  });

  it('reloads the folder and clears the history if no real id comes', async () => {
    const { server, tree } = await mountServer(shop());
    server.givesIds = false;
    await tree.createItem({ label: 'n' });
    await tree.whenReady();
    expect([idsOf(tree).at(-1), tree.rowCount, tree.canUndo]).to.eql(['made-1', 5, false]);
  });

  it('moves between folders under a sort, but not among siblings', async () => {
    const { server, tree } = await mountServer(shop(), 'reorderable', {
      sort: { key: 'label', direction: 'descending' },
    });
    await click(tree, 'e');
    await keys(tree, 'Alt+ArrowUp');
    expect([await tree.moveItems(['e'], { index: 0 }), saved(server)]).to.eql([false, []]);
    await tree.moveItems(['e'], { parent: 'a' });
    await tree.expand('a');
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('fdaecb');
  });

  it('counts what lies on the server below a removed folder', async () => {
    const { tree } = await mountServer([folder('a', numbered(500))], 'removable');
    const removed = record(tree, 'cleat-remove');
    await tree.expand('a');
    await tree.removeItems([0]);
    await tree.removeItems(['a']);
    await tree.whenReady();
    expect([removed[1].count, statusOf(tree)]).to.eql([500, '500 records deleted']);
  });

  it('removes selected rows that a sort has taken out of view', async () => {
    const { server, tree } = await mountServer(numbered(900), 'removable');
    await click(tree, 1);
    await scrollTo(tree, 400 * 32);
    await tree.whenReady();
    await click(tree, 401, { ctrlKey: true });
    tree.sort = { key: 'id', direction: 'descending' };
    await tree.whenReady();
    await tree.removeSelected();
    await tree.whenReady();
    expect([saved(server)[0].map(({ id }) => id), tree.rowCount]).to.eql([[1, 401], 898]);
  });
});

describe('a save that fails', () => {
  it('leaves the tree as it was if it is refused', async () => {
    const { server, tree } = await mountServer(shop(), 'removable');
    await click(tree, 'd');
    server.nextSave = 'refuse';
    await keys(tree, 'Delete');
    expect([wordOf(tree), statusOf(tree), errorOf(tree), tree.canUndo]).to.eql([
      'adef',
      'One record selected',
      'That is locked.',
      false,
    ]);
  });

  for (const [outcome, word] of [
    ['fail-before', 'adef'],
    ['fail-after', 'aef'],
  ]) {
    it(`reloads and says that the outcome is unknown: ${outcome}`, async () => {
      const { server, tree } = await mountServer(shop());
      server.nextSave = outcome;
      expect(await tree.removeItems(['d'])).to.be.false;
      await tree.whenReady();
      expect(wordOf(tree)).to.equal(word);
      expect(errorOf(tree)).to.contain('unknown');
    });
  }

  it('does the same when it is stopped', async () => {
    const { server, tree } = await mountServer(shop(), 'name="n"');
    server.isHolding = true;
    const removing = tree.removeItems(['d']);
    await until(() => server.held.length > 0);
    server.isHolding = false;
    tree.form.reset();
    expect(await removing).to.be.false;
    await tree.whenReady();
    expect([
      wordOf(tree),
      saved(server).length,
      server.requestsOf('save')[0].signal.aborted,
    ]).to.eql(['aef', 1, true]);
    expect(errorOf(tree)).to.contain('unknown');
  });

  it('finishes on the source that it was made on', async () => {
    const { server, tree } = await mountServer(shop());
    server.isHolding = true;
    const creating = tree.createItem({ label: 'n' });
    await until(() => server.held.length > 0);
    tree.source = endlessSource(2);
    await pause();
    server.releaseAll();
    expect(await creating).to.be.true;
    await tree.whenReady();
    expect([wordOf(tree), errorOf(tree)]).to.eql(['01', undefined]);
  });
});

it('has no Undo or Redo with undo-limit="0"', async () => {
  const tree = await mountSource(endlessSource(3), 'removable undo-limit="0"');
  expect([!!partOf(tree, 'remove'), partOf(tree, 'undo'), partOf(tree, 'redo')]).to.eql([
    true,
    null,
    null,
  ]);
});

describe('httpSource', () => {
  const realFetch = window.fetch;
  const { signal } = new AbortController();
  let sent;
  let reply;

  beforeEach(() => {
    [sent, reply] = [[], () => new Response('[]')];
    window.fetch = async (url, init) => (sent.push(new Request(url, init)), reply());
  });
  afterEach(() => {
    window.fetch = realFetch;
    document.cookie = 'csrftoken=;max-age=0';
    document.querySelector('meta[name=csrf-token]')?.remove();
  });

  it('keeps the parameters of its URL, and leaves empty ones out', async () => {
    const source = httpSource('/api?shop=1', { headers: { 'x-key': 'k' } });
    await source.children({ parent: null, offset: 0, limit: 100, sort: null, filter: '', signal });
    await source.children({
      parent: 0,
      offset: 5,
      limit: 9,
      sort: { key: 'price', direction: 'ascending' },
      filter: 'a&b',
      signal,
    });
    await source.locate({ ids: [7, 9], sort: null, signal });
    expect(sent.map(({ url }) => new URL(url).search)).to.eql([
      '?shop=1&offset=0&limit=100',
      '?shop=1&parent=0&offset=5&limit=9&sort=price&direction=ascending&filter=a%26b',
      '?shop=1&locate=7&locate=9',
      '?shop=1&locate=7',
      '?shop=1&locate=9',
    ]);
    expect(sent[0].headers.get('x-key')).to.equal('k');
  });

  it("posts the changes, with the page's token for its own origin only", async () => {
    document.cookie = 'csrftoken=django';
    document.head.insertAdjacentHTML('beforeend', '<meta name="csrf-token" content="rails">');
    reply = () => new Response(null, { status: 204 });
    for (const url of ['/api', 'http://127.0.0.1:1/api'])
      await httpSource(url).save({ changes: [], signal });
    expect(
      sent.map(({ headers }) => [headers.get('x-csrftoken'), headers.get('x-csrf-token')]),
    ).to.eql([
      ['django', 'rails'],
      [null, null],
    ]);
    expect([sent[0].method, await sent[0].json()]).to.eql(['POST', { changes: [] }]);
  });

  const REPLIES = [
    [409, '{"message":"<b>In use</b>"}', '<b>In use</b>'],
    [403, '<h1>Forbidden</h1>', 'The change was not saved.'],
    [500, '{"message":"Traceback"}', 'It is unknown whether'],
    [200, '<!doctype html><title>Sign in</title>', 'You are signed out.'],
  ];
  for (const [status, body, message] of REPLIES) {
    it(`leaves the row, and says why, after ${status} ${body}`, async () => {
      reply = () =>
        sent.at(-1).method === 'POST'
          ? new Response(body, { status })
          : Response.json(letters('a'));
      const tree = await mountSource(undefined, 'endpoint="/api"');
      await tree.removeItems(['a']);
      await tree.whenReady();
      expect(wordOf(tree)).to.equal('a');
      expect(errorOf(tree)).to.contain(message);
    });
  }

  it('names the URL when the network fails', async () => {
    reply = () => Promise.reject(new TypeError('Failed to fetch'));
    expect((await rejection(httpSource('/api').save({ changes: [], signal }))).message).to.match(
      /Could not save to .*\/api: Failed to fetch/,
    );
  });
});
