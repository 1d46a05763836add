// Scrolls a table to the rows and columns that it has not drawn.
import { treeHooks as hooks } from '../../core/hooks/tree.js';
import { nextTask } from '../../services/schedule/next-task.js';
import { found, instead, type Outcome } from './outcome.js';
import type { Subject } from './subject.js';
import type { Tree, TreeHost } from './tree-rows.js';
import { quoted, textOf } from './wording.js';

/** What the agent uses of a table. */
export interface TableHost extends TreeHost {
  view: { columns: { key: string; hidden?: boolean; pinned?: unknown }[] };
  selected: { ids: unknown[] } | { count: number };
  exportCsv(): Promise<Blob>;
}

export type Table = Subject<TableHost>;

export const isTable = (tree: Tree): tree is Table => tree.host.localName === 'cleat-table';

export const shownKeys = ({ view }: TableHost): string[] =>
  view.columns.filter(({ hidden }) => !hidden).map(({ key }) => key);

export const partFor = (tree: Tree, hook: string, key: string): HTMLElement | undefined =>
  tree.own(hook).find(({ dataset }) => dataset.column === key);

async function scroll(box: Element, to: ScrollToOptions): Promise<void> {
  box.scrollTo({ ...to, behavior: 'instant' });
  // The browser's own event would come only with the next frame.
  box.dispatchEvent(new Event('scroll'));
  await nextTask();
}

/** Scrolls from the first column to the last, until `isDone`. */
async function sweep(table: Table, isDone: () => boolean): Promise<void> {
  const [box] = table.own(hooks.viewport);
  const sign = box.matches(':dir(rtl)') ? -1 : 1;
  for (let at = 0; !isDone() && box.clientWidth && at < box.scrollWidth; at += box.clientWidth) {
    await scroll(box, { left: sign * at });
  }
}

/** Makes a table draw one of its columns. A tree has drawn them all. */
export async function drawColumn(tree: Tree, key: string): Promise<Outcome<never> | undefined> {
  if (!isTable(tree)) return undefined;
  const keys = shownKeys(tree.host);
  if (!keys.includes(key)) return instead(`Its columns are: ${quoted(keys)}.`);
  await sweep(tree, () => !!partFor(tree, hooks.header, key));
  return undefined;
}

/** A column's heading, total or button. */
export async function lookForPart(
  table: Table,
  hook: string,
  key: string,
): Promise<Outcome<HTMLElement>> {
  const missing = await drawColumn(table, key);
  const part = partFor(table, hook, key);
  return missing ?? (part ? found(part) : instead(`That column has no .${hook}.`));
}

/** The headings are the first row. */
const indexOf = ({ ariaRowIndex }: Element): number => Number(ariaRowIndex) - 2;

/** The texts of the row at `from`, and of those after it and before `end` that are drawn with it. */
export async function lookAtRows(
  table: Table,
  from: number,
  end: number,
): Promise<Outcome<Record<string, string>[]>> {
  const drawn = (): Map<number, HTMLElement> =>
    new Map(table.own(hooks.row).map((row) => [indexOf(row), row]));
  if (!drawn().has(from)) {
    const [box] = table.own(hooks.viewport);
    const share = from / Math.max(1, table.host.rowCount - 1);
    await scroll(box, { top: share * (box.scrollHeight - box.clientHeight) });
    return instead('It has not been drawn.');
  }
  const [all, keys] = [drawn(), shownKeys(table.host)];
  const texts = new Map<Element | null, Map<string | undefined, string>>();
  for (let at = from; at < end && all.has(at); at++) texts.set(all.get(at)!, new Map());
  function readCells(): boolean {
    for (const cell of table.own(hooks.cell))
      texts.get(cell.closest(`.${hooks.row}`))?.set(cell.dataset.column, textOf(cell));
    return [...texts.values()].every((row) => keys.every((key) => row.has(key)));
  }
  await sweep(table, readCells);
  if (!readCells()) return instead('Some of its cells have not been drawn.');
  return found(
    [...texts.values()].map((row) => Object.fromEntries(keys.map((key) => [key, row.get(key)!]))),
  );
}
