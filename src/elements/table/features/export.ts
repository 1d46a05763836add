import { html, nothing } from 'lit';
import { ACTION } from '../../../core/element/error-part.js';
import { builtInText, sharedMessages } from '../../../core/element/messages.js';
import { failureOf } from '../../../core/saving/failure.js';
import type { TreeFeature } from '../../tree/runtime/feature.js';
import { messageFor } from '../../tree/view/problems.js';
import { exportCsv } from '../commands/export-csv.js';
import type { TableHost } from '../host.js';
import { button } from '../view/button.js';

/** How long the browser may take to begin a download, in milliseconds. */
const DOWNLOAD_TIME = 60_000;

/** The Export button, and the progress of an export. */
export function exporting(host: TableHost): TreeFeature {
  const { tree, table, settings, texts } = host;

  async function download(): Promise<void> {
    if (table.exporting) return;
    tree.errors.clear(ACTION);
    try {
      const href = URL.createObjectURL(await exportCsv(host));
      Object.assign(document.createElement('a'), {
        href,
        download: `${tree.settings.label || 'table'}.csv`,
      }).click();
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIME);
    } catch (error) {
      if ((error as Error).name === 'AbortError') return;
      const failure = failureOf(error);
      const isExplained = failure.outcome === 'signed-out' || failure.reason;
      if (!isExplained) tree.errors.announce(error);
      tree.errors.showUser(
        isExplained ? messageFor(tree, failure) : texts.text('table.export-failed'),
      );
    }
  }

  const stop = (): void => table.exporting?.aborter.abort();

  return {
    toolbar: () =>
      settings.exportable &&
      button(host, settings.partClasses.export, texts.text('table.export'), () =>
        download().finally(tree.holdReady()),
      ),
    disconnected: () => void (settings.isConnected || stop()),
    footer() {
      if (!table.exporting) return nothing;
      const { count, total } = table.exporting;
      const label = builtInText(settings, sharedMessages, 'action.stop');
      return html`<span data-part="progress">
        <progress
          max=${Math.max(total, count, 1)}
          .value=${count}
          aria-label=${texts.text('table.export')}
        ></progress>
        ${texts.text('table.exporting', { count, total: Math.max(total, count) })}
        <button class=${tree.settings.partClasses.stop} type="button" form="" @click=${stop}>
          ${label}
        </button>
      </span>`;
    },
  };
}
