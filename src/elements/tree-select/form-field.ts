import { isRecord } from '../tree/state/arguments.js';
import type { Choice } from './choice.js';

/** Back keeps the labels of this many ids. The rest wait for their items. */
const SAVED_LABELS = 100;
/** What the browser keeps for Back while the value is still the page's own. */
const UNTOUCHED = 'null';

/** What the form must know of the field, beside its choice. */
export interface FieldState {
  name: string;
  isMultiple: boolean;
  /** The message, if the field is required and empty. */
  missing: string;
  /** Why it is not yet known what the choice holds, if it is not. */
  doubt: string;
  /** Where the browser points when it reports a problem. */
  anchor: HTMLElement | undefined;
}

/** Gives a form the choice and its validity, and gives Back what a person chose. */
export class FormField {
  customMessage = '';
  /** Whether a person has changed the choice. Only then does Back restore it. */
  isEdited = false;
  readonly #internals: ElementInternals;
  readonly #choice: Choice;
  #submitted: unknown[] = [];

  constructor(internals: ElementInternals, choice: Choice) {
    this.#internals = internals;
    this.#choice = choice;
  }

  sync({ name, isMultiple, missing, doubt, anchor }: FieldState): void {
    const { customMessage } = this;
    this.#setValue(name, isMultiple);
    const flags = { valueMissing: !!missing, badInput: !!doubt, customError: !!customMessage };
    this.#internals.setValidity(flags, customMessage || doubt || missing, anchor);
  }

  /** Takes what the browser kept for Back. Returns the ids, if a person had chosen them. */
  restore(saved: unknown): string[] | undefined {
    // The browser has put back the entries that it kept, which may be out of date.
    this.#submitted = [];
    const state: unknown = typeof saved === 'string' && saved[0] === '{' && JSON.parse(saved);
    if (!isRecord(state)) return undefined;
    const { ids, labels } = state as Record<string, string[]>;
    this.#choice.name(ids, labels);
    this.isEdited = true;
    return ids;
  }

  #setValue(name: string, isMultiple: boolean): void {
    const { ids } = this.#choice;
    const next = [name, isMultiple, ids, this.isEdited];
    if (next.every((part, at) => part === this.#submitted[at])) return;
    this.#submitted = next;
    const entries = new FormData();
    // As a <select> does: one that is empty tells the server so, unless it is `multiple`.
    for (const id of !name ? [] : isMultiple ? ids : [ids[0] ?? '']) entries.append(name, id);
    const saved = this.isEdited && { ids, labels: this.#choice.labels(SAVED_LABELS) };
    this.#internals.setFormValue(entries, saved ? JSON.stringify(saved) : UNTOUCHED);
  }
}
