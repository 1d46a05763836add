import { expect } from 'chai';
import {
  add,
  fieldOf,
  formsetMarkup,
  saved,
  SERVERS,
  skusOf,
  type,
} from '../../../test/formset/servers.js';
import { deferred, mount, record, textOf, textsOf } from '../../../test/support/mount.js';
import { enter, field, page } from '../../core/form/support.test.js';
import { json, LINES, linesOf, load, useServer, wouldWarn } from './support.test.js';

const FETCH = 'send="fetch" persist="invoice"';
const FIELDS = `<input type="hidden" name="version" value="1">
  <label>Name <input name="name" value="Ann" required></label>
  <label>City <input name="city" value="Oslo"></label>`;
const html = (text) => new Response(text, { headers: { 'content-type': 'text/html' } });
const server = useServer();

describe('a form with send="fetch"', () => {
  it('saves, takes the reply’s values, and is clean again', async () => {
    const { host, save, part } = await load(FIELDS, FETCH);
    const events = record(host, 'cleat-saved');
    enter(host, 'name', 'Bob');
    server.replies.push(json({ values: { version: 2, city: 'OSLO' } }));
    await save();
    expect(server.requests[0].body).to.be.instanceOf(URLSearchParams);
    expect(server.requests[0].sent).to.eql({ version: '1', name: 'Bob', city: 'Oslo' });
    expect(events).to.eql([{ status: 200, data: { values: { version: 2, city: 'OSLO' } } }]);
    expect(host.values).to.eql({ version: '2', name: 'Bob', city: 'OSLO' });
    expect([part('status'), host.dirty, sessionStorage.length]).to.eql(['Saved.', false, 0]);
    enter(host, 'name', 'Ann');
    expect(host.hasAttribute('data-dirty')).to.be.true;
    host.reset();
    expect([host.values.name, host.dirty]).to.eql(['Bob', false]);
  });

  it('is empty for the next record if a listener of cleat-saved resets it', async () => {
    const { form, host, save } = await load('<input name="note">', FETCH);
    host.addEventListener('cleat-saved', () => form.reset());
    enter(host, 'note', 'first');
    server.replies.push(json({}));
    await save();
    expect([host.values.note, host.dirty]).to.eql(['', false]);
  });

  it('follows the button: its name, its action and its formnovalidate', async () => {
    const button = '<button id="later" name="do" value="later" formaction="/later" formnovalidate>';
    const { host, press, save, errors } = await load(`${FIELDS}${button}</button>`, FETCH);
    enter(host, 'name', '');
    await save();
    expect([Object.keys(errors()), server.requests]).to.eql([['name'], []]);
    server.replies.push(json({}));
    await press('#later');
    expect([server.requests[0].sent.do, new URL(server.requests[0].url).pathname]).to.eql([
      'later',
      '/later',
    ]);
  });

  it('cannot be edited or sent again while its request is under way', async () => {
    const { form, host } = await load(FIELDS, FETCH);
    const arrived = server.next();
    const result = host.submit();
    const request = await arrived;
    const typing = new InputEvent('beforeinput', { bubbles: true, cancelable: true, data: '!' });
    expect([field(host, 'name').readOnly, field(host, 'name').dispatchEvent(typing)]).to.eql([
      true,
      false,
    ]);
    form.requestSubmit();
    expect(await host.submit()).to.be.false;
    request.answer(new Response(null, { status: 204 }));
    expect([await result, server.requests.length, field(host, 'name').readOnly]).to.eql([
      true,
      1,
      false,
    ]);
  });

  for (const [what, reply, outcome, words] of [
    ['a 500', () => json({}, 500), 'unknown', /unknown whether/],
    ['a cut connection', () => new TypeError('Failed to fetch'), 'unknown', /unknown whether/],
    ['a page', () => html('<!doctype html><form></form>'), 'unknown', /unknown whether/],
    ['a 401', () => json({}, 401), 'signed-out', /signed out/],
    ['a sign-in page', () => html('<html><input type="password">'), 'signed-out', /signed out/],
  ]) {
    it(`keeps the answers after ${what}, and tries again under the same key`, async () => {
      const { host, save, press, part } = await load(FIELDS, FETCH);
      const failures = record(host, 'cleat-request-error');
      enter(host, 'name', 'Bob');
      server.replies.push(reply(), json({}), json({}));
      await save();
      expect([failures[0].outcome, host.dirty, part('status')]).to.eql([outcome, true, '']);
      expect(part('error')).to.match(words);
      await press('.cleat-form-retry');
      expect([part('status'), part('error'), part('retry')]).to.eql([
        'Saved.',
        undefined,
        undefined,
      ]);
      expect(document.activeElement.id).to.equal('save');
      enter(host, 'name', 'Eve');
      await save();
      const [first, second, third] = server.requests;
      expect([second.key, second.sent]).to.eql([first.key, first.sent]);
      expect(third.key).not.to.equal(first.key);
    });
  }

  it('keeps the key of a lost reply through a reload', async () => {
    const previous = await load(FIELDS, FETCH);
    enter(previous.host, 'name', 'Bob');
    server.replies.push(json({}, 502), json({}));
    await previous.save();
    const { part, save } = await load(FIELDS, FETCH, previous);
    expect(part('error')).to.match(/unknown whether/);
    await save();
    expect(server.requests[1].key).to.equal(server.requests[0].key);
  });

  it('shows the reason of a refusal, and sends the next try under a new key', async () => {
    const { save, part } = await load(FIELDS, FETCH);
    server.replies.push(json({ message: 'It is closed.' }, 403), json({}));
    await save();
    expect([part('error'), part('retry')]).to.eql(['It is closed.', undefined]);
    await save();
    expect(server.requests[1].key).not.to.equal(server.requests[0].key);
  });

  it('lists a server’s errors in the summary, each with its row', async () => {
    const { host, save, errors } = await load(FIELDS + linesOf(LINES), `${FETCH} error-summary`);
    server.replies.push(
      json({ non_field_errors: ['Too late.'], lines: [{}, { qty: ['Sold out.'] }] }, 400),
    );
    await save();
    expect(errors()).to.eql({ 'lines[1][qty]': 'Sold out.' });
    expect(textsOf(host, '.cleat-form-summary li')).to.eql([
      'Too late.',
      'Row 2: Quantity: Sold out.',
    ]);
    expect(document.activeElement.className).to.equal('cleat-form-summary');
  });

  it('follows no redirect to a script', async () => {
    const { host, save } = await load(FIELDS, FETCH);
    const errors = record(host, 'cleat-error');
    server.replies.push(json({ redirect: 'javascript:window.ran = true' }));
    await save();
    expect([errors.length, window.ran]).to.eql([1, undefined]);
  });

  it('says that it needs a <form>', async () => {
    const host = await mount('<cleat-form send="fetch"></cleat-form>');
    expect(await host.submit()).to.be.false;
    await host.whenReady();
    expect(textOf(host)).to.contain('needs a <form>');
  });
});

