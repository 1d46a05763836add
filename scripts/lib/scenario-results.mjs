import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { start } from './programs.mjs';
import { ROOT } from './shell.mjs';

export const SCENARIOS = JSON.parse(
  readFileSync(join(ROOT, 'test/scenarios/scenarios.json'), 'utf8'),
);

/**
 * Runs a client's runner, which prints a line of JSON for each scenario. Resolves with totals, and
 * with `statuses`: for each scenario `passed`, `failed`, `lacks`, or `undefined` if it did not run.
 */
export async function runScenarios(client, { program, args, cwd = ROOT }, variables = {}) {
  const env = { SE_OFFLINE: 'true', SE_AVOID_STATS: 'true', ...variables };
  const child = start(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const results = new Map();
  for await (const line of child) {
    if (!line.startsWith('{')) {
      console.log(line);
      continue;
    }
    const { name, status, detail } = JSON.parse(line);
    results.set(name, status);
    if (status === 'failed') console.error(`${client} failed "${name}": ${detail}`);
  }
  const { failed } = await child;
  const statuses = SCENARIOS.map(({ name }) => results.get(name));
  const passed = statuses.filter((status) => status === 'passed').length;
  // Only a scenario that names a need can be beyond a client.
  const total = SCENARIOS.filter(
    ({ needs }, at) => !needs?.length || statuses[at] !== 'lacks',
  ).length;
  return { statuses, passed, total, isGreen: !failed && passed === total && total > 0 };
}
