import type { CleatElement } from '../element/cleat-element.js';
import { assignNames, hasPendingNames } from './group-names.js';
import type { Pass } from './pass.js';
import { foreseeRecursion } from './recursion.js';

/** How many passes have nested elements that are still to update. */
let unfinishedPasses = 0;
/** Each keeps an element busy until its radios have their names. */
const releasesAfterNames: (() => void)[] = [];

function assignNamesIfFinished(): void {
  if (unfinishedPasses > 0) return;
  if (hasPendingNames()) assignNames();
  for (const release of releasesAfterNames.splice(0)) release();
}

async function waitForNested(host: CleatElement, nested: Pass['nested']): Promise<void> {
  const release = host.holdReady();
  unfinishedPasses++;
  // Wait until the host's parts are in place. A parked element may never render, so it is skipped.
  await undefined;
  const waits = nested.map((element) => element.isConnected && element.whenReady?.());
  await Promise.allSettled(nested.map((element) => element.renderRoot && element.updateComplete));
  unfinishedPasses--;
  assignNamesIfFinished();
  await Promise.all(waits);
  release();
}

/** Ends a pass. The host is not ready until the elements inside its stamps are. */
export function finishPass(host: CleatElement, pass: Pass): void {
  pass.flush();
  foreseeRecursion(host, pass.nested as Element[]);
  // They may read `parent`, or data that has changed in place.
  for (const element of pass.nested) element.requestUpdate?.();
  if (pass.nested.length > 0) void waitForNested(host, pass.nested);
  assignNamesIfFinished();
  if (hasPendingNames()) releasesAfterNames.push(host.holdReady());
  if (pass.errors.length > 0) throw pass.errors[0];
}
