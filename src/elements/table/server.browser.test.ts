// A table whose rows are not all loaded.
import { expect } from 'chai';
import fc from 'fast-check';
import { modelRuns } from '../../../test/support/model-runs.js';
import { record, textOf } from '../../../test/support/mount.js';
import {
  answer,
  COLUMNS,
  countOf,
  invoices,
  matching,
  mountTable,
  own,
  paste,
  serverOf,
  STATUSES,
  use,
} from '../../../test/table/mount-table.js';
import {
  click,
  errorOf,
  idsInView,
  idsOf,
  isInView,
  partOf,
  statusOf,
} from '../../../test/tree/mount-tree.js';
import { cellOf, choose, typeIn } from '../../../test/tree/type-in-cells.js';

async function mountServer(length, properties, attributes = 'removable') {
  const server = serverOf(invoices(length));
  return { server, table: await mountTable({ source: server.source, ...properties }, attributes) };
}
const OVERDUE = { status: { in: ['overdue'] } };

it('shows no rows if the server does not repeat the filters', async () => {
  const { source } = serverOf(invoices(9));
  const table = await mountTable({
    source: { children: (it) => source.children({ ...it, where: undefined }) },
  });
  table.where = OVERDUE;
  await table.whenReady();
  expect([idsOf(table), textOf(own(table, 'total')), countOf(table)]).to.eql([[], '', '']);
  expect(textOf(partOf(table, 'row-error'))).to.contain('did not apply the filters');
});

it('selects all with no request, keeps exceptions, and forgets them at a new search', async () => {
  const { server, table } = await mountServer(900);
  table.where = OVERDUE;
  await table.whenReady();
  const [{ length }, changes] = [server.requests, record(table, 'cleat-selection-change')];
  await use(table, own(table, 'select-all'));
  await click(table, 4, { part: 'checkbox' });
  expect(table.selected).to.eql({ all: true, except: [4], count: 299, filter: '', where: OVERDUE });
  expect([
    table.selectedIds,
    server.requests.length,
    changes.length,
    statusOf(table),
    countOf(table),
  ]).to.eql([[], length, 2, '299 records selected', '300 of 900 records']);
  table.filter = '1';
  expect(table.selected).to.eql({ ids: [] });
});

it('asks before it removes more than 10,000, and again if their number has changed', async () => {
  const { server, table } = await mountServer(10_003);
  table.selectAll();
  await click(table, 0, { part: 'checkbox' });
  server.removed.add(7000);
  let removal = table.removeSelected();
  expect(await answer('accept')).to.equal('10,002 records will be deleted. There is no undo.');
  expect([await removal, await table.whenReady(), server.removed.size]).to.eql([
    false,
    undefined,
    1,
  ]);
  expect(errorOf(table)).to.contain('now has 10,001 records');
  removal = table.removeSelected();
  await answer('accept');
  await removal;
  await table.whenReady();
  expect([idsOf(table), statusOf(table)]).to.eql([['0'], '10,001 records deleted']);
});

it("disables a script's action for rows that are not loaded, unless it has runAll", async () => {
  const calls = [];
  const actions = [
    { id: 'a', label: 'A', run() {} },
    { id: 'b', label: 'B', run() {}, runAll: (it) => calls.push(it.count) },
  ];
  const { table } = await mountServer(900, { actions });
  await use(table, own(table, 'select-all'));
  await use(table, table.querySelector('[data-action=b]'));
  expect([table.querySelector('[data-action=a]').disabled, calls]).to.eql([true, [900]]);
});

it('pastes over rows that are not loaded, in one save, and shows the new total', async () => {
  const { server, table } = await mountServer(900);
  await paste(table, '0\n'.repeat(899), 1, 'amount');
  expect([server.saves.length, server.saves[0].changes.length, textOf(own(table, 'total'))]).to.eql(
    [1, 899, '€0.10'],
  );
  await table.undo();
  expect(server.rows).to.eql(invoices(900));
});

it('keeps a paste that meets a conflict, marked, until the person decides', async () => {
  const { server, table } = await mountServer(9);
  server.rows[1].amount = 99;
  await paste(table, '5\n6', 0, 'amount');
  expect([
    cellOf(table, 0, 'amount').dataset.state,
    table.dirty,
    textOf(partOf(table, 'problem')).includes('€99.00'),
  ]).to.eql(['failed', true, true]);
  await choose(table, 'keep-mine');
  expect([server.rows[0].amount, server.rows[1].amount, table.dirty]).to.eql([5, 6, false]);
});

