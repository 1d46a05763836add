import type { CleatElement } from '../element/cleat-element.js';
import { MAX_DEPTH } from '../../text/format/limits.js';
import type { Pass } from './pass.js';
import { enclosingScopes, type Scope } from './scope.js';

/** A template that includes itself twice doubles at each level, and never gets deep. */
const MAX_RECURSIONS = 5000;

/** The elements in which templates have included themselves, by the outermost scope. */
const recursions = new WeakMap<Scope, { hosts: Set<Element>; reporter?: Element }>();

/** The scopes around an element, the nearest first. */
export function scopesAround(host: Element): Scope[] {
  const scopes: Scope[] = [];
  for (let scope = enclosingScopes.get(host); scope; scope = scope.parent) scopes.push(scope);
  return scopes;
}

export function endlessError(): RangeError {
  return new RangeError('The template includes itself without end.');
}

/**
 * Whether this markup may be stamped here. In a recursion that shows no sign of ending, it throws
 * for one element, since thousands of reports would freeze the page.
 */
export function mayRecurse(host: Element, markup: string): boolean {
  const scopes = scopesAround(host);
  const depth = scopes.filter((scope) => scope.markup === markup).length;
  if (depth === 0) return true;
  const outermost = scopes.at(-1)!;
  let recursion = recursions.get(outermost);
  if (!recursion) {
    recursions.set(outermost, (recursion = { hosts: new Set() }));
    // Runaway stamping never leaves its task, so each task may start afresh.
    setTimeout(() => recursions.delete(outermost));
  }
  if (depth <= MAX_DEPTH && recursion.hosts.add(host).size <= MAX_RECURSIONS) return true;
  if ((recursion.reporter ??= host) === host) throw endlessError();
  return false;
}

/** Ends a pass. The host is not ready until the elements inside its stamps are. */
export function finishPass(host: CleatElement, pass: Pass): void {
  pass.flush();
  // They may read `parent`, or data that has changed in place.
  for (const element of pass.nested) element.requestUpdate?.();
  if (pass.nested.length > 0) {
    const release = host.holdReady();
    // By then the host's parts are in place. One that is parked may never render at all.
    queueMicrotask(() => {
      const waits = pass.nested.map((element) => element.isConnected && element.whenReady?.());
      void Promise.all(waits).then(release);
    });
  }
  if (pass.errors.length > 0) throw pass.errors[0];
}
