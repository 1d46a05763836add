import type { Input } from '../../agent/protocol.js';
import { isDisabled } from './marks.js';
import type { Trial } from './trial.js';

export interface Command {
  kind: 'action' | 'read' | 'wait';
  /** As a message names it, such as `filter("paid")`. */
  name: string;
  /** The same for the same call on the same element. */
  key: string;
  /** Whether it began on an earlier page. */
  isContinued: boolean;
}

/** Takes one command of a page object through a run, in which a reply may be held. */
export class Chaperone {
  #stuckLooks = 0;

  constructor(private readonly trial: Trial) {}

  /** Whether the run has its result, so that the rest of the journey need not be done. */
  get isOver(): boolean {
    return this.trial.stage.log.phase === 'over';
  }

  /** Whether all that the page waits for is the held reply, which an impatient person would not. */
  get isOvertaking(): boolean {
    const { activity } = this.trial.stage;
    return activity.isHolding && activity.isQuiet;
  }

  /** Whether an action must wait for the page to deal with a failure. */
  get isInAftermath(): boolean {
    const { log } = this.trial.stage;
    return log.phase === 'active' && !!log.aftermath;
  }

  async accompany(command: Command, carryOut: () => Promise<unknown>): Promise<unknown> {
    const { stage } = this.trial;
    const { log, plan, diary } = stage;
    await this.#rest();
    if (command.kind === 'action') return this.#act(command, carryOut);
    const key = `${diary.step} ${command.key}`;
    const isAnswered = this.isOver || stage.activity.isHolding;
    if (isAnswered && Object.hasOwn(plan.course?.reads ?? {}, key)) return stage.course.reads[key];
    const value = await carryOut();
    if (command.kind === 'read' && !plan.trouble) log.reads[key] = value ?? null;
    await this.#rest();
    return value;
  }

  /** Notes whether a search of the page has found anything. If it cannot, the reply is released. */
  noteLook(hasFound: boolean): void {
    this.#stuckLooks = !hasFound && this.isOvertaking ? this.#stuckLooks + 1 : 0;
    if (this.#stuckLooks > 1) this.trial.director.hold.giveUp();
  }

  /** A page that marks a control as disabled while it waits has protected itself. */
  async admit(inputs: Input[]): Promise<void> {
    const { stage, director } = this.trial;
    if (
      !stage.activity.isHolding ||
      !inputs.some((it) => 'element' in it && isDisabled(it.element))
    )
      return;
    director.hold.giveUp();
    await stage.activity.beat();
    await stage.activity.calm();
  }

  async #act({ name, isContinued }: Command, carryOut: () => Promise<unknown>): Promise<unknown> {
    const { stage } = this.trial;
    stage.clearMirage();
    if (!isContinued) stage.beginStep({ kind: 'call', name });
    stage.isActing = true;
    const value = await carryOut().finally(() => (stage.isActing = false));
    await this.#rest();
    return value;
  }

  /** Waits until the disturbance has done what it can, and the page has had its effects. */
  async #rest(): Promise<void> {
    const { stage, director } = this.trial;
    const { log, activity } = stage;
    // An action that opened a prompt never ended.
    stage.isActing = false;
    if (log.phase !== 'active') return;
    while (log.phase === 'active' && !director.hold.isParked) await activity.beat();
    if ((log.phase as string) === 'done') await activity.calm();
  }
}
