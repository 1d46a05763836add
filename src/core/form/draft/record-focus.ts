import type { Field } from '../../../core/form/fields.js';
import type { FieldModel } from '../../../core/form/field-model.js';
import { ROW } from '../../../core/form/row-group.js';
import { focusedElement } from '../../../services/dom/live-state.js';
import { fieldsByRecord } from './fields-by-record.js';
import type { Content } from '../content.js';

/**
 * After a morph, the focused position may hold another record. This moves focus back to the same
 * record.
 */
export class RecordFocus {
  readonly #content: Content;
  #last: { field: Field; place: string } | undefined;

  constructor(host: HTMLElement, content: Content, model: FieldModel) {
    this.#content = content;
    host.addEventListener('focusin', ({ target }) => {
      if (content.isRewritten || model.isWriting) return;
      const field = target as Field;
      const page = field.closest(ROW) && content.sectionOf(field)?.element;
      const places = page ? [...fieldsByRecord(page, (row) => row.contains(field))] : [];
      const place = places.find(([, it]) => it === field)?.[0];
      this.#last = place === undefined ? undefined : { field, place };
    });
  }

  /** Call once the rows have been read again, and the draft is back in them. */
  follow(): void {
    const [last, focused] = [this.#last, focusedElement()];
    const page = this.#content.get(this.#content.current)?.element;
    const wasInRow = focused ? !!focused.closest(ROW) : last?.field.isConnected === false;
    if (!last || !page || !wasInRow) return;
    const places = [...fieldsByRecord(page, () => true)];
    const same = places.filter(([place]) => place === last.place).map(([, field]) => field);
    if (same.includes(focused as Field)) return;
    focused?.blur();
    const input = same.find((field) => field.type !== 'hidden') as HTMLInputElement | undefined;
    input?.focus();
    // The person was typing, so they go on at the end.
    if (input?.selectionStart != null) input.selectionStart = input.value.length;
  }
}
