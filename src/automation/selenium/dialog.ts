import { dialogHooks as hooks } from '../../core/hooks/dialog.js';
import { FormHarness } from './fields.js';

/** Drives a `<cleat-dialog>`. Where several match, `find` takes the one that is open. */
export class DialogHarness extends FormHarness {
  static readonly tag = 'cleat-dialog';

  /** `false` also once it has been removed, as that of `confirmDialog` is. */
  async isOpen(): Promise<boolean> {
    return (await this.settle()) && this.read('host.open');
  }

  /** The heading, or `null` if it has none. */
  title(): Promise<string | null> {
    return this.read('own(args[0]).map(textOf)[0] ?? null', hooks.title);
  }

  accept(): Promise<void> {
    return this.#press(hooks.accept);
  }

  cancel(): Promise<void> {
    return this.#press(hooks.cancel);
  }

  async #press(hook: string): Promise<void> {
    await this.seek(`.${hook}`, `return host.open ? found(true) : instead('It is closed.')`);
    await this.click([hook]);
  }
}
