import assert from 'node:assert/strict';
import { shake, TreeHarness, WizardHarness } from '../../dist/automation/selenium/index.js';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { takeTurns } from '../lib/take-turns.mjs';

const DISTURBANCES = ['late', 'twice', 'failed', 'signed-out', 'lost'];

const PAGE = `<!doctype html><script type="module" src="/dist/cleat.min.js"></script>
  <cleat-wizard label="Order">
    <cleat-wizard-page label="Name"><input name="name" aria-label="Name"></cleat-wizard-page>
    <cleat-wizard-page label="Tea">
      <cleat-tree label="Teas" items='[{"label":"Assam"},{"label":"Sencha"}]'></cleat-tree>
    </cleat-wizard-page>
  </cleat-wizard>
  <p id="price"></p><button id="order">Order</button><p id="outcome"></p>
  <script type="module">
    const tree = document.querySelector('cleat-tree');
    const headers = { 'Idempotency-Key': crypto.randomUUID() };
    const ask = (url, init) => fetch(url, init).then((it) => it.json()).catch(() => 'That failed');
    tree.addEventListener('cleat-selection-change', async () => {
      const [tea] = tree.selectedIds;
      const text = await ask('/api/price?tea=' + tea);
      if (tea === tree.selectedIds[0]) price.textContent = text;
    });
    order.onclick = async () => (outcome.textContent = await ask('/api/order', { method: 'POST', headers }));
  </script>`;

function handle({ url }, response, next) {
  if (url === '/') return response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE);
  return url.startsWith('/api/') ? response.end(JSON.stringify(url.slice('/api/'.length))) : next();
}

async function takeJourney(driver, url) {
  const textOf = (id) => driver.findElement({ id }).getText();
  await driver.get(url);
  const wizard = await WizardHarness.find(driver, { requests: true });
  await wizard.fill({ name: 'Ada' });
  await wizard.next();
  const tree = await TreeHarness.find(driver);
  for (const tea of ['Assam', 'Sencha']) {
    await tree.select(tea);
    assert.equal(await textOf('price'), `price?tea=${tea}`);
  }
  await driver.findElement({ id: 'order' }).click();
  await driver.wait(async () => (await textOf('outcome')) === 'order', 10_000, undefined, 10);
}

/** The slowest run of each disturbance, from one line of progress to the next. */
async function timeRuns(driver, journey) {
  const lines = [];
  const { log } = console;
  console.log = (text) => lines.push({ text, at: performance.now() });
  const result = await shake(driver, journey).finally(() => (console.log = log));
  assert.deepEqual(result, { runs: 13, requests: 3 });
  const timesOf = (name) =>
    lines.flatMap(({ text, at }, index) =>
      text.includes(` ${name}-`) ? lines[index + 1].at - at : [],
    );
  return Object.fromEntries(DISTURBANCES.map((name) => [name, Math.max(...timesOf(name))]));
}

export default async function shaking({ driver, check }) {
  const server = await serve(ROOT, { handle });
  const journey = () => takeJourney(driver, server.url);
  async function plain() {
    const start = performance.now();
    await journey();
    return performance.now() - start;
  }
  const measures = { plain, shaken: () => timeRuns(driver, journey) };
  const medianOf = await takeTurns(check ? 1 : 7, measures).finally(server.close);
  return DISTURBANCES.map((name) => ({
    what: `A \`${name}\` run`,
    cleat: medianOf('shaken', (times) => times[name]),
    against: 'the journey with no `shake()`',
    reference: medianOf('plain'),
    atMost: 1.5,
  }));
}
