import type { ReactiveElement } from 'lit';
import { escapeQuoted } from '../../services/dom/platform.js';
import { onEdit } from './events.js';
import { noteWritten, renderedOf, takeEdit } from './field-state.js';
import { isCustom, isField, isPart, nameOf, typeOf, type Field } from './fields.js';
import { whileConnected } from './while-connected.js';

const GESTURES = ['mousedown', 'mouseup', 'click', 'keydown', 'keyup'];

export interface Watched {
  /** The fields that a key on this element may have changed, or with none a click. */
  fieldsAfter(keyTarget: Element | undefined): readonly Field[];
  /** Whether the events that come now are those of Cleat's own changes. */
  isWriting(): boolean;
  /** Gets the field, or a formset whose rows have changed. */
  onEdit(target: HTMLElement): void;
}

/** Cleat's own fields report every edit, and reading a large one is slow. */
const mayBeSilent = (field: Field): boolean => !('whenReady' in field);

/** Reports each edit under a host, including those that a widget makes without firing an event. */
export class EditWatcher {
  readonly #host: ReactiveElement;
  readonly #watched: Watched;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #keyTarget: Element | undefined;

  constructor(host: ReactiveElement, watched: Watched) {
    this.#host = host;
    this.#watched = watched;
    whileConnected(host, (options) => {
      // Listen in the capture phase, since a page may stop the event, and in the bubble phase,
      // since it may change the value.
      const capturing = { ...options, capture: true };
      onEdit(host, (target) => this.#hear(target, true), capturing);
      onEdit(host, (target) => this.#hear(target, false), options);
      // A widget's list is often at the end of the document, far from its field.
      for (const type of GESTURES) {
        addEventListener(type, this.#beforeGesture, capturing);
        addEventListener(type, this.catchUp, options);
      }
      options.signal.addEventListener('abort', () => this.#stopWaiting());
    });
  }

  get #suspects(): Field[] {
    return this.#watched.fieldsAfter(this.#keyTarget).filter(mayBeSilent);
  }

  /** Looks for silent edits now, if a click or a key may have made some. */
  readonly catchUp = (): void => {
    if (this.#timer === undefined) return;
    this.#suspects.filter(this.#takeEdit).forEach((field) => this.#watched.onEdit(field));
  };

  readonly #takeEdit = (field: Field): boolean => takeEdit(field, this);

  readonly #beforeGesture = (event: Event): void => {
    const isUnderWay = this.#timer !== undefined;
    const wasClicked = !event.type.startsWith('key') || (isUnderWay && !this.#keyTarget);
    this.#keyTarget = wasClicked ? undefined : (event.target as Element);
    if (isUnderWay) return this.catchUp();
    // What a custom element has loaded by itself since the last gesture does not count as an edit.
    this.#suspects.filter(isCustom).forEach(renderedOf);
    // The event may be stopped before it is back at the window.
    this.#timer = setTimeout(() => {
      this.catchUp();
      this.#stopWaiting();
    });
  };

  #stopWaiting(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #hear(target: HTMLElement, isFirst: boolean): void {
    if (this.#watched.isWriting() || isPart(target)) return;
    const field = isField(target) ? target : undefined;
    // A custom element may hold more than its value shows.
    const isEdit = (field && this.#takeEdit(field)) || (isFirst && (!field || isCustom(field)));
    if (!isEdit) return;
    if (field && typeOf(field) === 'radio') {
      const others = `[type=radio][name="${escapeQuoted(nameOf(field))}"]`;
      this.#host.querySelectorAll<Field>(others).forEach(noteWritten);
    }
    this.#watched.onEdit(target);
  }
}
