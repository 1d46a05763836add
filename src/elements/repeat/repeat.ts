import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { firstCopy } from '../../core/element/define.js';
import { CleatElement } from '../../core/element/cleat-element.js';
import { ErrorPart } from '../../core/element/error-part.js';
import { JsonSource } from '../../core/saving/json-source.js';
import type { PartsBySlot } from '../../core/element/light-parts.js';
import { repeatHooks } from '../../core/hooks/repeat.js';
import { readItems, type IdKey, type ItemFilter } from './entries.js';
import { ListController } from './list-controller.js';

/**
 * Repeats a `<template>` for each item of an array. An item's nodes follow its id.
 *
 * @tag cleat-repeat
 * @slot - The `<template>` of an item, and perhaps the items as `<script type="application/json">`.
 * @slot empty - A `<template>` for when no item shows.
 */
@firstCopy('cleat-repeat')
export class CleatRepeat<Item = unknown> extends CleatElement<typeof repeatHooks> {
  protected readonly hooks = repeatHooks;
  readonly #errors = new ErrorPart(this);
  readonly #source: JsonSource = new JsonSource(this, this.#errors, {
    name: 'source',
    url: () => this.src,
    accept: (data) => this.#list.give(readItems(data, undefined), true),
  });
  readonly #list: ListController = new ListController(this, this.#errors, this.#source);

  /** The items. Assign a new array, or call `refresh()` after a change in place. */
  @property()
  get items(): readonly Item[] {
    return this.#list.items as Item[];
  }
  set items(items: readonly Item[] | null | undefined) {
    if (items != null) {
      this.#source.cancel();
      this.#errors.clear('source');
    }
    this.#list.give(items);
  }

  /** A URL to load the items from, as JSON. */
  @property() src?: string | null;

  /** Repeats so many times, when there are no `items`. */
  @property({ converter: (text) => (text === null || isNaN(+text) ? text : +text) })
  count?: number | null;

  /** The field that identifies an item. As a property, also a function `(item, index) => id`. */
  @property({ attribute: 'id-key', useDefault: true }) idKey: IdKey<Item> = 'id';

  /** The id of a `<template>` to use instead of the child. As a property, also the element. */
  @property() template?: string | HTMLTemplateElement | null;

  /** The id of an element, such as a `<tbody>`, `<ul>` or `<select>`, to render at the end of. */
  @property() for?: string | null;

  /** Parks the items for which it is false. They return as they were. */
  @property({ attribute: false }) filter?: ItemFilter<Item> | null;

  /** Parks everything. */
  @property({ type: Boolean, reflect: true, useDefault: true }) parked = false;

  /** Shows the changes that were made to the array, or to its items, in place. */
  refresh(): void {
    this.requestUpdate();
  }

  /** The item that a node belongs to, for a listener on an ancestor: `itemOf(event.target)`. */
  itemOf(node: EventTarget | null): Item | undefined {
    return this.#list.itemOf(node as Node | null) as Item | undefined;
  }

  protected override render(): TemplateResult {
    return html`<slot name="error"></slot><slot></slot><slot name="content"></slot>`;
  }

  protected renderParts(): PartsBySlot {
    const content = this.#list.draw();
    return { error: this.#errors.render(), content };
  }
}
