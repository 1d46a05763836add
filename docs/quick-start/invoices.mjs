// The quick start's data: made-up invoices, and what a table asks of them.
const PLACES = ['East Pier', 'Old Harbour', 'River Mouth', 'South Bay', 'West Dock'];
const TRADES = ['Boatyard', 'Chandlery', 'Marina', 'Rigging', 'Sailmakers', 'Ferries', 'Charters'];

export const invoices = [];

export function reset() {
  invoices.length = 0;
  for (let id = 1; id <= 10_000; id++) {
    invoices.push({
      id,
      customer: `${PLACES[id % PLACES.length]} ${TRADES[id % TRADES.length]}`,
      due: new Date(Date.UTC(2027, 0, 1 + ((id * 37) % 365))).toISOString().slice(0, 10),
      amount: ((id * 79_193) % 250_000) / 100,
    });
  }
}
reset();

const has = (value, text) => String(value).toLowerCase().includes(text.toLowerCase());

function meets(value, { min, max, contains, empty }) {
  const isEmpty = (value ?? '') === '';
  return (
    (min === undefined || (!isEmpty && value >= min)) &&
    (max === undefined || (!isEmpty && value <= max)) &&
    (contains === undefined || has(value, contains)) &&
    (empty === undefined || empty === isEmpty)
  );
}

export function page({ offset = 0, limit = 100, filter = '', sort, direction, where = '{}' }) {
  const applied = JSON.parse(where);
  const conditions = Object.entries(applied);
  const rows = invoices.filter(
    (row) => has(row.customer, filter) && conditions.every(([key, it]) => meets(row[key], it)),
  );
  // A sort is stable, so the first key is applied last.
  for (const [at, key] of [...(sort?.split(',') ?? []).entries()].reverse()) {
    const sign = direction.split(',')[at] === 'descending' ? -1 : 1;
    rows.sort(
      (a, b) => sign * (((a[key] ?? '') > (b[key] ?? '')) - ((a[key] ?? '') < (b[key] ?? ''))),
    );
  }
  const amount = rows.reduce((cents, row) => cents + Math.round(row.amount * 100), 0) / 100;
  const items = rows.slice(Number(offset), Number(offset) + Number(limit));
  return { items, total: rows.length, where: applied, totals: { amount } };
}

export const update = ({ id, to }) =>
  Object.assign(
    invoices.find((row) => row.id === id),
    to.fields,
  );
