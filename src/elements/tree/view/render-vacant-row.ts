import { html, nothing } from 'lit';
import { onlyIf } from './only-if.js';
import { firstOf, roleOfRows, type RowView } from './render-row.js';
import type { PlacedRow } from './viewport.js';

/** A row that is on its way from the server, or in which a new item is being named. */
export function renderVacantRow(view: RowView, { row, top }: PlacedRow): unknown {
  const { settings, state, texts } = view.tree;
  const slot = { ...state.rows.slotAt(row), row };
  const isDraft = row === state.rows.draftRow;
  const isGrid = view.columns.length > 0;
  const depth = settings.isFlat ? 0 : state.store.lineage(slot.parent).length;
  const content = firstOf(view.parts, (it) => it.vacantRow?.(slot, isDraft));
  const bar = html`<span data-part="bar"></span>`;
  const cells = content
    ? html`<div role="gridcell" data-part="wide">${content}</div>`
    : view.drawn.map(
        ({ style = '', pin }) =>
          html`<div role="gridcell" data-pinned=${pin ?? nothing} .style=${style}>${bar}</div>`,
      );
  // prettier-ignore
  return html`<div
    class=${onlyIf(!isDraft, settings.partClasses.placeholder)}
    role=${roleOfRows(view)}
    data-vacant
    aria-label=${onlyIf(!content, texts.text('tree.loading', {}, settings.loadingMessage))}
    aria-level=${onlyIf(!settings.isFlat, depth + 1)}
    aria-rowindex=${onlyIf(isGrid, row + 2)}
    .style=${`--_depth:${depth};top:${top ?? 0}px`}
  >${isGrid ? cells : (content ?? bar)}</div>`;
}
