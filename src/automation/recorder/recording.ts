import { BUSY_ATTRIBUTE } from '../../core/hooks/busy-selector.js';
import { busyUnder } from '../page/busy.js';
import { nextChange } from '../page/next-change.js';
import { pendingRequests, RequestTracker } from '../page/request-tracker.js';
import { writeCode, type CodeOptions, type Language } from './code/write.js';
import { Journal } from './journal.js';
import { listen } from './listen.js';
import { handOver, stepToHere, takeOver, watchNavigation, type Handover } from './page-loads.js';
import { addressOfPage } from './secrets.js';
import type { Script } from './steps.js';

export interface RecordOptions {
  /** Parts of the URLs that neither the recorder nor the test waits for, such as long polls. */
  ignore?: readonly string[];
}

/** What a person does on a page, from `record()` until `stop()`. */
export interface Recording {
  /** `false` once it has stopped. */
  readonly isRecording: boolean;
  /** Ends the recording. If the page is still busy, its last assertions follow once it is ready. */
  stop(): void;
  /** Writes the test, as far as it has been recorded. */
  toCode(language: Language, options?: CodeOptions): string;
}

/** On the window, so that two copies of this module share one recording. */
const CURRENT = Symbol.for('cleat.recording');

class PageRecording implements Recording {
  isRecording = true;
  #script!: Script;
  #journal!: Journal;
  #listeners!: AbortController;
  #finishGesture!: () => void;

  constructor(script: Script) {
    this.#start(script);
    addEventListener('pageshow', ({ persisted }) => persisted && this.#comeBack());
  }

  stop(): void {
    if (!this.isRecording) return;
    this.isRecording = false;
    this.#finishGesture();
    this.#listeners.abort();
    void this.#checkWhenReady();
  }

  toCode(language: Language, options?: CodeOptions): string {
    return writeCode(this.#script, language, options);
  }

  #start(script: Script): void {
    const journal = new Journal(script);
    const listeners = new AbortController();
    const { signal } = listeners;
    [this.#script, this.#journal, this.#listeners] = [script, journal, listeners];
    this.#finishGesture = listen(journal, signal);
    watchRequests(script, signal);
    const isLeaving = watchNavigation((step) => {
      journal.check();
      journal.add(step);
    }, signal);
    const leave = (): void => {
      this.#finishGesture();
      if (isLeaving() === false) journal.check();
      listeners.abort();
      handOver(script, isLeaving());
    };
    addEventListener('pagehide', leave, { signal });
  }

  /**
   * Resumes when this page returns from the back/forward cache, with the steps recorded on other
   * pages.
   */
  #comeBack(): void {
    if (!this.isRecording) return;
    const handover = takeOver();
    if (handover) this.#start(continued(handover, true));
    else this.isRecording = false;
  }

  async #checkWhenReady(): Promise<void> {
    while (busyUnder(document).length > 0) await nextChange(document);
    this.#journal.check();
  }
}

function continued(handover: Handover, isRestored: boolean): Script {
  const step = stepToHere(handover, isRestored);
  if (step) handover.script.steps.push(step);
  return handover.script;
}

/** Counts requests as busy, so that nothing is asserted before they have finished. */
function watchRequests(script: Script, signal: AbortSignal): void {
  const tracker = new RequestTracker(window);
  tracker.ignore = script.ignore;
  const observer = new MutationObserver(() => (script.hasRequests = true));
  observer.observe(document.documentElement, { attributeFilter: [BUSY_ATTRIBUTE] });
  signal.addEventListener('abort', async () => {
    observer.disconnect();
    // The last assertions wait for the requests that are under way.
    while (pendingRequests(window).size > 0) await nextChange(document);
    tracker.stop();
  });
}

function begin(script: Script): Recording {
  const recording = new PageRecording(script);
  Reflect.set(window, CURRENT, recording);
  return recording;
}

/** The recording that is under way in this tab, on this page or from the one before. */
export function currentRecording(): Recording | undefined {
  const current = Reflect.get(window, CURRENT) as Recording | undefined;
  if (current?.isRecording) return current;
  const handover = takeOver();
  return handover && begin(continued(handover, false));
}

/**
 * Starts to record what a person does in this document. If a recording is under way in this tab,
 * as after a page load, it returns that one.
 */
export function record({ ignore = [] }: RecordOptions = {}): Recording {
  if (!Array.isArray(ignore) || ignore.some((it) => typeof it !== 'string')) {
    throw new TypeError('record() takes an array of strings in "ignore".');
  }
  const current = currentRecording();
  if (current) return current;
  const script: Script = {
    url: null,
    window: [outerWidth || innerWidth, outerHeight || innerHeight],
    steps: [],
    hasRequests: false,
    ignore: [...ignore],
  };
  script.url = addressOfPage(script);
  return begin(script);
}
