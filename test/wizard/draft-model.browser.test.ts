// A person edits, branches, changes rows and reloads, while a colleague changes the order on the server.
import { expect } from 'chai';
import fc from 'fast-check';
import { modelRuns } from '../support/model-runs.js';
import { enter, field, page } from '../../src/core/form/support.test.js';
import { add, fieldOf, formsetMarkup, SERVERS, type } from '../formset/servers.js';
import { clearStorage, load } from './orders.js';

const FIELDS = ['name', 'city', 'vat', 'outside'];
const at = fc.nat(7);
const action = fc.oneof(
  fc.tuple(fc.constantFrom('edit', 'revert', 'branch', 'step'), at),
  fc.tuple(fc.constantFrom('editRow', 'editRow', 'add', 'remove', 'undo', 'move'), at, at),
  fc.tuple(fc.constantFrom('theyEdit', 'theyEditRow', 'theyAdd', 'theyRemove', 'theyReverse'), at),
  fc.tuple(fc.constantFrom('reload', 'reload', 'reload', 'failToSend')),
);

/** Each row shows its record in an attribute, which Cleat does not read. */
function render(server, { fields, lines }) {
  const input = (name) => `<input name="${name}" value="${fields[name]}">`;
  const rows = lines.map((line) => ({ ...line, extra: `<i data-record="${line.id}"></i>` }));
  return (
    input('outside') +
    page('a', `${input('name')}${input('city')}<input type="checkbox" name="business">`) +
    page('b', input('vat'), 'when="business"') +
    page('lines', formsetMarkup(server, rows))
  );
}

const skuOf = (row) => fieldOf(row, 'sku').value;
const recordOf = (row) => Number(row.querySelector('[data-record]')?.dataset.record) || undefined;

async function run(server, actions) {
  let count = 0;
  const fresh = (by) => `${by}${++count}.`;
  const newLine = () => ({ id: ++count, sku: fresh('server') });
  const database = {
    fields: Object.fromEntries(FIELDS.map((name) => [name, fresh('server')])),
    lines: [newLine(), newLine(), newLine()],
  };
  /** By field name or record, what the person typed. */
  const typed = new Map();
  /** The records that the person removed, and the texts of the rows that they added and kept. */
  const [removed, added] = [new Set(), new Set()];
  let rendered = structuredClone(database);
  let tab = await load(render(server, database));

  function check() {
    const { wizard, formset } = tab;
    const notice = tab.notice() ?? '';
    for (const name of FIELDS) {
      expect(field(wizard, name).value).to.equal(typed.get(name) ?? database.fields[name]);
    }
    const shown = new Map(formset.rows.map((row) => [recordOf(row), skuOf(row)]));
    for (const { id, sku } of database.lines) {
      // Where there is no id, a record that the colleague has edited cannot be known again.
      const mayBeLost = server === 'symfony';
      if (!shown.has(id)) expect(removed).to.include(id);
      else if (mayBeLost) expect(shown.get(id)).to.be.oneOf([typed.get(id), sku]);
      else expect([shown.get(id), removed.has(id)]).to.eql([typed.get(id) ?? sku, false]);
    }
    for (const id of shown.keys()) {
      if (!removed.delete(id)) continue;
      expect(notice).to.contain('Remove this row');
      typed.delete(id);
    }
    for (const [id, text] of typed) {
      if (FIELDS.includes(id) || removed.has(id) || shown.get(id) === text) continue;
      expect(notice).to.contain(text);
      typed.delete(id);
    }
    expect(formset.rows.filter((row) => !recordOf(row)).map(skuOf)).to.have.members([...added]);
  }

  async function reload() {
    rendered = structuredClone(database);
    tab = await load(render(server, database), { previous: tab });
  }

  const pick = (list, index) => list[index % list.length];
  const steps = {
    edit(index) {
      typed.set(pick(FIELDS, index), fresh('mine'));
      enter(tab.wizard, pick(FIELDS, index), typed.get(pick(FIELDS, index)));
    },
    revert(index) {
      typed.delete(pick(FIELDS, index));
      enter(tab.wizard, pick(FIELDS, index), rendered.fields[pick(FIELDS, index)]);
    },
    branch: () => field(tab.wizard, 'business').click(),
    step: (index) => tab.wizard.goTo(pick(tab.wizard.route, index)),
    editRow(index) {
      const row = pick(tab.formset.rows, index);
      if (!row) return;
      const text = fresh('mine');
      if (recordOf(row)) typed.set(recordOf(row), text);
      else if (added.delete(skuOf(row))) added.add(text);
      type(fieldOf(row, 'sku'), text);
    },
    add: async () => added.add(skuOf(await add(tab.formset, fresh('mine')))),
    async remove(index) {
      const row = pick(tab.formset.rows, index);
      if (!row || !(await tab.formset.removeRow(row))) return;
      if (recordOf(row)) removed.add(recordOf(row));
      else added.delete(skuOf(row));
    },
    async undo() {
      const before = tab.formset.rows;
      await tab.formset.undo();
      const row = tab.formset.rows.find((it) => !before.includes(it));
      if (row && recordOf(row)) removed.delete(recordOf(row));
      else if (row) added.add(skuOf(row));
    },
    move(from, to) {
      const { rows } = tab.formset;
      return rows.length > 0 && tab.formset.moveRow(pick(rows, from), to % rows.length);
    },
    theyEdit: (index) => (database.fields[pick(FIELDS, index)] = fresh('server')),
    theyEditRow: (index) =>
      Object.assign(pick(database.lines, index) ?? {}, { sku: fresh('server') }),
    theyAdd: (index) => database.lines.splice(index % (database.lines.length + 1), 0, newLine()),
    theyRemove: (index) => database.lines.splice(index % (database.lines.length || 1), 1),
    theyReverse: () => database.lines.reverse(),
    async reload() {
      const before = tab.formset.rows.map(skuOf);
      const isServerSame = JSON.stringify(rendered) === JSON.stringify(database);
      await reload();
      check();
      if (isServerSame) expect(tab.formset.rows.map(skuOf)).to.eql(before);
    },
    async failToSend() {
      await tab.wizard.goTo('lines');
      expect(await tab.wizard.next()).to.be.true;
      await reload();
      if (tab.notice()) await tab.press('restore');
      check();
      // What could not be placed stays on offer, and the person lets it go.
      sessionStorage.removeItem('cleat-sent:order');
    },
  };
  try {
    for (const [name, ...args] of [...actions, ['reload']]) await steps[name](...args);
  } finally {
    tab.form.remove();
    clearStorage();
  }
}

for (const server of Object.keys(SERVERS)) {
  it(`puts no ${server} value on another record, and loses none, whatever both sides do`, () => {
    const actions = fc.array(action, { minLength: 10, maxLength: 30 });
    const property = fc.asyncProperty(actions, (drawn) => run(server, drawn));
    return fc.assert(property, modelRuns({ seed: 1, numRuns: 30 }));
  });
}
