import { html, render } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { hooks } from '../src/core/hooks/index.js';

type Box = Pick<DOMRect, 'left' | 'top' | 'width' | 'height'>;

const HOOKS = Object.values(hooks).flatMap(Object.values);
const TAG = { height: 15, letter: 6.1, padding: 8 };

// A layer of its own, since the parts need their pseudo-elements and inputs have none.
const layer = Object.assign(document.createElement('div'), {
  className: 'hook-layer',
  popover: 'manual',
  ariaHidden: 'true',
});
let frame = 0;

/** A part with `display: contents` has no box, so its content's is taken. */
function boxOf(part: Element): DOMRect {
  if (getComputedStyle(part).display !== 'contents') return part.getBoundingClientRect();
  const range = new Range();
  range.selectNodeContents(part);
  return range.getBoundingClientRect();
}

const isInView = (box: DOMRect): boolean =>
  box.width > 1 && box.bottom > 0 && box.top < innerHeight;

const overlap = (a: Box, b: Box): boolean =>
  a.top < b.top + b.height &&
  b.top < a.top + a.height &&
  a.left < b.left + b.width &&
  b.left < a.left + a.width;

/** The lines of text in a button. */
function labelBoxes(button: Element): Box[] {
  const range = new Range();
  range.selectNodeContents(button);
  return [...range.getClientRects()];
}

/** Puts a hook's name as near to one of its parts as it can be without covering what is `taken`. */
function placeTag(hook: string, boxes: Box[], taken: Box[]): Box {
  const width = (hook.length + 1) * TAG.letter + TAG.padding;
  const spotAt = ({ left }: Box, top: number): Box => ({
    left: Math.max(0, Math.min(left, innerWidth - width)),
    top,
    width,
    height: TAG.height,
  });
  for (let distance = 0; distance < innerHeight; distance += TAG.height) {
    const above = boxes.map((box) => spotAt(box, box.top - TAG.height - distance));
    const within = boxes.map((box) => spotAt(box, box.top + distance));
    const free = [...above, ...within].find(
      (spot) => spot.top >= 0 && !taken.some((box) => overlap(box, spot)),
    );
    if (free) return free;
  }
  return spotAt(boxes[0], boxes[0].top);
}

const at = ({ left, top, width, height }: Box): ReturnType<typeof styleMap> =>
  styleMap({ left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });

function draw(): void {
  const outlines: Box[] = [];
  const tags: (Box & { hook: string })[] = [];
  const labels = [...document.querySelectorAll('button')].flatMap(labelBoxes);
  for (const hook of HOOKS) {
    const boxes = [...document.getElementsByClassName(hook)].map(boxOf).filter(isInView);
    outlines.push(...boxes);
    if (boxes.length > 0) tags.push({ hook, ...placeTag(hook, boxes, [...labels, ...tags]) });
  }
  render(
    [
      outlines.map((box) => html`<div class="hook-outline" style=${at(box)}></div>`),
      tags.map((tag) => html`<div class="hook-name" style=${at(tag)}>.${tag.hook}</div>`),
    ],
    layer,
  );
  frame = requestAnimationFrame(draw);
}

/** What entered the top layer last is drawn last, so this must follow each dialog. */
function raise(): void {
  layer.togglePopover(false);
  layer.togglePopover(true);
}

/** Outlines every hook on the page, and names each kind once. */
export function outlineHooks(isOn: boolean): void {
  cancelAnimationFrame(frame);
  removeEventListener('cleat-open', raise);
  layer.remove();
  if (!isOn) return;
  document.body.append(layer);
  addEventListener('cleat-open', raise);
  raise();
  draw();
}
