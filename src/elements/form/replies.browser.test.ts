import { expect } from 'chai';
import { add, fieldOf, formsetMarkup, saved, SERVERS } from '../../../test/formset/servers.js';
import { enter, field } from '../../core/form/support.test.js';
import { json, LINES, linesOf, load, useServer } from './support.test.js';

const FETCH = 'send="fetch" persist="invoice"';
const VERSION = '<input type="hidden" name="version" value="1">';
const NAME = '<label>Name <input name="name" value="Ann"></label>';
const server = useServer();
const conflict = (current) => json({ current }, 409);
const keys = () => new Set(server.requests.map(({ key }) => key)).size;

describe('a form that is taller than the window', () => {
  const TALL = `${NAME}<div style="height: 300vh"></div>`;
  const frame = () => new Promise(requestAnimationFrame);
  function isInView(host, part) {
    const { top, bottom } = host.querySelector(`.cleat-form-${part}`).getBoundingClientRect();
    return top > -1 && bottom < innerHeight + 1;
  }
  afterEach(() => scrollTo(0, 0));

  for (const [part, reply] of [
    ['status', () => json({})],
    ['error', () => json({}, 500)],
    ['notice', () => conflict({ name: 'Eve' })],
  ]) {
    it(`brings its ${part} into view`, async () => {
      const { host } = await load(TALL, FETCH);
      enter(host, 'name', 'Bob');
      scrollTo(0, innerHeight);
      server.replies.push(reply());
      await host.submit();
      await host.whenReady();
      expect(isInView(host, part)).to.be.true;
    });
  }

  it('shows that a draft was restored, if the browser has scrolled past that', async () => {
    const previous = await load(TALL, FETCH);
    enter(previous.host, 'name', 'Bob');
    const { host } = await load(TALL, FETCH, previous);
    scrollTo(0, innerHeight);
    await frame();
    await frame();
    expect(isInView(host, 'restored')).to.be.true;
  });
});

describe('the values of a reply', () => {
  it('leave no id behind in a form that is reset for the next record', async () => {
    const { host, save } = await load(`<input type="hidden" name="id">${NAME}`, FETCH);
    host.addEventListener('cleat-saved', () => host.reset());
    server.replies.push(json({ values: { id: 9 } }));
    await save();
    expect([host.values.id, host.dirty]).to.eql(['', false]);
  });

  for (const name of ['indexed', 'django', 'rails']) {
    const key = name === 'indexed' ? 'Lines' : 'lines';
    const stored = (form) =>
      SERVERS[name].decode(new FormData(form)).kept.map(({ id = '', sku }) => id + sku);

    it(`may list the ${name} rows, in any order`, async () => {
      const { form, formset, save } = await load(formsetMarkup(name, saved('a')), FETCH);
      await add(formset, 'x');
      await add(formset, 'y');
      const rows = [{ id: 8, sku: 'Y' }, { id: 1, sku: 'a' }, { id: 9 }];
      server.replies.push(json({ values: { [key]: rows } }));
      await save();
      expect(stored(form)).to.eql(['1a', '9x', '8Y']);
    });

    it(`find in a conflict the ${name} row that a lost save stored`, async () => {
      const { form, formset, save, part } = await load(formsetMarkup(name, saved('a')), FETCH);
      const row = await add(formset, 'x');
      const rows = [
        { id: 1, sku: 'a' },
        { id: 9, sku: 'x' },
      ];
      server.replies.push(json({}, 504), conflict({ [key]: rows }));
      await save();
      enter(form, fieldOf(row, 'sku').name, 'later');
      await save();
      expect(stored(form)).to.eql(['1a', '9later']);
      expect(part('notice')).not.to.contain('was changed');
    });
  }
});

describe('a computed input', () => {
  const PRICED = `<input name="total" value="10" data-cleat-value="qty * price">
    <input name="qty" value="1"><input name="price" value="10">`;

  for (const typed of ['15', '10']) {
    it(`keeps a typed ${typed} through a reload and a conflict`, async () => {
      const previous = await load(PRICED, FETCH);
      enter(previous.host, 'qty', '2');
      enter(previous.host, 'total', typed);
      const { host, save } = await load(PRICED, FETCH, previous);
      expect(host.values.total).to.equal(typed);
      server.replies.push(conflict({ qty: 1, price: 30, total: 10 }));
      await save();
      expect(host.values).to.eql({ total: typed, qty: '2', price: '30' });
    });
  }

  for (const more of [0, 30]) {
    it(`does not bring back what a result has replaced, beside ${more} fields`, async () => {
      const markup = PRICED + '<input>'.repeat(more);
      const previous = await load(markup, FETCH);
      enter(previous.host, 'total', '15');
      field(previous.host, 'qty').value = '3';
      field(previous.host, 'qty').dispatchEvent(new Event('input', { bubbles: true }));
      expect((await load(markup, FETCH, previous)).host.values.total).to.equal('30');
    });
  }

  for (const attribute of ['', 'readonly']) {
    it(`keeps a reply’s value until the result changes${attribute && ', if read-only'}`, async () => {
      const { host, save } = await load(PRICED.replace('<input', `<input ${attribute}`), FETCH);
      server.replies.push(json({ values: { price: 21, total: 33 } }));
      await save();
      expect([host.values.total, host.dirty]).to.eql(['33', false]);
      enter(host, 'qty', '2');
      expect(host.values.total).to.equal('42');
    });
  }
});

