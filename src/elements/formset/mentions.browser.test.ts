import { expect } from 'chai';
import { add, mountForm, sent, skusOf } from '../../../test/formset/servers.js';
import { mount } from '../../../test/support/mount.js';
import './index.js';

const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;
const entriesOf = (form) => [...new FormData(form)].map((entry) => entry.join('='));

/** Rows as each server renders them, beside a template that has only the one name. */
const ROWS = {
  'ASP.NET Core': {
    template: 'Lines[__index__].Sku',
    row: (at, sku) => `<input name="Lines[${at}].Sku" value="${sku}">
      <label for="Lines_${at}__Price">Price</label>
      <input name="Lines[${at}].Price" id="Lines_${at}__Price" aria-describedby="help-1 Lines_${at}__Price-error">
      ${hidden('__Invariant', `Lines[${at}].Price`)}${hidden('Lines.Index', at)}
      <span data-valmsg-for="Lines[${at}].Price" id="Lines_${at}__Price-error"></span>
      <span data-valmsg-for="Lines[${at}]"></span><a href="#Lines_${at}__Price"></a>`,
  },
  Spring: {
    template: 'lines[__index__].sku',
    row: (at, sku) => `<input name="lines[${at}].sku" id="lines${at}.sku" value="${sku}">
      <input type="checkbox" name="lines[${at}].gift" id="lines${at}.gift1"><label for="lines${at}.gift1"></label>
      ${hidden(`_lines[${at}].gift`, 'on')}${hidden(`!lines[${at}].gift`, 'false')}`,
  },
  'PHP, with an array for each field': {
    template: 'sku[__index__]',
    row: (at, sku) => `<input name="sku[${at}]" value="${sku}">${hidden(`id[${at}]`, sku)}`,
  },
};

const formsetOf = ({ template, row }, skus, more = '') => `<cleat-formset>
  ${[...skus].map((sku, at) => `<p data-cleat-row>${row(at, sku)}${more}</p>`).join('')}
  <template><p data-cleat-row><input name="${template}"></p></template></cleat-formset>`;

describe('what names a renumbered field, though the template lacks it', () => {
  for (const [server, rules] of Object.entries(ROWS)) {
    it(`follows it in a row of ${server}`, async () => {
      const { formset } = await mountForm(formsetOf(rules, 'abcdefghijkl'));
      const expected = await mountForm(formsetOf(rules, 'lbcdefghijk'));
      await formset.removeRow(formset.rows[0]);
      await formset.moveRow(formset.rows[10], 0);
      const markupOf = ({ rows }) => rows.map((row) => row.outerHTML);
      expect(markupOf(formset)).to.eql(markupOf(expected.formset));
    });
  }

  it('is not confused with a record’s id, an address or a person’s text', async () => {
    const more = `<img data-src="/lines[1].sku.png" data-record="lines-1" title="lines[1].sku" id="other-lines">
      ${hidden('row', 1)}<input name="note" value="lines[1].sku">`;
    const { formset } = await mountForm(formsetOf(ROWS.Spring, 'ab', more));
    await formset.removeRow(formset.rows[0]);
    expect(formset.rows[0].innerHTML).to.include(more);
  });

  it('follows an index that was not a number', async () => {
    const { row, template } = ROWS['ASP.NET Core'];
    const { form } = await mountForm(
      formsetOf({ template, row: (_, sku) => row('f3-a9', sku) }, 'a'),
    );
    expect(sent(form)).to.include({ 'Lines.Index': '0', __Invariant: 'Lines[0].Price' });
  });

  it('follows it from outside the row, and names no other row while that one is removed', async () => {
    const outside = `<label for="Lines_1__Price"></label><a href="#Lines_0__Price"></a>
      <span data-valmsg-for="Lines[1].Price"></span>`;
    const { form, formset } = await mountForm(outside + formsetOf(ROWS['ASP.NET Core'], 'ab'));
    const [label, link, message] = form.children;
    const { control } = label;
    await formset.removeRow(formset.rows[0]);
    expect(label.control === control).to.be.true;
    expect([link.hash, message.dataset.valmsgFor]).to.eql(['', 'Lines[0].Price']);
    await formset.undo();
    expect([link.hash, label.htmlFor]).to.eql(['#Lines_0__Price', 'Lines_1__Price']);
  });
});

