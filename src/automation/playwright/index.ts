import type { Frame, Page } from 'playwright-core';
import type { HarnessOptions } from '../client/options.js';
import { waitForPage } from '../client/page-object.js';
import { connect } from './driver.js';
import { PageHarness } from './harnesses.js';

export type {
  CellValue,
  DropPosition,
  Exploration,
  ExploredRoute,
  ExploreOptions,
  FieldValue,
  FieldValues,
  Finding,
  PartName,
  RowId,
  ShakeResult,
} from '../agent/protocol.js';
export { HarnessError } from '../client/harness-error.js';
export type { HarnessOptions } from '../client/options.js';
export type { ShakeOptions } from '../client/shake.js';
export * from './harnesses.js';
export { matchers } from './matchers.js';
export { shake } from './shake.js';

/**
 * Waits until nothing on the page, open shadow roots included, is busy. Work that waits behind a
 * modal dialog does not count. Returns the page object of the whole page.
 */
export async function waitUntilReady(
  page: Page | Frame,
  options?: HarnessOptions,
): Promise<PageHarness> {
  return new PageHarness(await waitForPage(connect, page, options));
}
