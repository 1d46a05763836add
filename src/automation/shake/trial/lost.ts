// After a reply was lost, tries again as the page invites.
import { queryDeep } from '../../page/query-deep.js';
import { messagesOf } from '../messages.js';
import { looksDone } from '../screens.js';
import { isLike } from '../template.js';
import { answersGone, glance, hearPrompts } from './aftermath.js';
import { documentsOf } from './dom.js';
import type { Press } from './gestures.js';
import { isUsable } from './marks.js';
import type { Stage } from './stage.js';

const RETRY = /retry|(try|send) again|resend|resubmit/i;
const DISMISS = /close|dismiss|cancel|discard|undo|stop|sign|log.?in|reload|refresh|\bok\b|[×✕]/i;

const describe = (button: Element): string =>
  [button.textContent, button.ariaLabel, button.id, button.getAttribute('class')].join(' ');

export const buttonsOn = ({ window }: Stage): Element[] =>
  documentsOf(window.document)
    .flatMap((it) =>
      queryDeep(it, 'button, a, [role=button], input[type=button], input[type=submit]'),
    )
    .filter((it) => it.checkVisibility({ visibilityProperty: true }));

/** What a person would press, best first. */
function invitations(stage: Stage, press: Press | undefined, oldButtons: Element[]): Press[] {
  const { diary, log, course } = stage;
  const aftermath = log.aftermath!;
  const click = (target: Element): Press => ({ target, how: 'click' });
  const buttons = buttonsOn(stage);
  const old = new Set(oldButtons.map(describe));
  const offered = buttons.filter((it) => !old.has(describe(it)));
  const retries = [...offered, ...buttons].filter((it) => RETRY.test(describe(it))).map(click);
  if (diary.step !== log.requests[log.disturbed!].step) return retries;
  const success = course.scenes[diary.step];
  const isSilent = success?.isSettled && messagesOf(aftermath, success.screen).length === 0;
  if (isSilent && looksDone(aftermath.before, aftermath.after, success.screen)) return retries;
  const again = (answersGone(stage, aftermath).length === 0 && stage.again(press)) || [];
  // In another language, the one button that came with the message is the invitation.
  const others = offered.filter((it) => !it.matches('a') && !DISMISS.test(describe(it)));
  return [retries, again, others.length === 1 ? others.map(click) : []].flat();
}

/** Returns whether the write was sent again. */
export async function tryAgain(
  stage: Stage,
  press: Press | undefined,
  oldButtons: Element[],
): Promise<boolean> {
  const { activity, log, plan } = stage;
  const sent = log.requests.length;
  const isResent = (): boolean =>
    log.requests.slice(sent).some((it) => isLike(plan.trouble!.target, it));
  const prompts = hearPrompts(stage);
  await activity.calm();
  glance(stage);
  if (!isResent()) {
    const invitation = invitations(stage, press, oldButtons).find(({ target }) => isUsable(target));
    // With no invitation, the page may mean to try again by itself.
    if (invitation) stage.repeat(invitation);
    else await activity.hurry();
    await activity.calm();
  }
  prompts.undo();
  return isResent();
}
