import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TreeHarness, WizardHarness } from '../../dist/automation/selenium/index.js';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { takeTurns } from '../lib/take-turns.mjs';

const BE_BUSY = `
  const work = new Promise((resolve) => setTimeout(resolve, arguments[1]));
  arguments[0].waitUntil(work.then(() => (window.readyAt = Date.now())));`;

function serveReadmePage() {
  const [, page] = readFileSync(join(ROOT, 'README.md'), 'utf8').match(
    /```html\n([^`]*<cleat-wizard[^`]*)```/,
  );
  return serve(ROOT, {
    handle(request, response, next) {
      if (request.url === '/')
        return response.writeHead(200, { 'content-type': 'text/html' }).end(page);
      request.url = request.url.replace('/node_modules/cleat-ui/', '/');
      next();
    },
  });
}

/** Times an action, and counts the commands that it sends. */
async function measure(driver, action) {
  const executor = driver.getExecutor();
  const { execute } = executor;
  let trips = 0;
  executor.execute = (command) => (trips++, execute.call(executor, command));
  const start = performance.now();
  await action().finally(() => (executor.execute = execute));
  return { time: performance.now() - start, trips };
}

async function takeJourney(driver) {
  const wizard = await WizardHarness.find(driver);
  await wizard.fill({ name: 'Website' });
  await wizard.next();
  const tree = await TreeHarness.find(driver);
  await tree.select('a.log');
  await tree.removeSelected();
  assert.equal(await tree.status(), '1 record deleted');
}

/** How long a wait goes on after the page is ready, beside one round trip that does nothing. */
async function waitForWork(driver) {
  const tree = await TreeHarness.find(driver);
  // A length that varies, so that it does not keep step with a client that polls.
  await driver.executeScript(BE_BUSY, tree.host, 300 + Math.random() * 50);
  const { trips } = await measure(driver, () => tree.ready());
  const endedAt = Date.now();
  const readyAt = await driver.executeScript('return window.readyAt');
  assert.ok(readyAt && readyAt <= endedAt, 'The wait ended before the work did.');
  const { time } = await measure(driver, () => driver.executeScript('return 0'));
  return { waitTrips: trips, lag: endedAt - readyAt, oneTrip: time };
}

export default async function automation({ driver, check }) {
  const server = await serveReadmePage();
  async function round() {
    await driver.get(server.url);
    const journey = await measure(driver, () => takeJourney(driver));
    return { ...journey, ...(await waitForWork(driver)) };
  }
  const medianOf = await takeTurns(check ? 1 : 21, { round }).finally(server.close);
  const figure = (key) => medianOf('round', (result) => result[key]);
  const oneTrip = { against: 'one round trip', reference: figure('oneTrip') };
  return [
    { what: "The README's journey", cleat: figure('time'), ...oneTrip },
    { what: 'Its round trips', unit: 'trips', cleat: figure('trips') },
    { what: 'Round trips in a wait of 300 ms', unit: 'trips', cleat: figure('waitTrips') },
    { what: 'From ready to the end of that wait', cleat: figure('lag'), ...oneTrip, atMost: 1 },
  ];
}
