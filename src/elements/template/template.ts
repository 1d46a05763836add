import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { firstCopy } from '../../core/element/define.js';
import { CleatElement } from '../../core/element/cleat-element.js';
import { ErrorPart } from '../../core/element/error-part.js';
import { JsonSource } from '../../core/saving/json-source.js';
import type { PartsBySlot } from '../../core/element/light-parts.js';
import { templateHooks } from '../../core/hooks/template.js';
import { readValues } from '../../core/markup/read-values.js';
import { rescueChildren } from './rescue.js';
import { StampController } from './stamp-controller.js';

/**
 * Stamps a `<template>`, binds values to it, and moves its own children into the template's
 * `<cleat-children>`: slots without a shadow root, filled by selector.
 *
 * @tag cleat-template
 * @slot - The children to place, and perhaps the values as `<script type="application/json">`.
 */
@firstCopy('cleat-template')
export class CleatTemplate extends CleatElement<typeof templateHooks> {
  static override partStyles = [
    css`
      :where(
        cleat-children,
        cleat-children > span:is(.cleat-children-content, .cleat-children-fallback)
      ) {
        display: contents;
      }
    `,
  ];

  protected readonly hooks = templateHooks;
  readonly #errors = new ErrorPart(this);
  readonly #stamp: StampController = new StampController(this, this.#errors);
  #values: object | undefined;

  /** The id of the `<template>` to stamp. As a property, also the element. */
  @property() template?: string | HTMLTemplateElement | null;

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

  override connectedCallback(): void {
    if (!this.hasUpdated) rescueChildren(this);
    super.connectedCallback();
  }

  protected override update(changed: PropertyValues): void {
    // A first pass only makes the parts, for the stamp to go into.
    if (!this.#stamp.checkContainer()) super.update(changed);
    this.#stamp.draw();
    super.update(changed);
  }

  protected override render(): TemplateResult {
    return html`<slot name="error"></slot><slot name="content"></slot><slot></slot>`;
  }

  protected renderParts(): PartsBySlot {
    return { error: this.#errors.render(), content: this.#stamp.end };
  }
}
