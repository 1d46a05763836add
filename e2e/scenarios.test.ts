import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
// Selenium's classes have the same public methods, but also protected ones for subclasses.
import * as pageObjects from '../src/automation/playwright/index.js';
import { SCENARIOS } from '../test/scenarios/clients/client.js';
import { seleniumPlayer } from '../test/scenarios/clients/selenium.js';
import { inPagePlayer, lackedInPage } from '../test/scenarios/clients/testing.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();

function methodsOf(prototype: object): string[] {
  if (prototype === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(prototype), ...methodsOf(Object.getPrototypeOf(prototype))];
}

it('has a scenario for every method', () => {
  const calls = SCENARIOS.flatMap(({ steps }) => steps).map(({ on, call }) => `${on}.${call}`);
  // All classes inherit these from one, and the last three are not public.
  const shared = ['host', 'ready', 'error', 'constructor', 'ask', 'act'];
  const methods = ['Wizard', 'Dialog', 'Tree', 'TreeSelect', 'Formset', 'Repeat'].flatMap((kind) =>
    methodsOf(pageObjects[`${kind}Harness`].prototype)
      .filter((name) => !shared.includes(name))
      .map((name) => `${kind.toLowerCase()}.${name}`),
  );
  assert.deepEqual(
    methods.filter((method) => !calls.includes(method)),
    [],
  );
});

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
