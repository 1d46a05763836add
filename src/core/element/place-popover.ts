import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';

/** An element, or a place on screen such as the point of a click. */
export type PopoverAnchor =
  Element | { getBoundingClientRect(): DOMRect; contextElement?: Element };

export interface PlaceOptions {
  /** Makes the popover as wide as its anchor. */
  matchWidth?: boolean;
  /** The pixels between the two. */
  gap?: number;
}

/** How near it may come to the window's edge. */
const MARGIN = 8;

/**
 * Keeps a popover that is on show below its anchor's start, or above it where there is more room,
 * and inside the window. Its size is limited by inline styles. Returns a function that stops this.
 */
export function placePopover(
  popover: HTMLElement,
  anchor: PopoverAnchor,
  { matchWidth = false, gap = 4 }: PlaceOptions = {},
): () => void {
  const { style } = popover;
  let isStopped = false;
  // Browsers centre a popover with `inset: 0` and automatic margins.
  Object.assign(style, { position: 'fixed', margin: '0', right: 'auto', bottom: 'auto' });

  const limitSize = size({
    padding: MARGIN,
    apply({ availableWidth, availableHeight, rects }) {
      style.maxWidth = `${Math.max(0, availableWidth)}px`;
      style.maxHeight = `${Math.max(0, availableHeight)}px`;
      if (matchWidth) style.width = `${rects.reference.width}px`;
    },
  });
  const middleware = [
    offset(gap),
    flip({ padding: MARGIN, crossAxis: 'alignment' }),
    shift({ padding: MARGIN }),
    limitSize,
  ];

  async function place(): Promise<void> {
    const options = { strategy: 'fixed', placement: 'bottom-start', middleware } as const;
    const { x, y } = await computePosition(anchor, popover, options);
    if (!isStopped) Object.assign(style, { left: `${x}px`, top: `${y}px` });
  }

  // Resizing the popover from inside a ResizeObserver's own notice is reported as a loop.
  let frame = 0;
  function placeSoon(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => void place());
  }

  // Size limits from the last time would make it seem to fit where it does not.
  style.maxWidth = style.maxHeight = '';
  void place();
  const stopWatching = autoUpdate(anchor, popover, placeSoon);
  return () => {
    isStopped = true;
    cancelAnimationFrame(frame);
    stopWatching();
  };
}
