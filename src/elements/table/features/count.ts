import { html, nothing } from 'lit';
import { counted } from '../../../core/element/localizer.js';
import type { TreeFeature } from '../../tree/runtime/feature.js';
import { ROOT } from '../../tree/state/store.js';
import type { TableHost } from '../host.js';
import { awaitsMatches } from '../state/where.js';

/** Says how many records match: as the status while nothing else is, and otherwise beside it. */
export function count({ tree, table, settings, texts }: TableHost): TreeFeature {
  let isStatus = false;

  function text(): string {
    const { store, rows, tallies, filter } = tree.state;
    const { supply } = tree.loader;
    if (rows.count === 0 && (supply.isStarting || supply.requests.failures.size > 0)) return '';
    if (awaitsMatches(tree.state)) return '';
    const matching = store.paging
      ? rows.siblingsIn(ROOT)
      : filter
        ? tallies.total.matches
        : store.count;
    const total = store.paging ? table.unfiltered : store.count;
    if (!filter || total === undefined) return texts.text('table.count', counted(matching));
    return texts.text('table.count-of', { count: matching, total: Math.max(total, matching) });
  }

  const render = (): unknown => html`<span class=${settings.partClasses.count}>${text()}</span>`;

  return {
    beforeRender: () => void (isStatus = false),
    status() {
      isStatus = tree.state.selection.record.count === 0;
      return isStatus ? render() : undefined;
    },
    footer: () => (isStatus ? nothing : render()),
  };
}
