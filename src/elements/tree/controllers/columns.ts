import type { ReactiveController } from 'lit';
import type { GuardedActions } from '../../../core/element/guarded-actions.js';
import { parseJson } from '../../../core/element/parse-json.js';
import { isSameList } from '../../../core/element/same-list.js';
import { messageOf, mustBe } from '../../../services/errors/describe.js';
import { compile } from '../../../text/format/compile.js';
import { nextTask } from '../../../services/schedule/next-task.js';
import { isRecord, requireOneOf } from '../state/arguments.js';
import { compareBy } from '../state/compare.js';
import type { TreeColumn, TreeSort } from '../types.js';
import type { TreeContext } from './context.js';
import type { ViewportController } from './viewport.js';

/** How long a sort may keep the page waiting at a stretch, in milliseconds. */
const SLICE = 12;

const NO_COLUMNS: readonly TreeColumn[] = [];

function checkColumn(column: TreeColumn, at: number): void {
  if (!isRecord(column)) throw mustBe(`Column ${at + 1}`, 'an object', column);
  const { key, template } = column;
  if (typeof key !== 'string') throw mustBe(`The key of column ${at + 1}`, 'a string', key);
  try {
    if (template !== undefined) compile(template);
  } catch (cause) {
    throw new TypeError(`The template of column "${key}" is broken: ${messageOf(cause)}`, {
      cause,
    });
  }
}

/** The columns of a tree grid and its sort, which runs in slices so that the page stays alive. */
export class ColumnsController implements ReactiveController {
  columns = NO_COLUMNS;
  sort: TreeSort | null = null;

  readonly #context: TreeContext;
  readonly #guards: GuardedActions;
  readonly #viewport: ViewportController;
  /** What the present order was made from. */
  #sortedBy: unknown[] = [];
  #isSorting = false;

  constructor(context: TreeContext, guards: GuardedActions, viewport: ViewportController) {
    (this.#context = context).host.addController(this);
    this.#guards = guards;
    this.#viewport = viewport;
  }

  get isSorting(): boolean {
    return this.#isSorting;
  }

  setColumns(given: readonly TreeColumn[] | string = NO_COLUMNS): boolean {
    if (given === this.columns) return false;
    const columns = typeof given === 'string' ? parseJson('columns', given) : given;
    if (!Array.isArray(columns)) throw mustBe('columns', 'an array', columns);
    columns.forEach(checkColumn);
    this.columns = columns;
    return true;
  }

  setSort(given: TreeSort | string | null): boolean {
    const sort = (typeof given === 'string' ? parseJson('sort', given) : given) as TreeSort | null;
    if (sort !== null) {
      if (typeof sort.key !== 'string') throw mustBe('The key of sort', 'a string', sort.key);
      requireOneOf(sort.direction, ['ascending', 'descending'], 'The direction of sort');
    }
    const isSame = sort?.key === this.sort?.key && sort?.direction === this.sort?.direction;
    this.sort = sort;
    return !isSame;
  }

  /** What a click on a heading does. */
  toggleSort(key: string): Promise<boolean> {
    const isAscending = this.sort?.key === key && this.sort.direction === 'ascending';
    const sort: TreeSort = { key, direction: isAscending ? 'descending' : 'ascending' };
    const perform = (): void => void (this.#context.host.sort = sort);
    return this.#guards.run({ name: 'sort', detail: { ...sort }, perform });
  }

  hostUpdate(): void {
    const { state, texts } = this.#context;
    const { sort } = this;
    const compare = this.columns.find(({ key }) => key === sort?.key)?.compare;
    const basis = sort ? [sort.key, sort.direction, compare, texts.locale] : [];
    if (!isSameList(basis, this.#sortedBy)) {
      this.#sortedBy = basis;
      this.#viewport.releaseLandmarks();
      state.sortBy(sort ? compareBy(sort, texts.locale, compare) : undefined);
    }
    if (state.order.hasWork && !this.#isSorting) void this.#sortInSlices();
  }

  async #sortInSlices(): Promise<void> {
    const { host, state, errors } = this.#context;
    const release = host.holdReady();
    this.#isSorting = true;
    try {
      do {
        const deadline = performance.now() + SLICE;
        state.sortSome(() => performance.now() > deadline);
        if (!state.order.hasWork) break;
        await nextTask();
        this.#viewport.releaseLandmarks();
      } while (host.isConnected);
      errors.clear('compare');
    } catch (error) {
      state.sortBy(undefined);
      errors.reportData('compare', error);
    }
    this.#isSorting = false;
    if (!state.order.hasWork) host.requestUpdate();
    release();
  }
}
