import { takeRepeatedClicks } from '../../services/dom/repeated-clicks.js';
import { onEdit } from '../../core/form/events.js';
import { ROW } from '../../core/form/row-group.js';
import { ACTION_BUTTON } from './draw-row.js';
import { followReset } from './form-reset.js';
import type { FormsetHost } from './host.js';
import { writeOrder } from './order.js';
import type { FormsetRows } from './rows.js';
import { storeNextIndex } from './spent-keys.js';

/**
 * Joins a formset to its rows' buttons, to what is typed in them, and to the form around them.
 * Returns a function that takes the element that holds the rows, which `for` can change.
 */
export function listenToRows(
  host: FormsetHost,
  current: () => FormsetRows | undefined,
): (scope: Element) => void {
  let listening: { scope: Element; aborter: AbortController } | undefined;

  function moveBy(row: HTMLElement, step: number): void {
    const { rows } = host;
    const to = rows.indexOf(row) + step;
    if (rows.includes(row) && rows[to]) void host.moveRow(row, to);
  }

  function onClick(event: Event): void {
    const button = (event.target as Element).closest<HTMLElement>(ACTION_BUTTON);
    const row = button?.closest<HTMLElement>(ROW);
    if (!row || event.defaultPrevented || !host.rows.includes(row)) return;
    const action = button!.dataset.cleatAction;
    const move = action === 'remove' ? undefined : () => moveBy(row, action === 'up' ? -1 : 1);
    // By the second click of a double click, another row is under the pointer.
    takeRepeatedClicks(event as MouseEvent, { onRepeat: move, signal: listening!.aborter.signal });
    if (move) move();
    else if ((event as MouseEvent).detail < 2) void host.removeRow(row);
  }

  /** The list that was numbered last. While it is unchanged, an edit renumbers only its own row. */
  let numbered: unknown;

  function updateOrder(edited?: Node): HTMLInputElement[] {
    const { list, setup } = current()!;
    const only = numbered === list.all ? edited : undefined;
    if (!setup.orderField) return [];
    numbered = list.all;
    return writeOrder(list.live, setup, only);
  }

  const isOwnForm = ({ target }: Event): boolean => target === listening!.scope.closest('form');

  /** A script may have filled in a new row with no event. */
  function onFormData(event: Event): void {
    const { formData } = event as FormDataEvent;
    for (const { name, value } of isOwnForm(event) ? updateOrder() : []) {
      if (formData.has(name)) formData.set(name, value);
    }
  }

  function onReset(event: Event): void {
    if (isOwnForm(event)) void followReset(event, host, listening!.scope);
  }

  function stop(): void {
    listening?.aborter.abort();
    listening = undefined;
  }

  host.addController({ hostDisconnected: stop });
  return (scope) => {
    if (listening?.scope === scope || !host.isConnected) return;
    stop();
    listening = { scope, aborter: new AbortController() };
    const options = { signal: listening.aborter.signal };
    const early = { ...options, capture: true };
    scope.addEventListener('click', onClick, options);
    onEdit(scope, updateOrder, early);
    scope.getRootNode().addEventListener('formdata', onFormData, options);
    scope.getRootNode().addEventListener('reset', onReset, early);
    const store = (): void => storeNextIndex(current()!);
    scope.getRootNode().addEventListener('submit', (it) => isOwnForm(it) && store(), early);
    // `form.submit()` fires no `submit`.
    addEventListener('pagehide', store, options);
  };
}
