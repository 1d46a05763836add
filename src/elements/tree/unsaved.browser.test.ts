// Between a person's act and its being stored: queues, failures, conflicts, and what is around the tree.
import { expect } from 'chai';
import { mount, press, record, textOf, textsOf } from '../../../test/support/mount.js';
import { ModelServer } from '../../../test/tree/model-server.js';
import { mountServer, mountSource, pause } from '../../../test/tree/mount-server.js';
import {
  click,
  errorOf,
  folder,
  keys,
  letters,
  partOf,
  rowOf,
  wordOf,
} from '../../../test/tree/mount-tree.js';
import {
  asksBeforeLeaving,
  cellOf,
  choose,
  editorOf,
  hit,
  shownIn,
  typeIn,
} from '../../../test/tree/type-in-cells.js';
import { ConflictError } from '../../services/errors/index.js';
import '../dialog/index.js';
import '../wizard/index.js';

const columns = [
  { key: 'label', label: 'Name', sortable: true },
  { key: 'price', label: 'Price', editor: 'number', sortable: true },
];
const goods = () => letters('abc').map((it, at) => ({ ...it, price: at + 1 }));
const shop = (items = goods()) => mountServer(items, 'removable reorderable', { columns });
const priceOn = (server, id) => server.get(id).fields.price;
const stateOf = (tree, id) => cellOf(tree, id, 'price').dataset.state;

async function answerAll(server, tree) {
  server.releaseAll();
  await tree.whenReady();
}

async function pick(tree, id) {
  rowOf(tree, id).focus();
  rowOf(tree, id).dispatchEvent(new PointerEvent('click', { bubbles: true, detail: 1 }));
  await pause();
}

describe('during a save', () => {
  it('the cell says so, and Escape does not look like a cancel', async () => {
    const { server, tree } = await shop();
    server.isHolding = true;
    await typeIn(tree, 'a', 'price', '9');
    await hit('Escape');
    expect([stateOf(tree, 'a'), shownIn(tree, 'a', 'price')]).to.eql(['saving', '9']);
    expect([tree.dirty, asksBeforeLeaving()]).to.eql([true, true]);
    await answerAll(server, tree);
    expect([stateOf(tree, 'a'), tree.dirty, asksBeforeLeaving()]).to.eql([undefined, false, false]);
  });

  it('Delete waits, and takes the rows that were selected when it was pressed', async () => {
    const { server, tree } = await shop();
    server.isHolding = true;
    await typeIn(tree, 'a', 'price', '9');
    await pick(tree, 'b');
    await hit('Delete');
    await pick(tree, 'c');
    await answerAll(server, tree);
    expect([server.idsUnder(), wordOf(tree), priceOn(server, 'a')]).to.eql([['a', 'c'], 'ac', 9]);
  });

  it('a sort waits, and goes by the new value', async () => {
    const { server, tree } = await shop();
    server.isHolding = true;
    await typeIn(tree, 'a', 'price', '9');
    tree.querySelector('.cleat-tree-header[data-column=price]').click();
    await answerAll(server, tree);
    expect(wordOf(tree)).to.equal('bca');
  });

  it('a second Alt+↓ moves the row a second time', async () => {
    const { server, tree } = await shop();
    await click(tree, 'a');
    server.isHolding = true;
    for (let i = 0; i < 2; i++) await hit('ArrowDown', { altKey: true });
    await answerAll(server, tree);
    expect([server.idsUnder().join(''), wordOf(tree)]).to.eql(['bca', 'bca']);
  });

  it('a double click on Undo takes one step, and Ctrl+Z another', async () => {
    const { server, tree } = await shop();
    for (const id of 'abc') await tree.editItem(id, 'price', 9);
    server.isHolding = true;
    for (const detail of [1, 2])
      partOf(tree, 'undo').dispatchEvent(new PointerEvent('click', { detail }));
    await pick(tree, 'a');
    await hit('z', { ctrlKey: true });
    await answerAll(server, tree);
    expect([...'abc'].map((id) => priceOn(server, id))).to.eql([9, 2, 3]);
  });

  it('the next new row can be named', async () => {
    const { server, tree } = await mountServer([], 'creatable');
    await choose(tree, 'create');
    server.isHolding = true;
    for (const name of ['Nut', 'Fig']) {
      document.activeElement.value = name;
      await hit('Enter');
      await hit('Insert');
    }
    document.activeElement.value = 'Oa';
    await answerAll(server, tree);
    expect(server.allIds().map((id) => server.get(id).fields.label)).to.eql(['Nut', 'Fig']);
    expect([document.activeElement.value, tree.rowCount]).to.eql(['Oa', 3]);
  });

  it('Escape does not close a dialog around the tree', async () => {
    const { server, tree } = await shop();
    server.isHolding = true;
    await typeIn(tree, 'a', 'price', '9');
    expect(press('Escape').defaultPrevented).to.be.true;
    await answerAll(server, tree);
    expect(press('Escape').defaultPrevented).to.be.false;
  });

  it('the removal of a folder is dropped, with a message, if a row has failed to leave it', async () => {
    const { server, tree } = await shop([folder('f', letters('x'), { expanded: true })]);
    Object.assign(server, { isHolding: true, nextSave: 'refuse' });
    const done = [tree.moveItems(['x'], { parent: null }), pause(), tree.removeItems(['f'])];
    await answerAll(server, tree);
    await Promise.all(done);
    expect(server.allIds()).to.eql(['f', 'x']);
    expect(textsOf(tree, '.cleat-tree-error').join()).to.contain('A later change was not made');
  });
});

