// What the htmx pages do beyond their attributes, which are in site.ts.
import { toast } from './noise.js';
import { has } from './transports.js';

const $ = (selector) => document.querySelector(selector);
const on = (name, listener) =>
  document.addEventListener(`htmx:${name}`, ({ detail }) => listener(detail));
const isRedirect = (xhr) => !xhr.responseURL.includes('/api/');

let key = crypto.randomUUID();
let row;
let waiting = 0;

on('configRequest', ({ headers, verb }) => {
  if (verb === 'get') return;
  if (waiting++ > 0) key = crypto.randomUUID();
  if (!has('retry without a key')) headers['Idempotency-Key'] = key;
  row = $('#basket')?.appendChild(
    Object.assign(document.createElement('li'), { textContent: 'Tea' }),
  );
});

on('beforeSwap', (detail) => (detail.shouldSwap &&= !isRedirect(detail.xhr)));

function fail() {
  waiting = 0;
  if (!has('no rollback')) row?.remove();
  if (has('form emptied on failure')) $('#item').value = '';
  $('#status').textContent = 'That did not work.';
}

on('sendError', fail);
on('afterOnLoad', ({ xhr }) => {
  if (
    xhr.status >= 400
      ? !has('swallowed 500')
      : isRedirect(xhr) && !has('redirect taken for success')
  )
    return fail();
  waiting = 0;
  $('#status').textContent = $('#item') ? 'Order placed' : '';
  if (!$('#item')) return;
  $('#item').value = '';
  toast('Thank you');
});

// Two elements take turns to ask, as two filters of one list would.
let turn = 0;
for (const [field, type] of [
  [$('#query'), 'input'],
  [$('#country'), 'change'],
]) {
  field?.addEventListener(
    type,
    () => field.value && document.body.dispatchEvent(new Event(++turn % 2 ? 'odd' : 'even')),
  );
}
