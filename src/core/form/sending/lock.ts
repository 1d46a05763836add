import { belongsTo, fieldsIn, isCustom, LOCKED, typeOf } from '../fields.js';
import type { FormHost } from '../host.js';

const TYPED =
  /^(text|textarea|search|url|tel|email|password|number|date|time|month|week|datetime-local)$/;
const EDITING = [
  'beforeinput',
  'paste',
  'cut',
  'drop',
  'keydown',
  'pointerdown',
  'mousedown',
  'click',
];
/** Keys that move focus, or that belong to the browser. */
const FREE_KEY = /^(Tab|Escape|F\d+)$/;

function release(root: Element): void {
  for (const field of root.querySelectorAll(`[${LOCKED}][readonly]`)) {
    if (!belongsTo(root, field)) continue;
    field.removeAttribute('readonly');
    field.removeAttribute(LOCKED);
  }
  root.removeAttribute(LOCKED);
}

/**
 * Keeps a person from editing while their answers are being saved. A disabled field would be left
 * out of the form's data, and an inert one would lose focus, so this stops their events instead.
 */
export class Lock {
  readonly #host: FormHost;
  #held: AbortController | undefined;

  constructor(host: FormHost) {
    this.#host = host;
    // A page cache may bring a copy that was locked.
    host.addController({
      hostConnected: () => !this.#held && host.hasAttribute(LOCKED) && release(host),
    });
  }

  get isHeld(): boolean {
    return !!this.#held;
  }

  hold(): void {
    if (this.#held) return;
    const host = this.#host;
    const { signal } = (this.#held = new AbortController());
    host.toggleAttribute(LOCKED, true);
    for (const field of fieldsIn(host).filter((it) => this.#covers(it))) {
      if (isCustom(field) || !TYPED.test(typeOf(field)) || field.hasAttribute('readonly')) continue;
      field.toggleAttribute('readonly', true);
      field.toggleAttribute(LOCKED, true);
    }
    for (const type of EDITING)
      host.addEventListener(type, this.#refuse, { signal, capture: true });
  }

  release(): void {
    if (!this.#held) return;
    this.#held.abort();
    this.#held = undefined;
    release(this.#host);
  }

  /** A guard may ask a question in a dialog inside the form, and Stop is among the form's own parts. */
  #covers(element: Element): boolean {
    const host = this.#host;
    const isOwnPart =
      element === host || element.closest('[data-cleat-parts]')?.parentElement === host;
    return !isOwnPart && belongsTo(host, element) && !host.contains(element.closest('dialog'));
  }

  readonly #refuse = (event: Event): void => {
    const target = event.target as Element;
    // A form's fields can hide its methods.
    if (target instanceof HTMLFormElement) return;
    const { key, ctrlKey, metaKey } = event as KeyboardEvent;
    const isShortcut = (ctrlKey || metaKey) && !!key && !/^[zyxv]$/i.test(key);
    if (FREE_KEY.test(key) || isShortcut || !this.#covers(target) || target.closest('a[href]'))
      return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
}
