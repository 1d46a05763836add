import { ConflictError } from '/dist/cleat.min.js';

document.querySelector('#send').addEventListener('click', async () => {
  await fetch('nowhere', { method: 'POST' });
  document.querySelector('output').value = 'Sent (1)';
});

const labels = { a: 'A', b: 'B', c: 'C' };
const itemOf = (id) => ({ id, label: labels[id], lazy: id === 'b' });
const tried = new Set();

// The first try of each label fails: as a conflict if it starts with "Mine", and else as a lost reply.
document.querySelector('#saved').source = {
  children: async ({ parent }) => (parent ? ['c'] : ['a', 'b']).map(itemOf),
  locate: async () => [
    {
      id: 'c',
      label: 'C',
      path: [
        { id: 'b', index: 1 },
        { id: 'c', index: 0 },
      ],
    },
  ],
  async save({ changes: [{ id, to }] }) {
    if (tried.has(to.label)) return void (labels[id] = to.label);
    tried.add(to.label);
    if (!to.label.startsWith('Mine')) throw new TypeError('Failed to fetch');
    labels[id] = 'Theirs';
    throw new ConflictError('Someone else has renamed it.', { current: [itemOf(id)] });
  },
};