describe('a refused cell', () => {
  async function refused() {
    const { server, tree } = await shop();
    const failures = record(tree, 'cleat-request-error');
    server.nextSave = 'refuse';
    await typeIn(tree, 'a', 'price', '9');
    await tree.whenReady();
    return { server, tree, failures };
  }

  it('keeps its text and its warning through other actions', async () => {
    const { tree, failures } = await refused();
    await typeIn(tree, 'b', 'price', '8');
    await tree.removeItems(['c']);
    await tree.reload();
    await tree.whenReady();
    const cell = cellOf(tree, 'a', 'price');
    expect([cell.dataset.state, cell.ariaInvalid, shownIn(tree, 'a', 'price')]).to.eql([
      'failed',
      'true',
      '9',
    ]);
    expect([textOf(partOf(cell, 'cell-error')), errorOf(tree)]).to.eql([
      'That is locked.',
      'That is locked.',
    ]);
    expect([failures.map((it) => it.outcome), asksBeforeLeaving()]).to.eql([['refused'], true]);
  });

  it('can be given up', async () => {
    const { tree } = await refused();
    await choose(tree, 'discard');
    expect([shownIn(tree, 'a', 'price'), tree.dirty, errorOf(tree)]).to.eql([
      '1',
      false,
      undefined,
    ]);
  });
});

describe('a lost reply', () => {
  it('is tried again only when asked, with the same key and body', async () => {
    const { server, tree } = await mountServer([], 'creatable');
    server.nextSave = 'fail-after';
    await choose(tree, 'create');
    editorOf(tree).value = 'n';
    await keys(tree, 'Enter');
    expect([server.requestsOf('save').length, tree.dirty]).to.eql([1, true]);
    expect(editorOf(tree).readOnly).to.be.true;
    // A refusal of the second try says nothing about the first.
    server.nextSave = 'refuse';
    await choose(tree, 'retry');
    await choose(tree, 'retry');
    const [first, ...others] = server.requestsOf('save').map((it) => [it.key, it.changes]);
    expect(others).to.eql([first, first]);
    expect([server.allIds(), wordOf(tree), tree.dirty]).to.eql([['made-1'], 'made-1', false]);
  });

  it('is not offered again once the cell has a newer value', async () => {
    const { server, tree } = await shop();
    Object.assign(server, { isHolding: true, nextSave: 'fail-after' });
    for (const [id, price] of ['a7', 'b8', 'a9']) await typeIn(tree, id, 'price', price);
    server.release();
    await pause();
    expect(partOf(tree, 'retry')).to.be.null;
    await answerAll(server, tree);
    expect([priceOn(server, 'a'), tree.dirty]).to.eql([9, false]);
  });

  it("is not taken for a colleague's edit when the cell is corrected", async () => {
    const { server, tree } = await shop();
    Object.assign(server, { checksFrom: true, nextSave: 'fail-after' });
    for (const price of ['10', '11']) {
      await typeIn(tree, 'a', 'price', price);
      await tree.whenReady();
    }
    expect([priceOn(server, 'a'), tree.dirty]).to.eql([11, false]);
  });

  it('brings no old values back with the copy of its reply', async () => {
    const server = Object.assign(new ModelServer(goods()), { nextSave: 'fail-after' });
    const save = async (it) => (
      await server.source.save(it),
      { items: [{ ...goods()[0], price: 9 }] }
    );
    const tree = await mountSource({ ...server.source, save }, '', { columns });
    await tree.editItem('a', 'price', 9);
    server.get('a').fields.label = 'newer';
    await tree.reload();
    await choose(tree, 'retry');
    expect(shownIn(tree, 'a', 'label')).to.equal('newer');
  });

  it('to a removal still lets that be undone', async () => {
    const { server, tree } = await shop();
    server.nextSave = 'fail-after';
    await tree.removeItems(['b']);
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('ac');
    await choose(tree, 'undo');
    expect([server.idsUnder().join(''), wordOf(tree), tree.dirty]).to.eql(['abc', 'abc', false]);
  });
});

