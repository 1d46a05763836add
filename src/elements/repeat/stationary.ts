/** Consecutive rows that were also consecutive before, or that are all new. */
export interface Run {
  /** The position of its first row. */
  start: number;
  /** The position that this row had before, or -1 if the rows are new. */
  from: number;
  length: number;
}

/** Runs that are in their old order, linked from the last, and how many rows they hold. */
interface Chain {
  run: Run;
  rows: number;
  previous: Chain | undefined;
}

/**
 * Chooses the runs that need not move: those that are still in order, with as many rows as
 * possible. It works on runs and not on rows, so a swap in a long list involves only five runs.
 */
export function stationary(runs: readonly Run[]): Set<Run> {
  const old = runs.filter((run) => run.from >= 0);
  const ranks = new Map(old.toSorted((a, b) => a.from - b.from).map((run, at) => [run, at + 1]));
  // A Fenwick tree, which gives the best chain that ends at or below a rank in logarithmic time.
  const best = new Array<Chain | undefined>(old.length + 1).fill(undefined);
  const bestUpTo = (rank: number): Chain | undefined => {
    let found: Chain | undefined;
    for (; rank > 0; rank -= rank & -rank) {
      if ((best[rank]?.rows ?? 0) > (found?.rows ?? 0)) found = best[rank];
    }
    return found;
  };

  for (const run of old) {
    let rank = ranks.get(run)!;
    const previous = bestUpTo(rank);
    const chain = { run, rows: run.length + (previous?.rows ?? 0), previous };
    for (; rank <= old.length; rank += rank & -rank) {
      if (chain.rows > (best[rank]?.rows ?? 0)) best[rank] = chain;
    }
  }
  const stays = new Set<Run>();
  for (let chain = bestUpTo(old.length); chain; chain = chain.previous) stays.add(chain.run);
  return stays;
}
