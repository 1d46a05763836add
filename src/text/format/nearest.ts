import { distance } from 'fastest-levenshtein';

/** The candidate that a misspelt name most resembles, whatever its case. */
export function nearest(name: string, candidates: readonly string[]): string {
  const written = name.slice(0, 40).toLowerCase();
  const distances = candidates.map((candidate) => distance(written, candidate.toLowerCase()));
  return candidates[distances.indexOf(Math.min(...distances))];
}
