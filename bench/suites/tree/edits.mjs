import { count } from '../../lib/report.mjs';

const EDITS = {
  update: 'One `updateItem`',
  insert: 'One insert',
  discard: 'One discard',
  tick: 'One tick',
  remove: 'One removal and its undo',
};
const VIEWS = { plain: '', filter: ', under a filter', sort: ', under a sort' };

/** What one edit costs as a checkbox tree grows. Each page takes its own medians. */
export async function editRows(inFreshPage, { small, large }) {
  const inSmall = await inFreshPage('tree-edits', 'smallEdits', small);
  const inLarge = await inFreshPage('tree-edits', 'smallEdits', large);
  return Object.entries(VIEWS).flatMap(([view, where]) =>
    Object.entries(EDITS).map(([edit, what]) => ({
      what: `${what}, in ${count(large)}${where}`,
      cleat: inLarge[view][edit],
      against: `the same in ${count(small)}`,
      reference: inSmall[view][edit],
      atMost: 3,
    })),
  );
}

/** What being a form field adds to a tick. */
export async function formRow(inFreshPage, { size, ticks }) {
  return {
    what: `One tick with ${count(size)} ids checked, with \`name\``,
    cleat: await inFreshPage('tree-edits', 'tickInForm', size, 'ids', ticks),
    against: 'without `name`',
    reference: await inFreshPage('tree-edits', 'tickInForm', size, '', ticks),
    atMost: 3,
  };
}
