import { BUSY_ELEMENTS } from '../../core/hooks/busy-selector.js';
import { treeHooks as hooks } from '../../core/hooks/tree.js';
import { setOwnTimeout } from '../page/own-clock.js';
import { found, instead, type Outcome } from './outcome.js';
import type { RowId } from './protocol.js';
import type { Subject } from './subject.js';
import { drawColumn } from './table-view.js';
import { stillBusy } from './why-busy.js';
import { quoted } from './wording.js';

/** What the agent uses of a tree. */
export interface TreeHost extends HTMLElement {
  idKey: string;
  selection: string;
  rowCount: number;
  reorderable: boolean;
  columns?: readonly { key: string; editor?: unknown; editable?: boolean }[];
  selectedIds: (string | number)[];
  getParent(id: unknown): Record<string, unknown> | null | undefined;
  reveal(id: RowId): Promise<HTMLElement>;
}

export type Tree = Subject<TreeHost>;

/** How long to wait for `reveal()`, so that a load that never ends cannot outlast the timeout. */
const REVEAL_PATIENCE_MS = 200;

export const rowName = (id: RowId): string => `the row ${JSON.stringify(id)}`;

export const isDisabled = (row: Element): boolean => row.getAttribute('aria-disabled') === 'true';

/** In a flat grid, the headings are the first row. */
export const positionOf = ({ ariaPosInSet, ariaRowIndex }: Element): number =>
  Number(ariaPosInSet ?? Number(ariaRowIndex) - 1);

export function parentIdOf(tree: TreeHost, row: HTMLElement): string | null {
  const id = tree.getParent(row.dataset.id)?.[tree.idKey];
  return id == null ? null : String(id);
}

export const partsInRow = (tree: Tree, row: Element, hook: string): HTMLElement[] =>
  tree.own(hook).filter((part) => row.contains(part));

function cellIn(tree: Tree, row: Element, column: string): Outcome<HTMLElement> {
  const cells = partsInRow(tree, row, hooks.cell);
  const columns = cells.map(({ dataset }) => dataset.column);
  const cell = cells[columns.indexOf(column)];
  return cell ? found(cell) : instead(`Its columns are: ${quoted(columns)}.`);
}

/** `reveal()` waits for the tree's loads, and an impatient person takes the row that is there. */
function drawnRow(tree: Tree, id: RowId): HTMLElement | undefined {
  if (!tree.run.chaperone?.isOvertaking) return undefined;
  return tree.own(hooks.row).find(({ dataset }) => dataset.id === String([id].flat().at(-1)));
}

/** Brings a row into the tree's window and the browser's, and then looks at it. */
export async function lookAtRow<Value>(
  tree: Tree,
  id: RowId,
  look: (row: HTMLElement) => Outcome<Value> | Promise<Outcome<Value>>,
): Promise<Outcome<Value>> {
  const { host } = tree;
  let row: HTMLElement | void;
  try {
    const stuck = new Promise<void>((resolve) => {
      setOwnTimeout(() => host.matches(BUSY_ELEMENTS) && resolve(), REVEAL_PATIENCE_MS);
    });
    row = drawnRow(tree, id) ?? (await Promise.race([host.reveal(id), stuck]));
  } catch (error) {
    const shown = quoted(tree.own(hooks.row).map(({ dataset }) => dataset.id));
    return instead(
      `${(error as Error).message} It has ${host.rowCount} rows, and shows: ${shown}.`,
    );
  }
  if (!row) return stillBusy([host]);
  row.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  return look(row);
}

/** Brings a cell's row into view, and has its column drawn. */
export function lookAtCell<Value>(
  tree: Tree,
  id: RowId,
  column: string,
  look: (cell: HTMLElement, row: HTMLElement) => Outcome<Value>,
): Promise<Outcome<Value>> {
  return lookAtRow(tree, id, async (row) => {
    const cell = (await drawColumn(tree, column)) ?? cellIn(tree, row, column);
    return 'value' in cell ? look(cell.value, row) : cell;
  });
}

export const seekRow = (tree: Tree, id: RowId): Promise<HTMLElement> =>
  tree.seek(rowName(id), () => lookAtRow(tree, id, found));
