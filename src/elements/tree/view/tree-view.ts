import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { keyedList } from '../../../core/element/keyed-list.js';
import type { ColumnLayout, DrawnColumn, FeatureParts } from '../runtime/feature.js';
import type { TreeRuntime } from '../runtime/runtime.js';
import { NONE } from '../state/store.js';
import { onlyIf } from './only-if.js';
import { renderProblems } from './problems.js';
import { renderHead } from './render-head.js';
import { firstOf, renderRow } from './render-row.js';
import { renderVacantRow } from './render-vacant-row.js';
import type { PlacedRow } from './viewport.js';

function allColumns({ state }: TreeRuntime): ColumnLayout {
  const tracks = state.columns.map((column, i) => {
    const width = state.widthOf(column) ?? column.width;
    if (!width) return i === 0 ? 'minmax(12em,3fr)' : 'minmax(7em,1fr)';
    const track = Number(width) ? `${width}px` : String(width).replace(/[;{}]/g, '');
    // Each row is a grid of its own, so no track may depend on its content.
    return /^[\d.]+fr$/.test(track) ? `minmax(5em,${track})` : track;
  });
  const drawn = state.columns.map((column, at) => ({ column, at }));
  return { style: `--_columns:${tracks.join(' ')}`, drawn };
}

/** What the features draw in one place. Each keeps its own position there, even while empty. */
function partsAt(
  { features }: TreeRuntime,
  place: 'toolbar' | 'overlay' | 'footer' | 'belowRows',
): unknown[] {
  return features.filter((it) => it[place]).map((it) => it[place]!() || nothing);
}

function renderRows(
  tree: TreeRuntime,
  pinned: readonly number[],
  drawn: readonly DrawnColumn[],
): unknown {
  const { state, viewport, content, features } = tree;
  const { store, tabStop } = state;
  const addsToRows = (it: FeatureParts): unknown =>
    it.editor ??
    it.isInRange ??
    it.beforeLabel ??
    it.afterLabel ??
    it.isRowBusy ??
    it.markOf ??
    it.dragRole ??
    it.vacantRow;
  const { columns } = state;
  const view = { tree, parts: features.filter(addsToRows), columns, drawn, tabStop };
  // Neighbouring rows mostly share a parent, so few walks to the root are needed.
  const levels = new Map<number, number>();
  const levelOf = (node: number): number => {
    const parent = store.parent[node];
    const parentLevel = levels.get(parent) ?? store.lineage(parent).length;
    levels.set(parent, parentLevel).set(node, parentLevel + 1);
    return parentLevel + 1;
  };
  const placed = viewport.layOut([tabStop, ...pinned]);
  const rows = content.during(() =>
    placed.map((it) =>
      it.node === NONE ? renderVacantRow(view, it) : renderRow(view, it, levelOf(it.node)),
    ),
  );
  const { draftRow } = state.rows;
  const keyOf = ({ node, row }: PlacedRow): string | number =>
    node !== NONE ? String(store.ids[node]) : row === draftRow ? NONE : row;
  // Keyed by id, so that an element which a test holds never turns into another row.
  return keyedList(
    rows,
    (_, i) => keyOf(placed[i]),
    (row) => row,
  );
}

