import { html, nothing, render } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { treeHooks } from '../../../core/hooks/tree.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { tooltipStyles } from '../view/styles/tooltip.js';

const TEXTS = `.${treeHooks.label}, .${treeHooks.cell}:not(:first-child), .${treeHooks.header}`;
const FAILURE = `.${treeHooks.rowError}`;
/** A tooltip shows at most this many characters. */
const MAX_LENGTH = 2000;

/** The text of a label, a cell or a heading, if its box cuts it off. */
function cutOffText(element: Element | null, scale: number): string {
  if (!element?.getClientRects().length) return '';
  // `scrollWidth` misses the overflow of a text whose direction differs from its box's.
  const text = new Range();
  text.selectNodeContents(element);
  const box = element.getBoundingClientRect();
  const { paddingLeft, paddingRight } = getComputedStyle(element);
  const room = box.width - (parseFloat(paddingLeft) + parseFloat(paddingRight)) * scale;
  const isCutOff = text.getBoundingClientRect().width > room + 0.5;
  return isCutOff ? element.textContent.trim().slice(0, MAX_LENGTH) : '';
}

/** Shows a text that is cut off in full: as a `title` on hover, and in a tooltip on focus. */
export function fullText(tree: FeatureHost): TreeFeature {
  const { settings, viewport } = tree;
  const anchor = createRef<HTMLElement>();
  let tooltip: { text: string; style: string } | undefined;
  /**
   * The row or cell that was focused by keyboard or touch. A mouse user gets the `title` instead.
   */
  let focused: Element | undefined;
  let isTouch = false;

  function setTitle(element: Element | null): void {
    const text = cutOffText(element, viewport.scale);
    if (text) element!.setAttribute('title', text);
    else element?.removeAttribute('title');
  }

  const textIn = (element: Element): Element | null =>
    element.matches(TEXTS) ? element : element.querySelector(`.${treeHooks.label}`);

  function placeTooltip(): void {
    const before = tooltip;
    const parts = focused?.isConnected ? [textIn(focused), focused.querySelector(FAILURE)] : [];
    const text = parts.flatMap((part) => cutOffText(part, viewport.scale) || []).join('\n');
    tooltip = undefined;
    if (text) {
      const { top, bottom } = focused!.getBoundingClientRect();
      const box = viewport.box.value!.getBoundingClientRect();
      const offset = (bottom - anchor.value!.getBoundingClientRect().top) / viewport.scale;
      if (top < box.bottom && bottom > box.top) tooltip = { text, style: `top:${offset}px` };
    }
    if (tree.focus.isRendering) drawTooltip();
    else if (tooltip?.text !== before?.text || tooltip?.style !== before?.style)
      tree.requestRender();
  }

  /** It is drawn after the rows, since it depends on their layout. A screen reader needs none. */
  function drawTooltip(): void {
    // prettier-ignore
    const part = tooltip && html`<div class=${settings.partClasses.tooltip} aria-hidden="true" dir="auto" .style=${tooltip.style}>${tooltip.text}</div>`;
    if (anchor.value) render(part ?? nothing, anchor.value);
  }

  function follow(element: Element | undefined): void {
    focused = element;
    placeTooltip();
  }

  return {
    styles: [tooltipStyles],
    listeners: {
      pointerover({ target }) {
        setTitle((target as Element).closest(TEXTS));
      },
      pointerdown({ pointerType }) {
        isTouch = pointerType === 'touch';
        follow(undefined);
      },
      focusin(event) {
        const target = event.target as Element;
        const isOwn = target.matches(`.${treeHooks.row}, .${treeHooks.cell}, .${treeHooks.header}`);
        if (isOwn) setTitle(textIn(target));
        follow(isOwn && (isTouch || target.matches(':focus-visible')) ? target : undefined);
      },
      focusout: () => follow(undefined),
      scroll: placeTooltip,
    },
    keys: {
      // Escape still reaches a dialog around the tree.
      Escape: () => (follow(undefined), false),
    },
    afterRender: placeTooltip,
    footer: () => html`<div data-part="anchor" ${ref(anchor)}></div>`,
  };
}