describe('a saved row', () => {
  const rounding = (server, reply) => ({
    ...server.source,
    async save(request) {
      await server.source.save(request);
      server.get('a').fields.price = Math.round(priceOn(server, 'a'));
      server.get('b').fields.price = 77;
      return reply();
    },
  });

  it("shows the reply's items, with no further request", async () => {
    const server = new ModelServer(goods());
    const items = () => ({ items: [...'ab'].map((id) => server.get(id).fields) });
    const tree = await mountSource(rounding(server, items), '', { columns });
    await typeIn(tree, 'a', 'price', '9.4');
    await tree.whenReady();
    expect([...'ab'].map((id) => shownIn(tree, id, 'price'))).to.eql(['9', '77']);
    expect(server.requestsOf('children')).to.have.length(1);
  });

  it('is loaded again if the reply has none, and undo starts from that value', async () => {
    const server = Object.assign(new ModelServer(goods()), { checksFrom: true });
    const tree = await mountSource(
      rounding(server, () => {}),
      '',
      { columns },
    );
    await typeIn(tree, 'a', 'price', '9.4');
    await tree.whenReady();
    expect(shownIn(tree, 'a', 'price')).to.equal('9');
    expect([await tree.undo(), priceOn(server, 'a')]).to.eql([true, 1]);
  });
});

describe('a conflict', () => {
  async function conflict() {
    const { server, tree } = await shop();
    server.checksFrom = true;
    server.get('a').fields.price = 200;
    await typeIn(tree, 'a', 'price', '100');
    await tree.whenReady();
    return { server, tree };
  }

  it('shows both values, and Keep mine sends the new from under a new key', async () => {
    const { server, tree } = await conflict();
    expect(textsOf(partOf(tree, 'problem'), 'bdi')).to.eql(['100', '200']);
    await choose(tree, 'keep-mine');
    const [first, second] = server.requestsOf('save');
    expect([second.changes[0].from.fields, second.key === first.key]).to.eql([
      { price: 200 },
      false,
    ]);
    expect([priceOn(server, 'a'), shownIn(tree, 'a', 'price'), tree.dirty]).to.eql([
      100,
      '100',
      false,
    ]);
  });

  it('is ended by Use theirs with no request', async () => {
    const { server, tree } = await conflict();
    await choose(tree, 'use-theirs');
    expect([shownIn(tree, 'a', 'price'), server.stored, tree.dirty]).to.eql(['200', [], false]);
  });

  it('is raised by a change that was loaded while the person was typing', async () => {
    const { server, tree } = await shop();
    server.checksFrom = true;
    await typeIn(tree, 'a', 'price', '100', null);
    server.get('a').fields.price = 200;
    await tree.reload();
    await keys(tree, 'Enter');
    expect([priceOn(server, 'a'), stateOf(tree, 'a')]).to.eql([200, 'failed']);
  });

  it("is raised by an undo of what a colleague has changed since, even if that's on show", async () => {
    const { server, tree } = await shop();
    server.checksFrom = true;
    await tree.editItem('a', 'price', 100);
    await tree.whenReady();
    server.get('a').fields.price = 200;
    expect([await tree.undo(), priceOn(server, 'a')]).to.eql([false, 200]);
    await tree.whenReady();
    await choose(tree, 'keep-mine');
    expect(priceOn(server, 'a')).to.equal(1);
  });

  it('with no current rows shows its message and loads the rows again', async () => {
    const server = new ModelServer(goods());
    const save = () => Promise.reject(new ConflictError('It has moved.'));
    const tree = await mountSource({ ...server.source, save }, '', { columns });
    server.delete('b');
    await tree.removeItems(['a']);
    await tree.whenReady();
    expect([errorOf(tree), wordOf(tree)]).to.eql(['It has moved.', 'ac']);
  });
});

it('an undo that is refused can be skipped, to reach the earlier ones', async () => {
  const { server, tree } = await shop();
  await tree.editItem('a', 'price', 7);
  await tree.editItem('b', 'price', 8);
  server.nextSave = 'refuse';
  await choose(tree, 'undo');
  await choose(tree, 'discard');
  await choose(tree, 'undo');
  expect([priceOn(server, 'a'), priceOn(server, 'b'), tree.canUndo]).to.eql([1, 8, false]);
});

