import type { WebDriver, WebElement } from 'selenium-webdriver';
import { DialogObject } from '../client/dialog.js';
import { FormsetObject } from '../client/formset.js';
import { findWith, waitForPage, type Harness as AnyHarness } from '../client/harness.js';
import type { HarnessOptions } from '../client/options.js';
import { RepeatObject } from '../client/repeat.js';
import { TreeSelectObject } from '../client/tree-select.js';
import { TreeObject } from '../client/tree.js';
import { WizardObject } from '../client/wizard.js';
import { connect } from './driver.js';
import { FieldHelpers, SubclassHelpers, withHelpers } from './subclass-helpers.js';

const find = findWith(connect);

/** Any page object. */
export type Harness = AnyHarness<WebElement>;

/** Drives a `<cleat-wizard>`. A move that a check or a guard stops is no failure: ask `errors()`. */
export class WizardHarness extends withHelpers(WizardObject<WebElement>, FieldHelpers) {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}

/** Drives a `<cleat-dialog>`. Where several match, `find` takes the one that is open. */
export class DialogHarness extends withHelpers(DialogObject<WebElement>, FieldHelpers) {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}

/** Drives a `<cleat-tree>`. It opens and scrolls its way to any row that it is asked about. */
export class TreeHarness extends withHelpers(TreeObject<WebElement>, SubclassHelpers) {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}

/** Drives a `<cleat-tree-select>`. It opens the list and finds its way to any item. */
export class TreeSelectHarness extends withHelpers(TreeSelectObject<WebElement>, SubclassHelpers) {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}

/** Drives a `<cleat-formset>`. An `index` is a position among the live rows, from 0. */
export class FormsetHarness extends withHelpers(FormsetObject<WebElement>, FieldHelpers) {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}

/** Reads a `<cleat-repeat>`. */
export class RepeatHarness extends withHelpers(RepeatObject<WebElement>, SubclassHelpers) {
  /** Waits for the element under a driver or an element, and until it is ready. */
  static readonly find = find;
}

/**
 * Waits until nothing on the page, open shadow roots included, is busy. Work that waits behind a
 * modal dialog does not count.
 */
export function waitUntilReady(driver: WebDriver, options?: HarnessOptions): Promise<void> {
  return waitForPage(connect, driver, options);
}
