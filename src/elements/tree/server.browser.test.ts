import { expect } from 'chai';
import { echoUrl, mount, record, textOf } from '../../../test/support/mount.js';
import { ModelServer } from '../../../test/tree/model-server.js';
import {
  endlessSource,
  mountServer,
  mountSource,
  pause,
  placeholdersOf,
  scrollTo,
  until,
} from '../../../test/tree/mount-server.js';
import {
  click,
  errorOf,
  focusedId,
  folder,
  idsInView,
  idsOf,
  isInView,
  keys,
  letters,
  numbered,
  partOf,
  rejection,
  rowOf,
  statusOf,
  wordOf,
} from '../../../test/tree/mount-tree.js';
import { UserError } from '../../services/errors/index.js';

const DESCENDING = { key: 'label', direction: 'descending' };
const range = (prefix, length) =>
  Array.from({ length }, (_, i) => ({ id: `${prefix}${i}`, label: `${prefix}${i}` }));
const shop = () => [
  folder('a', [folder('b', range('tea', 250)), ...letters('c')]),
  ...letters('d'),
];
const asked = (server) =>
  server.requestsOf('children').map(({ parent, offset, filter }) => [parent, offset, filter]);

async function type(tree, text) {
  Object.assign(partOf(tree, 'filter'), { value: text }).dispatchEvent(new Event('input'));
  await tree.updateComplete;
}

describe('pages', () => {
  it('shows the first of a million rows after one request, and says Loading until then', async () => {
    const source = endlessSource(1_000_000);
    const tree = await mount('<cleat-tree label="Test" flat></cleat-tree>');
    const seen = new Set();
    tree.source = {
      children: (request) => until(() => seen.size > 0).then(() => source.children(request)),
    };
    await tree.updateComplete;
    seen.add(textOf(partOf(tree, 'empty')));
    await tree.whenReady();
    expect([...seen]).to.eql(['Loading…']);
    expect(source.requests).to.have.length(1);
    expect(source.requests[0]).to.include({
      parent: null,
      offset: 0,
      limit: 100,
      sort: null,
      filter: '',
    });
    expect([tree.rowCount, tree.itemCount, rowOf(tree, 0).ariaSetSize]).to.eql([
      1_000_000,
      100,
      '1000000',
    ]);
  });

  it('shows placeholders with no id, and asks only for the pages where the scrollbar rests', async () => {
    const source = endlessSource(1_000_000);
    const tree = await mountSource(source, 'flat page-size="50"');
    const box = partOf(tree, 'viewport');
    for (let step = 1; step <= 10; step++) {
      box.scrollTop = (box.scrollHeight * step) / 10;
      box.dispatchEvent(new Event('scroll'));
      await tree.updateComplete;
    }
    expect(placeholdersOf(tree).length).to.be.above(10);
    expect(placeholdersOf(tree).filter((it) => it.dataset.id)).to.eql([]);
    await tree.whenReady();
    expect(source.requests.map(({ offset, limit }) => [offset, limit])).to.eql([
      [0, 50],
      [999_950, 50],
    ]);
    expect(isInView(tree, 999_999)).to.be.true;
  });

  it('holds a bounded number of rows, and keeps the selection through that and a sort', async () => {
    const tree = await mountSource(endlessSource(100_000), 'flat page-size="1000"');
    await click(tree, 3);
    let most = 0;
    for (let page = 1; page <= 8; page++) {
      await scrollTo(tree, page * 1000 * 32);
      await tree.whenReady();
      most = Math.max(most, tree.itemCount);
    }
    await click(tree, 8002, { ctrlKey: true });
    tree.sort = DESCENDING;
    await tree.whenReady();
    expect(most).to.be.at.most(5100);
    expect([idsOf(tree)[0], tree.selectedIds, statusOf(tree)]).to.eql([
      '99999',
      [3, 8002],
      '2 records selected (2 out of sight)',
    ]);
  });

  it('goes to a row that is not loaded with End', async () => {
    const tree = await mountSource(endlessSource(5000), 'flat');
    tree.focus();
    await keys(tree, 'End');
    expect([focusedId(), isInView(tree, 4999)]).to.eql(['4999', true]);
  });

  it('takes plain arrays, nested children, and a server that sends fewer rows than it was asked for', async () => {
    const plain = await mountSource({
      children: () => [folder('a', letters('bc'), { expanded: true })],
    });
    const { children } = endlessSource(30);
    const capped = await mountSource({ children: (request) => children({ ...request, limit: 8 }) });
    expect([wordOf(plain), idsOf(capped).length]).to.eql(['abc', 30]);
  });

  it('shows the newest rows, with no error, when an id comes on two pages', async () => {
    const { server, tree } = await mountServer(numbered(300));
    await scrollTo(tree, 75 * 32);
    server.add({ id: 'new', label: 'New' }, null, 0);
    server.delete(299);
    await scrollTo(tree, 92 * 32);
    await tree.whenReady();
    const shown = idsInView(tree).map(Number);
    expect(shown).to.eql(shown.map((_, i) => shown[0] + i));
    expect([rowOf(tree, 99).ariaPosInSet, errorOf(tree), placeholdersOf(tree)]).to.eql([
      '101',
      undefined,
      [],
    ]);
  });

  it('follows a total that shrinks', async () => {
    let source = endlessSource(10_000);
    const tree = await mountSource({ children: (request) => source.children(request) });
    source = endlessSource(250);
    await scrollTo(tree, 9000 * 32);
    await tree.whenReady();
    expect([tree.rowCount, isInView(tree, 249), errorOf(tree)]).to.eql([250, true, undefined]);
  });

  it('comes to rest on a server that changes at every request, and fails on one that ignores the offset', async () => {
    let total = 1000;
    const busy = await mountSource(
      { children: (request) => endlessSource(++total).children(request) },
      'page-size="10"',
    );
    expect([placeholdersOf(busy), partOf(busy, 'row-error')]).to.eql([[], null]);
    const deaf = await mountSource(
      { children: () => ({ items: numbered(10), total: 1000 }) },
      'page-size="10"',
    );
    expect(textOf(partOf(deaf, 'row-error'))).to.equal('Could not load the records.');
  });

  it('reloads, and keeps expansion, selection and scroll', async () => {
    const { server, tree } = await mountServer(shop());
    await tree.reveal('tea120');
    await click(tree, 'tea119');
    const before = idsInView(tree);
    server.add({ id: 'x', label: 'x' }, null, 'a');
    server.get('tea119').fields.label = 'green';
    await tree.reload();
    await tree.whenReady();
    expect([idsInView(tree), tree.selectedLabels, tree.expandedIds]).to.eql([
      before,
      ['green'],
      ['a', 'b'],
    ]);
    expect(tree.rowCount).to.equal(255);
  });

  it('lets go of a selected row that the server no longer has', async () => {
    const { server, tree } = await mountServer(numbered(500), 'name="n"');
    tree.selectedIds = [4, 5, 300];
    await tree.reveal(300);
    for (const id of [4, 300]) server.delete(id);
    await tree.reload();
    await tree.whenReady();
    expect(tree.selectedIds).to.eql([5]);
  });

  it('clears the selection for another source, and goes back to its items without one', async () => {
    const tree = await mountSource(endlessSource(500), 'selection="checkbox"', {
      items: letters('ab'),
    });
    await click(tree, 1);
    tree.source = endlessSource(3);
    await tree.whenReady();
    expect([wordOf(tree), tree.selectedIds]).to.eql(['012', []]);
    tree.source = undefined;
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('ab');
  });
});

