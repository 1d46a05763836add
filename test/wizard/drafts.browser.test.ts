import { expect } from 'chai';
import { enter, field, page } from '../../src/core/form/support.test.js';
import { forgetDraft } from '../../src/elements/wizard/index.js';
import { add, fieldOf, nestedMarkup, saved, SERVERS, skusOf, type } from '../formset/servers.js';
import { mount } from '../support/mount.js';
import { clearStorage, ERROR, linesPage, load } from './orders.js';

const customer = ({ name = 'Ann', city = 'Oslo' } = {}, more = '') =>
  page(
    'customer',
    `<label>Name <input name="name" value="${name}"></label>
     <label>City <input name="city" value="${city}"></label>${more}`,
  );
const LOCAL = { attributes: 'storage="local"' };

afterEach(clearStorage);

/** Leaves room for less than 1,000 characters, until the returned function is called. */
function fillUp(storage) {
  const keys = [];
  for (let size = 2 ** 22; size >= 512;) {
    const key = `ballast-${keys.length}`;
    try {
      storage.setItem(key, 'x'.repeat(size));
      keys.push(key);
    } catch (error) {
      expect(error.name).to.equal('QuotaExceededError');
      size /= 2;
    }
  }
  return () => keys.forEach((key) => storage.removeItem(key));
}

