import {
  findByPrefix,
  focusOn,
  selectAll,
  selectRange,
  toggleSelected,
} from '../state/commands.js';
import { carriedWith, targetOfNudge, type Nudge } from '../state/drop-targets.js';
import { DISABLED, OPEN } from '../state/flags.js';
import { clamp } from '../state/scroll-map.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeContext } from './context.js';
import type { Expansion } from './expansion.js';
import { WHOLE_ROW, type FocusController } from './focus.js';
import type { Mover } from './move.js';
import type { PointerController } from './pointer.js';
import type { ViewportController } from './viewport.js';

/** Letters typed within this many milliseconds of each other spell one word. */
const TYPING_PAUSE = 700;

/** Acts on the focused row. Returning `false` leaves the key to the browser. */
type Command = (node: number, event: KeyboardEvent) => unknown;

/** The controllers that keys act through. */
interface Targets {
  focus: FocusController;
  viewport: ViewportController;
  expansion: Expansion;
  mover: Mover;
  pointer: PointerController;
}

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** Names a key press, as in `Ctrl+Shift+z`. Cmd counts as Ctrl. */
function chordOf(event: KeyboardEvent): string {
  const isRightToLeft = getComputedStyle(event.currentTarget as Element).direction === 'rtl';
  const hasCtrl = event.ctrlKey || event.metaKey;
  let key = (isRightToLeft && MIRRORED[event.key]) || event.key;
  // Shortcuts keep their place on a Cyrillic or Greek keyboard.
  if (hasCtrl && key > '~' && /^Key/.test(event.code)) key = event.code[3];
  if (key.length === 1) key = key.toLowerCase();
  return `${hasCtrl ? 'Ctrl+' : ''}${event.altKey ? 'Alt+' : ''}${event.shiftKey ? 'Shift+' : ''}${key}`;
}

/** The keys of the ARIA tree view and tree grid, and those for editing. */
export class KeyboardController {
  readonly #context: TreeContext;
  readonly #targets: Targets;
  readonly #rowKeys: Record<string, Command>;
  /** These work with no row, and from the toolbar. */
  readonly #historyKeys: Record<string, () => unknown>;
  #typed = { text: '', at: -Infinity };

