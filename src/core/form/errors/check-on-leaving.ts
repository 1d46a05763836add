import { focusedElement } from '../../../services/dom/live-state.js';
import type { Content } from '../content.js';
import { hostAround, isInPlay, nameOf, typeOf, type Field } from '../fields.js';
import type { FormHost } from '../host.js';
import { isInvalid } from '../validity.js';
import { whileConnected } from '../while-connected.js';
import type { FieldErrors } from './field-errors.js';
import { isRendered } from '../../../services/dom/platform.js';

/** Checks a field when the person leaves it after changing it. */
export class CheckOnLeaving {
  readonly #host: FormHost;
  readonly #content: Content;
  readonly #fieldErrors: FieldErrors;
  readonly #edited = new Set<Field>();
  readonly #left = new Set<Field>();
  #isPressed = false;

  constructor(host: FormHost, content: Content, fieldErrors: FieldErrors) {
    this.#host = host;
    this.#content = content;
    this.#fieldErrors = fieldErrors;
    whileConnected(host, ({ signal }) => {
      const early = { signal, capture: true };
      host.addEventListener('focusout', (event) => this.#onLeave(event), { signal });
      // A number that cannot be read leaves the field's value empty, so it is heard of as no edit.
      host.addEventListener(
        'input',
        ({ target }) =>
          (target as HTMLInputElement).validity?.badInput && this.noteEdit(target as Field),
        early,
      );
      // A message that came between the press and the release would move the button away.
      addEventListener('mousedown', () => (this.#isPressed = true), early);
      for (const type of ['mouseup', 'dragend', 'keydown'])
        addEventListener(type, this.#onRelease, early);
    });
  }

  noteEdit(field: Field): void {
    if (hostAround(field) === this.#host) this.#edited.add(field);
  }

  clear(): void {
    this.#edited.clear();
    this.#left.clear();
  }

  #onLeave({ relatedTarget }: FocusEvent): void {
    const next = relatedTarget as Field | null;
    for (const field of this.#edited) {
      const isSameGroup = next && typeOf(field) === 'radio' && nameOf(next) === nameOf(field);
      if (field.contains(next) || isSameGroup) continue;
      this.#edited.delete(field);
      this.#left.add(field);
    }
    // Focus is also lost while a render takes a field away.
    if (this.#left.size > 0 && !this.#isPressed) queueMicrotask(() => this.#check());
  }

  readonly #onRelease = (): void => {
    this.#isPressed = false;
    if (this.#left.size === 0) return;
    const release = this.#host.holdReady();
    setTimeout(() => {
      this.#check();
      release();
    });
  };

  #check(): void {
    const marked = new Set(this.#fieldErrors.fields);
    const left = [...this.#left].filter(
      (it) => !marked.has(it) && isInPlay(it) && !!it.parentElement && isRendered(it.parentElement),
    );
    this.#left.clear();
    // If the window has lost focus, the person is still in the field.
    const [stayed, gone] = [true, false].map((is) =>
      left.filter((it) => it.contains(focusedElement() ?? null) === is),
    );
    for (const field of stayed) this.#edited.add(field);
    if (gone.length === 0) return;
    this.#content.rules.updateRules();
    this.#fieldErrors.check(gone.filter(isInvalid), true);
  }
}
