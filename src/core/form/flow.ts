// How a dialog talks to a wizard inside it, without importing it or naming its tag.

/** A task of several steps, which has its own way to be cancelled and to start again. */
export interface Flow {
  /**
   * Cancels through `cleat-before-cancel` and keeps the draft. Resolves with `false` during Finish.
   */
  dismiss(): Promise<boolean>;
  /** Resets it as if the page had just loaded, so it resumes a kept draft. */
  startAfresh(): void;
}

/** Registered, so that two copies of Cleat on one page agree. */
export const FLOW: unique symbol = Symbol.for('cleat.flow');

/** Selects the elements that run a flow, for a style sheet, which cannot ask them. */
export const FLOW_HOST = 'cleat-wizard';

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
