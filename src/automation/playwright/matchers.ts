// Written by `npm run generate` from src/automation/methods/table.ts.
import type { Locator } from 'playwright-core';
import type { RowId } from '../agent/protocol.js';
import { callName } from '../agent/wording.js';
import { having } from '../client/expectation.js';
import type * as shared from '../client/harnesses.js';
import { match, type MatcherOptions, type MatcherResult, type MatcherState } from './match.js';

/** Assertions on page objects that retry. Give them to Playwright Test's `expect.extend()`. */
export const matchers = {
  /** Waits until `error()` is as expected. */
  toHaveError(
    this: MatcherState,
    on: shared.Harness<Locator>,
    expected: string | null | RegExp,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('error', []),
      read: () => having(on, 'error').error(),
      expected,
    });
  },

  /** Waits until `errors()` is as expected. */
  toHaveErrors(
    this: MatcherState,
    on: shared.FieldsObject<Locator>,
    expected: string[],
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('errors', []),
      read: () => having(on, 'errors').errors(),
      expected,
    });
  },

  /** Waits until `fieldErrors()` is as expected. */
  toHaveFieldErrors(
    this: MatcherState,
    on: shared.FieldsObject<Locator>,
    expected: Record<string, string>,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('fieldErrors', []),
      read: () => having(on, 'fieldErrors').fieldErrors(),
      expected,
    });
  },

  /** Waits until `invalidFields()` is as expected. */
  toHaveInvalidFields(
    this: MatcherState,
    on: shared.FieldsObject<Locator>,
    expected: string[],
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('invalidFields', []),
      read: () => having(on, 'invalidFields').invalidFields(),
      expected,
    });
  },

  /** Waits until `values()` is as expected. */
  toHaveAnswers(
    this: MatcherState,
    on: shared.FormObject<Locator>,
    expected: Record<string, unknown>,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('values', []),
      read: () => having(on, 'values').values(),
      expected,
    });
  },

  /** Waits until `isDirty()` is true. */
  toBeDirty(
    this: MatcherState,
    on: shared.FormObject<Locator>,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('isDirty', []),
      read: () => having(on, 'isDirty').isDirty(),
      expected: true,
    });
  },

  /** Waits until `status()` is as expected. */
  toHaveStatus(
    this: MatcherState,
    on: shared.FormObject<Locator> | shared.TreeObject<Locator> | shared.FormsetObject<Locator>,
    expected: string | RegExp,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('status', []),
      read: () => having(on, 'status').status(),
      expected,
    });
  },

  /** Waits until `page()` is as expected. */
  toBeOnPage(
    this: MatcherState,
    on: shared.WizardObject<Locator>,
    expected: string | RegExp,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('page', []),
      read: () => having(on, 'page').page(),
      expected,
    });
  },

  /** Waits until `steps()` is as expected. */
  toHaveSteps(
    this: MatcherState,
    on: shared.WizardObject<Locator>,
    expected: string[],
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('steps', []),
      read: () => having(on, 'steps').steps(),
      expected,
    });
  },

  /** Waits until `isLast()` is true. */
  toBeOnLastPage(
    this: MatcherState,
    on: shared.WizardObject<Locator>,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('isLast', []),
      read: () => having(on, 'isLast').isLast(),
      expected: true,
    });
  },

  /** Waits until `isOpen()` is true. */
  toBeOpen(
    this: MatcherState,
    on: shared.DialogObject<Locator>,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('isOpen', []),
      read: () => having(on, 'isOpen').isOpen(),
      expected: true,
    });
  },

  /** Waits until `title()` is as expected. */
  toHaveHeading(
    this: MatcherState,
    on: shared.DialogObject<Locator>,
    expected: string | null | RegExp,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('title', []),
      read: () => having(on, 'title').title(),
      expected,
    });
  },

  /** Waits until `rowIds()` is as expected. */
  toHaveRows(
    this: MatcherState,
    on: shared.TreeObject<Locator>,
    expected: string[],
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('rowIds', []),
      read: () => having(on, 'rowIds').rowIds(),
      expected,
    });
  },

  /** Waits until `labels()` is as expected. */
  toHaveLabels(
    this: MatcherState,
    on: shared.TreeObject<Locator>,
    expected: string[],
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('labels', []),
      read: () => having(on, 'labels').labels(),
      expected,
    });
  },

  /** Waits until `rowCount()` is as expected. */
  toHaveRowCount(
    this: MatcherState,
    on: shared.TreeObject<Locator>,
    expected: number,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('rowCount', []),
      read: () => having(on, 'rowCount').rowCount(),
      expected,
    });
  },

  /** Waits until `selectedIds()` is as expected. */
  toHaveSelectedIds(
    this: MatcherState,
    on: shared.TreeObject<Locator>,
    expected: string[],
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('selectedIds', []),
      read: () => having(on, 'selectedIds').selectedIds(),
      expected,
    });
  },

  /** Waits until `label()` is as expected. */
  toHaveLabel(
    this: MatcherState,
    on: shared.TreeObject<Locator>,
    id: RowId,
    expected: string | RegExp,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('label', [id]),
      read: () => having(on, 'label').label(id),
      expected,
    });
  },

  /** Waits until `cell()` is as expected. */
  toHaveCell(
    this: MatcherState,
    on: shared.TreeObject<Locator>,
    id: RowId,
    column: string,
    expected: string | RegExp,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('cell', [id, column]),
      read: () => having(on, 'cell').cell(id, column),
      expected,
    });
  },

  /** Waits until `position()` is as expected. */
  toHavePosition(
    this: MatcherState,
    on: shared.TreeObject<Locator>,
    id: RowId,
    expected: number,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('position', [id]),
      read: () => having(on, 'position').position(id),
      expected,
    });
  },

  /** Waits until `parentId()` is as expected. */
  toHaveParentId(
    this: MatcherState,
    on: shared.TreeObject<Locator>,
    id: RowId,
    expected: string | null | RegExp,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('parentId', [id]),
      read: () => having(on, 'parentId').parentId(id),
      expected,
    });
  },

  /** Waits until `rows()` is as expected. */
  toHaveRowTexts(
    this: MatcherState,
    on: shared.TableObject<Locator>,
    range: { from?: number; count?: number },
    expected: Record<string, string>[],
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('rows', [range]),
      read: () => having(on, 'rows').rows(range),
      expected,
    });
  },

  /** Waits until `columns()` is as expected. */
  toHaveColumns(
    this: MatcherState,
    on: shared.TableObject<Locator>,
    expected: string[],
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('columns', []),
      read: () => having(on, 'columns').columns(),
      expected,
    });
  },

  /** Waits until `selectedCount()` is as expected. */
  toHaveSelectedCount(
    this: MatcherState,
    on: shared.TableObject<Locator>,
    expected: number,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('selectedCount', []),
      read: () => having(on, 'selectedCount').selectedCount(),
      expected,
    });
  },

  /** Waits until `total()` is as expected. */
  toHaveTotal(
    this: MatcherState,
    on: shared.TableObject<Locator>,
    key: string,
    expected: string | RegExp,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('total', [key]),
      read: () => having(on, 'total').total(key),
      expected,
    });
  },

  /** Waits until `value()` is as expected. */
  toHaveChosen(
    this: MatcherState,
    on: shared.TreeSelectObject<Locator>,
    expected: string | string[],
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('value', []),
      read: () => having(on, 'value').value(),
      expected,
    });
  },

  /** Waits until `values()` is as expected. */
  toHaveRowValues(
    this: MatcherState,
    on: shared.FormsetObject<Locator>,
    expected: Record<string, unknown>[],
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('values', []),
      read: () => having(on, 'values').values(),
      expected,
    });
  },

  /** Waits until `ids()` is as expected. */
  toHaveIds(
    this: MatcherState,
    on: shared.RepeatObject<Locator>,
    expected: string[],
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('ids', []),
      read: () => having(on, 'ids').ids(),
      expected,
    });
  },
};
