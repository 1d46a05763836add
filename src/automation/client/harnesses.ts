// Written by `npm run generate` from src/automation/methods/table.ts.
import type {
  CellAddress,
  CellValue,
  DropPosition,
  Exploration,
  ExploreOptions,
  FieldValues,
  PartName,
  RowId,
} from '../agent/protocol.js';
import { explorationOf } from './exploration.js';
import { PageObject, RUN } from './page-object.js';

/** What all page objects share. Each method waits before and after it acts. */
export abstract class Harness<Part> extends PageObject<Part> {
  /** Waits until the element and those in it are ready, or wait behind a modal dialog. */
  async ready(): Promise<void> {
    await this[RUN]('ready');
  }

  /** Waits until the element is ready or has gone. Returns whether it is still there. */
  settle(): Promise<boolean> {
    return this[RUN]('settle');
  }

  /** Waits for one of its own parts: a hook, and perhaps a `data-` key and value. */
  part(part: PartName): Promise<Part> {
    return this[RUN]('part', part);
  }

  /** The text of the element's error part, or `null` if it shows none. */
  error(): Promise<string | null> {
    return this[RUN]('error');
  }
}

/** What the page objects of the form, the wizard and the dialog share. */
export abstract class FieldsObject<Part> extends Harness<Part> {
  /**
   * Gives fields their values, by name and in order. In a wizard they must be on the current page.
   * Fails if a field ends with another value.
   */
  async fill(values: FieldValues): Promise<void> {
    await this[RUN]('fill', values);
  }

  /** The messages on show: those beside fields, and then that of the error part. */
  errors(): Promise<string[]> {
    return this[RUN]('errors');
  }

  /** The messages beside fields, by the field's name, on whichever page they are. */
  fieldErrors(): Promise<Record<string, string>> {
    return this[RUN]('fieldErrors');
  }

  /** The names of those fields, sorted. */
  invalidFields(): Promise<string[]> {
    return this[RUN]('invalidFields');
  }
}

/**
 * Drives a `<cleat-form>`. A submit that a check, a guard or the server refuses is no failure: ask
 * `errors()`.
 */
export abstract class FormObject<Part> extends FieldsObject<Part> {
  static readonly tag: string = 'cleat-form';

  /**
   * Clicks the first submit button, or the one with this text, value or name. Waits for the save or
   * the next page.
   */
  async submit(button: string = ''): Promise<void> {
    await this[RUN]('submit', button);
  }

  /** The typed values by name. A file is given by its name. */
  values(): Promise<Record<string, unknown>> {
    return this[RUN]('values');
  }

  /** Whether something differs from what the server rendered or last saved. */
  isDirty(): Promise<boolean> {
    return this[RUN]('isDirty');
  }

  /** The text of the status line. */
  status(): Promise<string> {
    return this[RUN]('status');
  }
}

/**
 * Drives a `<cleat-wizard>`. A move that a check or a guard stops is no failure: ask `errors()`.
 */
export abstract class WizardObject<Part> extends FieldsObject<Part> {
  static readonly tag: string = 'cleat-wizard';

  /** The name of the current page. */
  page(): Promise<string> {
    return this[RUN]('page');
  }

  /** The names of the pages in the list of steps. */
  steps(): Promise<string[]> {
    return this[RUN]('steps');
  }

  /** Whether the forward button is Finish. */
  isLast(): Promise<boolean> {
    return this[RUN]('isLast');
  }

  /** Clicks Next. */
  async next(): Promise<void> {
    await this[RUN]('next');
  }

  /** Clicks Back. */
  async back(): Promise<void> {
    await this[RUN]('back');
  }

  /** Clicks a page's step. */
  async goTo(name: string): Promise<void> {
    await this[RUN]('goTo', name);
  }

  /** Clicks Finish. If that submits a form, it waits for the next page. */
  async finish(): Promise<void> {
    await this[RUN]('finish');
  }

  /** Clicks Cancel. */
  async cancel(): Promise<void> {
    await this[RUN]('cancel');
  }

  /**
   * Walks every route with made-up answers, and never presses Finish. Fails where a route is
   * broken.
   */
  async explore(options: ExploreOptions = {}): Promise<Exploration> {
    return explorationOf(await this[RUN]('explore', options));
  }
}

