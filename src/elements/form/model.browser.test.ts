// A person edits, saves and reloads, while a colleague changes the record and replies get lost.
import { expect } from 'chai';
import fc from 'fast-check';
import { add, fieldOf, formsetMarkup, SERVERS, type } from '../../../test/formset/servers.js';
import { modelRuns } from '../../../test/support/model-runs.js';
import { enter } from '../../core/form/support.test.js';
import { json, load, useServer } from './support.test.js';

const FIELDS = ['name', 'city'];
const at = fc.nat(7);
const action = fc.oneof(
  fc.tuple(fc.constantFrom('edit', 'editRow', 'editRow', 'add', 'remove', 'undo'), at),
  fc.tuple(fc.constantFrom('edit', 'editRow', 'add', 'remove', 'reload'), at),
  fc.tuple(fc.constantFrom('theyEdit', 'theyEditRow', 'theyAdd', 'theyRemove'), at),
  fc.tuple(
    fc.constant('save'),
    fc.constantFrom('none', 'none', 'lost', 'down', 'signed-out', 'refused'),
  ),
);
const server = useServer();

async function run(name, actions) {
  const rules = SERVERS[name];
  let count = 0;
  const fresh = (by) => `${by}${++count}.`;
  const newLine = (sku = fresh('server')) => ({ id: String(++count), sku });
  const database = {
    version: 1,
    name: fresh('server'),
    city: fresh('server'),
    lines: [newLine(), newLine()],
  };
  const answered = new Map();
  /** What the person has done since their last save: by field or record, the text that they typed. */
  const typed = new Map();
  const [removed, added] = [new Set(), new Set()];

  const open = (previous?) => {
    const inputs = FIELDS.map((it) => `<input name="${it}" value="${database[it]}">`).join('');
    const version = `<input type="hidden" name="version" value="${database.version}">`;
    return load(
      version + inputs + formsetMarkup(name, database.lines),
      'send="fetch" persist="model"',
      previous,
    );
  };
  let tab = await open();
  const idOf = (row) =>
    tab.form.querySelector(`[name="${rules.name(row.dataset.index, 'id')}"]`)?.value;
  const pick = (list, index) => list[index % list.length];

  function answer({ body, sent, key }) {
    if (answered.has(key)) return json(answered.get(key));
    if (Number(sent.version) !== database.version) {
      const { lines, ...fields } = database;
      const rows = lines.flatMap((line, index) =>
        Object.entries(line).map(([short, it]) => [rules.name(index, short), it]),
      );
      return json({ current: { ...fields, ...Object.fromEntries(rows) } }, 409);
    }
    const values = { version: ++database.version };
    const { kept, deleted } = rules.decode(body);
    const lines = kept.map(({ id, sku }) => {
      if (id) expect(database.lines.map((it) => it.id)).to.include(id);
      const line = id ? { id, sku } : newLine(sku);
      const field = Object.keys(sent).find((it) => sent[it] === sku);
      if (!id) values[field.replace('sku', 'id')] = line.id;
      return line;
    });
    // Django and Rails leave alone the records that a form does not mention.
    const mentioned = [...lines.map(({ id }) => id), ...(deleted ?? [])];
    const others = deleted ? database.lines.filter(({ id }) => !mentioned.includes(id)) : [];
    Object.assign(database, { name: sent.name, city: sent.city, lines: [...lines, ...others] });
    answered.set(key, { values });
    return json({ values });
  }

  async function send(trouble = 'none') {
    const arrived = server.next();
    const saving = tab.host.submit();
    const request = await arrived;
    const failure = { down: 503, 'signed-out': 401, refused: 403 }[trouble];
    const reply = failure ? json({}, failure) : answer(request);
    request.answer(trouble === 'lost' ? new TypeError('Failed to fetch') : reply);
    const isSaved = await saving;
    await tab.host.whenReady();
    return isSaved;
  }

  const they = (change) => (index) => {
    // The colleague leaves one row, since values by field name cannot say that there is none.
    if (change(index) !== false) database.version++;
  };
  const steps = {
    edit(index) {
      typed.set(pick(FIELDS, index), fresh('mine'));
      enter(tab.host, pick(FIELDS, index), typed.get(pick(FIELDS, index)));
    },
    editRow(index) {
      const row = pick(tab.formset.rows, index);
      if (!row) return;
      const text = fresh('mine');
      if (idOf(row)) typed.set(idOf(row), text);
      else if (added.delete(fieldOf(row, 'sku').value)) added.add(text);
      type(fieldOf(row, 'sku'), text);
    },
    add: async () => added.add(fieldOf(await add(tab.formset, fresh('mine')), 'sku').value),
    async remove(index) {
      const row = pick(tab.formset.rows, index);
      if (!row) return;
      if (idOf(row)) removed.add(idOf(row));
      else added.delete(fieldOf(row, 'sku').value);
      await tab.formset.removeRow(row);
    },
    async undo() {
      const before = tab.formset.rows;
      await tab.formset.undo();
      const row = tab.formset.rows.find((it) => !before.includes(it));
      if (row && idOf(row)) removed.delete(idOf(row));
      else if (row) added.add(fieldOf(row, 'sku').value);
    },
    reload: async () => (tab = await open(tab)),
    theyEdit: they((index) => (database[pick(FIELDS, index)] = fresh('server'))),
    theyEditRow: they((index) =>
      Object.assign(pick(database.lines, index) ?? {}, { sku: fresh('server') }),
    ),
    theyAdd: they((index) =>
      database.lines.splice(index % (database.lines.length + 1), 0, newLine()),
    ),
    theyRemove: they(
      (index) =>
        database.lines.length > 1 && database.lines.splice(index % database.lines.length, 1),
    ),
    async save(trouble) {
      const kept = database.lines.filter(({ id }) => !removed.has(id));
      const skus = [...kept.map(({ id, sku }) => typed.get(id) ?? sku), ...added];
      const fields = FIELDS.map((it) => typed.get(it) ?? database[it]);
      const isSaved = await send(trouble);
      if (trouble !== 'none' && trouble !== 'lost') return expect(isSaved).to.be.false;
      // One more try mends a lost reply, and one more a conflict.
      expect(isSaved || (await send()) || (await send())).to.be.true;
      expect(database.lines.map(({ sku }) => sku)).to.have.members(skus);
      expect(FIELDS.map((it) => database[it])).to.eql(fields);
      expect(tab.formset.values.map(({ sku }) => sku)).to.have.members(skus);
      expect([tab.host.dirty, sessionStorage.length]).to.eql([false, 0]);
      for (const it of [typed, removed, added]) it.clear();
    },
  };
  try {
    for (const [step, argument] of [...actions, ['save', 'none']]) await steps[step](argument);
  } finally {
    tab.form.remove();
    sessionStorage.clear();
  }
}

for (const name of ['indexed', 'django', 'rails']) {
  it(`saves each change of both sides to its own ${name} record, once`, () => {
    const actions = fc.array(action, { minLength: 10, maxLength: 25 });
    const property = fc.asyncProperty(actions, (drawn) => run(name, drawn));
    return fc.assert(property, modelRuns({ seed: 1, numRuns: 20 }));
  });
}
