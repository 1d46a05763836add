// What the table's features and commands are given.
import type { Localizer } from '../../core/element/localizer.js';
import type { PartClasses } from '../../core/element/part-classes.js';
import type { tableHooks } from '../../core/hooks/table.js';
import type { FeatureHost } from '../tree/runtime/feature.js';
import type { TableMessageKey } from './messages.js';
import type { TableState } from './state/table-state.js';

/** The element, as far as its features may use it. */
export interface TableSettings extends HTMLElement {
  readonly exportable: boolean;
  readonly persist?: string;
  readonly urlParam?: string;
  readonly partClasses: PartClasses<typeof tableHooks>;
}

export interface TableHost {
  readonly tree: FeatureHost;
  readonly table: TableState;
  readonly settings: TableSettings;
  readonly texts: Localizer<TableMessageKey>;
}
