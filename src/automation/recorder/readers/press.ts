import { isVisible, middleOf } from '../../agent/uncover.js';
import { modifiersOf, type Reader } from '../gesture.js';
import type { Journal } from '../journal.js';
import type { Step } from '../steps.js';
import { isField } from './fields.js';
import { aimOf } from './plain.js';

/** In pixels. Beyond it, the pointer is dragging. */
const LONGEST_SLIP = 5;
const OF_CLEAT =
  'cleat-tree, cleat-table, cleat-tree-select, button[class*=cleat-], [data-cleat-action]';

function isGoneOrCovered(element: Element): boolean {
  if (!element.isConnected || !isVisible(element)) return true;
  const { x, y } = middleOf(element.getBoundingClientRect());
  const hit = (element.getRootNode() as Document).elementFromPoint(x, y);
  return !!hit && !element.contains(hit) && !hit.contains(element);
}

/** Writes a click for a press that a widget takes at once, so that no click reaches what was pressed. */
export function pressReader(journal: Journal): Reader {
  let pressed: { aim: Element; start: PointerEvent; steps: Step[]; click: Step } | undefined;
  let strayClick: Event | undefined;

  return {
    pointerdown(gesture) {
      const { event, target } = gesture;
      const aim = aimOf(gesture) ?? target;
      pressed = undefined;
      if (event.button !== 0 || aim.closest(`${OF_CLEAT}, label, select`)) return false;
      if (isField(aim) || aim.matches('html, body, dialog')) return false;
      const at = journal.placeOf(aim);
      const click: Step = { kind: 'click', at, how: 'single', modifiers: modifiersOf(event) };
      pressed = { aim, start: event, steps: journal.stepsToShow(aim), click };
      return false;
    },

    pointerup(gesture) {
      if (!pressed) return false;
      const { aim, start, steps, click } = pressed;
      const { clientX, clientY } = gesture.event;
      pressed = undefined;
      if (Math.hypot(clientX - start.clientX, clientY - start.clientY) > LONGEST_SLIP) return false;
      gesture.afterwards((next) => {
        const isClicked = next?.type === 'click' && next.composedPath().includes(aim);
        if (isClicked || !isGoneOrCovered(aim)) return;
        strayClick = next;
        journal.note(...steps);
        journal.add(click);
      });
      return false;
    },

    // It lands on whatever holds both the pressed element and the one under the pointer now.
    click: ({ event }) => event === strayClick,
  };
}
