import { html } from 'lit';
import { changeField, openEditor, startNextCell } from '../commands/edit-cell.js';
import type { CellState, FeatureHost, TreeFeature } from '../runtime/feature.js';
import type { CellValue } from '../saving/request.js';
import { fieldOf } from '../state/arguments.js';
import { describe, withValues } from '../state/describe.js';
import { NONE } from '../state/store.js';
import type { TreeChange, TreeItemId } from '../types.js';
import { InlineEditor } from '../view/inline-editor.js';
import { messageFor, renderStranded } from '../view/problems.js';
import { editorStyles } from '../view/styles/editor.js';
import { valueField } from '../view/value-field.js';

interface OpenCell extends Omit<CellValue, 'value'> {
  editor: InlineEditor;
  /** The label of its row. */
  label: string;
}

/** Shows the fields that rename a row or edit a cell, and the values that are not saved yet. */
export function editors(tree: FeatureHost): TreeFeature {
  const { settings, edits, focus, texts } = tree;
  /** Tab opens the next cell while the last is being saved, so there may be several. */
  const open = new Set<OpenCell>();

  const atHome = (): OpenCell[] => [...open].filter(({ editor }) => editor.isAtHome);

  /** Whether a value belongs in a row's cell. A label is in the first. */
  const isAt =
    (node: number, at: number) =>
    ({ id, key }: Omit<CellValue, 'value'>): boolean =>
      tree.state.store.find(id) === node &&
      (key === undefined ? at === 0 : key === tree.state.columns[at]?.key);

  function create(id: TreeItemId, key: string | undefined): OpenCell {
    const { store, columns } = tree.state;
    const find = (): number => tree.state.store.find(id);
    const column = columns.find((it) => it.key === key);
    const stored = (): { value: unknown } | undefined => {
      const now = tree.state.store;
      if (find() === NONE) return undefined;
      return { value: key === undefined ? now.label(find()) : fieldOf(now.items[find()], key) };
    };
    // The row may be gone by the time that the value is saved.
    const {
      changes: [change],
    } = describe(store, {
      kind: 'edit',
      placements: [],
      patches: [{ node: find(), key, value: '' }],
    });
    const describeFor =
      (to: unknown) =>
      (from: unknown): TreeChange[] => [withValues(change, store.keys, key, from, to)];

    const editor: InlineEditor = new InlineEditor(tree, {
      field: valueField(tree, column, stored()!.value),
      column: key,
      isLabel: key === undefined || key === store.keys.label,
      name: () =>
        key === undefined
          ? texts.text('tree.rename', {}, settings.renameLabel)
          : (column!.label ?? key),
      stored,
      hasRow: () =>
        tree.state.rows.isShown(find()) &&
        (key === undefined || tree.state.columns.some((it) => it.key === key)),
      isAtCell: () =>
        tree.state.focus === find() &&
        !focus.isInField &&
        (key === undefined || isAt(find(), focus.column)(cell)),
      save: (value) =>
        changeField(tree, { id, key, value }, 'user', { editor, describe: describeFor(value) }),
      tab: key === undefined ? undefined : (way) => startNextCell(tree, id, key, way),
      closed: () => open.delete(cell),
    });
    const cell = { id, key, editor, label: change.from!.label };
    return cell;
  }

  function showRowOf({ id }: OpenCell): void {
    const node = tree.state.store.find(id);
    if (node !== tree.state.focus) tree.dispatch({ origin: 'user', focus: node });
    tree.viewport.scrollTo(node);
  }

  function cellState(node: number, at: number): CellState | undefined {
    if (open.size === 0 && edits.entries.length === 0) return undefined;
    const editor = atHome().find(isAt(node, at))?.editor;
    const entry = editor ? editor.entry : edits.entryFor(isAt(node, at));
    if (!editor?.hasFailed && entry?.state !== 'failed') return entry && { state: 'saving' };
    const message = editor?.problem ?? messageFor(tree, entry?.failure ?? { outcome: 'refused' });
    return { state: 'failed', message, messageId: editor?.id ?? `cleat-tree-cell-${node}-${at}` };
  }

  return {
    styles: [editorStyles],
    // A dialog around the tree must not close over a save, whose failure nobody would see.
    keys: { Escape: () => edits.isUnderWay },
    update(update) {
      const asked = openEditor.valueIn(update);
      if (!asked) return;
      const { id, key, typed } = asked;
      const cell =
        atHome().find((it) => String(it.id) === String(id) && it.key === key) ?? create(id, key);
      const { element } = cell.editor;
      open.add(cell);
      if (typed !== undefined && /^text/.test(element.type)) element.value = typed;
      focus.take();
      cell.editor.focus();
    },
    beforeRender() {
      for (const cell of open) {
        cell.editor.beforeRender();
        if (open.has(cell) && cell.editor.wantsFocus && !cell.editor.isStranded) showRowOf(cell);
      }
    },
    afterRender: () => open.forEach(({ editor }) => editor.afterRender()),

    heldIds: () =>
      [...atHome(), ...edits.entries.flatMap(({ job }) => job.request.cell ?? [])].map(
        ({ id }) => id,
      ),
    pinnedRow: () => tree.state.store.findAll(atHome().map(({ id }) => id)),
    cellState,
    editor(node, at) {
      if (open.size === 0 && edits.entries.length === 0) return undefined;
      const editor = atHome().find(isAt(node, at))?.editor;
      if (editor?.isShown) return editor.render();
      const { cell } = edits.entryFor(isAt(node, at))?.job.request ?? {};
      const text =
        cell &&
        tree.content.text(
          tree.state.columns.find(({ key }) => key === cell.key),
          cell.value,
        );
      return (
        cell &&
        html`<span class=${at === 0 ? settings.partClasses.label : ''} data-part="unsaved"
          >${text}</span
        >`
      );
    },
    belowRows: () =>
      [...open].flatMap(({ editor, label }) =>
        editor.isStranded && editor.isShown ? renderStranded(editor, label) : [],
      ),
  };
}
