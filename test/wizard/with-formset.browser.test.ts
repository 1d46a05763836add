import { expect } from 'chai';
import { page } from '../../src/core/form/support.test.js';
import '../../src/index.js';
import {
  add,
  fieldOf,
  formsetMarkup,
  mountForm,
  nestedMarkup,
  saved,
  sent,
  SERVERS,
  skusOf,
  type,
} from '../formset/servers.js';
import { textsOf } from '../support/mount.js';

const REVIEW = page('review', '<cleat-wizard-review></cleat-wizard-review>');

async function mountWizard(...pages) {
  const mounted = await mountForm(
    `<cleat-wizard persist="rows">${pages.join('')}${REVIEW}</cleat-wizard>`,
  );
  const wizard = mounted.form.firstElementChild;
  await wizard.whenReady();
  return { ...mounted, wizard };
}

const linesPage = (server, lines, when = '') =>
  page('lines', formsetMarkup(server, lines, { attributes: 'order-field="ORDER"' }), when);

afterEach(() => sessionStorage.clear());

describe('a formset in a wizard', () => {
  it('has its new rows checked, and its removed rows not', async () => {
    const { wizard, formset } = await mountWizard(linesPage('django', saved('ab')));
    const marked = () =>
      [...wizard.querySelectorAll('.cleat-wizard-field-error')].map((it) => it.dataset.field);
    type(fieldOf(formset.rows[0], 'sku'), '');
    await add(formset, 'x');
    await formset.addRow();
    expect(await wizard.next()).to.be.false;
    expect(marked()).to.eql(['lines-0-sku', 'lines-3-sku']);
    for (const at of [2, 0]) await formset.removeRow(formset.rows[at]);
    expect(marked()).to.eql(['lines-2-sku']);
    await formset.removeRow(formset.rows[1]);
    expect(await wizard.next()).to.be.true;
  });

  it('has its live rows reviewed in order, without the fields that it fills in', async () => {
    const { wizard, formset } = await mountWizard(linesPage('django', saved('ab')));
    await formset.removeRow(formset.rows[0]);
    await formset.moveRow(await add(formset, '<b>x</b>'), 0);
    await wizard.next();
    await wizard.whenReady();
    expect(textsOf(wizard, '.cleat-wizard-review-row')).to.have.length(4);
    expect(textsOf(wizard, '.cleat-wizard-review-row[data-field$=sku]')).to.eql([
      'Row 1: SKU <b>x</b>',
      'Row 2: SKU b',
    ]);
  });

  it('has untouched new rows left out of the review, but not rows that were sent back', async () => {
    const markup = linesPage('django', [...saved('a'), { sku: 'x', order: 2 }, {}]);
    const { wizard, formset } = await mountWizard(markup.replaceAll('required', ''));
    await formset.addRow();
    await wizard.next();
    await wizard.whenReady();
    expect(textsOf(wizard, '.cleat-wizard-review-row[data-field$=sku] dd')).to.eql(['a', 'x']);
  });

  for (const server of Object.keys(SERVERS)) {
    it(`resumes its ${server} rows, and forgets them on a reset`, async () => {
      const markup = linesPage(server, saved('abc'));
      const first = await mountWizard(markup);
      const initial = [...new FormData(first.form)];
      for (const sku of 'xyz') await add(first.formset, sku);
      first.formset.rows[5].querySelector('[type=radio]').click();
      for (const at of [3, 0]) await first.formset.removeRow(first.formset.rows[at]);
      await first.formset.moveRow(first.formset.rows[3], 1);
      await first.wizard.next();
      const before = [...new FormData(first.form)];
      first.form.remove();

      const { form, wizard, formset } = await mountWizard(markup);
      expect([wizard.page, skusOf(formset)]).to.eql(['review', 'bzcy']);
      expect([...new FormData(form)]).to.eql(before);
      wizard.reset();
      expect([...new FormData(form)]).to.eql(initial);
      expect(sessionStorage.getItem('rows')).to.be.null;
    });
  }

  for (const inTable of [false, true]) {
    it(`resumes rows nested in ${inTable ? 'a table' : 'rows'}`, async () => {
      const markup = page('orders', nestedMarkup([['a'], ['b', 'c']], { inTable }));
      const first = await mountWizard(markup);
      const outer = first.form.querySelector('#outer');
      await outer.removeRow(outer.rows[0]);
      await add(outer, 'N');
      for (const row of outer.rows) await add(row.querySelector('cleat-formset'), 'x');
      const before = [...new FormData(first.form)];
      first.form.remove();
      const { form, wizard } = await mountWizard(markup);
      expect([...new FormData(form)]).to.eql(before);
      await wizard.next();
      await wizard.whenReady();
      expect(textsOf(wizard, 'dt').at(-1)).to.equal('Row 2.1: SKU');
    });
  }

  it('sends only Django’s management fields from off the route', async () => {
    const { form, wizard } = await mountWizard(
      page('start', '<input type="checkbox" name="some">'),
      linesPage('django', saved('a'), 'when="some"'),
    );
    const names = ['TOTAL', 'INITIAL', 'MIN_NUM', 'MAX_NUM'].map((it) => `lines-${it}_FORMS`);
    expect(sent(form)).to.have.all.keys(names);
    expect([...wizard.formData.keys()]).to.eql(names);
    form.elements.some.click();
    expect(sent(form)).to.include({ 'lines-0-sku': 'a' });
  });

  it('opens on a server’s error in a live row, but not in a deleted one', async () => {
    const extra = '<ul class="errorlist"><li>Wrong</li></ul>';
    for (const deleted of [false, true]) {
      const lines = linesPage('django', [{ id: 1, extra, deleted }]);
      const { wizard } = await mountWizard(page('start'), lines);
      expect(wizard.page).to.equal(deleted ? 'start' : 'lines');
    }
  });
});
