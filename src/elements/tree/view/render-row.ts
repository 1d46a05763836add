import { html, nothing, type TemplateResult } from 'lit';
import { keyedList } from '../../../core/element/keyed-list.js';
import type { CellState, DrawnColumn, FeatureParts } from '../runtime/feature.js';
import type { TreeRuntime } from '../runtime/runtime.js';
import { DISABLED, FOLDER, OPEN } from '../state/flags.js';
import type { TreeColumn } from '../types.js';
import { WHOLE_ROW } from './focus.js';
import { onlyIf } from './only-if.js';
import type { PlacedRow } from './viewport.js';

/** What the rows of one render share. */
export interface RowView {
  tree: TreeRuntime;
  /** The features that add something to rows. */
  parts: readonly FeatureParts[];
  columns: readonly TreeColumn[];
  drawn: readonly DrawnColumn[];
  tabStop: number;
}

/** The first truthy answer from the features. */
export function firstOf<Answer>(
  features: readonly FeatureParts[],
  ask: (feature: FeatureParts) => Answer,
): Answer | undefined {
  for (const feature of features) {
    const answer = ask(feature);
    if (answer) return answer;
  }
  return undefined;
}

function checkedState({ tree }: RowView, node: number): 'true' | 'false' | 'mixed' {
  const { selection } = tree.state;
  return selection.isMixed(node) ? 'mixed' : `${selection.isTicked(node)}`;
}

function renderCheckbox(view: RowView, node: number, labelId?: string): TemplateResult {
  // A grid's row may not have `aria-checked`, so in a grid the checkbox carries the role and state.
  const hasRole = view.columns.length > 0;
  const checked = checkedState(view, node);
  return html`<span
    class=${view.tree.settings.partClasses.checkbox}
    data-checked=${checked}
    role=${onlyIf(hasRole, 'checkbox')}
    aria-checked=${onlyIf(hasRole, checked)}
    aria-label=${onlyIf(hasRole, view.tree.state.store.label(node))}
    aria-labelledby=${labelId ?? nothing}
    aria-hidden=${onlyIf(!hasRole, 'true')}
  ></span>`;
}

const stateOf = ({ parts }: RowView, node: number, column: number): CellState | undefined =>
  firstOf(parts, (it) => it.cellState?.(node, column));

/** A screen reader gets it as the description of the cell, and from the list below the rows. */
function renderCellError({ tree }: RowView, unsaved: CellState | undefined): unknown {
  if (unsaved?.state !== 'failed') return nothing;
  // prettier-ignore
  return html`<span class=${tree.settings.partClasses.cellError} id=${unsaved.messageId} aria-hidden="true">${unsaved.message}</span>`;
}

/** The part of a row that holds the tree: all of it, or a grid's first cell. */
function renderLead(view: RowView, node: number): unknown[] {
  const { settings, state, content, viewport } = view.tree;
  const classes = settings.partClasses;
  const hasBox = state.selection.rules.mode === 'checkbox';
  // A box that is named by the label itself does not make its cell say the name twice.
  const labelId = hasBox && view.columns.length > 0 ? `${viewport.id}-label-${node}` : undefined;
  return [
    state.store.has(node, FOLDER) && !settings.isFlat
      ? html`<span class=${classes.toggle} aria-hidden="true"></span>`
      : nothing,
    hasBox ? renderCheckbox(view, node, labelId) : nothing,
    view.parts.flatMap((it) => it.beforeLabel?.(node) ?? []),
    firstOf(view.parts, (it) => it.editor?.(node, 0)) ??
      html`<span class=${classes.label} id=${labelId ?? nothing}
        >${content.label(node, view.columns[0])}</span
      >`,
    ...view.parts.flatMap((it) => it.afterLabel?.(node) ?? []),
  ];
}

function renderCells(view: RowView, node: number, row: number): unknown {
  const { settings, focus, content } = view.tree;
  const renderCell = ({ column, at: i, style, pin }: DrawnColumn): TemplateResult => {
    const isTabStop = node === view.tabStop && focus.column === i;
    const unsaved = stateOf(view, node, i);
    const failed = unsaved?.state === 'failed' && unsaved;
    // prettier-ignore
    return html`<div
      class=${settings.partClasses.cell}
      role="gridcell"
      data-column=${column.key}
      aria-colindex=${i + 1}
      aria-selected=${onlyIf(firstOf(view.parts, (it) => it.isInRange?.(row, i)), true)}
      data-pinned=${pin ?? nothing}
      .style=${style ?? ''}
      data-align=${column.align ?? nothing}
      data-state=${unsaved?.state ?? nothing}
      aria-invalid=${onlyIf(failed, true)}
      aria-describedby=${failed ? failed.messageId : nothing}
      tabindex=${onlyIf(!settings.isDisabled, isTabStop ? 0 : -1)}
    >${i === 0 ? renderLead(view, node) : (firstOf(view.parts, (it) => it.editor?.(node, i)) ?? content.cell(node, column))}${renderCellError(view, unsaved)}</div>`;
  };
  // Drawn now, while `content` is watching the author's functions.
  return keyedList(
    view.drawn.map(renderCell),
    (_, i) => view.drawn[i].at,
    (cell) => cell,
  );
}

export function roleOfRows({ tree, columns }: RowView): string {
  return columns.length > 0 ? 'row' : tree.settings.isFlat ? 'option' : 'treeitem';
}

export function renderRow(view: RowView, { node, row, top }: PlacedRow, level: number): unknown {
  const { settings, state, focus } = view.tree;
  const { store, selection } = state;
  const { mode } = selection.rules;
  const { isFlat: flat } = settings;
  const isGrid = view.columns.length > 0;
  const saysChecked = mode === 'checkbox' && !isGrid;
  const isTabStop = node === view.tabStop && (!isGrid || focus.column === WHOLE_ROW);
  const [position, siblings] = state.rows.positionOf(node);
  const { cls } = store.items[node];
  const classes = settings.partClasses.row;
  const unsaved = isGrid ? undefined : stateOf(view, node, 0);
  // prettier-ignore
  return html`<div
    class=${typeof cls === 'string' ? `${classes} ${cls}` : classes}
    role=${roleOfRows(view)}
    data-id=${store.ids[node]}
    tabindex=${onlyIf(!settings.isDisabled, isTabStop ? 0 : -1)}
    aria-level=${onlyIf(!flat, level)}
    aria-posinset=${onlyIf(!(flat && isGrid), position)}
    aria-setsize=${onlyIf(!(flat && isGrid), siblings)}
    aria-rowindex=${onlyIf(isGrid, row + 2)}
    aria-expanded=${onlyIf(store.has(node, FOLDER) && !flat, store.has(node, OPEN))}
    aria-selected=${onlyIf(mode !== 'none' && !saysChecked, selection.isTicked(node))}
    aria-checked=${onlyIf(saysChecked, checkedState(view, node))}
    aria-disabled=${onlyIf(store.has(node, DISABLED), true)}
    aria-busy=${firstOf(view.parts, (it) => it.isRowBusy?.(node)) ?? nothing}
    data-state=${unsaved?.state ?? nothing}
    data-drag=${firstOf(view.parts, (it) => it.dragRole?.(node)) ?? nothing}
    data-mark=${firstOf(view.parts, (it) => it.markOf?.(node)) ?? nothing}
    .style=${`--_depth:${flat ? 0 : level - 1};top:${top ?? 0}px`}
  >${isGrid ? renderCells(view, node, row) : [renderLead(view, node), renderCellError(view, unsaved)]}</div>`;
}