describe('a conflict', () => {
  const conflict = (current) => server.replies.push(json({ current }, 409), json({}));

  it('takes their change, keeps the person’s, and names what both changed', async () => {
    const { host, save, part } = await load(
      `${FIELDS}<label>Note <input name="note"></label>`,
      FETCH,
    );
    enter(host, 'name', 'Bob');
    enter(host, 'note', 'mine');
    conflict({ version: 2, name: 'Eve', city: 'Cork', note: null });
    await save();
    expect(part('notice'))
      .to.match(/Name was changed to “Eve”.*“Bob”/)
      .and.not.to.match(/City|Note/);
    await save();
    expect(server.requests[1].sent).to.eql({
      version: '2',
      name: 'Bob',
      city: 'Cork',
      note: 'mine',
    });
    expect(part('notice')).to.be.undefined;
  });

  it('merges a tree select and boxes too, and a reset then returns to what was saved', async () => {
    const items = JSON.stringify(['a', 'b', 'c'].map((id) => ({ id, label: id.toUpperCase() })));
    const { form, host, save, part } = await load(
      `<label>Customer <cleat-tree-select name="customer" value="a" items='${items}'></cleat-tree-select></label>
       <input type="hidden" name="paid" value="0"><input type="checkbox" name="paid" value="1">`,
      FETCH,
    );
    expect(host.dirty).to.be.false;
    enter(host, 'customer', 'b');
    conflict({ customer: 'c', paid: true });
    await save();
    expect(part('notice')).to.match(/Customer was changed to “C”.*“B”/);
    await save();
    expect([server.requests[1].sent, host.dirty]).to.eql([{ customer: 'b', paid: '1' }, false]);
    enter(host, 'customer', 'a');
    host.reset();
    expect([new FormData(form).get('customer'), host.values.paid, host.dirty]).to.eql([
      'b',
      true,
      false,
    ]);
  });

  it('returns to their values on Discard', async () => {
    const { host, save, press } = await load(FIELDS, FETCH);
    enter(host, 'name', 'Bob');
    conflict({ version: 2, name: 'Eve' });
    await save();
    await press('.cleat-form-discard');
    expect([host.values, host.dirty]).to.eql([{ version: '2', name: 'Eve', city: 'Oslo' }, false]);
  });

  it('is merged after a page load too, with or without a draft', async () => {
    for (const persist of ['persist="invoice"', '']) {
      const previous = await load(FIELDS, `${persist} submit-timeout="0"`);
      previous.form.addEventListener('submit', (event) => event.preventDefault());
      enter(previous.host, 'name', 'Bob');
      await previous.save();
      const theirs = FIELDS.replace('Ann', 'Eve').replace('Oslo', 'Cork').replace('"1"', '"2"');
      const { host, part, form } = await load(theirs, `${persist} data-cleat-conflict`, previous);
      expect(host.values).to.eql({ version: '2', name: 'Bob', city: 'Cork' });
      expect(part('notice')).to.match(/Name was changed to “Eve”/);
      form.remove();
    }
  });

  for (const name of ['indexed', 'django', 'rails']) {
    const rules = SERVERS[name];
    const valuesOf = (lines) =>
      Object.fromEntries(
        lines.flatMap((line, at) => ['id', 'sku'].map((key) => [rules.name(at, key), line[key]])),
      );
    const stored = (form) =>
      rules.decode(new FormData(form)).kept.map(({ id = '', sku }) => id + sku);

    it(`follows each ${name} record, whatever rows they added and removed`, async () => {
      const { form, formset, save, part } = await load(formsetMarkup(name, saved('abc')), FETCH);
      type(fieldOf(formset.rows[0], 'sku'), 'lost');
      type(fieldOf(formset.rows[2], 'sku'), 'C');
      await add(formset, 'x');
      conflict(
        valuesOf([
          { id: 2, sku: 'B' },
          { id: 3, sku: 'c' },
          { id: 9, sku: 'y' },
        ]),
      );
      await save();
      expect(stored(form)).to.have.members(['2B', '3C', 'x', '9y']);
      expect(part('notice')).to.contain('SKU: lost');
    });

    it(`reads ${name} rows that come as a list, even an empty one`, async () => {
      const { form, formset, save } = await load(formsetMarkup(name, saved('ab')), FETCH);
      const key = name === 'indexed' ? 'Lines' : 'lines';
      type(fieldOf(formset.rows[0], 'sku'), 'A');
      const lists = [
        [
          { id: 9, sku: 'y' },
          { id: 1, sku: 'a' },
        ],
        [],
      ];
      server.replies.push(...lists.map((list) => json({ current: { [key]: list } }, 409)));
      await save();
      expect(stored(form)).to.have.members(['1A', '9y']);
      await save();
      expect(stored(form)).to.eql([]);
    });

    it(`does not arise from its own saved ${name} rows, which are not sent as new again`, async () => {
      const { form, host, formset, save } = await load(formsetMarkup(name, saved('ab')), FETCH);
      await formset.removeRow(formset.rows[0]);
      const row = await add(formset, 'x');
      server.replies.push(json({ values: { [rules.name(row.dataset.index, 'id')]: 7 } }));
      await save();
      expect([stored(form), host.dirty, await formset.undo()]).to.eql([['2b', '7x'], false, false]);
      expect(rules.decode(new FormData(form)).deleted ?? []).to.eql([]);
      await add(formset, 'z');
      host.reset();
      expect(skusOf(formset)).to.equal('bx');
    });
  }

  it('warns before it sends saved rows again, if the server gave them no ids', async () => {
    const { formset, save, part } = await load(formsetMarkup('django', saved('a')), FETCH);
    await add(formset, 'x');
    server.replies.push(json({}));
    await save();
    await save();
    expect([server.requests.length, part('error')]).to.match(/^1,The new rows may have been saved/);
  });
});

