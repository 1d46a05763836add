import type { CleatElement } from '../../core/element/cleat-element.js';
import type { Message } from '../../core/element/messages.js';
import type { wizardHooks } from '../../core/hooks/wizard.js';

/** What the wizard's controllers and views use of the element. `CleatWizard` describes each member. */
export interface WizardHost extends CleatElement<typeof wizardHooks> {
  readonly page: string;
  readonly canAdvance: boolean;
  readonly cancelable: boolean;
  readonly backLabel?: Message;
  readonly nextLabel?: Message;
  readonly finishLabel?: Message;
  readonly cancelLabel?: Message;
  readonly urlParam: string;
  readonly send: '' | 'fetch';
  back(): Promise<boolean>;
  cancel(): Promise<boolean>;
}
