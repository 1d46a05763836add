import { Failure } from '../../agent/outcome.js';
import type { PatternData } from '../../agent/protocol.js';
import { DISTURBANCES } from '../records.js';

export interface Settings {
  /** Disturbances, or the ids of runs. */
  only: readonly string[];
  ignore: (string | PatternData)[];
  maxRuns: number;
}

const ONLY = new RegExp(`^(${DISTURBANCES.join('|')})(-[1-9]\\d*)?$`);

function refuse(rule: string, value: unknown): never {
  throw new Failure(`shake(): ${rule}, not ${JSON.stringify(value)}.`, 'argument');
}

/** Checks the options of any client. `null` stands for one that was left out. */
export function readSettings(options: Record<string, unknown>): Settings {
  const { only, ignore, maxRuns, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) refuse('the options are state, only, ignore and maxRuns', unknown);
  const names = [only ?? DISTURBANCES].flat();
  const rule = `only takes a finding's id, such as "late-3", or some of ${DISTURBANCES.join(', ')}`;
  if (names.length === 0) refuse(rule, only);
  for (const name of names) if (typeof name !== 'string' || !ONLY.test(name)) refuse(rule, name);
  const patterns = [ignore ?? []].flat() as Settings['ignore'];
  for (const pattern of patterns) {
    const source = typeof pattern === 'string' ? pattern : pattern?.source;
    if (typeof source !== 'string' || !source) refuse('ignore takes parts of URLs', pattern);
  }
  const most = maxRuns ?? 100;
  if (!Number.isInteger(most) || (most as number) < 1)
    refuse('maxRuns must be a whole number above 0', most);
  return { only: names as string[], ignore: patterns, maxRuns: most as number };
}
