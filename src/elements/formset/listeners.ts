import { onEdit } from '../../core/form/events.js';
import { ROW, rowGroupsIn } from '../../core/form/row-group.js';
import { ACTION_BUTTON } from './draw-row.js';
import type { CleatFormset } from './formset.js';
import { writeOrder } from './order.js';
import type { Rows } from './rows.js';

/**
 * Joins a formset to its rows' buttons, to what is typed in them, and to the form around them.
 * Returns a function that takes the element that holds the rows, which `for` can change.
 */
export function listenToRows(
  host: CleatFormset,
  current: () => Rows | undefined,
): (scope: Element) => void {
  let listening: { scope: Element; aborter: AbortController } | undefined;

  function onClick(event: Event): void {
    const button = (event.target as Element).closest<HTMLElement>(ACTION_BUTTON);
    const row = button?.closest<HTMLElement>(ROW);
    if (!row || event.defaultPrevented) return;
    const { rows } = host;
    if (!rows.includes(row)) return;
    const action = button!.dataset.cleatAction;
    const to = rows.indexOf(row) + (action === 'up' ? -1 : action === 'down' ? 1 : NaN);
    if (rows[to]) void host.moveRow(row, to);
    // The second click of a double click lands on the Remove of the row that has moved up.
    if (action === 'remove' && (event as MouseEvent).detail < 2) void host.removeRow(row);
  }

  function updateOrder(): HTMLInputElement[] {
    const { list, setup } = current()!;
    return setup.orderField ? writeOrder(list.live, setup) : [];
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
    if (!isOwnForm(event) || event.defaultPrevented) return;
    host.restoreLayout();
    // Those in rows that have only now come back did not hear the event.
    for (const nested of rowGroupsIn(listening!.scope)) nested.restoreLayout();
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
    scope.addEventListener('click', onClick, options);
    onEdit(scope, updateOrder, options);
    scope.getRootNode().addEventListener('formdata', onFormData, options);
    scope.getRootNode().addEventListener('reset', onReset, options);
  };
}
