// Most rows do not change in an update. Comparing their fields is much faster than running their
// bindings, and still notices an item that was changed in place.

type Fields = Readonly<Record<string, unknown>> | null | undefined;

/**
 * The values of these fields. Returns `undefined` if one is an object, which could change in place.
 */
export function plainFields(
  item: unknown,
  fields: readonly string[] | undefined,
): unknown[] | undefined {
  if (!fields) return undefined;
  const values = new Array<unknown>(fields.length);
  for (let at = 0; at < fields.length; at++) {
    const value = (values[at] = (item as Fields)?.[fields[at]]);
    if (typeof value === 'object' && value !== null) return undefined;
  }
  return values;
}

export function hasSameFields(
  item: unknown,
  fields: readonly string[],
  values: readonly unknown[],
): boolean {
  try {
    for (let at = 0; at < fields.length; at++) {
      if ((item as Fields)?.[fields[at]] !== values[at]) return false;
    }
    return true;
  } catch {
    // The binding that reads this getter will report what it throws.
    return false;
  }
}
