import { expect } from 'chai';
import fc from 'fast-check';
import { modelRuns } from '../../../test/support/model-runs.js';
import { echoUrl, mount, record, textOf, textsOf } from '../../../test/support/mount.js';
import { serialize } from '../../services/dom/index.js';
import './index.js';

const ROW = '<template><p class="row">{id}<input></p></template>';
const EMPTY = '<template slot="empty"><i>None</i></template>';
const itemsOf = (ids) => [...ids].map((id) => ({ id }));
const idsOf = (root) =>
  [...root.querySelectorAll('.cleat-repeat-item')].map((it) => it.dataset.id).join('');
const errorOf = (repeat) => textOf(repeat.querySelector('.cleat-repeat-error'));

async function assign(repeat, properties) {
  Object.assign(repeat, properties);
  await repeat.whenReady();
  return repeat;
}

const mountRepeat = async (ids, content = ROW) =>
  assign(await mount(`<cleat-repeat>${content}</cleat-repeat>`), { items: itemsOf(ids) });

/** The changes to the children of the rows' parent that an assignment makes. */
async function mutationsOf(repeat, properties) {
  const records = [];
  const observer = new MutationObserver((more) => records.push(...more));
  observer.observe(repeat.querySelector('p').parentNode, { childList: true });
  await assign(repeat, properties);
  return records.filter(({ addedNodes }) => addedNodes.length > 0);
}

