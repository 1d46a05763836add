import { html, render } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { hooks } from '../src/core/hooks/index.js';

const HOOKS = Object.values(hooks).flatMap(Object.values);
const TAG = { height: 15, letter: 6.1, padding: 8 };

// A layer of its own, since the parts need their pseudo-elements and inputs have none.
const layer = Object.assign(document.createElement('div'), {
  className: 'hook-layer',
  popover: 'manual',
  ariaHidden: 'true',
});
let frame;

/** A part with `display: contents` has no box, so its content's is taken. */
function boxOf(part) {
  if (getComputedStyle(part).display !== 'contents') return part.getBoundingClientRect();
  const range = new Range();
  range.selectNodeContents(part);
  return range.getBoundingClientRect();
}

const isInView = (box) => box.width > 1 && box.bottom > 0 && box.top < innerHeight;

const overlap = (a, b) =>
  Math.abs(a.top - b.top) < TAG.height && a.left < b.left + b.width && b.left < a.left + a.width;

/** Puts a hook's name above the first of its parts where no other name is in the way. */
function placeTag(hook, boxes, tags) {
  const width = (hook.length + 1) * TAG.letter + TAG.padding;
  const spots = boxes.map(({ left, top }) => ({
    hook,
    width,
    left: Math.min(left, innerWidth - width),
    top: Math.max(0, top - TAG.height),
  }));
  const isFree = (spot) => !tags.some((tag) => overlap(tag, spot));
  const spot = spots.find(isFree) ?? spots[0];
  while (!isFree(spot)) spot.top += TAG.height;
  return spot;
}

const at = ({ left, top, width, height = TAG.height }) =>
  styleMap({ left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });

function draw() {
  const [outlines, tags] = [[], []];
  for (const hook of HOOKS) {
    const boxes = [...document.getElementsByClassName(hook)].map(boxOf).filter(isInView);
    outlines.push(...boxes);
    if (boxes.length > 0) tags.push(placeTag(hook, boxes, tags));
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
function raise() {
  layer.togglePopover(false);
  layer.togglePopover(true);
}

/** Outlines every hook on the page, and names each kind once. */
export function outlineHooks(isOn) {
  cancelAnimationFrame(frame);
  removeEventListener('cleat-open', raise);
  layer.remove();
  if (!isOn) return;
  document.body.append(layer);
  addEventListener('cleat-open', raise);
  raise();
  draw();
}
