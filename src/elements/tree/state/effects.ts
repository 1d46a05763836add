// The changes to the state that are not about its items, its open folders or its selection.
import type { TreeColumn, TreeFilter, TreeItemId, TreeSort, TreeWhere } from '../types.js';
import { NO_SORTS } from './columns.js';
import { Contents } from './contents.js';
import type { Edit } from './edit.js';
import type { Filter } from './filter.js';
import type { Direction } from './history.js';
import type { SelectionRules } from './selection.js';
import { NONE } from './store.js';
import { EffectType } from './transaction.js';
import type { ChosenWidths } from './tree-state.js';

export const setRules = new EffectType<SelectionRules>((state, rules) => state.setRules(rules));

/** Remembers the person's choice, which an assignment is about to replace. */
export const overrule = new EffectType((state) => {
  const { store, selection } = state;
  state.overruled ??= { record: selection.record, chosen: store.idsOf(selection.chosen()) };
});

export const limitHistory = new EffectType<number>(({ history }, limit) => {
  history.limit = limit;
});

export const clearHistory = new EffectType(({ history, store }) => history.use(store));

interface Stored {
  /** An edit to take out of the history. */
  replaces?: Edit;
  /** What undoes an edit that a source has stored, and that was not made on the tree's own rows. */
  inverse?: Edit;
  direction?: Direction;
}

export const recordStored = new EffectType<Stored>(
  ({ history }, { replaces, inverse, direction }) => {
    if (replaces) history.forget(replaces);
    if (inverse) history.record(inverse, direction);
  },
);

export const releaseRows = new EffectType((state) => state.releaseRows());

/** Sets the ids to open once they are loaded. */
export const awaitOpen = new EffectType<readonly TreeItemId[]>(({ awaitedOpen }, ids) => {
  awaitedOpen.clear();
  for (const id of ids) awaitedOpen.add(String(id));
});

/** Gives a folder, or with `NONE` no folder, the row in which a new item is named. */
export const setDraftFolder = new EffectType<number>(({ store, tallies }, folder) => {
  if (folder !== NONE) store.contents[folder] ??= new Contents();
  tallies.draftParent = folder;
  tallies.countAll();
});

interface Search {
  search: TreeFilter;
  where?: TreeWhere;
  /** What the search found. It is missing if a server does the searching. */
  found?: { filter: Filter | undefined; matches: readonly number[] };
}

export const setSearch = new EffectType<Search>((state, { search, where, found }) => {
  state.releaseRows();
  [state.search, state.where] = [search, where];
  state.selection.allBut = undefined;
  if (found) state.setFilter(found.filter, found.matches);
});

export const setColumns = new EffectType<readonly TreeColumn[]>((state, columns) => {
  state.allColumns = state.columns = columns;
});

export const setWidths = new EffectType<ChosenWidths>((state, widths) => {
  state.widths = widths;
});

export const setSort = new EffectType<TreeSort | readonly TreeSort[] | null>((state, sort) => {
  state.releaseRows();
  const sorts = [sort ?? []].flat();
  state.sorts = sorts.length > 0 ? sorts : NO_SORTS;
});

export const setLocale = new EffectType<string>((state, locale) => {
  state.locale = locale;
});

/** Goes on with a sort until it is done, or `performance.now()` has passed this time. */
export const sortUntil = new EffectType<number>((state, deadline) =>
  state.continueSort(() => performance.now() > deadline),
);
