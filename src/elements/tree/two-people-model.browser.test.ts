// Two people edit one server's rows, while its replies are late, refused and lost.
import { expect } from 'chai';
import fc from 'fast-check';
import { modelRuns } from '../../../test/support/model-runs.js';
import { textsOf } from '../../../test/support/mount.js';
import { ModelServer } from '../../../test/tree/model-server.js';
import { mountSource, pause } from '../../../test/tree/mount-server.js';
import { idsOf, partOf, rowOf } from '../../../test/tree/mount-tree.js';
import { cellOf, hit, shownIn, typeIn } from '../../../test/tree/type-in-cells.js';

const columns = [
  { key: 'label', label: 'Name' },
  { key: 'price', label: 'Price', editor: 'number' },
];
const pick = (list, n) => list[n % list.length];
const press = (tree, part, n) =>
  pick([...tree.querySelectorAll(`.cleat-tree-problem .cleat-tree-${part}`)], n)?.click();

/** Each gets the world, the person and a number to choose with. Every value is typed only once. */
const ACTIONS = {
  async edit(world, { tree, prices }, n) {
    const id = pick(idsOf(tree), n);
    if (!id) return;
    prices.set(id, ++world.last);
    await typeIn(tree, id, 'price', String(world.last), pick(['Enter', 'Tab', null], n >> 3));
  },
  async create(world, { tree, names }) {
    partOf(tree, 'create').click();
    await pause();
    const field = document.activeElement;
    if (field.ariaLabel === 'Price' || field.value !== '' || field.readOnly) return;
    names.push((field.value = `new ${++world.last}`));
    await hit('Enter');
  },
  remove(world, { tree }, n) {
    const id = pick(idsOf(tree), n);
    if (id) world.removed.add(id);
    if (id) void tree.removeItems([id]);
  },
  sort: (world, { tree }, n) =>
    void (tree.sort = pick([null, { key: 'price', direction: 'descending' }], n)),
  reload: (world, { tree }) => void tree.reload(),
  retry: (world, { tree }, n) => press(tree, 'retry', n),
  keepMine: (world, { tree }, n) => press(tree, 'keep-mine', n),
  nextSave: ({ server }, _, n) =>
    (server.nextSave = pick(['refuse', 'fail-before', 'fail-after', 'fail-after'], n)),
  answer: ({ server }, _, n) => server.held.length > 0 && server.release(n % server.held.length),
  answerAll: (world) => world.rest(),
};
const WEIGHTS = { edit: 6, answer: 6, answerAll: 3, nextSave: 3, retry: 2, create: 2 };
const names = Object.keys(ACTIONS).flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name));
const scripts = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(1), fc.nat(100)), {
  minLength: 1,
  maxLength: 30,
  size: 'max',
});

const typedOn = (tree) => [
  ...[...tree.querySelectorAll('.cleat-tree-editor')].map((it) => it.value),
  ...textsOf(tree, '.cleat-tree-problem bdi'),
];

async function play(steps) {
  const stock = [...'abc'].map((id, price) => ({ id, label: id, price }));
  const server = Object.assign(new ModelServer(stock), { checksFrom: true });
  const people = [];
  for (let i = 0; i < 2; i++) {
    const tree = await mountSource({ ...server.source }, 'creatable removable', { columns });
    people.push({ tree, prices: new Map(), names: [] });
  }
  const world = {
    server,
    last: 100,
    removed: new Set(),
    async rest() {
      server.releaseAll();
      for (const { tree } of people) await tree.whenReady();
      server.isHolding = true;
    },
  };
  try {
    server.isHolding = true;
    for (const [name, who, n] of steps) {
      await ACTIONS[name](world, people[who], n);
      await pause();
    }
    document.activeElement.blur();
    await pause();
    await world.rest();
    expectNothingLost(world, people);

    // Once each has insisted on what can still be saved, both see what the server holds.
    document.activeElement.blur();
    Object.assign(server, { nextSave: undefined, isHolding: false });
    for (const { tree } of people) {
      for (const part of ['retry', 'keep-mine', 'keep-mine', 'discard']) {
        for (const button of tree.querySelectorAll(`.cleat-tree-${part}`)) button.click();
        await tree.whenReady();
      }
    }
    expectNothingTwice(server);
    for (const { tree } of people) {
      await tree.reload();
      await tree.whenReady();
      const rows = idsOf(tree).map((id) => [id, shownIn(tree, id, 'price')]);
      const held = server.list(null, tree.sort, '').map((it) => [it.id, String(it.price ?? '')]);
      expect([rows, tree.dirty]).to.eql([held, false]);
    }
  } finally {
    for (const { tree } of people) tree.remove();
  }
}

function expectNothingLost({ server, removed }, people) {
  const stored = server.stored.flatMap(({ to }) => [to?.fields?.price, to?.label]);
  for (const { tree, prices, names } of people) {
    for (const [id, value] of [...prices, ...names.map((name) => [null, name])]) {
      if (stored.includes(value)) continue;
      expect(typedOn(tree), `${value} is neither stored nor shown`).to.include(String(value));
      expect([tree.dirty, !!partOf(tree, 'problem')]).to.eql([true, true]);
      if (rowOf(tree, id)) expect(cellOf(tree, id, 'price').dataset.state).to.equal('failed');
    }
  }
  for (const { id, op } of server.stored) if (op === 'remove') expect(removed).to.include(id);
  expectNothingTwice(server);
}

function expectNothingTwice({ stored }) {
  const values = stored.map(({ id, op, to }) =>
    op === 'remove' ? `no ${id}` : op === 'create' ? to.label : to.fields.price,
  );
  expect(values).to.eql([...new Set(values)]);
}

it('stores each edit once, or marks it on the screen', async () => {
  await fc.assert(fc.asyncProperty(scripts, play), modelRuns({ seed: 24, numRuns: 30 }));
});
