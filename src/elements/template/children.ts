import { ReactiveElement } from 'lit';
import { property } from 'lit/decorators.js';
import { firstCopy } from '../../core/element/define.js';
import { places } from './place.js';

/**
 * A place in a `<template>` for some of the children of the `<cleat-template>` that stamps it.
 *
 * @tag cleat-children
 * @slot - The fallback, which shows while the place has nothing but white space.
 */
@firstCopy('cleat-children')
export class CleatChildren extends ReactiveElement {
  /** A selector list, such as `h2, .title` or `h2|h3`. Without one, the place takes the rest. */
  @property() includes?: string | null;

  /** The `data-name` of the place's hooks. */
  @property() name?: string | null;

  /** Parks the place's content. */
  @property({ type: Boolean, reflect: true }) parked = false;

  /** The children that were placed here, parked or not. */
  assignedNodes(): Node[] {
    return places.get(this)?.nodes.filter((node) => node.nodeType !== Node.COMMENT_NODE) ?? [];
  }

  /** The template around it does the work, and is the one that stops being ready. */
  override requestUpdate(...args: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    const [name, old] = args;
    if (name && this[name as keyof this] !== old) places.get(this)?.owner.requestUpdate();
  }

  protected override createRenderRoot(): this {
    return this;
  }
}
