// Says what one disturbed run has shown.
import type { Log, Screen, SentRequest, Target } from '../records.js';
import { differences, type ScreenDifference } from '../screens.js';
import { fits, isLike } from '../template.js';
import type { Baseline, Report } from './baseline.js';
import { judgeFailure } from './failure.js';
import { stateDifferences } from './state.js';
import type { PlannedRun } from './trials.js';
import { screenFault, stateFault, type Fault } from './wording.js';

/** A fault, a reason why the run shows nothing either way, or nothing if the page did right. */
export type Verdict = Fault | string | undefined;

export interface Evidence extends Report {
  run: PlannedRun;
  baseline: Baseline;
  hasState: boolean;
  /** When the first run began. */
  since: number;
}

const isComplete = ({ log, baseline }: Evidence): boolean =>
  log.reached === baseline.course.steps.length;

function judgeState(evidence: Evidence): Fault | undefined {
  const { baseline, state, since, hasState } = evidence;
  if (!hasState) return undefined;
  const all = stateDifferences([...baseline.states, state], since);
  // A journey that stopped early has stored less, but never more.
  const difference =
    all.find(({ surplus }) => surplus > 0) ?? (isComplete(evidence) ? all[0] : undefined);
  return difference && stateFault(difference);
}

/** Finds a write that a server could not tell from a new one. */
function judgeKeys({ log, baseline, run: { target } }: Evidence): Fault | undefined {
  const writesOf = (requests: SentRequest[], like: Target): SentRequest[] =>
    requests.filter((it) => isLike(like, it) && it.step <= log.reached!);
  const count = (requests: SentRequest[]): number =>
    new Set(writesOf(requests, target).map((it) => it.key ?? it)).size;
  if (count(log.requests) <= Math.max(...baseline.sent.map(count))) return undefined;
  const how = log.requests[log.disturbed!].key ? 'another' : 'no';
  return {
    expected: 'one write, or a second with the same key',
    got: `a second write with ${how} key`,
    sentence: `The page sent it a second time, with ${how} Idempotency-Key.`,
  };
}

function stoppedEarly({ error, log }: Evidence): string | undefined {
  return error && !log.isStuck ? `the journey failed: ${error}` : undefined;
}

function faultOf(
  { baseline }: Evidence,
  changes: ScreenDifference[],
  screens: ScreenDifference,
): Fault | undefined {
  if (changes.length === 0) return undefined;
  const known = baseline.course.scenes.flatMap((scene) => scene?.seen ?? []);
  const isKnown = (got: Screen): boolean =>
    got.every(({ text }) => known.some((it) => fits(it.text, text)));
  return {
    ...screenFault(changes, screens),
    isDoubtful: !changes.every(({ got }) => isKnown(got)),
  };
}

/** Finds what the reply overwrote in a part of the page that the journey then left behind. */
function judgeOvertaken(evidence: Evidence): Fault | undefined {
  const { log, baseline, since } = evidence;
  if (!log.overtaken) return undefined;
  const { step, screen: got } = log.overtaken;
  const scene = baseline.course.scenes[step];
  if (!scene?.isSettled) return undefined;
  const isSamePage = log.steps[step - 1].page === log.page;
  const lasting = new Set(isSamePage ? baseline.end.map(({ place }) => place) : []);
  const changes = differences(scene.screen, got, since).filter(
    (it) => it.expected.length > 0 && it.got.some(({ place }) => !lasting.has(place)),
  );
  return faultOf(evidence, changes, { expected: scene.screen, got });
}

function judgeLate(evidence: Evidence): Verdict {
  const { log, baseline, error, since } = evidence;
  const hasStopped = !!error || log.isStuck;
  const isOvertaken = log.endedAfter! > log.requests[log.disturbed!].step;
  if (error && log.wasCutShort && !isOvertaken) return stoppedEarly(evidence);
  const scene = hasStopped ? baseline.course.scenes[log.reached!] : undefined;
  const expected = isComplete(evidence) ? baseline.end : scene?.isSettled && scene.screen;
  if (!expected) return stoppedEarly(evidence) ?? 'the journey took other steps';
  const got = log.end!.screen;
  return (
    faultOf(evidence, differences(expected, got, since), { expected, got }) ??
    judgeState(evidence) ??
    judgeOvertaken(evidence) ??
    stoppedEarly(evidence)
  );
}

function judgeLost(evidence: Evidence): Verdict {
  // A retry that loads another page has no time to note that it was sent.
  if (evidence.hasState) return evidence.log.isResent === false ? undefined : judgeState(evidence);
  const fault = judgeKeys(evidence);
  const advice =
    'If that is harmless, as for a PUT or a GraphQL query, give "state", and it is judged by what the server holds.';
  return fault && { ...fault, sentence: `${fault.sentence} ${advice}` };
}

const JUDGES = {
  late: judgeLate,
  twice: (it: Evidence): Verdict => judgeKeys(it) ?? judgeState(it),
  failed: (it: Evidence): Verdict => judgeFailure(it.log, it.baseline.course, it.since),
  'signed-out': (it: Evidence): Verdict => JUDGES.failed(it),
  lost: judgeLost,
};

const wasMade = ({ disturbed }: Log): boolean => disturbed !== undefined;

export function judge(evidence: Evidence): Verdict {
  const { log, run } = evidence;
  if (!wasMade(log)) return stoppedEarly(evidence) ?? 'the page did not make that request';
  return log.spoilt ?? JUDGES[run.disturbance](evidence);
}
