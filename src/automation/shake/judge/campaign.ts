// The whole of one `shake()`. Its memo is kept by the client, since pages come and go.
import { Failure } from '../../agent/outcome.js';
import type { Finding, ShakeResult } from '../../agent/protocol.js';
import { isWrite, type Disturbance, type Log, type Plan } from '../records.js';
import {
  baselineOf,
  refined,
  stepName,
  stepNumber,
  type Baseline,
  type Report,
} from './baseline.js';
import type { Settings } from './options.js';
import { planRuns, type PlannedRun } from './trials.js';
import { judge } from './verdict.js';
import { counted } from './wording.js';

export interface Memo {
  settings: Settings;
  hasState: boolean;
  since: number;
  runs: number;
  first?: Report;
  baseline?: Baseline;
  /** The runs still to do, the current one first. */
  queue: PlannedRun[];
  /** The current run, while one more undisturbed run checks what it found. */
  doubted?: Report;
  /** How many disturbed runs have shown something, for better or worse. */
  tried: number;
  findings: { finding: Finding; text: string; request: number }[];
  /** The ids of the runs that showed nothing, each with the reason. */
  untried: [id: string, reason: string][];
}

/** What comes next: a run, or the end. */
export type Move = { progress: string } & (
  { plan: Plan } | { result: ShakeResult; findings: Finding[] }
);

const DONE: Record<Disturbance, (log: Log) => string> = {
  late: ({ steps, endedAfter, requests, disturbed }) =>
    endedAfter! > requests[disturbed!].step
      ? `was answered after step ${stepNumber(steps, endedAfter!)}`
      : 'was answered last',
  twice: () => 'was under way when its click or Enter came again',
  failed: () => 'was answered with a 500',
  'signed-out': () => 'was redirected to a sign-in page',
  lost: () => 'reached the server, lost its reply, and was tried again',
};

export const begin = (settings: Settings, hasState: boolean): Memo => ({
  settings,
  hasState,
  since: Date.now(),
  runs: 0,
  tried: 0,
  queue: [],
  findings: [],
  untried: [],
});

function noteUndisturbed(memo: Memo, report: Report): void {
  const { log, error } = report;
  if (error && memo.first)
    throw new Failure(
      `The journey is not repeatable. It passed once, and then failed undisturbed: ${error}`,
    );
  if (error) throw new Failure(`The journey failed undisturbed: ${error}`);
  if (log.spoilt)
    throw new Failure(`After the journey, ${log.spoilt}. List a long poll in "ignore".`);
  if (log.requests.every((it) => it.isHurried && !isWrite(it)) && !memo.first) {
    throw new Failure(
      log.synchronous
        ? `The journey made no request that can be disturbed. ${log.synchronous} is a synchronous XMLHttpRequest, which stops the page.`
        : 'The journey made no request by fetch or XMLHttpRequest, other than those in "ignore", so there is nothing to disturb.',
    );
  }
  if (memo.hasState && report.state === null) {
    throw new Failure(
      'state() returned nothing, so it could not show a write that is stored twice. Return what the server holds, as JSON.',
    );
  }
  if (!memo.first) return void (memo.first = report);
  memo.baseline = baselineOf(memo.first, report);
  delete memo.first;
  const { only } = memo.settings;
  const all = planRuns(memo.baseline);
  const missing = only.find((name) => /\d$/.test(name) && !all.some(({ id }) => id === name));
  if (missing) {
    throw new Failure(
      `This journey has no run "${missing}". It has: ${all.map(({ id }) => id).join(', ')}.`,
    );
  }
  memo.queue = all.filter(({ id, disturbance }) => only.includes(id) || only.includes(disturbance));
  if (memo.queue.length === 0) {
    throw new Failure(
      `"only" leaves nothing to try: no request of this journey can be ${only.join(' or ')}. Its runs are: ${all.map(({ id }) => id).join(', ')}.`,
    );
  }
}

/** A finding that is repeated by its id has been checked already. */
const mayCheck = ({ doubted, runs, settings }: Memo, { id }: PlannedRun): boolean =>
  !doubted && runs < settings.maxRuns && !settings.only.includes(id);

function noteDisturbed(memo: Memo, baseline: Baseline, report: Report): void {
  const [run] = memo.queue;
  const verdict = judge({ ...report, run, baseline, hasState: memo.hasState, since: memo.since });
  const isDoubted = typeof verdict === 'object' && verdict.isDoubtful && mayCheck(memo, run);
  memo.doubted = isDoubted ? report : undefined;
  if (isDoubted) return;
  memo.queue.shift();
  if (typeof verdict === 'string') memo.untried.push([run.id, verdict]);
  else memo.tried++;
  if (typeof verdict !== 'object') return;
  const { id, disturbance, request } = run;
  const { log } = report;
  const { method, url, step } = log.requests[log.disturbed!];
  const { expected, got, sentence } = verdict;
  memo.findings.push({
    request,
    finding: {
      id,
      disturbance,
      request: { method, url },
      step: stepNumber(log.steps, step),
      expected,
      got,
    },
    text: `${disturbance}: ${method} ${url}, from ${stepName(log.steps, step)}, ${DONE[disturbance](log)}.\n   ${sentence} Repeat with { only: '${id}' }.`,
  });
  // Holding the same reply for longer would find the same.
  memo.queue = memo.queue.filter((it) => it.request !== request || it.disturbance !== disturbance);
}

export function note(memo: Memo, report: Report): void {
  memo.runs++;
  if (!memo.baseline) return noteUndisturbed(memo, report);
  if (memo.doubted) memo.baseline = refined(memo.baseline, report);
  noteDisturbed(memo, memo.baseline, memo.doubted ?? report);
}

function conclusion({ findings, runs, tried, queue, untried, baseline, settings }: Memo): Move {
  const left = queue.map(({ id }) => id);
  const found = findings.length > 0 ? counted(findings.length, 'finding') : 'No findings';
  const lines = [
    tried > 0
      ? `${found} in ${runs} runs.`
      : 'No disturbed run was completed, so nothing was tested.',
    ...findings.map(({ text }, at) => `${at + 1}. ${text}`),
    ...untried.map(([id, reason]) => `Left untried: ${id}, because ${reason}`),
    ...(left.length > 0
      ? [`Left untried, because maxRuns is ${settings.maxRuns}: ${left.join(', ')}.`]
      : []),
  ];
  if (tried === 0) throw new Failure(lines.join('\n'));
  const ids = [...untried.map(([id]) => id), ...left];
  return {
    progress: lines.join('\n'),
    result: { runs, requests: baseline!.requests.length, ...(ids.length > 0 && { untried: ids }) },
    findings: findings.map(({ finding }) => finding),
  };
}

export function nextMove(memo: Memo): Move {
  const { baseline, queue, runs, settings, since } = memo;
  const plan: Plan = { id: `${since}-${runs}`, ignore: settings.ignore };
  if (!baseline || memo.doubted) return { progress: `shake: run ${runs + 1}, undisturbed`, plan };
  // However low the limit, something is tried.
  const total = Math.min(runs + queue.length, Math.max(settings.maxRuns, 3));
  if (runs >= total) return conclusion(memo);
  const [trouble] = queue;
  const { method, url } = baseline.requests[trouble.request];
  // The page needs only the pictures, and the screens to compare with.
  const scenes = baseline.course.scenes.map((scene) => scene && { ...scene, seen: [] });
  return {
    progress: `shake: run ${runs + 1} of ${total}, ${trouble.id}: ${method} ${url}`,
    plan: { ...plan, trouble, course: { ...baseline.course, scenes } },
  };
}
