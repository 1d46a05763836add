import { ASK, Harness } from './harness.js';

/** The methods of every runner's `RepeatHarness`. */
export abstract class RepeatObject<Part> extends Harness<Part> {
  static readonly tag = 'cleat-repeat';

  /** The ids of the items on show, in order. */
  ids(): Promise<string[]> {
    return this[ASK]('ids');
  }

  /** An item's first top-level element. */
  item(id: string | number): Promise<Part> {
    return this[ASK]('item', id);
  }
}
