import type { UserEvent } from '@testing-library/user-event';
import type { Input, KeyName, Modifier, PointerInput } from '../agent/protocol.js';
import { hasFocus, NO_FOCUS } from '../client/focus.js';

const keyCode = (key: KeyName): string => (key.length === 1 ? key : `{${key}}`);

function focus(element: HTMLElement): void {
  element.focus();
  if (!hasFocus(element)) throw new Error(NO_FOCUS);
}

/**
 * WebKit opens a select's list even for a simulated press. Nothing would close it, and it takes the
 * window's focus and picks options of its own.
 */
function keepListClosed(press: Event): void {
  const [select] = press.composedPath() as HTMLElement[];
  if (select.localName !== 'select' || press.isTrusted) return;
  const onlyFocus = (event: Event): void => {
    if (event !== press || event.defaultPrevented) return;
    event.preventDefault();
    select.focus();
  };
  // Added now, it runs after the select's own listeners.
  select.addEventListener('mousedown', onlyFocus, { once: true });
}

/** Performs the agent's inputs with simulated events. */
export class SimulatedInput {
  readonly #user: UserEvent;
  #isButtonDown = false;

  constructor(user: UserEvent) {
    this.#user = user;
  }

  async perform(input: Input<HTMLElement>): Promise<void> {
    const view = 'element' in input ? input.element.ownerDocument.defaultView : null;
    view?.addEventListener('mousedown', keepListClosed, true);
    try {
      await this.#simulate(input);
    } finally {
      view?.removeEventListener('mousedown', keepListClosed, true);
    }
  }

  async #simulate(input: Input<HTMLElement>): Promise<void> {
    const user = this.#user;
    switch (input.type) {
      case 'click':
        return user.click(input.element);
      case 'type':
        focus(input.element);
        // In the library's notation these two start the name of a key.
        return user.keyboard(input.text.replace(/[{[]/g, '$&$&'));
      case 'press':
        focus(input.element);
        // The library selects all with Ctrl+A only, on a Mac too.
        return this.#holding(input.modifier === 'Meta' ? 'Control' : input.modifier, () =>
          user.keyboard(keyCode(input.key)),
        );
      case 'choose':
        for (const option of input.toggle as HTMLOptionElement[]) {
          await user[option.selected ? 'deselectOptions' : 'selectOptions'](input.element, option);
        }
        return;
      case 'upload':
        throw new Error('A script in the page cannot choose a file by its path.');
      case 'pointer':
        return this.#holding(input.modifier, () => this.#usePointer(input));
      case 'release':
        return this.#release();
    }
  }

  async #holding(modifier: Modifier | null, action: () => Promise<void>): Promise<void> {
    if (!modifier) return action();
    await this.#user.keyboard(`{${modifier}>}`);
    await action().finally(() => this.#user.keyboard(`{/${modifier}}`));
  }

  async #usePointer({ action, element, left, top }: PointerInput<HTMLElement>): Promise<void> {
    const box = element.getBoundingClientRect();
    const coords = { clientX: box.left + left, clientY: box.top + top };
    const root = element.getRootNode() as Document;
    const target = root.elementFromPoint(coords.clientX, coords.clientY) ?? element;
    await this.#user.pointer({ target, coords });
    if (action === 'up') return this.#release();
    if (action === 'move') return;
    this.#isButtonDown = action === 'down';
    await this.#user.pointer(this.#isButtonDown ? '[MouseLeft>]' : '[MouseLeft]');
  }

  async #release(): Promise<void> {
    if (!this.#isButtonDown) return;
    this.#isButtonDown = false;
    await this.#user.pointer('[/MouseLeft]');
  }
}
