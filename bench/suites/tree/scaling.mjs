import { count } from '../../lib/report.mjs';
import { takeTurns } from '../../lib/take-turns.mjs';

const ACTIONS = {
  toggle: 'Toggle a folder',
  arrow: 'An arrow key',
  scroll: 'A scroll step',
  click: 'Select a row',
};

/** What looking around costs as the tree grows, and trees of extreme shapes. */
export async function scalingRows(inFreshPage, rounds, { small, large, levels }) {
  const run =
    (name, ...args) =>
    () =>
      inFreshPage('tree-cleat', name, ...args);
  const figure = await takeTurns(rounds, {
    small: run('smallActions', small),
    large: run('smallActions', large),
    flat: run('extreme', 'flat', large),
    flatTenth: run('extreme', 'flat', large / 10),
    deep: run('extreme', 'deep', levels),
    deepTenth: run('extreme', 'deep', levels / 10),
  });
  const shapeRow = (what, shape) => ({
    what,
    cleat: figure(shape),
    against: 'a tenth as many',
    reference: figure(`${shape}Tenth`),
    atMost: 15,
  });
  return [
    ...Object.entries(ACTIONS).map(([action, what]) => ({
      what: `${what}, in ${count(large)}`,
      cleat: figure('large', (figures) => figures[action]),
      against: `the same in ${count(small)}`,
      reference: figure('small', (figures) => figures[action]),
      atMost: 2,
    })),
    shapeRow(`${count(large)} siblings`, 'flat'),
    shapeRow(`${count(levels)} levels`, 'deep'),
  ];
}
