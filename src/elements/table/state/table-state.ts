import type { TreeItemId } from '../../tree/types.js';
import type { TableColumnView } from '../types.js';
import type { Column } from './columns.js';

/** A cell, by the number of its row and the place of its column. */
export interface Cell {
  row: number;
  at: number;
}

/** What a table knows beyond what its tree does. It has no DOM. */
export class TableState {
  /** The columns as the author has defined them. */
  defined: readonly Column[] = [];
  /** The person's order of the columns, with what they have hidden and pinned. It may name any keys. */
  layout: readonly TableColumnView[] = [];
  /** The selected cells, from where the range began to where it ends. */
  range: [from: Cell, to: Cell] | undefined;
  /** Rows that must stay in memory while a command works on them. */
  readonly held = new Set<readonly TreeItemId[]>();
  /** What a server has said: its totals for one search, and how many rows it has without any. */
  totals: { query: string; values: Readonly<Record<string, unknown>> } | undefined;
  unfiltered: number | undefined;
  /** A column's total over all the rows that match, if it is known. */
  totalOf: (column: Column) => unknown = () => undefined;
  /** What a server has counted for a selection of all, less what its rows here add up to. */
  miscount = 0;
  /** The ids of the rows that a person has edited so that the filters no longer match them. */
  readonly unmatched = new Set<string>();
  /** What the last action came to, for the status line. */
  outcome: string | undefined;
  exporting: { count: number; total: number; aborter: AbortController } | undefined;

  /** The first and last row and column of the range. */
  get bounds(): { rows: [number, number]; columns: [number, number] } | undefined {
    if (!this.range) return undefined;
    const [from, to] = this.range;
    const span = (a: number, b: number): [number, number] => (a < b ? [a, b] : [b, a]);
    return { rows: span(from.row, to.row), columns: span(from.at, to.at) };
  }
}