describe('an endpoint', () => {
  const realFetch = window.fetch;
  let posts, reply;
  beforeEach(() => {
    [posts, reply] = [[], () => new Response('OK')];
    window.fetch = async (...args) => {
      const request = new Request(...args);
      if (request.method !== 'POST') return Response.json({ items: goods(), total: 3 });
      posts.push(request);
      return reply();
    };
  });
  afterEach(() => (window.fetch = realFetch));
  const open = () => mountSource(undefined, 'endpoint="/api?category=1"', { columns });

  it('has saved if it answers OK', async () => {
    const tree = await open();
    expect([await tree.editItem('a', 'price', 9), errorOf(tree)]).to.eql([true, undefined]);
  });

  it('keeps the history when its query changes, and gets each undo where the edit went', async () => {
    const tree = await open();
    await tree.removeItems(['a']);
    tree.endpoint = '/api?category=2';
    await tree.whenReady();
    expect(await tree.undo()).to.be.true;
    expect([new URL(posts[1].url).search, (await posts[1].json()).changes[0].op]).to.eql([
      '?category=1',
      'restore',
    ]);
    tree.endpoint = '/other';
    await tree.whenReady();
    expect(tree.canRedo).to.be.false;
  });

  it('that redirects to a page offers to sign in, and then to try again', async () => {
    const tree = await open();
    const failures = record(tree, 'cleat-request-error');
    const page = new Response('<!doctype html>', { headers: { 'content-type': 'text/html' } });
    const url = `${location.origin}/sign-in`;
    reply = () =>
      Object.defineProperties(page, { redirected: { value: true }, url: { value: url } });
    await typeIn(tree, 'a', 'price', '9');
    await tree.whenReady();
    const { href, target } = partOf(tree, 'sign-in');
    expect([errorOf(tree), href, target, failures[0].outcome]).to.eql([
      'You are signed out.',
      url,
      '_blank',
      'signed-out',
    ]);
    reply = () => new Response(null, { status: 204 });
    await choose(tree, 'retry');
    const keysSent = new Set(posts.map(({ headers }) => headers.get('idempotency-key')));
    expect([posts.length, keysSent.size, keysSent.has(null), tree.dirty]).to.eql([
      2,
      1,
      false,
      false,
    ]);
  });
});

const TREE = '<cleat-tree label="Test"></cleat-tree>';
const page = (name, content) => `<cleat-wizard-page name="${name}">${content}</cleat-wizard-page>`;
const AROUND = {
  "a form's submit": [`<form>${TREE}<button class="go"></button></form>`, '.go', 'submit'],
  Next: [
    `<cleat-wizard>${page('one', TREE)}${page('two', '')}</cleat-wizard>`,
    '.cleat-wizard-next',
    'cleat-page-change',
  ],
  Finish: [
    `<cleat-wizard>${page('one', TREE)}</cleat-wizard>`,
    '.cleat-wizard-finish',
    'cleat-finish',
  ],
  "a dialog's OK": [
    `<cleat-dialog label="Prices" open>${TREE}</cleat-dialog>`,
    '.cleat-dialog-accept',
    'cleat-close',
  ],
};
for (const [what, [markup, button, event]] of Object.entries(AROUND)) {
  describe(what, () => {
    async function around() {
      const [host, server] = [await mount(markup), new ModelServer(goods())];
      const tree = Object.assign(host.querySelector('cleat-tree'), {
        columns,
        source: server.source,
      });
      await tree.whenReady();
      const went = record(host, event);
      host.addEventListener('submit', (it) => it.preventDefault());
      const gone = new Promise((resolve) => host.addEventListener(event, resolve));
      const go = () => (host.querySelector(button).click(), pause());
      return { host, server, tree, went, gone, go };
    }

    it('saves an open edit, and goes on once that is stored', async () => {
      const { server, tree, went, gone, go } = await around();
      server.isHolding = true;
      await typeIn(tree, 'a', 'price', '9', null);
      await go();
      await go();
      expect(went).to.have.length(0);
      server.releaseAll();
      await gone;
      await tree.whenReady();
      expect([priceOn(server, 'a'), went.length]).to.eql([9, 1]);
    });

    for (const [kind, text] of [
      ['invalid', 'much'],
      ['refused', '9'],
    ]) {
      it(`stops at one that is ${kind}`, async () => {
        const { host, server, tree, went, go } = await around();
        server.nextSave = 'refuse';
        await typeIn(tree, 'a', 'price', text, null);
        await go();
        await tree.whenReady();
        await host.whenReady?.();
        await pause();
        expect([went.length, document.activeElement.value]).to.eql([0, text]);
      });
    }
  });
}
