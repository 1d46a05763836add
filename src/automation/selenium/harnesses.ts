// Written by `npm run generate` from src/automation/methods/table.ts.
import type { WebElement } from 'selenium-webdriver';
import type { CellAddress, RowId } from '../agent/protocol.js';
import * as shared from '../client/harnesses.js';
import { findWith, RUN } from '../client/page-object.js';
import { connect } from './driver.js';

const find = findWith(connect);

/** Any page object. */
export type Harness = shared.Harness<WebElement>;

/**
 * Drives a `<cleat-form>`. A submit that a check, a guard or the server refuses is no failure: ask
 * `errors()`.
 */
export class FormHarness extends shared.FormObject<WebElement> {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}

/**
 * Drives a `<cleat-wizard>`. A move that a check or a guard stops is no failure: ask `errors()`.
 */
export class WizardHarness extends shared.WizardObject<WebElement> {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}

/** Drives a `<cleat-dialog>`. Where several match, `find` takes the one that is open. */
export class DialogHarness extends shared.DialogObject<WebElement> {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}

/**
 * Drives a `<cleat-tree>`. It opens and scrolls its way to any row that it is asked about. For a
 * row that is not loaded yet, give a list of its ancestors' ids and then its own.
 */
export class TreeHarness extends shared.TreeObject<WebElement> {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}

/** Drives a `<cleat-table>`, with all of a tree's methods too. It scrolls to any row or column. */
export class TableHarness extends TreeHarness {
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
export class TreeSelectHarness extends shared.TreeSelectObject<WebElement> {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}

/** Drives a `<cleat-formset>`. An `index` is a position among the live rows, from 0. */
export class FormsetHarness extends shared.FormsetObject<WebElement> {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}

/** Reads a `<cleat-repeat>`. */
export class RepeatHarness extends shared.RepeatObject<WebElement> {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}

/**
 * Checks what is outside Cleat's elements. Each check waits until it holds. In a text or a path,
 * `*` stands for anything, and `{id}`, `{code}`, `{date}`, `{time}` and `{duration}` each for one
 * of that kind.
 */
export class PageHarness extends shared.WholePageObject<WebElement> {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}
