import { FormObject } from './form.js';
import { ACT, ASK } from './harness.js';

/** The methods of every runner's `DialogHarness`. */
export abstract class DialogObject<Part> extends FormObject<Part> {
  static readonly tag = 'cleat-dialog';

  /** `false` also once it has been removed, as that of `confirmDialog` is. */
  isOpen(): Promise<boolean> {
    return this[ASK]('isOpen');
  }

  /** The heading, or `null` if it has none. */
  title(): Promise<string | null> {
    return this[ASK]('title');
  }

  /** Clicks Accept. */
  accept(): Promise<void> {
    return this[ACT]('accept');
  }

  /** Clicks Cancel. */
  cancel(): Promise<void> {
    return this[ACT]('cancel');
  }
}
