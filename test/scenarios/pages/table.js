document.querySelector('#invoices').items = [
  { id: 1, label: 'A', status: 'paid', due: '2026-01-05', amount: 30 },
  { id: 2, label: 'B', status: 'draft', due: '2026-02-05', amount: 20 },
  { id: 3, label: 'C', status: 'paid', due: '2026-03-05', amount: 10 },
];

const ROWS = 5000;
const keys = Array.from({ length: 30 }, (_, at) => `c${at}`);
const rowAt = (id) => ({ id, ...Object.fromEntries(keys.map((key) => [key, `${id}${key}`])) });
Object.assign(document.querySelector('#wide'), {
  columns: keys.map((key) => ({ key, width: '150px' })),
  source: {
    children: async ({ offset, limit }) => ({
      items: Array.from({ length: Math.min(limit, ROWS - offset) }, (_, at) => rowAt(offset + at)),
      total: ROWS,
    }),
  },
});
