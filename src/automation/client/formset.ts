import type { FieldValues } from '../agent/protocol.js';
import { ACT, ASK, Harness } from './harness.js';

/** The methods of every runner's `FormsetHarness`. */
export abstract class FormsetObject<Part> extends Harness<Part> {
  static readonly tag = 'cleat-formset';

  /** The rows that are not removed, in order. */
  rows(): Promise<Part[]> {
    return this[ASK]('rows');
  }

  /** The typed values of each of those rows, by short name. */
  values(): Promise<Record<string, unknown>[]> {
    return this[ASK]('values');
  }

  /** Clicks Add, fills the new row by short name, such as `{ qty: 2 }`, and returns that row. */
  add(values: FieldValues = {}): Promise<Part> {
    return this[ASK]('add', values);
  }

  /** Gives a row's fields their values, by short name. */
  fill(index: number, values: FieldValues): Promise<void> {
    return this[ACT]('fill', index, values);
  }

  /** Clicks the row's Remove button. */
  remove(index: number): Promise<void> {
    return this[ACT]('remove', index);
  }

  /** Clicks the row's `up` button. */
  moveUp(index: number): Promise<void> {
    return this[ACT]('moveUp', index);
  }

  /** Clicks the row's `down` button. */
  moveDown(index: number): Promise<void> {
    return this[ACT]('moveDown', index);
  }

  /** Clicks Undo. */
  undo(): Promise<void> {
    return this[ACT]('undo');
  }

  /** The text of the status line. */
  status(): Promise<string> {
    return this[ASK]('status');
  }
}
