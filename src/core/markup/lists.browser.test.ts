import { expect } from 'chai';
import fc from 'fast-check';
import { echoUrl, mount, textOf } from '../../../test/support/mount.js';
import '../../elements/repeat/index.js';
import '../../elements/template/index.js';

async function assign(element, properties) {
  Object.assign(element, properties);
  await element.whenReady();
}

const repeatOf = (content, attributes = '') =>
  `<cleat-repeat ${attributes}><template>${content}</template></cleat-repeat>`;

describe('radios whose name is bound', () => {
  const pair = (name) =>
    `<input type="radio" ${name} value="0"><input type="radio" ${name} value="1">`;
  const nested = (attributes) =>
    repeatOf(`<input type="radio" name="q{parent.$index}" value="{.}" ${attributes}>`, 'count="2"');

  for (const [where, radios] of [
    ['an attribute', pair('name="q{$index}"')],
    ['a property', pair('.name="q{$index}"')],
    ['a condition', `<template if="id">${pair('name="q{$index}"')}</template>`],
    ['a nested repeat', nested('')],
    ['a nested repeat that starts checked', nested('?checked="{[ $index == 0 ]}"')],
  ]) {
    it(`follow their items through any change of the list, in ${where}`, async () => {
      const ids = fc.shuffledSubarray([...'abcde']);
      const steps = fc.array(fc.tuple(ids, fc.subarray([...'abcde'], { maxLength: 2 })), {
        minLength: 5,
      });
      const form = await mount(`<form>${repeatOf(`<div>${radios}</div>`)}</form>`);
      const repeat = form.firstChild;
      const property = fc.asyncProperty(steps, async (changes) => {
        await assign(repeat, { items: [] });
        const answers = new Map();
        for (const [order, hidden] of changes) {
          const filter = ({ id }) => !hidden.includes(id);
          await assign(repeat, { items: order.map((id) => ({ id })), filter });
          for (const id of answers.keys()) if (!order.includes(id)) answers.delete(id);
          const shown = order.filter((id) => !hidden.includes(id));
          for (const id of shown.filter((it) => !answers.has(it))) {
            answers.set(id, String(id.charCodeAt(0) % 2));
            form.querySelector(`div[data-id=${id}] [value="${answers.get(id)}"]`).click();
          }
          expect([...new FormData(form)]).to.eql(
            shown.map((id, at) => [`q${at}`, answers.get(id)]),
          );
        }
      });
      await fc.assert(property, { seed: 1, numRuns: 12 });
    });
  }

  it('take a choice that the data makes in the same update', async () => {
    const radio = (value) =>
      `<input type="radio" name="q{$index}" value="${value}" .checked="{[ pick == ${value} ]}">`;
    const form = await mount(`<form>${repeatOf(radio(0) + radio(1))}</form>`);
    const itemsOf = (...pairs) => ({ items: pairs.map(([id, pick]) => ({ id, pick })) });
    await assign(form.firstChild, itemsOf(['a'], ['b', 0]));
    form.querySelector('[name=q0][value="1"]').click();
    await assign(form.firstChild, itemsOf(['b', 0], ['a', 0]));
    expect(Object.fromEntries(new FormData(form))).to.eql({ q0: '0', q1: '0' });
  });

  it('keep a choice that was made while an earlier one was parked', async () => {
    const form = await mount(
      `<form>${repeatOf('<input type="radio" name="{g}" value="{id}">')}</form>`,
    );
    const repeat = form.firstChild;
    await assign(repeat, { items: [...'ab'].map((id) => ({ id, g: 'group' })) });
    form.querySelector('[value=a]').click();
    await assign(repeat, { filter: ({ id }) => id === 'b' });
    form.querySelector('[value=b]').click();
    await assign(repeat, { filter: null });
    expect([...new FormData(form)]).to.eql([['group', 'b']]);
  });
});

describe('a select whose value is bound', () => {
  const OPTION = '<option>{.}</option>';
  async function mountSelect(rest, options = '', binding = '.value="{size}"') {
    const repeat = await mount(
      repeatOf(`<select id="sizes" ${binding}>${options}</select>${rest}`),
    );
    const show = (item) => assign(repeat, { items: [{ size: 'M', sizes: [...'SML'], ...item }] });
    await show();
    return { select: repeat.querySelector('select'), show };
  }
  const FROM_ITEM = repeatOf(OPTION, 'for="sizes" .items="{sizes}"');

  it('has it when the options come from a nested repeat, a URL or a condition', async () => {
    for (const given of [
      [FROM_ITEM],
      [FROM_ITEM, '', '.selected-index="{[1]}"'],
      [repeatOf(OPTION, `for="sizes" src="${echoUrl('["S","M"]')}"`)],
      ['', '<option>S</option><template if="size"><option>M</option></template>'],
    ]) {
      const { select } = await mountSelect(...given);
      expect(select.value).to.equal('M');
      select.remove();
    }
  });

  it('keeps it as the options change, and shows no other in its place', async () => {
    const { select, show } = await mountSelect(FROM_ITEM);
    for (const [item, value] of [
      [{ sizes: [...'MLS'] }, 'M'],
      [{ sizes: [...'SL'] }, ''],
      [{}, 'M'],
      [{ size: 'X', sizes: [...'SMLX'] }, 'X'],
    ]) {
      await show(item);
      expect(select.value).to.equal(value);
    }
  });

  it('keeps the person’s choice when its option moves, or leaves and returns', async () => {
    const { select, show } = await mountSelect(FROM_ITEM);
    select.value = 'L';
    for (const [sizes, value] of [
      ['LMS', 'L'],
      ['XSML', 'L'],
      ['XSMY', ''],
      ['SL', 'L'],
    ]) {
      await show({ sizes: [...sizes] });
      expect(select.value).to.equal(value);
    }
  });

  it('leaves the person’s choice alone until the data changes', async () => {
    const { select, show } = await mountSelect(FROM_ITEM);
    select.value = 'L';
    await show({ sizes: [...'SMLX'] });
    expect(select.value).to.equal('L');
    await show({ size: 'S' });
    expect(select.value).to.equal('S');
  });
});