describe('an endpoint', () => {
  const realFetch = window.fetch;
  afterEach(() => (window.fetch = realFetch));

  it("gets the view in its query, and an action's selection once under one key", async () => {
    const [gets, posts] = [[], []];
    window.fetch = async (...args) => {
      const request = new Request(...args);
      if (request.method === 'POST')
        return posts.push(request) === 1 ? new Response('', { status: 502 }) : Response.json({});
      gets.push(Object.fromEntries(new URL(request.url).searchParams));
      return Response.json({ items: invoices(100), total: 500, where: OVERDUE });
    };
    const sorts = [
      { key: 'due', direction: 'descending' },
      { key: 'amount', direction: 'ascending' },
    ];
    const action =
      '<cleat-action name="remind" label="Remind" url="/remind" confirm></cleat-action>';
    const table = await mountTable({ where: OVERDUE, sorts }, 'endpoint="/api"', COLUMNS + action);
    expect(gets).to.eql([
      {
        offset: '0',
        limit: '100',
        sort: 'due,amount',
        direction: 'descending,ascending',
        where: JSON.stringify(OVERDUE),
      },
    ]);
    await use(table, own(table, 'select-all'));
    partOf(table, 'action').click();
    expect(await answer('accept')).to.contain('500 records');
    await table.whenReady();
    await choose(table, 'retry');
    const sent = await Promise.all(
      posts.map(async (it) => [it.headers.get('idempotency-key'), await it.json()]),
    );
    expect(sent).to.eql([
      sent[0],
      [sent[0][0], { selected: { all: true, except: [], count: 500, filter: '', where: OVERDUE } }],
    ]);
    expect([statusOf(table), table.selected, partOf(table, 'problem')]).to.eql([
      'Done: Remind',
      { ids: [] },
      null,
    ]);
  });
});

const pick = (list, n) => list[n % list.length];
const ACTIONS = {
  where: ({ table }, n) =>
    (table.where = pick(
      [
        {},
        OVERDUE,
        { amount: { min: 5, max: 40 } },
        { status: { in: STATUSES.slice(1) }, code: { contains: '1' } },
      ],
      n,
    )),
  sort: ({ table }, n) =>
    (table.sorts = pick(
      [
        [],
        [
          { key: 'status', direction: 'descending' },
          { key: 'amount', direction: 'ascending' },
        ],
      ],
      n,
    )),
  selectAll: ({ table }) => own(table, 'select-all').click(),
  tick: ({ table, id }) => id && click(table, id, { part: 'checkbox' }),
  async paste({ table, server, id }, n) {
    if (!id) return;
    const [{ length }, shown] = [server.saves, idsOf(table).slice(idsOf(table).indexOf(id))];
    const values = Array.from({ length: n + 1 }, (_, at) => 1000 * (length + 1) + at);
    await paste(table, values.join('\n'), id, 'amount');
    const ids = server.saves[length]?.changes.map((it) => String(it.id));
    if (ids) expect(ids.slice(0, shown.length)).to.eql(shown.slice(0, values.length));
    document.activeElement.blur();
  },
  undo: ({ table }) => table.undo(),
  edit: ({ table, id }, n) => id && typeIn(table, id, 'amount', String(n)),
  othersEdit: ({ server }, n) => void (server.rows[n].code = `c${n % 3}`),
  othersRemove: ({ server }, n) => void server.removed.add(n),
  othersSwap({ server }, n) {
    server.removed.add(n);
    server.rows.push({ ...server.rows[n], id: server.rows.length });
  },
  async remove({ table, server }) {
    const { selected } = table;
    const before = new Set(server.removed);
    if (!(await table.removeSelected())) return expect(server.removed).to.eql(before);
    const { changes } = server.saves.at(-1);
    const ids = changes.map(({ id }) => id);
    expect(ids).to.have.length(selected.count ?? selected.ids.length);
    expect(
      ids.filter((id) =>
        selected.all ? selected.except.includes(id) : !selected.ids.includes(id),
      ),
    ).to.eql([]);
    const left = selected.all ? matching(server.live(), selected) : [];
    expect(left.filter(({ id }) => !selected.except.includes(id))).to.eql([]);
  },
};

it('takes exactly what the count said, and shows what the server holds', async () => {
  const names = [...Object.keys(ACTIONS), 'selectAll', 'remove'];
  const scripts = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(119)), {
    maxLength: 14,
    size: 'max',
  });
  async function play(steps) {
    const { server, table } = await mountServer(120, {}, 'removable page-size="25"');
    // Enough rows that only a window is loaded.
    server.rows.push(...invoices(320).slice(120));
    await table.reload();
    try {
      for (const [name, n] of steps) {
        await ACTIONS[name]({ table, server, id: pick(idsOf(table), n) }, n);
        await table.whenReady();
      }
      document.activeElement.blur();
      await table.reload();
      await table.whenReady();
      const expected = matching(server.live(), table.view).map(({ id }) => String(id));
      const places = idsOf(table).map(
        (id) => cellOf(table, id, 'name').parentNode.ariaRowIndex - 2,
      );
      const inView = places.map((place) => expected[place]).filter((id) => isInView(table, id));
      expect([table.rowCount, inView]).to.eql([expected.length, idsInView(table)]);
    } finally {
      table.remove();
    }
  }
  await fc.assert(fc.asyncProperty(scripts, play), modelRuns({ seed: 28, numRuns: 15 }));
});
