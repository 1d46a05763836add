import { expect } from 'chai';
import { add, formsetMarkup, saved } from '../../../test/formset/servers.js';
import { mount, record, textOf, textsOf } from '../../../test/support/mount.js';
import { attach, enter, field, mountWizard, page } from '../../core/form/support.test.js';
import { forgetDrafts } from './index.js';
import { LINES, linesOf, load, useServer } from './support.test.js';

const NAME = '<label>Name <input name="name" value="Ann" required></label>';
const outputs = (host) => textsOf(host, 'output');
useServer();

describe('a form', () => {
  it('is dirty until a value, a choice or a row is changed back', async () => {
    const radios =
      '<input type="radio" name="r" value="a" checked><input type="radio" name="r" value="b">';
    const { host, formset } = await load(NAME + radios + linesOf(LINES));
    const seen = [];
    for (const step of [
      () => enter(host, 'name', 'Bob'),
      () => enter(host, 'name', 'Ann'),
      () => host.querySelector('[value=b]').click(),
      () => host.querySelector('[value=a]').click(),
      () => formset.removeRow(formset.rows[0]),
      () => formset.undo(),
    ]) {
      await step();
      seen.push(host.hasAttribute('data-dirty'));
      expect(host.dirty).to.equal(seen.at(-1));
    }
    expect(seen).to.eql([true, false, true, false, true, false]);
  });

  it('checks a field that the person has changed and left, and opens no summary for it', async () => {
    const { host, errors, part } = await load(
      `${NAME}<input name="other" required>`,
      'error-summary',
    );
    field(host, 'other').focus();
    field(host, 'name').focus();
    enter(host, 'name', '');
    expect(errors()).to.eql({});
    field(host, 'other').focus();
    await host.whenReady();
    expect([Object.keys(errors()), part('summary')]).to.eql([['name'], undefined]);
  });

  it('holds that message back until a pressed button is released', async () => {
    const { host, errors } = await load(NAME);
    const button = host.querySelector('#save');
    field(host, 'name').focus();
    enter(host, 'name', '');
    button.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
    button.focus();
    await host.whenReady();
    expect(errors()).to.eql({});
    button.dispatchEvent(new MouseEvent('mouseup', { bubbles: true }));
    await host.whenReady();
    expect(errors()).to.have.keys('name');
  });

  it('lists the errors that a server rendered', async () => {
    const { host } = await load(
      `<ul class="errorlist nonfield"><li>Too late.</li></ul>
       <p><label for="n">Name</label><span class="errorlist">Taken.</span><input id="n" name="name" aria-invalid="true"></p>`,
      'error-summary',
    );
    expect(textsOf(host, '.cleat-form-summary li')).to.eql(['Too late.', 'Name: Taken.']);
  });

  for (const order of ['label error input', 'label input error', 'error label input']) {
    it(`gives each error in a grid of "${order}" to its own field`, async () => {
      const cells = (name, isBad) => {
        const parts = {
          label: `<label for="${name}">${name}</label>`,
          input: `<input id="${name}" name="${name}">`,
          error: isBad ? `<span class="errorlist">Bad ${name}</span>` : '',
        };
        return order
          .split(' ')
          .map((it) => parts[it])
          .join('');
      };
      const grid = `<div style="display: grid">${cells('a', true)}${cells('b', true)}${cells('c')}</div>`;
      const { host } = await load(grid);
      enter(host, 'b', 'mended');
      expect(textsOf(host, '.errorlist:not([hidden])')).to.eql(['Bad a']);
    });
  }

  it('moves no cell of a grid with a message of its own', async () => {
    const { host } = await load(`<div style="display: grid; grid-template-columns: 9em 9em">
      <label>A</label><input name="a"><label>B</label><input name="b"></div>`);
    host.showErrors({ a: 'Bad' });
    expect(field(host, 'b').offsetLeft).to.equal(field(host, 'a').offsetLeft);
  });
});

