import { choose } from '../commands/choose.js';
import { expand, withRow } from '../commands/show.js';
import type { FeatureHost, KeyBinding, TreeFeature } from '../runtime/feature.js';
import { findByPrefix, focusOn, type Choice } from '../state/commands.js';
import { FOLDER, OPEN } from '../state/flags.js';
import { clamp } from '../state/scroll-map.js';
import { NONE, ROOT } from '../state/store.js';
import type { Command } from '../state/transaction.js';
import { WHOLE_ROW } from '../view/focus.js';
import { keepTabStopsIn } from '../view/tab-stops.js';

/** Letters typed within this many milliseconds of each other spell one word. */
const TYPING_PAUSE = 700;

/** The keys of the ARIA tree view and tree grid, which move focus and select. */
export function keyboard(tree: FeatureHost): TreeFeature {
  const { settings, viewport, focus } = tree;
  let typed = { text: '', at: -Infinity };

  /** Any command of a key ends the word that was being typed. */
  function run(command: Command): void {
    typed.at = -Infinity;
    tree.dispatch({ origin: 'user', ...command });
  }

  function select(choice: Choice): void {
    typed.at = -Infinity;
    choose(tree, choice, 'user');
  }

  function goTo(node: number): void {
    run(focusOn(node));
    focus.take();
  }

  function goToColumn(column: number): void {
    if (focus.awaited?.hasFailed) focus.awaited = undefined;
    focus.column = Math.min(column, tree.state.columns.length - 1);
    focus.take();
  }

  function goIn(node: number): void {
    const { store, rows } = tree.state;
    const isOpen = store.has(node, OPEN);
    if (focus.column === WHOLE_ROW && !isOpen && store.has(node, FOLDER) && !settings.isFlat) {
      void expand(tree, [node], 'user');
    } else if (tree.state.columns.length > 0) goToColumn(focus.column + 1);
    else if (isOpen && rows.below(node) > 0) withRow(tree, rows.rowOf(node) + 1, goTo);
  }

  function goOut(node: number): void {
    const { store } = tree.state;
    if (focus.column !== WHOLE_ROW) goToColumn(focus.column - 1);
    else if (store.has(node, OPEN)) run({ close: [node] });
    else if (store.parent[node] !== ROOT) goTo(store.parent[node]);
  }

  /**
   * The bindings of a key that moves to another row: alone, with Ctrl, and with Shift to select a
   * range.
   */
  function travel(
    key: string,
    to: (row: number) => number,
    column?: number,
  ): Record<string, KeyBinding> {
    const binding: KeyBinding = (node, { shiftKey, ctrlKey, metaKey }) => {
      const { rows } = tree.state;
      const hasCtrl = ctrlKey || metaKey;
      if (column !== undefined && focus.column !== WHOLE_ROW && !hasCtrl && !shiftKey) {
        return goToColumn(column);
      }
      // If keys come faster than pages load, continue from the row that was last requested.
      const { awaited } = focus;
      const from = awaited && !awaited.hasFailed ? awaited.row : rows.rowOf(node);
      withRow(tree, clamp(to(from), 0, rows.count - 1), (next) => {
        if (!shiftKey) return goTo(next);
        if (tree.state.anchor === NONE) run({ anchor: tree.state.tabStop });
        select({ type: 'range', node: next, adds: hasCtrl });
        focus.take();
      });
    };
    const prefixes = ['', 'Ctrl+', 'Shift+', 'Ctrl+Shift+'];
    return Object.fromEntries(prefixes.map((prefix) => [prefix + key, binding]));
  }

  /** Goes to the next row that starts with what is being typed. Returns whether it took the key. */
  function typeAhead(node: number, event: KeyboardEvent): boolean {
    const { key, timeStamp } = event;
    // AltGr, which types letters on many keyboards, reads as Ctrl and Alt together.
    if ([...key].length !== 1 || event.metaKey || event.ctrlKey !== event.altKey) return false;
    const before = timeStamp - typed.at < TYPING_PAUSE ? typed.text : '';
    const row = tree.state.rows.rowOf(node);
    let text = before + key;
    let found = before ? findByPrefix(tree.state, text, row) : NONE;
    if (found === NONE) {
      // A space that is not part of a matching label selects the row. Any other key starts a new
      // word.
      if (key === ' ') return false;
      found = findByPrefix(tree.state, (text = key), row + 1);
    }
    if (found !== NONE) goTo(found);
    typed = { text, at: timeStamp };
    return true;
  }

  const toggle = (node: number): void => select({ type: 'toggle', node });

  return {
    listeners: {
      pointerdown: () => void (focus.awaited = undefined),
      focusout: ({ relatedTarget }) => void (relatedTarget && (focus.awaited = undefined)),
    },
    afterRender() {
      const { columns, tabStop } = tree.state;
      const rows = columns.length > 0 ? viewport.body.value?.children : undefined;
      if (rows) keepTabStopsIn(focus.elementOf(tabStop), rows);
    },
    keys: {
      ...travel('ArrowDown', (row) => row + 1),
      ...travel('ArrowUp', (row) => row - 1),
      ...travel('PageDown', (row) => row + viewport.rowsPerPage),
      ...travel('PageUp', (row) => row - viewport.rowsPerPage),
      ...travel('Home', () => 0, 0),
      ...travel('End', () => Infinity, Infinity),
      ArrowRight: goIn,
      ArrowLeft: goOut,
      ' ': (node, event) => typeAhead(node, event) || toggle(node),
      'Ctrl+ ': toggle,
      'Shift+ ': (node) => select({ type: 'range', node, adds: false }),
      'Ctrl+a': () => select({ type: 'all' }),
    },
    otherKeys: typeAhead,
  };
}
