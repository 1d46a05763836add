import type { ReactiveController } from 'lit';
import type { CleatElement, HookList } from '../element/cleat-element.js';
import { builtInText } from '../element/messages.js';
import { onEdit } from './events.js';
import { addMark, removeCopiedMarks, removeMark } from './field-mark.js';
import { groupByName, isEditable, nameOf, typeOf, withoutHidden, type Field } from './fields.js';
import { formMessages } from './messages.js';
import { whileConnected } from './while-connected.js';

/**
 * Who objected, which decides when the message goes: a constraint's once the field is valid, a
 * guard's on an edit or the next check, and a server's only on an edit.
 */
type Source = 'constraint' | 'guard' | 'server';

interface FieldError {
  fields: readonly Field[];
  source: Source;
  mark: HTMLElement;
}

type Host = CleatElement<HookList & { fieldError: string }>;

/** Unlike `validity`, the selector also works on custom elements that expose nothing. */
export const isInvalid = (field: Field): boolean => field.matches(':invalid');

/** The fields of that name that a person can see and change. */
export function editableNamed(fields: readonly Field[], name: string): Field[] {
  return withoutHidden(fields).filter((field) => nameOf(field) === name && isEditable(field));
}

/** In a closed `<details>`, a field's message could not be seen, nor the field take focus. */
function unfold(field: Field): void {
  for (let fold; (fold = field.closest('details:not([open])'));) fold.toggleAttribute('open');
}

/** Checks fields, shows a message beside each bad one, and takes it away when that is mended. */
export class FieldErrors implements ReactiveController {
  readonly #host: Host;
  readonly #errors = new Set<FieldError>();

  constructor(host: Host) {
    (this.#host = host).addController(this);
    // A listener further up, as React's are, may set a field's validity after the host has looked.
    whileConnected(host, (options) => onEdit(host.getRootNode(), () => this.#mend(), options));
  }

  /** The fields that have a message. */
  get fields(): Field[] {
    return [...this.#errors].flatMap((error) => error.fields);
  }

  hostConnected(): void {
    const host = this.#host;
    if (!host.hasUpdated) removeCopiedMarks(host, `${host.localName}-field-error`);
  }

  hostUpdated(): void {
    this.#mend();
    for (const { mark } of this.#errors) mark.className = this.#host.partClasses.fieldError;
  }

  /** Marks those of `fields` that break a constraint, and returns the first. */
  check(fields: readonly Field[]): Field | undefined {
    this.#remove((error) => error.source !== 'server' && fields.includes(error.fields[0]));
    const bad = fields.filter(isInvalid);
    const radios = groupByName(bad.filter((field) => typeOf(field) === 'radio'));
    for (const field of bad) {
      // This fires `invalid`, where a page may word the message itself.
      field.checkValidity?.();
      const group = radios.get(nameOf(field)) ?? [field];
      if (group[0] === field) this.show(group, this.#messageOf(field), 'constraint');
    }
    return bad[0];
  }

  /** Shows one message for `fields`, in place of any that they have. */
  show(fields: readonly Field[], message: string, source: Source): void {
    this.#remove((error) => error.fields.some((field) => fields.includes(field)));
    unfold(fields[0]);
    const mark = addMark(fields);
    mark.className = this.#host.partClasses.fieldError;
    mark.textContent = message;
    // A field that has focus already will not be read out again.
    if (fields.some((field) => field.matches(':focus'))) mark.role = 'alert';
    this.#errors.add({ fields, source, mark });
    this.#host.requestUpdate();
  }

  /** Takes away the messages that an edit of `target` has dealt with. */
  noteEdit(target: Node): void {
    this.#remove(
      ({ source, fields }) => source !== 'constraint' && fields.some((it) => it.contains(target)),
    );
    this.#mend();
  }

  /** Takes away every message. */
  clear(): void {
    this.#remove(() => true);
  }

  /** Looks at them all, because a change to one field may mend, disable or remove another. */
  #mend(): void {
    this.#remove(({ fields, source, mark }) => {
      const live = fields.filter((field) => this.#host.contains(field) && isEditable(field));
      if (source !== 'constraint') return live.length === 0;
      const bad = live.find(isInvalid);
      const message = bad && this.#messageOf(bad);
      if (message && message !== mark.textContent) mark.textContent = message;
      return !bad;
    });
  }

  #messageOf(field: Field): string {
    return field.validationMessage || builtInText(this.#host, formMessages, 'form.invalid');
  }

  #remove(shouldGo: (error: FieldError) => boolean): void {
    for (const error of this.#errors) {
      if (!shouldGo(error)) continue;
      this.#errors.delete(error);
      removeMark(error.mark, error.fields);
      this.#host.requestUpdate();
    }
  }
}
