import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import type { TreeControllers } from '../controllers/assemble.js';
import { NONE } from '../state/store.js';
import { gridTracks, renderHeader } from './render-header.js';
import { onlyIf, renderRow } from './render-row.js';
import { renderToolbar, statusText } from './render-toolbar.js';

function renderRows(tree: TreeControllers): unknown {
  const { state, viewport, rename, drag, content } = tree;
  const { store } = state;
  const view = { ...tree, columns: tree.columns.columns, tabStop: state.tabStop };
  // Neighbouring rows mostly share a parent, so few walks to the root are needed.
  const levels = new Map<number, number>();
  const levelOf = (node: number): number => {
    const parent = store.parent[node];
    const parentLevel = levels.get(parent) ?? store.lineage(parent).length;
    levels.set(parent, parentLevel).set(node, parentLevel + 1);
    return parentLevel + 1;
  };
  const placed = viewport.layOut([view.tabStop, rename.node, drag.node]);
  const rows = content.during(() => placed.map((it) => renderRow(view, it, levelOf(it.node))));
  // Keyed by id, so that an element which a test holds never turns into another row.
  return repeat(
    rows,
    (_, i) => String(store.ids[placed[i].node]),
    (row) => row,
  );
}

function emptyText({ host, state, texts, data }: TreeControllers): string {
  if (data.isLoading) return texts.text('tree.loading', {}, host.loadingMessage);
  const key = state.filter && state.store.count > 0 ? 'tree.no-matches' : 'tree.empty';
  return texts.text(key, {}, host.emptyMessage);
}

function renderViewport(tree: TreeControllers): TemplateResult {
  const { host, state, viewport, pointer, drag } = tree;
  const { columns } = tree.columns;
  const isGrid = columns.length > 0;
  const { mode } = state.rules;
  const { count } = state.rows;
  const rows = renderRows(tree);
  const isBusy = tree.guards.isWaiting || tree.data.isLoading || tree.columns.isSorting;
  const sizes = `--_rows:${Math.min(count + Number(isGrid), 1000)};--_columns:${gridTracks(columns)}`;
  return html`<div
    class=${host.partClasses.viewport}
    role=${isGrid ? 'treegrid' : 'tree'}
    tabindex=${onlyIf(!host.isInert, count === 0 ? 0 : -1)}
    aria-label=${host.label || host.ariaLabel || tree.form.labelText || nothing}
    aria-multiselectable=${onlyIf(mode === 'multiple' || mode === 'checkbox', true)}
    aria-rowcount=${onlyIf(isGrid, count + 1)}
    aria-required=${onlyIf(host.required, true)}
    aria-disabled=${onlyIf(host.isInert, true)}
    aria-busy=${onlyIf(isBusy, true)}
    ?data-dragging=${drag.node !== NONE}
    .style=${sizes}
    ${ref(viewport.box)}
    @scroll=${viewport.onScroll}
    @focusin=${tree.focus.onFocusIn}
    @keydown=${tree.keyboard.onKeyDown}
    @pointerdown=${pointer.onPointerDown}
    @click=${pointer.onClick}
    @dblclick=${pointer.onDoubleClick}
    @contextmenu=${pointer.onContextMenu}
  >
    ${isGrid ? renderHeader(host, tree.columns) : nothing}
    <div
      role=${isGrid ? 'rowgroup' : 'none'}
      data-part=${viewport.isWindowed ? 'window' : 'body'}
      .style=${viewport.isWindowed ? `height:${viewport.trackHeight}px` : ''}
      ${ref(viewport.body)}
    >
      ${rows}${drag.renderMarker()}
    </div>
  </div>`;
}

/** All the parts of a tree. */
export function renderTree(tree: TreeControllers): TemplateResult {
  const { host, state } = tree;
  const toolbar = renderToolbar(tree, {
    search: (text) => tree.search.type(text),
    onKeyDown: tree.keyboard.onKeyDown,
  });
  const viewport = renderViewport(tree);
  const empty =
    state.rows.count === 0
      ? html`<div class=${host.partClasses.empty}>${emptyText(tree)}</div>`
      : nothing;
  const status = statusText(tree, tree.edits.removedCount);
  // The error part is drawn last, because any of the above may add to it.
  return html`${toolbar}${tree.errors.render()}
    <div data-part="frame">
      ${viewport}${empty}
      <div data-part="gauge" ${ref(tree.viewport.gauge)}></div>
    </div>
    <div class=${host.partClasses.status} role="status">${status}</div>`;
}
