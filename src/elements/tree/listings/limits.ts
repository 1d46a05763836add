/** Reading this many takes about a gigabyte, which a browser's tab can still spare. */
const MAX_LINES = 2_000_000;

/** About the longest text that JavaScript holds. Under the headings of `ls -R`, short lines make long paths. */
const MAX_CHARACTERS = 500_000_000;

export function checkLineCount(count: number): void {
  if (count > MAX_LINES) throw new RangeError('A listing has at most 2,000,000 lines.');
}

export function checkTotalLength(paths: readonly string[]): void {
  if (paths.reduce((sum, path) => sum + path.length, 0) > MAX_CHARACTERS) {
    throw new RangeError("A listing's paths have at most 500,000,000 characters in all.");
  }
}
