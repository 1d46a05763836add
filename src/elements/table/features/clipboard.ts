import { html } from 'lit';
import { ACTION } from '../../../core/element/error-part.js';
import { counted } from '../../../core/element/localizer.js';
import { tableHooks } from '../../../core/hooks/table.js';
import { treeHooks } from '../../../core/hooks/tree.js';
import type { CellState, TreeFeature } from '../../tree/runtime/feature.js';
import type { SaveEntry } from '../../tree/saving/edits.js';
import { NONE, ROOT } from '../../tree/state/store.js';
import { messageFor } from '../../tree/view/problems.js';
import { MAX_CELLS, paste } from '../commands/edit-cells.js';
import { loadedRows, withRows, withSelectedRows } from '../commands/load-rows.js';
import type { TableHost } from '../host.js';
import { shownColumns, type Column } from '../state/columns.js';
import { cellOf, writeRow } from '../state/sheet-text.js';

/** Copies and pastes cells as tab-separated text, and shows those that are not saved yet. */
export function clipboard(host: TableHost): TreeFeature {
  const { tree, table, settings, texts } = host;
  let listeners: AbortController | undefined;
  let copied = 0;

  /** Browsers differ in where these events go, so the focus decides whose they are. */
  function hasFocus(): boolean {
    const active = (settings.getRootNode() as Document).activeElement;
    const isOnRows = active?.matches(
      `.${treeHooks.row}, .${treeHooks.cell}, .${tableHooks.selectAll}`,
    );
    return (
      !!isOnRows &&
      active!.closest('cleat-table, cleat-tree') === settings &&
      tree.state.rows.count > 0
    );
  }

  function textOf(nodes: readonly number[], columns: readonly Column[]): string {
    const { store, locale } = tree.state;
    copied = nodes.length;
    tree.requestRender();
    const lines = nodes.map((node) =>
      writeRow(
        columns.map((it) => cellOf(store.items[node], it, locale)),
        '\t',
      ),
    );
    // Without its line break, a last row that is empty would be lost.
    return lines.join('\n') + (lines.at(-1) === '' ? '\n' : '');
  }

  function onCopy(event: ClipboardEvent): void {
    if (!hasFocus()) return;
    const { rows, store, order, selection, tabStop } = tree.state;
    const { bounds } = table;
    const all = shownColumns(tree.state);
    const ticked =
      bounds || selection.allBut ? [] : order.collect(ROOT, (node) => selection.isTicked(node));
    const isCell = !bounds && !selection.allBut && ticked.length === 0;
    const [first, last] =
      bounds?.columns ??
      (isCell && tree.focus.column >= 0
        ? [tree.focus.column, tree.focus.column]
        : [0, all.length - 1]);
    const columns = all.slice(first, last + 1);
    const span: [number, number] = bounds ? [bounds.rows[0], bounds.rows[1] + 1] : [0, rows.count];
    const given = bounds || selection.allBut ? undefined : isCell ? [tabStop] : ticked;
    const takes = (node: number): boolean => !!bounds || tree.state.selection.isTicked(node);
    event.preventDefault();
    tree.errors.clear(ACTION);
    if (given?.includes(NONE)) return;
    if (store.paging && (given?.length ?? span[1] - span[0]) * columns.length > MAX_CELLS)
      return tree.errors.showUser(texts.text('table.too-many-cells', counted(MAX_CELLS)));
    const nodes = given ?? loadedRows(host, span)?.filter(takes);
    if (nodes) return event.clipboardData?.setData('text/plain', textOf(nodes, columns));
    async function write(loaded: number[]): Promise<void> {
      try {
        await navigator.clipboard.writeText(textOf(loaded, columns));
      } catch {
        // The browser lets a page write only just after a key press, and only over HTTPS.
        copied = 0;
        tree.errors.showUser(texts.text('table.copy-again'));
      }
    }
    void (bounds ? withRows(host, span, write) : withSelectedRows(host, write));
  }

  function onPaste(event: ClipboardEvent): void {
    const { rows, tabStop } = tree.state;
    const isText = event.clipboardData?.types.includes('text/plain');
    if (!isText || !hasFocus() || tree.settings.isDisabled || tabStop === NONE) return;
    event.preventDefault();
    tree.errors.clear(ACTION);
    const { awaited } = tree.focus;
    // Keys that wait for a row have yet to say where the focus ends.
    if (awaited?.keys.length) return tree.errors.showUser(texts.text('table.moved'));
    const cell = { row: awaited?.row ?? rows.rowOf(tabStop), at: Math.max(0, tree.focus.column) };
    void paste(host, event.clipboardData!.getData('text/plain'), cell);
  }

  const batches = (): SaveEntry[] =>
    tree.edits.entries.filter(({ job }) => job.request.cells && job.isAtHome);
  let unsaved: SaveEntry[] = [];

  function unsavedAt(node: number, at: number): { entry: SaveEntry; value: unknown } | undefined {
    if (unsaved.length === 0) return undefined;
    const [id, { key }] = [String(tree.state.store.ids[node]), tree.state.columns[at]];
    const entry = unsaved.findLast(({ job }) => job.request.cells!.get(id)?.has(key));
    return entry && { entry, value: entry.job.request.cells!.get(id)!.get(key) };
  }

  return {
    beforeRender: () => void (unsaved = batches()),
    afterRender() {
      if (listeners || !settings.isConnected) return;
      listeners = new AbortController();
      document.addEventListener('copy', onCopy, listeners);
      document.addEventListener('paste', onPaste, listeners);
    },
    disconnected() {
      listeners?.abort();
      listeners = undefined;
    },
    update({ transaction }) {
      if (transaction.origin === 'user') copied = 0;
    },

    heldIds: () => batches().flatMap(({ job }) => [...job.request.cells!.keys()]),
    hint: () => (copied > 0 ? texts.text('table.copied', counted(copied)) : undefined),
    cellState(node, at): CellState | undefined {
      const { entry } = unsavedAt(node, at) ?? {};
      if (entry?.state !== 'failed') return entry && { state: 'saving' };
      return {
        state: 'failed',
        message: messageFor(tree, entry.failure!),
        messageId: `cleat-table-cell-${node}-${at}`,
      };
    },
    editor(node, at) {
      const cell = unsavedAt(node, at);
      const label = at === 0 ? tree.settings.partClasses.label : '';
      return (
        cell &&
        html`<span class=${label} data-part="unsaved"
          >${tree.content.text(tree.state.columns[at], cell.value)}</span
        >`
      );
    },
  };
}