/** Drives a `<cleat-dialog>`. Where several match, `find` takes the one that is open. */
export abstract class DialogObject<Part> extends FieldsObject<Part> {
  static readonly tag: string = 'cleat-dialog';

  /** Whether it is open. A dialog that has been removed is not. */
  isOpen(): Promise<boolean> {
    return this[RUN]('isOpen');
  }

  /** The heading, or `null` if it has none. */
  title(): Promise<string | null> {
    return this[RUN]('title');
  }

  /** Clicks Accept. */
  async accept(): Promise<void> {
    await this[RUN]('accept');
  }

  /** Clicks Cancel. */
  async cancel(): Promise<void> {
    await this[RUN]('cancel');
  }
}

/**
 * Drives a `<cleat-tree>`. It opens and scrolls its way to any row that it is asked about. For a
 * row that is not loaded yet, give a list of its ancestors' ids and then its own.
 */
export abstract class TreeObject<Part> extends Harness<Part> {
  static readonly tag: string = 'cleat-tree';

  /** A row's element, in view. */
  row(id: RowId): Promise<Part> {
    return this[RUN]('row', id);
  }

  /** The ids of the rows in the DOM, in order: all of them up to 200, and above that a window. */
  rowIds(): Promise<string[]> {
    return this[RUN]('rowIds');
  }

  /** The labels of the same rows. */
  labels(): Promise<string[]> {
    return this[RUN]('labels');
  }

  /** How many rows there are, in the window or out of it. */
  rowCount(): Promise<number> {
    return this[RUN]('rowCount');
  }

  /** The whole selection, in view or not, as strings. */
  selectedIds(): Promise<string[]> {
    return this[RUN]('selectedIds');
  }

  /** The text of a row's label. */
  label(id: RowId): Promise<string> {
    return this[RUN]('label', id);
  }

  /** The text of a row's cell. */
  cell(id: RowId, column: string): Promise<string> {
    return this[RUN]('cell', id, column);
  }

  /** Which row of its folder it is, from 1. */
  position(id: RowId): Promise<number> {
    return this[RUN]('position', id);
  }

  /** The id of a row's folder, or `null` at the top level. */
  parentId(id: RowId): Promise<string | null> {
    return this[RUN]('parentId', id);
  }

  /** The text of the status line. */
  status(): Promise<string> {
    return this[RUN]('status');
  }

  /** Makes these rows the selection, by a click and Ctrl+clicks, or by their checkboxes. */
  async select(...ids: RowId[]): Promise<void> {
    await this[RUN]('select', ...ids);
  }

  /** Clicks one row and Shift+clicks another. */
  async selectRange(fromId: RowId, toId: RowId): Promise<void> {
    await this[RUN]('selectRange', fromId, toId);
  }

  /** Opens a folder, if it is not open, and waits for its children. */
  async expand(id: RowId): Promise<void> {
    await this[RUN]('expand', id);
  }

  /** Closes a folder, if it is open. */
  async collapse(id: RowId): Promise<void> {
    await this[RUN]('collapse', id);
  }

  /** Ticks a row's box, if it is not ticked. */
  async check(id: RowId): Promise<void> {
    await this[RUN]('check', id);
  }

  /** Clears a row's box, if it is ticked or mixed. */
  async uncheck(id: RowId): Promise<void> {
    await this[RUN]('uncheck', id);
  }

  /** Replaces the text of the search box. */
  async filter(text: string): Promise<void> {
    await this[RUN]('filter', text);
  }

  /** Clicks a column's heading. */
  async sortBy(column: string): Promise<void> {
    await this[RUN]('sortBy', column);
  }

  /** Presses Enter on a row. */
  async activate(id: RowId): Promise<void> {
    await this[RUN]('activate', id);
  }

  /** Presses F2 on a row, types the label and presses Enter. */
  async rename(id: RowId, label: string): Promise<void> {
    await this[RUN]('rename', id, label);
  }

  /** Creates a row in a folder, or with `null` at the top level, by typing its label. */
  async create(parent: RowId | null, label: string): Promise<void> {
    await this[RUN]('create', parent, label);
  }

