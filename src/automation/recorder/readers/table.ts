import { tableHooks as hooks } from '../../../core/hooks/table.js';
import { treeHooks } from '../../../core/hooks/tree.js';
import { ownParts } from '../../agent/subject.js';
import { shownKeys, type TableHost } from '../../agent/table-view.js';
import type { Gesture, Reader } from '../gesture.js';
import { isSame, type Journal } from '../journal.js';
import type { Value } from '../steps.js';
import { editCheck } from '../tree-checks.js';
import { partAround, rowId, treeAround, type RecordedTree } from './tree-host.js';

type Where = Record<string, Record<string, Value>>;

const CONTROLS = Object.values(hooks).filter((hook) => hook !== hooks.export);

const whereOf = (table: Element): Where => Reflect.get(table, 'where');

const openMenuButton = (table: Element): HTMLElement | undefined =>
  ownParts(table, hooks.menuButton).find(({ ariaExpanded }) => ariaExpanded === 'true');

/** Writes what a person does with the controls that only a table has. */
export function tableReader(journal: Journal): Reader {
  /** Each table's filters, as they were before the person's last change. */
  const filters = new WeakMap<Element, Where>();

  /** The column whose heading is being pressed, and its place. */
  let dragged: { key: string; from: number } | undefined;

  /** The table, if the gesture is in one of those controls. */
  function tableFor({ target }: Gesture): TableHost | undefined {
    const table = treeAround(target);
    if (table?.localName !== 'cleat-table') return undefined;
    const controls = [...CONTROLS, ...(openMenuButton(table) ? [treeHooks.menu] : [])];
    if (!controls.some((hook) => partAround(target, hook))) return undefined;
    filters.set(table, whereOf(table));
    return table as Element as TableHost;
  }

  function pickFromMenu(gesture: Gesture, table: TableHost, item: HTMLElement): void {
    const button = openMenuButton(table)!;
    const [key, { action }] = [button.dataset.column!, item.dataset];
    if (action === 'pin' || action === 'hide') journal.call(table, `${action}Column`, key);
    else if (action === 'earlier' || action === 'later') {
      const index = shownKeys(table).indexOf(key) + (action === 'later' ? 1 : -1);
      journal.call(table, 'moveColumn', key, index);
    } else for (const part of [button, item]) gesture.click(journal.placeOf(part));
  }

  function clickInColumnList(gesture: Gesture, table: TableHost): void {
    const { target } = gesture;
    const { checked, dataset } = target as HTMLInputElement;
    if (dataset.column) journal.call(table, checked ? 'showColumn' : 'hideColumn', dataset.column);
    if (target.localName !== 'button') return;
    // Reset leaves the list open.
    const [opener] = ownParts(table, hooks.columns);
    for (const part of [opener, target, opener]) gesture.click(journal.placeOf(part));
  }

  function writeFilter(table: Element, key: string, condition: Where[string] | undefined): void {
    if (journal.lastCall(table, 'where')?.args[0] === key) journal.retract();
    const field = table.querySelector<HTMLElement>('[data-condition=contains]');
    const fields = Object.entries(condition ?? {}).map(([part, value]): [string, Value] => [
      part,
      field && part === 'contains' ? journal.secrets.valueOf(field, String(value)) : value,
    ]);
    journal.call(table, 'where', key, condition ? { fields } : null);
  }

  function hearPaste(gesture: Gesture<KeyboardEvent>): boolean {
    const { event, target } = gesture;
    const table = treeAround(target);
    const isPaste = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'v';
    const isOnRow = target.matches(`.${treeHooks.cell}, .${treeHooks.row}`);
    if (!isPaste || !isOnRow || table?.localName !== 'cleat-table') return false;
    const listener = new AbortController();
    const onPaste = ({ clipboardData }: ClipboardEvent): void =>
      writePaste(table, target, clipboardData?.getData('text/plain') ?? '');
    addEventListener('paste', onPaste, { capture: true, signal: listener.signal });
    gesture.afterwards(() => listener.abort());
    // A table whose rows can be moved may be pasting rows.
    return !table.reorderable;
  }

  function writePaste(table: RecordedTree, focused: HTMLElement, pasted: string): void {
    const range = ownParts(table, treeHooks.cell).filter((it) => it.ariaSelected === 'true');
    const cell = range[0] ?? focused.querySelector(`.${treeHooks.cell}`) ?? focused;
    const [{ id }, key] = [partAround(cell, treeHooks.row)!.dataset, cell.dataset.column!];
    // One value fills a range, and `paste()` starts from one cell.
    const one = pasted.replace(/\r?\n$/, '');
    const lines = new Map<unknown, string[]>();
    for (const { parentNode: row } of /[\t\n]/.test(one) ? [] : range)
      lines.set(row, [...(lines.get(row) ?? []), one]);
    const text = [...lines.values()].map((it) => it.join('\t')).join('\n') || pasted;
    if (!text) return;
    const [row, value] = [rowId(journal, table, id), journal.secrets.valueOf(cell, text)];
    journal.call(table, 'paste', row, key, value);
    if (value === text) journal.promise(table, () => editCheck(table, id, row, key));
  }

  function hearDrag(gesture: Gesture): boolean {
    const [table, heading] = [
      treeAround(gesture.target),
      partAround(gesture.target, treeHooks.header),
    ];
    const key = heading?.dataset.column;
    if (key !== undefined && table?.localName === 'cleat-table' && !tableFor(gesture))
      dragged = { key, from: shownKeys(table as Element as TableHost).indexOf(key) };
    return false;
  }

  function writeDrag(table: Element): void {
    const { key, from } = dragged!;
    const to = shownKeys(table as TableHost).indexOf(key);
    if (to !== from) journal.call(table, 'moveColumn', key, to);
  }

  return {
    pointerdown: hearDrag,
    pointerup(gesture) {
      if (dragged) gesture.afterwards(() => (dragged = undefined));
      return false;
    },
    input: (gesture) => !!tableFor(gesture),
    // From the heading's box, the keys of the rows work too.
    keydown: (gesture) =>
      hearPaste(gesture) || (!partAround(gesture.target, hooks.selectAll) && !!tableFor(gesture)),

    click(gesture) {
      const { target } = gesture;
      const table = tableFor(gesture);
      if (!table) return false;
      const item = partAround(target, treeHooks.menuItem);
      if (item) pickFromMenu(gesture, table, item);
      else if (partAround(target, hooks.columnsPopup)) clickInColumnList(gesture, table);
      else if (partAround(target, hooks.selectAll))
        journal.call(table, (target as HTMLInputElement).checked ? 'selectAll' : 'select');
      return true;
    },

    hear(name, _, table) {
      if (name === 'view-change' && dragged) writeDrag(table);
      const before = filters.get(table);
      if (name !== 'view-change' || !before) return;
      const now = whereOf(table);
      filters.set(table, now);
      for (const key of Object.keys({ ...before, ...now }))
        if (!isSame(before[key], now[key])) writeFilter(table, key, now[key]);
    },
  };
}
