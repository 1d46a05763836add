import type { Failure } from './failure.js';

/** An edit that is not saved yet. */
export interface Entry<Job> {
  readonly job: Job;
  state: 'waiting' | 'sending' | 'failed';
  failure?: Failure;
}

/** Whether a job was done, or the failure with which it stays in the outbox. */
export type Result = boolean | Failure;

/** What does an outbox's jobs. */
export interface Courier<Job> {
  /** Starts a job. If it has nothing to wait for, the next may start at once. */
  send(job: Job): { result: Promise<Result>; isWaiting: boolean };
  /** Whether a job that is waiting makes no sense without an earlier one, which was not done. */
  dependsOn(later: Job, earlier: Job): boolean;
  /** Is told of such a job, which is dropped. */
  dropped(job: Job): void;
  /** Is told when an entry has come, gone or changed its state. */
  changed(): void;
}

interface Waiter {
  resolve(isDone: boolean): void;
  reject(error: unknown): void;
}

/** Holds a person's edits in order, until each is saved or given up. One is sent at a time. */
export class Outbox<Job> {
  #entries: Entry<Job>[] = [];
  readonly #waiters = new Map<Entry<Job>, Waiter>();
  readonly #courier: Courier<Job>;
  #onIdle: (() => void)[] = [];

  constructor(courier: Courier<Job>) {
    this.#courier = courier;
  }

  get entries(): readonly Entry<Job>[] {
    return this.#entries;
  }

  get failed(): Entry<Job>[] {
    return this.#entries.filter(({ state }) => state === 'failed');
  }

  /** Whether a job is waiting or being sent. */
  get isBusy(): boolean {
    return this.#entries.some(({ state }) => state !== 'failed');
  }

  /** Resolves with whether the job was done at its first try. */
  add(job: Job): Promise<boolean> {
    const entry: Entry<Job> = { job, state: 'waiting' };
    const done = new Promise<boolean>((resolve, reject) =>
      this.#waiters.set(entry, { resolve, reject }),
    );
    if (this.isBusy) this.#entries.push(entry);
    else this.#start(entry, false);
    this.#courier.changed();
    return done;
  }

  /** Sends a job that has failed again, after those that are waiting. */
  retry(entry: Entry<Job>): Promise<boolean> {
    if (entry.state !== 'failed' || !this.#remove(entry)) return Promise.resolve(false);
    return this.add(entry.job);
  }

  /** Gives up a job that has failed. */
  discard(entry: Entry<Job>): void {
    if (entry.state === 'failed' && this.#remove(entry)) this.#courier.changed();
  }

  /** Resolves once no job is waiting or being sent. */
  async whenIdle(): Promise<void> {
    while (this.isBusy) await new Promise<void>((resolve) => this.#onIdle.push(resolve));
  }

  #remove(entry: Entry<Job>): boolean {
    const { length } = this.#entries;
    this.#entries = this.#entries.filter((it) => it !== entry);
    return this.#entries.length < length;
  }

  #start(entry: Entry<Job>, isListed: boolean): void {
    entry.state = 'sending';
    const { result, isWaiting } = this.#courier.send(entry.job);
    // A job that is over at once never holds up another.
    if (isWaiting && !isListed) this.#entries.push(entry);
    const waiter = this.#waiters.get(entry)!;
    this.#waiters.delete(entry);
    result.then(
      (outcome) => (this.#finish(entry, outcome), waiter.resolve(outcome === true)),
      (error) => (this.#finish(entry, false), waiter.reject(error)),
    );
  }

  #finish(entry: Entry<Job>, result: Result): void {
    // A job that was done at once has never been on show.
    if (!this.#remove(entry) && result === true) return;
    if (typeof result === 'object')
      this.#entries.push(Object.assign(entry, { state: 'failed', failure: result }));
    const isWaiting = ({ state }: Entry<Job>): boolean => state === 'waiting';
    for (const later of result === true ? [] : this.#entries.filter(isWaiting)) {
      if (!this.#courier.dependsOn(later.job, entry.job)) continue;
      this.#remove(later);
      this.#courier.dropped(later.job);
      this.#waiters.get(later)!.resolve(false);
      this.#waiters.delete(later);
    }
    const next = this.#entries.find(isWaiting);
    if (next && !this.#entries.some(({ state }) => state === 'sending')) this.#start(next, true);
    this.#courier.changed();
    for (const resolve of this.#onIdle.splice(0)) resolve();
  }
}
