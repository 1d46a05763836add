export type Compare = (a: number, b: number) => number;

/** How many nodes are handled between two chances to pause. */
const STEP = 512;

function* merge(left: number[], right: number[], compare: Compare): Generator<void, number[]> {
  if (compare(left[left.length - 1], right[0]) <= 0) return left.concat(right);
  const merged = [];
  let [l, r] = [0, 0];
  while (l < left.length && r < right.length) {
    merged.push(compare(left[l], right[r]) <= 0 ? left[l++] : right[r++]);
    if (merged.length % STEP === 0) yield;
  }
  return merged.concat(left.slice(l), right.slice(r));
}

/** A merge sort that can pause, because collating a million siblings takes seconds. */
export function* sortInSteps(
  nodes: readonly number[],
  compare: Compare,
): Generator<void, number[]> {
  const runs = [];
  for (let start = 0; start < nodes.length; start += STEP) {
    runs.push(nodes.slice(start, start + STEP).sort(compare));
    yield;
  }
  while (runs.length > 1) {
    for (let i = 0; i + 1 < runs.length; i++) {
      runs.splice(i, 2, yield* merge(runs[i], runs[i + 1], compare));
    }
  }
  return runs[0] ?? [];
}