describe('a page that fails', () => {
  const BAD = {
    'a 500': echoUrl('Traceback', 500),
    'a login page': echoUrl('<!doctype html><title>Sign in</title>'),
    'no total': echoUrl('{"items":[]}'),
    'a missing label': echoUrl('{"items":[{"id":1}],"total":1}'),
  };
  for (const [what, endpoint] of Object.entries(BAD)) {
    it(`says so in plain words for ${what}, and reports the detail`, async () => {
      const tree = await mount('<cleat-tree label="Test"></cleat-tree>');
      const errors = record(tree, 'cleat-error');
      tree.endpoint = endpoint;
      await tree.whenReady();
      const message =
        what === 'a login page' ? 'You are signed out.' : 'Could not load the records.';
      expect(textOf(partOf(tree, 'empty'))).to.equal(`${message}Retry`);
      expect(errors).to.have.length(1);
    });
  }

  it('shows in place, in its own words, and Retry loads it', async () => {
    const source = endlessSource(1000);
    let isDown = true;
    const children = (request) =>
      request.offset > 0 && isDown
        ? Promise.reject(new UserError('Too busy.'))
        : source.children(request);
    const tree = await mountSource({ children });
    await scrollTo(tree, 500 * 32);
    await tree.whenReady();
    expect(
      placeholdersOf(tree)
        .map(textOf)
        .filter((text) => text !== '–'),
    ).to.eql(['Too busy.Retry']);
    isDown = false;
    partOf(tree, 'retry').click();
    await tree.whenReady();
    expect(isInView(tree, 500)).to.be.true;
  });

  it('shows on its folder, and below rows that a reload could not renew', async () => {
    const { server, tree } = await mountServer(shop());
    server.page = () => null;
    await tree.expand('a');
    await tree.whenReady();
    expect(textOf(partOf(rowOf(tree, 'a'), 'row-error'))).to.equal('Could not load this folder.');
    await tree.reload();
    await tree.whenReady();
    expect([wordOf(tree), textOf(partOf(tree, 'row-error'))]).to.eql([
      'ad',
      'Could not load the records.',
    ]);
  });
});

