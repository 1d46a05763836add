import type { CellValue, DropPosition, RowId } from '../agent/protocol.js';
import { ACT, ASK, Harness } from './harness.js';

/** The methods of every runner's `TreeHarness`. */
export abstract class TreeObject<Part> extends Harness<Part> {
  static readonly tag = 'cleat-tree';

  /** A row's element, in view. */
  row(id: RowId): Promise<Part> {
    return this[ASK]('row', id);
  }

  /** The ids of the rows in the DOM, in order: all of them up to 200, and above that a window. */
  rowIds(): Promise<string[]> {
    return this[ASK]('rowIds');
  }

  /** How many rows there are, in the window or out of it. */
  rowCount(): Promise<number> {
    return this[ASK]('rowCount');
  }

  /** The whole selection, in view or not, as strings. */
  selectedIds(): Promise<string[]> {
    return this[ASK]('selectedIds');
  }

  /** The text of a row's label. */
  label(id: RowId): Promise<string> {
    return this[ASK]('label', id);
  }

  /** The text of a row's cell. */
  cell(id: RowId, column: string): Promise<string> {
    return this[ASK]('cell', id, column);
  }

  /** The text of the status line. */
  status(): Promise<string> {
    return this[ASK]('status');
  }

  /** Makes these rows the selection, by a click and Ctrl+clicks, or by their checkboxes. */
  select(...ids: RowId[]): Promise<void> {
    return this[ACT]('select', ...ids);
  }

  /** Clicks one row and Shift+clicks another. */
  selectRange(from: RowId, to: RowId): Promise<void> {
    return this[ACT]('selectRange', from, to);
  }

  /** Opens a folder, if it is not open, and waits for its children. */
  expand(id: RowId): Promise<void> {
    return this[ACT]('expand', id);
  }

  /** Closes a folder, if it is open. */
  collapse(id: RowId): Promise<void> {
    return this[ACT]('collapse', id);
  }

  /** Ticks a row's box, if it is not ticked. */
  check(id: RowId): Promise<void> {
    return this[ACT]('check', id);
  }

  /** Clears a row's box, if it is ticked or mixed. */
  uncheck(id: RowId): Promise<void> {
    return this[ACT]('uncheck', id);
  }

  /** Replaces the text of the search box. */
  filter(text: string): Promise<void> {
    return this[ACT]('filter', text);
  }

  /** Clicks a column's heading. */
  sortBy(column: string): Promise<void> {
    return this[ACT]('sortBy', column);
  }

  /** Presses Enter on a row. */
  activate(id: RowId): Promise<void> {
    return this[ACT]('activate', id);
  }

  /** Presses F2 on a row, types the label and presses Enter. */
  rename(id: RowId, label: string): Promise<void> {
    return this[ACT]('rename', id, label);
  }

  /** Creates a row in a folder, or with `null` at the top level, by typing its label. */
  create(parent: RowId | null, label: string): Promise<void> {
    return this[ACT]('create', parent, label);
  }

  /** Opens a cell's editor, gives it the value and presses Enter. */
  editCell(id: RowId, column: string, value: CellValue): Promise<void> {
    return this[ACT]('editCell', id, column, value);
  }

  /** Runs one of the tree's `actions` on the selection, or a built-in one such as `cut`. */
  runAction(id: string): Promise<void> {
    return this[ACT]('runAction', id);
  }

  /** Drags a row, with the selection if it is part of that, to another row. */
  drag(id: RowId, target: RowId, where: DropPosition = 'into'): Promise<void> {
    return this[ACT]('drag', id, target, where);
  }

  /** Clicks Remove. */
  removeSelected(): Promise<void> {
    return this[ACT]('removeSelected');
  }

  /** Clicks Undo. */
  undo(): Promise<void> {
    return this[ACT]('undo');
  }

  /** Clicks Redo. */
  redo(): Promise<void> {
    return this[ACT]('redo');
  }
}
