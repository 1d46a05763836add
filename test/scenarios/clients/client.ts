import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/lib/shell.mjs';

export interface Scenario {
  name: string;
  page: string;
  needs: string[];
  steps: object[];
}

/** Opens a scenario's page at `url`, and plays it. */
export type Player = (scenario: Scenario, url: string) => Promise<void>;

export const pathOf = (file: string): string => join(ROOT, file);

export const SCENARIOS: Scenario[] = JSON.parse(
  readFileSync(pathOf('test/scenarios/scenarios.json'), 'utf8'),
);
