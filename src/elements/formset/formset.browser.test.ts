import { expect } from 'chai';
import {
  ACTION_BUTTONS,
  add,
  fieldOf,
  formsetMarkup,
  mountForm,
  mountFormset,
  saved,
  sent,
  SERVERS,
  skusOf,
  type,
} from '../../../test/formset/servers.js';
import { deferred, mount, record, textOf, textsOf } from '../../../test/support/mount.js';
import { UserError } from '../../services/errors/index.js';
import { click } from '../../core/form/support.test.js';
import './index.js';

const part = (formset, name) => formset.querySelector(`.cleat-formset-${name}`);
const button = (row, action) => row.querySelector(`[data-cleat-action=${action}]`);
const hasFocus = (element) => document.activeElement === element;
const withButtons = { extra: () => ACTION_BUTTONS };

describe('a formset’s buttons', () => {
  it('add, remove and undo, say so, and neither submit nor join the form', async () => {
    const { form, formset } = await mountFormset('indexed', saved('ab'));
    const before = sent(form);
    expect(part(formset, 'undo').disabled).to.be.true;
    const statuses = [];
    for (const name of ['remove', 'undo', 'add']) {
      await click(formset, `.cleat-formset-${name}`);
      statuses.push(textOf(part(formset, 'status')));
      if (name === 'undo') expect(sent(form)).to.eql(before);
    }
    expect(statuses).to.eql(['Row 1 removed', 'Row 1 restored', 'Row 3 added']);
    expect([...form.querySelectorAll('button')].every((it) => it.type === 'button')).to.be.true;
  });

  it('are the author’s where a row has its own, and up and down reorder', async () => {
    const { formset } = await mountFormset('indexed', saved('abc'), withButtons);
    const [a, , c] = formset.rows;
    expect(textsOf(a, '.cleat-formset-remove')).to.eql(['remove']);
    expect([button(a, 'up'), button(c, 'down')].every((it) => it.disabled)).to.be.true;
    button(a, 'down').click();
    button(c, 'up').click();
    expect(skusOf(formset)).to.equal('bca');
    button(c, 'remove').click();
    expect(skusOf(formset)).to.equal('ba');
    expect(button(a, 'up').type).to.equal('button');
  });

  it('are disabled at min and max, where the methods refuse too', async () => {
    const attributes = 'min="1" max="2"';
    const { formset } = await mountFormset('django', saved('ab'), { attributes });
    expect([part(formset, 'add').disabled, await formset.addRow()]).to.eql([true, false]);
    await formset.removeRow(formset.rows[1]);
    expect(part(formset, 'remove').disabled).to.be.true;
    expect(await formset.removeRow(formset.rows[0])).to.be.false;
    await formset.addRow();
    expect([part(formset, 'undo').disabled, await formset.undo()]).to.eql([true, false]);
    formset.max = undefined;
    expect(await formset.undo()).to.be.true;
  });

  it('remove one row for a double click', async () => {
    const { formset } = await mountFormset('indexed', saved('abc'));
    for (const detail of [1, 2]) await click(formset, '.cleat-formset-remove', detail);
    expect(skusOf(formset)).to.equal('bc');
  });

  it('move the same row for each click of a double click, whatever the second lands on', async () => {
    const { formset } = await mountFormset('indexed', saved('abcd'), withButtons);
    const press = (target, detail) =>
      target.dispatchEvent(new MouseEvent('click', { detail, bubbles: true, cancelable: true }));
    const [a, b, c, d] = formset.rows;
    press(button(d, 'up'), 1);
    press(button(c, 'up'), 2);
    expect(skusOf(formset)).to.equal('adbc');
    press(button(b, 'down'), 1);
    press(fieldOf(c, 'size'), 2);
    expect([skusOf(formset), fieldOf(c, 'size').checked]).to.eql(['adcb', false]);
    press(button(a, 'down'), 1);
    expect(skusOf(formset)).to.equal('dacb');
  });

  it('take the author’s texts and classes', async () => {
    const attributes = `add-label="<b>More</b>" remove-label="Drop" undo-label="Oops" cls="row: card; remove: btn; add: btn"`;
    const { formset } = await mountFormset('indexed', saved('a'), { attributes });
    expect(textsOf(formset, 'button')).to.eql(['Drop', '<b>More</b>', 'Oops']);
    expect(textsOf(formset, '.card > .btn')).to.eql(['Drop']);
    formset.cls = '';
    await formset.whenReady();
    expect(formset.querySelectorAll('.card, .btn')).to.have.length(0);
  });
});

