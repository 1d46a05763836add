import { RequestTracker } from '../page/request-tracker.js';

export interface TrackOptions {
  /** Leaves out the URLs that contain one of these strings, or match one of these patterns. */
  ignore?: string | RegExp | readonly (string | RegExp)[];
}

/**
 * Keeps `data-cleat-busy` on `<html>` while a `fetch` or an `XMLHttpRequest` is under way.
 * Returns a function that undoes it.
 */
export function trackRequests({ ignore = [] }: TrackOptions = {}): () => void {
  const patterns = [ignore].flat();
  if (!patterns.every((pattern) => typeof pattern === 'string' || pattern instanceof RegExp)) {
    throw new TypeError('trackRequests() takes strings and regular expressions in "ignore".');
  }
  const tracker = new RequestTracker(window);
  tracker.ignore = patterns;
  return () => tracker.stop();
}