describe('a form that is sent with a page load', () => {
  async function loadPlain(attributes) {
    const loaded = await load(FIELDS, attributes);
    const sent = [];
    loaded.form.addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push(event.submitter?.id);
    });
    return { ...loaded, sent };
  }

  it('is submitted once, with its button, after a guard that waits', async () => {
    const { form, host, sent } = await loadPlain();
    const answer = deferred();
    host.addEventListener('cleat-before-submit', (event) => event.waitUntil(answer.promise));
    form.querySelector('#save').click();
    form.requestSubmit();
    expect([sent, field(host, 'name').readOnly]).to.eql([[], true]);
    answer.resolve();
    await host.whenReady();
    expect(sent).to.eql(['save']);
  });

  it('is stopped by its guard', async () => {
    const { host, sent, save } = await loadPlain();
    host.addEventListener('cleat-before-submit', (event) => event.preventDefault(), { once: true });
    await save();
    await save();
    expect(sent).to.eql(['save']);
  });

  it('asks before the person leaves with changes that no draft holds', async () => {
    const warnings = [];
    for (const [attributes, name] of [
      ['', 'name'],
      ['leave-warning="off"', 'name'],
      ['persist="a"', 'name'],
      ['persist="b"', 'secret'],
    ]) {
      const { form, host } = await load(
        `${FIELDS}<input type="password" name="secret">`,
        attributes,
      );
      expect(wouldWarn()).to.be.false;
      enter(host, name, 'typed');
      warnings.push(wouldWarn());
      form.remove();
    }
    expect(warnings).to.eql([true, false, false, true]);
  });

  it('does not ask as it is submitted', async () => {
    const { host, save } = await loadPlain();
    enter(host, 'name', 'Bob');
    await save();
    expect(wouldWarn()).to.be.false;
  });
});