describe('focus in a formset', () => {
  it('goes to a new row’s first field, then to a neighbour, then to Add', async () => {
    const { formset } = await mountFormset('django', saved('ab'));
    await formset.addRow();
    const [a, b, added] = formset.rows;
    expect(hasFocus(fieldOf(added, 'sku'))).to.be.true;
    for (const [removed, next] of [
      [b, fieldOf(added, 'sku')],
      [added, fieldOf(a, 'sku')],
      [a, part(formset, 'add')],
    ]) {
      await formset.removeRow(removed);
      expect(hasFocus(next)).to.be.true;
    }
    await formset.undo();
    expect(hasFocus(fieldOf(a, 'sku'))).to.be.true;
  });

  it('stays with a row that moves, even when its button reaches the end', async () => {
    const { formset } = await mountFormset('indexed', saved('abc'), withButtons);
    const [row] = formset.rows;
    const down = button(row, 'down');
    down.focus();
    down.click();
    expect(hasFocus(down)).to.be.true;
    down.click();
    expect(row.contains(document.activeElement) && !hasFocus(down)).to.be.true;
  });
});

describe('a removed row', () => {
  for (const server of Object.keys(SERVERS)) {
    it(`never blocks a ${server} form, and comes back as it was`, async () => {
      const name = (short) => SERVERS[server].name(0, short);
      const extra = `<input name="${name('mail')}" type="email" value="no"><input name="${name('n')}" type="number" max="1" value="2">
        <select name="${name('pick')}" required><option></select><input name="${name('ok')}" type="checkbox" required>
        <input name="${name('scan')}" type="file" required><input name="${name('fixed')}" readonly>
        <test-picker name="${name('tags')}" required></test-picker>`;
      const { form, formset } = await mountFormset(server, [{ id: 1, extra }]);
      const [row] = formset.rows;
      type(fieldOf(row, 'sku'), 'typed');
      fieldOf(row, 'size').setCustomValidity('Sold out');
      const state = () =>
        [...row.querySelectorAll('[name]')].map((it) => [it.validationMessage, it.readOnly]);
      const before = state();
      await formset.removeRow(row);
      expect(form.checkValidity()).to.be.true;
      await formset.undo();
      expect(state()).to.eql(before);
      expect(skusOf(formset)).to.equal('typed');
    });
  }
});

describe('renumbering', () => {
  it('rewrites the index wherever the template has the token, and nothing else', async () => {
    const row = (at, note = '') => `<div data-cleat-row class="col-1 line-${at}" data-n="${at}">
      <b>Line ${at} </b><span>${at}</span><span>1</span><i data-n="1"></i>
      <input name="l[${at}][a1]" aria-describedby="help-1 hint-${at}" aria-label="Name ${at} of 1" value="${note}">
      <textarea name="l[${at}][b]">${note}</textarea><a href="/lines/${at}?page=1&again=${at}"></a>
      <input type="radio" name="main" value="${at}"><input name="l[${at}][qty]" value="1"></div>`;
    const note = 'l[1][a1]';
    const { formset } = await mountForm(
      `<cleat-formset>${row(0)}${row(1, note)}<template>${row('__index__')}</template></cleat-formset>`,
    );
    const expected = await mountForm(
      `<cleat-formset>${row(0, note)}<template>${row('__index__')}</template></cleat-formset>`,
    );
    await formset.removeRow(formset.rows[0]);
    expect(formset.rows[0].outerHTML).to.equal(expected.formset.rows[0].outerHTML);
  });

  it('leaves a server’s copy of typed text that reads like the template’s', async () => {
    const row = (at, text = '') => `<p data-cleat-row><b>Line ${at}</b>
      <textarea name="l[${at}][a]">${text}</textarea><input name="l[${at}][b]" value="${text}">
      <input type="hidden" name="l[${at}][c]" value="Line ${at}"></p>`;
    const { formset } = await mountForm(
      `<cleat-formset>${row(0)}${row(1, 'Line 1')}<template>${row('__index__')}</template></cleat-formset>`,
    );
    await formset.removeRow(formset.rows[0]);
    expect(formset.values).to.eql([{ a: 'Line 1', b: 'Line 1', c: 'Line 0' }]);
  });

  it('leaves a token or a name that a person typed', async () => {
    const { formset } = await mountFormset('indexed', saved('a'));
    await add(formset, '__index__ Lines[1].sku');
    await formset.removeRow(formset.rows[0]);
    expect(skusOf(formset)).to.equal('__index__ Lines[1].sku');
  });

  it('keeps each radio group’s choice past ten rows', async () => {
    const lines = saved('abcdefghijkl').map((it, at) => ({ ...it, size: ['s', 'm', ''][at % 3] }));
    const { formset } = await mountFormset('indexed', lines);
    await formset.moveRow(formset.rows[11], 0);
    expect(formset.values.map((it) => it.size)).to.eql(
      [lines[11], ...lines.slice(0, 11)].map((it) => it.size),
    );
  });
});

