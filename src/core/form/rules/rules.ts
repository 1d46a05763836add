import { ROW_GROUP } from '../../hooks/roles.js';
import type { FormHost } from '../host.js';
import type { ErrorPart } from '../../element/error-part.js';
import { BranchRadios } from './branch-radios.js';
import type { Field } from '../fields.js';
import { MarkupRules } from './markup-rules.js';
import { UNREAD_ROW } from '../row-group.js';
import { ScriptRules } from './script-rules.js';
import { findUnknownNames, type Written } from './unknown-names.js';

/** The conditions, rules, computed values and `validate` of a form. */
export class Rules {
  readonly #host: FormHost;
  readonly #errors: ErrorPart;
  readonly #markup: MarkupRules;
  readonly #script: ScriptRules;
  readonly #radios: BranchRadios;
  #fields: readonly Field[] = [];
  #awaitsFormset = false;
  /** The expressions that named something unknown at the last check. */
  #misspelt: readonly Written[] = [];
  #reported = '';

  /** @param canRead - Whether an expression on one element may read a field. */
  constructor(
    host: FormHost,
    errors: ErrorPart,
    canRead: (reader: Element, field: Field) => boolean,
  ) {
    this.#host = host;
    this.#errors = errors;
    this.#script = new ScriptRules(host, errors);
    this.#markup = new MarkupRules(host, errors, canRead, () => this.syncRadios());
    this.#radios = new BranchRadios(host);
  }

  /** The messages from `validate` that belong to no field. They stop Finish and Accept. */
  get generalProblem(): string | undefined {
    return this.#script.general;
  }

  /** Whether an expression reads a field around the host. */
  get readsOutside(): boolean {
    return this.#markup.readsOutside;
  }

  /** Finds the rules again, after the host's content has changed. */
  read(fields: readonly Field[]): void {
    this.#fields = fields;
    this.#markup.read(fields);
    this.#script.fields = fields;
    this.#readAgainWithFormset();
    this.#reportNames(this.#misspelt);
  }

  /** The values as an expression on this element sees them. */
  valuesFor(reader: Element): Record<string, unknown> {
    return this.#markup.valuesFor(reader);
  }

  /**
   * Reports the names that nothing has, in the expressions of the elements that pass `isChecked`, and
   * in `more`. It waits for a check, because until then the field may yet arrive.
   */
  checkNames(isChecked: (element: Element) => boolean, more: readonly Written[]): void {
    this.#reportNames([...this.#misspelt, ...this.#markup.written(isChecked), ...more]);
  }

  /** Shows and hides as the conditions say. A script may have changed any value, with no event. */
  updateConditions(): void {
    this.#markup.updateConditions();
  }

  /** Call when pages have joined or left the route. */
  syncRadios(): void {
    this.#radios.sync(this.#fields);
  }

  /** Tries every rule. Call it once the conditions are up to date. */
  updateRules(): void {
    this.#markup.updateRules();
    this.#script.run();
  }

  /** Updates only what depends on one field. Returns what else has changed. */
  noteEdit(field: Field): Element[] {
    const changed = this.#markup.noteEdit(field);
    // New errors can wait for the next check, but existing ones must go as soon as they are fixed.
    if (this.#script.hasErrors) this.#script.run();
    return changed;
  }

  #reportNames(expressions: readonly Written[]): void {
    const unknown = findUnknownNames(this.#host, expressions);
    this.#misspelt = [...unknown.keys()];
    const text = [...unknown.values()].flat().join('\n');
    if (text === this.#reported) return;
    this.#reported = text;
    if (text) this.#errors.reportData('names', new ReferenceError(text));
    else this.#errors.clear('names');
  }

  /** A formset that is defined late may change nothing that the host observes. */
  #readAgainWithFormset(): void {
    if (this.#awaitsFormset || !this.#host.querySelector(UNREAD_ROW)) return;
    this.#awaitsFormset = true;
    void customElements.whenDefined(ROW_GROUP).then(() => {
      this.read(this.#fields);
      this.#host.requestUpdate();
    });
  }
}
