// Makes one account of the journey from its two undisturbed runs.
import { Failure } from '../../agent/outcome.js';
import {
  isWrite,
  type Course,
  type Log,
  type Scene,
  type Screen,
  type SentRequest,
  type Step,
  type Target,
} from '../records.js';
import { commonScreen } from '../screens.js';
import { isLike, templateOf, tokensOf } from '../template.js';
import { growth } from './state.js';

/** One run, as the client reports it. */
export interface Report {
  log: Log;
  /** The first line of what the journey threw. */
  error?: string | null;
  state?: unknown;
}

export interface KnownRequest extends SentRequest {
  target: Target;
}

export interface Baseline {
  course: Course;
  /** Those that both runs made. */
  requests: KnownRequest[];
  /** All the requests of each run. */
  sent: SentRequest[][];
  end: Screen;
  states: unknown[];
}

const notRepeatable = (cause: string): Failure =>
  new Failure(
    `The journey is not repeatable: ${cause}. It must start from the same data each time, so reset the data and open the page in it.`,
  );

/** Names a step by how many have begun, as in `step 2, filter("paid")`. */
export function stepName(steps: Step[], count: number): string {
  const { kind, name } = steps[count - 1];
  return kind === 'load' ? name : `step ${stepNumber(steps, count)}, ${name}`;
}

export const stepNumber = (steps: Step[], count: number): number =>
  steps.slice(0, count).filter(({ kind }) => kind !== 'load').length;

function isSameStep(one?: Step, other?: Step): boolean {
  if (!one?.mark || !other?.mark) return one?.name.split('(')[0] === other?.name.split('(')[0];
  // An id or a text may be generated, but hardly both.
  const [id, otherId] = [one, other].map(({ name }) => /#[\w-]+$/.exec(name)?.[0].slice(1));
  const [text, otherText] = [
    one.mark.label.replace(id ?? '', ''),
    other.mark.label.replace(otherId ?? '', ''),
  ];
  return (
    one.mark.tag === other.mark.tag && (!id || !otherId || id === otherId || text === otherText)
  );
}

function commonSteps(one: Log, other: Log): Step[] {
  const length = Math.max(one.steps.length, other.steps.length);
  const at = Array.from({ length }).findIndex(
    (_, index) => !isSameStep(one.steps[index], other.steps[index]),
  );
  if (at >= 0) {
    const [first, second] = [one, other].map(({ steps }) =>
      steps[at] ? stepName(steps, at + 1) : 'nothing more',
    );
    throw notRepeatable(`where the first run did ${first}, the second did ${second}`);
  }
  const timeBefore = ({ steps }: Log, index: number): number =>
    steps[index].time - steps[Math.max(index - 1, 0)].time;
  return one.steps.map((step, index) => ({
    ...step,
    time: Math.max(timeBefore(one, index), timeBefore(other, index)),
    mark: step.mark && {
      ...step.mark,
      label: templateOf(step.mark.label, other.steps[index].mark!.label),
    },
  }));
}

function commonScene(one: Scene | null, other: Scene | null): Scene | null {
  if (!one || !other) return null;
  // If only one run was quick enough to see the step's replies, it is the one to go by.
  if (one.isSettled !== other.isSettled) return one.isSettled ? one : other;
  const screen = commonScreen(one.screen, other.screen);
  return {
    ...other,
    screen,
    seen: [...screen, ...commonScreen(one.seen, other.seen), ...one.seen, ...other.seen],
  };
}

/** Whether two URLs differ only in what may be generated: the query's values, and ids in the path. */
function isSameShape(one: SentRequest, other: SentRequest): boolean {
  const [ones, others] = [one, other].map(({ url }) => tokensOf(url.split('?')[0]));
  const mayBeId = (a: string, b: string): boolean =>
    /\d/.test(a + b) || (a.length > 7 && a.length === b.length);
  return (
    one.method === other.method &&
    ones.length === others.length &&
    ones.every((token, at) => token === others[at] || mayBeId(token, others[at]))
  );
}

function commonRequests(one: Log, other: Log): KnownRequest[] {
  for (const [log, against, which] of [
    [one, other, 'first'],
    [other, one, 'second'],
  ] as const) {
    const lone = log.requests.find(
      (it) => isWrite(it) && !against.requests.some((each) => isSameShape(it, each)),
    );
    if (lone) throw notRepeatable(`only the ${which} run sent ${lone.method} ${lone.url}`);
  }
  const free = new Set(other.requests);
  const take = (test: (request: SentRequest) => boolean): SentRequest | undefined => {
    const partner = [...free].find(test);
    free.delete(partner!);
    return partner;
  };
  const exact = one.requests.map((request) => take((it) => isLike(request, it)));
  const common = one.requests.flatMap((request, at) => {
    const partner = exact[at] ?? take((it) => isSameShape(request, it));
    // A poll that the journey never saw is no part of it.
    if (!partner || (request.isHurried && !isWrite(request))) return [];
    const like = { method: request.method, url: templateOf(request.url, partner.url) };
    const skip = one.requests.slice(0, at).filter((it) => isLike(like, it)).length;
    return [{ ...request, target: { ...like, skip } }];
  });
  if (common.length > 0) return common;
  const [{ method, url }] = one.requests;
  throw notRepeatable(
    `the first run asked for ${method} ${url}, and the second made none of its requests`,
  );
}

export function baselineOf(first: Report, second: Report): Baseline {
  const [one, other] = [first.log, second.log];
  const grown = growth(first.state, second.state);
  if (grown) {
    const [before, after] = [grown.expected, grown.got].map(
      (it) => Object.keys(it as object).length,
    );
    throw notRepeatable(
      `the size of ${grown.path} was ${before} after the first run, and ${after} after the second`,
    );
  }
  const steps = commonSteps(one, other);
  const isSame = ([key, value]: [string, unknown]): boolean =>
    JSON.stringify(value) === JSON.stringify(other.reads[key]);
  return {
    course: {
      steps,
      scenes: Array.from(one.scenes, (scene, at) => commonScene(scene, other.scenes[at])),
      requests: Math.min(one.requests.length, other.requests.length),
      lastTime: Math.max(...[one, other].map((it) => it.end!.time - it.steps.at(-1)!.time)),
      isDrawnAtOnce: one.end!.isDrawnAtOnce && other.end!.isDrawnAtOnce,
      reads: Object.fromEntries(Object.entries(one.reads).filter(isSame)),
      storage: other.storage,
    },
    requests: commonRequests(one, other),
    sent: [one.requests, other.requests],
    end: commonScreen(one.end!.screen, other.end!.screen),
    states: [first.state, second.state],
  };
}

/** Also leaves out what differs in one more undisturbed run. */
export function refined(baseline: Baseline, { log, error }: Report): Baseline {
  const { course, end } = baseline;
  if (error || !log.end || log.steps.length !== course.steps.length) return baseline;
  const scenes = course.scenes.map((scene, at) => commonScene(scene, log.scenes[at]) ?? scene);
  return { ...baseline, course: { ...course, scenes }, end: commonScreen(end, log.end.screen) };
}
