import type { RowId } from '../agent/protocol.js';
import { ACT, ASK, Harness } from './harness.js';

/** The methods of every runner's `TreeSelectHarness`. */
export abstract class TreeSelectObject<Part> extends Harness<Part> {
  static readonly tag = 'cleat-tree-select';

  /** The chosen id, or an empty string. With `multiple`, the list of ids. */
  value(): Promise<string | string[]> {
    return this[ASK]('value');
  }

  /** Makes these items the value, by clicks in the list, and closes it. */
  choose(...ids: RowId[]): Promise<void> {
    return this[ACT]('choose', ...ids);
  }

  /** Types a search, and leaves the list open on its matches. */
  search(text: string): Promise<void> {
    return this[ACT]('search', text);
  }

  /** Clicks Clear, if anything is chosen. */
  clear(): Promise<void> {
    return this[ACT]('clear');
  }
}
