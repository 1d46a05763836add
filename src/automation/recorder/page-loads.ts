// Carries a recording to the next page of its tab, and says how the person got there.
import { statusOfPage } from '../agent/commands/page.js';
import { holdsSecretShape } from './secret-signs.js';
import { addressOfPage } from './secrets.js';
import { steadyPath } from './steady.js';
import { expectation, isAction, type Script, type Step } from './steps.js';

const KEY = 'cleat-recording';

export interface Handover {
  script: Script;
  /** The checks of the last action's writes, which follow that of the new page. */
  writes?: Step[];
  /** Whether the page left by itself, as after a link. Unknown without the Navigation API. */
  hasLeftByItself?: boolean;
  /** Where the page was in the tab's history. */
  position?: number;
}

interface NavigateEvent extends Event {
  navigationType: string;
  userInitiated: boolean;
  destination: { sameDocument: boolean; index: number };
}

type Navigation = EventTarget & { currentEntry: { index: number } | null };

const navigation = (): Navigation | undefined => Reflect.get(window, 'navigation');

/** Frames share their tab's storage, and each has a recording of its own. */
const storageKey = (): string => (window.parent === window ? KEY : `${KEY} ${window.name}`);

/** Storage may be forbidden or full. The recording then ends with its page. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export function handOver(
  script: Script,
  writes: Step[],
  hasLeftByItself: boolean | undefined,
): void {
  const handover: Handover = {
    script,
    writes,
    hasLeftByItself,
    position: navigation()?.currentEntry?.index,
  };
  withStorage((storage) => storage.setItem(storageKey(), JSON.stringify(handover)));
}

export function takeOver(): Handover | undefined {
  return withStorage((storage) => {
    const text = storage.getItem(storageKey());
    storage.removeItem(storageKey());
    const handover = JSON.parse(text ?? 'null') as Handover | null;
    return Array.isArray(handover?.script.steps) ? handover : undefined;
  });
}

const travel = (from = Infinity, to = 0): Step => ({
  kind: 'browse',
  how: to > from ? 'forward' : 'back',
});

/** The step that navigates to this page, or `undefined` if the last action did that. */
function stepToHere(
  { script, hasLeftByItself, position }: Handover,
  isRestored: boolean,
): Step | undefined {
  const [{ type = 'navigate' } = {}] = performance.getEntriesByType(
    'navigation',
  ) as PerformanceNavigationTiming[];
  if (hasLeftByItself) return undefined;
  if (isRestored || type === 'back_forward')
    return travel(position, navigation()?.currentEntry?.index);
  if (type === 'reload') return { kind: 'browse', how: 'reload' };
  const isLinked = hasLeftByItself === undefined && document.referrer !== '';
  return isLinked ? undefined : { kind: 'open', url: addressOfPage(script) };
}

/** Adds how the person got to this page. Returns whether the last action led here. */
export function arrive(handover: Handover, isRestored: boolean): boolean {
  const { script, writes = [] } = handover;
  const { steps } = script;
  const step = stepToHere(handover, isRestored);
  if (step) {
    steps.push(...writes, step);
    return false;
  }
  // The test may never see a page that goes straight on to another.
  const passed = steps.findLastIndex((it) => it.kind === 'expect' && it.method === 'expectLoad');
  const earlier = passed > steps.findLastIndex(isAction) ? steps.splice(passed) : [];
  const path = steadyPath(location.pathname, holdsSecretShape);
  steps.push(expectation('expectLoad', path, statusOfPage(window) ?? 200));
  steps.push(
    ...earlier.filter((it) => it.kind === 'expect' && it.method === 'expectWrite'),
    ...writes,
  );
  return true;
}

/**
 * Reports Back and Forward within this page.
 * Returns a function that says whether the page has begun to load another.
 */
export function watchNavigation(
  onTravel: (step: Step) => void,
  signal: AbortSignal,
): () => boolean | undefined {
  let isLeaving = navigation() && false;
  const onNavigate = (event: Event): void => {
    const { navigationType, userInitiated, destination } = event as NavigateEvent;
    if (navigationType !== 'traverse') isLeaving = !destination.sameDocument;
    else if (destination.sameDocument && userInitiated) {
      onTravel(travel(navigation()?.currentEntry?.index, destination.index));
    }
  };
  navigation()?.addEventListener('navigate', onNavigate, { signal });
  return () => isLeaving;
}
