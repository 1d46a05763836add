// Judges what a page did about a 500 or a redirect to the sign-in page.
import { claimsSuccess, messagesOf } from '../messages.js';
import {
  isWrite,
  type Aftermath,
  type Course,
  type Entry,
  type Log,
  type Screen,
  type SentRequest,
} from '../records.js';
import { differences, looksDone, newIn, rowsLookDone } from '../screens.js';
import { textsOf, type Fault } from './wording.js';

const EXPECTED = 'a message that the request failed';

const pathOf = ({ url }: SentRequest): string => url.split('?')[0];

/** Whether the page has sent the request again by itself, or the person has asked for something newer. */
function isMadeUpFor({ requests, disturbed = 0 }: Log): boolean {
  const [failed, ...later] = requests.slice(disturbed);
  return later.some(
    (it) =>
      it.method === failed.method &&
      pathOf(it) === pathOf(failed) &&
      (!isWrite(it) || it.step === failed.step),
  );
}

/** Whether the page marks what was not saved, or offers to save it, instead of taking it back. */
const marksItsWork = (messages: Entry[]): boolean =>
  messages.some(({ kind, row }) => kind === 'button' || kind === 'state' || row !== undefined);

function feignedSuccess({ before, after }: Aftermath, messages: Entry[]): Fault {
  const shown = before.length > 0 ? textsOf(newIn(after, [...before, ...messages])) : '';
  const said = textsOf(messages);
  return {
    expected: said ? 'the screen as it was before the step' : EXPECTED,
    got: shown || 'the screen of a success',
    sentence: `The screen is as if it had succeeded${shown && `: it shows "${shown}"`}${said && `, although it says "${said}"`}.`,
  };
}

function silence({ before, after }: Aftermath, success: Screen, request: SentRequest): Fault {
  // Such as a dialog that has closed.
  const isLeftBehind = ({ kind }: Entry): boolean => kind === 'button';
  const hasMovedOn = isWrite(request) && newIn(before, [...after, ...success]).some(isLeftBehind);
  const sentence = hasMovedOn
    ? 'The screen moves on as if it had succeeded, and says nothing about it.'
    : 'The screen says nothing about it.';
  return { expected: EXPECTED, got: 'no message', sentence };
}

function lostAnswers(
  aftermath: Aftermath,
  success: Screen,
  request: SentRequest,
  messages: Entry[],
): Fault | undefined {
  const { hasLeft, typed, gone } = aftermath;
  // A search that empties its box anyway loses nothing by failing.
  const isKeptBySuccess = (answer: string): boolean => success.some(({ text }) => text === answer);
  const answers = (isWrite(request) ? (hasLeft ? typed : gone) : gone.filter(isKeptBySuccess)).join(
    ', ',
  );
  if (!answers) return undefined;
  const sentence = `It says "${textsOf(messages)}", but what was typed is gone: "${answers}".`;
  return { expected: answers, got: 'the typed answers are gone', sentence };
}

export function judgeFailure(log: Log, { scenes }: Course, since: number): Fault | undefined {
  const { aftermath, requests, disturbed = 0, endedAfter = log.steps.length } = log;
  if (!aftermath) return undefined;
  const { before, during, hasLeft } = aftermath;
  const request = requests[disturbed];
  const settledAt = scenes.findIndex((scene, at) => at >= endedAfter && scene?.isSettled);
  const success = scenes[settledAt]?.screen ?? [];
  const ofSuccess = scenes.slice(request.step, settledAt + 1).flatMap((it) => it?.seen ?? []);
  const messages = messagesOf(aftermath, ofSuccess);
  const rest = newIn(aftermath.after, messages);
  const isAsUsual = differences(success, rest, since).length === 0;
  const hasItsEffects = looksDone(before, rest, success);

  if (isMadeUpFor(log) && (isAsUsual || hasItsEffects || settledAt !== endedAfter))
    return undefined;
  if (messages.length === 0) {
    // A closed list may load ahead, and have its message ready for when it opens.
    if (isAsUsual && aftermath.hasHiddenWarning && !isWrite(request)) return undefined;
    const claims = newIn(rest, [...before, ...during]).filter((it) => !it.kind);
    return isAsUsual || hasItsEffects || claims.some((it) => claimsSuccess(it, success))
      ? feignedSuccess(aftermath, [])
      : silence(aftermath, success, request);
  }
  const isKept = hasItsEffects || rowsLookDone(before, rest, success);
  const isOptimistic = isKept && isWrite(request) && request.press > 0 && !hasLeft;
  if (isOptimistic && !marksItsWork(messages)) return feignedSuccess(aftermath, messages);
  return lostAnswers(aftermath, success, request, messages);
}
