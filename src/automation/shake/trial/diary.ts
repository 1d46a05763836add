import type { Log, Plan, Scene, Screen, Step } from '../records.js';
import { differences, newIn } from '../screens.js';
import type { Activity } from './activity.js';
import { placeOf } from './dom.js';
import { takePicture } from './mirage.js';

/** The log waits here between two pages, and only then, so that neither page sees it. */
const HANDOVER = 'cleat-shake';

const STORAGES = ['localStorage', 'sessionStorage'] as const;

/** A page with no origin, such as `about:blank`, has none. */
function storageOf(window: Window, name: (typeof STORAGES)[number]): Storage | undefined {
  try {
    return window[name];
  } catch {
    return undefined;
  }
}

/** `isPageLeaving` says that the page itself, and not the test, began the next load. */
interface Handover {
  log: Log;
  isPageLeaving: boolean;
}

export function handoverFor(window: Window, plan: Plan): Handover | undefined {
  const text = storageOf(window, 'sessionStorage')?.getItem(HANDOVER);
  const handover = text ? (JSON.parse(text) as Handover) : undefined;
  return handover?.log.id === plan.id ? handover : undefined;
}

/** Keeps a run's log, from page to page. */
export class Diary {
  readonly log: Log;
  #seen: Screen = [];
  /** The screen as this step's last reply left it. */
  #answered: Screen | undefined;

  /** @param isNewPage - `false` for the page that was open before the run began. */
  constructor(
    private readonly window: Window,
    private readonly plan: Plan,
    private readonly activity: Activity,
    readonly read: () => Screen,
    isNewPage: boolean,
  ) {
    const handover = handoverFor(window, plan);
    storageOf(window, 'sessionStorage')?.removeItem(HANDOVER);
    this.log = handover?.log ?? {
      id: plan.id,
      page: 0,
      phase: 'awaited',
      steps: [],
      scenes: [],
      requests: [],
      reads: {},
      storage: { localStorage: {}, sessionStorage: {} },
    };
    if (!isNewPage) return;
    this.log.page++;
    if (handover?.isPageLeaving) this.#seen = this.log.scenes[this.step]?.seen ?? [];
    else this.addStep({ kind: 'load', name: 'the page’s load' });
  }

  /** How many steps have begun. */
  get step(): number {
    return this.log.steps.length;
  }

  addStep(step: Omit<Step, 'page' | 'time'>): void {
    this.log.steps.push({ ...step, page: this.log.page, time: Date.now() });
    this.#seen = [];
    this.#answered = undefined;
  }

  /** Call once the page has had the time to use a reply. */
  noteAnswer(): void {
    if (!this.plan.trouble) this.#glance((this.#answered = this.read()));
  }

  /** Whether nothing has changed on the screen since the last reply. */
  get isDrawnAtOnce(): boolean {
    return !!this.#answered && differences(this.#answered, this.read(), Date.now()).length === 0;
  }

  /** Notes what shows now, in case it has gone by the end of the step. */
  #glance(screen: Screen): void {
    this.#seen.push(...newIn(screen, this.#seen));
  }

  /** In an undisturbed run, notes the page as the step has left it. */
  endScene(screen?: Screen, nextTarget?: Element): void {
    if (this.plan.trouble) return;
    const { document, location } = this.window;
    screen ??= this.read();
    this.#glance(screen);
    const place = nextTarget && placeOf(nextTarget);
    const scene: Scene = {
      // A driver may set a field's value before it fires any event.
      screen: screen.map((it) =>
        it.kind === 'field' && it.place === place ? { ...it, kind: 'restless' } : it,
      ),
      seen: this.#seen,
      isSettled: !this.activity.hasRequests,
      address: location.href,
      picture: takePicture(document, nextTarget),
    };
    this.log.scenes[this.step] = scene;
  }

  handOver(): void {
    const storage = storageOf(this.window, 'sessionStorage');
    const handover: Handover = { log: this.log, isPageLeaving: this.activity.isLeaving };
    try {
      storage?.setItem(HANDOVER, JSON.stringify(handover));
    } catch {
      // There is no room, and the pictures only save time.
      storage?.setItem(
        HANDOVER,
        JSON.stringify(handover, (key, it) => (key === 'picture' ? undefined : it)),
      );
    }
  }

  /** A draft that a failure has left would change the next run, so the storage is put back. */
  levelStorage(): void {
    for (const name of STORAGES) {
      const storage = storageOf(this.window, name);
      const level = this.plan.course?.storage[name];
      this.log.storage[name] = level ? {} : { ...storage };
      if (!level || !storage) continue;
      storage.clear();
      for (const [key, value] of Object.entries(level)) storage.setItem(key, value);
    }
  }
}
