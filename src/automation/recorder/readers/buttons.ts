import { dialogHooks } from '../../../core/hooks/dialog.js';
import { formsetHooks } from '../../../core/hooks/formset.js';
import { wizardHooks } from '../../../core/hooks/wizard.js';
import { ownParts } from '../../agent/subject.js';
import { isShown } from '../../agent/uncover.js';
import type { Gesture, Reader } from '../gesture.js';
import { isSame, type Journal } from '../journal.js';
import type { Value } from '../steps.js';
import { SlowMoves } from './slow-moves.js';

/** The buttons whose methods have the names of their hooks. */
const BUTTONS: [tag: string, hooks: Record<string, string>, methods: string[]][] = [
  ['cleat-wizard', wizardHooks, ['next', 'back', 'finish', 'cancel']],
  ['cleat-dialog', dialogHooks, ['accept', 'cancel']],
  ['cleat-formset', formsetHooks, ['add', 'undo']],
];

const ROW_METHODS = new Map([
  ['remove', 'remove'],
  ['up', 'moveUp'],
  ['down', 'moveDown'],
]);

export const ONE_LINE_FIELD =
  'input:not([type=button], [type=submit], [type=reset], [type=image], [type=file], [type=color])';

const rowsOf = (formset: Element): Element[] => Reflect.get(formset, 'rows');

export const hasButton = (host: Element, method: string): boolean =>
  ownParts(host, `${host.localName}-${method}`).some(
    (it) => isShown(it) && !it.matches(':disabled'),
  );

/** Writes the buttons of a wizard, a dialog and a formset, and the keys that stand for them. */
export function buttonReader(journal: Journal): Reader {
  const slowMoves = new SlowMoves(journal);
  /** The last click that moved a row. */
  let lastMove: { click: Event; formset: Element; method: string; row: Element } | undefined;

  function act(gesture: Gesture, host: Element, method: string, ...args: Value[]): true {
    // An element ignores a second click while it is busy with the first.
    const last = slowMoves.pendingIn(host) ?? journal.lastCall(host, method);
    const isRepeat = last?.method === method && isSame(last.args, args);
    if (isRepeat && !host.hasAttribute('data-ready')) return true;
    const call = journal.call(host, method, ...args);
    slowMoves.follow(host, call);
    if (method === 'add') gesture.on(host, 'row-add', ({ index }) => (call.newRow = index));
    return true;
  }

  return {
    input({ target }) {
      slowMoves.noteEdit(target);
      return false;
    },

    hear(name, _, host) {
      if (name === 'page-change') slowMoves.notePageChange(host);
    },

    // A double click moves the same row twice, though another row is under the pointer by then.
    repeatedClick(gesture) {
      if (!lastMove || lastMove.click !== gesture.previous) return false;
      const { formset, method, row } = lastMove;
      const rows = rowsOf(formset);
      const position = rows.indexOf(row);
      const hasRoom = rows[position + (method === 'moveUp' ? -1 : 1)];
      if (position >= 0 && hasRoom) act(gesture, formset, method, position);
      return true;
    },

    click(gesture) {
      slowMoves.noteInput(gesture.target);
      const { target } = gesture;
      for (const [tag, hooks, methods] of BUTTONS) {
        const method = methods.find((it) => target.closest(`.${hooks[it]}`));
        if (method) return act(gesture, target.closest(tag)!, method);
      }
      const step = target.closest<HTMLElement>(`.${wizardHooks.step}`);
      if (step)
        return (
          step.matches(':disabled') ||
          act(gesture, step.closest('cleat-wizard')!, 'goTo', step.dataset.page!)
        );
      const method = ROW_METHODS.get(
        target.closest<HTMLElement>('[data-cleat-action]')?.dataset.cleatAction ?? '',
      );
      const formset = target.closest('cleat-formset');
      const row = formset ? rowsOf(formset).findIndex((it) => it.contains(target)) : -1;
      if (!method || row < 0) return false;
      if (method !== 'remove')
        lastMove = { click: gesture.event, formset: formset!, method, row: rowsOf(formset!)[row] };
      return act(gesture, formset!, method, row);
    },

    keydown(gesture) {
      slowMoves.noteInput(gesture.target);
      const { event, target } = gesture;
      const host = target.closest('cleat-wizard, cleat-dialog');
      if (event.key !== 'Enter' || !host || !target.matches(ONE_LINE_FIELD)) return false;
      const method = ['next', 'finish', 'accept'].find((it) => hasButton(host, it));
      // After Change in a review, and in the application's own widgets, Enter means something else.
      if (!method || hasButton(host, 'return') || target.ariaExpanded === 'true') return false;
      gesture.afterwards(() => event.defaultPrevented && act(gesture, host, method));
      return true;
    },
  };
}
