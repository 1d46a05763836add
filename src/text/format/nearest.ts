function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let line = 0; line < a.length; line++) {
    const row = [line + 1];
    for (let column = 0; column < b.length; column++) {
      const swap = above[column] + (a[line] === b[column] ? 0 : 1);
      row.push(Math.min(swap, row[column] + 1, above[column + 1] + 1));
    }
    above = row;
  }
  return above[b.length];
}

/** The candidate that a misspelt name most resembles. */
export function nearest(name: string, candidates: readonly string[]): string {
  const written = name.slice(0, 40).toLowerCase();
  const distances = candidates.map((candidate) => editDistance(written, candidate.toLowerCase()));
  return candidates[distances.indexOf(Math.min(...distances))];
}
