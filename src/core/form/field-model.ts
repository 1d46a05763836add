import type { ReactiveElement } from 'lit';
import { OWN_PARTS } from '../element/light-parts.js';
import { resetField, returnToSaved } from './answers.js';
import type { Content } from './content.js';
import { digest } from './digest.js';
import { EditWatcher } from './edit-watcher.js';
import { resetBaseline, takeAsRendered, textsOf, trackField } from './field-state.js';
import {
  belongsTo,
  fieldsIn,
  isField,
  isInPlay,
  nameOf,
  noteVisible,
  withoutHidden,
  type Field,
} from './fields.js';
import { rowGroupsIn } from './row-group.js';
import { whileConnected } from './while-connected.js';

const WIDGET_CONTROL = '[tabindex="-1"]:is(input, select):not([name])';

/** A digest of the answers in these fields. */
export const digestOfAnswers = (fields: readonly Field[]): string =>
  digest(withoutHidden(fields.filter(isInPlay)).map((it) => [nameOf(it), textsOf(it)]));

/**
 * Hears of the edits to a form's fields, and resets them. For one field, ask `entriesOf` for its value,
 * `renderedOf` for the server's, `isInPlay`, `problemOf`, and `hiderOf` for where its message can be seen.
 */
export class FieldModel {
  readonly #host: ReactiveElement;
  readonly #content: Content;
  readonly #onEdit: (target: HTMLElement) => void;
  readonly #watcher: EditWatcher;
  #editCount = 0;
  #isWriting = false;
  #isBeingFilled = false;

  /** @param onEdit - Told of each edited field, and of a formset whose rows have changed. */
  constructor(host: ReactiveElement, content: Content, onEdit: (target: HTMLElement) => void) {
    this.#host = host;
    this.#content = content;
    this.#onEdit = onEdit;
    this.#watcher = new EditWatcher(host, {
      fieldsAfter: (keyTarget) => {
        this.takeFilled();
        return keyTarget ? content.fieldsNear(keyTarget) : this.fields;
      },
      isWriting: () => this.#isWriting,
      onEdit: (target) => this.#noteEdit(target),
    });
    content.watcher.listen((records) => records.forEach(noteChange));
    whileConnected(host, () => trackNativeFields(host));
  }

  /** Every field of the host, without those of a dialog nested in it. */
  get fields(): readonly Field[] {
    return this.#content.outline.fields;
  }

  /** Whether `write()` is running. */
  get isWriting(): boolean {
    return this.#isWriting;
  }

  get wasEdited(): boolean {
    return this.#editCount > 0;
  }

  /** A dialog has opened. What a script fills in before the next task is the record, and no edit. */
  expectFilling(): void {
    this.#isBeingFilled = true;
    setTimeout(() => {
      this.takeFilled();
      this.#isBeingFilled = false;
      if (this.#host.hasAttribute('data-dirty')) this.#host.requestUpdate();
    });
  }

  /** Takes in what has been filled in so far, if a dialog has just opened. */
  takeFilled(): void {
    if (this.#isBeingFilled && !this.#isWriting) this.fields.forEach(takeAsRendered);
  }

  /** Reports at once the edits that the last click or key made without an event. */
  catchUp(): void {
    this.#watcher.catchUp();
  }

  /**
   * Call this before a guard runs. The function that it returns says whether the person has changed
   * an answer since. What the guard itself assigns, with no event, does not count.
   */
  watchAnswers(): () => boolean {
    this.catchUp();
    const count = this.#editCount;
    const before = digestOfAnswers(this.fields);
    return () => {
      this.catchUp();
      return count !== this.#editCount && before !== digestOfAnswers(this.fields);
    };
  }

  /** Runs changes that are Cleat's own, so that their events are not reported as edits. */
  write(change: () => void): void {
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    try {
      change();
    } finally {
      this.#isWriting = wasWriting;
    }
  }

  /** Returns the rows and the fields to their defaults. `keeps` names those to leave alone. */
  reset(keeps: (element: Element) => boolean = () => false): void {
    const host = this.#host;
    const isOwn = (element: Element): boolean => belongsTo(host, element) && !keeps(element);
    this.write(() => {
      for (const group of rowGroupsIn(host)) if (isOwn(group)) group.restoreLayout();
      // A widget's own controls, such as the month of a calendar, are for the widget to set.
      const fields = fieldsIn(host).filter((it) => isOwn(it) && !it.matches(WIDGET_CONTROL));
      fields.forEach(resetField);
      fields.forEach(resetBaseline);
      fields.forEach(returnToSaved);
    });
  }

  #noteEdit(target: HTMLElement): void {
    if (this.#isWriting) return;
    this.#editCount++;
    this.#onEdit(target);
  }
}

/**
 * Records the native fields under `root`. Custom elements wait, as they may not have read their
 * attributes.
 */
function trackNativeFields(root: Element): void {
  const found = [root, ...root.querySelectorAll('input, textarea')];
  for (const element of found)
    if (element.matches('input, textarea') && isField(element)) trackField(element);
}

function noteChange({ attributeName, target, oldValue, addedNodes }: MutationRecord): void {
  if (attributeName === 'type') noteVisible(target as Field, oldValue?.toLowerCase() ?? 'text');
  if (attributeName || (target as Element).closest(OWN_PARTS)) return;
  for (const node of addedNodes) if (node instanceof Element) trackNativeFields(node);
}