describe('computed values', () => {
  it('follow the rows, and leave out a removed one', async () => {
    const { host, formset } = await load(linesOf(LINES));
    expect([outputs(host), host.dirty]).to.eql([['€59.70', '€0.20', '59.9'], false]);
    await formset.addRow();
    enter(host, 'lines[2][qty]', '2');
    enter(host, 'lines[2][price]', '0.05');
    expect(outputs(host).slice(2)).to.eql(['€0.10', '60']);
    await formset.removeRow(formset.rows[0]);
    expect(outputs(host)).to.eql(['€0.20', '€0.10', '0.3']);
    host.lang = 'de';
    await host.whenReady();
    expect(outputs(host)).to.eql(['0,20 €', '0,10 €', '0,3']);
  });

  it('leave out a saved row that is marked for deletion', async () => {
    const count = '<output data-cleat-value="lines.length"></output>';
    const { host, formset } = await load(formsetMarkup('django', saved('abc')) + count);
    await formset.removeRow(formset.rows[0]);
    expect(outputs(host)).to.eql(['2']);
  });

  it('are read by conditions, rules and one another, in any order', async () => {
    const { host, save, errors } = await load(`
      <input name="gross" readonly data-cleat-value="round(sum * 1.19, 2)">
      <p data-cleat-when="gross > 100"><input name="fee" type="number" value="5"></p>
      <output name="due" data-cleat-value="gross + fee"></output>
      <input name="paid" type="number" step="any" value="1" data-cleat-rule="paid == due" data-cleat-message="Pay {due}.">
      ${linesOf(LINES)}`);
    expect([field(host, 'gross').value, outputs(host)[0], host.dirty]).to.eql([
      '71.28',
      '71.28',
      false,
    ]);
    field(host, 'lines[0][qty]').value = 5;
    field(host, 'lines[0][qty]').dispatchEvent(new Event('input', { bubbles: true }));
    expect(outputs(host)[0]).to.equal('123.64');
    await save();
    expect(errors()).to.eql({ paid: 'Pay 123.64.' });
  });

  it('leave what the person typed over one, until what it reads changes', async () => {
    const { host } = await load(
      '<input name="a" value="2"><input name="b" data-cleat-value="a * 2">',
    );
    enter(host, 'b', '9');
    expect(host.values.b).to.equal('9');
    enter(host, 'a', '3');
    expect(host.values.b).to.equal('6');
  });

  it('report a circle', async () => {
    const { part } = await load(
      '<output name="a" data-cleat-value="b"></output><output name="b" data-cleat-value="a"></output>',
    );
    expect(part('error')).to.contain('circle');
  });

  it('decide a wizard’s route', async () => {
    const wizard = await mountWizard([
      page('a', linesOf(LINES)),
      page('b', '', 'when="sum > 100"'),
    ]);
    enter(wizard, 'lines[0][qty]', '9');
    expect(wizard.route).to.eql(['a', 'b']);
  });
});

describe('a misspelt name', () => {
  it('is reported at the first check, with the nearest one', async () => {
    const { host, save, part } = await load(`${NAME}<p data-cleat-when="false && nmae">x</p>
      <output data-cleat-value="sum(lines, 'totl') + lines.length + sum"></output>${linesOf([])}`);
    const errors = record(host, 'cleat-error');
    enter(host, 'name', '');
    await save();
    expect(part('error')).to.match(/"nmae".*"name".*"totl".*"total"\?$/);
    expect(errors).to.have.length(1);
  });

  it('with two letters swapped is matched to the name that has them', async () => {
    const { save, part } = await load(
      `<input name="y"><input name="qty" required><output data-cleat-value="qyt"></output>`,
    );
    await save();
    expect(part('error')).to.contain('mean "qty"');
  });

  it('is reported in a page’s when, but not if its field has arrived by then', async () => {
    const wizard = await mountWizard([
      page('a', '<input name="business" type="checkbox">'),
      page('b', '', 'when="buisness || late"'),
      page('c'),
    ]);
    field(wizard, 'business').insertAdjacentHTML('afterend', '<input name="late">');
    await wizard.next();
    await wizard.whenReady();
    expect(textOf(wizard.querySelector('.cleat-wizard-error'))).to.equal(
      'The when of the page "b" reads "buisness", but no field has that name. Did you mean "business"?',
    );
  });
});

