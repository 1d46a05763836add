import { nextTask } from '../../services/schedule/next-task.js';
import { busyUnder } from '../page/busy.js';
import { nextChange } from '../page/next-change.js';
import { ownNow, runDueTimers } from '../page/own-clock.js';
import type { Chaperone } from '../shake/trial/chaperone.js';
import { Failure, found, instead, type Outcome } from './outcome.js';
import type { Call, Input, Reply, Request } from './protocol.js';
import { stillBusy } from './why-busy.js';

/** How often to poll for changes that no observer reports, such as a change of layout. */
const LOOK_AGAIN_MS = 25;

/** The default for `afterPageLoad`: most commands only need to wait for the new page. */
const NOTHING_MORE: Call = { method: 'waitUntilReady', args: [] };

/** One command under way. It stops at each piece of input, until the driver has performed it. */
export class Run {
  /** What the agent of the next page is to do, if the coming input loads one. */
  afterPageLoad = NOTHING_MORE;
  /** The page object's new element, if the command had to find it again. */
  binding: Pick<Reply, 'handle' | 'host'> = {};
  /** When the page object was made. */
  since = 0;
  /** Whether the page object's last command was on another page. */
  isOnNewPage = false;
  /** Set during `shake()`. */
  chaperone: Chaperone | undefined;
  #turn: number;
  #reply!: Promise<Reply>;
  #send!: (reply: Reply) => void;
  #resume?: (inputError?: string) => void;

  constructor(
    readonly document: Document,
    readonly request: Request,
  ) {
    this.#turn = request.turn ?? 0;
    this.#expectReply();
  }

  /** The reply to one of the command's requests. A repeated request gets the same reply. */
  replyTo({ turn = 0, inputError }: Request): Promise<Reply> {
    if (turn > this.#turn) {
      this.#turn = turn;
      this.#expectReply();
      this.#resume?.(inputError);
    }
    return this.#reply;
  }

  finish(reply: Reply): void {
    this.#send({ ...this.binding, ...reply });
  }

  /** Asks the driver to perform some inputs. `doing` completes "Could not …". */
  async perform(doing: string, inputs: Input[]): Promise<void> {
    if (inputs.length === 0) return;
    await this.chaperone?.admit(inputs);
    const next: Request = {
      ...this.request,
      ...this.afterPageLoad,
      handle: this.binding.handle ?? this.request.handle,
      turn: this.#turn + 1,
      doing,
    };
    this.#send({ ...this.binding, inputs, next: JSON.stringify(next) });
    const error = await new Promise<string | undefined>((resolve) => (this.#resume = resolve));
    if (error) throw new Failure(`Could not ${doing}: ${error}`);
  }

  /**
   * Calls `look` until it finds a value. `problem` starts the error message, as in "Could not find
   * x".
   */
  async until<Value>(
    problem: string,
    look: () => Outcome<Value> | Promise<Outcome<Value>>,
  ): Promise<Value> {
    const { timeout } = this.request;
    // Stop a little early, so that the failure is reported within the timeout.
    const deadline = ownNow() + timeout - Math.min(timeout / 4, 250);
    for (;;) {
      if (this.chaperone?.isOver) throw new Failure('This run of shake() is over.');
      const outcome = await look();
      this.chaperone?.noteLook('value' in outcome);
      if ('value' in outcome) return outcome.value;
      if (ownNow() >= deadline) {
        throw new Failure(`${problem} within ${timeout} ms. ${outcome.instead}`);
      }
      await runDueTimers();
      await nextChange(this.document, LOOK_AGAIN_MS);
      // Observers, and the updates of a parent such as Lit or Vue, may yet start work.
      await nextTask();
    }
  }

  async untilPageIsReady(): Promise<void> {
    await this.until('The page was not ready', () => {
      if (this.document.readyState === 'loading') return instead('It is still loading.');
      return this.obstacleIn(this.document) ?? found(true);
    });
  }

  /** Says what is busy under an element or a document, if anything is. */
  obstacleIn(root: ParentNode): Outcome<never> | undefined {
    if (this.chaperone?.isInAftermath) return instead('It is dealing with a failed request.');
    const busy = this.chaperone?.isOvertaking ? [] : busyUnder(root);
    return busy.length > 0 ? stillBusy(busy) : undefined;
  }

  #expectReply(): void {
    this.#reply = new Promise((resolve) => (this.#send = resolve));
  }
}
