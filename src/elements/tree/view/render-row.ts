import { html, nothing, type TemplateResult } from 'lit';
import type { TreeContext } from '../controllers/context.js';
import type { DragController } from '../controllers/drag.js';
import { WHOLE_ROW, type FocusController } from '../controllers/focus.js';
import type { LazyLoadController } from '../controllers/lazy-load.js';
import type { RenameController } from '../controllers/rename.js';
import type { PlacedRow } from '../controllers/viewport.js';
import { DISABLED, MIXED, OPEN } from '../state/flags.js';
import type { TreeColumn } from '../types.js';
import type { RowContent } from './content.js';

/** What the rows of one render share. */
export interface RowView extends TreeContext {
  content: RowContent;
  focus: FocusController;
  lazy: LazyLoadController;
  rename: RenameController;
  drag: DragController;
  columns: readonly TreeColumn[];
  tabStop: number;
}

/** An attribute's value, or no attribute. */
export const onlyIf = <Value>(condition: unknown, value: Value): Value | typeof nothing =>
  condition ? value : nothing;

function checkedState({ state }: RowView, node: number): 'true' | 'false' | 'mixed' {
  return state.store.has(node, MIXED) ? 'mixed' : `${state.selection.has(node)}`;
}

function renderCheckbox(view: RowView, node: number): TemplateResult {
  // A grid's row may not have `aria-checked`, so there the box speaks for itself.
  const speaks = view.columns.length > 0;
  const checked = checkedState(view, node);
  return html`<span
    class=${view.host.partClasses.checkbox}
    data-checked=${checked}
    role=${onlyIf(speaks, 'checkbox')}
    aria-checked=${onlyIf(speaks, checked)}
    aria-label=${onlyIf(speaks, view.state.store.label(node))}
    aria-hidden=${onlyIf(!speaks, 'true')}
  ></span>`;
}

function renderFailure(view: RowView, node: number, failure: string): TemplateResult {
  const { host, texts, lazy, state } = view;
  const retry = (): void => void lazy.load(state.store.require(id));
  const id = state.store.ids[node];
  return html`<span class=${host.partClasses.rowError} role="alert" title=${failure}
      >${failure}</span
    ><button
      class=${host.partClasses.retry}
      type="button"
      form=""
      ?disabled=${host.isInert}
      @click=${retry}
    >
      ${texts.text('tree.retry', {}, host.retryLabel)}
    </button>`;
}

/** The part of a row that holds the tree: all of it, or a grid's first cell. */
function renderLead(view: RowView, node: number): unknown[] {
  const { host, state, rename } = view;
  const classes = host.partClasses;
  const failure = view.lazy.failureOf(node);
  return [
    state.isExpandable(node)
      ? html`<span class=${classes.toggle} aria-hidden="true"></span>`
      : nothing,
    state.rules.mode === 'checkbox' ? renderCheckbox(view, node) : nothing,
    rename.node === node
      ? rename.render()
      : html`<span class=${classes.label}>${view.content.label(node, view.columns[0])}</span>`,
    failure === undefined ? nothing : renderFailure(view, node, failure),
    host.reorderable && !state.store.has(node, DISABLED)
      ? html`<span class=${classes.dragHandle} aria-hidden="true"></span>`
      : nothing,
  ];
}

function renderCells(view: RowView, node: number): TemplateResult[] {
  const { host, focus, tabStop } = view;
  return view.columns.map((column, i) => {
    const isTabStop = node === tabStop && focus.column === i;
    const content = i === 0 ? renderLead(view, node) : view.content.cell(node, column);
    // prettier-ignore
    return html`<div
      class=${host.partClasses.cell}
      role="gridcell"
      data-column=${column.key}
      data-align=${column.align ?? nothing}
      tabindex=${onlyIf(!host.isInert, isTabStop ? 0 : -1)}
    >${content}</div>`;
  });
}

export function renderRow(view: RowView, { node, row, top }: PlacedRow, level: number): unknown {
  const { host, state, drag } = view;
  const { store, selection } = state;
  const { mode } = state.rules;
  const isGrid = view.columns.length > 0;
  const saysChecked = mode === 'checkbox' && !isGrid;
  const isTabStop = node === view.tabStop && (!isGrid || view.focus.column === WHOLE_ROW);
  const [position, siblings] = state.rows.positionOf(node);
  const { cls } = store.items[node];
  // prettier-ignore
  return html`<div
    class=${typeof cls === 'string' ? `${host.partClasses.row} ${cls}` : host.partClasses.row}
    role=${isGrid ? 'row' : 'treeitem'}
    data-id=${store.ids[node]}
    tabindex=${onlyIf(!host.isInert, isTabStop ? 0 : -1)}
    aria-level=${level}
    aria-posinset=${position}
    aria-setsize=${siblings}
    aria-rowindex=${onlyIf(isGrid, row + 2)}
    aria-expanded=${onlyIf(state.isExpandable(node), store.has(node, OPEN))}
    aria-selected=${onlyIf(mode !== 'none' && !saysChecked, selection.has(node))}
    aria-checked=${onlyIf(saysChecked, checkedState(view, node))}
    aria-disabled=${onlyIf(store.has(node, DISABLED), true)}
    aria-busy=${onlyIf(view.lazy.isLoading(node), true)}
    data-drag=${drag.folder === node ? 'target' : onlyIf(drag.node === node, 'source')}
    .style=${`--_depth:${level - 1};top:${top ?? 0}px`}
  >${isGrid ? renderCells(view, node) : renderLead(view, node)}</div>`;
}
