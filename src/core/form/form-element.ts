import { property } from 'lit/decorators.js';
import { CleatElement } from '../element/cleat-element.js';
import type { RequestErrorDetail } from '../saving/failure.js';
import type { FormController } from './controller.js';
import type { ServerErrors } from './errors/checks.js';
import type { FormHooks, Validate } from './host.js';
import type { SavedDetail } from './sending/fetch-submit.js';
import { readValues, type FieldValues } from './values.js';

/**
 * What a form, a wizard and a dialog all have.
 *
 * @fires {CustomEvent<SavedDetail>} cleat-saved - With `send="fetch"`, the server has saved the answers.
 * @fires {CustomEvent<RequestErrorDetail>} cleat-request-error - With `send="fetch"`, a save has failed.
 */
export abstract class FormElement<Hooks extends FormHooks> extends CleatElement<Hooks> {
  /** `fetch` sends the form's data to its action without a page load. */
  @property({ useDefault: true }) send: '' | 'fetch' = '';

  /** The storage key of the draft, which holds what the person has changed. */
  @property({ useDefault: true }) persist = '';

  /** Where `persist` saves. */
  @property({ useDefault: true }) storage: 'session' | 'local' = 'session';

  /** Who is signed in. A draft is restored only for the same owner. By default, the page's `cleat-user` meta tag. */
  @property({ attribute: 'draft-owner', useDefault: true }) draftOwner = '';

  /** `off` lets the person leave the page unasked, even if that loses their changes. */
  @property({ attribute: 'leave-warning', useDefault: true }) leaveWarning: 'on' | 'off' = 'on';

  /** Finds the errors that a server rendered. */
  @property({ attribute: 'error-selector', useDefault: true })
  errorSelector = '[aria-invalid="true"], .errorlist';

  /** After a failed check, lists the messages at the top, each with a link to its field. */
  @property({ attribute: 'error-summary', type: Boolean, useDefault: true }) errorSummary = false;

  /** How many milliseconds it stays busy after submitting, if the page does not leave. */
  @property({ attribute: 'submit-timeout', type: Number, useDefault: true }) submitTimeout = 10_000;

  /** Rules by script. It gets the values, and returns a message for each name that is wrong. */
  @property({ attribute: false }) validate?: Validate;

  /** Set by the loader: whether the tag was there before the page had loaded. @internal */
  declare cameWithPage?: boolean;

  /** @internal */
  protected abstract readonly controller: FormController;

  /** The typed values of the fields that are in play. */
  get values(): FieldValues {
    return readValues(this.controller.catchUp().fields);
  }

  /** What a form would send for those fields. */
  get formData(): FormData {
    this.controller.catchUp();
    return this.controller.sending.detail.formData;
  }

  /** Whether something differs from what the server rendered or last saved. It then has `data-dirty`. */
  get dirty(): boolean {
    return this.controller.isDirty;
  }

  /** Returns to the default values, or those last saved, with no errors and no draft. */
  reset(): void {
    this.controller.reset();
  }

  /** Shows a server's errors beside their fields, and leads to the first. */
  showErrors(errors: ServerErrors): void {
    this.controller.showErrors(errors);
  }

  /** Resolves when the element has rendered and has no work pending. */
  override whenReady(): Promise<void> {
    this.controller.model.catchUp();
    return super.whenReady();
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'cleat-saved': CustomEvent<SavedDetail>;
    'cleat-request-error': CustomEvent<RequestErrorDetail>;
  }
}