describe('<cleat-repeat>', () => {
  it('stamps each item, with its hook beside the classes of the author and of cls', async () => {
    const repeat = await mountRepeat(
      'ab',
      '<template><dt class="term {id}">{id}</dt><dd></dd></template>',
    );
    await assign(repeat, { cls: 'item: mine' });
    expect(idsOf(repeat)).to.equal('aabb');
    expect(repeat.querySelector('dt').className).to.equal('term a cleat-repeat-item mine');
  });

  it('takes items from a JSON child, from src, or counts without them', async () => {
    const json = JSON.stringify(itemsOf('xy'));
    expect(
      idsOf(
        await mount(
          `<cleat-repeat>${ROW}<script type="application/json">${json}</script></cleat-repeat>`,
        ),
      ),
    ).to.equal('xy');
    expect(
      idsOf(await mount(`<cleat-repeat src="${echoUrl(json)}">${ROW}</cleat-repeat>`)),
    ).to.equal('xy');
    expect(idsOf(await mount(`<cleat-repeat count="3">${ROW}</cleat-repeat>`))).to.equal('012');
  });

  it('shows a change in place on refresh(), and stops being ready at once', async () => {
    const repeat = await mountRepeat('a');
    repeat.items.push({ id: 'b' });
    repeat.refresh();
    expect(repeat.hasAttribute('data-ready')).to.be.false;
    await repeat.whenReady();
    expect(idsOf(repeat)).to.equal('ab');
  });

  it('shows a change inside a field, and one made while the item was parked', async () => {
    const repeat = await mountRepeat('', '<template><p>{name} {tags}</p></template>');
    const items = [
      { id: 1, name: 'a', tags: ['x'] },
      { id: 2, name: 'b' },
    ];
    await assign(repeat, { items, filter: () => true });
    await assign(repeat, { filter: ({ id }) => id === 1 });
    items[0].tags.push('y');
    items[1].name = 'c';
    await assign(repeat, { filter: null });
    expect(textsOf(repeat, 'p')).to.eql(['a x,y', 'c']);
  });

  it('takes 7 and "7" for one id, and a position for none of them', async () => {
    const repeat = await assign(await mountRepeat(''), { items: itemsOf([7, '07', -1, 0]) });
    const rows = [...repeat.querySelectorAll('p')];
    await assign(repeat, { items: itemsOf([undefined, '7', '07', '-1', '0']) });
    expect([...repeat.querySelectorAll('p')].map((row) => rows.indexOf(row))).to.eql([
      -1, 0, 1, 2, 3,
    ]);
    await assign(repeat, { items: itemsOf([7, '7']) });
    expect(errorOf(repeat)).to.equal('items[1] repeats the id "7" of items[0].');
  });

  it('stays ready when it is given what it has, and empties for undefined', async () => {
    const repeat = await mountRepeat('a');
    Object.assign(repeat, { items: repeat.items, idKey: undefined, parked: undefined });
    expect(repeat.hasAttribute('data-ready')).to.be.true;
    expect((await assign(repeat, { items: undefined })).items).to.eql([]);
    expect(idsOf(repeat)).to.equal('');
  });

  it('identifies items by a field, a function or their position', async () => {
    const repeat = await mountRepeat('');
    expect(idsOf(await assign(repeat, { items: [{ sku: 'x' }, { sku: 'y' }] }))).to.equal('01');
    expect(idsOf(await assign(repeat, { idKey: 'sku' }))).to.equal('xy');
    expect(idsOf(await assign(repeat, { idKey: (item) => item.sku.toUpperCase() }))).to.equal('XY');
  });

  it('shows the empty template only while no item shows', async () => {
    const repeat = await mountRepeat('', ROW + EMPTY);
    expect(textsOf(repeat, '.cleat-repeat-empty')).to.eql(['None']);
    await assign(repeat, { items: itemsOf('a') });
    expect(textsOf(repeat, '.cleat-repeat-empty')).to.eql([]);
    await assign(repeat, { filter: () => false });
    expect(textsOf(repeat, '.cleat-repeat-empty')).to.eql(['None']);
  });

  it('uses a template from elsewhere, by id or as an element, even one that comes late', async () => {
    const repeat = await mount('<cleat-repeat template="late" count="1"></cleat-repeat>');
    expect(errorOf(repeat)).to.contain('template="late"');
    repeat.insertAdjacentHTML(
      'afterend',
      '<template id="late">late</template><template>other</template>',
    );
    await repeat.whenReady();
    expect(textOf(repeat)).to.equal('late');
    expect(textOf(await assign(repeat, { template: repeat.parentNode.lastChild }))).to.equal(
      'other',
    );
  });

  it('renders at the end of a table or a select, and takes its rows along when it leaves', async () => {
    const root = await mount(`<div>
      <table><tbody id="rows"><tr><th>Head</th></tr></tbody></table><select id="options"></select>
      <cleat-repeat for="rows" count="2"><template><tr><td>{$number}</td></tr></template></cleat-repeat>
      <cleat-repeat for="options" count="2"><template><option value="v{.}">{.}</option></template></cleat-repeat>
    </div>`);
    const repeat = root.querySelector('cleat-repeat');
    expect(textsOf(root, 'tbody > tr')).to.eql(['Head', '1', '2']);
    expect([...root.querySelector('select').options].map(({ value }) => value)).to.eql([
      'v0',
      'v1',
    ]);
    repeat.remove();
    await repeat.whenReady();
    expect(textsOf(root, 'tr')).to.eql(['Head']);
    root.append(repeat);
    await repeat.whenReady();
    expect(textsOf(root, 'tr')).to.eql(['Head', '1', '2']);
    root.querySelector('tbody').replaceChildren();
    await assign(repeat, { count: 1 });
    expect(textsOf(root, 'tr')).to.eql(['1']);
  });

  it('doubles nothing in a copy of the page', async () => {
    const root = await mount(
      `<div><ul id="list"></ul><cleat-repeat for="list" count="2">${ROW}</cleat-repeat><cleat-repeat count="1">${ROW}</cleat-repeat></div>`,
    );
    root.remove();
    expect(idsOf(await mount(root.outerHTML))).to.equal('010');
  });

  it('parks what a filter rejects, or everything, and brings it back as it was', async () => {
    const repeat = await mountRepeat('abc');
    const input = repeat.querySelector('input');
    input.value = 'typed';
    expect(idsOf(await assign(repeat, { filter: ({ id }) => id !== 'a' }))).to.equal('bc');
    expect(idsOf(await assign(repeat, { parked: true, items: itemsOf('cab') }))).to.equal('');
    expect(idsOf(await assign(repeat, { parked: false, filter: undefined }))).to.equal('cab');
    expect(repeat.querySelector('[data-id="a"] input')).to.equal(input);
    expect(input.value).to.equal('typed');
  });

  it('tells which item a node belongs to', async () => {
    const repeat = await mountRepeat('ab', '<template>{id}<b><i></i></b></template>');
    const [, bold] = repeat.querySelectorAll('b');
    expect(repeat.itemOf(bold.firstChild)).to.equal(repeat.items[1]);
    expect(repeat.itemOf(bold.previousSibling)).to.equal(repeat.items[1]);
    expect(repeat.itemOf(repeat)).to.be.undefined;
  });

  it('keeps typed text, focus and scroll with an item that moves', async () => {
    const box = '<div style="height: 20px; overflow: auto"><div style="height: 99px"></div></div>';
    const repeat = await mountRepeat(
      'abcd',
      `<template><section><input>${box}</section></template>`,
    );
    const [input, scroller] = repeat.querySelector('section').children;
    input.value = 'typed';
    input.focus();
    scroller.scrollTop = 30;
    await assign(repeat, { items: itemsOf('bcda') });
    expect(repeat.querySelector('section:last-of-type input')).to.equal(document.activeElement);
    expect([document.activeElement.value, scroller.scrollTop]).to.eql(['typed', 30]);
  });

  it('hands focus to a neighbour when its item is removed', async () => {
    const repeat = await mountRepeat('abcd');
    repeat.querySelector('[data-id="c"] input').focus();
    await assign(repeat, { items: itemsOf('bd') });
    expect(document.activeElement.parentNode.dataset.id).to.equal('d');
    await assign(repeat, { items: [] });
    expect(document.activeElement).to.equal(repeat);
  });

  it('moves as few nodes as can be, and adds new items as one fragment', async () => {
    const repeat = await mountRepeat('abcdef');
    expect(await mutationsOf(repeat, { items: itemsOf('bcdefa') })).to.have.length(1);
    expect(await mutationsOf(repeat, { items: itemsOf('bfdeca') })).to.have.length(2);
    expect(await mutationsOf(repeat, { items: itemsOf('bfxyzdeca') })).to.have.length(1);
  });

  it('nests, and is ready when the inner repeats are', async () => {
    const repeat = await mountRepeat(
      '',
      `<template><cleat-repeat .items="{lines}"><template>{parent.name}{parent.$number}{.} </template></cleat-repeat></template>`,
    );
    const lines = ['x', 'y'];
    expect(textOf(await assign(repeat, { items: [{ name: 'A', lines }, { name: 'B' }] }))).to.equal(
      'A1x A1y',
    );
    expect(textOf(await assign(repeat, { items: [{ name: 'C', lines }] }))).to.equal('C1x C1y');
  });

  it('follows the nearest lang without stamping anew', async () => {
    const repeat = await mountRepeat([1000], '<template><p>{id:number}</p></template>');
    const row = repeat.querySelector('p');
    repeat.parentNode.lang = 'de';
    await repeat.whenReady();
    expect([row.isConnected, row.textContent]).to.eql([true, '1.000']);
  });

  for (const [what, properties, message] of [
    ['a repeated id', { items: itemsOf([1, 2, '1']) }, 'items[2] repeats the id "1" of items[0]'],
    ['too many items', { items: new Array(1_000_001) }, '1,000,001 items'],
    ['what is no array', { items: {} }, 'not an object'],
    ['broken JSON', { items: '[1,' }, 'items is not valid JSON: '],
    ['a missing id', { idKey: 'sku' }, '"sku" of items[0]'],
    ['a bad count', { items: null, count: -1 }, 'not -1'],
    ['a filter that is no function', { filter: 'a' }, 'filter must be'],
    ['a missing target', { for: 'nowhere' }, 'for="nowhere"'],
  ]) {
    it(`reports ${what}, and keeps what it had`, async () => {
      const repeat = await mountRepeat('ab');
      const { items } = repeat;
      const errors = record(repeat, 'cleat-error');
      await assign(repeat, properties);
      expect(errorOf(repeat)).to.contain(message);
      expect([idsOf(repeat), errors.length]).to.eql(['ab', 1]);
      expect(repeat.items).to.equal(items);
      await assign(repeat, {
        items: itemsOf('c'),
        idKey: undefined,
        filter: undefined,
        for: undefined,
      });
      expect([idsOf(repeat), errorOf(repeat)]).to.eql(['c', undefined]);
    });
  }

  it('keeps its rows when the template breaks, and names the place', async () => {
    const repeat = await mountRepeat('ab');
    repeat.querySelector('template').innerHTML = '<p title="{id:plurl()}"></p>';
    await repeat.whenReady();
    expect(errorOf(repeat)).to.contain('"plural"?) in title of <p> at line 1, column 5');
    expect(idsOf(repeat)).to.equal('ab');
  });

  it('finds a repeated id wherever an update puts it', async () => {
    const repeat = await mount('<cleat-repeat><template><p></p></template></cleat-repeat>');
    const lists = fc.array(fc.array(fc.nat(5), { maxLength: 5 }), { maxLength: 6 });
    const property = fc.asyncProperty(lists, async (updates) => {
      for (const ids of updates) {
        repeat.items = ids.map((id) => ({ id }));
        await repeat.whenReady();
        const isRefused = repeat.querySelector('.cleat-repeat-error') !== null;
        expect(isRefused).to.equal(new Set(ids).size < ids.length);
      }
    });
    await fc.assert(property, modelRuns({ seed: 5, numRuns: 300 }));
  });

  it('equals a fresh render after any sequence of edits', async () => {
    const content = `<template>{id}<template if="n > 1"><b>{n}</b></template><i>{$number}/{$count}</i></template>${EMPTY}`;
    const item = fc.record({ id: fc.nat(9), n: fc.nat(3) });
    const edit = fc.record({
      items: fc.uniqueArray(item, { selector: ({ id }) => id }),
      filter: fc.constantFrom(
        undefined,
        ({ n }) => n !== 0,
        ({ id }) => id % 2,
      ),
      parked: fc.constantFrom(false, false, false, true),
    });
    const rendered = (repeat) =>
      serialize(repeat.querySelector('[slot="content"]')).replace(/<!--.*?-->/g, '');
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1 }), async (edits) => {
      const repeat = await mountRepeat('', content);
      for (const properties of edits) await assign(repeat, properties);
      const fresh = await assign(await mountRepeat('', content), edits.at(-1));
      expect(rendered(repeat)).to.equal(rendered(fresh));
      for (const done of [repeat, fresh]) done.remove();
    });
    await fc.assert(property, modelRuns({ seed: 4, numRuns: 200 }));
  });
});
