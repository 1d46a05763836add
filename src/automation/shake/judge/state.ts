// Compares what `state` returned in different runs.
import { fits, templateOf, withoutClocks } from '../template.js';

export interface StateDifference {
  /** Such as `state.orders[0].total`. */
  path: string;
  expected: unknown;
  got: unknown;
  /** Whether a list or an object has another size, and if so by how much. */
  surplus: number;
}

const isContainer = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

const sizeOf = (value: object): number => Object.keys(value).length;

/** The members of several containers of one size, by key, or by position if the keys are generated. */
function members(
  path: string,
  all: Record<string, unknown>[],
): [path: string, values: unknown[]][] {
  const keys = Object.keys(all[0]);
  const isKeyed = all.every((each) => keys.every((key) => Object.hasOwn(each, key)));
  const lists = all.map((each) => Object.values(each));
  return keys.map((key, at) => [
    Array.isArray(all[0]) ? `${path}[${key}]` : `${path}.${key}`,
    isKeyed ? all.map((each) => each[key]) : lists.map((list) => list[at]),
  ]);
}

/** The first list or object that has another size in the second undisturbed run. */
export function growth(one: unknown, other: unknown, path = 'state'): StateDifference | undefined {
  if (!isContainer(one) || !isContainer(other)) return undefined;
  const surplus = sizeOf(other) - sizeOf(one);
  if (surplus !== 0) return { path, expected: one, got: other, surplus };
  return members(path, [one, other])
    .map(([at, [a, b]]) => growth(a, b, at))
    .find(Boolean);
}

/** Where `got` differs from what the undisturbed runs, `one` and `other`, have in common. */
export function stateDifferences(
  [one, other, got]: unknown[],
  since: number,
  path = 'state',
): StateDifference[] {
  const difference = { path, expected: one, got, surplus: 0 };
  if (isContainer(one) && isContainer(other)) {
    if (!isContainer(got)) return [difference];
    const surplus = sizeOf(got) - sizeOf(one);
    if (surplus !== 0) return [{ ...difference, surplus }];
    return members(path, [one, other, got]).flatMap(([at, all]) =>
      stateDifferences(all, since, at),
    );
  }
  if (one !== other && typeof one !== 'string') return [];
  const [a, b, c] = [one, other, got].map((it) => withoutClocks(JSON.stringify(it) ?? '', since));
  return fits(templateOf(a, b), c) ? [] : [difference];
}
