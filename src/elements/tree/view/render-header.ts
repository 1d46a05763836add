import { html, nothing, type TemplateResult } from 'lit';
import type { ColumnsController } from '../controllers/columns.js';
import type { CleatTree } from '../tree.js';
import type { TreeColumn } from '../types.js';
import { onlyIf } from './render-row.js';

/** The `grid-template-columns` that the header and every row share. */
export function gridTracks(columns: readonly TreeColumn[]): string {
  const tracks = columns.map(({ width }, i) => {
    if (!width) return i === 0 ? 'minmax(12em,3fr)' : 'minmax(7em,1fr)';
    const track = Number(width) ? `${width}px` : String(width).replace(/[;{}]/g, '');
    // Each row is a grid of its own, so no track may depend on its content.
    return /^[\d.]+fr$/.test(track) ? `minmax(5em,${track})` : track;
  });
  return tracks.join(' ');
}

export function renderHeader(host: CleatTree, controller: ColumnsController): TemplateResult {
  const { columns, sort } = controller;
  const headings = columns.map(({ key, label, align, sortable }) => {
    const sorts = sortable && !host.isInert;
    const onClick = (): unknown => sorts && controller.toggleSort(key);
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      onClick();
    };
    // prettier-ignore
    return html`<div
      class=${host.partClasses.header}
      role="columnheader"
      data-column=${key}
      data-align=${align ?? nothing}
      tabindex=${onlyIf(sorts, 0)}
      aria-sort=${sort?.key === key ? sort.direction : nothing}
      @click=${onClick}
      @keydown=${onKeyDown}
    >${label ?? key}</div>`;
  });
  return html`<div role="row" aria-rowindex="1" data-part="head">${headings}</div>`;
}
