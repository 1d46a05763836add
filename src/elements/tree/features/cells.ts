import { html } from 'lit';
import { problemOf } from '../../../core/form/validity.js';
import { treeHooks } from '../../../core/hooks/tree.js';
import { mustBe } from '../../../services/errors/describe.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { isText } from '../state/arguments.js';
import { focusOn } from '../state/commands.js';
import type { Edit } from '../state/edit.js';
import { DISABLED } from '../state/flags.js';
import { NONE } from '../state/store.js';
import type { Origin } from '../state/transaction.js';
import type { TreeColumn, TreeItemId } from '../types.js';
import { cellField, editorOf } from '../view/cell-field.js';
import { InlineEditor } from '../view/inline-editor.js';

interface OpenCell {
  id: TreeItemId;
  key: string;
  editor: InlineEditor;
}

/** Edits the cells of the columns that have an `editor`. */
export function cells(tree: FeatureHost): TreeFeature {
  const { settings, state, commands, assignments, focus, texts } = tree;
  /** Tab opens the next cell while the last is being saved, so there may be several. */
  const open = new Set<OpenCell>();

  const columnOf = (key: string): TreeColumn | undefined =>
    commands.columns().find((it) => it.key === key);

  /** Throws for a value that the field cannot have. */
  function checked(id: TreeItemId, key: string, given: unknown): unknown {
    const { keys } = state.store;
    if (typeof key !== 'string') throw mustBe('The key to edit', 'a string', key);
    if (key === keys.id || key === keys.children)
      throw new RangeError(`editItem() cannot change "${key}".`);
    if (key === keys.label && !(isText(given) && String(given).trim())) {
      throw new RangeError(`The label for "${id}" must be a text that is not blank.`);
    }
    const column = columnOf(key);
    if (!column || editorOf(column).type !== 'number' || given == null) return given;
    if (typeof given === 'string' && !given.trim()) return null;
    if (isText(given) && Number.isFinite(Number(given))) return Number(given);
    throw new RangeError(`"${key}" of "${id}" must be a number, not "${given}".`);
  }

  function change(
    id: TreeItemId,
    key: string,
    to: unknown,
    origin: Origin,
  ): Promise<boolean> | undefined {
    assignments.flush();
    const node = state.store.find(id);
    const from = state.store.items[node]?.[key];
    if (node === NONE || Object.is(from ?? null, to ?? null)) return undefined;
    const plan = (): Edit | undefined => {
      const found = state.store.find(id);
      return found === NONE
        ? undefined
        : { kind: 'edit', placements: [], patch: { node: found, key, value: to } };
    };
    // Keep showing the error of an earlier cell that was refused.
    const keepsError = [...open].some(({ editor }) => editor.wasRefused && !editor.isSaving);
    const detail = { id: state.store.ids[node], key, from, to };
    return commands.edit({ name: 'edit', origin, detail, plan, keepsError });
  }

  async function editCell(
    id: TreeItemId,
    key: string,
    value: unknown,
    origin: Origin,
  ): Promise<boolean> {
    assignments.flush();
    state.store.require(id);
    const to = checked(id, key, value);
    return commands.inTurn(async () => change(id, key, to, origin) ?? false);
  }

  const cellAt = (node: number, key: string | undefined): OpenCell | undefined =>
    [...open].find((it) => it.key === key && state.store.find(it.id) === node);

  /** Returns whether that cell can be edited. */
  function start(node: number, at: number): boolean {
    const column = commands.columns()[at];
    if (!column?.editor || node === NONE || state.store.has(node, DISABLED)) return false;
    tree.dispatch({ origin: 'user', ...focusOn(node) });
    focus.column = at;
    focus.take();
    const cell = cellAt(node, column.key) ?? openCell(state.store.ids[node], column);
    cell.editor.focus();
    return true;
  }

  function openCell(id: TreeItemId, column: TreeColumn): OpenCell {
    const { key } = column;
    const find = (): number => state.store.find(id);
    const { field, toText, toValue } = cellField(column, state.store.items[find()][key]);
    const save = async (text: string): Promise<boolean> => {
      if (find() !== NONE) return change(id, key, toValue(text), 'user') ?? true;
      tree.errors.showUser(texts.text('tree.not-saved'));
      return false;
    };
    const isBlankLabel = (): boolean => key === state.store.keys.label && !field.value.trim();
    const editor = new InlineEditor(
      tree,
      {
        name: () => column.label ?? key,
        stored: () => (find() === NONE ? undefined : toText(state.store.items[find()][key])),
        hasRow: () => state.rows.isShown(find()) && !!columnOf(key),
        problem: () => (isBlankLabel() ? texts.text('tree.blank-label') : problemOf(field)),
        save: (text) => commands.inTurn(() => save(text)),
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
    const node = state.store.find(id);
    if (event.key !== 'Tab' || event.ctrlKey || event.altKey || !state.rows.isShown(node)) return;
    event.preventDefault();
    if (!editor.commit()) return;
    const way = event.shiftKey ? -1 : 1;
    const editable = commands.columns().flatMap((column, at) => (column.editor ? at : []));
    const next = editable[editable.findIndex((at) => commands.columns()[at].key === key) + way];
    const goOnFrom = (from: number): void =>
      commands.withRow(
        state.rows.rowOf(from) + way,
        (it) => start(it, editable.at(way > 0 ? 0 : -1)!) || goOnFrom(it),
      );
    // The last cell keeps focus, and the next Tab leaves the tree.
    focus.take();
    if (next !== undefined) start(node, next);
    else if (state.rows.isShown(node)) goOnFrom(node);
  }

  function columnHitBy(event: Event): number {
    const cell = (event.target as Element).closest<HTMLElement>(`.${treeHooks.cell}`);
    const isOnPart = (event.target as Element).closest(
      `.${treeHooks.toggle}, .${treeHooks.checkbox}`,
    );
    return isOnPart ? -1 : commands.columns().findIndex(({ key }) => key === cell?.dataset.column);
  }

  /** Once focus has left a cell that is being saved, it shows its value as text. */
  function renderCell({ editor }: OpenCell): unknown {
    const { field } = editor;
    if (!editor.isSaving || (field.matches(':focus') && !focus.isWanted)) return editor.render();
    const text = field instanceof HTMLSelectElement ? field.selectedOptions[0]?.text : editor.text;
    return html`<span data-part="saving">${text}</span>`;
  }

  return {
    commands: { editCell, hasOpenCell: (id) => [...open].some((cell) => cell.id === id) },
    keys: {
      Enter: (node) => start(node, focus.column),
      // With focus on the whole row, F2 renames it if it can.
      F2: (node) =>
        start(
          node,
          focus.column >= 0 || settings.renamable
            ? focus.column
            : commands.columns().findIndex((it) => it.editor),
        ),
    },
    listeners: { dblclick: (event) => start(focus.rowHitBy(event), columnHitBy(event)) },

    beforeRender: () => open.forEach(({ editor }) => editor.beforeRender()),
    afterRender: () => open.forEach(({ editor }) => editor.afterRender()),

    heldIds: () => [...open].map(({ id }) => id),
    pinnedRow: () => state.store.findAll([...open].map(({ id }) => id)),
    editor(node, at) {
      const cell = open.size > 0 ? cellAt(node, commands.columns()[at]?.key) : undefined;
      return cell && renderCell(cell);
    },
    footer: () => [...open].flatMap(({ editor }) => (editor.isStranded ? editor.render() : [])),
  };
}
