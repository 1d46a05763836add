import { treeHooks } from '../../../core/hooks/tree.js';
import type { TreeFeature } from '../../tree/runtime/feature.js';
import { focusOn } from '../../tree/state/commands.js';
import { NONE } from '../../tree/state/store.js';
import type { TableHost } from '../host.js';

/** The arrows go along the headings, and between a heading and its cells. */
export function headingKeys({ tree }: TableHost): TreeFeature {
  const { viewport, focus } = tree;
  const listening = new WeakSet<Element>();
  const head = (): Element | null | undefined =>
    viewport.box.value?.querySelector(':scope > [data-part=head]');

  /** Returns whether there is such a heading. */
  function goTo(at: number): boolean {
    if (!tree.state.columns[at]) return false;
    // That has its column drawn.
    focus.column = at;
    tree.settings.renderNow();
    const heading = head()!.querySelector<HTMLElement>(`[aria-colindex="${at + 1}"]`)!;
    (heading.hasAttribute('tabindex') ? heading : heading.querySelector('button'))?.focus({
      preventScroll: true,
    });
    viewport.showCell(heading);
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const heading = (event.target as Element).closest(`.${treeHooks.header}`)!;
    const at = Number(heading.getAttribute('aria-colindex')) - 1;
    const forwards = getComputedStyle(heading).direction === 'rtl' ? -1 : 1;
    const places: Record<string, number> = {
      ArrowLeft: at - forwards,
      ArrowRight: at + forwards,
      Home: 0,
      End: tree.state.columns.length - 1,
    };
    const node = tree.state.rows.nodeAt(viewport.topRow);
    if (event.defaultPrevented || event.altKey) return;
    if (event.key === 'ArrowDown' && node !== NONE) {
      focus.column = at;
      tree.dispatch({ origin: 'user', ...focusOn(node) });
      focus.take();
    } else if (!Object.hasOwn(places, event.key) || !goTo(places[event.key])) return;
    event.preventDefault();
  }

  return {
    keys: { ArrowUp: (node) => tree.state.rows.rowOf(node) === 0 && goTo(focus.column) },
    afterRender() {
      const element = head();
      if (element && !listening.has(element))
        (element as HTMLElement).addEventListener('keydown', onKeyDown);
      if (element) listening.add(element);
    },
  };
}