  /** Opens a cell's editor, gives it the value and presses Enter. */
  async editCell(id: RowId, column: string, value: CellValue): Promise<void> {
    await this[RUN]('editCell', id, column, value);
  }

  /** Runs one of the tree's `actions` on the selection, or a built-in one such as `cut`. */
  async runAction(id: string): Promise<void> {
    await this[RUN]('runAction', id);
  }

  /**
   * Drags a row, with the selection if it is part of that, to another row. By default it drops into
   * that row.
   */
  async drag(id: RowId, target: RowId, where: DropPosition = 'into'): Promise<void> {
    await this[RUN]('drag', id, target, where);
  }

  /** Clicks Remove. */
  async removeSelected(): Promise<void> {
    await this[RUN]('removeSelected');
  }

  /** Clicks Undo. */
  async undo(): Promise<void> {
    await this[RUN]('undo');
  }

  /** Clicks Redo. */
  async redo(): Promise<void> {
    await this[RUN]('redo');
  }

  /** Clicks the first Try again, of a load or of an edit that was not saved. */
  async retry(): Promise<void> {
    await this[RUN]('retry');
  }

  /** Clicks Discard, for the first edit that was not saved. */
  async discard(): Promise<void> {
    await this[RUN]('discard');
  }

  /** Clicks Keep mine, for the first conflict. */
  async keepMine(): Promise<void> {
    await this[RUN]('keepMine');
  }

  /** Clicks Use theirs, for the first conflict. */
  async useTheirs(): Promise<void> {
    await this[RUN]('useTheirs');
  }
}

/** Drives a `<cleat-table>`, with all of a tree's methods too. It scrolls to any row or column. */
export abstract class TableObject<Part> extends TreeObject<Part> {
  static override readonly tag: string = 'cleat-table';

  /** Each row's texts by column key, for `count` rows (200 by default) starting at `from` (0). */
  rows(range: { from?: number; count?: number } = {}): Promise<Record<string, string>[]> {
    return this[RUN]('rows', range);
  }

  /** The keys of the columns on show, in order. */
  columns(): Promise<string[]> {
    return this[RUN]('columns');
  }

  /** How many rows are selected, loaded or not. */
  selectedCount(): Promise<number> {
    return this[RUN]('selectedCount');
  }

  /** The text of a column's total. */
  total(key: string): Promise<string> {
    return this[RUN]('total', key);
  }

  /** Replaces a column's filter, or with `null` removes it. */
  async where(key: string, condition: Record<string, unknown> | null): Promise<void> {
    await this[RUN]('where', key, condition);
  }

  /** Shift+clicks a column's heading. */
  async thenSortBy(key: string): Promise<void> {
    await this[RUN]('thenSortBy', key);
  }

  /** Ticks the heading's box, if it is not ticked. */
  async selectAll(): Promise<void> {
    await this[RUN]('selectAll');
  }

  /** Unticks a column in the list of columns. */
  async hideColumn(key: string): Promise<void> {
    await this[RUN]('hideColumn', key);
  }

  /** Ticks a column in the list of columns. */
  async showColumn(key: string): Promise<void> {
    await this[RUN]('showColumn', key);
  }

  /** Pins a column at the start, from its menu. */
  async pinColumn(key: string): Promise<void> {
    await this[RUN]('pinColumn', key);
  }

  /** Moves a column to a place among those on show, from 0. */
  async moveColumn(key: string, index: number): Promise<void> {
    await this[RUN]('moveColumn', key, index);
  }

  /** Clicks one cell, Shift+clicks another and copies. Returns the text. */
  copy(first: CellAddress, last: CellAddress): Promise<string> {
    return this[RUN]('copy', first, last);
  }

  /** Clicks a cell and pastes tab-separated text. */
  async paste(id: RowId, key: string, text: string): Promise<void> {
    await this[RUN]('paste', id, key, text);
  }

  /** The text of the CSV export, without its byte order mark. */
  exportCsv(): Promise<string> {
    return this[RUN]('exportCsv');
  }
}

