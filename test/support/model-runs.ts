/** Options for `fc.assert`: the test's own, unless `MODEL_SEED` or `MODEL_RUNS` is set. */
export function modelRuns(own: { seed: number; numRuns: number }) {
  // For a browser, the test runner writes these two values in.
  const [seed, numRuns] = [process.env.MODEL_SEED, process.env.MODEL_RUNS];
  const options = { seed: Number(seed || own.seed), numRuns: Number(numRuns || own.numRuns) };
  if (
    !Number.isInteger(options.seed) ||
    !Number.isInteger(options.numRuns) ||
    options.numRuns < 1
  ) {
    throw new RangeError('MODEL_SEED must be a whole number, and MODEL_RUNS one above 0.');
  }
  if (seed || numRuns) console.log(`MODEL_SEED=${options.seed} MODEL_RUNS=${options.numRuns}`);
  // The browser's runner does not print an error's cause.
  return { ...options, includeErrorInReport: true };
}