describe('a draft', () => {
  it('keeps what the person changed, and takes the rest from the server', async () => {
    const previous = await load(customer());
    enter(previous.wizard, 'name', 'Bob');
    expect(sessionStorage.order).not.to.contain('Oslo');
    const { wizard, notice } = await load(customer({ city: 'Cork' }), { previous });
    expect([wizard.values, notice()]).to.eql([{ name: 'Bob', city: 'Cork' }, undefined]);
  });

  it('drops a change that was undone', async () => {
    const previous = await load(customer());
    for (const name of ['Bob', 'Ann']) enter(previous.wizard, 'name', name);
    const { wizard } = await load(customer({ name: 'Eve' }), { previous });
    expect(wizard.values.name).to.equal('Eve');
  });

  it('names a field that both changed, and can return to the server’s values', async () => {
    const previous = await load(customer());
    enter(previous.wizard, 'name', 'Bob');
    const { wizard, notice, press } = await load(customer({ name: '<b>Eve' }), { previous });
    expect(wizard.values.name).to.equal('Bob');
    expect(notice()).to.match(/Name.*<b>Eve.*Bob/);
    expect(wizard.querySelector('.cleat-wizard-notice').ariaLive).to.equal('polite');
    await press('discard');
    expect([wizard.values.name, notice(), sessionStorage.length]).to.eql(['<b>Eve', undefined, 0]);
  });

  it('keeps a choice on a branch that was left', async () => {
    const content =
      page('a', '<input type="checkbox" name="abroad">') +
      page(
        'b',
        '<select name="to"><option>Spain</option><option>France</option></select>',
        'when="abroad"',
      );
    const previous = await load(content);
    for (const [name, value] of [
      ['abroad', true],
      ['to', 'France'],
      ['abroad', false],
    ]) {
      enter(previous.wizard, name, value);
    }
    await previous.wizard.goTo('a');
    const { wizard } = await load(content, { previous });
    enter(wizard, 'abroad', true);
    expect(wizard.values.to).to.equal('France');
  });

  for (const [kind, choice] of [
    [
      'option',
      (values) =>
        `<select name="x" aria-label="Size">${values.map((it) => `<option value="${it}">Size ${it}</option>`)}</select>`,
    ],
    [
      'radio',
      (values) =>
        values.map(
          (it) =>
            `<label><input type="radio" name="x" value="${it}" ${it === 1 ? 'checked' : ''}>Size ${it}</label>`,
        ),
    ],
  ]) {
    it(`shows an ${kind} that is no longer offered, and leaves the server’s`, async () => {
      const previous = await load(page('a', choice([1, 2])));
      if (kind === 'option') enter(previous.wizard, 'x', '2');
      else previous.form.querySelector('[value="2"]').click();
      const { wizard, notice } = await load(page('a', choice([1, 3])), { previous });
      expect(wizard.values.x).to.equal('1');
      expect(notice()).to.contain('Size 2');
    });
  }

  it('does not take a framework’s value for the person’s', async () => {
    const content = page('a', '<input name="x"><test-picker name="p"></test-picker>') + page('b');
    const { wizard } = await load(content);
    field(wizard, 'p').value = ['loaded'];
    await wizard.next();
    expect(JSON.parse(sessionStorage.order).changes).to.eql({});
  });

  it('is offered, and not applied, on another order’s form', async () => {
    const first = await load(customer());
    enter(first.wizard, 'name', 'Bob');
    const other = await load(customer({ name: 'Eve' }), { previous: first, action: '/orders/2' });
    expect(other.wizard.values.name).to.equal('Eve');
    enter(other.wizard, 'city', 'Cork');
    await other.press('restore');
    expect(other.wizard.values).to.eql({ name: 'Bob', city: 'Cork' });
    await other.wizard.cancel();
    const { wizard } = await load(customer(), { previous: other, action: '/orders/1?tab=2' });
    expect(wizard.values).to.eql({ name: 'Bob', city: 'Oslo' });
  });

  it('merges two tabs by field, in rows too', async () => {
    const content = customer() + linesPage('django', saved('ab'));
    const [one, two] = [await load(content, LOCAL), await load(content, LOCAL)];
    enter(one.wizard, 'name', 'Bob');
    enter(two.wizard, 'city', 'Cork');
    type(fieldOf(one.formset.rows[0], 'sku'), 'A');
    type(fieldOf(two.formset.rows[1], 'sku'), 'B');
    await add(one.formset, 'x');
    await add(two.formset, 'y');
    await one.wizard.next();
    const { wizard, formset } = await load(content, LOCAL);
    expect([wizard.values.name, wizard.values.city, skusOf(formset)]).to.eql([
      'Bob',
      'Cork',
      'ABxy',
    ]);
  });

  it('is only offered once a later one could not be written', async () => {
    const previous = await load(customer());
    enter(previous.wizard, 'name', 'Bob');
    const makeRoom = fillUp(sessionStorage);
    enter(previous.wizard, 'name', 'x'.repeat(10_000));
    makeRoom();
    const { wizard, press } = await load(customer(), { previous });
    expect(wizard.values.name).to.equal('Ann');
    await press('restore');
    expect(wizard.values.name).to.equal('Bob');
  });

  it('is resumed when persist is set late', async () => {
    const previous = await load(customer() + page('b'));
    enter(previous.wizard, 'name', 'Bob');
    await previous.wizard.next();
    const { form } = await load('', { previous });
    form.innerHTML = `<cleat-wizard>${customer()}${page('b')}</cleat-wizard>`;
    const wizard = form.firstElementChild;
    await wizard.whenReady();
    wizard.persist = 'order';
    await wizard.whenReady();
    expect([wizard.page, wizard.values.name]).to.eql(['b', 'Bob']);
  });

  it('gives way to what was typed before persist was set', async () => {
    const previous = await load(customer());
    for (const name of ['name', 'city']) enter(previous.wizard, name, 'old');
    const late = await load('', { previous });
    late.form.innerHTML = `<cleat-wizard>${customer()}</cleat-wizard>`;
    const wizard = late.form.firstElementChild;
    await wizard.whenReady();
    enter(wizard, 'name', 'new');
    wizard.persist = 'order';
    await wizard.whenReady();
    for (const { values } of [wizard, (await load(customer())).wizard]) {
      expect(values).to.eql({ name: 'new', city: 'old' });
    }
  });

  it('opens the sample of version 2', async () => {
    const url = new URL('../../src/core/form/draft/fixtures/saved-state-v2.json', import.meta.url);
    sessionStorage.order = await (await fetch(url)).text();
    const content = customer({ name: 'Eve' }) + linesPage('django', saved('abc'));
    const { wizard, formset, notice } = await load(content);
    expect([wizard.page, wizard.values.name, skusOf(formset)]).to.eql(['lines', 'Bob', 'xAc']);
    expect(notice()).to.match(/^Name.*Eve/);
  });

  it('opens the rows of version 1 whole, and goes on in version 2', async () => {
    const lines = {
      'rows:lines-': ['0:', '1:1', 'new:2'],
      'lines-1-sku': ['B'],
      'lines-2-sku': ['x'],
    };
    sessionStorage.order = JSON.stringify({ version: 1, page: 'lines', answers: { lines } });
    const previous = await load(linesPage('django', saved('ab')));
    expect([skusOf(previous.formset), previous.notice()]).to.eql(['Bx', undefined]);
    await add(previous.formset, 'y');
    const { formset } = await load(linesPage('django', saved('ab')), { previous });
    expect(skusOf(formset)).to.equal('Bxy');
  });
});

