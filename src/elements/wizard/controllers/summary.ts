import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { scrollNear } from '../../../services/dom/platform.js';
import { builtInText } from '../../../core/element/messages.js';
import type { FieldErrors } from '../../../core/form/field-errors.js';
import { nameOf, type Field } from '../../../core/form/fields.js';
import { labelOfGroup, labelsOf } from '../../../core/form/labels.js';
import { formMessages } from '../../../core/form/messages.js';
import { wizardHooks } from '../../../core/hooks/wizard.js';
import type { WizardTexts } from '../view/render-steps.js';
import type { WizardHost } from '../host.js';
import type { Pages } from './pages.js';

/** With `error-summary`, lists a page's messages at its top, and takes focus after a failed check. */
export class Summary implements ReactiveController {
  readonly #host: WizardHost;
  readonly #pages: Pages;
  readonly #fieldErrors: FieldErrors;
  #wantsFocus = false;

  constructor(host: WizardHost, pages: Pages, fieldErrors: FieldErrors) {
    (this.#host = host).addController(this);
    this.#pages = pages;
    this.#fieldErrors = fieldErrors;
  }

  /** Leads the person to what is wrong, of which this field is the first. */
  focus(field: Field): void {
    if (!this.#host.errorSummary) return this.#fieldErrors.focus(field);
    this.#wantsFocus = true;
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    if (!this.#wantsFocus) return;
    this.#wantsFocus = false;
    this.#host.querySelector<HTMLElement>(`:scope > * > .${wizardHooks.summary}`)?.focus();
  }

  render(texts: WizardTexts): TemplateResult | typeof nothing {
    const { errorSummary, partClasses } = this.#host;
    const { current, outline } = this.#pages;
    const isOnShow = (field: Field): boolean =>
      (outline.pageOfField.get(field)?.name ?? current) === current;
    const errors = errorSummary
      ? this.#fieldErrors.list.filter((it) => isOnShow(it.fields[0]))
      : [];
    if (errors.length === 0) return nothing;
    const title = texts.text('wizard.problem');
    // It is read out when it gets focus. An alert would be read again after each corrected answer.
    return html`<div class=${partClasses.summary} role="group" aria-label=${title} tabindex="-1">
      <h2>${title}</h2>
      <ul>
        ${errors.map(({ fields, message }) => this.#renderLink(fields, message))}
      </ul>
    </div>`;
  }

  #renderLink(fields: readonly Field[], message: string): TemplateResult {
    const [field] = fields;
    // "Fill out this field" does not say which.
    const label = labelOfGroup(fields);
    const text = label
      ? builtInText(field, formMessages, 'form.named', { label, message })
      : message;
    const onClick = (event: Event): void => {
      event.preventDefault();
      const legend = fields.length > 1 && field.closest('fieldset')?.querySelector('legend');
      scrollNear(legend || labelsOf(field)[0]);
      this.#fieldErrors.focus(field);
    };
    // prettier-ignore
    return html`<li><a
      class=${this.#host.partClasses.summaryLink}
      href=${`#${field.id}`}
      data-field=${nameOf(field)}
      @click=${onClick}
    >${text}</a></li>`;
  }
}
