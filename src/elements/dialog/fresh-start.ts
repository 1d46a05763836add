import { answerOf, restoreAnswer } from '../../core/form/answers.js';
import type { FieldModel } from '../../core/form/field-model.js';
import { isHiddenInput, typeOf, type Field } from '../../core/form/fields.js';
import type { InnerFlows } from './inner-flows.js';

/** A token that a script has renewed must not go back to the old one. */
const TOKEN = /csrf|xsrf|token|nonce/i;

/** What `reset-on-open` does. */
export class FreshStart {
  readonly #host: Element;
  readonly #model: FieldModel;
  readonly #flows: InnerFlows;
  /** The hidden inputs' values at the last opening. A browser keeps no default for them. */
  #hidden = new Map<Field, { before: unknown; atClose?: unknown }>();
  /** What a form around the dialog would have sent before it opened. */
  #outerAnswers = new Map<Field, string[]>();

  constructor(host: Element, model: FieldModel, flows: InnerFlows) {
    this.#host = host;
    this.#model = model;
    this.#flows = flows;
  }

  /** @param isRendered - Whether the server rendered it open, with values that must stay. */
  opened(isRendered: boolean): void {
    const { fields } = this.#model;
    for (const [field, { before, atClose }] of this.#hidden) {
      // One that has been set since the dialog closed is meant for this opening.
      if (field.value === atClose) field.value = before;
    }
    const isInFlow = this.#flows.contains;
    const answers = fields.filter((field) => this.#isInOuterForm(field) && !isInFlow(field));
    this.#outerAnswers = new Map(answers.map((field) => [field, answerOf([field])]));
    if (!isRendered) {
      this.#flows.startAfresh();
      this.#model.reset(isInFlow);
    }
    const hidden = this.#model.fields.filter((it) => isHiddenInput(it) && !TOKEN.test(it.name!));
    this.#hidden = new Map(hidden.map((field) => [field, { before: field.value }]));
  }

  closed(): void {
    for (const [field, values] of this.#hidden) values.atClose = field.value;
  }

  /** A person has cancelled, so a form around the dialog must not send what they typed in it. */
  cancelled(): void {
    for (const [field, answer] of this.#outerAnswers) restoreAnswer([field], answer);
    this.#outerAnswers.clear();
  }

  #isInOuterForm(field: Field): boolean {
    const { form } = field as Partial<HTMLInputElement>;
    return !!form && !this.#host.contains(form) && typeOf(field) !== 'file';
  }
}
