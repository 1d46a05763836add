import type { FieldValues } from '../../core/form/values.js';

/** What `cleat-check` carries. */
export interface CheckDetail {
  /** The name of the page to check. */
  readonly page: string;
  /** The typed values of the whole route. */
  readonly values: FieldValues;
}

/** What `cleat-before-page-change` and `cleat-page-change` carry. */
export interface PageChangeDetail {
  from: string;
  to: string;
  direction: 'forward' | 'back';
}

/** The change from one page to another, unless it is none. */
export function changeBetween(
  from: string,
  to: string,
  route: readonly string[],
): PageChangeDetail | undefined {
  if (!from || !to || from === to) return undefined;
  const start = route.indexOf(from);
  return { from, to, direction: start >= 0 && start < route.indexOf(to) ? 'forward' : 'back' };
}

/** Where a move towards `target` ends: going forward, on the first page that is not valid. */
export function planMove(
  route: readonly string[],
  from: string,
  target: string,
  isValid: (page: string) => boolean,
): PageChangeDetail | undefined {
  const start = route.indexOf(from);
  const end = route.indexOf(target);
  if (start < 0 || end < 0 || start === end) return undefined;
  if (end < start) return { from, to: target, direction: 'back' };
  const to = route.slice(start, end).find((page) => !isValid(page)) ?? target;
  return { from, to, direction: 'forward' };
}

/** The page to show once the route has changed: the same one, else the nearest before it. */
export function pageAfterChange(
  before: readonly string[],
  after: readonly string[],
  current: string,
): string {
  const passed = before.slice(0, before.indexOf(current) + 1);
  return passed.findLast((page) => after.includes(page)) ?? after[0] ?? '';
}
