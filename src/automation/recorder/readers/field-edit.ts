import { ASSIGNED_TYPES, type Field } from '../../agent/field-plan.js';
import type { Journal } from '../journal.js';
import type { Step } from '../steps.js';

export const textIn = (field: HTMLElement): string =>
  field.isContentEditable ? field.innerText : (field as Field).value;

const maskedFields = new WeakSet<Element>();

/** Whether the page rewrites this field as it is typed in. Typing its text again would mask it twice. */
export const isMasked = (field: Element): boolean => maskedFields.has(field);

/**
 * The last recorded edit of a field. It says whether the next edit can take its place, which is
 * wrong if the page may have acted on it.
 */
export class FieldEdit {
  readonly #journal: Journal;
  readonly #listeners = new AbortController();
  #wasLeft = false;
  #wasTaken = false;

  constructor(
    journal: Journal,
    readonly field: Field,
    readonly step: Step,
  ) {
    this.#journal = journal;
    const options = { signal: this.#listeners.signal };
    const recorded = textIn(field);
    field.addEventListener('blur', () => (this.#wasLeft = true), options);
    const noteRewrite = (): void => {
      const text = textIn(field);
      if (text === recorded) return;
      // A tag input empties itself when it takes the text.
      if (!text) this.#wasTaken = true;
      else if (!this.#wasLeft && journal.lastAction === step) maskedFields.add(field);
    };
    field.addEventListener('beforeinput', noteRewrite, { ...options, once: true });
  }

  /** Call before the next edit is recorded. Returns whether it took this one's step back. */
  giveWayTo(next: Field): boolean {
    const [journal, field] = [this.#journal, this.field];
    this.#listeners.abort();
    if (journal.lastAction !== this.step) return false;
    if (!this.#isCoveredBy(next)) return false;
    const isTyped = !/^(checkbox|file)$/.test(field.type) && !ASSIGNED_TYPES.test(field.type);
    if (isTyped && this.#wasLeft) {
      // The test must leave the field too, or the page gets no `change` for the first text.
      journal.add({ kind: 'press', at: journal.placeOf(field), key: 'Tab', modifiers: [] });
      return false;
    }
    journal.retract();
    return true;
  }

  #isCoveredBy(next: Field): boolean {
    const { field } = this;
    if (field.localName === 'select' || field.type === 'radio') return false;
    if (field.type !== 'checkbox') return next === field && !this.#wasTaken;
    // `fill` clicks the boxes of a group once each, from first to last.
    const isLater = field.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_FOLLOWING;
    return next.type === 'checkbox' && next.name === field.name && !!isLater;
  }
}
