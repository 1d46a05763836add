import { wizardHooks as hooks } from '../../core/hooks/wizard.js';
import { FormHarness } from './fields.js';

/** Drives a `<cleat-wizard>`. A move that a check or a guard stops is no failure: ask `errors()`. */
export class WizardHarness extends FormHarness {
  static readonly tag = 'cleat-wizard';

  /** The name of the current page. */
  page(): Promise<string> {
    return this.read('host.page');
  }

  /** The names of the pages in the list of steps. */
  steps(): Promise<string[]> {
    return this.read('own(args[0]).map((step) => step.dataset.page)', hooks.step);
  }

  /** Whether the forward button is Finish. */
  isLast(): Promise<boolean> {
    return this.read('own(args[0]).length > 0', hooks.finish);
  }

  next(): Promise<void> {
    return this.click([hooks.next]);
  }

  back(): Promise<void> {
    return this.click([hooks.back]);
  }

  /** Clicks a page's step. */
  goTo(name: string): Promise<void> {
    return this.click([hooks.step, 'page', name]);
  }

  /** Clicks Finish. If that submits a form, it waits for the next page. */
  finish(): Promise<void> {
    return this.click([hooks.finish]);
  }

  cancel(): Promise<void> {
    return this.click([hooks.cancel]);
  }
}
