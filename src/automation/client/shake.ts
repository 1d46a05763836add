import { AGENT_SCRIPT } from '#agent-script';
import type { RunReport, ShakeResult, ShakeTurn } from '../agent/protocol.js';
import type { Driver } from './driver.js';
import { HarnessError } from './harness-error.js';
import { patternData, readOptions, type Settings } from './options.js';
import { Session } from './session.js';

export interface ShakeOptions {
  /** Returns what the server holds, as JSON. */
  state?: () => unknown;
  /** Some of `late`, `twice`, `failed`, `signed-out` and `lost`, or one finding's `id`. */
  only?: string | readonly string[];
  /** Parts of URLs to leave alone, such as analytics and long polls. */
  ignore?: string | RegExp | readonly (string | RegExp)[];
  /** How often the journey may run, the two undisturbed runs included. By default 100. */
  maxRuns?: number;
}

/** What `shake()` needs of a test runner. */
export interface ShakeDriver {
  connect(settings: Settings): Promise<Driver<unknown>>;
  /** Has later pages run a script before their own. Resolves with a function that undoes it. */
  runOnEachPage(script: string): Promise<() => Promise<unknown>>;
}

type Attempt = { value: unknown } | { cause: unknown };

async function attempt(work: () => unknown): Promise<Attempt> {
  try {
    return { value: await work() };
  } catch (cause) {
    return { cause };
  }
}

function reasonOf(outcome: Attempt): string | undefined {
  if ('value' in outcome) return undefined;
  const { cause } = outcome;
  return (cause instanceof Error && cause.message) || String(cause);
}

/** JSON would write a `Map`, a `Set` or a promise as `{}`, whatever it holds. */
function refuseOpaque(key: string, value: unknown): unknown {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (/Map$|Set$|Promise|Function|Iterator|Generator/.test(kind)) {
    const where = key && ` in "${key}"`;
    throw new TypeError(
      `It returned a ${kind}${where}, which JSON cannot hold. Use an array or a plain object.`,
    );
  }
  return value;
}

/** The agent checks the rest. JSON would turn `NaN` and a function into nothing. */
function forAgent({ state, ignore, maxRuns, ...others }: ShakeOptions): Record<string, unknown> {
  if (state !== undefined && typeof state !== 'function') {
    throw new TypeError(`shake(): state must be a function, not ${typeof state}.`);
  }
  const most = maxRuns === Infinity ? Number.MAX_SAFE_INTEGER : maxRuns;
  return {
    ...others,
    hasState: !!state,
    ignore: [ignore ?? []].flat().map(patternData),
    maxRuns: Number.isNaN(most) ? 'NaN' : most,
  };
}

export async function shakeWith(
  { connect, runOnEachPage }: ShakeDriver,
  journey: () => unknown,
  options: ShakeOptions = {},
): Promise<ShakeResult> {
  if (typeof journey !== 'function') {
    throw new TypeError(`shake() takes the journey second, as a function, not ${typeof journey}.`);
  }
  const settings = readOptions();
  const session = new Session(await connect(settings), settings);
  // Before the page is touched, in case the browser cannot do it.
  await (
    await runOnEachPage(';')
  )();
  let turn = await session.run<ShakeTurn>('beginShake', forAgent(options));
  const endRun = (): Promise<string> => session.run('endRun');
  let cause: unknown;
  while (turn.script) {
    console.log(turn.progress);
    const undo = await runOnEachPage(`${AGENT_SCRIPT}\n${turn.script}`);
    const outcome = await attempt(journey);
    // WebDriver's first command after a prompt that nobody expected only closes it.
    const log = await endRun().catch(endRun).finally(undo);
    const state = await attempt(async () =>
      JSON.stringify((await options.state?.()) ?? null, refuseOpaque),
    );
    const report: RunReport = {
      memo: turn.memo!,
      log,
      error: reasonOf(outcome),
      state: 'value' in state ? (state.value as string) : null,
      stateError: reasonOf(state),
    };
    cause = [outcome, state].find((it) => 'cause' in it)?.cause;
    turn = await session.run<ShakeTurn>('judgeRun', report);
  }
  const { failure, findings, progress, result } = turn;
  if (failure)
    throw new HarnessError(failure, findings?.length || !cause ? { findings } : { cause });
  console.log(progress);
  return result!;
}
