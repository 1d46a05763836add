import { html } from 'lit';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { setWidths } from '../state/effects.js';
import { clamp } from '../state/scroll-map.js';
import type { ChosenWidths } from '../state/tree-state.js';
import type { TreeColumn } from '../types.js';
import { onlyIf } from '../view/only-if.js';
import { resizeStyles } from '../view/styles/resize.js';

// In pixels.
const MIN_WIDTH = 48;
const MAX_WIDTH = 2000;
const KEY_STEP = 16;

/** Lets people change the width of a `resizable` column, by its heading's edge. */
export function resize(tree: FeatureHost): TreeFeature {
  const { settings, viewport, texts } = tree;
  let drag: { x: number; start: number; before: ChosenWidths } | undefined;

  const handles = (): HTMLElement[] => [
    ...(viewport.box.value?.querySelectorAll<HTMLElement>(
      ':scope > [data-part=head] [role=separator]',
    ) ?? []),
  ];
  const measure = (heading: Element): number =>
    Math.round(heading.getBoundingClientRect().width / viewport.scale);
  const forwards = (handle: Element): number => (handle.matches(':dir(rtl)') ? -1 : 1);

  const useWidths = (widths: ChosenWidths): void =>
    void tree.dispatch({ origin: 'user', effects: [setWidths.of(widths)] });

  function setWidth({ key, width: over }: TreeColumn, wanted: number): void {
    const width = clamp(Math.round(wanted), MIN_WIDTH, MAX_WIDTH);
    useWidths(new Map(tree.state.widths).set(key, { width, over }));
  }

  /** Fixes the columns before this one, which would otherwise stretch and move the edge away from the pointer. */
  function begin(column: TreeColumn, handle: Element): number {
    for (const heading of handle.parentElement!.parentElement!.children) {
      if (heading === handle.parentElement) break;
      setWidth(tree.state.columns[Number(heading.ariaColIndex) - 1], measure(heading));
    }
    return tree.state.widthOf(column) ?? measure(handle.parentElement!);
  }

  function report(column: TreeColumn, before: number): void {
    const width = tree.state.widthOf(column) ?? before;
    if (width !== before) tree.emit('column-resize', { key: column.key, width });
  }

  function onPointer(event: PointerEvent, column: TreeColumn): void {
    const handle = event.currentTarget as HTMLElement;
    if (event.type === 'pointerdown') {
      if (event.button !== 0 || settings.isDisabled) return;
      const before = tree.state.widths;
      drag = { x: event.clientX, start: begin(column, handle), before };
      // A pointer that a script has made up cannot be captured.
      if (event.isTrusted) handle.setPointerCapture(event.pointerId);
      return;
    }
    if (!drag) return;
    const { x, start, before } = drag;
    const distance = ((event.clientX - x) * forwards(handle)) / viewport.scale;
    if (event.type === 'pointermove') return setWidth(column, start + distance);
    drag = undefined;
    if (event.type === 'pointerup' && distance !== 0) {
      setWidth(column, start + distance);
      return report(column, start);
    }
    useWidths(before);
  }

  function onKeyDown(event: KeyboardEvent, column: TreeColumn): void {
    const handle = event.currentTarget as HTMLElement;
    const way = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    // Keep these keys from the heading, where they would sort.
    if (event.key === 'Enter' || event.key === ' ') event.stopPropagation();
    if (!way || event.altKey) return;
    event.preventDefault();
    const before = begin(column, handle);
    setWidth(column, before + way * forwards(handle) * (event.shiftKey ? 1 : KEY_STEP));
    report(column, before);
  }

  function resizeHandle(column: TreeColumn): unknown {
    if (!column.resizable) return undefined;
    const follow = (event: PointerEvent): void => onPointer(event, column);
    return html`<span
      class=${settings.partClasses.resize}
      role="separator"
      data-column=${column.key}
      tabindex=${onlyIf(!settings.isDisabled, 0)}
      aria-label=${texts.text('tree.resize', { label: column.label ?? column.key })}
      aria-orientation="vertical"
      aria-valuemin=${MIN_WIDTH}
      aria-valuemax=${MAX_WIDTH}
      @pointerdown=${follow}
      @pointermove=${follow}
      @pointerup=${follow}
      @pointercancel=${follow}
      @click=${(event: Event) => event.stopPropagation()}
      @keydown=${(event: KeyboardEvent) => onKeyDown(event, column)}
    ></span>`;
  }

  return {
    styles: [resizeStyles],
    inHeading: resizeHandle,
    afterRender() {
      for (const handle of handles()) handle.ariaValueNow = String(measure(handle.parentElement!));
    },
  };
}
