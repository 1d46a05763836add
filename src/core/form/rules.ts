import type { CleatElement } from '../element/cleat-element.js';
import type { ErrorPart } from '../element/error-part.js';
import { OnDemand } from '../element/on-demand.js';
import { BranchRadios } from './branch-radios.js';
import type { Field } from './fields.js';
import type { MarkupRules } from './markup-rules.js';
import { RULE, WHEN } from './rule-attributes.js';
import type { ScriptRules, Validate } from './script-rules.js';

type Host = CleatElement & { validate?: Validate };

/** What runs the rules, and the conditions of a wizard's pages. */
export const ruleCode = new OnDemand(() => import('./rule-runners.js'));

/** The `data-cleat-when`, `data-cleat-rule` and `validate` of a wizard or a dialog. */
export class Rules {
  readonly #host: Host;
  readonly #errors: ErrorPart;
  readonly #canRead: (reader: Element, field: Field) => boolean;
  readonly #radios: BranchRadios;
  #fields: readonly Field[] = [];
  #markup: MarkupRules | undefined;
  #script: ScriptRules | undefined;

  /** @param canRead - Whether an expression on one element may read a field. */
  constructor(
    host: Host,
    errors: ErrorPart,
    canRead: (reader: Element, field: Field) => boolean = () => true,
  ) {
    this.#host = host;
    this.#errors = errors;
    this.#canRead = canRead;
    this.#createRunners();
    this.#radios = new BranchRadios(host);
  }

  /** The messages from `validate` that belong to no field. They stop Finish and Accept. */
  get generalProblem(): string | undefined {
    return this.#script?.general;
  }

  /** Whether there are rules that cannot be run yet. Nothing may be sent until they can. */
  get lacksCode(): boolean {
    if (ruleCode.code) return false;
    const host = this.#host;
    const pages = [...host.querySelectorAll<Element & { when?: string }>('cleat-wizard-page')];
    return (
      !!host.validate ||
      !!host.querySelector(`[${WHEN}],[${RULE}],[when]`) ||
      pages.some(({ when }) => when)
    );
  }

  /** Downloads the code for the rules, if there are any. Returns a promise while that lasts. */
  download(): Promise<void> | undefined {
    return this.lacksCode ? ruleCode.loadFor(this.#host, this.#errors) : undefined;
  }

  /** Finds the rules again, after the host's content has changed. */
  read(fields: readonly Field[]): void {
    this.#fields = fields;
    this.#createRunners();
    this.#markup?.read(fields);
    if (this.#script) this.#script.fields = fields;
  }

  /** Shows and hides as the conditions say. A script may have changed any value, with no event. */
  updateConditions(): void {
    if (ruleCode.code && !this.#markup) this.read(this.#fields);
    this.#markup?.updateConditions();
  }

  /** Call when pages have joined or left the route. */
  syncRadios(): void {
    this.#radios.sync(this.#fields);
  }

  /** Tries every rule. Call it once the conditions are up to date. */
  updateRules(): void {
    this.#markup?.updateRules();
    this.#script?.run();
  }

  /** Updates only what depends on one field. Returns the fields that were enabled or disabled. */
  noteEdit(field: Field): Field[] {
    const changed = this.#markup?.noteEdit(field) ?? [];
    // New errors can wait for the next check, but existing ones must go as soon as they are fixed.
    if (this.#script?.hasErrors) this.#script.run();
    return changed;
  }

  #createRunners(): void {
    const { code } = ruleCode;
    if (!code || this.#markup) return;
    this.#script = new code.ScriptRules(this.#host, this.#errors);
    this.#markup = new code.MarkupRules(this.#host, this.#errors, this.#canRead, () =>
      this.syncRadios(),
    );
  }
}
