import {
  isIgnored,
  readPatterns,
  RequestTracker,
  type PageWindow,
} from '../../page/request-tracker.js';
import type { Log, Plan, SentRequest } from '../records.js';
import { isLike } from '../template.js';
import { handoverFor } from './diary.js';
import { Director } from './director.js';
import { keyOf, laterKeyOf, type Exchange, type Handling } from './exchange.js';
import { interceptFetch } from './intercept-fetch.js';
import { interceptXhr } from './intercept-xhr.js';
import { Stage } from './stage.js';

/** On the top window, where the agents of its frames find it. */
const CURRENT = Symbol.for('cleat.shake');

/** The run that is under way in a window, or in the page that it is a frame of. */
export function trialIn(window: Window): Trial | undefined {
  try {
    return Reflect.get(window.top!, CURRENT) as Trial | undefined;
  } catch {
    // The page has another origin.
    return undefined;
  }
}

/** Makes a window a part of a run. A new page calls this before its own scripts. */
export function joinRun(window: PageWindow, plan: Plan, isNewPage: boolean): void {
  if (window !== window.top) return trialIn(window)?.watch(window);
  Reflect.defineProperty(window, CURRENT, {
    value: new Trial(window, plan, isNewPage),
    configurable: true,
  });
}

/** One run of the journey, on one page. */
export class Trial {
  readonly stage: Stage;
  readonly director: Director;
  readonly #stopper = new AbortController();

  constructor(window: PageWindow, plan: Plan, isNewPage: boolean) {
    const { signal } = this.#stopper;
    this.stage = new Stage(window, plan, signal, isNewPage);
    this.director = new Director(this.stage);
    this.watch(window);
    this.#watchNavigation();
    window.addEventListener('pagehide', (event) => this.#leave(event), { signal });
    this.director.resume();
  }

  /** Follows the requests and the input of the page, or of one of its frames. */
  watch(window: PageWindow): void {
    const { patches, activity, gestures, diary, plan, signal } = this.stage;
    interceptXhr(
      window,
      patches,
      (exchange) => this.#handle(exchange),
      (request) => (diary.log.synchronous = request),
    );
    interceptFetch(window, patches, (exchange) => this.#handle(exchange));
    const tracker = new RequestTracker(window, () => {
      diary.noteAnswer();
      activity.wake();
    });
    tracker.ignore = readPatterns(plan.ignore);
    activity.trackers.add(tracker);
    patches.add(() => tracker.stop());
    if (window !== window.top)
      window.addEventListener('pagehide', () => tracker.stop(), { signal });
    gestures.watch(window, signal);
  }

  /** Waits for the page to come to rest after the journey, and then leaves it alone. */
  async finish(timeout: number): Promise<Log> {
    const { stage } = this;
    const { log, activity, diary } = stage;
    const deadline = performance.now() + timeout;
    const time = Date.now();
    stage.isEnding = true;
    log.wasCutShort = log.phase === 'active' && activity.isHolding;
    const ending = async (): Promise<void> => {
      do await activity.calm();
      while (log.phase === 'active');
      if (log.phase !== 'over') await stage.conclude();
    };
    void ending();
    while (log.phase !== 'over' && performance.now() < deadline) await activity.beat();
    if (log.end) log.end.time = time;
    else
      log.spoilt = `the page was still waiting for ${activity.awaited.join(', ') || 'its own work'} after ${timeout} ms`;
    diary.levelStorage();
    this.#stop();
    return log;
  }

  #handle(exchange: Exchange): Handling {
    const { log, plan, diary, press, window, signal } = this.stage;
    const { method, url } = exchange;
    const isLeftAlone =
      !url.protocol.startsWith('http') || isIgnored(url.href, readPatterns(plan.ignore));
    if (isLeftAlone) this.stage.activity.timers.noteIgnoredRequest();
    // Until the first step, the page is still the one that the last run left.
    if (signal.aborted || isLeftAlone || diary.step === 0) return {};
    if (log.phase === 'over') return { reply: new Promise(() => {}) };
    const request: SentRequest = {
      method,
      url: url.origin === window.location.origin ? url.pathname + url.search : url.href,
      step: diary.step,
      key: keyOf(exchange),
      press: press ? this.stage.presses : 0,
      isHurried: this.stage.activity.isHurrying,
    };
    log.requests.push(request);
    if (!request.key)
      this.stage.keyReads.push(laterKeyOf(exchange).then((key) => (request.key = key)));
    const target = log.phase === 'awaited' && plan.trouble?.target;
    if (target && log.requests.filter((it) => isLike(target, it))[target.skip] === request) {
      return { reply: this.director.disturb(exchange) };
    }
    const { earlyRepeat } = this.director;
    if (earlyRepeat) return { reply: exchange.send().finally(() => earlyRepeat) };
    return { onStatus: (status) => (request.status = status) };
  }

  #watchNavigation(): void {
    const { window, activity, signal } = this.stage;
    const onNavigate = (event: NavigateEvent): void => {
      if (this.director.catchSignIn(event.destination.url)) return event.preventDefault();
      if (event.destination.sameDocument || event.downloadRequest !== null) return;
      activity.isLeaving = true;
      activity.touch();
    };
    const { navigation } = window as Partial<Window>;
    navigation?.addEventListener('navigate', onNavigate, { signal });
    // The page has taken the navigation over, or has stopped it.
    for (const type of ['currententrychange', 'navigateerror']) {
      navigation?.addEventListener(type, () => (activity.isLeaving = false), { signal });
    }
  }

  #leave({ persisted }: PageTransitionEvent): void {
    const { window, plan, diary, log } = this.stage;
    this.director.leave();
    if (log.phase !== 'over' && diary.step > 0) diary.endScene();
    if (diary.step > 0) diary.handOver();
    this.#stop();
    // From the back/forward cache, the page comes back without running any script.
    const comeBack = (): void => void (handoverFor(window, plan) && joinRun(window, plan, true));
    if (persisted) window.addEventListener('pageshow', comeBack, { once: true });
  }

  #stop(): void {
    this.#stopper.abort();
    this.stage.clearMirage();
    this.stage.patches.undo();
    Reflect.deleteProperty(this.stage.window, CURRENT);
  }
}
