import { html, type PropertyValues, type TemplateResult } from 'lit';
import { firstCopy } from '../../core/element/define.js';
import { ErrorPart } from '../../core/element/error-part.js';
import type { PartsBySlot } from '../../core/element/light-parts.js';
import { Localizer } from '../../core/element/localizer.js';
import { FormController } from '../../core/form/controller.js';
import { FLOW, isResetAround, type Flow } from '../../core/form/flow.js';
import { FormElement } from '../../core/form/form-element.js';
import { formStyles } from '../../core/form/view/styles.js';
import { formHooks } from '../../core/hooks/form.js';

/**
 * Gives an ordinary form rules, computed values, errors beside their fields, a draft, and saving
 * without a page load. It goes inside the `<form>`, around the fields and the buttons.
 *
 * @tag cleat-form
 * @slot - The fields, and your own submit buttons.
 * @fires {GuardEvent<SubmitDetail>} cleat-before-submit - Can stop or delay sending. The fields are valid by then.
 * @fires {CustomEvent<SubmitDetail>} cleat-submit - The form is submitted next. With `send="fetch"`, it has been saved.
 */
@firstCopy('cleat-form')
export class CleatForm extends FormElement<typeof formHooks> {
  /** @internal */
  static override partStyles = [formStyles];

  protected readonly hooks = formHooks;
  readonly #errors = new ErrorPart(this);

  /** @internal */
  protected readonly controller: FormController = new FormController(this, this.#errors, {
    accept: () => this.submit(),
    onSubmit: (event) => this.controller.sending.takeSubmit(event),
    keepsSaved: () => !isResetAround(this),
  });

  /** @internal */
  readonly [FLOW]: Flow = {
    isFinished: () => false,
    isUnsaved: () => this.controller.isUnsaved,
    askToDismiss: async () => (this.controller.phase.isBusy ? 'refused' : 'unguarded'),
    expectFilling: () => this.controller.model.expectFilling(),
    startAfresh: () => this.controller.startAfresh(),
  };

  constructor() {
    super();
    // It draws the texts and the computed values again when the language changes.
    new Localizer(this, this.#errors);
  }

  /**
   * Checks the fields and sends the form, as a press of `submitter` would. Resolves with whether it
   * was submitted, or with `send="fetch"` whether it was saved.
   */
  submit(submitter?: HTMLButtonElement | HTMLInputElement): Promise<boolean> {
    this.controller.catchUp();
    return this.controller.sending.submit(submitter);
  }

  protected override update(changed: PropertyValues<this>): void {
    this.controller.catchUp();
    super.update(changed);
  }

  protected override render(): TemplateResult {
    return html`<slot name="top"></slot><slot></slot><slot name="error"></slot>`;
  }

  protected renderParts(): PartsBySlot {
    return { top: this.controller.renderTop(), error: this.controller.renderBottom(true) };
  }
}
