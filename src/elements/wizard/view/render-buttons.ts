import { html, nothing, type TemplateResult } from 'lit';
import type { WizardHost } from '../host.js';
import type { WizardTexts } from './render-steps.js';

interface Position {
  isFirst: boolean;
  isLast: boolean;
  isBusy: boolean;
  onForward(): void;
  /** Given while there is a review to return to. */
  onReturn?(): void;
}

export function renderButtons(
  wizard: WizardHost,
  texts: WizardTexts,
  { isFirst, isLast, isBusy, onForward, onReturn }: Position,
): TemplateResult {
  const button = (
    part: 'cancel' | 'back' | 'next' | 'finish' | 'return',
    act: () => void,
    isDisabled = false,
    look = '',
  ): TemplateResult =>
    // A busy button is not `disabled`, which would take focus from it.
    html`<button
      type="button"
      class=${wizard.partClasses[part]}
      data-cleat-button=${look}
      ?disabled=${isDisabled}
      aria-disabled=${isBusy ? 'true' : nothing}
      aria-busy=${isBusy && look ? 'true' : nothing}
      @click=${act}
      .textContent=${texts.text(`wizard.${part}`, {}, part === 'return' ? undefined : wizard[`${part}Label`])}
    ></button>`;

  return html`${wizard.cancelable ? button('cancel', () => wizard.cancel()) : nothing}
  ${button('back', () => wizard.back(), isFirst)}
  ${onReturn ? button('return', onReturn, !wizard.canAdvance) : nothing}
  ${button(isLast ? 'finish' : 'next', onForward, !wizard.canAdvance, 'primary')}`;
}