describe('a repeat that includes itself', () => {
  const mountSelf = (attributes, inner = attributes) =>
    mount(`<cleat-repeat template="self" ${attributes}></cleat-repeat>
      <template id="self"><cleat-repeat template="self" ${inner}></cleat-repeat></template>`);

  function expectRefusal(repeat) {
    const errors = [...repeat.querySelectorAll('.cleat-repeat-error')].map(textOf);
    expect(errors).to.eql(['The template includes itself without end.']);
    expect(repeat.querySelectorAll('cleat-repeat').length).to.be.below(200);
  }

  it('is refused after few copies with a count', async () => {
    expectRefusal(await mountSelf('count="10"'));
  });

  it('is refused after few copies of data with a cycle', async () => {
    const items = Array.from({ length: 10 }, () => ({}));
    for (const item of items) item.kids = [...items];
    const repeat = await mountSelf('', '.items="{kids}"');
    await assign(repeat, { items });
    expectRefusal(repeat);
  });

  const mountWide = (condition) =>
    mount(`<cleat-repeat template="self" count="1"></cleat-repeat><template id="self"><i></i>
      <template if="${condition}"><cleat-repeat template="self" count="1000"></cleat-repeat></template>
    </template>`);

  it('is refused by the number of its copies, however few elements make them', async () => {
    const repeat = await mountWide('$index < 2 && parent.$index != -1');
    expectRefusal(repeat);
    expect(repeat.querySelectorAll('i')).to.have.length(5001);
  });

  it('is drawn whole when it stops by itself', async () => {
    const repeat = await mountWide('$index == 0 && parent.parent.parent.$count == null');
    expect(repeat.querySelectorAll('i')).to.have.length(3001);
    expect(repeat.querySelector('.cleat-repeat-error')).to.be.null;
  });

  const listOf = (length, make = () => ({})) => Array.from({ length }, make);
  const shared = listOf(200);
  const sharedFolders = listOf(100, (_, at) => (at === 0 ? { kids: [{}, {}] } : {}));
  for (const [what, makeItems, copies] of [
    ['60,000 items', () => [{ kids: listOf(60_000) }], 60_001],
    ['a list that many items share', () => listOf(40, () => ({ kids: shared })), 8040],
    ['shared lists of lists', () => listOf(60, () => ({ kids: sharedFolders })), 6180],
    ['a count in each item', () => listOf(60, () => ({ size: 100 })), 6060],
  ]) {
    it(`draws all of ${what}`, async () => {
      const repeat = await mount(`<cleat-repeat template="self"></cleat-repeat><template id="self">
        <i hidden></i><template if="kids || size">
          <cleat-repeat template="self" .items="{kids}" .count="{size}"></cleat-repeat>
        </template>
      </template>`);
      await assign(repeat, { items: makeItems() });
      expect(repeat.querySelectorAll('i').length).to.equal(copies);
      expect(repeat.querySelector('.cleat-repeat-error')).to.be.null;
    });
  }

  it('is refused before a whole level of a large count is stamped', async () => {
    const repeat = await mountSelf('count="1000"');
    expect(repeat.querySelectorAll('.cleat-repeat-error').length).to.equal(1);
    expect(repeat.querySelectorAll('cleat-repeat').length).to.equal(2000);
  });

  it('is refused after 5,000 copies in all when it comes round but reads `parent`', async () => {
    const repeat = await mountSelf('count="10"', 'count="10" title="{parent.$index}"');
    expect(repeat.querySelectorAll('.cleat-repeat-error').length).to.equal(1);
    expect(repeat.querySelectorAll('cleat-repeat').length).to.equal(5010);
  });

  it('is refused when getters make up data for ever', async () => {
    const endless = () => ({
      get kids() {
        return listOf(100, endless);
      },
    });
    const repeat = await mountSelf('', '.items="{kids}"');
    await assign(repeat, { items: [endless()] });
    expect(repeat.querySelectorAll('.cleat-repeat-error').length).to.equal(1);
    expect(repeat.querySelectorAll('cleat-repeat').length).to.equal(5001);
  });

  it('draws more copies than that of data that ends', async () => {
    const repeat = await mount(`<cleat-repeat template="self"></cleat-repeat><template id="self">
      <i></i><template if="kids"><cleat-repeat template="self" .items="{kids}"></cleat-repeat></template>
    </template>`);
    await assign(repeat, { items: [{ kids: Array.from({ length: 6000 }, () => ({})) }] });
    expect(repeat.querySelectorAll('i')).to.have.length(6001);
  });
});
