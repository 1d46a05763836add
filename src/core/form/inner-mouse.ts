import type { ReactiveElement } from 'lit';
import { isSimulated } from '../../services/dom/platform.js';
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
    // In happy-dom, an event does not pass through slots.
    const target = isSimulated ? host : host.renderRoot;
    for (const type of types) {
      target.addEventListener(type, listener as EventListener, { ...options, capture });
    }
  });
}
