import { isSimulated } from '../../services/dom/platform.js';

/** The part of `ElementInternals` that a form field needs, for jsdom and happy-dom. */
class SimulatedInternals {
  validity: ValidityStateFlags & { valid: boolean } = { valid: true };
  validationMessage = '';
  readonly #host: HTMLElement;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get form(): HTMLElement | null {
    const id = this.#host.getAttribute('form');
    return id === null ? this.#host.closest('form') : document.getElementById(id);
  }

  get labels(): HTMLLabelElement[] {
    const host = this.#host;
    return [...document.querySelectorAll('label')].filter((label) =>
      label.htmlFor ? label.htmlFor === host.id : label.contains(host),
    );
  }

  get willValidate(): boolean {
    return !this.#host.closest('[disabled]');
  }

  setFormValue(): void {
    // These DOMs read only native fields, so the element renders its entries as hidden inputs.
  }

  setValidity(flags: ValidityStateFlags, message = ''): void {
    this.validity = { ...flags, valid: !Object.values(flags).includes(true) };
    this.validationMessage = message;
  }

  checkValidity(): boolean {
    const isValid = this.validity.valid || !this.willValidate;
    if (!isValid) this.#host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return isValid;
  }

  reportValidity(): boolean {
    return this.checkValidity();
  }
}

/** Use it in place of `attachInternals()`. */
export function internalsOf(host: HTMLElement): ElementInternals {
  return isSimulated
    ? (new SimulatedInternals(host) as unknown as ElementInternals)
    : host.attachInternals();
}
