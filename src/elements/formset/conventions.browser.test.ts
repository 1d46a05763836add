import { expect } from 'chai';
import fc from 'fast-check';
import { modelRuns } from '../../../test/support/model-runs.js';
import {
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
import './index.js';

const indexesOf = (formset) => formset.rows.map((row) => row.dataset.index).join();
const isShown = (element) => element.getClientRects().length > 0;

describe('the indexed convention', () => {
  it('is the default, and leaves no gap after a removal, a move or an undo', async () => {
    const { form, formset } = await mountFormset('indexed', saved('abc'));
    formset.removeAttribute('server');
    await formset.removeRow(formset.rows[0]);
    expect(sent(form)).to.include({ 'Lines[0].sku': 'b', 'Lines[1].id': '3' });
    expect(sent(form)).not.to.have.property('Lines[2].sku');
    await formset.moveRow(formset.rows[1], 0);
    await formset.undo();
    expect(sent(form)).to.include({ 'Lines[0].sku': 'a', 'Lines[1].sku': 'c', 'Lines[2].id': '2' });
    expect(indexesOf(formset)).to.equal('0,1,2');
  });

  it('takes the names of PHP’s parallel arrays, and ASP.NET’s Index', async () => {
    const row = (at, sku = '') => `<p data-cleat-row><input name="sku[${at}]" value="${sku}">
      <input name="qty[${at}]" type="number" value="1"><input type="hidden" name="Lines.Index" value="${at}"></p>`;
    const { form, formset } = await mountForm(
      `<cleat-formset>${row(0, 'a')}${row(1, 'b')}<template>${row('__index__')}</template></cleat-formset>`,
    );
    await formset.removeRow(formset.rows[0]);
    expect(sent(form)).to.eql({ 'sku[0]': 'b', 'qty[0]': '1', 'Lines.Index': '0' });
    expect(formset.values[0]).to.include({ sku: 'b', qty: 1 });
  });
});

describe('the django convention', () => {
  it('hides a removed saved row in place, with its index, its fields and DELETE', async () => {
    const { form, formset } = await mountFormset('django', saved('ab'));
    const [row] = formset.rows;
    const before = sent(form);
    await formset.removeRow(row);
    expect(sent(form)).to.eql({ ...before, 'lines-0-DELETE': 'on' });
    expect(row.matches('form .cleat-formset-row[data-index="0"][data-removed]')).to.be.true;
    expect(isShown(row)).to.be.false;
    await formset.undo();
    expect(sent(form)).to.eql(before);
    expect(isShown(row) && !row.hasAttribute('data-removed')).to.be.true;
  });

  it('renumbers new rows only, and keeps TOTAL_FORMS right', async () => {
    const { form, formset } = await mountFormset('django', saved('ab'), {
      attributes: 'name-prefix="lines"',
    });
    for (const sku of 'xyz') await add(formset, sku);
    await formset.removeRow(formset.rows[3]);
    await formset.moveRow(formset.rows[3], 0);
    expect(indexesOf(formset)).to.equal('2,0,1,3');
    expect(sent(form)).to.include({ 'lines-2-sku': 'z', 'lines-3-sku': 'x' });
    expect(sent(form)).to.include({ 'lines-TOTAL_FORMS': '4', 'lines-INITIAL_FORMS': '2' });
  });

  it('hides DELETE with its label, and gives a saved row without that box no Remove', async () => {
    const [a, b] = saved('ab');
    const { formset } = await mountFormset('django', [a, { ...b, locked: true }]);
    const box = fieldOf(formset.rows[0], 'DELETE');
    expect([box, box.labels[0]].some(isShown)).to.be.false;
    expect(formset.rows.map((row) => !!row.querySelector('button'))).to.eql([true, false]);
    expect(await formset.removeRow(formset.rows[1])).to.be.false;
  });

  it('records the order, but not in an untouched new row', async () => {
    const { form, formset } = await mountFormset('django', [...saved('ab'), {}], {
      attributes: 'order-field="ORDER"',
    });
    const orders = () => [0, 1, 2, 3].map((index) => sent(form)[`lines-${index}-ORDER`]);
    await formset.addRow();
    await formset.moveRow(formset.rows[1], 0);
    expect(orders()).to.eql(['2', '1', '', '']);
    type(fieldOf(formset.rows[3], 'sku'), 'x');
    expect(fieldOf(formset.rows[3], 'ORDER').value).to.equal('4');
    type(fieldOf(formset.rows[3], 'sku'), '');
    // As a picker's script would, with no event.
    fieldOf(formset.rows[2], 'sku').value = 'y';
    expect(orders()).to.eql(['2', '1', '3', '']);
  });

  it('resumes a page that came back with errors, deleted rows and another order', async () => {
    const extra = '<ul class="errorlist" id="id_lines-3-sku_error"><li>Unknown</li></ul>';
    const lines = [
      { id: 1, sku: 'a', deleted: true, order: 1 },
      { id: 2, sku: 'b', order: 2 },
      { sku: 'x', deleted: true },
      { sku: 'y', order: 1, extra },
    ];
    const { form, formset, decode } = await mountFormset('django', lines, {
      attributes: 'order-field="ORDER"',
    });
    expect(skusOf(formset)).to.equal('yb');
    expect(decode().deleted).to.eql(['1']);
    expect(sent(form)).to.include({ 'lines-2-sku': 'y', 'lines-TOTAL_FORMS': '3' });
    expect(form.querySelector('.errorlist').id).to.equal('id_lines-2-sku_error');
    while (await formset.undo());
    expect(decode().kept.map((line) => line.sku)).to.have.members([...'abxy']);
  });

  it('takes min and max from the management form, unless the author gave them', async () => {
    const markup = formsetMarkup('django', saved('ab'))
      .replace('MIN_NUM_FORMS" value="0"', 'MIN_NUM_FORMS" value="2"')
      .replace('MAX_NUM_FORMS" value="1000"', 'MAX_NUM_FORMS" value="2"');
    const { formset } = await mountForm(markup);
    const tryBoth = async () => [await formset.addRow(), await formset.removeRow(formset.rows[0])];
    expect(await tryBoth()).to.eql([false, false]);
    Object.assign(formset, { min: 0, max: 3 });
    expect(await tryBoth()).to.eql([true, true]);
  });

  it('has no limits where the management form leaves them empty', async () => {
    const markup = formsetMarkup('django', []).replace(/(NUM_FORMS" value=")\d+/g, '$1');
    const { formset } = await mountForm(markup);
    expect(await formset.removeRow(await add(formset, 'x'))).to.be.true;
  });

  it('finds a management form elsewhere in the form, and follows its INITIAL_FORMS', async () => {
    const { form, formset, decode } = await mountFormset('django', saved('a'));
    form.prepend(...form.querySelectorAll('[name$=_FORMS]'));
    const row = await add(formset, 'x');
    fieldOf(row, 'id').value = '2';
    form.elements['lines-INITIAL_FORMS'].value = '2';
    await formset.removeRow(row);
    expect(decode().deleted).to.eql(['2']);
  });
});

describe('the rails convention', () => {
  it('sets _destroy on a saved row, even one rendered without it', async () => {
    const [a, b] = saved('ab');
    const { formset, decode } = await mountFormset('rails', [a, { ...b, locked: true }]);
    const { rows } = formset;
    for (const row of rows) await formset.removeRow(row);
    expect(decode()).to.eql({ kept: [], deleted: ['1', '2'] });
    expect(rows.every((row) => row.isConnected && !isShown(row))).to.be.true;
    await formset.undo();
    expect(decode().deleted).to.eql(['1']);
  });

  it('moves the hidden id with its row, and adds after it', async () => {
    const { formset } = await mountFormset('rails', saved('ab'));
    await add(formset, 'x');
    await formset.moveRow(formset.rows[0], 1);
    const next = formset.rows.map((row) => row.nextElementSibling.value);
    expect(next).to.eql(['2', '1', undefined]);
    expect(formset.values.map((values) => values.id)).to.eql(next);
  });

  it('gives an untouched new row no position, so that all_blank rejects it', async () => {
    const { formset, decode } = await mountFormset('rails', [...saved('a'), {}], {
      attributes: 'order-field="ORDER"',
    });
    const orders = () => decode().kept.map((line) => line.ORDER);
    await formset.addRow();
    await formset.moveRow(formset.rows[2], 0);
    expect(orders()).to.eql(['', '2', '']);
    type(fieldOf(formset.rows[0], 'sku'), 'x');
    expect(orders()).to.eql(['1', '2', '']);
  });

  it('records the order of new rows that the server filled in', async () => {
    const { formset, decode } = await mountFormset('rails', [{ sku: 'a' }, { sku: 'b' }], {
      attributes: 'order-field="ORDER"',
    });
    await formset.moveRow(formset.rows[1], 0);
    expect(decode().kept.map(({ sku, ORDER }) => sku + ORDER)).to.eql(['b1', 'a2']);
  });

  it('leaves the hidden ids of another formset that has the same names', async () => {
    const markup = formsetMarkup('rails', saved('a'));
    const { form } = await mountForm(markup + markup);
    expect([...form.children].map((it) => it.querySelectorAll('[name$="[id]"]').length)).to.eql([
      1, 1,
    ]);
  });

  it('resumes with a row that is marked for destruction', async () => {
    const [a, b] = saved('ab');
    const { formset, decode } = await mountFormset('rails', [{ ...a, deleted: true }, b]);
    expect(skusOf(formset)).to.equal('b');
    await formset.undo();
    expect(decode().deleted).to.eql([]);
  });

  it('uses a _destroy checkbox that has a hidden twin', async () => {
    const name = (at) => SERVERS.rails.name(at, '_destroy');
    const extra = `<input type="hidden" name="${name(0)}" value="0"><input type="checkbox" name="${name(0)}" value="1">`;
    const { form, formset } = await mountFormset('rails', [{ id: 1, locked: true, extra }]);
    await formset.removeRow(formset.rows[0]);
    expect(new FormData(form).getAll(name(0))).to.eql(['0', '1']);
  });
});

describe('the symfony convention never gives a new row the key of a removed one', () => {
  afterEach(() => sessionStorage.clear());

  async function withLastRemoved() {
    const mounted = await mountFormset('symfony', saved('abc'));
    await mounted.formset.removeRow(mounted.formset.rows[2]);
    return mounted;
  }

  async function indexesAfterAdding({ formset }) {
    await add(formset, 'x');
    return indexesOf(formset);
  }

  it('where the server states the next index', async () => {
    const stating = (next) =>
      mountFormset('symfony', saved('ab'), { attributes: `next-index="${next}"` });
    expect(await indexesAfterAdding(await stating(3))).to.equal('0,1,3');
    expect(await indexesAfterAdding(await stating(1))).to.equal('0,1,2');
  });

  it('on the page that comes back with errors', async () => {
    const { form } = await withLastRemoved();
    form.addEventListener('submit', (event) => event.preventDefault());
    form.requestSubmit();
    expect(await indexesAfterAdding(await mountFormset('symfony', saved('ab')))).to.equal('0,1,3');
  });

  it('in a copy of the page', async () => {
    const { form } = await withLastRemoved();
    expect(await indexesAfterAdding(await mountForm(form.innerHTML))).to.equal('0,1,3');
  });
});

for (const server of ['rails', 'symfony']) {
  it(`${server} keeps indexes, and gives a new row one above all that it has seen`, async () => {
    const rules = SERVERS[server];
    const { formset } = await mountForm(`<cleat-formset server="${server}">
      ${rules.row(7, {})}${rules.row(2, {})}<template>${rules.row(rules.token, {})}</template></cleat-formset>`);
    await formset.removeRow(formset.rows[0]);
    await formset.removeRow(await add(formset, 'x'));
    await add(formset, 'y');
    expect(indexesOf(formset)).to.equal('2,9');
  });
}

describe('after any adds, removals, moves and undos', () => {
  const step = fc.record({
    kind: fc.constantFrom('add', 'remove', 'move', 'undo', 'choose'),
    at: fc.nat(20),
    to: fc.nat(20),
  });

  /** Does one step to the formset, and to a plain list of what it should hold. */
  async function take({ kind, at, to }, formset, lines, removed) {
    const live = lines.filter((line) => !removed.includes(line));
    const [line, row] = [live, formset.rows].map((list) => list[at % live.length]);
    if (kind === 'add') {
      lines.push({ sku: `new ${lines.length}` });
      await add(formset, lines.at(-1).sku);
    } else if (kind === 'undo') {
      expect(await formset.undo()).to.equal(!!removed.pop());
    } else if (line && kind === 'remove') {
      removed.push(line);
      row.querySelector('.cleat-formset-remove').click();
    } else if (line && kind === 'move') {
      const target = lines.indexOf(live[to % live.length]);
      lines.splice(target, 0, ...lines.splice(lines.indexOf(line), 1));
      await formset.moveRow(row, to % live.length);
    } else if (line) {
      line.size = 'sm'[to % 2];
      row.querySelector(`[value=${line.size}]`).click();
    }
  }

  for (const server of Object.keys(SERVERS)) {
    it(`what is sent to ${server} decodes to the rows on screen`, async () => {
      const steps = fc.array(step, { maxLength: 25, size: 'max' });
      const property = fc.asyncProperty(fc.nat(4), steps, async (count, steps) => {
        const lines = saved('abcd'.slice(0, count));
        const options = { attributes: 'order-field="ORDER"' };
        const { form, formset, decode } = await mountFormset(server, lines, options);
        const removed = [];
        const summary = ({ id, sku, size }) => [String(id ?? ''), sku, size];
        try {
          for (const each of steps) {
            await take(each, formset, lines, removed);
            await formset.whenReady();
            const live = lines.filter((line) => !removed.includes(line));
            const shown = [...form.querySelectorAll('[id$=sku]')].filter(isShown);
            expect(shown.map((field) => field.value)).to.eql(live.map((line) => line.sku));
            expect(shown.every((it) => it.labels[0] === it.previousElementSibling)).to.be.true;

            const { kept, deleted } = decode();
            // Django reads rows by index, and orders them by that field.
            if (server === 'django') kept.sort((a, b) => a.ORDER - b.ORDER);
            expect(kept.map(summary)).to.eql(live.map(summary));
            expect(kept.map((line) => Number(line.ORDER))).to.eql(live.map((_, at) => at + 1));
            const gone = removed.filter((line) => line.id).map((line) => String(line.id));
            if (deleted) expect(deleted).to.have.members(gone);
          }
        } finally {
          form.remove();
        }
      });
      await fc.assert(property, modelRuns({ seed: 20261225, numRuns: 60 }));
    });
  }
});