for (const server of Object.keys(SERVERS)) {
  describe(`a draft of ${server} rows`, () => {
    const open = (lines, previous, more) => load(linesPage(server, lines, more), { previous });

    it('follows each record when a colleague removes one', async () => {
      const previous = await open(saved('abc'));
      type(fieldOf(previous.formset.rows[0], 'sku'), 'mine');
      type(fieldOf(previous.formset.rows[2], 'sku'), 'C');
      const { formset, notice } = await open(saved('abc').slice(1), previous);
      expect(skusOf(formset)).to.equal('bC');
      expect(notice()).to.contain('SKU: mine (a)');
    });

    it('removes the record that was removed, and no other', async () => {
      const previous = await open(saved('abc'));
      await previous.formset.removeRow(previous.formset.rows[1]);
      expect(skusOf((await open(saved('abc').slice(1), previous)).formset)).to.equal('c');
    });

    it('undoes removals in their order after a reload', async () => {
      const previous = await open(saved('abc'));
      await add(previous.formset, 'x');
      for (const at of [2, 2, 0]) await previous.formset.removeRow(previous.formset.rows[at]);
      const { formset } = await open(saved('abc'), previous);
      const seen = [skusOf(formset)];
      while (await formset.undo()) seen.push(skusOf(formset));
      expect(seen).to.eql(['b', 'ab', 'abx', 'abcx']);
    });

    it('keeps the order of new rows', async () => {
      const previous = await open(saved('a'));
      await add(previous.formset, 'x');
      await previous.formset.moveRow(await add(previous.formset, 'y'), 1);
      expect(skusOf((await open(saved('a'), previous)).formset)).to.equal('ayx');
    });

    it('gives a new row an index that the server has not used since', async () => {
      const previous = await open(saved('a'));
      await add(previous.formset, 'x');
      const { form, formset } = await open(saved('ab'), previous);
      expect(skusOf(formset)).to.equal('abx');
      expect(SERVERS[server].decode(new FormData(form), 2).kept).to.have.length(3);
    });

    it('offers sent rows back, and never adds one that the server has', async () => {
      const previous = await open(saved('a'));
      for (const sku of [' X', 'a']) await add(previous.formset, sku);
      await previous.wizard.next();
      expect(sessionStorage.getItem('order')).to.be.null;
      const { formset, press, notice } = await open(saved('ax'), previous);
      expect(skusOf(formset)).to.equal('ax');
      await press('restore');
      expect([skusOf(formset), notice()]).to.eql(['axa', undefined]);
    });

    it('keeps what was sent and what was mended, when the error page is loaded either way', async () => {
      const first = await open(saved('ab'));
      type(fieldOf(first.formset.rows[1], 'sku'), 'B');
      for (const sku of 'xy') await add(first.formset, sku);
      await first.wizard.next();
      const sentBack = [
        ...saved('aB'),
        { sku: 'x', order: 3 },
        { sku: 'y', order: 4, extra: ERROR },
      ];
      const refused = await open(sentBack, first);
      expect([skusOf(refused.formset), refused.notice()]).to.eql(['aBxy', undefined]);
      type(fieldOf(refused.formset.rows[3], 'sku'), 'Y');
      const reposted = await open(sentBack, refused);
      expect(skusOf(reposted.formset)).to.equal('aBxY');
      const clean = await open(saved('ab'), reposted);
      expect([skusOf(clean.formset), clean.notice()]).to.eql(['aBxY', undefined]);
      await add(clean.formset, 'z');
      expect(skusOf((await open(saved('ab'), clean)).formset)).to.equal('aBxYz');
    });
  });
}

