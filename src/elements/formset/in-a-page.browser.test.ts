import { expect } from 'chai';
import {
  add,
  management,
  mountForm,
  mountFormset,
  nestedMarkup,
  saved,
  sent,
  SERVERS,
  skusOf,
} from '../../../test/formset/servers.js';
import { mount, record, textsOf } from '../../../test/support/mount.js';
import { whenReady } from '../../automation/testing/index.js';
import './index.js';

const innerOf = (row) => row.querySelector('cleat-formset');

for (const inTable of [false, true]) {
  describe(`formsets nested in ${inTable ? 'table rows' : 'a formset'}`, () => {
    async function mountNested() {
      const { form } = await mountForm(
        nestedMarkup(
          [
            ['a', 'b'],
            ['c', 'd'],
          ],
          { inTable },
        ),
      );
      return { form, outer: form.querySelector('#outer') };
    }

    it('each renumber their own level, and act on their own buttons', async () => {
      const { form, outer } = await mountNested();
      const inner = innerOf(outer.rows[1]);
      inner.querySelector('.cleat-formset-remove').click();
      expect(outer.values).to.eql([{ sku: 'AB' }, { sku: 'CD' }]);
      await outer.removeRow(outer.rows[0]);
      await add(inner, 'e');
      await add(innerOf(await add(outer, 'F')), 'f');
      expect(sent(form)).to.eql({
        'orders[0][sku]': 'CD',
        'orders[0][lines][0][sku]': 'd',
        'orders[0][lines][1][sku]': 'e',
        'orders[1][sku]': 'F',
        'orders[1][lines][0][sku]': 'f',
      });
      for (const label of form.querySelectorAll('label')) {
        expect(label.control === label.nextElementSibling).to.be.true;
      }
    });

    it('bring an inner row back under the index that the outer row has by then', async () => {
      const { form, outer } = await mountNested();
      const inner = innerOf(outer.rows[1]);
      await inner.removeRow(inner.rows[0]);
      await outer.moveRow(outer.rows[1], 0);
      await inner.undo();
      expect([...new FormData(form).keys()].slice(1, 3)).to.eql([
        'orders[0][lines][0][sku]',
        'orders[0][lines][1][sku]',
      ]);
      expect(inner.rows[0].querySelector('label').htmlFor).to.equal('sku-0-0');
    });

    it('all go back to the server’s rows on a reset', async () => {
      const { form, outer } = await mountNested();
      const before = [...new FormData(form)];
      await add(innerOf(outer.rows[0]), 'x');
      await outer.removeRow(outer.rows[0]);
      await add(innerOf(outer.rows[0]), 'y');
      form.reset();
      expect([...new FormData(form)]).to.eql(before);
    });
  });
}

it('an outer formset rewrites its own index where an inner row has both', async () => {
  const { form, formset } = await mountForm(`<cleat-formset><template><div data-cleat-row>
    <cleat-formset token="ITEM"><template><p data-cleat-row title="Item ITEM of box __index__">
      <input name="b[__index__][i][ITEM][box]" value="__index__" type="hidden">
    </p></template></cleat-formset><input name="b[__index__][sku]"></div></template></cleat-formset>`);
  const [first, second] = [await add(formset, 'x'), await add(formset, 'y')];
  const inner = innerOf(second);
  const titles = () => inner.rows.map((row) => row.title);
  for (let count = 0; count < 2; count++) await inner.addRow();
  await formset.removeRow(first);
  await inner.addRow();
  expect(titles()).to.eql([0, 1, 2].map((at) => `Item ${at} of box 0`));
  expect(sent(form)).to.include({ 'b[0][i][1][box]': '0', 'b[0][i][2][box]': '0' });
});

it('nested Django formsets keep each management form right', async () => {
  const extra = (
    at,
  ) => `<cleat-formset server="django" name-prefix="lines-${at}-parts" token="__part__">
    ${management(`lines-${at}-parts`, 0, 0)}
    <template><p data-cleat-row><input name="lines-${at}-parts-__part__-sku"></p></template></cleat-formset>`;
  const { form, formset } = await mountFormset('django', [], { extra });
  const [first, second] = [await add(formset, 'x'), await add(formset, 'y')];
  await add(innerOf(second), 'p');
  await formset.removeRow(first);
  await add(innerOf(second), 'q');
  await whenReady(form);
  expect(sent(form)).to.include({
    'lines-TOTAL_FORMS': '1',
    'lines-0-parts-TOTAL_FORMS': '2',
    'lines-0-parts-0-sku': 'p',
    'lines-0-parts-1-sku': 'q',
  });
  expect(textsOf(form, '.cleat-formset-error')).to.eql([]);
});