describe('a wizard that sends its answers', () => {
  const mountWizard = async (attributes, beside = '') =>
    (
      await mount(`<form method="post" action="/new"><cleat-wizard persist="new" ${attributes}>
        ${page('a', '<input name="x">')}</cleat-wizard>${beside}</form>`)
    ).firstElementChild;

  it('finishes only once they are saved, and warns before it sends them again', async () => {
    const wizard = await mountWizard('send="fetch"');
    const events = [];
    for (const type of ['submit', 'cleat-saved', 'cleat-finish']) {
      wizard.parentElement.addEventListener(type, () => events.push(type));
    }
    enter(wizard, 'x', '1');
    server.replies.push(json({ x: ['Taken.'] }, 422), json({}));
    expect([await wizard.next(), events]).to.eql([false, []]);
    expect(textOf(wizard.querySelector('.cleat-wizard-field-error'))).to.equal('Taken.');
    expect([await wizard.next(), events]).to.eql([true, ['cleat-saved', 'cleat-finish']]);
    expect([await wizard.next(), server.requests.length, sessionStorage.length]).to.eql([
      false,
      2,
      0,
    ]);
  });

  it('checks and lists a field that is on none of its pages', async () => {
    const wizard = await mount(`<cleat-wizard error-summary>
      <label>Reference <input name="ref" required></label>${page('a')}</cleat-wizard>`);
    expect(await wizard.next()).to.be.false;
    await wizard.whenReady();
    expect(textOf(wizard.querySelector('.cleat-wizard-summary-link'))).to.match(/^Reference: /);
  });

  it('does not ask about leaving once it is cancelled', async () => {
    const wizard = await mount(`<cleat-wizard>${page('a', '<input name="x">')}</cleat-wizard>`);
    enter(wizard, 'x', '1');
    const before = wouldWarn();
    await wizard.cancel();
    expect([before, wouldWarn()]).to.eql([true, false]);
  });

  it('does not finish while a field outside it stops the form', async () => {
    const wizard = await mountWizard('', '<label>Terms <input name="terms" required></label>');
    const finishes = record(wizard, 'cleat-finish');
    enter(wizard, 'x', '1');
    expect([await wizard.next(), finishes, Object.keys(sessionStorage)]).to.eql([
      false,
      [],
      ['new'],
    ]);
    await wizard.whenReady();
    expect(textOf(wizard.querySelector('.cleat-wizard-error'))).to.match(/^Terms: /);
  });
});
