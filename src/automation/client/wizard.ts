import type { Exploration, ExploreOptions } from '../agent/protocol.js';
import { FormObject } from './form.js';
import { HarnessError } from './harness-error.js';
import { ACT, ASK } from './harness.js';

/** The methods of every runner's `WizardHarness`. */
export abstract class WizardObject<Part> extends FormObject<Part> {
  static readonly tag = 'cleat-wizard';

  /** The name of the current page. */
  page(): Promise<string> {
    return this[ASK]('page');
  }

  /** The names of the pages in the list of steps. */
  steps(): Promise<string[]> {
    return this[ASK]('steps');
  }

  /** Whether the forward button is Finish. */
  isLast(): Promise<boolean> {
    return this[ASK]('isLast');
  }

  /** Clicks Next. */
  next(): Promise<void> {
    return this[ACT]('next');
  }

  /** Clicks Back. */
  back(): Promise<void> {
    return this[ACT]('back');
  }

  /** Clicks a page's step. */
  goTo(name: string): Promise<void> {
    return this[ACT]('goTo', name);
  }

  /** Clicks Finish. If that submits a form, it waits for the next page. */
  finish(): Promise<void> {
    return this[ACT]('finish');
  }

  /** Clicks Cancel. */
  cancel(): Promise<void> {
    return this[ACT]('cancel');
  }

  /** Walks every route with made-up answers, and never presses Finish. Fails where a route is broken. */
  async explore(options: ExploreOptions = {}): Promise<Exploration> {
    const exploration = await this[ASK]<Exploration | null>('explore', options);
    if (exploration) return exploration;
    throw new HarnessError('Could not explore the wizard. A prompt is open. Answer it first.');
  }
}