describe('a formset’s values', () => {
  it('are typed, by short name, and a change event tells of new ones', async () => {
    const extra = (at) => `<input name="lines-${at}-qty" type="number" value="2">`;
    const { formset } = await mountFormset('django', saved('ab'), { extra });
    const totals = [];
    formset.addEventListener('change', () =>
      totals.push(formset.values.reduce((sum, { qty }) => sum + qty, 0)),
    );
    expect(formset.values[1]).to.eql({ id: '2', sku: 'b', size: '', qty: 2, ORDER: 2 });
    await formset.addRow();
    await formset.removeRow(formset.rows[0]);
    expect(totals).to.eql([6, 4]);
  });
});

describe('a form’s reset', () => {
  async function mountEdited() {
    const { form, formset } = await mountFormset('django', saved('ab'));
    type(fieldOf(formset.rows[1], 'sku'), 'B');
    await formset.removeRow(formset.rows[0]);
    await add(formset, 'x');
    const seen = [];
    form.addEventListener('change', () => seen.push(skusOf(formset)));
    async function reset() {
      form.reset();
      await formset.whenReady();
    }
    return { form, formset, seen, reset };
  }

  it('fires change, once the rows and their fields are back', async () => {
    const { seen, reset } = await mountEdited();
    await reset();
    expect(seen).to.eql(['ab']);
  });

  it('does so though the page stops the event from bubbling', async () => {
    const { form, seen, reset } = await mountEdited();
    form.addEventListener('reset', (event) => event.stopPropagation());
    await reset();
    expect(seen).to.eql(['ab']);
  });

  it('changes nothing if the last listener cancels it', async () => {
    const { formset, seen, reset } = await mountEdited();
    addEventListener('reset', (event) => event.preventDefault(), { once: true });
    await reset();
    expect([skusOf(formset), seen]).to.eql(['Bx', []]);
  });
});

