/**
 * Chooses the rows that need not move: a longest increasing subsequence of their old positions.
 * A new row has the position -1. Returns 1 for each row that stays.
 */
export function stationary(positions: readonly number[]): Uint8Array {
  /** For each length, where the subsequence of that length with the lowest end ends. */
  const ends: number[] = [];
  const previous = new Int32Array(positions.length);
  for (let index = 0; index < positions.length; index++) {
    const position = positions[index];
    if (position < 0) continue;
    let high = ends.length;
    // Most rows follow the one before, and need no search.
    let low = high > 0 && positions[ends[high - 1]] < position ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (positions[ends[middle]] < position) low = middle + 1;
      else high = middle;
    }
    previous[index] = low > 0 ? ends[low - 1] : -1;
    ends[low] = index;
  }
  const stays = new Uint8Array(positions.length);
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]) stays[index] = 1;
  return stays;
}
