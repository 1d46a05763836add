import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Content } from '../content.js';
import { isField, nameOf, type Field } from '../fields.js';
import type { FormHost } from '../host.js';
import { labelOfGroup, labelsOf } from '../labels.js';
import { formText, labelInRow } from '../messages.js';
import { MAIN } from '../outline.js';
import { inDocumentOrder, rowNumberOf } from '../row-group.js';
import type { FieldErrors } from './field-errors.js';
import type { RenderedError, RenderedErrors } from './rendered-errors.js';
import { scrollNear } from '../../../services/dom/platform.js';

interface Entry {
  fields: readonly Field[];
  message: string;
}

/** What a server has written. A mark on a field, a label or a wrapper says nothing by itself. */
function wordsOf({ element, fields }: RenderedError): string[] {
  const isMark =
    isField(element) ||
    element.matches('label, :has(label)') ||
    fields.some((it) => element.contains(it));
  const items = element.querySelectorAll('li');
  return isMark
    ? []
    : [...(items.length > 0 ? items : [element])]
        .map((it) => it.textContent.trim())
        .filter(Boolean);
}

/** With `error-summary`, lists the messages at the top, and takes focus after a failed check. */
export class Summary implements ReactiveController {
  /** A server's messages that are about no field. */
  general: readonly string[] = [];

  readonly #host: FormHost;
  readonly #content: Content;
  readonly #fieldErrors: FieldErrors;
  readonly #rendered: RenderedErrors;
  /** It opens only after a failed check, since it would move the fields that are being filled in. */
  #isOpen = false;
  #afterUpdate: (() => void) | undefined;

  constructor(
    host: FormHost,
    content: Content,
    fieldErrors: FieldErrors,
    rendered: RenderedErrors,
  ) {
    (this.#host = host).addController(this);
    this.#content = content;
    this.#fieldErrors = fieldErrors;
    this.#rendered = rendered;
  }

  /** Leads the person to what is wrong, of which this field is the first. */
  focus(field: Field | undefined): void {
    if (this.#host.errorSummary) this.focusAfterUpdate(field);
    else if (field) this.#fieldErrors.focus(field);
  }

  focusAfterUpdate(field: Field | undefined): void {
    const host = this.#host;
    this.#isOpen = true;
    this.#afterUpdate = () => {
      const summary = host.querySelector<HTMLElement>(':scope > * > [data-cleat-summary]');
      if (summary) summary.focus();
      else if (field) this.#fieldErrors.focus(field);
    };
    host.requestUpdate();
  }

  hostUpdated(): void {
    // A dialog opens, and moves focus, at the end of its update.
    if (this.#afterUpdate) queueMicrotask(this.#afterUpdate);
    this.#afterUpdate = undefined;
  }

  render(): TemplateResult | typeof nothing {
    const host = this.#host;
    if (!host.errorSummary || !this.#isOpen) return nothing;
    const entries = this.#entries;
    if (entries.length === 0) {
      this.#isOpen = this.#fieldErrors.fields.length + this.#rendered.list.length > 0;
      return nothing;
    }
    const title = formText(host, 'wizard.problem');
    // It is read out when it gets focus. An alert would be read again after each corrected answer.
    return html`<div
      class=${host.partClasses.summary}
      data-cleat-summary
      role="group"
      aria-label=${title}
      tabindex="-1"
    >
      <h2>${title}</h2>
      <ul>
        ${entries.map((entry) => (entry.fields.length > 0 ? this.#renderLink(entry) : html`<li>${entry.message}</li>`))}
      </ul>
    </div>`;
  }

  /** Those about no field, and then the others in the document's order. */
  get #entries(): Entry[] {
    const { current, outline } = this.#content;
    const isOnShow = (section = MAIN): boolean => section === MAIN || section === current;
    const rendered = this.#rendered.list.filter(({ section }) => isOnShow(section));
    const general = [
      ...this.general,
      ...rendered.filter((it) => it.fields.length === 0).flatMap(wordsOf),
    ];
    const byField = new Map<Field, Entry>();
    for (const { fields } of rendered.filter((it) => it.fields.length > 0)) {
      const words = rendered.filter((it) => it.fields[0] === fields[0]).flatMap(wordsOf);
      const message = [...new Set(words)].join('\n') || formText(this.#host, 'form.invalid');
      byField.set(fields[0], { fields, message });
    }
    for (const error of this.#fieldErrors.list) {
      if (isOnShow(outline.sectionOfField.get(error.fields[0])?.name))
        byField.set(error.fields[0], error);
    }
    return [
      ...general.map((message) => ({ fields: [], message })),
      ...[...byField.values()].sort((a, b) => inDocumentOrder(a.fields[0], b.fields[0])),
    ];
  }

  #renderLink({ fields, message }: Entry): TemplateResult {
    const [field] = fields;
    // "Fill out this field" does not say which.
    const label = labelInRow(field, labelOfGroup(fields), rowNumberOf(field));
    const text = label ? formText(field, 'form.named', { label, message }) : message;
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
