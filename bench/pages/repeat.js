import Alpine from 'alpinejs';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { RangeFragment } from '../../dist/services/dom/index.js';
import '../../dist/elements/repeat/index.js';
import { median } from '../lib/report.mjs';

const table = (content = '') => `<table><tbody id="rows">${content}</tbody></table>`;

/** Each sets its library up, and gives a function that shows a list of items. */
const LIBRARIES = {
  cleat() {
    const row = '<tr><td>{id}</td><td><a title="{label}">{label}</a></td></tr>';
    document.body.innerHTML = `${table()}<cleat-repeat for="rows"><template>${row}</template></cleat-repeat>`;
    const element = document.querySelector('cleat-repeat');
    return (items) => Object.assign(element, { items }).whenReady();
  },
  lit() {
    document.body.innerHTML = table();
    // White space would add text nodes that the others do not have.
    // prettier-ignore
    const row = ({ id, label }) => html`<tr><td>${id}</td><td><a title=${label}>${label}</a></td></tr>`;
    const body = document.querySelector('tbody');
    return (items) =>
      void render(
        repeat(items, ({ id }) => id, row),
        body,
      );
  },
  alpine() {
    const row =
      '<tr><td x-text="item.id"></td><td><a :title="item.label" x-text="item.label"></a></td></tr>';
    const loop = `<template x-for="item in items" :key="item.id">${row}</template>`;
    document.body.innerHTML = `<div x-data="{ items: [] }">${table(loop)}</div>`;
    Alpine.start();
    const data = Alpine.$data(document.querySelector('div'));
    return async (items) => {
      data.items = items;
      // Its own `nextTick` waits for a timer, but the work is done in microtasks.
      for (let turn = 0; turn < 5; turn++) await undefined;
    };
  },
};

let lastId = 0;
const newItems = (length) =>
  Array.from({ length }, () => ({ id: ++lastId, label: `Row ${lastId}` }));
const marked = (item) => ({ ...item, label: `${item.label}!` });

/** Each takes a list of `size` items, and gives the list to start from and the one to time. */
const STEPS = {
  create: (items) => [[], items],
  createMany: (items) => [[], newItems(items.length * 10)],
  update: (items) => [items, items.map((item, index) => (index % 10 ? item : marked(item)))],
  swap: (items) => [items, items.with(1, items.at(-2)).with(-2, items[1])],
  remove: (items) => [items, items.toSpliced(3, 1)],
  clear: (items) => [items, []],
};

function checkRows(items) {
  const shown = [...document.querySelectorAll('tr')].map(
    (row) => row.textContent + row.querySelector('a').title,
  );
  const wanted = items.map(({ id, label }) => id + label + label);
  if (shown.join() !== wanted.join()) throw new Error('The rows differ from the items.');
}

/** Times a piece of work, with the layout and the garbage of earlier work out of the way. */
async function timeOf(work) {
  document.body.getBoundingClientRect();
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The script time of each step: the median of so many turns, after as many to warm up. */
export async function steps(library, size, turns) {
  const show = LIBRARIES[library]();
  const times = {};
  for (const [name, step] of Object.entries(STEPS)) {
    const samples = [];
    // Ten times the rows need few turns, and the step before has warmed their code up.
    while (samples.length < (name === 'createMany' ? 2 : 2 * turns)) {
      const [before, after] = step(newItems(size));
      await show(before);
      samples.push(await timeOf(() => show(after)));
      checkRows(after);
    }
    times[name] = median(samples.slice(samples.length / 2));
  }
  return times;
}

/** The time to park so many runs and show them again, in the last of three passes. */
export async function parking(count) {
  document.body.innerHTML = '<p>One</p><p>Two</p>'.repeat(count);
  const nodes = [...document.body.children];
  const runs = Array.from({ length: count }, (_, at) =>
    RangeFragment.around(nodes[2 * at], nodes[2 * at + 1]),
  );
  let time;
  for (let pass = 0; pass < 3; pass++) {
    time = await timeOf(() => RangeFragment.park(runs));
    if (document.body.children.length > 0) throw new Error('Some nodes were not parked.');
    time += await timeOf(() => RangeFragment.show(runs));
    const shown = [...document.body.children];
    if (nodes.some((node, at) => node !== shown[at])) throw new Error('Some nodes did not return.');
  }
  return time;
}
