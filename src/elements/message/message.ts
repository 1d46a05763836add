import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { firstCopy } from '../../core/element/define.js';
import { CleatElement } from '../../core/element/cleat-element.js';
import { ErrorPart } from '../../core/element/error-part.js';
import { JsonSource } from '../../core/saving/json-source.js';
import type { PartsBySlot } from '../../core/element/light-parts.js';
import { Localizer } from '../../core/element/localizer.js';
import { findMessage, missingMessage } from '../../core/element/message-ids.js';
import { formatMessage, type Message, type MessageValues } from '../../core/element/messages.js';
import { messageHooks } from '../../core/hooks/message.js';
import { readValues } from '../../core/markup/read-values.js';

/** `"4"` becomes a number. `"1.0"` stays as it is, because its decimals choose the form. */
const countFromAttribute = (text: string | null): number | string | null =>
  String(Number(text)) === text ? Number(text) : text;

/**
 * Shows a text with placeholders, in the plural form that the nearest `lang` calls for.
 *
 * @tag cleat-message
 * @slot - What to show until the element has rendered, such as the server's own wording.
 */
@firstCopy('cleat-message')
export class CleatMessage extends CleatElement<typeof messageHooks> {
  static override styles = [
    CleatElement.styles,
    css`
      :host {
        display: inline;
      }
    `,
  ];

  protected readonly hooks = messageHooks;
  readonly #errors = new ErrorPart(this);
  readonly #localizer = new Localizer(this, this.#errors);
  #values: object | undefined;
  #shown = '';

  /** The template. As a property, also a function from the values to the text. */
  @property({ useDefault: true }) text: Message = '';

  /** The id of a registered text, which is looked up by the nearest `lang`. `text` is its fallback. */
  @property() msgid?: string | null;

  /** Short for both `{0}` and `{count}`. */
  @property({ converter: countFromAttribute }) count?: number | bigint | string | null;

  /** Has screen readers announce the text when it changes. */
  @property({ type: Boolean, useDefault: true }) live = false;

  /** What the placeholders read: an object or an array, or JSON in the attribute or in a child. */
  @property()
  get values(): object | undefined {
    return this.#values;
  }
  set values(values: object | string | null | undefined) {
    this.#errors.attempt('values', () => (this.#values = readValues(values)));
  }

  constructor() {
    super();
    const accept = (data: unknown): void => void (this.values = readValues(data));
    new JsonSource(this, this.#errors, { name: 'values', accept });
  }

  protected override render(): TemplateResult {
    return html`<slot name="text"><slot></slot></slot>`;
  }

  protected renderParts(): PartsBySlot {
    const { count, live } = this;
    const values = count == null ? (this.#values ?? {}) : { ...this.#values, 0: count, count };
    this.#errors.attempt('text', () => (this.#shown = this.#format(values as MessageValues)));
    // One line, since white space around an inline element's text would show.
    // prettier-ignore
    const part = html`<span class=${this.partClasses.text} role=${live ? 'status' : nothing} aria-live=${live ? 'polite' : nothing}>${this.#shown}</span>`;
    return { text: [part, this.#errors.render()] };
  }

  #format(values: MessageValues): string {
    const { msgid, text } = this;
    const { locale } = this.#localizer;
    const registered = msgid && findMessage(msgid, locale);
    if (registered) return registered(values);
    if (msgid && !text) throw missingMessage(msgid, locale);
    return formatMessage(text, values, locale);
  }
}