describe('a form’s draft', () => {
  const PERSIST = 'persist="invoice"';

  it('says that it was restored, names the files, and can be discarded', async () => {
    const content = `${NAME}<input type="file" name="scan">`;
    const previous = await load(content, PERSIST);
    expect(previous.part('restored')).to.be.undefined;
    enter(previous.host, 'name', 'Bob');
    attach(field(previous.host, 'scan'), 'scan.pdf');
    field(previous.host, 'scan').dispatchEvent(new Event('change', { bubbles: true }));
    const { host, part, press } = await load(content, PERSIST, previous);
    expect([host.values.name, host.dirty]).to.eql(['Bob', true]);
    expect(part('restored')).to.match(/restored.*scan\.pdf/);
    await press('.cleat-form-discard');
    expect(document.activeElement.name).to.equal('name');
    expect([host.values.name, part('restored'), sessionStorage.length]).to.eql([
      'Ann',
      undefined,
      0,
    ]);
  });

  it('is only its owner’s, who is stored as a hash', async () => {
    const as = (owner, previous) => load(NAME, `${PERSIST} draft-owner="${owner}"`, previous);
    const ann = await as('ann@example.com');
    enter(ann.host, 'name', 'Mine');
    expect(sessionStorage.invoice).not.to.contain('example');
    const bob = await as('bob', ann);
    expect([bob.host.values.name, bob.part('notice'), bob.part('restored')]).to.eql([
      'Ann',
      undefined,
      undefined,
    ]);
    enter(bob.host, 'name', 'His');
    await mount('<meta name="cleat-user" content="ann@example.com">');
    expect((await as('', bob)).host.values.name).to.equal('Mine');
  });

  it('is deleted with all others by forgetDrafts(), which leaves the page’s own data', async () => {
    for (const storage of ['local', 'session']) {
      enter((await load(NAME, `persist="${storage}" storage="${storage}"`)).host, 'name', 'Bob');
    }
    localStorage.settings = '{"version":1,"page":"home"}';
    forgetDrafts();
    expect([Object.keys(localStorage), sessionStorage.length]).to.eql([['settings'], 0]);
  });

  for (const draft of [
    { version: 1, page: 'a', answers: { a: { name: ['Bob'] } } },
    {
      version: 2,
      action: '/invoices/7',
      page: 'a',
      changes: { a: { fields: { name: { value: ['Bob'] } } } },
    },
  ]) {
    it(`may be a wizard’s of version ${draft.version}`, async () => {
      sessionStorage.invoice = JSON.stringify(draft);
      const previous = await load(NAME, `${PERSIST} draft-owner="ann"`);
      expect([previous.host.values.name, previous.part('notice')]).to.eql(['Bob', undefined]);
      enter(previous.host, 'name', 'Eve');
      expect(
        (await load(NAME, `${PERSIST} draft-owner="ann"`, previous)).host.values.name,
      ).to.equal('Eve');
    });
  }

  it('loses nothing, and says so, after Remove and Undo in a required formset', async () => {
    const previous = await load(linesOf(LINES, 'required'), PERSIST);
    enter(previous.host, 'lines[0][qty]', '4');
    await previous.formset.removeRow(previous.formset.rows[0]);
    await previous.formset.undo();
    const { formset, part } = await load(linesOf(LINES, 'required'), PERSIST, previous);
    expect([formset.values[0].qty, part('notice')]).to.eql([4, undefined]);
  });

  it('does not grow as rows are added and removed', async () => {
    const { formset } = await load(formsetMarkup('django', saved('a')), PERSIST);
    const sizes = [];
    for (let count = 0; count < 40; count++) {
      await formset.removeRow(await add(formset, 'x'));
      sizes.push(sessionStorage.invoice.length);
    }
    expect(sizes[39]).to.equal(sizes[24]);
  });

  it('holds only the changed rows of a long list, and reads no other on a key press', async () => {
    const content = linesOf(
      Array.from({ length: 100 }, (_, at) => ({ id: at + 1, qty: 1, price: 1 })),
    );
    const previous = await load(content, PERSIST);
    const press = (value) => {
      const input = field(previous.host, 'lines[50][qty]');
      input.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true }));
      input.value = value;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      input.dispatchEvent(new KeyboardEvent('keyup', { bubbles: true }));
    };
    press('2');
    await previous.host.whenReady();
    let reads = 0;
    Object.defineProperty(field(previous.host, 'lines[9][qty]'), 'value', {
      get: () => (reads++, '1'),
    });
    for (const value of ['1', '25']) press(value);
    await previous.host.whenReady();
    expect([reads, outputs(previous.host).at(-1)]).to.eql([0, '124']);
    expect(sessionStorage.invoice.length).to.be.below(500);
    expect((await load(content, PERSIST, previous)).formset.values[50].qty).to.equal(25);
  });

  it('warns before it sends a row that another tab has sent, whatever is edited since', async () => {
    const open = async () => {
      const tab = await load(
        NAME + formsetMarkup('django', saved('a')),
        `${PERSIST} storage="local"`,
      );
      tab.sent = record(tab.form, 'submit');
      tab.form.addEventListener('submit', (event) => event.preventDefault());
      return tab;
    };
    const first = await open();
    await add(first.formset, 'x');
    const second = await open();
    await first.save();
    enter(second.host, 'name', 'Bob');
    await second.save();
    expect([second.sent.length, second.part('error')]).to.match(
      /^0,The new rows may have been saved/,
    );
  });
});
