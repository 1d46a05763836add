// Written by `npm run generate` from src/automation/methods/table.ts.
import type { Condition, WebElement } from 'selenium-webdriver';
import type { RowId } from '../agent/protocol.js';
import { callName } from '../agent/wording.js';
import { having } from '../client/expectation.js';
import type * as shared from '../client/harnesses.js';
import { condition } from './condition.js';

/** Conditions on page objects, for `driver.wait()`. */
export const conditions = {
  /** Waits until `error()` is as expected. */
  hasError: (
    on: shared.Harness<WebElement>,
    expected: string | null | RegExp,
  ): Condition<boolean> =>
    condition({ name: callName('error', []), read: () => having(on, 'error').error(), expected }),

  /** Waits until `errors()` is as expected. */
  hasErrors: (on: shared.FieldsObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({
      name: callName('errors', []),
      read: () => having(on, 'errors').errors(),
      expected,
    }),

  /** Waits until `fieldErrors()` is as expected. */
  hasFieldErrors: (
    on: shared.FieldsObject<WebElement>,
    expected: Record<string, string>,
  ): Condition<boolean> =>
    condition({
      name: callName('fieldErrors', []),
      read: () => having(on, 'fieldErrors').fieldErrors(),
      expected,
    }),

  /** Waits until `invalidFields()` is as expected. */
  hasInvalidFields: (on: shared.FieldsObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({
      name: callName('invalidFields', []),
      read: () => having(on, 'invalidFields').invalidFields(),
      expected,
    }),

  /** Waits until `values()` is as expected. */
  hasAnswers: (
    on: shared.FormObject<WebElement>,
    expected: Record<string, unknown>,
  ): Condition<boolean> =>
    condition({
      name: callName('values', []),
      read: () => having(on, 'values').values(),
      expected,
    }),

  /** Waits until `isDirty()` is true. */
  isDirty: (on: shared.FormObject<WebElement>): Condition<boolean> =>
    condition({
      name: callName('isDirty', []),
      read: () => having(on, 'isDirty').isDirty(),
      expected: true,
    }),

  /** Waits until `status()` is as expected. */
  hasStatus: (
    on:
      | shared.FormObject<WebElement>
      | shared.TreeObject<WebElement>
      | shared.FormsetObject<WebElement>,
    expected: string | RegExp,
  ): Condition<boolean> =>
    condition({
      name: callName('status', []),
      read: () => having(on, 'status').status(),
      expected,
    }),

  /** Waits until `page()` is as expected. */
  isOnPage: (on: shared.WizardObject<WebElement>, expected: string | RegExp): Condition<boolean> =>
    condition({ name: callName('page', []), read: () => having(on, 'page').page(), expected }),

  /** Waits until `steps()` is as expected. */
  hasSteps: (on: shared.WizardObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({ name: callName('steps', []), read: () => having(on, 'steps').steps(), expected }),

  /** Waits until `isLast()` is true. */
  isOnLastPage: (on: shared.WizardObject<WebElement>): Condition<boolean> =>
    condition({
      name: callName('isLast', []),
      read: () => having(on, 'isLast').isLast(),
      expected: true,
    }),

  /** Waits until `isOpen()` is true. */
  isOpen: (on: shared.DialogObject<WebElement>): Condition<boolean> =>
    condition({
      name: callName('isOpen', []),
      read: () => having(on, 'isOpen').isOpen(),
      expected: true,
    }),

  /** Waits until `title()` is as expected. */
  hasHeading: (
    on: shared.DialogObject<WebElement>,
    expected: string | null | RegExp,
  ): Condition<boolean> =>
    condition({ name: callName('title', []), read: () => having(on, 'title').title(), expected }),

  /** Waits until `rowIds()` is as expected. */
  hasRows: (on: shared.TreeObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({
      name: callName('rowIds', []),
      read: () => having(on, 'rowIds').rowIds(),
      expected,
    }),

  /** Waits until `labels()` is as expected. */
  hasLabels: (on: shared.TreeObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({
      name: callName('labels', []),
      read: () => having(on, 'labels').labels(),
      expected,
    }),

  /** Waits until `rowCount()` is as expected. */
  hasRowCount: (on: shared.TreeObject<WebElement>, expected: number): Condition<boolean> =>
    condition({
      name: callName('rowCount', []),
      read: () => having(on, 'rowCount').rowCount(),
      expected,
    }),

  /** Waits until `selectedIds()` is as expected. */
  hasSelectedIds: (on: shared.TreeObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({
      name: callName('selectedIds', []),
      read: () => having(on, 'selectedIds').selectedIds(),
      expected,
    }),

  /** Waits until `label()` is as expected. */
  hasLabel: (
    on: shared.TreeObject<WebElement>,
    id: RowId,
    expected: string | RegExp,
  ): Condition<boolean> =>
    condition({
      name: callName('label', [id]),
      read: () => having(on, 'label').label(id),
      expected,
    }),

  /** Waits until `cell()` is as expected. */
  hasCell: (
    on: shared.TreeObject<WebElement>,
    id: RowId,
    column: string,
    expected: string | RegExp,
  ): Condition<boolean> =>
    condition({
      name: callName('cell', [id, column]),
      read: () => having(on, 'cell').cell(id, column),
      expected,
    }),

  /** Waits until `position()` is as expected. */
  hasPosition: (
    on: shared.TreeObject<WebElement>,
    id: RowId,
    expected: number,
  ): Condition<boolean> =>
    condition({
      name: callName('position', [id]),
      read: () => having(on, 'position').position(id),
      expected,
    }),

  /** Waits until `parentId()` is as expected. */
  hasParentId: (
    on: shared.TreeObject<WebElement>,
    id: RowId,
    expected: string | null | RegExp,
  ): Condition<boolean> =>
    condition({
      name: callName('parentId', [id]),
      read: () => having(on, 'parentId').parentId(id),
      expected,
    }),

  /** Waits until `rows()` is as expected. */
  hasRowTexts: (
    on: shared.TableObject<WebElement>,
    range: { from?: number; count?: number },
    expected: Record<string, string>[],
  ): Condition<boolean> =>
    condition({
      name: callName('rows', [range]),
      read: () => having(on, 'rows').rows(range),
      expected,
    }),

  /** Waits until `columns()` is as expected. */
  hasColumns: (on: shared.TableObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({
      name: callName('columns', []),
      read: () => having(on, 'columns').columns(),
      expected,
    }),

  /** Waits until `selectedCount()` is as expected. */
  hasSelectedCount: (on: shared.TableObject<WebElement>, expected: number): Condition<boolean> =>
    condition({
      name: callName('selectedCount', []),
      read: () => having(on, 'selectedCount').selectedCount(),
      expected,
    }),

  /** Waits until `total()` is as expected. */
  hasTotal: (
    on: shared.TableObject<WebElement>,
    key: string,
    expected: string | RegExp,
  ): Condition<boolean> =>
    condition({
      name: callName('total', [key]),
      read: () => having(on, 'total').total(key),
      expected,
    }),

  /** Waits until `value()` is as expected. */
  hasChosen: (
    on: shared.TreeSelectObject<WebElement>,
    expected: string | string[],
  ): Condition<boolean> =>
    condition({ name: callName('value', []), read: () => having(on, 'value').value(), expected }),

  /** Waits until `values()` is as expected. */
  hasRowValues: (
    on: shared.FormsetObject<WebElement>,
    expected: Record<string, unknown>[],
  ): Condition<boolean> =>
    condition({
      name: callName('values', []),
      read: () => having(on, 'values').values(),
      expected,
    }),

  /** Waits until `ids()` is as expected. */
  hasIds: (on: shared.RepeatObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({ name: callName('ids', []), read: () => having(on, 'ids').ids(), expected }),
};
