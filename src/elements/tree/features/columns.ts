import { html, nothing, type TemplateResult } from 'lit';
import { parseJson } from '../../../core/element/parse-json.js';
import { isSameList } from '../../../core/element/same-list.js';
import { messageOf, mustBe } from '../../../services/errors/describe.js';
import { nextTask } from '../../../services/schedule/next-task.js';
import { compile } from '../../../text/format/compile.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { hasSource } from '../runtime/settings.js';
import { isRecord, requireOneOf } from '../state/arguments.js';
import { compareBy } from '../state/compare.js';
import type { Origin } from '../state/transaction.js';
import type { TreeColumn, TreeSort } from '../types.js';
import { onlyIf } from '../view/only-if.js';

/** How long a sort may keep the page waiting at a stretch, in milliseconds. */
const SLICE = 12;
const EDITORS = ['text', 'number', 'date', 'checkbox'];
const NO_COLUMNS: readonly TreeColumn[] = [];

function checkColumn(column: TreeColumn, at: number): void {
  if (!isRecord(column)) throw mustBe(`Column ${at + 1}`, 'an object', column);
  const { key, template, editor } = column;
  if (typeof key !== 'string') throw mustBe(`The key of column ${at + 1}`, 'a string', key);
  const type = isRecord(editor) ? editor.type : editor;
  if (type) requireOneOf(type as string, EDITORS, `The editor of column "${key}"`);
  if (isRecord(editor) && editor.options !== undefined && !Array.isArray(editor.options)) {
    throw mustBe(`The options of column "${key}"`, 'an array', editor.options);
  }
  try {
    if (template !== undefined) compile(template);
  } catch (cause) {
    const message = `The template of column "${key}" is broken: ${messageOf(cause)}`;
    throw new TypeError(message, { cause });
  }
}

function readColumns(given: unknown): readonly TreeColumn[] {
  const list = typeof given === 'string' ? parseJson('columns', given) : (given ?? NO_COLUMNS);
  if (!Array.isArray(list)) throw mustBe('columns', 'an array', list);
  list.forEach(checkColumn);
  return list;
}

function readSort(given: unknown): TreeSort | null {
  const sort = (typeof given === 'string' ? parseJson('sort', given) : given) as TreeSort | null;
  if (sort == null) return null;
  if (typeof sort.key !== 'string') throw mustBe('The key of sort', 'a string', sort.key);
  requireOneOf(sort.direction, ['ascending', 'descending'], 'The direction of sort');
  return sort;
}

/** The columns of a tree grid and its sort, which runs in slices so that the page stays alive. */
export function columns(tree: FeatureHost): TreeFeature {
  const { settings, state, assignments, guards, errors, texts } = tree;
  let list = NO_COLUMNS;
  let sort: TreeSort | null = null;
  /** What the present order was made from. */
  let sortedBy: unknown[] = [];
  let isSorting = false;

  function startSort(origin: Origin): void {
    const column = list.find(({ key }) => key === sort?.key);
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
    const isAscending = sort?.key === key && sort.direction === 'ascending';
    const next: TreeSort = { key, direction: isAscending ? 'descending' : 'ascending' };
    const perform = (): void => {
      sort = next;
      startSort('user');
    };
    return guards.run({ name: 'sort', detail: { ...next }, perform });
  }

  function renderHeading(column: TreeColumn): TemplateResult {
    const { key, label = key, align, sortable } = column;
    const handle = tree.commands.resizeHandle?.(column);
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
    commands: {
      columns: () => list,
      sort: () => sort,
      assignColumns: (given) =>
        assignments.assign('columns', () => {
          if ((given ?? NO_COLUMNS) === list) return;
          list = readColumns(given);
          tree.requestRender();
        }),
      assignSort: (given) =>
        assignments.assign('sort', () => {
          const before = sort;
          sort = readSort(given);
          const isSame = sort?.key === before?.key && sort?.direction === before?.direction;
          if (!isSame) tree.requestRender();
        }),
    },

    beforeRender() {
      startSort('application');
      if (state.order.hasWork && !isSorting && settings.isConnected) void sortInSlices();
    },

    isBusy: () => isSorting,
    header: () =>
      list.length === 0
        ? nothing
        : html`<div role="row" aria-rowindex="1" data-part="head">${list.map(renderHeading)}</div>`,
  };
}
