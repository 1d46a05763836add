import type { ReactiveController, ReactiveElement } from 'lit';
import { createRef } from 'lit/directives/ref.js';
import { isPopoverOpen, setPopoverOpen } from '../../services/dom/platform.js';
import { placePopover } from '../../core/element/place-popover.js';

/** Shows the list in the top layer, beside its field, until a press lands outside them both. */
export class Popup implements ReactiveController {
  readonly element = createRef<HTMLElement>();
  readonly anchor = createRef<HTMLElement>();
  readonly #host: ReactiveElement;
  readonly #onDismiss: () => void;
  #isOpen = false;
  #shown: AbortController | undefined;

  constructor(host: ReactiveElement, onDismiss: () => void) {
    (this.#host = host).addController(this);
    this.#onDismiss = onDismiss;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** It takes effect at once, so that the Tab which closes the list does not land in it. */
  set isOpen(isOpen: boolean) {
    if (isOpen === this.#isOpen) return;
    this.#isOpen = isOpen;
    this.#sync();
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    // A popover that a morph has taken out and put back is closed.
    this.#sync();
  }

  hostDisconnected(): void {
    if (this.#isOpen) this.#onDismiss();
    this.#shown?.abort();
  }

  #sync(): void {
    const popover = this.element.value;
    if (!popover?.isConnected || isPopoverOpen(popover) === this.#isOpen) return;
    this.#shown?.abort();
    if (!this.#isOpen) return setPopoverOpen(popover, false);

    setPopoverOpen(popover, true);
    const { signal } = (this.#shown = new AbortController());
    const stopPlacing = placePopover(popover, this.anchor.value!, { matchWidth: true });
    signal.addEventListener('abort', stopPlacing);
    // An automatic popover would also close on a press in its own field.
    const onPress = (event: Event): void => {
      const field = this.#host.getRootNode() as Partial<ShadowRoot>;
      // From outside a closed shadow root, an event seems to come from its host.
      const inside = field.mode === 'closed' ? field.host! : this.#host;
      if (!event.composedPath().includes(inside)) this.#onDismiss();
    };
    addEventListener('pointerdown', onPress, { capture: true, signal });
  }
}
