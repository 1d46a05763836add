// Watches what a page does about a request that has failed.
import { nextTask } from '../../../services/schedule/next-task.js';
import { queryDeep } from '../../page/query-deep.js';
import type { Aftermath } from '../records.js';
import { newIn } from '../screens.js';
import { documentsOf } from './dom.js';
import { Patches } from './patches.js';
import type { Stage } from './stage.js';

/** "1219.99" is still there as "€1,219.99". */
const bare = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The typed answers that are neither on the screen nor in a field, shown or not. */
export function answersGone(stage: Stage, { typed, after }: Aftermath): string[] {
  const fields = documentsOf(stage.window.document).flatMap((it) =>
    queryDeep(it, 'input, textarea'),
  );
  const values = fields.map((field) => String((field as HTMLInputElement).value));
  const texts = [...after.map(({ text }) => text), ...values].map(bare);
  return typed.filter((answer) => !texts.some((text) => text.includes(bare(answer))));
}

const WARNINGS = '[role=alert], [class*=error], [class*=fail], [class*=retry]';

const warningsIn = ({ window }: Stage): number =>
  queryDeep(window.document, WARNINGS).filter(({ textContent }) => textContent.trim()).length;

export function beginAftermath(stage: Stage): void {
  const { before, typed, diary, log } = stage;
  const answers = [...typed.values()].filter(Boolean);
  log.aftermath = { before, during: diary.read(), seen: [], after: [], typed: answers, gone: [] };
}

/** Notes what is on the screen now. */
export function glance({ diary, log }: Stage): void {
  const aftermath = log.aftermath!;
  aftermath.after = diary.read();
  aftermath.seen.push(...newIn(aftermath.after, aftermath.seen));
}

/** Takes the browser's prompts as messages, since the journey is not ready to answer them. */
export function hearPrompts({ window, log, patches }: Stage): Patches {
  const prompts = new Patches();
  const hear = (message: unknown): false => {
    log.aftermath!.seen.push({ place: 'A prompt', text: String(message) });
    return false;
  };
  prompts.replace(window, 'alert', hear);
  prompts.replace(window, 'confirm', hear);
  // The bubble of `reportValidity()` is no part of the DOM.
  const hearBubble = ({ target }: Event): unknown => {
    const { validity, validationMessage } = target as HTMLInputElement;
    return validity?.customError && hear(validationMessage);
  };
  window.addEventListener('invalid', hearBubble, true);
  prompts.add(() => window.removeEventListener('invalid', hearBubble, true));
  patches.add(() => prompts.undo());
  return prompts;
}

/** A text that a timer keeps as it is, unlike a clock's, may be a message. */
async function readRenderLoops({ activity, diary, log }: Stage): Promise<void> {
  activity.timers.redraw();
  activity.timers.redraw();
  await nextTask();
  const drawn = diary.read().filter(({ isRedrawn }) => isRedrawn);
  log.aftermath!.seen.push(...drawn.map(({ place, text, row }) => ({ place, text, row })));
}

/** Follows a `failed` or a `signed-out` request to the end of the run. It goes on after a page load. */
export async function watchAftermath(stage: Stage): Promise<void> {
  const { activity, diary, log } = stage;
  const aftermath = log.aftermath!;
  hearPrompts(stage);
  const warnings = warningsIn(stage);
  await activity.calm(() => glance(stage));
  const { after } = aftermath;
  const { step } = log.requests[log.disturbed!];
  const isSameStep = diary.step === step;
  if (isSameStep && aftermath.gone.length === 0) aftermath.gone = answersGone(stage, aftermath);
  aftermath.hasHiddenWarning = warningsIn(stage) > warnings;
  log.endedAfter = diary.step;
  const requests = log.requests.length;
  // The message may fade in, or come only after the page has tried again.
  await activity.hurry(() => glance(stage));
  if (log.requests.length === requests) aftermath.after = after;
  if (!aftermath.hasLeft) await readRenderLoops(stage);
  await stage.conclude();
}
