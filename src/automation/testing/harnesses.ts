import { DialogObject } from '../client/dialog.js';
import { FormsetObject } from '../client/formset.js';
import { findWith, waitForPage, type Harness as AnyHarness } from '../client/harness.js';
import type { HarnessOptions } from '../client/options.js';
import { RepeatObject } from '../client/repeat.js';
import { TreeSelectObject } from '../client/tree-select.js';
import { TreeObject } from '../client/tree.js';
import { WizardObject } from '../client/wizard.js';
import { connect } from './driver.js';

const find = findWith(connect);

/** Any page object. */
export type Harness = AnyHarness<HTMLElement>;

/** Drives a `<cleat-wizard>`. A move that a check or a guard stops is no failure: ask `errors()`. */
export class WizardHarness extends WizardObject<HTMLElement> {
  /** Waits for the element under a document or an element, and until it is ready. */
  static readonly find = find;
}

/** Drives a `<cleat-dialog>`. Where several match, `find` takes the one that is open. */
export class DialogHarness extends DialogObject<HTMLElement> {
  /** Waits for the element under a document or an element, and until it is ready. */
  static readonly find = find;
}

/** Drives a `<cleat-tree>`. It opens and scrolls its way to any row that it is asked about. */
export class TreeHarness extends TreeObject<HTMLElement> {
  /** Waits for the element under a document or an element, and until it is ready. */
  static readonly find = find;
}

/** Drives a `<cleat-tree-select>`. It opens the list and finds its way to any item. */
export class TreeSelectHarness extends TreeSelectObject<HTMLElement> {
  /** Waits for the element under a document or an element, and until it is ready. */
  static readonly find = find;
}

/** Drives a `<cleat-formset>`. An `index` is a position among the live rows, from 0. */
export class FormsetHarness extends FormsetObject<HTMLElement> {
  /** Waits for the element under a document or an element, and until it is ready. */
  static readonly find = find;
}

/** Reads a `<cleat-repeat>`. */
export class RepeatHarness extends RepeatObject<HTMLElement> {
  /** Waits for the element under a document or an element, and until it is ready. */
  static readonly find = find;
}

/**
 * Waits until nothing on the page, open shadow roots included, is busy. Work that waits behind a
 * modal dialog does not count.
 */
export function waitUntilReady(page: Document, options?: HarnessOptions): Promise<void> {
  return waitForPage(connect, page, options);
}
