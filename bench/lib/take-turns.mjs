import { median } from './report.mjs';

/**
 * Runs the named measures in turn, `rounds` times. Gives a way to take a median of each. A measure
 * gives `null` if it runs out of time. It is then not run again, and its figure is `Infinity`.
 */
export async function takeTurns(rounds, measures) {
  const results = Object.fromEntries(Object.keys(measures).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(measures)) {
      if (!results[name].includes(null)) results[name].push(await measure());
    }
  }
  return (name, pick = (result) => result) =>
    results[name].includes(null) ? Infinity : median(results[name].map(pick));
}
