import { count } from '../../lib/report.mjs';
import { takeTurns } from '../../lib/take-turns.mjs';

const TIME_LIMIT = 10_000;
const TIME_LIMIT_FOR_RELOADS = 60_000;
const FOLDER_SIZE = 1000;
/** In MB. Compiled code and caches move the heap a little, even where nothing leaks. */
const HEAP_NOISE = 1;

/** What many changes in a row cost. */
export async function bulkRows(inFreshPage, rounds, { updated, folders, sorted }) {
  const run =
    (...args) =>
    () =>
      inFreshPage('tree-bulk', ...args, TIME_LIMIT);
  const figure = await takeTurns(rounds, {
    update: run('updateEach', updated),
    updateTenth: run('updateEach', updated / 10),
    open: run('openLazyFolders', folders),
    openTenth: run('openLazyFolders', folders / 10),
    busySort: run('sortSiblings', sorted, true),
    quietSort: run('sortSiblings', sorted, false),
  });
  const againstTenth = (what, name, atMost, pick) => ({
    what,
    cleat: figure(name, pick),
    against: 'a tenth as many',
    reference: figure(`${name}Tenth`, pick),
    atMost,
  });
  const opening = `\`*\` on ${count(folders)} lazy folders`;
  return [
    againstTenth(`Updating each of ${count(updated)} items`, 'update', 15),
    againstTenth(opening, 'open', 15, (it) => it.milliseconds),
    {
      ...againstTenth(`${opening}: most under way`, 'open', 1, (it) => it.mostLoads),
      unit: 'loads',
    },
    {
      what: `Sorting ${count(sorted)} siblings during 20 updates a second`,
      cleat: figure('busySort'),
      against: 'with no updates',
      reference: figure('quietSort'),
      atMost: 2,
    },
  ];
}

/** Whether reloading a folder leaks. */
export async function reloadRows(inFreshPage, reloads) {
  const rows = [];
  for (const hasNewIds of [false, true]) {
    const options = { size: FOLDER_SIZE, reloads, hasNewIds };
    const growth = await inFreshPage('tree-bulk', 'reloadFolder', options, TIME_LIMIT_FOR_RELOADS);
    const ids = hasNewIds ? 'new ids' : 'the same ids';
    rows.push({
      what: `Heap growth in ${count(reloads)} reloads of ${count(FOLDER_SIZE)} items, with ${ids}`,
      unit: 'MB',
      cleat: growth ?? Infinity,
      against: 'an allowance for noise',
      reference: HEAP_NOISE,
      atMost: 1,
    });
  }
  return rows;
}