describe('a formset’s guards', () => {
  const ACTIONS = {
    add: (formset) => formset.addRow(),
    remove: (formset) => formset.removeRow(formset.rows[0]),
    move: (formset) => formset.moveRow(formset.rows[0], 1),
    undo: (formset) => formset.undo(),
  };
  for (const [name, act] of Object.entries(ACTIONS)) {
    it(`can stop or delay row-${name}`, async () => {
      const { form, formset } = await mountFormset('django', saved('abc'));
      await formset.removeRow(formset.rows[2]);
      const before = [...new FormData(form)];
      const guard = (listener) =>
        form.addEventListener(`cleat-before-row-${name}`, listener, { once: true });
      const done = record(form, `cleat-row-${name}`);
      guard((event) => event.preventDefault());
      expect(await act(formset)).to.be.false;

      const asked = record(form, `cleat-before-row-${name}`);
      const check = deferred();
      guard((event) => event.waitUntil(check.promise));
      const result = act(formset);
      expect(formset.hasAttribute('data-ready')).to.be.false;
      expect(await formset.addRow()).to.be.false;
      expect([...new FormData(form)]).to.eql(before);
      check.resolve();
      expect(await result).to.be.true;
      expect([...new FormData(form)]).not.to.eql(before);
      expect(done.length === 1 && done[0] === asked[0] && form.contains(done[0].row)).to.be.true;
    });
  }

  it('show a UserError', async () => {
    const { formset } = await mountFormset('indexed', saved('a'));
    formset.addEventListener('cleat-before-row-remove', (event) =>
      event.waitUntil(Promise.reject(new UserError('It has shipped.'))),
    );
    await click(formset, '.cleat-formset-remove');
    expect(textsOf(formset, '.cleat-formset-error[data-kind=user]')).to.eql(['It has shipped.']);
    expect(skusOf(formset)).to.equal('a');
  });

  it('are aborted by the form’s reset, which brings back the server’s rows', async () => {
    const { form, formset } = await mountFormset('django', saved('ab'), {
      attributes: 'order-field="ORDER"',
    });
    const before = [...new FormData(form)];
    await add(formset, 'x');
    await formset.moveRow(formset.rows[0], 1);
    await formset.removeRow(formset.rows[0]);
    formset.addEventListener('cleat-before-row-add', (it) => it.waitUntil(deferred().promise));
    const result = formset.addRow();
    form.reset();
    expect(await result).to.be.false;
    expect([...new FormData(form)]).to.eql(before);
    expect(skusOf(formset)).to.equal('ab');
  });
});

describe('bad input to a formset', () => {
  const good = formsetMarkup('django', saved('ab'));
  const CASES = [
    ['no management form', /<input name="lines-TOTAL[^>]*>/, '', 'lines-TOTAL_FORMS'],
    ['a wrong prefix', 'server=', 'name-prefix="items" server=', 'items-TOTAL_FORMS'],
    ['a template with no token', /__prefix__/g, '9', '__prefix__'],
    ['no template', /<template>[^]*<\/template>/, '', '<template>'],
    ['a template with no row', '<template><fieldset data-cleat-row', '<template><p', 'cleat-row'],
    ['a row of another formset', /lines-1-/g, 'items-1-', 'Row 2'],
    ['an unknown server', '"django"', '"__proto__"', 'server="__proto__"'],
    ['a max that is no number', 'server=', 'max="lots" server=', '"lots"'],
    ['a next-index that is no number', 'server=', 'next-index="-1" server=', 'next-index'],
    ['a min above the max', 'server=', 'min="3" max="2" server=', 'above its max'],
    ['a for that names nothing', 'server=', 'for="nowhere" server=', 'for="nowhere"'],
  ];
  for (const [fault, from, to, named] of CASES) {
    it(`is named once for ${fault}, and the server’s rows still submit`, async () => {
      const markup = good.replace(from, to);
      const form = await mount('<form></form>');
      const errors = record(form, 'cleat-error');
      form.innerHTML = markup;
      const formset = form.firstElementChild;
      await formset.whenReady();
      expect(textOf(formset.querySelector('.cleat-formset-error[data-kind=data]'))).to.include(
        named,
      );
      expect(errors).to.have.length(1);
      expect([part(formset, 'add').disabled, await formset.addRow()]).to.eql([true, false]);
      const plain = await mountForm(markup.replaceAll('cleat-formset', 'div'));
      expect(sent(form)).to.eql(sent(plain.form));
    });
  }

  it('leaves the last good state working, and goes when mended', async () => {
    const { formset } = await mountFormset('rails', saved('a'));
    formset.namePrefix = 'invoice';
    await add(formset, 'x');
    expect(textOf(part(formset, 'error'))).to.include('name-prefix="invoice"');
    expect(skusOf(formset)).to.equal('ax');
    formset.namePrefix = undefined;
    await formset.whenReady();
    expect(part(formset, 'error')).to.be.null;
  });

  it('is refused by the methods', async () => {
    const { form, formset } = await mountFormset('indexed', saved('ab'));
    const [foreign, far] = await Promise.all(
      [formset.removeRow(form), formset.moveRow(formset.rows[0], 2)].map((it) => it.catch(String)),
    );
    expect(foreign).to.match(/^TypeError.*<form>/);
    expect(far).to.match(/^RangeError.*0 to 1, not 2/);
  });
});
