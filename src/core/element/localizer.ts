import type { ReactiveController } from 'lit';
import { messageOf } from '../../services/errors/describe.js';
import type { CleatElement } from './cleat-element.js';
import type { ErrorPart } from './error-part.js';
import { languageOf, unwatchLanguage, watchLanguage } from './language.js';
import { builtInText, formatMessage, type Message, type MessageValues } from './messages.js';

/** Gives an element its texts in the nearest `lang`, and renders it again when that changes. */
export class Localizer<Key extends string = never> implements ReactiveController {
  readonly #host: CleatElement;
  readonly #errors: ErrorPart;
  readonly #english: Readonly<Record<Key, string>>;

  constructor(
    host: CleatElement,
    errors: ErrorPart,
    english: Readonly<Record<Key, string>> = {} as Record<Key, string>,
  ) {
    (this.#host = host).addController(this);
    this.#errors = errors;
    this.#english = english;
  }

  get locale(): string {
    return languageOf(this.#host);
  }

  hostConnected(): void {
    watchLanguage(this.#host);
    // It may have moved under another `lang`.
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    unwatchLanguage(this.#host);
  }

  /**
   * The author's `override` if there is one and it works, else the built-in text. Call it before
   * drawing the error part, which a broken override adds to.
   */
  text(key: Key, values: MessageValues = {}, override?: Message | null): string {
    try {
      const text = override == null ? undefined : formatMessage(override, values, this.locale);
      this.#errors.clear(key);
      if (text !== undefined) return text;
    } catch (cause) {
      const message = `The text given for ${key} is broken: ${messageOf(cause)}`;
      this.#errors.reportData(key, new TypeError(message, { cause }));
    }
    return builtInText(this.#host, this.#english, key, values);
  }
}

/** The values of a text about a count. */
export function counted(count: number): MessageValues {
  return { 0: count, count };
}
