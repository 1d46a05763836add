/**
 * One value for every copy of Cleat on a page, since the elements belong to whichever loaded first.
 * Its shape must stay the same from release to release.
 */
export function pageWide<Value>(name: string, initial: Value): Value {
  return ((globalThis as Record<symbol, Value>)[Symbol.for(`cleat.${name}`)] ??= initial);
}
