import type { Exchange } from './exchange.js';
import { isDisabled, isUsable } from './marks.js';
import type { Stage } from './stage.js';

/** Keeps one reply from the page while the journey goes on, for as long as it can go on. */
export class Hold {
  /** Whether the page is at rest, and the journey may take its next step. */
  get isParked(): boolean {
    return this.#parkedAt === this.stage.diary.step && !this.#isGivenUp;
  }

  #parkedAt = -1;
  #isGivenUp = false;
  #since = 0;
  #past = 0;

  constructor(private readonly stage: Stage) {}

  /** For a page object that cannot go on without the reply. */
  giveUp(): void {
    this.#isGivenUp = true;
    this.stage.activity.wake();
  }

  /** Resolves once the page should have the reply, which has just come. */
  async keep({ signal }: Exchange, step: number): Promise<void> {
    const { stage } = this;
    const { activity } = stage;
    const release = (): void => {
      activity.isHolding = false;
      activity.releasedAt = performance.now();
      stage.clearMirage();
      this.giveUp();
    };
    this.#since = Date.now();
    this.#past = Math.max(stage.plan.trouble!.past!.step, step + 1);
    activity.isHolding = true;
    signal?.addEventListener('abort', release);
    for (let wasQuiet = false; !signal?.aborted && !this.#isOver(wasQuiet); await activity.beat()) {
      wasQuiet = activity.isQuiet;
    }
    release();
  }

  #isOver(wasQuiet: boolean): boolean {
    const { stage } = this;
    const { activity, diary } = stage;
    if (this.#isGivenUp) return true;
    if (stage.isActing) return false;
    if (stage.isOverdue(this.#since)) return true;
    if (activity.hasRequests || stage.isInGesture || (this.isParked && !stage.isEnding))
      return false;
    const isQuiet = wasQuiet && activity.isQuiet;
    if (stage.isEnding) return isQuiet;
    if (diary.step >= this.#past) {
      const { step, requests } = stage.plan.trouble!.past!;
      const made = stage.log.requests.filter((it) => it.step >= step).length;
      // At once, before the journey has seen the newer reply and gone on.
      return (requests > 0 && made >= requests) || (isQuiet && (requests === 0 || made > 0));
    }
    const targets = stage.nextTargets();
    if (targets.length > 0 && targets.every(isDisabled)) return true;
    return isQuiet && !this.#park(targets.find(isUsable));
  }

  /** Lets the journey's assertions pass, if it can then take its next step. */
  #park(target: Element | undefined): boolean {
    const { stage } = this;
    const { kind, page } = stage.nextStep ?? {};
    if (kind === 'call' ? page !== stage.log.page : !target) return false;
    if (stage.course.scenes[stage.diary.step]?.isSettled) {
      stage.showMirage();
      // The step must reach the real element, and not a picture of it.
      if (target && stage.nextTargets().find(isUsable) !== target) stage.clearMirage();
    }
    this.#parkedAt = stage.diary.step;
    return true;
  }
}
