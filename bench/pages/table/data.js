const WORDS =
  'Alder birch Çedar Dogwood élm Fir ginkgo Hazel Ílex juniper Larch maple Oak pine Röwan spruce Teak Ulmus Walnut yew'.split(
    ' ',
  );
const STATUSES = ['draft', 'overdue', 'paid'];

/** One row in twenty has this word in its note. */
export const QUERY = 'walnut';
/** A tenth of the amounts are at least this. */
export const LEAST = 9000;

/** The same numbers from 0 to 1 on each page. */
function randomNumbers() {
  let seed = 1;
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** Through JSON, so that it is laid out in memory as a server's answer would be. */
const asReceived = (rows) => JSON.parse(JSON.stringify(rows));

export function invoices(size) {
  const random = randomNumbers();
  const pick = (list) => list[Math.floor(random() * list.length)];
  const names = WORDS.filter((it) => it.toLowerCase() !== QUERY);
  const rows = Array.from({ length: size }, (_, id) => ({
    id,
    customer: `${pick(names)} ${pick(names)} ${Math.floor(random() * size)}`,
    status: pick(STATUSES),
    due: new Date(1.7e12 + random() * 1e11).toJSON().slice(0, 10),
    amount: Math.floor(random() * 1e6) / 100,
    note: `For ${pick(WORDS)} boards`,
  }));
  const types = { customer: 'text', status: 'text', due: 'date', amount: 'number', note: 'text' };
  const columns = Object.entries(types).map(([key, type]) => ({ key, type, width: 200 }));
  return { rows: asReceived(rows), columns };
}

/** Each cell's text names its row and its column. */
export function wide(size, width) {
  const keys = Array.from({ length: width }, (_, at) => `c${at}`);
  const rows = Array.from({ length: size }, (_, id) => ({
    id,
    ...Object.fromEntries(keys.map((key) => [key, `${id}${key}`])),
  }));
  return {
    rows: asReceived(rows),
    columns: keys.map((key) => ({ key, type: 'text', width: 150 })),
  };
}
