import { treeSelectHooks as hooks } from '../../../core/hooks/tree-select.js';
import { treeHooks } from '../../../core/hooks/tree.js';
import type { TreeSelectHost } from '../../agent/commands/tree-select.js';
import type { Gesture, Reader } from '../gesture.js';
import { isSame, type Journal } from '../journal.js';
import type { Value } from '../steps.js';
import { lineageOf, type RecordedTree } from './tree-host.js';
import { MOST_IDS, tickOf } from './tree-selection.js';

const selectAround = ({ target }: Gesture): TreeSelectHost | null =>
  target.closest('cleat-tree-select');

const isListOpen = (select: Element): boolean =>
  select.querySelector(`.${hooks.input}`)?.ariaExpanded === 'true';

const idsOf = (select: TreeSelectHost): string[] => [select.value].flat().filter(Boolean);

const hasAny = (select: Element, ...properties: string[]): boolean =>
  properties.some((name) => Reflect.get(select, name));

/** Writes what a person has chosen in a tree select, and not how they found it. */
export function treeSelectReader(journal: Journal): Reader {
  let searched: Element | undefined;
  /** Writes just what the last gesture has changed, for a value that is too long to list. */
  let writeChange: (() => void) | undefined;

  /** The ids before the last gesture, and before the last `choose` or `clear` in the test. */
  let idsBeforeGesture: unknown;
  let idsBeforeCall: unknown;

  /** The test opens no folders in the list, so an item that loads lazily is named by its path. */
  function idOf(select: Element, id: string): Value {
    if (!hasAny(select, 'source', 'endpoint', 'childrenSrc', 'loadChildren')) return id;
    const ids = lineageOf(select.querySelector<RecordedTree>('cleat-tree')!, id);
    return ids.length > 1 ? ids : id;
  }

  function changeBy(gesture: Gesture, select: Element): (() => void) | undefined {
    const { event, target } = gesture;
    const input = journal.placeOf(select.querySelector(`.${hooks.input}`)!);
    if ((event as KeyboardEvent).key === 'Backspace')
      return () => gesture.press(input, 'Backspace');
    const remove = target.closest(`.${hooks.chipRemove}`);
    if (remove) {
      const at = journal.placeOf(remove);
      return () => gesture.click(at);
    }
    const anyRow = `.${treeHooks.row}`;
    const row =
      target.closest<HTMLElement>(anyRow) ??
      select.querySelector<HTMLElement>(`${anyRow}[data-active]`);
    if (!row) return undefined;
    const [tree, method] = [
      row.closest('cleat-tree')!,
      tickOf(row) === 'true' ? 'uncheck' : 'check',
    ];
    return () => {
      // An empty search opens the list.
      if (!journal.lastCall(select, 'search')) journal.call(select, 'search', '');
      journal.call(tree, method, idOf(select, row.dataset.id!));
      gesture.press(input, 'Escape');
    };
  }

  function choose(select: TreeSelectHost): void {
    const ids = idsOf(select);
    if (ids.length > MOST_IDS && writeChange) return writeChange();
    // With a server, the search stays in the test, since it may be the only way to load the item.
    if (journal.lastCall(select, 'search') && !hasAny(select, 'source', 'endpoint'))
      journal.retract();
    // A choice that is taken back stays in the test, since the page may have acted on it.
    const isTakenBack = isSame(ids.toSorted(), idsBeforeCall);
    if (journal.lastCall(select, 'choose', 'clear') && !isTakenBack) journal.retract();
    else idsBeforeCall = idsBeforeGesture;
    journal.call(select, ids.length > 0 ? 'choose' : 'clear', ...ids.map((id) => idOf(select, id)));
  }

  /** A search that led to no choice would leave the list open over the page. */
  function dropIdleSearch(): void {
    if (searched && journal.lastCall(searched, 'search') && !isListOpen(searched))
      journal.retract();
  }

  function take(gesture: Gesture): boolean {
    dropIdleSearch();
    gesture.afterwards(dropIdleSearch);
    const select = selectAround(gesture);
    if (select) idsBeforeGesture = idsOf(select).sort();
    writeChange = select?.multiple ? changeBy(gesture, select) : undefined;
    return !!select;
  }

  return {
    click: take,
    dblclick: take,
    contextmenu: take,

    keydown(gesture) {
      const select = selectAround(gesture);
      // With the list closed, Enter goes to the form.
      return take(gesture) && (gesture.event.key !== 'Enter' || isListOpen(select!));
    },

    input(gesture) {
      const { target } = gesture;
      const select = selectAround(gesture);
      if (!select) return take(gesture);
      if (target === select) choose(select);
      else if (target.matches(`.${hooks.input}`)) {
        const { value } = target as HTMLInputElement;
        if (journal.lastCall(select, 'search')) journal.retract();
        if (value) journal.call(select, 'search', journal.secrets.valueOf(target, value));
        searched = select;
      }
      return true;
    },
  };
}
