import { html, nothing, type TemplateResult } from 'lit';
import { messageOf } from '../../services/errors/describe.js';
import { createLogger } from '../../services/log/logger.js';
import type { CleatElement } from './cleat-element.js';
import { emit } from './events.js';
import { builtInText, sharedMessages } from './messages.js';
import { StopButton } from './stop-button.js';

type ErrorKind = 'user' | 'data' | 'unexpected';

/** The source of errors from a guarded action, which the next action clears. */
export const ACTION = 'action';

/**
 * Holds an element's errors and draws `.cleat-<element>-error`. Each has a source, such as a
 * property's name, so that fixing one input clears only its own error.
 */
export class ErrorPart {
  /** Drawn beside the errors, where the outcome of the wait would show. */
  readonly stopButton: StopButton;
  /** The error part of an outer element, which shows these errors as its own. */
  outer: ErrorPart | undefined;
  readonly #host: CleatElement;
  readonly #errors = new Map<string, { kind: ErrorKind; message: string }>();

  constructor(host: CleatElement) {
    this.#host = host;
    this.stopButton = new StopButton(host);
  }

  /** What is shown for an error whose own message is not meant for the user. */
  get unexpectedMessage(): string {
    return builtInText(this.#host, sharedMessages, 'error.unexpected');
  }

  /** Runs `read`, and reports what it throws as bad input. Returns whether all went well. */
  attempt(source: string, read: () => void): boolean {
    try {
      read();
    } catch (error) {
      this.reportData(source, error);
      return false;
    }
    this.clear(source);
    return true;
  }

  /** Bad input from the author or a server. Its message names the cause and the place. */
  reportData(source: string, error: unknown): void {
    const message = messageOf(error);
    // Input that is read on every render would otherwise cause an endless loop of renders.
    if (this.#host.isUpdatePending && this.#errors.get(source)?.message === message) return;
    this.#show(source, 'data', message);
    this.announce(error);
  }

  /** Shows a general message for a failure whose own message is not meant for the user. */
  reportUnexpected(error: unknown, source = ACTION): void {
    this.#show(source, 'unexpected', this.unexpectedMessage);
    this.announce(error);
  }

  /** The user's own mistake, in words meant for them. */
  showUser(message: string, source = ACTION): void {
    this.#show(source, 'user', message);
  }

  clear(source: string): void {
    if (!this.#errors.delete(source)) return;
    this.#host.requestUpdate();
    this.outer?.clear(source);
  }

  render(): TemplateResult | typeof nothing {
    const [errors, stop] = [this.#renderErrors(), this.stopButton.render()];
    // Most elements have neither, and thousands may be on a page.
    return errors === nothing && stop === nothing ? nothing : html`${errors}${stop}`;
  }

  #renderErrors(): TemplateResult | typeof nothing {
    const errors = [...this.#errors.values()];
    if (errors.length === 0 || this.outer) return nothing;
    const text = errors.map(({ message }) => message).join('\n');
    const classes = this.#host.partClasses.error;
    const { kind } = errors.at(-1)!;
    return html`<span class=${classes} role="alert" dir="auto" data-kind=${kind}>${text}</span>`;
  }

  #show(source: string, kind: ErrorKind, message: string): void {
    this.#errors.delete(source);
    this.#errors.set(source, { kind, message });
    this.#host.requestUpdate();
    if (this.outer) this.outer.#show(source, kind, message);
  }

  /** Logs an error and fires `cleat-error`, without showing it. */
  announce(error: unknown): void {
    if (this.outer) return this.outer.announce(error);
    const tag = this.#host.localName;
    createLogger(tag).error(messageOf(error));
    console.error(`<${tag}>`, error);
    emit(this.#host, 'error', { error });
  }
}
