/** Whether two lists hold the same entries in the same order. */
export const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((entry, index) => Object.is(entry, b[index]));