  constructor(context: TreeContext, targets: Targets) {
    this.#context = context;
    this.#targets = targets;
    const { host, state, updates } = context;
    const { viewport, expansion, pointer } = targets;

    const toggle: Command = (node) => updates.change(() => toggleSelected(state, node));
    const menu: Command = (node) => !pointer.askForMenuByKey(node);
    this.#rowKeys = {
      ...this.#travelKeys('ArrowDown', (row) => row + 1),
      ...this.#travelKeys('ArrowUp', (row) => row - 1),
      ...this.#travelKeys('PageDown', (row) => row + viewport.rowsPerPage),
      ...this.#travelKeys('PageUp', (row) => row - viewport.rowsPerPage),
      ...this.#travelKeys('Home', () => 0, 0),
      ...this.#travelKeys('End', () => Infinity, Infinity),
      ArrowRight: (node) => this.#goIn(node),
      ArrowLeft: (node) => this.#goOut(node),
      ' ': (node, event) => this.#typeAhead(node, event) || toggle(node, event),
      'Ctrl+ ': toggle,
      'Shift+ ': (node) => updates.change(() => selectRange(state, node, false)),
      'Ctrl+a': () => updates.change(selectAll),
      '*': (node) => expansion.expand(state.order.childrenOf(state.store.parent[node])),
      Enter: (node) => pointer.activate(node),
      ContextMenu: menu,
      'Shift+F10': menu,
      Delete: () => host.removable && host.removeSelected(),
      'Ctrl+Backspace': () => host.removable && host.removeSelected(),
      F2: (node) =>
        host.renamable &&
        !state.store.has(node, DISABLED) &&
        host.startRename(state.store.ids[node]),
      'Alt+ArrowUp': (node) => this.#nudge(node, 'up'),
      'Alt+ArrowDown': (node) => this.#nudge(node, 'down'),
      'Alt+ArrowRight': (node) => this.#nudge(node, 'in'),
      'Alt+ArrowLeft': (node) => this.#nudge(node, 'out'),
    };
    this.#historyKeys = {
      'Ctrl+z': () => host.undo(),
      'Ctrl+Shift+z': () => host.redo(),
      'Ctrl+y': () => host.redo(),
    };
  }

  readonly onKeyDown = (event: KeyboardEvent): void => {
    const { host } = this.#context;
    const target = event.composedPath()[0] as HTMLElement;
    const isOwn = target.closest('cleat-tree') === host;
    if (!isOwn || host.isInert || event.defaultPrevented || event.isComposing) return;
    // A field, a link or anything else inside a row keeps its keys.
    const isRow = target.matches('[data-id][aria-level], [role=gridcell]');
    if (!isRow && !target.matches('[role^=tree], [data-cleat-button]')) return;

    const chord = event.key === '*' ? '*' : chordOf(event);
    const node = isRow ? this.#targets.focus.nodeOf(event) : NONE;
    let result: unknown = false;
    if (Object.hasOwn(this.#historyKeys, chord))
      result = host.isEditable && this.#historyKeys[chord]();
    else if (node !== NONE) result = this.#actOnRow(chord, event);
    if (result !== false) event.preventDefault();
  };

  #actOnRow(chord: string, event: KeyboardEvent): unknown {
    // The state may be a key ahead of the DOM.
    const node = this.#context.state.tabStop;
    if (!Object.hasOwn(this.#rowKeys, chord)) return this.#typeAhead(node, event);
    const result = this.#rowKeys[chord](node, event);
    if (chord !== ' ') this.#typed.at = -Infinity;
    return result;
  }

  /** A key that goes to another row: alone, with Ctrl, and with Shift to select on the way. */
  #travelKeys(key: string, to: (row: number) => number, column?: number): Record<string, Command> {
    const { host, state, updates } = this.#context;
    const { focus } = this.#targets;
    const travel: Command = (node, { shiftKey, ctrlKey, metaKey }) => {
      const hasCtrl = ctrlKey || metaKey;
      if (column !== undefined && focus.column !== WHOLE_ROW && !hasCtrl && !shiftKey) {
        return this.#goToColumn(Math.min(column, host.columns.length - 1));
      }
      const next = state.rows.nodeAt(clamp(to(state.rows.rowOf(node)), 0, state.rows.count - 1));
      if (!shiftKey) return this.#goTo(next);
      if (state.anchor === NONE) state.anchor = node;
      updates.change(() => selectRange(state, next, hasCtrl));
      focus.take();
    };
    const prefixes = ['', 'Ctrl+', 'Shift+', 'Ctrl+Shift+'];
    return Object.fromEntries(prefixes.map((prefix) => [prefix + key, travel]));
  }

  #goTo(node: number): void {
    focusOn(this.#context.state, node);
    this.#targets.focus.take();
  }

  #goToColumn(column: number): void {
    this.#targets.focus.column = column;
    this.#targets.focus.take();
  }

  #goIn(node: number): void {
    const { host, state } = this.#context;
    const { focus, expansion } = this.#targets;
    const isOpen = state.store.has(node, OPEN);
    if (focus.column === WHOLE_ROW && !isOpen && state.isExpandable(node)) expansion.toggle(node);
    else if (host.columns.length > 0) {
      this.#goToColumn(Math.min(focus.column + 1, host.columns.length - 1));
    } else if (isOpen && state.rows.below(node) > 0) {
      this.#goTo(state.rows.nodeAt(state.rows.rowOf(node) + 1));
    }
  }

  #goOut(node: number): void {
    const { state } = this.#context;
    const { focus, expansion } = this.#targets;
    if (focus.column !== WHOLE_ROW) this.#goToColumn(focus.column - 1);
    else if (state.store.has(node, OPEN) && state.isExpandable(node)) expansion.collapse(node);
    else if (state.store.parent[node] !== ROOT) this.#goTo(state.store.parent[node]);
  }

  #nudge(node: number, nudge: Nudge): unknown {
    const { host, state } = this.#context;
    if (!host.reorderable) return false;
    const carried = carriedWith(state, node);
    return this.#targets.mover.drop(carried, targetOfNudge(state, carried, node, nudge));
  }

  /** Goes to the next row that starts with what is being typed. Returns whether it took the key. */
  #typeAhead(node: number, event: KeyboardEvent): boolean {
    const { key, timeStamp } = event;
    // AltGr, which types letters on many keyboards, reads as Ctrl and Alt together.
    if ([...key].length !== 1 || event.metaKey || event.ctrlKey !== event.altKey) return false;
    const { state } = this.#context;
    const before = timeStamp - this.#typed.at < TYPING_PAUSE ? this.#typed.text : '';
    const row = state.rows.rowOf(node);
    let text = before + key;
    let found = before ? findByPrefix(state, text, row) : NONE;
    if (found === NONE) {
      // A space that continues no label selects. Any other key starts a new word.
      if (key === ' ') return false;
      found = findByPrefix(state, (text = key), row + 1);
    }
    this.#typed = { text, at: timeStamp };
    if (found !== NONE) this.#goTo(found);
    return true;
  }
}
