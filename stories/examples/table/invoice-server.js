const invoices = Array.from({ length: 300_000 }, (_, at) => ({
  id: at + 1,
  label: `INV-${100_001 + at}`,
  status: ['draft', 'paid', 'overdue', 'paid', 'paid'][at % 5],
  amount: ((at * 7919) % 250_000) / 100,
  reminders: 0,
}));

const has = (value, text) => String(value).toLowerCase().includes(text.toLowerCase());

function meets(value, { in: among, min, max, contains, empty }) {
  const isEmpty = (value ?? '') === '';
  return (
    (among === undefined || among.includes(value)) &&
    (min === undefined || (!isEmpty && value >= Number(min))) &&
    (max === undefined || (!isEmpty && value <= Number(max))) &&
    (contains === undefined || has(value, contains)) &&
    (empty === undefined || empty === isEmpty)
  );
}

function matching(filter, where) {
  const conditions = Object.entries(where);
  return invoices.filter(
    (it) =>
      (!filter || has(it.label, filter) || has(it.status, filter)) &&
      conditions.every(([key, condition]) => meets(it[key], condition)),
  );
}

function list({ offset, limit, filter, sort, direction, where: asked = '{}' }) {
  const where = JSON.parse(asked);
  const rows = matching(filter, where);
  // A sort is stable, so the first key is applied last.
  for (const [at, key] of [...(sort?.split(',') ?? []).entries()].reverse()) {
    const sign = direction.split(',')[at] === 'descending' ? -1 : 1;
    rows.sort((a, b) => sign * ((a[key] > b[key]) - (a[key] < b[key])));
  }
  const cents = rows.reduce((sum, it) => sum + Math.round(it.amount * 100), 0);
  const items = rows.slice(Number(offset), Number(offset) + Number(limit));
  // The table shows no rows unless the reply repeats `where`.
  return Response.json({ items, total: rows.length, where, totals: { amount: cents / 100 } });
}

function save({ changes }) {
  const stale = changes.filter(({ id, from }) =>
    Object.entries(from.fields).some(([key, value]) => invoices[id - 1][key] !== value),
  );
  if (stale.length > 0)
    return Response.json({ current: stale.map(({ id }) => invoices[id - 1]) }, { status: 409 });
  for (const { id, to } of changes) Object.assign(invoices[id - 1], to.fields);
  return Response.json({});
}

function remind({ selected: { all, ids, except, count, filter, where } }) {
  const left = new Set(except);
  const rows = all
    ? matching(filter, where).filter(({ id }) => !left.has(id))
    : ids.map((id) => invoices[id - 1]);
  if (all && rows.length !== count) return Response.json({ count: rows.length }, { status: 409 });
  for (const row of rows) row.reminders++;
  return Response.json({});
}

/** Stands in for your server. */
export function serveInvoices() {
  const answered = new Map();
  const realFetch = window.fetch;
  window.fetch = async (url, request) => {
    if (!String(url).includes('/api/invoices')) return realFetch(url, request);
    if (request.method !== 'POST') return list(Object.fromEntries(new URL(url).searchParams));
    const key = request.headers.get('idempotency-key');
    if (answered.has(key)) return answered.get(key).clone();
    const reply = (String(url).endsWith('/remind') ? remind : save)(JSON.parse(request.body));
    if (reply.ok) answered.set(key, reply.clone());
    return reply;
  };
}
