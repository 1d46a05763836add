// A table's filters, and its search.
import { decimalOf } from '../../../core/values/decimal.js';
import { isBlank, type Condition, type ValueType } from '../../../core/values/value-type.js';
import { mustBe } from '../../../services/errors/describe.js';
import { nearest } from '../../../text/format/nearest.js';
import { queryOf } from '../../tree/server/state/effects.js';
import type { Query } from '../../tree/server/state/paged-edits.js';
import { copyOf, fieldOf, isRecord } from '../../tree/state/arguments.js';
import { Filter } from '../../tree/state/filter.js';
import { textPattern } from '../../tree/state/text-pattern.js';
import type { Store } from '../../tree/state/store.js';
import type { TreeState } from '../../tree/state/tree-state.js';
import type { TreeFilter, TreeItem, TreeWhere } from '../../tree/types.js';
import { allColumns, requireColumn, type Column } from './columns.js';

const NO_WHERE: TreeWhere = Object.freeze({});

const PARTS = ['in', 'min', 'max', 'contains', 'empty'];
const DAY = /^\d{4}-\d\d-\d\d$/;

const isPlain = (value: unknown): boolean => value === null || typeof value !== 'object';

function readCondition(key: string, given: unknown, column: Column | undefined): Condition {
  const place = `The filter of "${key}"`;
  if (!isRecord(given)) throw mustBe(place, 'an object such as { contains }', given);
  const type = column?.typeIn('en');
  const parts = Object.entries(given).filter(([, value]) => value != null && value !== '');
  for (const [part, value] of parts) {
    if (!PARTS.includes(part))
      throw new RangeError(`${place} has no "${part}". Did you mean "${nearest(part, PARTS)}"?`);
    const isBound = part === 'min' || part === 'max';
    const [isRight, wanted] = isBound
      ? [
          (isPlain(value) || value instanceof Date) && (type?.has(value) ?? true),
          `a ${column?.type ?? 'plain value'}`,
        ]
      : part === 'in'
        ? [Array.isArray(value) && value.every(isPlain), 'an array of values']
        : part === 'empty'
          ? [typeof value === 'boolean', 'true or false']
          : [typeof value === 'string', 'a string'];
    if (!isRight) throw mustBe(`"${part}" in the filter of "${key}"`, wanted, value);
  }
  const asJson = (value: unknown): unknown =>
    value instanceof Date ? (type?.export(value) ?? value.toJSON()) : copyOf(value);
  return Object.fromEntries(parts.map(([part, value]) => [part, asJson(value)]));
}

/** Checks filters, and gives them as plain JSON with no empty parts. */
export function readWhere(given: unknown, columns: readonly Column[]): TreeWhere {
  if (!isRecord(given)) throw mustBe('where', 'an object', given);
  const conditions = Object.entries(given).flatMap(([key, value]): [string, Condition][] => {
    if (value == null) return [];
    const column = columns.length > 0 ? requireColumn(columns, key, 'where') : undefined;
    const condition = readCondition(key, value, column);
    return Object.keys(condition).length > 0 ? [[key, condition]] : [];
  });
  return conditions.length > 0 ? Object.fromEntries(conditions) : NO_WHERE;
}

/** A text that is the same for the same filters, however a server orders and spells them. */
export const canonical = (where: unknown): string =>
  JSON.stringify(where ?? {}, (_, value: unknown) => {
    if (Array.isArray(value)) return value.map(String).sort();
    if (!isRecord(value)) return decimalOf(value) === undefined ? value : String(value);
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });

/** A text that is the same for queries that match the same rows. */
export const nameOf = ({ filter, where }: Pick<Query, 'filter' | 'where'>): string =>
  filter + canonical(where);

/** Whether a server's rows are still those of an earlier search or filter. */
export const awaitsMatches = (state: TreeState): boolean =>
  !!state.store.paging &&
  nameOf(queryOf(state)) !== nameOf({ filter: String(state.search).trim(), where: state.where });

/** The type's own test, with short cuts for the values that most rows have. */
function testFor(
  column: Column,
  type: ValueType,
  condition: Condition,
): (value: unknown) => boolean {
  const { in: among, contains, empty, min, max } = condition;
  const exactly = (value: unknown): boolean => type.matches(value, condition);
  if (among || column.options) {
    const known = new Map<unknown, boolean>();
    return (value) => known.get(value) ?? known.set(value, exactly(value)).get(value)!;
  }
  const hasBounds = min !== undefined || max !== undefined;
  if (column.type === 'text' && contains && !hasBounds && !empty) {
    const pattern = new RegExp(textPattern(contains), 'i');
    return (value) => !isBlank(value) && pattern.test(String(value));
  }
  const isSimple = (it: unknown): boolean =>
    column.type === 'number' ? typeof it === 'number' : typeof it === 'string' && DAY.test(it);
  const areSimple = [min, max].every((it) => it === undefined || isSimple(it));
  if (contains || empty || !hasBounds || !areSimple || !/number|date/.test(column.type))
    return exactly;
  const [low, high] = [min, max] as (number | undefined)[];
  return (value) =>
    isSimple(value)
      ? (low === undefined || (value as number) >= low) &&
        (high === undefined || (value as number) <= high)
      : exactly(value);
}

/** The filter for a search of every text column, and for `where`. */
function filterFor(state: TreeState, search: TreeFilter, where = NO_WHERE): Filter | undefined {
  const own = Filter.from(search);
  const columns = allColumns(state);
  const tests = Object.entries(where).map(([key, condition]) => {
    const column = columns.find((it) => it.key === key);
    // With no column to read it by, nothing is known to match.
    const test = column ? testFor(column, column.typeIn(state.locale), condition) : () => false;
    return (item: TreeItem): boolean => test(fieldOf(item, key));
  });
  if (!own && tests.length === 0) return undefined;

  const pattern = own?.pattern;
  const searched = columns
    .filter(({ type, options }) => type === 'text' || options)
    .map(({ key, typeIn }) => ({ key, type: typeIn(state.locale) }));
  function isFound(store: Store, node: number): unknown {
    if (!pattern || searched.length === 0) return !own || own.test(store, node);
    const item = store.items[node];
    for (const { key, type } of searched)
      if (pattern.test(type.format(fieldOf(item, key)))) return true;
    return false;
  }
  function matches(store: Store, node: number): unknown {
    // A folder that matched by itself would show all that it holds, whatever the filters say.
    if (tests.length > 0 && store.childrenOf(node).length > 0) return false;
    for (const test of tests) if (!test(store.items[node])) return false;
    return isFound(store, node);
  }
  const isPredicate = !!own?.isPredicate && tests.length === 0;
  return new Filter(matches, { pattern, isPredicate, isTooLong: !!own?.isTooLong });
}

/** Gives a tree's state a table's filters and search. */
export function makeFilterable(state: TreeState): void {
  state.where = NO_WHERE;
  state.filterFor = (search, where) => filterFor(state, search, where);
}