describe('searching on the server', () => {
  it('is busy from the keystroke, asks once, and opens context with the same filter', async () => {
    const { server, tree } = await mountServer(shop(), 'filterable');
    const typed = record(tree, 'cleat-filter');
    for (const text of ['t', 'tea24']) await type(tree, text);
    expect(tree.hasAttribute('data-ready')).to.be.false;
    await tree.whenReady();
    expect(typed).to.eql([{ text: 't' }, { text: 'tea24' }]);
    expect(asked(server).slice(1)).to.eql([
      [null, 0, 'tea24'],
      ['a', 0, 'tea24'],
      ['b', 0, 'tea24'],
    ]);
    expect([idsOf(tree).slice(0, 4), textOf(tree.querySelector('mark'))]).to.eql([
      ['a', 'b', 'tea24', 'tea240'],
      'tea24',
    ]);
    await type(tree, '');
    await tree.whenReady();
    expect(wordOf(tree)).to.equal('ad');
  });

  it('takes only the matches, never the context', async () => {
    for (const mode of ['', 'selection="checkbox" cascade="top"']) {
      const { tree } = await mountServer(shop(), `removable page-size="4" filter="tea24" ${mode}`);
      tree.selectAll();
      await tree.whenReady();
      expect(tree.selectedIds).to.eql(['tea24', ...range('tea24', 10).map(({ id }) => id)]);
    }
  });

  it('opens a folder that matches to all that it holds, and says what Remove would also take', async () => {
    const { server, tree } = await mountServer(shop(), 'removable filter="b"');
    await click(tree, 'b');
    expect(textOf(partOf(tree, 'notice'))).to.contain('250 records');
    await tree.expand('b');
    expect(asked(server).at(-1)).to.eql(['b', 0, '']);
  });

  it('ignores the answer to an earlier search, and says when nothing matches', async () => {
    const { server, tree } = await mountServer(shop());
    server.isHolding = true;
    tree.filter = 'd';
    await until(() => server.held.length === 1);
    tree.filter = 'zz';
    await until(() => server.held.length === 2);
    server.release(1);
    await pause();
    server.releaseAll();
    await tree.whenReady();
    expect([wordOf(tree), textOf(partOf(tree, 'empty'))]).to.eql(['', 'Nothing matches']);
  });
});

describe('locate', () => {
  it('gives a closed folder its dash, and a value its label', async () => {
    const { server, tree } = await mountServer(
      shop(),
      'selection="checkbox" name="n" value="tea200"',
    );
    expect([rowOf(tree, 'a').ariaChecked, tree.selectedLabels, wordOf(tree)]).to.eql([
      'mixed',
      ['tea200'],
      'ad',
    ]);
    expect(new FormData(tree.form).getAll('n')).to.eql(['tea200']);
    expect(asked(server)).to.have.length(1);
  });

  it('reveals an item by loading only the pages on its way', async () => {
    const { server, tree } = await mountServer(shop());
    const row = await tree.reveal('tea230');
    expect([row.dataset.id, isInView(tree, 'tea230')]).to.eql(['tea230', true]);
    expect(asked(server)).to.eql([
      [null, 0, ''],
      ['a', 0, ''],
      ['b', 200, ''],
    ]);
    expect((await rejection(tree.reveal('none'))).message).to.contain('no item with the id "none"');
  });

  it('is not needed for a path', async () => {
    const tree = await mountSource({ children: new ModelServer(shop()).source.children });
    expect((await tree.reveal(['a', 'b', 'tea230'])).dataset.id).to.equal('tea230');
  });
});

