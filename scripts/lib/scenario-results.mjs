import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from './shell.mjs';

export const SCENARIOS = JSON.parse(
  readFileSync(join(ROOT, 'test/scenarios/scenarios.json'), 'utf8'),
);

/**
 * Runs a client's runner, which prints a line of JSON for each scenario. Resolves with totals, and
 * with `statuses`: for each scenario `passed`, `failed`, `lacks`, or `undefined` if it did not run.
 */
export async function runScenarios(client, { program, args, cwd = ROOT }, variables = {}) {
  const env = { ...process.env, SE_OFFLINE: 'true', SE_AVOID_STATS: 'true', ...variables };
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const results = new Map();
  createInterface(child.stdout).on('line', (line) => {
    if (!line.startsWith('{')) return console.log(line);
    const { name, status, detail } = JSON.parse(line);
    results.set(name, status);
    if (status === 'failed') console.error(`${client} failed "${name}": ${detail}`);
  });
  const [exitCode] = await once(child, 'close');
  const statuses = SCENARIOS.map(({ name }) => results.get(name));
  const passed = statuses.filter((status) => status === 'passed').length;
  // Only a scenario that names a need can be beyond a client.
  const total = SCENARIOS.filter(
    ({ needs }, at) => !needs?.length || statuses[at] !== 'lacks',
  ).length;
  return { statuses, passed, total, isGreen: exitCode === 0 && passed === total && total > 0 };
}
