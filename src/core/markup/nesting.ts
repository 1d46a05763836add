import type { CleatElement } from '../element/cleat-element.js';
import { assignNames, hasPendingNames } from './group-names.js';
import type { Pass } from './pass.js';
import { foreseeRecursion } from './recursion.js';

/** How many passes have nested elements that are still to update. */
let unfinishedPasses = 0;
/** Lets the elements whose radios have no names yet become ready. */
const releasesAfterNames: (() => void)[] = [];

function assignNamesIfFinished(): void {
  if (unfinishedPasses > 0) return;
  if (hasPendingNames()) assignNames();
  for (const release of releasesAfterNames.splice(0)) release();
}

async function waitForNested(host: CleatElement, nested: Pass['nested']): Promise<void> {
  const release = host.holdReady();
  unfinishedPasses++;
  // By then the host's parts are in place. One that is parked may never render at all.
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