describe('choosing rows that are not loaded', () => {
  it('loads a range, and all of 10,000 rows', async () => {
    const tree = await mountSource(endlessSource(10_000), 'flat page-size="500"');
    await click(tree, 2);
    await scrollTo(tree, 2000 * 32);
    await tree.whenReady();
    await click(tree, 2001, { shiftKey: true });
    expect(tree.selectedIds).to.eql(
      numbered(2002)
        .map(({ id }) => id)
        .slice(2),
    );
    await keys(tree, 'Ctrl+a');
    expect(tree.selectedIds).to.have.length(10_000);
  });

  it('changes nothing above that, and says why', async () => {
    const source = endlessSource(10_001);
    const tree = await mountSource(source, 'flat');
    await click(tree, 2);
    await keys(tree, 'Ctrl+a');
    expect([tree.selectedIds, source.requests.length, errorOf(tree)]).to.eql([
      [2],
      1,
      'Select at most 10,000 records at a time.',
    ]);
  });

  it('starts a range from the row that was clicked, wherever a sort has put it', async () => {
    const { tree } = await mountServer(numbered(1000));
    await click(tree, 5);
    tree.sort = { key: 'id', direction: 'descending' };
    await tree.whenReady();
    await click(tree, 998, { shiftKey: true });
    expect([tree.selectedIds[0], tree.selectedIds.at(-1), tree.selectedIds.length]).to.eql([
      998, 5, 994,
    ]);
  });

  it('is invalid while a tick is loading, and makes that tick before a search', async () => {
    const { server, tree } = await mountServer(shop(), 'selection="checkbox" name="n"');
    server.isHolding = true;
    rowOf(tree, 'a').click();
    tree.filter = 'd';
    await tree.updateComplete;
    expect(tree.form.checkValidity()).to.be.false;
    server.releaseAll();
    await tree.whenReady();
    expect([tree.value.length, wordOf(tree), tree.form.checkValidity()]).to.eql([253, 'd', true]);
  });

  it('never reports a part of a folder in the value in place of the folder', async () => {
    const { tree } = await mountServer(
      shop(),
      'selection="checkbox" cascade="leaves" name="n" value="b"',
    );
    tree.filter = 'tea249';
    await tree.whenReady();
    expect(tree.value).to.include('b');
    tree.filter = '';
    await tree.reveal('tea0');
    await tree.whenReady();
    expect(tree.value).to.have.members(range('tea', 250).map(({ id }) => id));
  });

  it('removes nothing while a range is loading', async () => {
    const { server, tree } = await mountServer(numbered(500), 'removable');
    await click(tree, 2);
    server.isHolding = true;
    tree.selectAll();
    expect(await tree.removeSelected()).to.be.false;
  });

  const TICKED = { all: 253, leaves: 251, top: 1 };
  for (const [cascade, count] of Object.entries(TICKED)) {
    it(`ticks a folder and unticks inside it, with cascade="${cascade}"`, async () => {
      const { tree } = await mountServer(shop(), `selection="checkbox" cascade="${cascade}"`);
      await click(tree, 'a');
      expect(tree.selectedIds).to.have.length(count);
      await tree.reveal('tea0');
      await click(tree, 'tea0');
      expect(tree.selectedIds).to.have.members([
        'c',
        ...range('tea', 250)
          .map(({ id }) => id)
          .slice(1),
      ]);
    });
  }

  it('does not tick a folder because the rows that are loaded are ticked', async () => {
    const { tree } = await mountServer(shop(), 'selection="checkbox" cascade="top" page-size="30"');
    await tree.reveal('tea0');
    tree.selectedIds = range('tea', 30).map(({ id }) => id);
    await tree.whenReady();
    expect([rowOf(tree, 'b').ariaChecked, tree.selectedIds.length]).to.eql(['mixed', 30]);
  });

  it('refuses to break up a ticked folder whose other items the search hides', async () => {
    const { tree } = await mountServer(shop(), 'selection="checkbox" cascade="top"');
    await click(tree, 'a');
    tree.filter = 'tea249';
    await tree.whenReady();
    await click(tree, 'tea249');
    expect(tree.selectedIds).to.eql(['a']);
    expect(errorOf(tree)).to.contain('Clear the search first.');
  });
});

it('is a listbox or a grid with flat', async () => {
  const { tree } = await mountServer(shop(), 'flat');
  const roles = () => [
    partOf(tree, 'viewport').role,
    rowOf(tree, 'a').role,
    rowOf(tree, 'a').ariaLevel,
    partOf(tree, 'toggle'),
  ];
  expect(roles()).to.eql(['listbox', 'option', null, null]);
  tree.columns = [{ key: 'label', label: 'Name' }];
  await tree.whenReady();
  expect(roles()).to.eql(['grid', 'row', null, null]);
});
