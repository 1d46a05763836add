import { format } from '../../text/format/compile.js';
import type { ErrorPart } from '../element/error-part.js';
import { languageOf } from '../element/language.js';
import { builtInText } from '../element/messages.js';
import { Conditions, show } from './conditions.js';
import { Expressions } from './expressions.js';
import { hostAround, isCheckable, isInPlay, nameOf, typeOf, type Field } from './fields.js';
import { formMessages } from './messages.js';
import { setRuleError } from './rule-errors.js';
import { syncDisabled } from './out-of-play.js';
import { UNREAD_ROW } from './row-group.js';
import { MESSAGE, RULE, WHEN } from './rule-attributes.js';
import { RuleScope } from './rule-scope.js';
import { entriesOf } from './values.js';

/** The rules that are written in attributes: `data-cleat-when` and `data-cleat-rule`. */
export class MarkupRules {
  readonly #host: Element;
  readonly #errors: ErrorPart;
  readonly #canRead: (reader: Element, field: Field) => boolean;
  readonly #syncRadios: () => void;
  #expressions = new Expressions();
  #scope: RuleScope;
  #conditions: Conditions;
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
    this.#scope = new RuleScope(host, [], canRead);
    this.#conditions = new Conditions([], this.#scope, this.#expressions);
  }

  read(fields: readonly Field[]): void {
    const host = this.#host;
    const isOwn = (element: Element): boolean =>
      hostAround(element) === host && !element.closest(UNREAD_ROW);
    const marked = [...host.querySelectorAll(`[${WHEN}]`)].filter(isOwn);
    const isPage = (element: Element): boolean => element.matches('cleat-wizard-page');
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
    this.#scope = new RuleScope(host, fields, this.#canRead);
    this.#conditions = new Conditions(conditional, this.#scope, this.#expressions);
    this.#ruled = new Set(fields.filter((field) => field.hasAttribute(RULE) && isOwn(field)));
  }

  updateConditions(): void {
    this.#updateFrom(this.#conditions.elements);
  }

  updateRules(): void {
    for (const field of this.#ruled) this.#tryRule(field);
    this.#report();
  }

  noteEdit(field: Field): Field[] {
    const changed = this.#updateFrom(this.#scope.readersOf(field));
    const due = new Set([field, ...changed].flatMap((it) => [it, ...this.#scope.readersOf(it)]));
    for (const it of due) if (this.#ruled.has(it as Field)) this.#tryRule(it as Field);
    this.#report();
    return changed;
  }

  #updateFrom(conditions: Iterable<Element>): Field[] {
    const changed = this.#conditions.update(conditions);
    const radios = changed.filter((field) => typeOf(field) === 'radio');
    if (radios.length === 0) return changed;
    // That may bring a branch's own choice back.
    this.#syncRadios();
    const readers = radios.flatMap((radio) => [...this.#scope.readersOf(radio)]);
    return readers.length > 0 ? changed.concat(this.#conditions.update(readers)) : changed;
  }

  #tryRule(field: Field): void {
    const group = isCheckable(field) ? [field, ...this.#scope.named(nameOf(field))] : [field];
    this.#scope.noteRead(field, group);
    const values = this.#scope.valuesFor(field, isInPlay);
    // It runs even with no answer, so that a broken rule is reported at once.
    const holds = this.#expressions.holds(field, RULE, values);
    const text = this.#expressions.attempt(field, MESSAGE, (template) =>
      holds ? undefined : format(template, values, { locale: languageOf(field) }),
    );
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
