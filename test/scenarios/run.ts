// Plays every scenario through one JavaScript client, and prints a line of JSON for each:
//   node --import tsx test/scenarios/run.ts selenium|playwright|testing [part of a name]
import { startDriver } from '../../e2e/support/driver.mjs';
import { startPlaywright } from '../../e2e/support/playwright.js';
import { AbsolutePathDetector } from '../../e2e/support/uploads.js';
import { HOST } from '../../scripts/lib/host.mjs';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { SCENARIOS, type Player, type Scenario } from './clients/client.js';
import { playwrightPlayer } from './clients/playwright.js';
import { seleniumPlayer } from './clients/selenium.js';
import { inPagePlayer, lackedInPage } from './clients/testing.js';

const [client, word = ''] = process.argv.slice(2);
if (!['selenium', 'playwright', 'testing'].includes(client)) {
  console.error('Name a client: selenium, playwright or testing.');
  process.exit(2);
}

async function start(): Promise<{ player: Player; stop(): Promise<void> }> {
  if (client === 'playwright') {
    const browser = await startPlaywright();
    return { player: playwrightPlayer(browser), stop: () => browser.close() };
  }
  const driver = await startDriver({ isLight: true });
  if (process.env.SELENIUM_REMOTE_URL) driver.setFileDetector(new AbsolutePathDetector());
  const player = client === 'selenium' ? seleniumPlayer(driver) : inPagePlayer(driver);
  return { player, stop: () => driver.quit() };
}

const { player, stop } = await start();
const server = await serve(ROOT, { host: HOST });

async function resultOf(scenario: Scenario): Promise<{ status: string; detail?: string }> {
  const lacked = client === 'testing' ? lackedInPage(scenario) : [];
  if (lacked.length > 0) return { status: 'lacks', detail: lacked.join(', ') };
  try {
    await player(scenario, server.url);
    return { status: 'passed' };
  } catch (error) {
    process.exitCode = 1;
    return { status: 'failed', detail: (error as Error).message };
  }
}

for (const scenario of SCENARIOS.filter(({ name }) => name.includes(word))) {
  console.log(JSON.stringify({ name: scenario.name, ...(await resultOf(scenario)) }));
}
await stop();
server.close();
