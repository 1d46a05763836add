import { count } from '../../lib/report.mjs';
import { takeTurns } from '../../lib/take-turns.mjs';

const STEPS = {
  load: 'load',
  expandAll: 'expand all',
  reveal: 'reveal the last row',
  selectAll: 'select all',
  remove: 'remove a ninth of the leaves',
  filter: 'filter to 1%',
};
const PEERS = {
  wunderbaum: 'Wunderbaum',
  headless: '`@headless-tree/core`',
  vaadin: '`@vaadin/grid`',
};

const total = (figures) => Object.keys(STEPS).reduce((sum, step) => sum + figures[step], 0);

/** The journey and each of its steps, beside the peers. The targets are set against Wunderbaum. */
export async function journeyRows(inFreshPage, rounds, { size, atMost, loadAtMost }) {
  const peers = Object.keys(PEERS);
  const journeyOf = (name) => [name, () => inFreshPage(`tree-${name}`, 'journey', size)];
  const figure = await takeTurns(rounds, {
    ...Object.fromEntries(['cleat', ...peers].map(journeyOf)),
    walk: () => inFreshPage('tree-cleat', 'bareWalk', size),
  });

  /** A row for each of the `named` peers, and one for the best peer if that is another. */
  function compare(what, pick, atMost, { named = ['wunderbaum'], unit, best = 'fastest' } = {}) {
    const [winner] = peers.toSorted((a, b) => figure(a, pick) - figure(b, pick));
    return [...new Set([...named, winner])].map((peer) => ({
      what: `${count(size)}: ${what}`,
      unit,
      cleat: figure('cleat', pick),
      against: peer === winner ? `${PEERS[peer]}, the ${best} of three` : PEERS[peer],
      reference: figure(peer, pick),
      atMost: peer === 'wunderbaum' ? atMost : undefined,
    }));
  }

  return [
    ...compare('the whole journey', total, atMost.journey, { named: peers }),
    ...Object.entries(STEPS).flatMap(([step, what]) =>
      compare(what, (it) => it[step], atMost[step] ?? 1),
    ),
    {
      what: `${count(size)}: load`,
      cleat: figure('cleat', (it) => it.load),
      against: 'a bare walk into a `Map`',
      reference: figure('walk'),
      atMost: loadAtMost,
    },
    ...compare('heap beyond the data', (it) => it.heap, 0.4, { unit: 'MB', best: 'smallest' }),
  ];
}