describe('a row in a draft', () => {
  const row = (content) => `<div data-cleat-row>${content}</div>`;
  const rows = (each, ...values) =>
    page(
      'a',
      `<cleat-formset>${values.map((value, at) => row(each(at, value))).join('')}
       <template>${row(each('__index__', ['', '']))}</template></cleat-formset>`,
    );

  for (const key of ['Id"', 'PK"', 'uuid" data-cleat-key']) {
    it(`is known by the field "${key}, whose value is not stored`, async () => {
      const each = (at, [id, sku]) =>
        `<input type="hidden" name="L[${at}].${key} value="${id}"><input name="L[${at}].sku" value="${sku}">`;
      const previous = await load(rows(each, ['secret-1', 'a'], ['secret-2', 'a']));
      type(fieldOf(previous.formset.rows[1], 'sku'), 'B');
      expect(sessionStorage.order).not.to.contain('secret');
      const { formset } = await load(rows(each, ['secret-2', 'c'], ['secret-1', 'a']), {
        previous,
      });
      expect(skusOf(formset)).to.equal('Ba');
    });
  }

  for (const [before, after] of [
    ['aa', 'aa'],
    ['aa', 'a'],
    ['a', 'aa'],
  ]) {
    it(`gets no change if it matches more than one: ${before}, then ${after}`, async () => {
      const previous = await load(linesPage('symfony', saved(before)));
      type(fieldOf(previous.formset.rows[0], 'sku'), 'mine');
      const { formset, notice } = await load(linesPage('symfony', saved(after)), { previous });
      expect(skusOf(formset)).to.equal(after);
      expect(notice()).to.contain('mine');
    });
  }

  it('is named if its sent removal may not have happened', async () => {
    const previous = await load(linesPage('symfony', saved('ab')));
    await previous.formset.removeRow(previous.formset.rows[0]);
    await previous.wizard.next();
    const { formset, notice, press } = await load(linesPage('symfony', saved('cb')), { previous });
    await press('restore');
    expect(skusOf(formset)).to.equal('cb');
    expect(notice()).to.contain('Remove this row (a)');
  });

  it('may be one of several blank ones that the server rendered', async () => {
    const content = linesPage('django', [...saved('a'), {}, {}]);
    const previous = await load(content);
    type(fieldOf(previous.formset.rows[2], 'sku'), 'x');
    const { formset } = await load(content, { previous });
    expect(formset.values.map(({ sku }) => sku)).to.eql(['a', '', 'x']);
  });

  it('keeps its nested rows when it moves on the server', async () => {
    const previous = await load(page('a', nestedMarkup([['a'], ['b', 'c']])));
    type(previous.form.querySelector('[name="orders[1][lines][1][sku]"]'), 'mine');
    const { wizard } = await load(
      page(
        'a',
        nestedMarkup([
          ['b', 'c'],
          ['d', 'e'],
        ]),
      ),
      { previous },
    );
    expect(Object.values(wizard.values)).to.eql(['BC', 'b', 'mine', 'DE', 'd', 'e']);
  });

  it('is not added again to a page cache’s copy', async () => {
    const { form, formset } = await load(linesPage('django', saved('a')));
    await add(formset, 'x');
    const copy = form.cloneNode(true);
    form.replaceWith(copy);
    await copy.firstElementChild.whenReady();
    expect(skusOf(copy.querySelector('cleat-formset'))).to.equal('ax');
  });
});

describe('answers that were sent', () => {
  async function send() {
    const sent = await load(customer(), LOCAL);
    enter(sent.wizard, 'name', 'Bob');
    await sent.wizard.next();
    return sent;
  }

  it('are offered, and never applied by themselves', async () => {
    const previous = await send();
    expect([localStorage.length, sessionStorage.length]).to.eql([0, 1]);
    const { wizard, press } = await load(customer({ city: 'Cork' }), { previous, ...LOCAL });
    expect(wizard.values.name).to.equal('Ann');
    await press('restore');
    expect(wizard.values).to.eql({ name: 'Bob', city: 'Cork' });
    expect([localStorage.length, sessionStorage.length]).to.eql([1, 0]);
  });

  it('are not offered on a page whose only error is about the whole form', async () => {
    const previous = await send();
    const refused = await load(ERROR + customer({ name: 'Bob' }), { previous, ...LOCAL });
    expect(refused.notice()).to.be.undefined;
    const { wizard } = await load(customer(), { previous: refused, ...LOCAL });
    expect(wizard.values.name).to.equal('Bob');
  });

  it('are not offered after an hour', async () => {
    const previous = await send();
    const { now } = Date;
    Date.now = () => now() + 60 * 60 * 1000;
    const { notice } = await load(customer(), { previous, ...LOCAL }).finally(
      () => (Date.now = now),
    );
    expect([notice(), sessionStorage.length]).to.eql([undefined, 0]);
  });

  it('are a draft again after showErrors()', async () => {
    const previous = await send();
    previous.wizard.showErrors({ name: 'Taken' });
    const { wizard, notice } = await load(customer(), { previous, ...LOCAL });
    expect([wizard.values.name, notice()]).to.eql(['Bob', undefined]);
  });

  it('are deleted with the draft by forgetDraft()', async () => {
    enter((await send()).wizard, 'city', 'Cork');
    forgetDraft('order');
    expect([localStorage.length, sessionStorage.length]).to.eql([0, 0]);
    expect(() => forgetDraft()).to.throw(TypeError, 'forgetDraft');
  });
});

