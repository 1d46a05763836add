import { describe, it } from 'node:test';
import { SCENARIOS } from '../test/scenarios/clients/client.js';
import { seleniumPlayer } from '../test/scenarios/clients/selenium.js';
import { inPagePlayer, lackedInPage } from '../test/scenarios/clients/testing.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();

describe('cleat-ui/selenium', () => {
  for (const scenario of SCENARIOS) {
    it(scenario.name, () => seleniumPlayer(browser.driver)(scenario, browser.url));
  }
});

describe('cleat-ui/testing', () => {
  for (const scenario of SCENARIOS.filter((each) => lackedInPage(each).length === 0)) {
    it(scenario.name, () => inPagePlayer(browser.driver)(scenario, browser.url));
  }
});
