import { MAX_DEPTH } from '../../text/format/limits.js';
import { enclosingScopes, type Scope } from './scope.js';

/** A template that includes itself twice doubles at each level, and never gets deep. */
const MAX_HOSTS_IN_ONE_ITEM = 5000;
/** Copies that show no new data: those of a `count`, or of data that has come round again. */
const MAX_REPEATED_COPIES = 5000;
/** Getters can make up new data for ever. */
const MAX_COPIES = 50_000;

/** What an element is about to stamp. */
export interface Stamping {
  markup: string;
  copies: number;
  /** The array or object that it shows, unless that is written in the markup. */
  data: object | undefined;
}

/** What templates that include themselves have stamped under one outermost element, in one task. */
class Recursion {
  /** The element that reports the end of it. */
  reporter: Element | undefined;
  readonly #hostsByItem = new Map<Scope, Set<Element>>();
  readonly #shown = new Map<string, Set<object | undefined>>();
  #copies = 0;
  #repeatedCopies = 0;

  /** Counts an element once, however often it updates. Returns whether the limits allow it. */
  admit(host: Element, item: Scope, { markup, copies, data }: Stamping): boolean {
    const hosts = setIn(this.#hostsByItem, item);
    if (hosts.has(host)) return true;
    const shown = setIn(this.#shown, markup);
    this.#copies += copies;
    if (!data || shown.has(data)) this.#repeatedCopies += copies;
    shown.add(data);
    const isAllowed =
      !this.reporter &&
      hosts.size < MAX_HOSTS_IN_ONE_ITEM &&
      this.#repeatedCopies <= MAX_REPEATED_COPIES &&
      this.#copies <= MAX_COPIES;
    if (isAllowed) hosts.add(host);
    return isAllowed;
  }
}

const recursions = new WeakMap<Element, Recursion>();

function setIn<Key, Value>(sets: Map<Key, Set<Value>>, key: Key): Set<Value> {
  return sets.get(key) ?? sets.set(key, new Set()).get(key)!;
}

/** The scopes around an element, the nearest first. */
export function scopesAround(host: Element): Scope[] {
  const scopes: Scope[] = [];
  for (let scope = enclosingScopes.get(host); scope; scope = scope.parent) scopes.push(scope);
  return scopes;
}

/** Whether the nearest copy is just like one around it, and so must hold yet another. */
function hasComeRound([nearest, ...others]: readonly Scope[]): boolean {
  const isTwin = ({ markup, item, index, count }: Scope): boolean =>
    item === nearest.item &&
    index === nearest.index &&
    count === nearest.count &&
    markup === nearest.markup;
  // A template that reads `parent` can tell twins apart, and may stop by itself.
  return others.some(isTwin) && !others.some(({ markup }) => /\bparent\b/.test(markup));
}

export function endlessError(): RangeError {
  return new RangeError('The template includes itself without end.');
}

/**
 * Whether this may be stamped here. In a recursion that shows no sign of ending, it throws for one
 * element, since thousands of reports would freeze the page.
 */
export function mayRecurse(host: Element, stamping: Stamping): boolean {
  const scopes = scopesAround(host);
  const depth = scopes.filter((scope) => scope.markup === stamping.markup).length;
  if (depth === 0) return true;
  const outermost = scopes.at(-1)!;
  let recursion = recursions.get(outermost.host);
  if (!recursion) {
    recursions.set(outermost.host, (recursion = new Recursion()));
    // Runaway stamping never leaves its task, so each task may start afresh.
    setTimeout(() => recursions.delete(outermost.host));
  }
  const mayEnd = depth <= MAX_DEPTH && !hasComeRound(scopes);
  if (mayEnd && recursion.admit(host, outermost, stamping)) return true;
  if ((recursion.reporter ??= host) === host) throw endlessError();
  return false;
}
