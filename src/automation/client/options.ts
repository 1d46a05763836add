import type { PatternData, RequestTracking } from '../agent/protocol.js';

export interface HarnessOptions {
  /** How long each wait may take, in milliseconds. By default 10,000. */
  timeout?: number;
  /**
   * Also waits for the page's own `fetch` and `XMLHttpRequest` calls. `ignore` leaves out the URLs
   * that contain one of its strings, or match one of its patterns.
   */
  requests?: boolean | { ignore?: readonly (string | RegExp)[] };
}

/** The options as the agent takes them. */
export interface Settings {
  timeout: number;
  requests: RequestTracking;
}

export const patternData = (pattern: string | RegExp): string | PatternData =>
  pattern instanceof RegExp ? { source: pattern.source, flags: pattern.flags } : pattern;

function readRequests(requests: HarnessOptions['requests']): RequestTracking {
  if (!requests || requests === true) return !!requests;
  return { ignore: [requests.ignore ?? []].flat().map(patternData) };
}

export function readOptions({ timeout = 10_000, requests }: HarnessOptions = {}): Settings {
  if (typeof timeout !== 'number' || !(timeout > 0)) {
    throw new RangeError(`timeout must be a number of milliseconds above 0, not ${timeout}.`);
  }
  // JSON has no Infinity, and timers have no more than 31 bits.
  return { timeout: Math.min(timeout, 2 ** 31 - 1), requests: readRequests(requests) };
}
