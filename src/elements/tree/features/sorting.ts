import { html, nothing, type TemplateResult } from 'lit';
import { isSameList } from '../../../core/element/same-list.js';
import { nextTask } from '../../../services/schedule/next-task.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { hasSource } from '../runtime/settings.js';
import { compareBy } from '../state/compare.js';
import type { Origin } from '../state/transaction.js';
import type { TreeColumn, TreeSort } from '../types.js';
import { keepTabStopsIn } from '../view/tab-stops.js';
import { onlyIf } from '../view/only-if.js';
import { headingStyles } from '../view/styles/heading.js';

/** How long one slice of a sort may block the page, in milliseconds. */
const SLICE = 12;

/**
 * The headings of a tree grid, and its sort. The sort runs in slices so that the page stays
 * responsive.
 */
export function sorting(tree: FeatureHost): TreeFeature {
  const { settings, state, commands, guards, errors, texts } = tree;
  /** The inputs of the current sort, to detect a change. */
  let sortedBy: unknown[] = [];
  let isSorting = false;

  function startSort(origin: Origin): void {
    const sort = commands.sort();
    const column = commands.columns().find(({ key }) => key === sort?.key);
    const { compare, numeric } = column ?? {};
    // A source sorts for itself.
    const local = hasSource(settings) ? null : sort;
    const basis = local ? [local.key, local.direction, compare, numeric, texts.locale] : [];
    if (isSameList(basis, sortedBy)) return;
    sortedBy = basis;
    const byColumn = local ? compareBy(local, texts.locale, column) : undefined;
    tree.dispatch({ origin, sort: { compare: byColumn } });
  }

  /** Returns whether it is done. */
  function sortOneSlice(): boolean {
    const deadline = performance.now() + SLICE;
    const sortUntil = (): boolean => performance.now() > deadline;
    const { failure } = tree.dispatch({ origin: 'application', sortUntil });
    if (!failure && !state.order.hasWork) errors.clear('compare');
    return !state.order.hasWork;
  }

  async function sortInSlices(): Promise<void> {
    const release = tree.holdReady();
    isSorting = true;
    while (!sortOneSlice() && settings.isConnected) await nextTask();
    isSorting = false;
    release();
  }

  function toggleSort(key: string): Promise<boolean> {
    const sort = commands.sort();
    const isAscending = sort?.key === key && sort.direction === 'ascending';
    const next: TreeSort = { key, direction: isAscending ? 'descending' : 'ascending' };
    const perform = (): void => {
      commands.assignSort(next);
      startSort('user');
    };
    return guards.run({ name: 'sort', detail: { ...next }, perform });
  }

  function renderHeading(column: TreeColumn): TemplateResult {
    const { key, label = key, align, sortable } = column;
    const handle = commands.resizeHandle?.(column);
    const sort = commands.sort();
    const sorts = sortable && !settings.isDisabled;
    const onClick = (): unknown => sorts && toggleSort(key);
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      onClick();
    };
    // prettier-ignore
    return html`<div
      class=${settings.partClasses.header}
      role="columnheader"
      data-column=${key}
      data-align=${align ?? nothing}
      tabindex=${onlyIf(sorts, 0)}
      aria-label=${onlyIf(handle, label)}
      aria-sort=${sort?.key === key ? sort.direction : nothing}
      @click=${onClick}
      @keydown=${onKeyDown}
    >${label ?? key}${handle || nothing}</div>`;
  }

  return {
    styles: [headingStyles],
    beforeRender() {
      startSort('application');
      if (state.order.hasWork && !isSorting && settings.isConnected) void sortInSlices();
    },

    afterRender() {
      const rows = commands.columns().length > 0 ? tree.viewport.body.value?.children : undefined;
      if (rows) keepTabStopsIn(tree.focus.elementOf(state.tabStop), rows);
    },

    isBusy: () => isSorting,
    header: () =>
      commands.columns().length === 0
        ? nothing
        : html`<div role="row" aria-rowindex="1" data-part="head">
            ${commands.columns().map(renderHeading)}
          </div>`,
  };
}
