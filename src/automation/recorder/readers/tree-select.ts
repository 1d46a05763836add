import { treeSelectHooks as hooks } from '../../../core/hooks/tree-select.js';
import type { TreeSelectHost } from '../../agent/commands/tree-select.js';
import type { Gesture, Reader } from '../gesture.js';
import type { Journal } from '../journal.js';
import type { Value } from '../steps.js';
import { lineageOf, type RecordedTree } from './tree-host.js';

const selectAround = ({ target }: Gesture): TreeSelectHost | null =>
  target.closest('cleat-tree-select');

const isListOpen = (select: Element): boolean =>
  select.querySelector(`.${hooks.input}`)?.ariaExpanded === 'true';

const hasAny = (select: Element, ...properties: string[]): boolean =>
  properties.some((name) => Reflect.get(select, name));

/** Writes what a person has chosen in a tree select, and not how they found it. */
export function treeSelectReader(journal: Journal): Reader {
  let searched: Element | undefined;

  /** The test opens no folders in the list, so it needs the way to an item that loads late. */
  function idOf(select: Element, id: string): Value {
    if (!hasAny(select, 'source', 'endpoint', 'childrenSrc', 'loadChildren')) return id;
    const ids = lineageOf(select.querySelector<RecordedTree>('cleat-tree')!, id);
    return ids.length > 1 ? ids : id;
  }

  function choose(select: TreeSelectHost): void {
    // A server may have no other way to the item than its search.
    if (journal.lastCall(select, 'search') && !hasAny(select, 'source', 'endpoint'))
      journal.retract();
    if (journal.lastCall(select, 'choose', 'clear')) journal.retract();
    const ids = [select.value].flat().filter(Boolean);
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
    return !!selectAround(gesture);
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
