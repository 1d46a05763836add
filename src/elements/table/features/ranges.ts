import { treeHooks } from '../../../core/hooks/tree.js';
import { withRow } from '../../tree/commands/show.js';
import type { KeyBinding, TreeFeature } from '../../tree/runtime/feature.js';
import { focusOn } from '../../tree/state/commands.js';
import { setSearch, setSort } from '../../tree/state/effects.js';
import { clamp } from '../../tree/state/scroll-map.js';
import { NONE } from '../../tree/state/store.js';
import { WHOLE_ROW } from '../../tree/view/focus.js';
import type { TableHost } from '../host.js';
import { showColumns } from '../state/layout.js';
import type { Cell } from '../state/table-state.js';

const OWN_PARTS = `.${treeHooks.checkbox}, .${treeHooks.toggle}, .${treeHooks.dragHandle}`;

/** Selects a range of cells, with Shift or by a drag. Only a row's box ticks the row. */
export function ranges({ tree, table }: TableHost): TreeFeature {
  const { focus, viewport } = tree;
  let pressed: Cell | undefined;
  /** The rows that the range was made among. */
  let rowCount = 0;

  const focused = (): Cell | undefined => {
    const { rows, focus: node } = tree.state;
    return rows.isShown(node) && focus.column !== WHOLE_ROW
      ? { row: rows.rowOf(node), at: focus.column }
      : undefined;
  };

  function cellHitBy(event: Event): Cell | undefined {
    const [target, node] = [event.target as Element, focus.rowHitBy(event)];
    const place = target.closest(`.${treeHooks.cell}`)?.getAttribute('aria-colindex');
    const isCell = place && node !== NONE && !target.closest(OWN_PARTS);
    return isCell ? { row: tree.state.rows.rowOf(node), at: Number(place) - 1 } : undefined;
  }

  function setRange(from: Cell | undefined, to = from): void {
    const isOne = from?.row === to?.row && from?.at === to?.at;
    if (table.range || !isOne) tree.requestRender();
    table.range = isOne ? undefined : [from!, to!];
    rowCount = tree.state.rows.count;
  }

  function extend(to: (end: Cell) => Partial<Cell>): KeyBinding {
    return () => {
      const [from, end] = table.range ?? [focused(), focused()];
      if (!from || !end) return false;
      const { rows, columns } = tree.state;
      const wanted = { ...end, ...to(end) };
      const next = {
        row: clamp(wanted.row, 0, rows.count - 1),
        at: clamp(wanted.at, 0, columns.length - 1),
      };
      setRange(from, next);
      focus.column = next.at;
      return withRow(
        tree,
        next.row,
        (node) => (tree.dispatch({ origin: 'user', ...focusOn(node) }), focus.take()),
      );
    };
  }

  const leave = (): false => (setRange(undefined), false);
  const MOVES = [
    'ArrowUp',
    'ArrowDown',
    'ArrowLeft',
    'ArrowRight',
    'PageUp',
    'PageDown',
    'Home',
    'End',
    'Ctrl+Home',
    'Ctrl+End',
  ];

  return {
    keys: {
      ...Object.fromEntries(MOVES.map((key) => [key, leave])),
      'Shift+ArrowUp': extend(({ row }) => ({ row: row - 1 })),
      'Shift+ArrowDown': extend(({ row }) => ({ row: row + 1 })),
      'Shift+ArrowLeft': extend(({ at }) => ({ at: at - 1 })),
      'Shift+ArrowRight': extend(({ at }) => ({ at: at + 1 })),
      'Shift+PageUp': extend(({ row }) => ({ row: row - viewport.rowsPerPage })),
      'Shift+PageDown': extend(({ row }) => ({ row: row + viewport.rowsPerPage })),
      'Shift+Home': extend(() => ({ at: 0 })),
      'Shift+End': extend(() => ({ at: Infinity })),
      'Ctrl+Shift+ArrowUp': extend(() => ({ row: 0 })),
      'Ctrl+Shift+ArrowDown': extend(() => ({ row: Infinity })),
      Escape: () => !!table.range && (leave(), true),
    },
    listeners: {
      pointerdown(event) {
        const cell =
          event.button === 0 && tree.state.selection.rules.mode === 'checkbox'
            ? cellHitBy(event)
            : undefined;
        const from = event.shiftKey && cell ? (table.range?.[0] ?? focused() ?? cell) : cell;
        // With `reorderable`, a drag moves the row.
        pressed = event.pointerType === 'mouse' && !tree.settings.reorderable ? from : undefined;
        if (event.button === 0) setRange(from, cell);
      },
      pointerover(event) {
        if (!(event.buttons & 1)) pressed = undefined;
        const cell = pressed && cellHitBy(event);
        if (cell) setRange(pressed, cell);
      },
      click(event) {
        const node = focus.rowHitBy(event);
        const isOnPart = (event.target as Element).closest(OWN_PARTS);
        if (node === NONE || isOnPart || tree.state.selection.rules.mode !== 'checkbox')
          return false;
        const at = cellHitBy(event)?.at;
        if (at === undefined && table.range) return true;
        focus.column = at ?? focus.column;
        tree.dispatch({ origin: 'user', focus: node });
        focus.take({ scroll: false });
        return true;
      },
    },
    update(update) {
      const { isReplaced, opened, closed, edit } = update;
      const hasMoved =
        (edit && edit.kind !== 'edit' && edit.kind !== 'rename') ||
        opened.length + closed.length > 0;
      const isRearranged = [setSort, setSearch, showColumns].some((effect) => effect.isIn(update));
      if (isReplaced || hasMoved || isRearranged || tree.state.rows.count !== rowCount)
        table.range = undefined;
    },
    isInRange(row, at) {
      const { rows, columns } = table.bounds ?? {};
      return !!rows && row >= rows[0] && row <= rows[1] && at >= columns![0] && at <= columns![1];
    },
  };
}
