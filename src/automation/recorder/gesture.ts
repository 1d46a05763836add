import type { Journal } from './journal.js';
import type { Modifier, Place } from './steps.js';

/** The members of the elements' events that the recorder reads. */
export interface Detail {
  id: string | number;
  ids: (string | number)[];
  expanded: boolean;
  key: string;
  text: string;
  parent: string | number | null;
  item: Record<string, unknown>;
  index: number;
}

type Hear = (detail: Detail, host: Element) => void;

export const HEARD_EVENTS = [
  ...['selection-change', 'toggle', 'activate', 'context-menu', 'filter', 'create', 'row-add'],
  'page-change',
  'view-change',
  ...['create', 'rename', 'edit', 'remove', 'move', 'undo', 'redo', 'sort', 'close', 'cancel'].map(
    (name) => `before-${name}`,
  ),
];

export function modifiersOf(event: MouseEvent | KeyboardEvent): Modifier[] {
  const all: Modifier[] = ['Control', 'Meta', 'Alt', 'Shift'];
  return all.filter((name) => event.getModifierState?.(name));
}

/** One click, key press or edit. Its meaning is often known only from the events that follow it. */
export class Gesture<Input extends Event = Event> {
  readonly target: HTMLElement;
  readonly #hearers = new Map<string, Hear>();
  readonly #afterwards: ((next?: Event) => void)[] = [];

  constructor(
    readonly event: Input,
    readonly journal: Journal,
    /** The event of the gesture before this one. For a repeated click, it is the first click. */
    readonly previous?: Event,
  ) {
    this.target = event.composedPath()[0] as HTMLElement;
  }

  /** For an edit, the keys that were held during the click that made it. */
  get clickModifiers(): Modifier[] {
    return this.previous?.type === 'click' ? modifiersOf(this.previous as MouseEvent) : [];
  }

  /** Listens for the first `cleat-<name>` of an element, until the next gesture. */
  on(host: Element, name: string, hear: (detail: Detail) => void): void {
    this.#hearers.set(name, (detail, source) => {
      if (source !== host) return;
      this.#hearers.delete(name);
      hear(detail);
    });
  }

  /** Stops listening for an event that the recorded step will cause anyway. */
  ignore(name: string): void {
    this.#hearers.delete(name);
  }

  hear(name: string, detail: Detail, host: Element): void {
    this.#hearers.get(name)?.(detail, host);
  }

  /** Runs once the page's own listeners have had the event. `next` begins the next gesture. */
  afterwards(callback: (next?: Event) => void): void {
    this.#afterwards.push(callback);
  }

  finish(next?: Event): void {
    for (const callback of this.#afterwards.splice(0)) callback(next);
  }

  press(at: Place, key: string, ...modifiers: Modifier[]): void {
    this.journal.add({ kind: 'press', at, key, modifiers });
  }

  click(at: Place, ...modifiers: Modifier[]): void {
    this.journal.add({ kind: 'click', at, modifiers, how: 'single' });
  }
}

/** Turns gestures into steps. A method returns `true` to keep its gesture from later readers. */
export interface Reader {
  pointerdown?(gesture: Gesture<PointerEvent>): boolean;
  pointerup?(gesture: Gesture<PointerEvent>): boolean;
  click?(gesture: Gesture<MouseEvent>): boolean;
  /** Gets each further click of a double click, before an element can stop it. */
  repeatedClick?(gesture: Gesture<MouseEvent>): boolean;
  dblclick?(gesture: Gesture<MouseEvent>): boolean;
  contextmenu?(gesture: Gesture<MouseEvent>): boolean;
  keydown?(gesture: Gesture<KeyboardEvent>): boolean;
  input?(gesture: Gesture): boolean;
  /** Gets every element event, whether or not a gesture caused it. */
  hear?(name: string, detail: Detail, host: Element): void;
}
