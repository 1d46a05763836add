export const ENGINES = ['chromium', 'firefox', 'webkit'];

/** The engine that tests run in. */
export const ENGINE = process.env.TEST_ENGINE || 'chromium';
if (!ENGINES.includes(ENGINE)) {
  throw new RangeError(`TEST_ENGINE is "${ENGINE}". It can be: ${ENGINES.join(', ')}.`);
}

/**
 * A file with `.chromium.` in its name needs that engine's DevTools protocol or `gc()`. One with
 * `.no-webkit.` needs something that WebKitGTK's driver lacks, and says what.
 */
export const runsIn = (engine) => (file) =>
  (engine === 'chromium' || !file.includes('.chromium.')) && !file.includes(`.no-${engine}.`);
