import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  allMethodsOf,
  CLASSES,
  HARNESSES,
  parentOf,
} from '../../scripts/lib/page-objects/model.mjs';
import { SCENARIOS } from './clients/client.js';

it('has a scenario for every method', () => {
  const calls = SCENARIOS.flatMap(({ steps }) => steps).map(({ on, call }) => `${on}.${call}`);
  // The tree stands for all in the methods that every page object has.
  const [{ methods: common }] = CLASSES;
  const methods = HARNESSES.flatMap((harness) =>
    (parentOf(harness) ? harness.methods : allMethodsOf(harness))
      .filter((method) => harness.name === 'Tree' || !common.includes(method))
      .map(({ name }) => `${harness.name.toLowerCase()}.${name}`),
  );
  assert.deepEqual(
    methods.filter((method) => !calls.includes(method)),
    [],
  );
});