describe('a draft and what the server has done since', () => {
  const note = (more = '') => page('a', `<label>Note <input name="note"></label>${more}`);
  const hiddenId = (id) => `<input type="hidden" name="id" value="${id}">`;

  for (const [what, formOf] of Object.entries({
    'an id in the query': (id) => [note(), { action: `/edit?order_id=${id}` }],
    'a hidden id': (id) => [note(hiddenId(id)), {}],
  })) {
    it(`is only offered to a form with ${what} of another record`, async () => {
      const first = await load(...formOf(7));
      enter(first.wizard, 'note', 'for 7');
      first.form.remove();
      const other = await load(...formOf(8));
      expect([other.wizard.values.note, other.notice()]).to.match(/^,There are unsaved/);
      other.form.remove();
      expect((await load(...formOf(7))).wizard.values.note).to.equal('for 7');
    });
  }

  it('is only offered in a dialog that a script has filled with another id', async () => {
    const dialog = await mount(`<cleat-dialog reset-on-open>
      <cleat-wizard persist="order">${note(hiddenId(''))}</cleat-wizard></cleat-dialog>`);
    const wizard = dialog.firstElementChild;
    const notes = [];
    for (const id of [7, 8, 7]) {
      void dialog.showModal();
      field(wizard, 'id').value = id;
      await wizard.whenReady();
      notes.push(wizard.values.note);
      if (notes.length === 1) enter(wizard, 'note', 'for 7');
      await dialog.close();
    }
    expect(notes).to.eql(['', '', 'for 7']);
  });

  for (const lock of ['readonly', 'disabled']) {
    it(`leaves a field alone that is now ${lock}, and shows the change`, async () => {
      const price = (more) => page('a', `<label>Price <input name="p" value="10" ${more}></label>`);
      const previous = await load(price(''));
      enter(previous.wizard, 'p', '5');
      const { wizard, notice } = await load(price(lock), { previous });
      expect([field(wizard, 'p').value, notice()]).to.match(/^10,.*Price: 5/);
    });
  }

  it('fills a field that was read-only all along, as a date picker has', async () => {
    const content = page('a', '<input name="day" readonly>');
    const previous = await load(content);
    enter(previous.wizard, 'day', 'Monday');
    expect((await load(content, { previous })).wizard.values.day).to.equal('Monday');
  });

  it('does not choose an option that is now disabled', async () => {
    const sizes = (more) => page('a', `<select name="s"><option>S<option ${more}>L</select>`);
    const previous = await load(sizes(''));
    enter(previous.wizard, 's', 'L');
    const { wizard, notice } = await load(sizes('disabled'), { previous });
    expect([wizard.values.s, notice()]).to.match(/^S,.*: L/);
  });

  it('says so if a row that the person removed has been changed', async () => {
    const lines = (sku) => linesPage('django', [{ ...saved('A')[0], sku }]);
    const previous = await load(lines('Tea'));
    await previous.formset.removeRow(previous.formset.rows[0]);
    const unchanged = await load(lines('Tea'), { previous });
    expect(unchanged.notice()).to.be.undefined;
    const { notice } = await load(lines('Gold'), { previous: unchanged });
    expect(notice()).to.match(/Tea.* changed to “Gold.*Remove this row/);
  });

  it('brings sent answers back without overwriting a newer one', async () => {
    const previous = await load(customer());
    for (const name of ['name', 'city']) enter(previous.wizard, name, 'Old');
    await previous.press('finish');
    const { wizard, press } = await load(customer(), { previous });
    enter(wizard, 'name', 'New');
    await press('restore');
    expect(wizard.values).to.eql({ name: 'New', city: 'Old' });
  });

  it('is stored again by a tab that has typed, when another tab finishes', async () => {
    const [first, second] = [await load(customer(), LOCAL), await load(customer(), LOCAL)];
    enter(second.wizard, 'city', 'Cork');
    enter(first.wizard, 'name', 'Bob');
    const oldValue = localStorage.order;
    await first.press('finish');
    first.form.remove();
    dispatchEvent(
      new StorageEvent('storage', { key: 'order', oldValue, storageArea: localStorage }),
    );
    const { wizard } = await load(customer({ name: 'Bob' }), { ...LOCAL, previous: second });
    expect(wizard.values).to.eql({ name: 'Bob', city: 'Cork' });
  });
});
