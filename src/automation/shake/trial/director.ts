import { nextTask } from '../../../services/schedule/next-task.js';
import type { Disturbance } from '../records.js';
import { differences } from '../screens.js';
import { isLike } from '../template.js';
import { beginAftermath, glance, watchAftermath } from './aftermath.js';
import type { Exchange } from './exchange.js';
import type { Press } from './gestures.js';
import { Hold } from './late.js';
import { buttonsOn, tryAgain } from './lost.js';
import { isUsable } from './marks.js';
import { networkError, serverError, signInAddress, signInRedirect } from './replies.js';
import type { Stage } from './stage.js';

/** Carries out a run's disturbance, and then sees the journey to its end. */
export class Director {
  readonly hold: Hold;
  /** Set until a press has been repeated ahead of its write. Replies wait for it. */
  earlyRepeat: Promise<void> | undefined;
  #signInAddress: string | undefined;

  readonly #disturbances: Record<Disturbance, (exchange: Exchange) => Promise<Response>> = {
    late: (exchange) => this.#late(exchange),
    twice: (exchange) => this.#twice(exchange),
    failed: (exchange) => this.#fail(exchange, serverError),
    'signed-out': (exchange) => {
      this.#signInAddress = signInAddress(exchange);
      return this.#fail(exchange, signInRedirect);
    },
    lost: (exchange) => this.#lose(exchange),
  };

  constructor(private readonly stage: Stage) {
    this.hold = new Hold(stage);
    const { disturbance, begunBy } = stage.plan.trouble ?? {};
    if (disturbance !== 'twice') return;
    stage.onPress = (press) => {
      const isTheOne = stage.diary.step === begunBy!.step && stage.presses === begunBy!.press;
      if (isTheOne) this.earlyRepeat = this.#repeatEarly(press);
    };
  }

  disturb(exchange: Exchange): Promise<Response> {
    const { log, plan } = this.stage;
    log.phase = 'active';
    log.disturbed = log.requests.length - 1;
    return this.#disturbances[plan.trouble!.disturbance](exchange);
  }

  /** Goes on with what an earlier page of the run began. */
  resume(): void {
    const { log, plan } = this.stage;
    if (!plan.trouble || log.phase === 'awaited') return;
    const isFailure = ['failed', 'signed-out'].includes(plan.trouble.disturbance);
    if (log.phase === 'over') void this.#playOut();
    else if (!isFailure) void this.#follow();
    else if (log.aftermath && log.steps.at(-1)!.page < log.page) this.#watchFailure();
    else void this.#end();
  }

  /** Notes the last of a page that is being left. */
  leave(): void {
    if (this.stage.log.phase === 'active' && this.stage.log.aftermath) glance(this.stage);
  }

  /** The sign-in page is made up, so going there is only noted. Returns whether this was that. */
  catchSignIn(address: string): boolean {
    const { aftermath } = this.stage.log;
    if (address !== this.#signInAddress || !aftermath) return false;
    aftermath.seen.push({ place: 'The sign-in page', text: 'Sign in' });
    aftermath.hasLeft = true;
    return true;
  }

  async #late(exchange: Exchange): Promise<Response> {
    const { step } = this.stage.diary;
    try {
      const response = await exchange.send();
      await this.hold.keep(exchange, step);
      return response;
    } finally {
      void this.#follow();
    }
  }

  /** A page may fetch a token or wait before it writes, and protect itself only then. */
  async #repeatEarly(press: Press): Promise<void> {
    const { stage } = this;
    await nextTask();
    await nextTask();
    const again = stage.log.phase === 'awaited' && stage.press === press && stage.again(press);
    if (again) stage.repeat(again);
    this.earlyRepeat = undefined;
  }

  async #twice(exchange: Exchange): Promise<Response> {
    const { stage } = this;
    const { press, diary, log, activity, plan } = stage;
    const { step } = diary;
    const reply = exchange.send();
    reply.catch(() => {});
    // A person's second click comes after the page has drawn the first.
    await nextTask();
    await nextTask();
    const sent = log.requests.length;
    const again = stage.again(press);
    if (!press || diary.step !== step) log.spoilt = 'the journey went on before the second press';
    else if (again) stage.repeat(again);
    await nextTask();
    await Promise.all(stage.keyReads);
    const { key } = log.requests[log.disturbed!];
    const isDoubled = log.requests
      .slice(sent)
      .some((it) => isLike(plan.trouble!.target, it) && (!key || it.key !== key));
    void (isDoubled ? activity.calm().then(() => this.#end()) : this.#follow());
    return reply;
  }

  async #fail(exchange: Exchange, reply: (exchange: Exchange) => Response): Promise<Response> {
    await nextTask();
    if (exchange.signal?.aborted) void this.#end();
    else {
      beginAftermath(this.stage);
      this.#watchFailure();
    }
    return reply(exchange);
  }

  #watchFailure(): void {
    this.stage.activity.touch();
    void watchAftermath(this.stage)
      .catch((error: unknown) =>
        Object.assign(this.stage.log, { phase: 'over', spoilt: `it could not be read: ${error}` }),
      )
      .then(() => this.#playOut());
  }

  async #lose(exchange: Exchange): Promise<Response> {
    const { stage } = this;
    const { press } = stage;
    const buttons = buttonsOn(stage);
    beginAftermath(stage);
    await exchange.send().catch(() => {});
    stage.activity.touch();
    void tryAgain(stage, press, buttons).then((isResent) => {
      stage.log.isResent = isResent;
      return isResent ? this.#follow() : this.#end();
    });
    throw networkError();
  }

  /** Lets the journey go on, and ends the run for it if it is stuck. */
  async #follow(): Promise<void> {
    const { stage } = this;
    const { log, activity } = stage;
    const since = Date.now();
    log.phase = 'done';
    log.endedAfter ??= stage.diary.step;
    activity.touch();
    let hasHelped = false;
    // Over two frames, since a framework may draw a reply a little later.
    for (let beats = 0; !stage.isEnding && beats < 3; await activity.beat()) {
      beats = this.#isStuck(since) ? beats + 1 : 0;
      if (!hasHelped && this.#isHeldUp(since)) hasHelped = stage.helpOn();
    }
    if (stage.isEnding) return;
    log.isStuck = true;
    await this.#end();
  }

  /** Whether a late reply has overwritten what the journey may be waiting for, before its next click or key. */
  #isHeldUp(since: number): boolean {
    const { stage } = this;
    const { nextStep, course, diary, log, activity, plan } = stage;
    const scene = course.scenes[diary.step];
    if (plan.trouble!.disturbance !== 'late' || log.endedAfter !== diary.step) return false;
    if (nextStep?.kind !== 'input' || !scene?.isSettled || stage.isInGesture) return false;
    if (Date.now() - log.steps.at(-1)!.time < nextStep.time || !activity.isQuiet) return false;
    if (activity.timers.hasAnySince(activity.releasedAt)) return false;
    return differences(scene.screen, diary.read(), since).length > 0;
  }

  /** Whether the journey waits for something that will not come. */
  #isStuck(since: number): boolean {
    const { stage } = this;
    const { nextStep, course, diary, log } = stage;
    if (stage.isActing || !stage.activity.isQuiet) return false;
    if (nextStep)
      return (
        nextStep.kind === 'input' && stage.isOverdue(since) && !stage.nextTargets().some(isUsable)
      );
    if (stage.isOverdue(since)) return true;
    // With every step and request done, the screen is as it will stay.
    const waited = Date.now() - Math.max(since, log.steps.at(-1)!.time);
    const isLate = course.isDrawnAtOnce || waited > 2 * course.lastTime;
    const expected = isLate && log.requests.length >= course.requests && course.scenes[diary.step];
    return !!expected && differences(expected.screen, diary.read(), since).length > 0;
  }

  async #end(): Promise<void> {
    await this.stage.conclude();
    await this.#playOut();
  }

  /** The run has its result. Shows the journey what it waits for, so that it waits out no timeout. */
  async #playOut(): Promise<void> {
    const { stage } = this;
    const { window, diary, course, activity } = stage;
    const { href, origin } = window.location;
    const goTo = (address: string): void => {
      if (address.startsWith(`${origin}/`) && address !== window.location.href) {
        History.prototype.replaceState.call(window.history, window.history.state, '', address);
      }
    };
    activity.timers.stop();
    stage.patches.add(() => goTo(href));
    for (let shown = -1; ; await activity.beat()) {
      if (shown === diary.step || stage.gestures.isPointerDown) continue;
      if (window.document.readyState === 'loading') continue;
      shown = diary.step;
      stage.showMirage();
      goTo(course.scenes[shown]?.address ?? '');
    }
  }
}
