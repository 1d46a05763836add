// Delays every guarded action of the page at random. `?seed=` chooses the delays.
import { confirmDialog, UserError } from '../../dist/cleat.min.js';
import './journal.js';
import { randomDelays } from './delays.js';

const delay = randomDelays(Number(new URLSearchParams(location.search).get('seed')));

async function checkName({ target }) {
  await delay();
  if (target.values.name === 'Taken') throw new UserError('That name is taken.', { field: 'name' });
}

async function askFirst() {
  await delay();
  const answer = await confirmDialog({ label: 'Remove?' });
  await delay();
  return answer;
}

const GUARDS = {
  'page-change': checkName,
  finish: delay,
  remove: askFirst,
  undo: delay,
  close: delay,
  'row-add': delay,
  'row-remove': delay,
};
for (const [action, guard] of Object.entries(GUARDS)) {
  addEventListener(`cleat-before-${action}`, (event) => event.waitUntil(guard(event)));
}
