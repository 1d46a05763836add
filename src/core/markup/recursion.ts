import { MAX_DEPTH } from '../../text/format/limits.js';
import { enclosingScopes, type Scope } from './scope.js';

/** A template that includes itself twice doubles at each level, and never gets deep. */
const MAX_HOSTS_IN_ONE_ITEM = 5000;
/**
 * Copies that show no new data: those of a `count`, or of data that has been shown already. The last
 * level is not counted, since it shows that the recursion ends.
 */
const MAX_REPEATED_IN_ONE_ITEM = 5000;
const MAX_REPEATED_COPIES = 50_000;
/** Getters can make up new data for ever. */
const MAX_COPIES = 1_000_000;

/** A repeat or a template element. */
interface Stamper extends Element {
  template?: unknown;
  items?: { length?: number } | null;
  count?: number | null;
  src?: string | null;
  parked?: boolean;
}

/** What has been stamped under one item of the outermost element. */
interface Branch {
  /** The elements that include a template again, also those that are still to update. */
  hosts: Set<Element>;
  repeatedCopies: number;
}

/** What an element is about to stamp. */
export interface Stamping {
  markup: string;
  copies: number;
  /** The array or object that it shows, unless that is written in the markup. */
  data: object | undefined;
}

/** What templates that include themselves have stamped under one outermost element, in one task. */
class Recursion {
  /** The one element that reports the error when a limit is passed. */
  reporter: Element | undefined;
  readonly #branches = new Map<Scope, Branch>();
  readonly #admitted = new Set<Element>();
  readonly #shown = new Map<string, Set<object | undefined>>();
  /** The repeated copies of each element, until it is known whether they are the last level. */
  readonly #uncounted = new Map<Element, number>();
  #copies = 0;
  #repeatedCopies = 0;
  #maxRepeatedCopies = MAX_REPEATED_COPIES;
  #isOverLimit = false;

  /** Counts an element once, however often it updates. Returns whether the limits allow it. */
  admit(host: Element, item: Scope, { markup, copies, data }: Stamping): boolean {
    if (this.#admitted.has(host)) return true;
    const { hosts, repeatedCopies } = this.#branchOf(item);
    const shown = this.#shown.get(markup) ?? new Set();
    const isRepeated = !data || shown.has(data);
    this.#shown.set(markup, shown.add(data));
    this.#copies += copies;
    this.#isOverLimit ||=
      hosts.add(host).size > MAX_HOSTS_IN_ONE_ITEM ||
      this.#copies > MAX_COPIES ||
      (isRepeated &&
        copies > 1 &&
        (repeatedCopies >= MAX_REPEATED_IN_ONE_ITEM ||
          this.#repeatedCopies >= this.#maxRepeatedCopies));
    if (this.#isOverLimit || this.reporter) return false;
    this.#admitted.add(host);
    if (isRepeated) this.#uncounted.set(host, copies);
    return true;
  }

  /** Counts an element in the copies of `host`, which will include a template again. */
  foresee(host: Element, inner: Stamper, scopes: readonly Scope[]): void {
    const branch = this.#branchOf(scopes.at(-1)!);
    this.#isOverLimit ||= branch.hosts.add(inner).size > MAX_HOSTS_IN_ONE_ITEM || isEndless(scopes);
    // An identical copy that reads `parent` may end by itself, but it is more likely a mistake.
    if (hasTwin(scopes)) this.#maxRepeatedCopies = MAX_REPEATED_IN_ONE_ITEM;
    if (!mayHaveCopies(inner)) return;
    const copies = this.#uncounted.get(host) ?? 0;
    this.#uncounted.delete(host);
    branch.repeatedCopies += copies;
    this.#repeatedCopies += copies;
  }

  #branchOf(item: Scope): Branch {
    let branch = this.#branches.get(item);
    if (!branch) this.#branches.set(item, (branch = { hosts: new Set(), repeatedCopies: 0 }));
    return branch;
  }
}

const recursions = new WeakMap<Element, Recursion>();

function recursionUnder({ host }: Scope): Recursion {
  let recursion = recursions.get(host);
  if (!recursion) {
    recursions.set(host, (recursion = new Recursion()));
    // An endless recursion happens within one task, so the counts start again in each task.
    setTimeout(() => recursions.delete(host));
  }
  return recursion;
}

/** False for a repeat with nothing to repeat. A child may hold the items, as JSON. */
function mayHaveCopies(element: Stamper): boolean {
  if (!('items' in element)) return true;
  return Boolean(
    element.items?.length || element.count || element.src || element.childElementCount,
  );
}

/** The scopes around an element, the nearest first. */
export function scopesAround(host: Element): Scope[] {
  const scopes: Scope[] = [];
  for (let scope = enclosingScopes.get(host); scope; scope = scope.parent) scopes.push(scope);
  return scopes;
}

/** Whether the nearest copy is just like one around it. */
function hasTwin([nearest, ...others]: readonly Scope[]): boolean {
  const isTwin = ({ markup, item, index, count }: Scope): boolean =>
    item === nearest.item &&
    index === nearest.index &&
    count === nearest.count &&
    markup === nearest.markup;
  return others.some(isTwin);
}

/** Whether the nearest copy repeats one around it exactly, so that the recursion cannot end. */
function isEndless(scopes: readonly Scope[]): boolean {
  // A template that reads `parent` can tell twins apart, and may stop by itself.
  return hasTwin(scopes) && !scopes.some(({ markup }) => /\bparent\b/.test(markup));
}

export function endlessError(): RangeError {
  return new RangeError('The template includes itself without end.');
}

/**
 * Whether this may be stamped here. If a recursion seems endless, only one element throws, since
 * thousands of errors would freeze the page.
 */
export function mayRecurse(host: Element, stamping: Stamping): boolean {
  const scopes = scopesAround(host);
  const depth = scopes.filter((scope) => scope.markup === stamping.markup).length;
  if (depth === 0) return true;
  const outermost = scopes.at(-1)!;
  const recursion = recursionUnder(outermost);
  const mayEnd = depth <= MAX_DEPTH && !isEndless(scopes);
  if (mayEnd && recursion.admit(host, outermost, stamping)) return true;
  if ((recursion.reporter ??= host) === host) throw endlessError();
  return false;
}

/**
 * Counts the elements in new copies that name a template around them. If they were counted only when
 * they update, a whole level of the recursion would be stamped first.
 */
export function foreseeRecursion(host: Stamper, nested: readonly Stamper[]): void {
  // Parked elements do not update.
  if (host.parked || nested.length === 0) return;
  const around: Stamper[] = [host, ...scopesAround(host).map((scope) => scope.host)];
  const templates = new Set(around.map(({ template }) => template));
  for (const inner of nested) {
    if (!inner.template || !templates.has(inner.template)) continue;
    const scopes = scopesAround(inner);
    recursionUnder(scopes.at(-1)!).foresee(host, inner, scopes);
  }
}
