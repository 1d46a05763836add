// Tells the steps of a test runner's own API from the events that they fire.
import { isTextField, placeOf } from './dom.js';
import { controlOf } from './marks.js';

export interface Gesture {
  target: Element;
  name: string;
  /** Whether it adds to or takes from a text. */
  isTyping: boolean;
  /** Whether it has emptied a field with no key, as WebDriver's `clear` does. */
  isClearing: boolean;
}

/** A click or an Enter, which can be repeated. */
export interface Press {
  target: Element;
  how: 'click' | 'Enter';
}

export interface GestureListener {
  /** Called before the page hears anything of a gesture. */
  onGesture(gesture: Gesture): void;
  onPress(press: Press | undefined): void;
  onTyped(field: HTMLInputElement): void;
  /** Called before the page hears an event that it may act on. */
  onEvent(event: Event): void;
}

const EVENTS = [
  'pointerdown',
  'mousedown',
  'pointerup',
  'pointercancel',
  'mouseup',
  'click',
  'keydown',
  'keyup',
  'beforeinput',
  'input',
  'change',
  'submit',
];
const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta'];
/** A second click on one of these means the opposite of the first. */
const TOGGLES =
  'select, option, label, input[type=checkbox], input[type=radio], [aria-pressed], [role=switch], [role=checkbox]';

export class Gestures {
  isPointerDown = false;
  isKeyDown = false;
  #last: { event: Event; target: Element } | undefined;
  /** The event that is being dispatched, if any is: the page may fire more of its own inside it. */
  #outer: Event | undefined;

  constructor(private readonly listener: GestureListener) {}

  watch(window: Window, signal: AbortSignal): void {
    for (const type of EVENTS) {
      window.addEventListener(type, (event) => this.#hear(event), { capture: true, signal });
    }
  }

  /** Fires events that are no steps. */
  simulate(fire: () => void): void {
    this.#outer = { eventPhase: Event.AT_TARGET } as Event;
    try {
      fire();
    } finally {
      this.#outer = undefined;
    }
  }

  #hear(event: Event): void {
    const [origin] = event.composedPath() as Element[];
    if (origin.nodeType !== Node.ELEMENT_NODE) return;
    const isNested = !!this.#outer?.eventPhase;
    if (!isNested) this.#outer = event;
    if (!isNested && event.isTrusted) this.#noteButtons(event);
    this.listener.onEvent(event);
    if (isNested) return;
    const target = controlOf(origin);
    const gesture = this.#gestureOf(event, target);
    this.#last = { event, target };
    if (gesture)
      this.listener.onGesture({ target, isTyping: false, isClearing: false, ...gesture });
    const isEnter = event.type === 'keydown' && (event as KeyboardEvent).key === 'Enter';
    if (isEnter) this.listener.onPress({ target: origin, how: 'Enter' });
    else if (event.type === 'click' && (gesture || (event as MouseEvent).detail > 0)) {
      this.listener.onPress(target.matches(TOGGLES) ? undefined : { target: origin, how: 'click' });
    } else if (gesture) this.listener.onPress(undefined);
    if (event.type === 'input' && isTextField(target)) this.listener.onTyped(target);
  }

  #noteButtons({ type }: Event): void {
    if (type.startsWith('pointer')) this.isPointerDown = type === 'pointerdown';
    if (type.startsWith('key') || type === 'pointerdown') this.isKeyDown = type === 'keydown';
  }

  #gestureOf(event: Event, target: Element): (Partial<Gesture> & { name: string }) | undefined {
    const { type, isTrusted, key } = event as KeyboardEvent;
    // A driver chooses an option by events of its own making, which end with a click.
    const isClick = isTrusted
      ? type === 'pointerdown'
      : type === 'click' && !target.closest('select');
    if (isClick) return { name: `a click on ${placeOf(target)}` };
    if (type === 'keydown' && isTrusted && !MODIFIERS.includes(key)) {
      // The key itself may be a part of a password.
      const isTyping = key.length === 1 || key === 'Backspace';
      return { name: `${isTyping ? 'a key' : key} in ${placeOf(target)}`, isTyping };
    }
    if (!this.#isNewValue(event, target)) return undefined;
    const isClearing = !isTrusted && isTextField(target) && !target.value;
    return { name: `a new value in ${placeOf(target)}`, isClearing };
  }

  /** Whether a runner is setting a value with no key and no click, as `fill` and `clear` do. */
  #isNewValue({ type, isTrusted }: Event, target: Element): boolean {
    const order = ['beforeinput', 'input', 'change'];
    if (!order.includes(type) || this.isKeyDown || this.isPointerDown) return false;
    if (!target.matches('input, textarea, select, [contenteditable]')) return false;
    if (isTrusted && (type === 'change' || target.matches('[type=checkbox], [type=radio]')))
      return false;
    const earlier = this.#last?.target === target ? order.indexOf(this.#last.event.type) : -1;
    return earlier < 0 || earlier >= order.indexOf(type);
  }
}
