// Four small applications with no framework. The address says which, and which fault it has.
import { toast } from './noise.js';
import { ask, has } from './transports.js';

const $ = (selector) => document.querySelector(selector);
const say = (text) => ($('#status').textContent = text);
const create = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

const APPLICATIONS = {
  search() {
    let latest;
    $('#query').addEventListener('input', async ({ target }) => {
      if (!has('stale search result')) latest?.abort();
      const { signal } = (latest = new AbortController());
      if (!target.value) return;
      try {
        const { names } = await ask('GET', `/api/search?q=${target.value}`, { signal });
        $('#results').replaceChildren(...names.map((name) => create('li', name)));
        say('');
      } catch {
        if (!signal.aborted) say('The search failed.');
      }
    });
  },

  cities() {
    const [country, city] = [$('#country'), $('#city')];
    country.addEventListener('change', async () => {
      const asked = country.value;
      city.disabled = true;
      try {
        const { names } = await ask('GET', `/api/cities?country=${asked}`);
        if (asked !== country.value && !has('dependent select')) return;
        city.replaceChildren(...names.map((name) => create('option', name)));
        city.disabled = false;
      } catch {
        say('Could not load the cities.');
      }
    });
  },

  order() {
    let key = crypto.randomUUID();
    $('form').addEventListener('submit', async (event) => {
      event.preventDefault();
      if (has('double order')) key = $('#place').dataset.isWaiting ? crypto.randomUUID() : key;
      else $('#place').disabled = true;
      $('#place').dataset.isWaiting = 'yes';
      const headers = has('retry without a key') ? {} : { 'Idempotency-Key': key };
      try {
        const { id } = await ask('POST', '/api/orders', {
          headers,
          fields: { item: $('#item').value },
        });
        key = crypto.randomUUID();
        $('#item').value = '';
        say(`Order ${id} placed`);
        toast('Thank you');
      } catch {
        if (has('form emptied on failure')) $('#item').value = '';
        say('The order was not placed.');
      }
      $('#place').disabled = false;
      $('#place').dataset.isWaiting = '';
    });
  },

  list() {
    const key = crypto.randomUUID();
    $('#add').addEventListener('click', async () => {
      const row = $('#basket').appendChild(create('li', 'Tea'));
      $('#add').disabled = true;
      try {
        await ask('POST', '/api/orders', {
          headers: { 'Idempotency-Key': key },
          fields: { item: 'Tea' },
        });
        say('');
      } catch {
        if (!has('no rollback')) row.remove();
        say('Could not add it.');
      }
      $('#add').disabled = false;
    });
  },
};

APPLICATIONS[location.pathname.slice(1)]();
