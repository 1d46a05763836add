import { html, nothing } from 'lit';
import { isSameList } from '../../../core/element/same-list.js';
import type { DrawnColumn, TreeFeature } from '../../tree/runtime/feature.js';
import { doubtRows, queryOf } from '../../tree/server/state/effects.js';
import { isNarrowed } from '../../tree/server/state/paged-edits.js';
import { fieldOf, isRecord, isTrue } from '../../tree/state/arguments.js';
import { FOLDER } from '../../tree/state/flags.js';
import { NONE, ROOT } from '../../tree/state/store.js';
import type { TreePageRequest } from '../../tree/types.js';
import { requireFiltered } from '../commands/replies.js';
import type { TableHost } from '../host.js';
import { shownColumns, type Column } from '../state/columns.js';
import { totalsOf } from '../state/totals.js';
import { awaitsMatches, canonical, nameOf } from '../state/where.js';
import { totalText } from '../view/total-text.js';

/** Reads what a server says beside its rows, and shows the totals: in a last row, and in each folder. */
export function totals(host: TableHost): TreeFeature {
  const { tree, table, settings, texts } = host;
  let basis: unknown[] = [];
  const known = new Map<string, Map<number, unknown>>();

  const hasTotals = (): boolean => shownColumns(tree.state).some(({ total }) => total);

  function totalOf(column: Column, folder: number): unknown {
    const { state } = tree;
    if (state.store.paging) {
      const isCurrent = table.totals?.query === nameOf(queryOf(state)) && !awaitsMatches(state);
      return isCurrent ? fieldOf(table.totals!.values, column.key) : undefined;
    }
    const now = [state.store, state.revision, state.filter, state.store.held.size, table.defined];
    if (!isSameList(now, basis)) known.clear();
    basis = now;
    if (!known.has(column.key)) known.set(column.key, totalsOf(state, column));
    return known.get(column.key)!.get(folder);
  }
  table.totalOf = (column) => totalOf(column, ROOT);

  function readReply(reply: unknown, request: TreePageRequest): unknown {
    requireFiltered(host, reply, request);
    if (!isRecord(reply)) return reply;
    if (request.parent === null) {
      if (isRecord(reply.totals) || request.offset === 0)
        table.totals = { query: nameOf(request), values: Object(reply.totals) };
      const unfiltered = isNarrowed(request) ? reply.unfiltered : reply.total;
      if (unfiltered != null) table.unfiltered = Number(unfiltered);
    }
    if (canonical(request.where) === '{}' || !Array.isArray(reply.items)) return reply;
    // Under a filter, a folder never lists all that it holds.
    const isFolder = (item: unknown): boolean =>
      isRecord(item) && (isTrue(item.lazy) || Array.isArray(item[tree.settings.childrenKey]));
    return {
      ...reply,
      items: reply.items.map((it) => (isFolder(it) ? { ...it, match: false } : it)),
    };
  }

  function renderTotal({ column, at, style = '', pin }: DrawnColumn): unknown {
    const { total, key, align } = column as Column;
    const text = total
      ? totalText(column as Column, totalOf(column as Column, ROOT), texts.locale)
      : '';
    // prettier-ignore
    return html`<div class=${total ? settings.partClasses.total : nothing} role="gridcell" aria-colindex=${at + 1}
      data-column=${total ? key : nothing} data-align=${align ?? nothing} data-pinned=${pin ?? nothing} .style=${style}
    >${at === 0 && !total ? texts.text('table.totals') : text}</div>`;
  }

  return {
    readReply,
    update({ edit, isReplaced }) {
      if (isReplaced) table.unfiltered = undefined;
      if (isReplaced || edit) table.totals = undefined;
      for (const { from, to } of table.unfiltered === undefined ? [] : (edit?.changes ?? []))
        table.unfiltered! += Number(to?.parent === null) - Number(from?.parent === null);
    },
    announce({ edit }) {
      const { store, rows } = tree.state;
      if (!edit || !store.paging || !hasTotals()) return;
      // Any page of the top level brings the new totals.
      const node = rows.nodeAt(tree.viewport.topRow);
      if (node !== NONE)
        tree.dispatch({ origin: 'load', effects: [doubtRows.of(store.lineage(node).slice(-1))] });
    },

    editor(node, at) {
      const { store } = tree.state;
      if (at === 0 || store.paging || !store.has(node, FOLDER)) return undefined;
      const column = shownColumns(tree.state)[at];
      return column.total && html`${totalText(column, totalOf(column, node), texts.locale)}`;
    },
    lastRow: (drawn) =>
      hasTotals() &&
      html`<div role="row" data-part="totals" aria-rowindex=${tree.state.rows.count + 2}>
        ${drawn.map(renderTotal)}
      </div>`,
  };
}
