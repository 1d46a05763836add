export type {
  CellValue,
  DropPosition,
  Exploration,
  ExploredRoute,
  ExploreOptions,
  FieldValue,
  FieldValues,
  RowId,
} from '../agent/protocol.js';
export { HarnessError } from '../client/harness-error.js';
export type { HarnessOptions } from '../client/options.js';
export * from './harnesses.js';
