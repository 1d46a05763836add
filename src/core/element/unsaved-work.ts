// Whatever holds unsaved work says so here. Forms, wizards, dialogs and the warning on leaving ask it.
import type { ReactiveController, ReactiveElement } from 'lit';
import type { CleatElement } from './cleat-element.js';
import type { ErrorPart } from './error-part.js';
import { builtInText, sharedMessages } from './messages.js';

export interface UnsavedWork {
  /** Whether leaving the page would lose something. */
  readonly isUnsaved: boolean;
  /**
   * Saves what is open, and resolves with whether all is saved. If not, it shows what is in the way.
   * A form has none: its answers are what the action around it sends.
   */
  settle?(): Promise<boolean>;
}

const LEAVING = ['beforeunload', 'turbo:before-visit'];

const holders = new Map<Element, UnsavedWork>();

function isInside(element: Element, root: Element): boolean {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return Node.prototype.contains.call(root, element) || (!!host && isInside(host, root));
}

/** Waits for the unsaved work inside an element. It returns nothing if there is none. */
function settleWorkIn(root: Element): Promise<boolean> | undefined {
  const counts = (element: Element): boolean =>
    isInside(element, root) && !element.matches(':disabled');
  const pending = [...holders].filter(
    ([element, work]) => work.settle && work.isUnsaved && counts(element),
  );
  if (pending.length === 0) return undefined;
  return Promise.all(pending.map(([, work]) => work.settle!())).then((all) => all.every(Boolean));
}

/** The elements that are waiting to go on. */
const waiting = new WeakSet<Element>();

/**
 * Holds up an element's action until the work inside `root` is saved, and shows a message if that
 * fails. It returns nothing if there is no such work. A second call meanwhile is refused.
 */
export function waitForWork(
  host: CleatElement,
  errors: ErrorPart,
  root: Element = host,
): Promise<boolean> | undefined {
  if (waiting.has(host)) return Promise.resolve(false);
  const settled = settleWorkIn(root);
  if (!settled) return undefined;
  const release = host.holdReady('waiting for the edits inside it to be saved');
  waiting.add(host);
  return settled.then((isSaved) => {
    waiting.delete(host);
    if (!isSaved) errors.showUser(builtInText(host, sharedMessages, 'save.unsaved'));
    // The action has begun by the next task.
    setTimeout(release);
    return isSaved && host.isConnected;
  });
}

function holdSubmit(event: Event): void {
  const form = event.target as HTMLFormElement;
  const { submitter } = event as SubmitEvent;
  const settled =
    waiting.has(form) || submitter?.hasAttribute('formnovalidate') ? undefined : settleWorkIn(form);
  if (!settled && !waiting.has(form)) return;
  event.preventDefault();
  // htmx and Turbo would send the form themselves.
  event.stopImmediatePropagation();
  if (!settled) return;
  waiting.add(form);
  void settled.then((isSaved) => {
    waiting.delete(form);
    // A form ignores this while its own submit event is still being handled.
    const submit = (): void =>
      HTMLFormElement.prototype.requestSubmit.call(
        form,
        submitter?.isConnected ? submitter : undefined,
      );
    if (isSaved) setTimeout(submit);
  });
}

function warnOnLeaving(event: Event): void {
  const [element] = [...holders].find(([, work]) => work.isUnsaved) ?? [];
  if (!element || event.defaultPrevented) return;
  if (event.type === 'beforeunload' || !confirm(builtInText(element, sharedMessages, 'save.leave')))
    event.preventDefault();
}

/** Tells the page about an element's unsaved work. */
export class UnsavedWorkController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #work: UnsavedWork;
  #listeners: AbortController | undefined;

  constructor(host: ReactiveElement, work: UnsavedWork) {
    (this.#host = host).addController(this);
    this.#work = work;
  }

  hostConnected(): void {
    holders.set(this.#host, this.#work);
    const { signal } = (this.#listeners = new AbortController());
    // Each element adds listeners of its own, so that they go when it does.
    if (this.#work.settle)
      this.#host
        .getRootNode()
        .addEventListener('submit', (event) => holdSubmit(event), { signal, capture: true });
    if (holders.size === 1) for (const type of LEAVING) addEventListener(type, warnOnLeaving);
  }

  hostDisconnected(): void {
    holders.delete(this.#host);
    this.#listeners?.abort();
    if (holders.size === 0) for (const type of LEAVING) removeEventListener(type, warnOnLeaving);
  }
}
