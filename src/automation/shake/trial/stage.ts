import type { PageWindow } from '../../page/request-tracker.js';
import {
  isWrite,
  type Course,
  type Log,
  type Mark,
  type Plan,
  type Screen,
  type Step,
} from '../records.js';
import { Activity } from './activity.js';
import { Diary } from './diary.js';
import { Gestures, type Gesture, type Press } from './gestures.js';
import { controlOf, hasMark, isDisabled, isUsable, marked, markOf } from './marks.js';
import { Mirage } from './mirage.js';
import { Patches } from './patches.js';
import { perform } from './press.js';
import { readScreen } from './read-screen.js';
import { RestlessTexts } from './restless.js';
import { Timers } from './timers.js';

/** A journey is taken to be stuck once a step has taken this much, and three times its usual time. */
const PATIENCE_MS = 1000;

/** One page during one run: what it is doing, how far the journey is, and what may be done to it. */
export class Stage {
  readonly patches = new Patches();
  readonly activity: Activity;
  readonly diary: Diary;
  readonly gestures: Gestures;
  /** The screen before the last step, click or Enter, and the answers that were typed by then. */
  before: Screen = [];
  typed = new Map<HTMLInputElement, string>();
  /** The click or the Enter of this step. */
  press: Press | undefined;
  /** How many of those this step has had. */
  presses = 0;
  /** Hears each of them, before the page does. */
  onPress: ((press: Press) => void) | undefined;
  /** Settle once the keys in the bodies of requests are known. */
  readonly keyReads: Promise<unknown>[] = [];
  /** Whether a page object's action is under way. Its inputs are not steps of their own. */
  isActing = false;
  /** Whether the journey has returned. */
  isEnding = false;
  readonly #mirage = new Mirage();
  #hasMirage = false;
  #pressed: Mark | undefined;
  #typingIn: Element | undefined;
  #cleared: Element | undefined;

  constructor(
    readonly window: PageWindow,
    readonly plan: Plan,
    readonly signal: AbortSignal,
    isNewPage: boolean,
  ) {
    const restless = new RestlessTexts(window.document, signal);
    const timers = new Timers(window, this.patches, (callback) => restless.tick(callback));
    this.activity = new Activity(window, timers, signal);
    const read = (): Screen => readScreen(window.document, restless);
    this.diary = new Diary(window, plan, this.activity, read, isNewPage);
    this.gestures = new Gestures({
      onEvent: (event) => this.#onEvent(event),
      onGesture: (gesture) => this.#onGesture(gesture),
      onPress: (press) => this.#onPress(press),
      onTyped: (field) => field.type !== 'password' && this.typed.set(field, field.value),
    });
  }

  get log(): Log {
    return this.diary.log;
  }

  /** Only a disturbed run has one. */
  get course(): Course {
    return this.plan.course!;
  }

  get nextStep(): Step | undefined {
    return this.course.steps[this.diary.step];
  }

  get isInGesture(): boolean {
    return this.gestures.isPointerDown || this.gestures.isKeyDown;
  }

  /** Whether the journey should long have gone on, if the wait for it began at `since`. */
  isOverdue(since: number): boolean {
    const start = Math.max(since, this.log.steps.at(-1)?.time ?? 0);
    return Date.now() - start > PATIENCE_MS + 3 * (this.nextStep?.time ?? this.course.lastTime);
  }

  /** The elements on this page that the next step could be for, whether or not they can be used. */
  nextTargets(): Element[] {
    const { mark, page } = this.nextStep ?? {};
    return mark && page === this.log.page ? marked(this.window.document, mark) : [];
  }

