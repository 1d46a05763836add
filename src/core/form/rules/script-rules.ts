import { kindOf, messageOf } from '../../../services/errors/describe.js';
import type { ErrorPart } from '../../element/error-part.js';
import { builtInText, sharedMessages } from '../../element/messages.js';
import { groupByName, isInPlay, typeOf, withoutHidden, type Field } from '../fields.js';
import { setRuleError } from '../rule-errors.js';
import type { Validate } from '../host.js';
import { readValues } from '../values.js';

function readMessages(result: unknown): [name: string, message: string][] {
  if (result == null) return [];
  if (result instanceof Promise) {
    throw new TypeError('It must answer at once. To ask a server, use a guard with waitUntil.');
  }
  if (kindOf(result) !== 'an object') {
    throw new TypeError(`It must return texts by field name, not ${kindOf(result)}.`);
  }
  const entries = Object.entries(result).filter(([, text]) => text);
  const odd = entries.find(([, text]) => typeof text !== 'string');
  if (odd) throw new TypeError(`It must give a text for "${odd[0]}", not ${kindOf(odd[1])}.`);
  return entries;
}

/** Runs the `validate` of a form, and hands its messages to their fields. */
export class ScriptRules {
  fields: readonly Field[] = [];
  /** The messages whose name matches no field. */
  general: string | undefined;

  readonly #host: HTMLElement & { validate?: Validate };
  readonly #errors: ErrorPart;
  #invalidFields: Field[] = [];
  #failure: string | undefined;
  #isRunning = false;

  constructor(host: HTMLElement & { validate?: Validate }, errors: ErrorPart) {
    this.#host = host;
    this.#errors = errors;
  }

  get hasErrors(): boolean {
    return this.#invalidFields.length > 0;
  }

  run(): void {
    // It may read the host's `values`, which brings the rules up to date.
    if (this.#isRunning) return;
    this.#isRunning = true;
    const messages = this.#ask();
    this.#isRunning = false;

    for (const field of this.#invalidFields.splice(0)) setRuleError(field, 'validate', undefined);
    const byName = groupByName(messages?.length ? withoutHidden(this.fields) : []);
    const general = messages ? [] : [builtInText(this.#host, sharedMessages, 'error.unexpected')];
    for (const [name, message] of messages ?? []) {
      if (!byName.has(name)) general.push(message);
      // Radios share one message. Of other fields with one name, the first takes it.
      const inPlay = byName.get(name)?.filter(isInPlay) ?? [];
      for (const field of inPlay.filter((it, at) => at === 0 || typeOf(it) === 'radio')) {
        setRuleError(field, 'validate', message);
        this.#invalidFields.push(field);
      }
    }
    this.general = general.join('\n') || undefined;
  }

  /** Calls `validate`. Returns `undefined` if it throws or returns something invalid. */
  #ask(): [name: string, message: string][] | undefined {
    const { validate } = this.#host;
    try {
      const messages = validate ? readMessages(validate(readValues(this.fields))) : [];
      this.#failure = undefined;
      this.#errors.clear('validate');
      return messages;
    } catch (cause) {
      const failure = `validate is broken: ${messageOf(cause)}`;
      if (failure !== this.#failure) {
        this.#errors.reportData('validate', new TypeError((this.#failure = failure), { cause }));
      }
      return undefined;
    }
  }
}
