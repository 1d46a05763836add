// Written by `npm run generate` from src/automation/methods/table.ts.
import type { WebElement } from 'selenium-webdriver';
import * as shared from '../client/harnesses.js';
import { findWith } from '../client/page-object.js';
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
