// How a dialog talks to a wizard or a form inside it, without importing it or naming its tag.
import { MODAL_HOST } from '../hooks/roles.js';

/** What came of asking a flow whether it may be left. It is `guarded` if a listener took the time to decide. */
export type Dismissal = 'refused' | 'guarded' | 'unguarded';

/** A task that has its own answers, and its own way to be cancelled and to start again. */
export interface Flow {
  /** Whether its answers were sent, so that it must not be offered as it stands. */
  isFinished(): boolean;
  /** Whether the person has changed something that no draft holds. */
  isUnsaved(): boolean;
  /** Asks its guard whether the person may leave it. It refuses while its answers are being sent. */
  askToDismiss(): Promise<Dismissal>;
  /** The person has left it. Its draft stays. */
  noteDismissed?(): void;
  /** The dialog has opened, and a script may now fill in a record. */
  expectFilling(): void;
  /** Resets it as if the page had just loaded, so it resumes a kept draft. */
  startAfresh(): void;
}

/** Registered, so that two copies of Cleat on one page agree. */
export const FLOW: unique symbol = Symbol.for('cleat.flow');

/** The flow that an element runs, if it runs one. */
export const flowOf = (element: EventTarget | null): Flow | undefined =>
  (element as { [FLOW]?: Flow } | null)?.[FLOW];

/** The outermost elements under `root` that run a flow. */
export function flowHostsIn(root: Element): Element[] {
  const hosts: Element[] = [];
  for (const element of root.querySelectorAll('*')) {
    if (flowOf(element) && !hosts.at(-1)?.contains(element)) hosts.push(element);
  }
  return hosts;
}

/** Whether a dialog around an element starts it afresh each time it opens. */
export const isResetAround = (element: Element): boolean =>
  !!(element.closest(MODAL_HOST) as { resetOnOpen?: boolean } | null)?.resetOnOpen;
