import { html, nothing } from 'lit';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { NONE } from '../state/store.js';

const MOST_PRINTED = 2000;

/** Draws the loaded rows around the view for a printer, and says which they are if others are left out. */
export function print(tree: FeatureHost): TreeFeature {
  const { viewport, settings, texts } = tree;
  let listeners: AbortController | undefined;

  function printable(): [start: number, end: number] {
    const { rows } = tree.state;
    const isLoaded = (row: number): boolean =>
      row >= 0 && row < rows.count && rows.nodeAt(row) !== NONE;
    let [start, end] = [viewport.topRow, viewport.topRow];
    while (end - start < MOST_PRINTED && isLoaded(end)) end++;
    while (end - start < MOST_PRINTED && isLoaded(start - 1)) start--;
    return [start, end];
  }

  function draw(printed?: [number, number]): void {
    viewport.printed = printed;
    settings.renderNow();
  }

  return {
    footer() {
      const [{ count }, [start, end] = [0, 0]] = [tree.state.rows, viewport.printed];
      if (start === end || end - start === count) return nothing;
      const [first, last, all] = [start + 1, end, count].map((it) =>
        it.toLocaleString(texts.locale),
      );
      return html`<span data-part="printed">${first}–${last} / ${all}</span>`;
    },
    afterRender() {
      if (listeners || !settings.isConnected) return;
      listeners = new AbortController();
      addEventListener('beforeprint', () => draw(printable()), listeners);
      addEventListener('afterprint', () => draw(), listeners);
    },
    disconnected() {
      listeners?.abort();
      listeners = viewport.printed = undefined;
    },
  };
}
