import type { Content } from './content.js';
import { mayBeStored } from './answers.js';
import { digest } from './digest.js';
import { differs, textsOf } from './field-state.js';
import { isField, nameOf, typeOf, type Field } from './fields.js';
import { rowGroupsIn } from './row-group.js';

/** Knows what differs from what the server rendered or last saved, and keeps `data-dirty`. */
export class Dirty {
  readonly #host: HTMLElement;
  readonly #content: Content;
  #changed = new Set<Field>();
  #hasChangedRows = false;

  constructor(host: HTMLElement, content: Content) {
    this.#host = host;
    this.#content = content;
  }

  get isDirty(): boolean {
    return this.#changed.size > 0 || this.#hasChangedRows;
  }

  /** The file inputs in which something is chosen. */
  get fileFields(): Field[] {
    return [...this.#changed].filter((field) => typeOf(field) === 'file');
  }

  /** A digest of each changed answer that a draft may hold. */
  get digests(): string[] {
    return [...this.#changed].filter(mayBeStored).map((it) => digest([nameOf(it), textsOf(it)]));
  }

  /** Whether a draft could hold every change. */
  get isStorable(): boolean {
    const { sectionOfField } = this.#content.outline;
    return [...this.#changed].every((field) => mayBeStored(field) && sectionOfField.has(field));
  }

  /** Looks at every field and row. */
  read(): void {
    const { controls } = this.#content.outline;
    this.#changed = new Set(controls.filter((it) => isField(it) && isChange(it)));
    this.#hasChangedRows = [...rowGroupsIn(this.#host)].some((group) => group.isRearranged);
    this.#reflect();
  }

  noteEdit(field: Field): void {
    // Choosing a radio clears another.
    const others =
      typeOf(field) === 'radio' && this.#content.outline.fieldsByName.get(nameOf(field));
    for (const it of others || [field]) this.#changed[isChange(it) ? 'add' : 'delete'](it);
    this.#reflect();
  }

  #reflect(): void {
    if (this.#host.hasAttribute('data-dirty') !== this.isDirty)
      this.#host.toggleAttribute('data-dirty');
  }
}

/** A field with no name is not sent, and a formset sees to those that it fills in itself. */
const isChange = (field: Field): boolean =>
  !!nameOf(field) && !field.hasAttribute('data-cleat-managed') && differs(field);
