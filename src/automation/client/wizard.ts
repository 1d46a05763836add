import { FormObject } from './form.js';

/** The methods of every runner's `WizardHarness`. */
export abstract class WizardObject<Part> extends FormObject<Part> {
  static readonly tag = 'cleat-wizard';

  /** The name of the current page. */
  page(): Promise<string> {
    return this.ask('page');
  }

  /** The names of the pages in the list of steps. */
  steps(): Promise<string[]> {
    return this.ask('steps');
  }

  /** Whether the forward button is Finish. */
  isLast(): Promise<boolean> {
    return this.ask('isLast');
  }

  /** Clicks Next. */
  next(): Promise<void> {
    return this.act('next');
  }

  /** Clicks Back. */
  back(): Promise<void> {
    return this.act('back');
  }

  /** Clicks a page's step. */
  goTo(name: string): Promise<void> {
    return this.act('goTo', name);
  }

  /** Clicks Finish. If that submits a form, it waits for the next page. */
  finish(): Promise<void> {
    return this.act('finish');
  }

  /** Clicks Cancel. */
  cancel(): Promise<void> {
    return this.act('cancel');
  }
}
