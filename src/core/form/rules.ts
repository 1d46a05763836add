import type { CleatElement } from '../element/cleat-element.js';
import type { ErrorPart } from '../element/error-part.js';
import { BranchRadios } from './branch-radios.js';
import type { Field } from './fields.js';
import { MarkupRules } from './markup-rules.js';
import { UNREAD_ROW } from './row-group.js';
import { ScriptRules, type Validate } from './script-rules.js';

type Host = CleatElement & { validate?: Validate };

/** The `data-cleat-when`, `data-cleat-rule` and `validate` of a wizard or a dialog. */
export class Rules {
  readonly #host: Host;
  readonly #markup: MarkupRules;
  readonly #script: ScriptRules;
  readonly #radios: BranchRadios;
  #fields: readonly Field[] = [];
  #awaitsFormset = false;

  /** @param canRead - Whether an expression on one element may read a field. */
  constructor(
    host: Host,
    errors: ErrorPart,
    canRead: (reader: Element, field: Field) => boolean = () => true,
  ) {
    this.#host = host;
    this.#script = new ScriptRules(host, errors);
    this.#markup = new MarkupRules(host, errors, canRead, () => this.syncRadios());
    this.#radios = new BranchRadios(host);
  }

  /** The messages from `validate` that belong to no field. They stop Finish and Accept. */
  get generalProblem(): string | undefined {
    return this.#script.general;
  }

  /** Finds the rules again, after the host's content has changed. */
  read(fields: readonly Field[]): void {
    this.#fields = fields;
    this.#markup.read(fields);
    this.#script.fields = fields;
    this.#readAgainWithFormset();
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

  /** Updates only what depends on one field. Returns the fields that were enabled or disabled. */
  noteEdit(field: Field): Field[] {
    const changed = this.#markup.noteEdit(field);
    // New errors can wait for the next check, but existing ones must go as soon as they are fixed.
    if (this.#script.hasErrors) this.#script.run();
    return changed;
  }

  /** A formset that is defined late may change nothing that the host observes. */
  #readAgainWithFormset(): void {
    if (this.#awaitsFormset || !this.#host.querySelector(UNREAD_ROW)) return;
    this.#awaitsFormset = true;
    void customElements.whenDefined('cleat-formset').then(() => {
      this.read(this.#fields);
      this.#host.requestUpdate();
    });
  }
}
