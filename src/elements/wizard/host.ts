import type { CleatElement } from '../../core/element/cleat-element.js';
import type { Message } from '../../core/element/messages.js';
import type { FieldValues } from '../../core/form/values.js';
import type { wizardHooks } from '../../core/hooks/wizard.js';

/** What the wizard's controllers and views use of the element. `CleatWizard` describes each member. */
export interface WizardHost extends CleatElement<typeof wizardHooks> {
  readonly page: string;
  readonly values: FieldValues;
  readonly formData: FormData;
  readonly canAdvance: boolean;
  readonly cancelable: boolean;
  readonly backLabel?: Message;
  readonly nextLabel?: Message;
  readonly finishLabel?: Message;
  readonly cancelLabel?: Message;
  readonly urlParam: string;
  readonly persist: string;
  readonly storage: 'session' | 'local';
  readonly errorSelector: string;
  readonly errorSummary: boolean;
  readonly submitTimeout: number;
  readonly cameWithPage?: boolean;
  back(): Promise<boolean>;
  cancel(): Promise<boolean>;
  reset(): void;
}
