import type { ErrorPart } from '../../element/error-part.js';
import { PAGE } from '../../hooks/roles.js';
import { builtInText } from '../../element/messages.js';
import { Computed } from './computed.js';
import { Conditions, show } from './conditions.js';
import { Expressions } from './expressions.js';
import {
  hostAround,
  isCheckable,
  isField,
  isInPlay,
  nameOf,
  typeOf,
  type Field,
} from '../fields.js';
import { formMessages } from '../messages.js';
import { setRuleError } from '../rule-errors.js';
import { syncDisabled } from '../out-of-play.js';
import { UNREAD_ROW } from '../row-group.js';
import { MESSAGE, RULE, VALUE, WHEN } from '../rule-attributes.js';
import { describeElement, RuleScope } from './rule-scope.js';
import type { Written } from './unknown-names.js';
import { entriesOf } from '../values.js';

/** How often conditions and computed values may change one another after one edit. */
const MOST_ROUNDS = 10;

/** The rules that are written in attributes: `data-cleat-when`, `data-cleat-rule` and `data-cleat-value`. */
export class MarkupRules {
  readonly #host: Element;
  readonly #errors: ErrorPart;
  readonly #canRead: (reader: Element, field: Field) => boolean;
  readonly #syncRadios: () => void;
  #expressions = new Expressions();
  #scope: RuleScope;
  #conditions: Conditions;
  #computed: Computed;
  #ruled = new Set<Field>();
  #reported = '';

  constructor(
    host: Element,
    errors: ErrorPart,
    canRead: (reader: Element, field: Field) => boolean,
    syncRadios: () => void,
  ) {
    this.#host = host;
    this.#errors = errors;
    this.#canRead = canRead;
    this.#syncRadios = syncRadios;
    this.#scope = new RuleScope(host, [], [], canRead);
    this.#computed = new Computed([], this.#scope, this.#expressions);
    this.#conditions = new Conditions([], this.#scope, this.#expressions);
  }

  get readsOutside(): boolean {
    return this.#scope.readsOutside;
  }

  read(fields: readonly Field[]): void {
    const host = this.#host;
    const isOwn = (element: Element): boolean =>
      hostAround(element) === host && !element.closest(UNREAD_ROW);
    const marked = [...host.querySelectorAll(`[${WHEN}]`)].filter(isOwn);
    const isPage = (element: Element): boolean => element.matches(PAGE);
    const conditional = marked.filter((element) => !isPage(element));
    for (const old of this.#conditions.elements) {
      if (!old.hasAttribute(WHEN) || !host.contains(old)) syncDisabled(show(old, true));
    }
    for (const old of this.#ruled)
      if (!old.hasAttribute(RULE)) setRuleError(old, 'rule', undefined);
    this.#expressions = new Expressions();
    for (const page of marked.filter(isPage)) {
      this.#expressions.noteFault(page, WHEN, 'a page takes the attribute "when" instead.');
    }
    const computed = [...host.querySelectorAll<HTMLElement>(`[${VALUE}]`)].filter(isOwn);
    const outputs = computed.filter((element) => !isField(element));
    this.#scope = new RuleScope(host, fields, outputs, this.#canRead);
    this.#computed = new Computed(computed, this.#scope, this.#expressions);
    this.#conditions = new Conditions(conditional, this.#scope, this.#expressions);
    this.#ruled = new Set(fields.filter((field) => field.hasAttribute(RULE) && isOwn(field)));
  }

  /** The expressions on the elements that pass `isWanted`. */
  written(isWanted: (element: Element) => boolean): Written[] {
    const holders = {
      [WHEN]: this.#conditions.elements,
      [RULE]: this.#ruled,
      [VALUE]: this.#computed.elements,
    };
    return Object.entries(holders).flatMap(([attribute, elements]) =>
      [...elements]
        .filter(isWanted)
        .map((it): Written => [
          `The ${attribute} of ${describeElement(it)}`,
          it.getAttribute(attribute) ?? '',
        ]),
    );
  }

  valuesFor(reader: Element): Record<string, unknown> {
    return this.#scope.valuesFor(reader);
  }

  /** Works out every computed value and every condition. */
  updateConditions(): void {
    this.#scope.forget();
    this.#computed.updateAll();
    this.#follow(this.#updateFrom(this.#conditions.elements), false);
  }

  updateRules(): void {
    for (const field of this.#ruled) this.#tryRule(field);
    this.#report();
  }

  noteEdit(field: Field): Element[] {
    const changed = this.#follow([field], true);
    const due = new Set([field, ...changed].flatMap((it) => [it, ...this.#scope.readersOf(it)]));
    for (const it of due) if (this.#ruled.has(it as Field)) this.#tryRule(it as Field);
    this.#report();
    return changed;
  }

  /**
   * Passes a change on through the computed values and the conditions. Returns what else has changed.
   * @param isEdit - Whether the conditions have yet to hear of `sources`.
   */
  #follow(sources: readonly Element[], isEdit: boolean): Element[] {
    let changed: Element[] = [];
    for (let round = 0; round < MOST_ROUNDS && sources.length > 0; round++) {
      const computed = this.#computed.updateFrom(sources);
      const unheard = isEdit && round === 0 ? [...sources, ...computed] : computed;
      sources = this.#updateFrom(unheard.flatMap((it) => this.#scope.readersOf(it)));
      changed = changed.concat(computed, sources);
    }
    return changed;
  }

  #updateFrom(conditions: Iterable<Element>): Field[] {
    const changed = this.#conditions.update(conditions);
    const radios = changed.filter((field) => typeOf(field) === 'radio');
    if (radios.length === 0) return changed;
    // That may bring a branch's own choice back.
    this.#syncRadios();
    const readers = radios.flatMap((radio) => this.#scope.readersOf(radio));
    return readers.length > 0 ? changed.concat(this.#conditions.update(readers)) : changed;
  }

  #tryRule(field: Field): void {
    const group = isCheckable(field) ? [field, ...this.#scope.named(nameOf(field))] : [field];
    this.#scope.noteRead(field, group);
    const values = this.#scope.valuesFor(field);
    // It runs even with no answer, so that a broken rule is reported at once.
    const holds = this.#expressions.holds(field, RULE, values);
    this.#expressions.clearFault(field, MESSAGE);
    const text = holds ? undefined : this.#expressions.format(field, MESSAGE, values);
    const isBroken = !holds && isInPlay(field) && group.flatMap(entriesOf).some(Boolean);
    const message = isBroken ? text || builtInText(field, formMessages, 'form.invalid') : undefined;
    setRuleError(field, 'rule', message);
  }

  #report(): void {
    // While the document is still arriving, a field that is missing may yet come.
    const text = document.readyState === 'loading' ? '' : this.#expressions.faults.join('\n');
    if (text === this.#reported) return;
    this.#reported = text;
    if (text) this.#errors.reportData('rules', new TypeError(text));
    else this.#errors.clear('rules');
  }
}
