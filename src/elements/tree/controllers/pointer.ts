import { emit } from '../../../core/element/events.js';
import { treeHooks } from '../../../core/hooks/tree.js';
import { focusOn, selectOnly, selectRange, toggleSelected } from '../state/commands.js';
import { NONE } from '../state/store.js';
import type { TreeContext } from './context.js';
import type { DragController } from './drag.js';
import type { Expansion } from './expansion.js';
import type { FocusController } from './focus.js';

/** What a row may hold that takes its own clicks. */
const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,[contenteditable],dialog,[popover],cleat-tree';

/** Turns clicks and taps on rows into commands. */
export class PointerController {
  readonly #context: TreeContext;
  readonly #focus: FocusController;
  readonly #expansion: Expansion;
  readonly #drag: DragController;
  #isTouch = false;
  /** Whether the page let the browser's menu show for the menu key that was just pressed. */
  #menuKeyVerdict: boolean | undefined;

  constructor(
    context: TreeContext,
    focus: FocusController,
    expansion: Expansion,
    drag: DragController,
  ) {
    this.#context = context;
    this.#focus = focus;
    this.#expansion = expansion;
    this.#drag = drag;
  }

  readonly onPointerDown = (event: PointerEvent): void => {
    this.#isTouch = event.pointerType === 'touch';
    this.#menuKeyVerdict = undefined;
    this.#drag.didDrag = false;
    const node = this.#rowHit(event);
    if (node !== NONE && this.#context.host.reorderable) this.#drag.press(event, node);
  };

  readonly onClick = (event: MouseEvent): void => {
    const node = this.#rowHit(event);
    if (node === NONE || (this.#drag.didDrag && event.detail > 0)) return;
    const { state, updates } = this.#context;
    const adds = event.ctrlKey || event.metaKey;
    const isTap = this.#isTouch || (event as PointerEvent).pointerType === 'touch';
    if (this.#isOn(event, treeHooks.toggle)) {
      state.focus = node;
      this.#expansion.toggle(node);
    } else if (event.shiftKey) {
      updates.change(() => selectRange(state, node, adds));
    } else {
      const toggles = adds || isTap || state.rules.mode === 'checkbox';
      updates.change(() => (toggles ? toggleSelected : selectOnly)(state, node));
    }
    this.#focus.take({ scroll: false });
  };

  readonly onDoubleClick = (event: MouseEvent): void => {
    const node = this.#rowHit(event);
    if (node === NONE || this.#isOn(event, treeHooks.toggle, treeHooks.checkbox)) return;
    this.activate(node);
  };

  readonly onContextMenu = (event: MouseEvent): void => {
    const node = this.#rowHit(event);
    if (node === NONE) return;
    const showsMenu = this.#menuKeyVerdict ?? this.#askForMenu(node, event.clientX, event.clientY);
    this.#menuKeyVerdict = undefined;
    if (!showsMenu) event.preventDefault();
  };

  activate(node: number): void {
    const { host, state } = this.#context;
    emit(host, 'activate', { id: state.store.ids[node] });
  }

  /** For the menu key, which some browsers follow with a `contextmenu` and some do not. */
  askForMenuByKey(node: number): boolean {
    const label = this.#focus.elementOf(node)?.querySelector(`.${treeHooks.label}`);
    const { left = 0, bottom = 0 } = label?.getBoundingClientRect() ?? {};
    return (this.#menuKeyVerdict = this.#askForMenu(node, Math.round(left), Math.round(bottom)));
  }

  /** Returns whether the browser's own menu may show. */
  #askForMenu(node: number, x: number, y: number): boolean {
    const { host, state, updates } = this.#context;
    const id = state.store.ids[node];
    // As in a file manager, the menu is about the selection, so the row joins or replaces it.
    const keeps = state.selection.has(node) || state.rules.mode === 'checkbox';
    updates.change(() => (keeps ? focusOn : selectOnly)(state, node));
    return emit(host, 'context-menu', { id, x, y }, true);
  }

  #isOn(event: Event, ...hooks: string[]): boolean {
    return hooks.some((hook) => (event.target as Element).closest(`.${hook}`));
  }

  /** The row that an event is for. It is for none if a control inside the row takes it. */
  #rowHit(event: Event): number {
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(event.currentTarget as Element));
    const isTaken = this.#context.host.isInert || inside.some((it) => it.matches?.(CONTROLS));
    return isTaken ? NONE : this.#focus.nodeOf(event);
  }
}