describe('a hidden input that a server puts outside its row', () => {
  const box = (name) => `<input type="checkbox" name="${name}" value="true" checked>`;
  const row = (at, sku = '') =>
    `<p data-cleat-row><input name="L[${at}].sku" value="${sku}">${box(`L[${at}].gift`)}</p>`;
  const rows = `<cleat-formset>${row(0, 'a')}${row(1, 'b')}<template>${row('__index__')}</template></cleat-formset>`;
  const twins = (make) => [0, 1, '__index__'].map(make).join('');

  it('leaves and returns with that row, and stays after its checkbox', async () => {
    const { form, formset } = await mountForm(rows + twins((at) => hidden(`L[${at}].gift`, false)));
    const line = (at, sku) =>
      [`sku=${sku}`, 'gift=true', 'gift=false'].map((it) => `L[${at}].${it}`);
    await formset.removeRow(formset.rows[0]);
    expect(entriesOf(form)).to.eql(line(0, 'b'));
    await formset.undo();
    await add(formset, 'x');
    expect(entriesOf(form)).to.eql([...line(0, 'a'), ...line(1, 'b'), ...line(2, 'x')]);
  });

  it('stays before its checkbox if it was before', async () => {
    const { form, formset } = await mountForm(twins((at) => hidden(`L[${at}].gift`, 0)) + rows);
    await formset.moveRow(formset.rows[0], 1);
    expect(new FormData(form).getAll('L[0].gift')).to.eql(['0', 'true']);
  });

  it('may be a marker, and leaves other inputs alone', async () => {
    const markers = twins(
      (at) => hidden(`_L[${at}].gift`, 'on') + hidden('__Invariant', `L[${at}].sku`),
    );
    const others = hidden('OldL[1].gift', 1) + hidden('search', 'L[1] and more');
    const { form, formset } = await mountForm(rows + markers + others);
    await formset.removeRow(formset.rows[0]);
    expect(entriesOf(form).slice(2)).to.eql([
      '_L[0].gift=on',
      '__Invariant=L[0].sku',
      'OldL[1].gift=1',
      'search=L[1] and more',
    ]);
  });

  it('goes with the innermost of nested rows', async () => {
    const part = (at, sub) => `<p data-cleat-row>${box(`L[${at}].P[${sub}].gift`)}</p>`;
    const outer = (at, subs) => `<div data-cleat-row><input name="L[${at}].sku" value="a">
      <cleat-formset token="SUB">${subs.map((sub) => part(at, sub)).join('')}
      <template>${part(at, 'SUB')}</template></cleat-formset></div>`;
    const { form, formset } = await mountForm(`<cleat-formset>${outer(0, [])}${outer(1, [0, 1])}
      <template>${outer('__index__', [])}</template></cleat-formset>
      ${hidden('L[1].P[0].gift', 'first')}${hidden('L[1].P[1].gift', 'second')}`);
    await formset.removeRow(formset.rows[0]);
    const inner = formset.querySelector('cleat-formset');
    await inner.removeRow(inner.rows[0]);
    expect(entriesOf(form)).to.eql(['L[0].sku=a', 'L[0].P[0].gift=true', 'L[0].P[0].gift=second']);
  });

  it('is left to its own form', async () => {
    const stage = await mount(
      `<div><form>${rows}</form><form>${hidden('L[1].gift', 0)}</form></div>`,
    );
    const formset = stage.querySelector('cleat-formset');
    await formset.removeRow(formset.rows[1]);
    expect([skusOf(formset), entriesOf(stage.lastElementChild)]).to.eql(['a', ['L[1].gift=0']]);
  });
});
