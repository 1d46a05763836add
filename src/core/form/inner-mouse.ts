import type { ReactiveElement } from 'lit';
import { whileConnected } from './while-connected.js';

/**
 * Listens to the mouse on what a host shows. With a listener on the host itself, browsers would
 * tell screen readers that the whole element can be clicked.
 */
export function onInnerMouse(
  host: ReactiveElement,
  types: readonly ('mousedown' | 'click')[],
  listener: (event: MouseEvent) => void,
  capture = false,
): void {
  whileConnected(host, (options) => {
    for (const type of types) {
      host.renderRoot.addEventListener(type, listener as EventListener, { ...options, capture });
    }
  });
}
