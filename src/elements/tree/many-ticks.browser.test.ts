import { expect } from 'chai';
import { mount } from '../../../test/support/mount.js';
import './index.js';

const numbered = (length) => Array.from({ length }, (_, id) => ({ id, label: `${id}` }));

/** A form with a tree for each count, which has that many ticks. */
async function mountForm(counts, { form = 'method="post"', tree = 'name="n[]"', more = '' } = {}) {
  const trees = counts.map(() => `<cleat-tree selection="checkbox" ${tree}></cleat-tree>`);
  const root = await mount(`<form ${form}>${trees.join('')}${more}</form>`);
  const all = [...root.querySelectorAll('cleat-tree')];
  all.forEach((it, at) => {
    it.items = numbered(counts[at]);
    it.selectedIds = numbered(counts[at]).map(({ id }) => id);
  });
  for (const it of [...all, ...all]) await it.whenReady();
  return root;
}

describe('many ticks', () => {
  const { warn } = console;
  let warnings;
  beforeEach(() => {
    warnings = [];
    console.warn = (text) => warnings.push(text);
  });
  afterEach(() => (console.warn = warn));

  for (const count of [0, 2, 1500]) {
    it(`are one field with submit-as="json": ${count}`, async () => {
      const form = await mountForm([count], { tree: 'name="n" submit-as="json"' });
      const ids = numbered(count).map(({ label }) => label);
      expect([...new FormData(form)]).to.eql([['n', JSON.stringify(ids)]]);
      expect([form.checkValidity(), warnings]).to.eql([true, []]);
    });
  }

  for (const [name, isValid, counts, options] of [
    ['1,000 entries', true, [1000]],
    ['1,001 entries', false, [1001]],
    ['1,000 entries and a field', false, [1000], { more: '<input name="a">' }],
    ['1,000 entries and an empty box', true, [1000], { more: '<input type="checkbox" name="a">' }],
    ['1,200 entries in two trees', false, [600, 600]],
    ['1,001 entries for htmx', false, [1001], { form: 'hx-post="/save"' }],
    ['1,001 entries for a script', true, [1001], { form: '' }],
    ['1,001 entries that it asks for', true, [1001], { tree: 'name="n" submit-as="entries"' }],
    [
      'a plain name for Rails',
      false,
      [2],
      { tree: 'name="n"', more: '<input name="authenticity_token">' },
    ],
    [
      'a plain name for PHP',
      false,
      [2],
      { tree: 'name="n"', form: 'method="post" action="a.php"' },
    ],
    ['a name with brackets for PHP', true, [2], { form: 'method="post" action="a.php"' }],
    ['a plain name for another server', true, [2], { tree: 'name="n"' }],
  ]) {
    it(`${isValid ? 'pass' : 'stop'} a form with ${name}`, async () => {
      const form = await mountForm(counts, options);
      expect([form.checkValidity(), /submit-as/.test(warnings.join())]).to.eql([isValid, !isValid]);
    });
  }

  it('let the form pass again once either tree has fewer', async () => {
    const form = await mountForm([600, 600]);
    const [first, second] = form.children;
    expect(second.validationMessage).to.contain('too large to send');
    first.selectedIds = [1];
    for (const tree of [first, second]) await tree.whenReady();
    expect(form.checkValidity()).to.be.true;
  });
});