  beginStep(step: Omit<Step, 'page' | 'time'>, target?: Element, isMidWord = false): void {
    const { log, diary, activity } = this;
    const ofLastStep = log.requests.filter((it) => it.step === diary.step);
    if (log.phase !== 'over' && (!isMidWord || ofLastStep.length > 0 || activity.hasRequests)) {
      // A mirage is no part of what the page showed.
      if (!this.#hasMirage) this.#noteBefore();
      diary.endScene(this.before, target);
      this.#noteOvertaken();
    }
    if (ofLastStep.some(isWrite) && log.phase === 'awaited') this.typed.clear();
    diary.addStep(step);
    activity.touch();
    this.press = undefined;
    this.presses = 0;
    this.#typingIn = this.#cleared = undefined;
  }

  /** Shows the end of this step as it was undisturbed, and stops the page's timers meanwhile. */
  showMirage(): void {
    const { picture } = this.course.scenes[this.diary.step] ?? {};
    const { body } = this.window.document;
    if (!picture || !body) return;
    this.activity.timers.stop();
    this.#hasMirage = true;
    this.#mirage.show(body, picture);
  }

  /** Lets the journey's assertions pass, if its next step can be taken. Returns whether it can. */
  helpOn(): boolean {
    const target = this.nextTargets().find(isUsable);
    if (!target) return false;
    this.#noteBefore();
    this.showMirage();
    // The step must reach the real element, and not a picture of it.
    if (this.nextTargets().find(isUsable) !== target) this.clearMirage();
    return true;
  }

  clearMirage(): void {
    if (!this.#hasMirage) return;
    this.#hasMirage = false;
    this.#mirage.clear();
    if (this.log.phase !== 'over') this.activity.timers.resume();
  }

  /** The same press, if a person could make it now. The page may have drawn its element afresh. */
  again(press: Press | undefined): Press | undefined {
    if (!press) return undefined;
    const targets =
      press.target.isConnected || !this.#pressed
        ? [press.target]
        : marked(this.window.document, this.#pressed);
    return targets.length === 1 && isUsable(targets[0])
      ? { ...press, target: targets[0] }
      : undefined;
  }

  repeat(press: Press): void {
    // Nobody is there to answer a question, and a person's second click would not have either.
    const prompts = new Patches();
    prompts.replace(this.window, 'confirm', () => this.plan.trouble!.disturbance === 'lost');
    prompts.replace(this.window, 'alert', () => {});
    this.activity.touch();
    this.gestures.simulate(() =>
      perform(press, this.plan.trouble!.disturbance === 'twice' ? 2 : 1),
    );
    prompts.undo();
  }

  /** Notes how the quiet page has ended. Nothing that happens afterwards counts. */
  async conclude(): Promise<void> {
    const { log, diary, activity } = this;
    const time = Date.now();
    this.clearMirage();
    const { isDrawnAtOnce } = diary;
    diary.endScene();
    if (!this.plan.course || !this.nextStep) await activity.hurry();
    await Promise.all(this.keyReads);
    log.end ??= { screen: diary.read(), time, isDrawnAtOnce };
    log.endedAfter ??= diary.step;
    log.reached ??= diary.step;
    log.phase = 'over';
  }

  /** The next step may take a stale text off the screen, as a link does. */
  #noteOvertaken(): void {
    const { log, diary, activity, plan } = this;
    const isJustAnswered = log.phase === 'done' && log.endedAfter === diary.step;
    if (plan.trouble?.disturbance !== 'late' || !isJustAnswered) return;
    // A timer may yet take back what the reply has shown, such as a toast.
    if (activity.timers.hasAnySince(activity.releasedAt)) return;
    log.overtaken = { step: diary.step, screen: this.before };
  }

  #noteBefore(): void {
    this.before = this.diary.read();
    for (const [field] of this.typed) {
      if (field.isConnected && field.value) this.typed.set(field, field.value);
      else this.typed.delete(field);
    }
  }

  #onEvent(event: Event): void {
    this.activity.touch();
    if (this.log.phase === 'over') {
      // The page is only a picture now.
      event.stopImmediatePropagation();
      if (event.type === 'click' || event.type === 'submit') event.preventDefault();
    } else if (!this.gestures.isPointerDown) {
      // While the button is down, a change of layout would take the target from under the pointer.
      this.clearMirage();
    }
  }

  #onGesture({ target, name, isTyping, isClearing }: Gesture): void {
    if (this.isActing) return;
    // WebDriver fires nothing when it clears an empty field, so that is one step with the first key.
    const hasAsked = this.log.requests.at(-1)?.step === this.diary.step;
    if (isTyping && this.#cleared === target && !hasAsked) {
      [this.#typingIn, this.#cleared] = [target, undefined];
      return;
    }
    if (this.log.phase === 'active' && this.plan.trouble!.disturbance === 'late') {
      const mark = this.nextStep?.mark;
      if (!mark || !hasMark(target, mark) || isDisabled(target)) {
        this.log.spoilt = `the journey did not wait until it could do ${name}`;
      }
    }
    this.beginStep(
      { kind: 'input', name, mark: markOf(target) },
      target,
      isTyping && this.#typingIn === target,
    );
    this.#typingIn = isTyping ? target : undefined;
    this.#cleared = isClearing ? target : undefined;
  }

  #onPress(press: Press | undefined): void {
    this.press = press;
    this.#pressed = press && markOf(controlOf(press.target));
    if (!press) return;
    this.presses++;
    if (this.isActing && this.log.phase === 'awaited' && this.plan.trouble) this.#noteBefore();
    this.onPress?.(press);
  }
}
