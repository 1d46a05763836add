import type { FeatureHost, TreeFeature } from '../runtime/feature.js';

/**
 * Keeps the room of the messages during a press. Leaving a corrected cell takes its message away,
 * and the button under the pointer would otherwise move before the click.
 */
export function steadiness({ viewport, settings }: FeatureHost): TreeFeature {
  let listeners: AbortController | undefined;

  function hold(): void {
    const box = viewport.messages.value;
    if (box?.firstElementChild) box.style.minHeight = `${box.offsetHeight}px`;
  }

  function release(): void {
    const style = viewport.messages.value?.style;
    if (style?.minHeight) setTimeout(() => (style.minHeight = ''));
  }

  return {
    afterRender() {
      if (listeners || !settings.isConnected || !viewport.messages.value?.firstElementChild) return;
      const options = { capture: true, signal: (listeners = new AbortController()).signal };
      addEventListener('pointerdown', hold, options);
      for (const type of ['mouseup', 'click', 'pointercancel'])
        addEventListener(type, release, options);
    },
    disconnected() {
      listeners?.abort();
      listeners = undefined;
    },
  };
}
