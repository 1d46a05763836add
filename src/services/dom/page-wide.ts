/**
 * One value shared by every copy of Cleat on a page, since the first copy to load defines the
 * elements. Its shape must stay the same from release to release.
 */
export function pageWide<Value>(name: string, initial: Value): Value {
  return ((globalThis as Record<symbol, Value>)[Symbol.for(`cleat.${name}`)] ??= initial);
}
