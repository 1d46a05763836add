import { UserError } from '/dist/cleat.min.js';

const say = (text) => (document.querySelector('output').value = text);
const later = (value) => new Promise((resolve) => setTimeout(resolve, 5, value));

Object.assign(document.querySelector('#table'), {
  columns: [
    { key: 'label', label: 'Name', editor: 'text' },
    { key: 'price', label: 'Price', editor: 'number', min: 0 },
    { key: 'day', label: 'Day', editor: 'date' },
    { key: 'sold', label: 'Sold', editor: 'checkbox' },
    { key: 'size', label: 'Size', editor: { options: ['S', { value: 'L', label: 'Large' }] } },
    { key: 'id', label: 'Id' },
  ],
  items: ['a', 'b'].map((id) => ({ id, label: id, price: 1, sold: false, size: 'S' })),
  actions: [
    {
      id: 'print',
      label: 'Print',
      when: (ids) => ids.length > 0,
      run: async (ids) => say(await later(`Printed ${ids}`)),
    },
  ],
});
addEventListener('cleat-edit', ({ detail }) => say(`${detail.key} ${JSON.stringify(detail.to)}`));

// A server with 1,000 rows at the top level, and 1,000 in each of two folders, one inside the other.
const numbered = (prefix) => Array.from({ length: 1000 }, (_, at) => `${prefix}${at}`);
const folders = new Map([
  [null, numbered('a')],
  ['a700', numbered('b')],
  ['b800', numbered('c')],
]);
const labels = new Map();
const itemOf = (id) => ({ id, label: labels.get(id) ?? id.toUpperCase(), lazy: folders.has(id) });

function pathOf(id) {
  const [parent, ids] = [...folders].find(([, each]) => each.includes(id)) ?? [];
  return ids ? [...pathOf(parent), { id, index: ids.indexOf(id) }] : [];
}

function apply({ id: given, op, from, to }) {
  if (to?.label === 'Taken') throw new UserError('That name is taken.');
  const id = op === 'create' ? to.label.toLowerCase() : given;
  if (from)
    folders.set(
      from.parent,
      folders.get(from.parent).filter((it) => it !== id),
    );
  if (to) {
    const ids = folders.get(to.parent);
    ids.splice(to.before === null ? ids.length : ids.indexOf(to.before), 0, id);
    labels.set(id, to.label);
  }
  say(
    `${op} ${
      pathOf(id)
        .map((it) => `${it.id}@${it.index}`)
        .join('/') || id
    }`,
  );
  return op === 'create' ? [[given, id]] : [];
}

document.querySelector('#paged').source = {
  children({ parent, offset, limit }) {
    const ids = folders.get(parent);
    return later({ items: ids.slice(offset, offset + limit).map(itemOf), total: ids.length });
  },
  locate({ ids }) {
    const places = ids.map((id) => ({ id, label: itemOf(id).label, path: pathOf(id) }));
    return later(places.filter(({ path }) => path.length > 0));
  },
  save: ({ changes }) => later({ ids: Object.fromEntries(changes.flatMap(apply)) }),
};
