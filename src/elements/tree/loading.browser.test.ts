import { expect } from 'chai';
import { echoUrl, mount, record, textOf } from '../../../test/support/mount.js';
import { endlessSource, mountSource, scrollTo } from '../../../test/tree/mount-server.js';
import {
  errorOf,
  idsOf,
  isInView,
  lazy,
  letters,
  mountTree,
  numbered,
  partOf,
  rowOf,
  wordOf,
} from '../../../test/tree/mount-tree.js';

const json = (data) => echoUrl(JSON.stringify(data));

describe('src', () => {
  const realFetch = window.fetch;
  afterEach(() => (window.fetch = realFetch));

  it('says in the usual words that it failed, and Retry loads it', async () => {
    window.fetch = async () => new Response('', { status: 503 });
    const tree = await mount('<cleat-tree label="Test" src="/rows"></cleat-tree>');
    expect([textOf(partOf(tree, 'empty')), errorOf(tree)]).to.eql([
      'Could not load the records.Retry',
      undefined,
    ]);
    window.fetch = async () => Response.json(letters('ab'));
    partOf(tree, 'retry').click();
    await tree.whenReady();
    expect([wordOf(tree), partOf(tree, 'retry')]).to.eql(['ab', null]);
  });

  it('keeps the rows that it had when it fails, and reports the detail', async () => {
    const tree = await mountTree(letters('a'));
    const errors = record(tree, 'cleat-error');
    tree.src = echoUrl('', 503);
    await tree.whenReady();
    expect([wordOf(tree), textOf(partOf(tree, 'row-error'))]).to.eql([
      'a',
      'Could not load the records.',
    ]);
    expect(errors[0].error.message).to.match(/\/echo.*503/);
  });

  it('follows next, as children-src does', async () => {
    const last = json({ count: 3, next: null, results: letters('c') });
    const url = json({ count: 3, next: last, results: letters('ab') });
    const whole = await mountTree(undefined, '', { src: url });
    const inner = await mountTree([{ ...lazy('f'), expanded: true }], '', { childrenSrc: url });
    expect([wordOf(whole), wordOf(inner)]).to.eql(['abc', 'fabc']);
  });

  for (const [what, second] of Object.entries({
    'has lost a row': { count: 3, results: letters('d') },
    'repeats a row': { results: letters('bc') },
  })) {
    it(`offers Retry if the list ${what} between two pages`, async () => {
      const src = json({ count: 4, next: json(second), results: letters('ab') });
      const tree = await mountTree(undefined, '', { src });
      expect([wordOf(tree), !!partOf(tree, 'retry')]).to.eql(['', true]);
    });
  }

  for (const [next, cause] of [
    ['http://127.0.0.1:1/rows?page=2', 'another origin'],
    [2, 'not a URL'],
    ['/rows', 'leads back'],
  ]) {
    it(`shows no part as the whole if next is ${next}`, async () => {
      let requests = 0;
      window.fetch = async () => (requests++, Response.json({ next, results: letters('a') }));
      const tree = await mount('<cleat-tree label="Test" src="/rows"></cleat-tree>');
      expect([wordOf(tree), requests]).to.eql(['', 1]);
      expect(errorOf(tree)).to.contain(cause);
    });
  }

  it('asks the server, and not the cache, as children-src does', async () => {
    const modes = [];
    window.fetch = async (url, { cache }) => (
      modes.push(cache),
      Response.json(modes[1] ? [] : [lazy('f')])
    );
    const tree = await mount(
      '<cleat-tree label="Test" src="/rows" children-src="/rows/{id}"></cleat-tree>',
    );
    await tree.reload('f');
    expect(modes).to.eql(['no-cache', 'no-cache']);
  });
});

describe('loading ends', () => {
  for (const told of [0, 201, 1_000_000]) {
    it(`where the rows do, although the total says ${told}`, async () => {
      const { children, requests } = endlessSource(200);
      const tree = await mountSource(
        { children: (it) => ({ ...children(it), total: told }) },
        'flat',
      );
      for (let page = 0; page < 2; page++) {
        await scrollTo(tree, 1e9);
        await tree.whenReady();
      }
      expect([tree.rowCount, isInView(tree, 199), partOf(tree, 'row-error')]).to.eql([
        200,
        true,
        null,
      ]);
      expect(requests.length).to.be.at.most(told === 201 ? 5 : 25);
    });
  }

  for (const width of [1, 2]) {
    it(`if each reply holds ${width} more lazy folders that are expanded`, async () => {
      let [made, calls] = [0, 0];
      const more = () => ({ ...lazy(`f${made++}`), expanded: true });
      const loadChildren = () => (calls++, Array.from({ length: width }, more));
      const tree = await mount('<cleat-tree label="Test"></cleat-tree>');
      const errors = record(tree, 'cleat-error');
      Object.assign(tree, { loadChildren, items: [more()] });
      await tree.whenReady();
      expect(errors[0].error.message).to.contain('at most 100 levels');
      expect(calls).to.be.below(1000);
    });
  }
});

it('sends no search that is too long', async () => {
  const source = endlessSource(3);
  const tree = await mountSource(source);
  tree.filter = 'x'.repeat(501);
  await tree.whenReady();
  expect([source.requests.length, textOf(partOf(tree, 'empty'))]).to.eql([
    1,
    'Search for at most 500 characters.',
  ]);
  tree.filter = '';
  await tree.whenReady();
  expect(wordOf(tree)).to.equal('012');
});

it('refuses deep data with no ids, whose paths would fill the memory', async () => {
  let items = [];
  for (let level = 0; level < 10_000; level++) items = [{ label: 'folder', children: items }];
  const tree = await mountTree(letters('a'));
  tree.items = items;
  await tree.whenReady();
  expect(errorOf(tree)).to.contain('4,096 characters. Give the items ids.');
  expect(wordOf(tree)).to.equal('a');
});

it('has no field that an item only inherits from Object', async () => {
  const items = [...letters('a'), { id: 'b', label: 'b', constructor: 'Ferrari' }];
  const columns = ['label', 'constructor'].map((key) => ({ key, label: key }));
  const tree = await mountTree(items, '', {
    columns,
    sort: { key: 'constructor', direction: 'descending' },
  });
  expect(idsOf(tree).map((id) => textOf(rowOf(tree, id).lastElementChild))).to.eql(['Ferrari', '']);
  const edits = record(tree, 'cleat-edit');
  await tree.editItem('a', 'constructor', 'Lotus');
  expect(edits[0].from).to.be.undefined;
});

it('keeps as many nodes however far it scrolls', async () => {
  const tree = await mountTree(numbered(5000));
  const counts = [];
  for (let page = 1; page <= 4; page++) {
    await scrollTo(tree, page * 3200);
    await tree.whenReady();
    const walker = document.createTreeWalker(tree);
    for (counts.unshift(0); walker.nextNode();) counts[0]++;
  }
  expect(counts[0]).to.equal(counts.at(-1));
});
