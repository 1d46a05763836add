import { html, nothing, type TemplateResult } from 'lit';
import { firstCopy } from '../../core/element/define.js';
import { CleatElement } from '../../core/element/cleat-element.js';
import { ErrorPart } from '../../core/element/error-part.js';
import type { PartsBySlot } from '../../core/element/light-parts.js';
import { Localizer } from '../../core/element/localizer.js';
import { wizardHooks } from '../../core/hooks/wizard.js';
import { wizardMessages } from './messages.js';
import type { Page } from './controllers/pages.js';
import { labelInRow } from '../../core/form/messages.js';
import type { Section } from '../../core/form/outline.js';
import { reviewRowsOf, type ReviewRow } from './review-rows.js';
import { textOfAnswer } from '../../core/form/view/render-notice.js';
import { titleOf } from './view/render-steps.js';
import { reviewStyles } from './view/styles.js';
import type { CleatWizard } from './wizard.js';

/**
 * Lists the answers on the pages before its own, each page with a Change button. On a field,
 * `data-cleat-review="off"` leaves it out, and any other value is its label.
 *
 * @tag cleat-wizard-review
 */
@firstCopy('cleat-wizard-review')
export class CleatWizardReview extends CleatElement<typeof wizardHooks> {
  /** @internal */
  static override partStyles = [reviewStyles];

  protected readonly hooks = wizardHooks;
  readonly #errors = new ErrorPart(this);
  readonly #texts = new Localizer(this, this.#errors, wizardMessages);

  protected override render(): TemplateResult {
    return html`<slot name="answers"></slot>`;
  }

  protected renderParts(): PartsBySlot {
    const wizard = this.closest('cleat-wizard');
    this.#errors.attempt('wizard', () => {
      if (wizard || !this.isConnected) return;
      throw new TypeError('<cleat-wizard-review> must be inside a <cleat-wizard>.');
    });
    const pages = wizard?.hasUpdated ? wizard.pagesBefore(this) : [];
    const sections = pages.map((page, index) => this.#renderPage(wizard!, page, index));
    return { answers: [sections, this.#errors.render()] };
  }

  #renderPage(
    wizard: CleatWizard,
    page: Page & Section,
    index: number,
  ): TemplateResult | typeof nothing {
    const rows = reviewRowsOf(page, this.#texts.locale);
    if (rows.length === 0) return nothing;
    const label = titleOf(page, index, this.#texts);
    // Both the wizard's `cls` and the review's own apply to these parts.
    const classOf = (part: keyof typeof wizardHooks): string =>
      wizard.partClasses[part] + this.partClasses[part].slice(wizardHooks[part].length);
    return html`<div role="group" aria-label=${label}>
      <div>
        <b>${label}</b>
        <button
          type="button"
          class=${classOf('reviewChange')}
          data-page=${page.name}
          aria-label=${this.#texts.text('wizard.changePage', { label })}
          @click=${() => wizard.change(page.name, this)}
          .textContent=${this.#texts.text('wizard.change')}
        ></button>
      </div>
      <dl>${rows.map((row) => this.#renderRow(row, classOf('reviewRow')))}</dl>
    </div>`;
  }

  #renderRow({ name, label, rowNumber, answer }: ReviewRow, classes: string): TemplateResult {
    const texts = typeof answer === 'boolean' ? [] : answer;
    const isEmpty = texts === answer && texts.length === 0;
    const content =
      texts.length > 0
        ? texts.map((text, at) => html`${at > 0 ? ', ' : ''}<bdi>${text}</bdi>`)
        : textOfAnswer(isEmpty ? '' : !!answer, this);
    return html`<div class=${classes} data-field=${name}>
      <dt>${labelInRow(this, label, rowNumber)}</dt>
      <dd ?data-empty=${isEmpty}>${content}</dd>
    </div>`;
  }
}
