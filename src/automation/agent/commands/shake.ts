// The agent's side of `shake()`. docs/agent.md describes the exchange.
import type { PageWindow } from '../../page/request-tracker.js';
import { begin, nextMove, note, type Memo } from '../../shake/judge/campaign.js';
import { readSettings } from '../../shake/judge/options.js';
import type { Log } from '../../shake/records.js';
import { joinRun, trialIn } from '../../shake/trial/trial.js';
import { Failure } from '../outcome.js';
import type { RunReport, ShakeTurn } from '../protocol.js';
import type { Run } from '../run.js';

function turnOf({ document }: Run, memo: Memo): ShakeTurn {
  const move = nextMove(memo);
  if (!('plan' in move)) {
    const { progress, result, findings } = move;
    return findings.length > 0
      ? { failure: progress, findings }
      : { progress: `shake: ${progress}`, result };
  }
  const window = document.defaultView as PageWindow;
  // A driver may have been left in a frame. The journey's first load then begins the run.
  if (window === window.top) joinRun(window, move.plan, false);
  const script = `window.cleatAgent.joinRun(${JSON.stringify(JSON.stringify(move.plan))});`;
  return { progress: move.progress, script, memo: JSON.stringify(memo) };
}

/** The commands that are for the page, and not for an element. */
export const shakeCommands = {
  async beginShake(
    run: Run,
    { hasState, ...options }: Record<string, unknown>,
  ): Promise<ShakeTurn> {
    if (trialIn(run.document.defaultView!))
      throw new Failure('shake() is already under way on this page.', 'argument');
    return turnOf(run, begin(readSettings(options), !!hasState));
  },

  async endRun({ document, request }: Run): Promise<string> {
    return JSON.stringify((await trialIn(document.defaultView!)?.finish(request.timeout)) ?? null);
  },

  async judgeRun(run: Run, { stateError, ...report }: RunReport): Promise<ShakeTurn> {
    const memo = JSON.parse(report.memo) as Memo;
    const log = JSON.parse(report.log) as Log | null;
    try {
      if (stateError && (memo.baseline || !report.error))
        throw new Failure(`state() failed after run ${memo.runs + 1}: ${stateError}`);
      if (!log)
        throw new Failure(
          `The journey ended in a window that shake() does not watch. ${report.error ?? 'Stay in one tab.'}`,
        );
      note(memo, { log, error: report.error, state: JSON.parse(report.state ?? 'null') });
      return turnOf(run, memo);
    } catch (error) {
      if (error instanceof Failure) return { failure: error.message, findings: [] };
      throw error;
    }
  },
};
