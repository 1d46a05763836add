import { BUSY_ATTRIBUTE } from '../../core/hooks/busy-selector.js';
import { shownText } from '../agent/commands/page.js';
import { busyUnder } from '../page/busy.js';
import { nextChange } from '../page/next-change.js';
import { queryDeep } from '../page/query-deep.js';
import { pendingRequests, RequestTracker } from '../page/request-tracker.js';
import { writeCode, type CodeOptions, type Language } from './code/write.js';
import { Journal } from './journal.js';
import { listen } from './listen.js';
import { markSecret, typedValues, type TypedValue } from './marking.js';
import { arrive, handOver, takeOver, watchNavigation } from './page-loads.js';
import { pickElement } from './pick.js';
import { addressOfPage } from './secrets.js';
import { expectationOf } from './sight.js';
import type { Script } from './steps.js';

export interface RecordOptions {
  /** Parts of the URLs that neither the recorder nor the test waits for, such as long polls. */
  ignore?: readonly string[];
}

/** What a person does on a page, from `record()` until `stop()`. */
export interface Recording {
  /** `false` once it has stopped. */
  readonly isRecording: boolean;
  /** The environment variables that the test reads. */
  readonly variables: string[];
  /** The typed values that stand in the test as they are. */
  readonly typedValues: TypedValue[];
  /** Has the test read one of those texts from a variable instead. Returns the variable's name. */
  markSecret(text: string): string;
  /**
   * Has the test check an element's text. With no element, it takes the one that the person clicks
   * next. Resolves with `false` if they press Escape instead.
   */
  addCheck(element?: Element): Promise<boolean>;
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
  #isPicking = false;

  constructor(script: Script, hasArrived: boolean) {
    this.#start(script, hasArrived);
    addEventListener('pageshow', ({ persisted }) => persisted && this.#comeBack());
  }

  get variables(): string[] {
    const uses = JSON.stringify([this.#script.url, this.#script.steps]);
    return Object.keys(this.#script.variables ?? {}).filter((env) =>
      uses.includes(JSON.stringify({ env })),
    );
  }

  get typedValues(): TypedValue[] {
    return typedValues(this.#script);
  }

  markSecret(text: string): string {
    const secret = markSecret(this.#script, text);
    this.#journal.secrets.mark(text, secret);
    return secret.env;
  }

  async addCheck(given?: Element): Promise<boolean> {
    if (!this.isRecording) throw new Error('addCheck() needs a recording that has not stopped.');
    const journal = this.#journal;
    this.#isPicking = !given;
    const element = given ?? (await pickElement(this.#listeners.signal));
    this.#isPicking = false;
    if (!element) return false;
    this.#finishGesture();
    journal.check();
    journal.note({
      ...expectationOf(element, shownText(element), journal.secrets),
      isChosen: true,
    });
    return true;
  }

  stop(): void {
    if (!this.isRecording) return;
    this.isRecording = false;
    this.#finishGesture();
    this.#listeners.abort();
    void this.#checkWhenReady();
  }

  toCode(language: Language, options?: CodeOptions): string {
    this.#notePanel();
    return writeCode(this.#script, language, options);
  }

  #notePanel(): void {
    this.#script.hasPanel ||= queryDeep(document, '.cleat-recorder').length > 0;
  }

  #start(script: Script, hasArrived: boolean): void {
    const listeners = new AbortController();
    const { signal } = listeners;
    const journal = new Journal(script, hasArrived, signal);
    [this.#script, this.#journal, this.#listeners] = [script, journal, listeners];
    this.#finishGesture = listen(journal, signal, () => this.#isPicking);
    watchRequests(script, journal, signal);
    const isLeaving = watchNavigation((step) => {
      journal.check();
      journal.add(step);
    }, signal);
    const leave = (): void => {
      this.#finishGesture();
      if (isLeaving() === false) journal.check();
      listeners.abort();
      journal.effects.stop();
      this.#notePanel();
      handOver(script, journal.takeWrites(), isLeaving());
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
    if (handover) this.#start(handover.script, arrive(handover, true));
    else this.isRecording = false;
  }

  async #checkWhenReady(): Promise<void> {
    while (busyUnder(document).length > 0) await nextChange(document);
    this.#journal.check();
    this.#journal.endTyping();
    this.#journal.effects.stop();
  }
}

/** Counts requests as busy, so that nothing is asserted before they have finished. */
function watchRequests(script: Script, journal: Journal, signal: AbortSignal): void {
  const tracker = new RequestTracker(window);
  tracker.ignore = script.ignore;
  tracker.onWrite = journal.writes.noteWrite;
  const observer = new MutationObserver(() => (script.hasRequests = true));
  observer.observe(document.documentElement, { attributeFilter: [BUSY_ATTRIBUTE] });
  signal.addEventListener('abort', async () => {
    observer.disconnect();
    // The last assertions wait for the requests that are under way.
    while (pendingRequests(window).size > 0) await nextChange(document);
    tracker.stop();
  });
}

function begin(script: Script, hasArrived = false): Recording {
  const recording = new PageRecording(script, hasArrived);
  Reflect.set(window, CURRENT, recording);
  return recording;
}

/** The recording that is under way in this tab, on this page or from the one before. */
export function currentRecording(): Recording | undefined {
  const current = Reflect.get(window, CURRENT) as Recording | undefined;
  if (current?.isRecording) return current;
  const handover = takeOver();
  return handover && begin(handover.script, arrive(handover, false));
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
