import { treeHooks } from '../../../core/hooks/tree.js';
import { sizeObserver } from '../../../services/dom/platform.js';
import type { ColumnLayout, DrawnColumn, TreeFeature } from '../../tree/runtime/feature.js';
import { NONE } from '../../tree/state/store.js';
import type { TreeItem } from '../../tree/types.js';
import { fitColumn, remeasure } from '../commands/fit.js';
import type { TableHost } from '../host.js';
import { shownColumns, type Column } from '../state/columns.js';
import { Measure } from '../view/measure.js';

/** Up to this many columns, all are in the DOM. */
const ALL_COLUMNS_LIMIT = 20;
/** How far beyond each edge columns are drawn, in pixels. */
const OVERSCAN = 100;
/** The most of the width that pinned columns may cover. */
const MOST_PINNED = 0.7;

/** Sizes the columns, pins them, and draws only those near the view. */
export function columnWindow(host: TableHost): TreeFeature {
  const { tree, table, settings } = host;
  const { viewport } = tree;
  let measure: Measure | undefined;
  /** By key, what each column's cells have needed so far. */
  const needed = new Map<string, number>();
  let [scrolled, room] = [0, globalThis.innerWidth];
  /** The part of the width that the drawn columns cover. */
  let covered = [0, Infinity];
  let basis: unknown[] = [];
  let stop: (() => void) | undefined;

  /** What the first column has before its text. */
  const lead = (): number =>
    (tree.state.selection.rules.mode === 'checkbox' ? 28 : 0) +
    (tree.settings.isFlat ? 0 : 64) +
    (tree.settings.icons ? 24 : 0) +
    (tree.settings.reorderable ? 24 : 0);

  function fixedWidth(column: Column): number | undefined {
    const [, number, unit] = /^([\d.]+)(px|r?em|)$/.exec(String(column.width)) ?? [];
    return (
      tree.state.widthOf(column) ??
      (number ? Number(number) * (/em/.test(unit) ? measure!.em : 1) : undefined)
    );
  }

  function widthOf(column: Column, at: number): number {
    const extra = at === 0 ? lead() : 0;
    const cells = (needed.get(column.key) ?? 0) + extra;
    const fixed = fixedWidth(column);
    if (fixed === undefined) return Math.max(cells, measure!.heading(column) + Math.min(extra, 28));
    // A number is never cut off.
    return column.type === 'number' ? Math.max(fixed, cells) : fixed;
  }

  /** A text is measured once. A number is measured in each row that is drawn. */
  function fit(column: Column, items: readonly TreeItem[]): void {
    const before = needed.get(column.key);
    if (items.length > 0 && (before === undefined || column.type === 'number'))
      needed.set(column.key, Math.max(before ?? 0, measure!.cells(column, items)));
  }

  function columnLayout(): ColumnLayout {
    const { state, focus } = tree;
    const columns = shownColumns(state);
    const now = [table.defined, tree.texts.locale, state.store];
    if (now.some((it, at) => it !== basis[at])) {
      [basis, measure] = [now, new Measure(host)];
      needed.clear();
    }
    const nodes = state.rows.slice(...viewport.settle()).filter((node) => node !== NONE);
    const items = nodes.map((node) => state.store.items[node]);
    const drawsAll = !!viewport.printed || columns.length <= ALL_COLUMNS_LIMIT;
    const editing = [...tree.edits.editors].map((it) => it.column);
    const active = (settings.getRootNode() as Document).activeElement?.closest<HTMLElement>(
      '[data-column]',
    );
    const [near, far] = [scrolled - OVERSCAN, scrolled + room + OVERSCAN];
    const [widths, places]: number[][] = [[], []];
    let edge = 0;
    covered = [-Infinity, Infinity];
    columns.forEach((column, at) => {
      const isNear = edge < far && edge + widthOf(column, at) > near;
      const isKept =
        at === 0 ||
        at === focus.column ||
        column.pinned ||
        editing.includes(column.key) ||
        active?.dataset.column === column.key;
      if (drawsAll || isNear || isKept) {
        fit(column, items);
        places.push(at);
      } else if (edge >= far) covered[1] = Math.min(covered[1], edge);
      else covered[0] = edge + widthOf(column, at);
      edge += widths[at] = widthOf(column, at);
    });
    // Each row is a grid, so all the columns between two that are drawn share one track.
    const tracks = tracksOf(columns, widths);
    const [kept, drawn]: [string[], DrawnColumn[]] = [[], []];
    let next = 0;
    for (const at of [...places, columns.length]) {
      if (at > next) kept.push(`${widths.slice(next, at).reduce((a, b) => a + b)}px`);
      if (at < columns.length) drawn.push(drawnAt(columns, widths, at, kept.push(tracks[at])));
      next = at + 1;
    }
    return { style: `--_columns:${kept.join(' ')};${paddingOf(columns, widths)}`, drawn };
  }

  /** Texts share any room that is left, or else all do. */
  function tracksOf(columns: readonly Column[], widths: number[]): string[] {
    const isFree = (column: Column): boolean => fixedWidth(column) === undefined;
    const hasText = columns.some((it) => isFree(it) && it.type === 'text');
    const grows = (column: Column): boolean =>
      isFree(column) && (!hasText || column.type === 'text');
    const trackOf = (column: Column, width: number): string =>
      grows(column) ? `minmax(${width}px,${width}fr)` : `${width}px`;
    return columns.map((column, at) => trackOf(column, widths[at]));
  }

  const pinnedWidth = (
    columns: readonly Column[],
    widths: number[],
    pinned: true | 'end',
    takes = (at: number): boolean => at >= 0,
  ): number =>
    widths.reduce(
      (sum, width, at) => sum + (columns[at].pinned === pinned && takes(at) ? width : 0),
      0,
    );

  /** On a narrow screen, pinned columns would leave no room for the others. */
  const canPin = (columns: readonly Column[], widths: number[]): boolean =>
    pinnedWidth(columns, widths, true) + pinnedWidth(columns, widths, 'end') <= room * MOST_PINNED;

  const paddingOf = (columns: readonly Column[], widths: number[]): string =>
    canPin(columns, widths)
      ? `scroll-padding-inline:${pinnedWidth(columns, widths, true)}px ${pinnedWidth(columns, widths, 'end')}px`
      : '';

  function drawnAt(
    columns: readonly Column[],
    widths: number[],
    at: number,
    track: number,
  ): DrawnColumn {
    const column = columns[at];
    const style = `grid-column:${track}`;
    if (!column.pinned || !canPin(columns, widths)) return { column, at, style };
    const pin = column.pinned === 'end' ? 'end' : 'start';
    const inset = pinnedWidth(columns, widths, column.pinned, (other) =>
      pin === 'end' ? other > at : other < at,
    );
    return { column, at, pin, style: `${style};inset-inline-${pin}:${inset}px` };
  }

  function follow(): void {
    const box = viewport.box.value;
    // A scroll may be reported after the table has left the page.
    if (!box) return;
    const isResized = !!box.clientWidth && box.clientWidth !== room;
    [scrolled, room] = [Math.abs(box.scrollLeft), box.clientWidth || room];
    if (isResized || scrolled < covered[0] || scrolled + room > covered[1]) tree.requestRender();
  }

  return {
    columnLayout,
    listeners: {
      scroll: follow,
      dblclick(event) {
        const key = (event.target as HTMLElement).closest<HTMLElement>(`.${treeHooks.resize}`)
          ?.dataset.column;
        if (key !== undefined) fitColumn(host, key);
        return key !== undefined;
      },
    },
    update(update) {
      const key = remeasure.valueIn(update);
      if (key !== undefined) needed.delete(key);
    },
    afterRender() {
      if (stop || !settings.isConnected) return;
      const observer = sizeObserver(follow);
      observer?.observe(viewport.box.value!, { box: 'border-box' });
      stop = () => observer?.disconnect();
    },
    disconnected() {
      stop?.();
      stop = undefined;
    },
  };
}
