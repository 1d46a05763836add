import type { FieldValues } from '../agent/protocol.js';
import { ACT, ASK, Harness } from './harness.js';

/** What the page objects of the wizard and the dialog share. */
export abstract class FormObject<Part> extends Harness<Part> {
  /** Gives fields their values, by name. In a wizard they must be on the current page. */
  fill(values: FieldValues): Promise<void> {
    return this[ACT]('fill', values);
  }

  /** The messages on show: those beside fields, and then that of the error part. */
  errors(): Promise<string[]> {
    return this[ASK]('errors');
  }

  /** The messages beside fields, by the field's name, on whichever page they are. */
  fieldErrors(): Promise<Record<string, string>> {
    return this[ASK]('fieldErrors');
  }
}
