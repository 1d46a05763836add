// Written by `npm run generate` from src/automation/methods/table.ts.
import type { Condition, WebElement } from 'selenium-webdriver';
import type { RowId } from '../agent/protocol.js';
import { callName } from '../agent/wording.js';
import type * as shared from '../client/harnesses.js';
import { condition } from './condition.js';

/** Conditions on page objects, for `driver.wait()`. */
export const conditions = {
  /** Waits until `error()` is as expected. */
  hasError: (
    on: shared.Harness<WebElement>,
    expected: string | null | RegExp,
  ): Condition<boolean> =>
    condition({ name: callName('error', []), read: () => on.error(), expected }),

  /** Waits until `errors()` is as expected. */
  hasErrors: (on: shared.FieldsObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({ name: callName('errors', []), read: () => on.errors(), expected }),

  /** Waits until `fieldErrors()` is as expected. */
  hasFieldErrors: (
    on: shared.FieldsObject<WebElement>,
    expected: Record<string, string>,
  ): Condition<boolean> =>
    condition({ name: callName('fieldErrors', []), read: () => on.fieldErrors(), expected }),

  /** Waits until `invalidFields()` is as expected. */
  hasInvalidFields: (on: shared.FieldsObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({ name: callName('invalidFields', []), read: () => on.invalidFields(), expected }),

  /** Waits until `values()` is as expected. */
  hasAnswers: (
    on: shared.FormObject<WebElement>,
    expected: Record<string, unknown>,
  ): Condition<boolean> =>
    condition({ name: callName('values', []), read: () => on.values(), expected }),

  /** Waits until `isDirty()` is true. */
  isDirty: (on: shared.FormObject<WebElement>): Condition<boolean> =>
    condition({ name: callName('isDirty', []), read: () => on.isDirty(), expected: true }),

  /** Waits until `status()` is as expected. */
  hasStatus: (
    on:
      | shared.FormObject<WebElement>
      | shared.TreeObject<WebElement>
      | shared.FormsetObject<WebElement>,
    expected: string | RegExp,
  ): Condition<boolean> =>
    condition({ name: callName('status', []), read: () => on.status(), expected }),

  /** Waits until `page()` is as expected. */
  isOnPage: (on: shared.WizardObject<WebElement>, expected: string | RegExp): Condition<boolean> =>
    condition({ name: callName('page', []), read: () => on.page(), expected }),

  /** Waits until `steps()` is as expected. */
  hasSteps: (on: shared.WizardObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({ name: callName('steps', []), read: () => on.steps(), expected }),

  /** Waits until `isLast()` is true. */
  isOnLastPage: (on: shared.WizardObject<WebElement>): Condition<boolean> =>
    condition({ name: callName('isLast', []), read: () => on.isLast(), expected: true }),

  /** Waits until `isOpen()` is true. */
  isOpen: (on: shared.DialogObject<WebElement>): Condition<boolean> =>
    condition({ name: callName('isOpen', []), read: () => on.isOpen(), expected: true }),

  /** Waits until `title()` is as expected. */
  hasHeading: (
    on: shared.DialogObject<WebElement>,
    expected: string | null | RegExp,
  ): Condition<boolean> =>
    condition({ name: callName('title', []), read: () => on.title(), expected }),

  /** Waits until `rowIds()` is as expected. */
  hasRows: (on: shared.TreeObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({ name: callName('rowIds', []), read: () => on.rowIds(), expected }),

  /** Waits until `labels()` is as expected. */
  hasLabels: (on: shared.TreeObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({ name: callName('labels', []), read: () => on.labels(), expected }),

  /** Waits until `rowCount()` is as expected. */
  hasRowCount: (on: shared.TreeObject<WebElement>, expected: number): Condition<boolean> =>
    condition({ name: callName('rowCount', []), read: () => on.rowCount(), expected }),

  /** Waits until `selectedIds()` is as expected. */
  hasSelectedIds: (on: shared.TreeObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({ name: callName('selectedIds', []), read: () => on.selectedIds(), expected }),

  /** Waits until `label()` is as expected. */
  hasLabel: (
    on: shared.TreeObject<WebElement>,
    id: RowId,
    expected: string | RegExp,
  ): Condition<boolean> =>
    condition({ name: callName('label', [id]), read: () => on.label(id), expected }),

  /** Waits until `cell()` is as expected. */
  hasCell: (
    on: shared.TreeObject<WebElement>,
    id: RowId,
    column: string,
    expected: string | RegExp,
  ): Condition<boolean> =>
    condition({ name: callName('cell', [id, column]), read: () => on.cell(id, column), expected }),

  /** Waits until `position()` is as expected. */
  hasPosition: (
    on: shared.TreeObject<WebElement>,
    id: RowId,
    expected: number,
  ): Condition<boolean> =>
    condition({ name: callName('position', [id]), read: () => on.position(id), expected }),

  /** Waits until `parentId()` is as expected. */
  hasParentId: (
    on: shared.TreeObject<WebElement>,
    id: RowId,
    expected: string | null | RegExp,
  ): Condition<boolean> =>
    condition({ name: callName('parentId', [id]), read: () => on.parentId(id), expected }),

  /** Waits until `value()` is as expected. */
  hasChosen: (
    on: shared.TreeSelectObject<WebElement>,
    expected: string | string[],
  ): Condition<boolean> =>
    condition({ name: callName('value', []), read: () => on.value(), expected }),

  /** Waits until `values()` is as expected. */
  hasRowValues: (
    on: shared.FormsetObject<WebElement>,
    expected: Record<string, unknown>[],
  ): Condition<boolean> =>
    condition({ name: callName('values', []), read: () => on.values(), expected }),

  /** Waits until `ids()` is as expected. */
  hasIds: (on: shared.RepeatObject<WebElement>, expected: string[]): Condition<boolean> =>
    condition({ name: callName('ids', []), read: () => on.ids(), expected }),
};
