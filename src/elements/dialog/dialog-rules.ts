import type { ReactiveController } from 'lit';
import type { CleatElement } from '../../core/element/cleat-element.js';
import type { ErrorPart } from '../../core/element/error-part.js';
import { isContentChange } from '../../core/form/content-change.js';
import { onEdit } from '../../core/form/events.js';
import type { FieldModel } from '../../core/form/field-model.js';
import { hostAround, type Field } from '../../core/form/fields.js';
import { syncDisabled, UNMET } from '../../core/form/out-of-play.js';
import { withRequiredGroups } from '../../core/form/row-group.js';
import { RULE_ATTRIBUTES } from '../../core/form/rule-attributes.js';
import { Rules } from '../../core/form/rules.js';
import { whileConnected } from '../../core/form/while-connected.js';

/** Keeps a dialog's conditions and rules in line with its content and its answers. */
export class DialogRules implements ReactiveController {
  readonly #host: CleatElement;
  readonly #model: FieldModel;
  readonly #rules: Rules;
  #observer: MutationObserver | undefined;
  #isStale = true;

  constructor(host: CleatElement, model: FieldModel, errors: ErrorPart) {
    (this.#host = host).addController(this);
    this.#model = model;
    this.#rules = new Rules(host, errors);
    whileConnected(host, ({ signal }) => {
      const observer = (this.#observer = new MutationObserver((records) => {
        this.#note(records);
        if (this.#isStale) host.requestUpdate();
      }));
      const attributeFilter = [...RULE_ATTRIBUTES, UNMET, 'name', 'type', 'disabled'];
      observer.observe(host, { subtree: true, childList: true, attributeFilter });
      signal.addEventListener('abort', () => observer.disconnect());
      this.#isStale = true;
      // Its expressions may read the fields of a wizard around it, which hears of an edit first.
      const outer = hostAround(host);
      const onOuterEdit = (field: Field): unknown => host.contains(field) || this.refresh();
      if (outer) onEdit(outer, onOuterEdit, { signal });
      // A form's fields are back at their defaults only after this event.
      const onReset = (): void => void setTimeout(() => host.requestUpdate());
      host.getRootNode().addEventListener('reset', onReset, { signal });
    });
  }

  /** The fields and the required formsets, which Accept checks. */
  get checked(): Field[] {
    return withRequiredGroups(this.#host, this.#model.fields);
  }

  get generalProblem(): string | undefined {
    return this.#rules.generalProblem;
  }

  hostUpdate(): void {
    this.refresh();
  }

  /** Catches up with the content, and with values that a script has set. */
  refresh(): void {
    this.#quietly(() => {
      if (this.#isStale) {
        this.#isStale = false;
        this.#rules.read(this.#model.fields);
        syncDisabled(this.checked);
      }
      this.#rules.updateConditions();
      this.#rules.updateRules();
    });
  }

  noteEdit(field: Field): void {
    this.#quietly(() => this.#rules.noteEdit(field));
    if (this.#isStale) this.refresh();
  }

  #note(records: readonly MutationRecord[]): void {
    this.#isStale ||= records.some(isContentChange);
  }

  /** Runs one of its own changes, without the observer reporting it. */
  #quietly(change: () => void): void {
    this.#note(this.#observer?.takeRecords() ?? []);
    change();
    this.#observer?.takeRecords();
  }
}
