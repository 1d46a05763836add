import type { ReactiveController } from 'lit';
import type { CleatElement, HookList } from '../../element/cleat-element.js';
import { builtInText } from '../../element/messages.js';
import { onEdit } from '../events.js';
import { addMark, removeCopiedMarks, removeMark } from './field-mark.js';
import { groupByName, isInPlay, nameOf, typeOf, withoutHidden, type Field } from '../fields.js';
import { labelOfGroup } from '../labels.js';
import { formMessages } from '../messages.js';
import { inDocumentOrder } from '../row-group.js';
import { isInvalid, problemOf } from '../validity.js';
import { focusField, hiderOf } from '../visibility.js';
import { whileConnected } from '../while-connected.js';
import { scrollNear } from '../../../services/dom/platform.js';

/**
 * Who objected, which decides when the message goes: a constraint's once the field is valid, a
 * guard's on an edit or the next check, and a server's only on an edit.
 */
type Source = 'constraint' | 'guard' | 'server';

interface FieldError {
  fields: readonly Field[];
  source: Source;
  mark: HTMLElement;
  message: string;
  /** Whether the field cannot be seen, so that the message has to say which it is. */
  isNamed: boolean;
}

type Host = CleatElement<HookList & { fieldError: string }>;

/** The fields of that name that a person can see and change. */
export function editableNamed(fields: readonly Field[], name: string): Field[] {
  return withoutHidden(fields).filter((field) => nameOf(field) === name && isInPlay(field));
}

/** In a closed `<details>`, a field's message could not be seen, nor the field take focus. */
function unfold(field: Field): void {
  for (let fold; (fold = field.closest('details:not([open])'));) fold.toggleAttribute('open');
}

/** A dialog also checks the fields of a wizard inside it, and a field shows only one message. */
const shownBy = new WeakMap<Field, FieldErrors>();

/** Checks fields, shows a message beside each bad one, and takes it away when that is mended. */
export class FieldErrors implements ReactiveController {
  /** Whether the `invalid` events that come now are those of a check. */
  isChecking = false;

  readonly #host: Host;
  readonly #errors = new Set<FieldError>();
  /** The messages that went since the last frame, by their field. */
  readonly #justRemoved = new Map<Field, string>();

  constructor(host: Host) {
    (this.#host = host).addController(this);
    // A listener further up, as React's are, may set a field's validity after the host has looked.
    whileConnected(host, (options) => onEdit(host.getRootNode(), () => this.#mend(), options));
  }

  /** The fields that have a message. */
  get fields(): Field[] {
    return [...this.#errors].flatMap((error) => error.fields);
  }

  /** The messages, in the document's order. */
  get list(): readonly Readonly<Pick<FieldError, 'fields' | 'message'>>[] {
    return [...this.#errors].sort((a, b) => inDocumentOrder(a.fields[0], b.fields[0]));
  }

  hostConnected(): void {
    const host = this.#host;
    if (!host.hasUpdated) removeCopiedMarks(host, `${host.localName}-field-error`);
  }

  hostUpdated(): void {
    this.#mend();
    for (const { mark } of this.#errors) mark.className = this.#host.partClasses.fieldError;
  }

  /**
   * Marks those of `fields` that break a constraint, and returns the first.
   * @param isAway - Whether focus stays elsewhere, so that the messages must be announced.
   */
  check(fields: readonly Field[], isAway = false): Field | undefined {
    const checked = new Set(fields);
    this.#remove((error) => error.source !== 'server' && checked.has(error.fields[0]));
    const bad = fields.filter(isInvalid);
    const radios = groupByName(bad.filter((field) => typeOf(field) === 'radio'));
    for (const field of bad) {
      // This fires `invalid`, where a page may word the message itself.
      this.isChecking = true;
      field.checkValidity?.();
      this.isChecking = false;
      const group = radios.get(nameOf(field)) ?? [field];
      if (group[0] === field) this.show(group, problemOf(field) ?? '', 'constraint', isAway);
    }
    return bad[0];
  }

  /** Shows one message for `fields`, in place of any that they have. */
  show(fields: readonly Field[], message: string, source: Source, isAway = false): void {
    for (const errors of new Set([this, shownBy.get(fields[0]) ?? this])) {
      errors.#remove((error) => error.fields.some((field) => fields.includes(field)));
    }
    shownBy.set(fields[0], this);
    unfold(fields[0]);
    const hider = fields.every(hiderOf) ? hiderOf(fields.at(-1)!) : undefined;
    const mark = addMark(fields, hider);
    const error = { fields, source, mark, message, isNamed: !!hider };
    mark.className = this.#host.partClasses.fieldError;
    this.#write(error, message);
    // A screen reader speaks a field's description when the field takes focus, and when the text
    // changes under focus. Only where neither will happen does the message need to be an alert.
    const isRepeat = this.#justRemoved.get(fields[0]) === message;
    if (hider || isAway || (isRepeat && fields.some((field) => field.matches(':focus'))))
      mark.role = 'alert';
    this.#errors.add(error);
    this.#host.requestUpdate();
  }

  /** Focuses a field that has a message. If it cannot take focus, the message is scrolled to. */
  focus(field: Field): void {
    if (focusField(field)) return;
    const error = [...this.#errors].find(({ fields }) => fields.includes(field));
    scrollNear(error?.mark);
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
    this.#remove((error) => {
      const { fields, source } = error;
      const live = fields.filter((field) => this.#host.contains(field) && isInPlay(field));
      if (source !== 'constraint') return live.length === 0;
      const bad = live.find(isInvalid);
      if (bad) this.#write(error, problemOf(bad)!);
      return !bad;
    });
  }

  #write(error: FieldError, message: string): void {
    const { fields, mark, isNamed } = error;
    if (message !== error.message) this.#host.requestUpdate();
    error.message = message;
    const text = isNamed
      ? builtInText(this.#host, formMessages, 'form.named', {
          label: labelOfGroup(fields),
          message,
        })
      : message;
    if (text !== mark.textContent) mark.textContent = text;
  }

  #remove(shouldGo: (error: FieldError) => boolean): void {
    for (const error of this.#errors) {
      if (!shouldGo(error)) continue;
      this.#errors.delete(error);
      removeMark(error.mark, error.fields);
      if (this.#justRemoved.size === 0) requestAnimationFrame(() => this.#justRemoved.clear());
      this.#justRemoved.set(error.fields[0], error.message);
      this.#host.requestUpdate();
    }
  }
}
