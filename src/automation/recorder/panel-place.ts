// Keeps the panel where it can be used, and out of the page's way.
import { REPLAY_ATTRIBUTE } from '../agent/commands/page.js';
import { IN_THE_WAY, type Point } from '../agent/uncover.js';
import { topmostModal } from '../page/busy.js';

const MARGIN = 12;
const KEY_STEP = 24;
/** The distance between the points at which to look under the panel, in pixels. */
const GRID = 16;
const CONTROLS = 'a[href], button, input, select, textarea, [role=button]';
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -KEY_STEP, y: 0 },
  ArrowRight: { x: KEY_STEP, y: 0 },
  ArrowUp: { x: 0, y: -KEY_STEP },
  ArrowDown: { x: 0, y: KEY_STEP },
};
const CORNERS = [
  `auto ${MARGIN}px ${MARGIN}px auto`,
  `${MARGIN}px ${MARGIN}px auto auto`,
  `auto auto ${MARGIN}px ${MARGIN}px`,
  `${MARGIN}px auto auto ${MARGIN}px`,
];

function coversControl(panel: Element): boolean {
  const { left, top, right, bottom } = panel.getBoundingClientRect();
  for (let y = top + 1; y < bottom; y += GRID) {
    for (let x = left + 1; x < right; x += 2 * GRID) {
      const under = document.elementsFromPoint(x, y).find((it) => !panel.contains(it));
      if (under?.closest(CONTROLS)) return true;
    }
  }
  return false;
}

/** Only what is inside the topmost modal dialog can be used. */
function homeOfPanel(): Element {
  const modal = topmostModal(document);
  // Otherwise beside the body, which Turbo and htmx replace.
  return modal?.shadowRoot?.querySelector('dialog:modal') ?? modal ?? document.documentElement;
}

export class PanelPlace {
  /** Where the person has put it. */
  #chosen: Point | undefined;
  #home: Element | undefined;
  #frame = 0;

  constructor(
    private readonly panel: HTMLElement,
    private readonly sheet: CSSStyleSheet,
  ) {
    const soon = (): void => {
      if (this.#frame) return;
      this.#frame = requestAnimationFrame(() => this.#settle());
    };
    for (const type of ['scroll', 'resize', 'focusin']) addEventListener(type, soon, true);
    const attributeFilter = ['open', 'data-ready', REPLAY_ATTRIBUTE];
    new MutationObserver((records) => {
      // At once, since a test's next click waits for no frame.
      if (records.some((it) => it.attributeName === REPLAY_ATTRIBUTE)) this.#settle();
      else soon();
    }).observe(document, { subtree: true, childList: true, attributeFilter });
    document.addEventListener(IN_THE_WAY, (event) =>
      this.#avoid((event as CustomEvent<Point>).detail),
    );
    this.#settle();
  }

  /** Lets a person move the panel by this part of it, with the pointer or the arrow keys. */
  moveBy(grip: HTMLElement): void {
    const nudge = ({ x, y }: Point): void => {
      const { left, top } = this.panel.getBoundingClientRect();
      this.#put({ x: left + x, y: top + y });
    };
    let last: Point;
    grip.addEventListener('pointerdown', ({ pointerId, clientX, clientY }) => {
      grip.setPointerCapture(pointerId);
      last = { x: clientX, y: clientY };
    });
    grip.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
      if (!grip.hasPointerCapture(pointerId)) return;
      nudge({ x: clientX - last.x, y: clientY - last.y });
      last = { x: clientX, y: clientY };
    });
    grip.addEventListener('keydown', (event) => {
      const step = ARROWS[event.key];
      if (!step) return;
      event.preventDefault();
      nudge(step);
    });
  }

  /** Call when its size has changed. */
  keepInWindow(): void {
    if (this.#chosen) this.#put(this.#chosen);
  }

  #put({ x, y }: Point): void {
    const { offsetWidth, offsetHeight, style } = this.panel;
    const within = (value: number, room: number): number => Math.max(0, Math.min(value, room));
    this.#chosen = {
      x: within(x, innerWidth - offsetWidth),
      y: within(y, innerHeight - offsetHeight),
    };
    style.inset = `${this.#chosen.y}px auto auto ${this.#chosen.x}px`;
  }

  #avoid({ x, y }: Point): void {
    const { left, top, right, bottom } = this.panel.getBoundingClientRect();
    if (x < left || x > right || y < top || y > bottom) return;
    this.#chosen = undefined;
    this.panel.style.inset = CORNERS[y > innerHeight / 2 ? 1 : 0];
  }

  #settle(): void {
    const { panel, sheet } = this;
    this.#frame = 0;
    if (document.documentElement.hasAttribute(REPLAY_ATTRIBUTE)) return panel.remove();
    // The page itself has taken it away.
    if (this.#home === document.documentElement && !panel.isConnected) return;
    const home = (this.#home = homeOfPanel());
    if (panel.parentElement !== home) {
      // A strict Content Security Policy forbids a `<style>`, but not a sheet made by script.
      const root = home.getRootNode() as Document;
      if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
      home.append(panel);
      home.addEventListener('close', () => this.#settle(), { once: true });
    }
    if (!panel.matches(':popover-open')) panel.showPopover();
    if (this.#chosen) return this.keepInWindow();
    if (panel.matches(':hover') || !coversControl(panel)) return;
    const { inset } = panel.style;
    const isFree = (corner: string): boolean => (
      (panel.style.inset = corner),
      !coversControl(panel)
    );
    if (!CORNERS.some(isFree)) panel.style.inset = inset;
  }
}