/** Drives a `<cleat-tree-select>`. It opens the list and finds its way to any item. */
export abstract class TreeSelectObject<Part> extends Harness<Part> {
  static readonly tag: string = 'cleat-tree-select';

  /** The chosen id, or an empty string. With `multiple`, the list of ids. */
  value(): Promise<string | string[]> {
    return this[RUN]('value');
  }

  /** Makes these items the value, by clicks in the list, and closes it. */
  async choose(...ids: RowId[]): Promise<void> {
    await this[RUN]('choose', ...ids);
  }

  /** Types a search, and leaves the list open on its matches. */
  async search(text: string): Promise<void> {
    await this[RUN]('search', text);
  }

  /** Clicks Clear, if anything is chosen. */
  async clear(): Promise<void> {
    await this[RUN]('clear');
  }
}

/** Drives a `<cleat-formset>`. An `index` is a position among the live rows, from 0. */
export abstract class FormsetObject<Part> extends Harness<Part> {
  static readonly tag: string = 'cleat-formset';

  /** The rows that are not removed, in order. */
  rows(): Promise<Part[]> {
    return this[RUN]('rows');
  }

  /** The typed values of each of those rows, by short name. */
  values(): Promise<Record<string, unknown>[]> {
    return this[RUN]('values');
  }

  /** The text of the status line. */
  status(): Promise<string> {
    return this[RUN]('status');
  }

  /** Clicks Add, fills the new row by short name, such as `qty`, and returns that row. */
  add(values: FieldValues = {}): Promise<Part> {
    return this[RUN]('add', values);
  }

  /** Gives a row's fields their values, by short name. */
  async fill(index: number, values: FieldValues): Promise<void> {
    await this[RUN]('fill', index, values);
  }

  /** Clicks the row's `remove` button. */
  async remove(index: number): Promise<void> {
    await this[RUN]('remove', index);
  }

  /** Clicks the row's `up` button. */
  async moveUp(index: number): Promise<void> {
    await this[RUN]('moveUp', index);
  }

  /** Clicks the row's `down` button. */
  async moveDown(index: number): Promise<void> {
    await this[RUN]('moveDown', index);
  }

  /** Clicks Undo. */
  async undo(): Promise<void> {
    await this[RUN]('undo');
  }
}

/** Reads a `<cleat-repeat>`. */
export abstract class RepeatObject<Part> extends Harness<Part> {
  static readonly tag: string = 'cleat-repeat';

  /** The ids of the items on show, in order. */
  ids(): Promise<string[]> {
    return this[RUN]('ids');
  }

  /** An item's first top-level element. */
  item(id: string | number): Promise<Part> {
    return this[RUN]('item', id);
  }
}

/**
 * Checks what is outside Cleat's elements. Each check waits until it holds. In a text or a path,
 * `*` stands for anything, and `{id}`, `{code}`, `{date}`, `{time}` and `{duration}` each for one
 * of that kind.
 */
export abstract class WholePageObject<Part> extends Harness<Part> {
  static readonly tag: string = 'html';

  /** Expects a visible element to have this text, or a field this value. */
  async expectText(selector: string, text: string): Promise<void> {
    await this[RUN]('expectText', selector, text);
  }

  /** Expects no visible element to have just this text. */
  async expectNoText(text: string): Promise<void> {
    await this[RUN]('expectNoText', text);
  }

  /** Expects an element to be visible. */
  async expectShown(selector: string): Promise<void> {
    await this[RUN]('expectShown', selector);
  }

  /** Expects this many visible elements. */
  async expectCount(selector: string, count: number): Promise<void> {
    await this[RUN]('expectCount', selector, count);
  }

  /**
   * Expects such a request to have been answered so, since it was last expected. It needs
   * `requests`.
   */
  async expectWrite(method: string, path: string, status: number): Promise<void> {
    await this[RUN]('expectWrite', method, path, status);
  }

  /** Expects this page to have loaded with this status, since the last call of this page object. */
  async expectLoad(path: string, status: number): Promise<void> {
    await this[RUN]('expectLoad', path, status);
  }

  /** Keeps the recorder's panel off this page. */
  async hideRecorder(): Promise<void> {
    await this[RUN]('hideRecorder');
  }
}
