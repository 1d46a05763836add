import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as current from '../../dist/automation/selenium/index.js';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { takeTurns } from '../lib/take-turns.mjs';

const FIRST_RELEASE = '9559e9a';
const against = 'the first release';

const BE_BUSY = `
  const work = new Promise((resolve) => setTimeout(resolve, arguments[1]));
  arguments[0].waitUntil(work.then(() => (window.readyAt = Date.now())));`;

async function importReleased() {
  const cwd = join(ROOT, '.cache/bench-release');
  mkdirSync(cwd, { recursive: true });
  const input = execFileSync('git', ['archive', FIRST_RELEASE, 'src'], {
    cwd: ROOT,
    maxBuffer: 2 ** 26,
  });
  execFileSync('tar', ['-x'], { cwd, input });
  const outfile = join(cwd, 'selenium.mjs');
  const entryPoints = [join(cwd, 'src/selenium/index.ts')];
  await build({ entryPoints, outfile, bundle: true, format: 'esm', packages: 'external' });
  return import(pathToFileURL(outfile).href);
}

function serveReadmePage() {
  const [, page] = readFileSync(join(ROOT, 'README.md'), 'utf8').match(/```html\n([^]*?)```/);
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

async function takeJourney(driver, { WizardHarness, TreeHarness }) {
  const wizard = await WizardHarness.find(driver);
  await wizard.fill({ name: 'Website' });
  await wizard.next();
  const tree = await TreeHarness.find(driver);
  await tree.select('a.log');
  await tree.removeSelected();
  assert.equal(await tree.status(), '1 record deleted');
}

/** How long a wait goes on after the page is ready, beside one round trip that does nothing. */
async function waitForWork(driver, { TreeHarness }) {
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
  const released = await importReleased();
  const server = await serveReadmePage();
  const roundOf = (pageObjects) => async () => {
    await driver.get(server.url);
    const journey = await measure(driver, () => takeJourney(driver, pageObjects));
    return { ...journey, ...(await waitForWork(driver, pageObjects)) };
  };
  const measures = { current: roundOf(current), released: roundOf(released) };
  const medianOf = await takeTurns(check ? 1 : 21, measures).finally(server.close);
  const figures = (key) => ({
    cleat: medianOf('current', (result) => result[key]),
    against,
    reference: medianOf('released', (result) => result[key]),
  });
  return [
    { what: "The README's journey", ...figures('time'), atMost: 1 },
    { what: 'Its round trips', unit: 'trips', ...figures('trips'), atMost: 1 },
    { what: 'Round trips in a wait of 300 ms', unit: 'trips', ...figures('waitTrips') },
    {
      what: 'From ready to the end of that wait',
      cleat: figures('lag').cleat,
      against: 'one round trip',
      reference: figures('oneTrip').cleat,
      atMost: 1,
    },
  ];
}