describe('the record in a conflict', () => {
  async function merged(markup, current) {
    const { host, save, part } = await load(VERSION + NAME + markup, FETCH);
    enter(host, 'name', 'Bob');
    server.replies.push(conflict(current));
    await save();
    return { ...host.values, notice: part('notice') };
  }

  it('may nest its values, have ISO times, and name an option that the page lacks', async () => {
    const time = '2021-02-02T10:30:00Z';
    const values = await merged(
      `<input name="o[b]"><input type="date" name="day"><input type="datetime-local" name="at">
       <select name="size"><option>S</select>`,
      { o: { b: 'B' }, day: time, at: time, size: 'XL' },
    );
    expect(values).to.include({
      'o[b]': 'B',
      day: '2021-02-02',
      at: '2021-02-02T10:30',
      size: 'XL',
    });
  });

  it('is quoted where a field cannot hold its value', async () => {
    const values = await merged('<input type="date" name="day" value="2020-01-01">', {
      day: 'May',
    });
    expect(values.day).to.equal('2020-01-01');
    expect(values.notice).to.contain('“May”');
  });

  for (const [current, paid] of [
    [{ version: 2, name: 'Ann' }, false],
    [{ version: 2 }, true],
    [{ version: 2, name: 'Ann', other: false }, true],
  ]) {
    it(`${paid ? 'keeps' : 'clears'} a box that ${JSON.stringify(current)} leaves out`, async () => {
      const values = await merged('<input type="checkbox" name="paid" checked>', current);
      expect(values.paid).to.equal(paid);
    });
  }

  it('may hide an answer, which is then not said to be kept', async () => {
    const { host, save, part } = await load(
      `<input type="checkbox" name="gift" checked>
       <label data-cleat-when="gift">Card <input name="card" value="Hi"></label>`,
      FETCH,
    );
    enter(host, 'card', 'Mine');
    server.replies.push(conflict({ gift: false, card: '' }));
    await save();
    expect(part('notice')).to.contain('Card: Mine').and.not.to.contain('is kept');
  });

  it('names the removed row that it has changed', async () => {
    const { formset, save, part } = await load(linesOf(LINES), FETCH);
    await formset.removeRow(formset.rows[1]);
    server.replies.push(conflict({ lines: [LINES[0], { ...LINES[1], qty: 50 }] }));
    await save();
    expect(part('notice')).to.contain('Row 2');
  });
});

describe('a save of unknown outcome', () => {
  it('keeps its key on a page with other hidden values, until a script changes one', async () => {
    const stamped = (at) => `<input type="hidden" name="at" value="${at}">${NAME}`;
    const previous = await load(stamped(1), FETCH);
    enter(previous.host, 'name', 'Bob');
    server.replies.push(json({}, 502), json({}, 502), json({}));
    await previous.save();
    const { host, save } = await load(stamped(2), FETCH, previous);
    await save();
    expect(keys()).to.equal(1);
    field(host, 'at').value = '3';
    await save();
    expect(keys()).to.equal(2);
  });

  it('is still unknown after a second try is refused', async () => {
    const previous = await load(NAME, FETCH);
    enter(previous.host, 'name', 'Bob');
    server.replies.push(json({}, 504), json({ message: 'Slow down.' }, 429), json({}));
    await previous.save();
    await previous.save();
    expect(previous.part('error')).to.match(/Slow down.\s+It is unknown/);
    await (await load(NAME, FETCH, previous)).save();
    expect([server.requests.length, keys()]).to.eql([3, 1]);
  });
});

describe('two tabs with one draft', () => {
  it('warn before the second sends what the first has sent', async () => {
    const first = await load(NAME, `${FETCH} storage="local"`);
    enter(first.host, 'name', 'Bob');
    const second = await load(NAME, `${FETCH} storage="local"`);
    const arrived = server.next();
    const saving = first.host.submit();
    const request = await arrived;
    const oldValue = localStorage.invoice;
    request.answer(json({}));
    await saving;
    dispatchEvent(new StorageEvent('storage', { key: 'invoice', oldValue }));
    await second.save();
    expect([server.requests.length, second.part('error')]).to.match(
      /^1,These answers were already/,
    );
  });
});
