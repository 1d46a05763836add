import { html, nothing } from 'lit';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { FOLDER, OPEN } from '../state/flags.js';
import { ownIcon } from '../view/icon.js';
import { iconStyles } from '../view/styles/icon.js';

const OUTLINES = {
  file: 'M3.5 1.75h5.25l3.75 3.75v8.75h-9zM8.5 2v3.75h3.75',
  folder: 'M1.75 2.75h4l1.5 1.75h7v8.75H1.75z',
  open: 'M1.75 13.25V2.75h4l1.5 1.75h5.5V7M1.75 13.25L4 7.25h10.75l-2.25 6z',
};

/** Draws a folder, a file or the item's own `icon` before each label. */
export function icons(tree: FeatureHost): TreeFeature {
  return {
    styles: [iconStyles],
    beforeLabel(node) {
      if (!tree.settings.icons) return nothing;
      const { store } = tree.state;
      const { icon } = store.items[node];
      const kind = store.has(node, OPEN) ? 'open' : store.has(node, FOLDER) ? 'folder' : 'file';
      const picture =
        typeof icon === 'string' && icon
          ? ownIcon(icon)
          : html`<svg data-part="picture" data-outline viewBox="0 0 16 16">
              <path d=${OUTLINES[kind]} />
            </svg>`;
      return html`<span class=${tree.settings.partClasses.icon} aria-hidden="true"
        >${picture}</span
      >`;
    },
  };
}