function renderViewport(tree: TreeRuntime, labelText: string): TemplateResult {
  const { settings, state, viewport, focus, features, onRowEvent } = tree;
  const { columns } = state;
  const isGrid = columns.length > 0;
  const { mode } = state.selection.rules;
  const { count } = state.rows;
  const pinned = features.flatMap((it) => it.pinnedRow?.() ?? []).filter((node) => node !== NONE);
  const { style, drawn } = firstOf(features, (it) => it.columnLayout?.()) ?? allColumns(tree);
  const rows = renderRows(tree, pinned, drawn);
  const lastRow = firstOf(features, (it) => it.lastRow?.(drawn));
  const rowCount = count + Number(isGrid) + Number(!!lastRow);
  const isDragging = features.some((it) => pinned.some((node) => it.dragRole?.(node)));
  const sizes = `--_rows:${Math.min(rowCount, 1000)};${style}`;
  return html`<div
    class=${settings.partClasses.viewport}
    role=${settings.isFlat ? (isGrid ? 'grid' : 'listbox') : isGrid ? 'treegrid' : 'tree'}
    tabindex=${onlyIf(!settings.isDisabled, state.tabStop === NONE ? 0 : -1)}
    aria-label=${settings.ariaLabel || settings.label || labelText || nothing}
    aria-labelledby=${settings.getAttribute('aria-labelledby') ?? nothing}
    aria-describedby=${settings.getAttribute('aria-describedby') ?? nothing}
    aria-multiselectable=${onlyIf(mode === 'multiple' || mode === 'checkbox', true)}
    aria-rowcount=${onlyIf(isGrid, rowCount)}
    aria-colcount=${onlyIf(isGrid, columns.length)}
    aria-required=${onlyIf(settings.required, true)}
    aria-disabled=${onlyIf(settings.isDisabled, true)}
    aria-busy=${firstOf(features, (it) => it.isBusy?.()) ?? nothing}
    ?data-flat=${settings.isFlat}
    ?data-dragging=${isDragging}
    .style=${sizes}
    ${ref(viewport.box)}
    @scroll=${(event: Event) => (viewport.onScroll(), onRowEvent(event))}
    @focusin=${(event: FocusEvent) => (focus.onFocusIn(event), onRowEvent(event))}
    @focusout=${onRowEvent}
    @keydown=${tree.onKeyDown}
    @pointerover=${onRowEvent}
    @pointerdown=${onRowEvent}
    @click=${onRowEvent}
    @dblclick=${onRowEvent}
    @contextmenu=${onRowEvent}
  >
    ${renderHead(tree, drawn)}
    <div
      role=${isGrid ? 'rowgroup' : 'none'}
      data-part=${viewport.isWindowed ? 'window' : 'body'}
      .style=${viewport.isWindowed ? `height:${viewport.trackHeight}px` : ''}
      ${ref(viewport.body)}
    >
      ${rows}${partsAt(tree, 'overlay')}
    </div>
    ${lastRow ?? nothing}
  </div>`;
}

function renderToolbar(tree: TreeRuntime): unknown {
  const controls = partsAt(tree, 'toolbar');
  if (controls.every((part) => part === nothing)) return nothing;
  // A click on a disabled button lands on the toolbar, as in a double click on Remove.
  return html`<div
    data-part="toolbar"
    tabindex=${onlyIf(!tree.settings.isDisabled, -1)}
    @focus=${() => tree.focus.enter({ preventScroll: true })}
    @keydown=${tree.onKeyDown}
  >
    ${controls}
  </div>`;
}

function renderEmpty({ settings, state, texts, features }: TreeRuntime): unknown {
  if (state.rows.count > 0) return nothing;
  const text =
    firstOf(features, (it) => it.emptyText?.()) ??
    texts.text('tree.empty', {}, settings.emptyMessage);
  return html`<div class=${settings.partClasses.empty}>${text}</div>`;
}

/**
 * All the parts of a tree.
 *
 * @param labelText - The text of the `<label>`s that are for it.
 */
export function renderTree(tree: TreeRuntime, labelText: string): TemplateResult {
  const { settings, features } = tree;
  const classes = settings.partClasses;
  const toolbar = renderToolbar(tree);
  const viewport = renderViewport(tree, labelText);
  const empty = renderEmpty(tree);
  const statusFeature = features.find((it) => it.status?.() !== undefined);
  const status = statusFeature?.status!();
  const besideStatus = [statusFeature?.besideStatus?.() ?? nothing, partsAt(tree, 'footer')];
  const hint = firstOf(features, (it) => it.hint?.());
  const notice = features.flatMap((it) => it.notice?.() || []).join(' ');
  const belowRows = [partsAt(tree, 'belowRows'), renderProblems(tree)];
  // The error part is drawn last, because any of the above may add to it. Messages are below the
  // rows, so that these do not shift under the pointer when one appears.
  // prettier-ignore
  return html`${toolbar}
    <div data-part="frame">
      ${viewport}<div aria-live="polite">${empty}</div>
      <div data-part="gauge" ${ref(tree.viewport.gauge)}></div>
    </div>
    <div data-part="footer">
      <div class=${classes.status} role="status">${status ?? nothing}</div>
      <div data-part="hint" aria-live="polite">${hint ?? nothing}</div>
      ${besideStatus}
    </div>
    <div data-part="messages" ${ref(tree.viewport.messages)}>${tree.errors.render()}${belowRows}</div>
    <div aria-live="polite">${notice ? html`<div class=${classes.notice}>${notice}</div>` : nothing}</div>`;
}
