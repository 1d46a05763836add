import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { chromeArguments, findChrome, NO_ADDRESS_BAR } from './scripts/lib/chrome.mjs';
import { ENGINE, runsIn } from './scripts/lib/engine.mjs';
import { filesUnder } from './scripts/lib/shell.mjs';
import { bundledSsrPlugin, bundlePlugin } from './test/support/bundle-plugin.mjs';
import { mockServerPlugin } from './test/support/mock-server-plugin.mjs';
import { tallyReporter } from './test/support/tally-reporter.mjs';
import { webDriverLauncher } from './test/support/webdriver-launcher.mjs';

// Lit warns only in its development build. The journeys run on the production one.
const { TALLY_FILE, MODEL_RUNS, LIT_MODE = 'development' } = process.env;
// Limits only end a test that hangs. A busy machine is ten times slower than a quiet one.
const HANG = (MODEL_RUNS ? 60 : 3) * 60_000;
const chromium = () =>
  chromeLauncher({
    launchOptions: {
      executablePath: findChrome().light,
      args: [...chromeArguments(), NO_ADDRESS_BAR, '--js-flags=--expose-gc'],
    },
  });

export default {
  files: ['src', 'test']
    .flatMap((folder) => filesUnder(folder, '.browser.test.ts'))
    .filter(runsIn(ENGINE)),
  // Given `localhost` or `127.0.0.1`, the runner listens on every interface.
  hostname: '127.1',
  nodeResolve: { exportConditions: ['browser', LIT_MODE] },
  // One page at a time: only the page in front gets focus events and animation frames.
  concurrency: 1,
  browserStartTimeout: HANG,
  testsStartTimeout: HANG,
  testsFinishTimeout: 3 * HANG,
  testFramework: { config: { timeout: HANG } },
  // Elements report bad input to the console, and many tests give them some.
  browserLogs: Boolean(process.env.BROWSER_LOGS),
  browsers: [ENGINE === 'chromium' ? chromium() : webDriverLauncher(ENGINE)],
  reporters: [defaultReporter(), ...(TALLY_FILE ? [tallyReporter(TALLY_FILE)] : [])],
  plugins: [bundlePlugin(), bundledSsrPlugin(), mockServerPlugin()],
};