describe('a formset for a table', () => {
  const row = (at, sku = '') =>
    `<tr data-cleat-row><td><input name="o[${at}][sku]" value="${sku}"></td><td></td></tr>`;

  it('puts rows in its body, and Remove in the last cell', async () => {
    const { form, formset } = await mountForm(`<table><tbody id="lines">${row(0, 'a')}
      <input type="hidden" name="o[0][id]" value="4"></tbody></table>
      <cleat-formset server="rails" for="lines"><template>${row('NEW_RECORD')}</template></cleat-formset>`);
    await add(formset, 'x');
    form.querySelector('td:last-child > .cleat-formset-remove').click();
    expect(form.querySelectorAll('#lines > tr.cleat-formset-row')).to.have.length(2);
    expect(sent(form)).to.include({ 'o[0][id]': '4', 'o[0][_destroy]': '1', 'o[1][sku]': 'x' });
  });

  it('starts from an empty body, and keeps the place once the last row has gone', async () => {
    const { form, formset } = await mountForm(`<cleat-formset for="lines">
      <table><tbody id="lines"></tbody></table><template>${row('__index__')}</template></cleat-formset>`);
    const added = await add(formset, 'x');
    form.querySelector('tbody').insertRow();
    await formset.removeRow(added);
    expect((await add(formset, 'y')).matches('#lines > :first-child')).to.be.true;
  });
});

describe('a formset in a page', () => {
  it('takes children that come late, and rows that a script adds or takes away', async () => {
    const formset = await mount('<cleat-formset></cleat-formset>');
    const errors = record(formset, 'cleat-error');
    const row = (at, sku) => SERVERS.indexed.row(at, { sku });
    formset.innerHTML = `${row(0, 'a')}<template>${row('__index__')}</template>`;
    await formset.whenReady();
    formset.rows[0].insertAdjacentHTML('afterend', row(1, 'b'));
    formset.rows[0].remove();
    await formset.whenReady();
    expect(formset.querySelector('.cleat-formset-row[data-index="0"] [required]').value).to.equal(
      'b',
    );
    expect(textsOf(formset, 'button')).to.eql(['Remove', 'Add', 'Undo']);
    expect(errors).to.eql([]);
  });

  it('supplies Remove again if a framework wipes it', async () => {
    const { formset } = await mountFormset('indexed', saved('a'));
    formset.querySelector('.cleat-formset-remove').remove();
    await formset.whenReady();
    expect(textsOf(formset, '.cleat-formset-remove')).to.eql(['Remove']);
  });

  it('reads a template whose children are beside its content, and does not submit them', async () => {
    const { form, formset } = await mountFormset('indexed', saved('a'));
    const before = sent(form);
    const template = formset.querySelector('template');
    template.append(template.content);
    await formset.whenReady();
    expect(sent(form)).to.eql(before);
    await add(formset, 'x');
    expect(skusOf(formset)).to.equal('ax');
  });

  it('keeps its rows and its Undo when moved into a shadow root', async () => {
    const { form, formset } = await mountFormset('django', saved('abc'));
    await formset.removeRow(formset.rows[0]);
    form.remove();
    (await mount('<div></div>')).attachShadow({ mode: 'open' }).append(form);
    await formset.whenReady();
    formset.rows[0].querySelector('.cleat-formset-remove').click();
    expect(skusOf(formset)).to.equal('c');
    while (await formset.undo());
    expect(skusOf(formset)).to.equal('abc');
  });

  it('comes back from a page cache with nothing doubled, and its removals', async () => {
    const first = await mountFormset('django', saved('ab'));
    await first.formset.removeRow(first.formset.rows[0]);
    await first.formset.whenReady();
    const { form, formset } = await mountForm(first.form.innerHTML);
    expect(sent(form)).to.eql(sent(first.form));
    await formset.undo();
    expect(textsOf(formset, 'button')).to.eql(['Remove', 'Remove', 'Add', 'Undo']);
    expect(form.elements['lines-0-sku'].matches(':required:read-write')).to.be.true;
  });
});
