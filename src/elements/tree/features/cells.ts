import { html } from 'lit';
import { problemOf } from '../../../core/form/validity.js';
import { treeHooks } from '../../../core/hooks/tree.js';
import { changeCell } from '../commands/edit-cell.js';
import { withRow } from '../commands/show.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { fieldOf } from '../state/arguments.js';
import { focusOn } from '../state/commands.js';
import { DISABLED } from '../state/flags.js';
import { NONE } from '../state/store.js';
import type { TreeChange, TreeColumn, TreeItemId } from '../types.js';
import { cellField } from '../view/cell-field.js';
import { InlineEditor } from '../view/inline-editor.js';

interface OpenCell {
  id: TreeItemId;
  key: string;
  editor: InlineEditor;
}

/** Edits the cells of the columns that have an `editor`. */
export function cells(tree: FeatureHost): TreeFeature {
  const { settings, focus, texts } = tree;
  /** Tab opens the next cell while the last is being saved, so there may be several. */
  const open = new Set<OpenCell>();

  const resorted: TreeChange[] = [];

  const columnOf = (key: string): TreeColumn | undefined =>
    tree.state.columns.find((it) => it.key === key);

  const cellAt = (node: number, key: string | undefined): OpenCell | undefined =>
    [...open].find((it) => it.key === key && tree.state.store.find(it.id) === node);

  /** Returns whether that cell can be edited. */
  function start(node: number, at: number): boolean {
    const column = tree.state.columns[at];
    if (!column?.editor || node === NONE || tree.state.store.has(node, DISABLED)) return false;
    tree.dispatch({ origin: 'user', ...focusOn(node) });
    focus.column = at;
    focus.take();
    const cell = cellAt(node, column.key) ?? openCell(tree.state.store.ids[node], column);
    cell.editor.focus();
    return true;
  }

  function openCell(id: TreeItemId, column: TreeColumn): OpenCell {
    const { key } = column;
    const find = (): number => tree.state.store.find(id);
    const { field, toText, toValue } = cellField(
      column,
      fieldOf(tree.state.store.items[find()], key),
    );
    const save = async (text: string): Promise<boolean> => {
      // Keep showing the error of an earlier cell that was refused.
      const keepsError = [...open].some(({ editor }) => editor.wasRefused && !editor.isSaving);
      if (find() !== NONE)
        return changeCell(tree, id, key, toValue(text), 'user', keepsError) ?? true;
      tree.errors.showUser(texts.text('tree.not-saved'));
      return false;
    };
    const isBlankLabel = (): boolean => key === tree.state.store.keys.label && !field.value.trim();
    const editor = new InlineEditor(
      tree,
      {
        name: () => column.label ?? key,
        stored: () =>
          find() === NONE ? undefined : toText(fieldOf(tree.state.store.items[find()], key)),
        hasRow: () => tree.state.rows.isShown(find()) && !!columnOf(key),
        problem: () => (isBlankLabel() ? texts.text('tree.blank-label') : problemOf(field)),
        save: (text) => tree.edits.inTurn(() => save(text)),
        closed: () => open.delete(cell),
      },
      field,
    );
    const cell = { id, key, editor };
    field.addEventListener('keydown', (event) => onTab(event as KeyboardEvent, cell));
    open.add(cell);
    return cell;
  }

  function onTab(event: KeyboardEvent, { id, key, editor }: OpenCell): void {
    const node = tree.state.store.find(id);
    if (event.key !== 'Tab' || event.ctrlKey || event.altKey || !tree.state.rows.isShown(node))
      return;
    event.preventDefault();
    if (!editor.commit()) return;
    const way = event.shiftKey ? -1 : 1;
    const editable = tree.state.columns.flatMap((column, at) => (column.editor ? at : []));
    const next = editable[editable.findIndex((at) => tree.state.columns[at].key === key) + way];
    const goOnFrom = (from: number): void =>
      withRow(
        tree,
        tree.state.rows.rowOf(from) + way,
        (it) => start(it, editable.at(way > 0 ? 0 : -1)!) || goOnFrom(it),
      );
    // The last cell keeps focus, and the next Tab leaves the tree.
    focus.take();
    if (next !== undefined) start(node, next);
    else if (tree.state.rows.isShown(node)) goOnFrom(node);
  }

  function columnHitBy(event: Event): number {
    const cell = (event.target as Element).closest<HTMLElement>(`.${treeHooks.cell}`);
    const isOnPart = (event.target as Element).closest(
      `.${treeHooks.toggle}, .${treeHooks.checkbox}`,
    );
    return isOnPart ? -1 : tree.state.columns.findIndex(({ key }) => key === cell?.dataset.column);
  }

  /** Once focus has left a cell that is being saved, it shows its value as text. */
  function renderCell({ editor }: OpenCell): unknown {
    const { field } = editor;
    if (!editor.isSaving || (field.matches(':focus') && !focus.isWanted)) return editor.render();
    const text = field instanceof HTMLSelectElement ? field.selectedOptions[0]?.text : editor.text;
    return html`<span data-part="saving">${text}</span>`;
  }

  return {
    keys: {
      Enter: (node) => start(node, focus.column),
      // With focus on the whole row, F2 renames it if it can.
      F2: (node) =>
        start(
          node,
          focus.column >= 0 || settings.renamable
            ? focus.column
            : tree.state.columns.findIndex((it) => it.editor),
        ),
    },
    listeners: { dblclick: (event) => start(focus.rowHitBy(event), columnHitBy(event)) },

    announce({ transaction: { steps = [] }, edit }) {
      // If the sorted field was edited, only the server knows where the row now belongs.
      const { store, sort } = tree.state;
      const [step] = steps;
      const patch = step?.type === 'edit' ? step.edit.patch : undefined;
      if (store.paging && patch && (patch.key ?? store.keys.label) === sort?.key)
        resorted.push(...edit!.changes);
    },
    beforeRender() {
      open.forEach(({ editor }) => editor.beforeRender());
      // A row stays where it is until the person has left its editors.
      const isInUse = ({ id }: TreeChange): boolean => [...open].some((cell) => cell.id === id);
      if (resorted.length === 0 || resorted.some(isInUse)) return;
      tree.loader.server?.recheck(resorted.splice(0));
      tree.loader.supply.sync();
    },
    afterRender: () => open.forEach(({ editor }) => editor.afterRender()),

    heldIds: () => [...open].map(({ id }) => id),
    pinnedRow: () => tree.state.store.findAll([...open].map(({ id }) => id)),
    editor(node, at) {
      const cell = open.size > 0 ? cellAt(node, tree.state.columns[at]?.key) : undefined;
      return cell && renderCell(cell);
    },
    footer: () => [...open].flatMap(({ editor }) => (editor.isStranded ? editor.render() : [])),
  };
}
