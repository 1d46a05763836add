// Written by `npm run generate` from src/automation/methods/table.ts.
import type { Locator } from 'playwright-core';
import type { RowId } from '../agent/protocol.js';
import { callName } from '../agent/wording.js';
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
    return match(this, options, { name: callName('error', []), read: () => on.error(), expected });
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
      read: () => on.errors(),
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
      read: () => on.fieldErrors(),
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
      read: () => on.invalidFields(),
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
      read: () => on.values(),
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
      read: () => on.isDirty(),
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
      read: () => on.status(),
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
    return match(this, options, { name: callName('page', []), read: () => on.page(), expected });
  },

  /** Waits until `steps()` is as expected. */
  toHaveSteps(
    this: MatcherState,
    on: shared.WizardObject<Locator>,
    expected: string[],
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, { name: callName('steps', []), read: () => on.steps(), expected });
  },

  /** Waits until `isLast()` is true. */
  toBeOnLastPage(
    this: MatcherState,
    on: shared.WizardObject<Locator>,
    options?: MatcherOptions,
  ): Promise<MatcherResult> {
    return match(this, options, {
      name: callName('isLast', []),
      read: () => on.isLast(),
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
      read: () => on.isOpen(),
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
    return match(this, options, { name: callName('title', []), read: () => on.title(), expected });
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
      read: () => on.rowIds(),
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
      read: () => on.labels(),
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
      read: () => on.rowCount(),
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
      read: () => on.selectedIds(),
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
      read: () => on.label(id),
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
      read: () => on.cell(id, column),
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
      read: () => on.position(id),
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
      read: () => on.parentId(id),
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
    return match(this, options, { name: callName('value', []), read: () => on.value(), expected });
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
      read: () => on.values(),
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
    return match(this, options, { name: callName('ids', []), read: () => on.ids(), expected });
  },
};
