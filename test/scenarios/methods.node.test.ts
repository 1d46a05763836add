import assert from 'node:assert/strict';
import { it } from 'node:test';
// Selenium's classes have the same public methods, but also protected ones for subclasses.
import * as pageObjects from '../../src/automation/playwright/index.js';
import { SCENARIOS } from './clients/client.js';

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
