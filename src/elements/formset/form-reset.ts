import { nextTask } from '../../services/schedule/next-task.js';
import { rowGroupsIn } from '../../core/form/row-group.js';
import type { FormsetHost } from './host.js';

/** Follows a form's `reset`, from its capture phase: the server's rows return, and `change` fires. */
export async function followReset(event: Event, host: FormsetHost, scope: Element): Promise<void> {
  let isRestored = false;
  function restore(): void {
    if (isRestored || event.defaultPrevented) return;
    isRestored = true;
    host.restoreLayout();
    // Those in rows that have only now come back did not hear the event.
    for (const nested of rowGroupsIn(scope)) nested.restoreLayout();
  }

  // A listener added now runs after all that could cancel the reset, but before the fields reset.
  const top = event.composedPath().at(-1)!;
  const onBubbled = (heard: Event): unknown => heard === event && restore();
  top.addEventListener('reset', onBubbled);
  const release = host.holdReady();
  await undefined;
  // After a person's click, microtasks run between the listeners.
  if (event.eventPhase !== Event.NONE) await nextTask();
  top.removeEventListener('reset', onBubbled);
  // The page may have stopped the event on its way up.
  restore();
  if (isRestored) host.dispatchEvent(new Event('change', { bubbles: true }));
  release();
}
