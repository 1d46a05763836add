// Hands a person's input to the readers, and leaves out what scripts do.
import { isShown } from '../agent/uncover.js';
import { scopesOf } from '../page/query-deep.js';
import { Gesture, HEARD_EVENTS, type Reader } from './gesture.js';
import type { Journal } from './journal.js';
import { buttonReader } from './readers/buttons.js';
import { dismissalReader } from './readers/dismissal.js';
import { fieldReader, isField } from './readers/fields.js';
import { formReader } from './readers/form.js';
import { plainReader } from './readers/plain.js';
import { pressReader } from './readers/press.js';
import { tableReader } from './readers/table.js';
import { treeDragReader } from './readers/tree-drag.js';
import { treeEditorReader } from './readers/tree-editors.js';
import { treeSelectReader } from './readers/tree-select.js';
import { treeReader } from './readers/tree.js';

const INPUTS = [
  'pointerdown',
  'pointerup',
  'click',
  'dblclick',
  'contextmenu',
  'keydown',
  'input',
] as const;
const MODIFIER_KEYS = ['Control', 'Meta', 'Alt', 'AltGraph', 'Shift'];

/** In the order in which they are asked. */
const READERS = [
  pressReader,
  dismissalReader,
  tableReader,
  treeSelectReader,
  treeEditorReader,
  treeDragReader,
  treeReader,
  formReader,
  buttonReader,
  fieldReader,
  plainReader,
];

/**
 * Listens until `signal` aborts. Returns a function that records the pending steps of the last
 * gesture.
 */
export function listen(journal: Journal, signal: AbortSignal, isPaused: () => boolean): () => void {
  const readers: Reader[] = READERS.map((create) => create(journal));
  const options = { capture: true, signal };
  const handled = new WeakSet<Event>();
  const edited = new WeakSet<EventTarget>();
  let gesture: Gesture | undefined;
  let firstClick: Event | undefined;
  let hasRealInput = false;
  let mouseEvent: Event | undefined;

  function finish(next?: Event): void {
    gesture?.finish(next);
    journal.waitIfBusy();
  }

  /**
   * Whether a page's script caused the event. Input simulated by a test or a `play` function is
   * recorded.
   */
  function isScripted({ event, target }: Gesture): boolean {
    if (event.type === 'input' && target.localName === 'cleat-tree-select') return false;
    const last = gesture?.event;
    // Enter in a field clicks its form's button.
    if (event.type === 'click' && last?.type === 'keydown' && isField(gesture!.target)) {
      if ((event as MouseEvent).detail === 0) return true;
    }
    if (event.isTrusted) return false;
    if (last?.eventPhase || mouseEvent?.eventPhase) return true;
    if (event.type === 'click') return hasRealInput && (event as MouseEvent).detail === 0;
    const isEdit = event.type === 'input' || event.type === 'change';
    const hasFocus = (target.getRootNode() as Document).activeElement === target;
    // Drivers choose options and files by script, and without focus.
    const isUnattended = hasRealInput && !hasFocus && !target.matches('select, [type=file]');
    return isEdit && (isUnattended || !isShown(target) || target.matches('[readonly], :disabled'));
  }

  /**
   * Whether a `change` only repeats an `input`. Some drivers fire `change` alone, and that is
   * recorded.
   */
  function isRepeatedEdit({ event, target }: Gesture): boolean {
    if (event.type !== 'input' && event.type !== 'change') return false;
    const isHeard = edited.delete(target);
    if (event.type === 'input') edited.add(target);
    return event.type === 'change' && (isHeard || event.isTrusted || !isField(target));
  }

  function onInput(event: Event): void {
    if (handled.has(event) || isPaused()) return;
    handled.add(event);
    const next = new Gesture(event, journal, gesture?.event);
    const { key, isComposing } = event as KeyboardEvent;
    if (!(next.target instanceof Element) || next.target.closest('.cleat-recorder')) return;
    if (event.type === 'keydown' && (!key || isComposing || MODIFIER_KEYS.includes(key))) return;
    if (isRepeatedEdit(next) || isScripted(next)) return;
    // A tree select reports its choice in the middle of the click or the key that made it.
    const isNested = !!gesture && gesture.event.eventPhase !== Event.NONE;
    const isReport =
      next.target.matches('cleat-tree-select, cleat-tree, cleat-table') && event.type === 'input';
    if (!isNested && !isReport) {
      finish(event);
      if (event.type !== 'pointerup') journal.check();
      journal.effects.prepare(event);
      gesture = next;
      setTimeout(() => gesture === next && !signal.aborted && finish());
    }
    if (event.type === 'pointerdown' || event.type === 'keydown') {
      hasRealInput ||= event.isTrusted;
      watchPage();
    }
    const type = event.type === 'change' ? 'input' : (event.type as (typeof INPUTS)[number]);
    readers.some((reader) => reader[type]?.(next as never));
  }

  function onEarlyClick(event: MouseEvent): void {
    if (event.detail === 1) firstClick = event;
    if (event.detail < 2) return;
    const next = new Gesture(event, journal, firstClick);
    if (readers.some((reader) => reader.repeatedClick?.(next))) handled.add(event);
  }

  function onElementEvent(event: Event): void {
    const name = event.type.slice('cleat-'.length);
    const [{ detail }, host] = [event as CustomEvent, event.composedPath()[0] as Element];
    for (const reader of readers) reader.hear?.(name, detail ?? {}, host);
    gesture?.hear(name, detail, host);
  }

  /** A `change`, and the `input` of a script, do not leave their shadow root. */
  function watchPage(): void {
    journal.secrets.notePasswordFields();
    for (const scope of scopesOf(document)) {
      for (const type of ['input', 'change']) scope.addEventListener(type, onInput, options);
    }
  }

  // Not on the window, where the elements stop the second click of a double click.
  for (const type of INPUTS) document.addEventListener(type, onInput, options);
  addEventListener('click', onEarlyClick, options);
  // A tree ends its drag in a listener on the window, before the document gets the event.
  addEventListener('pointerup', onInput, options);
  for (const type of ['mousedown', 'mouseup'])
    addEventListener(type, (it) => (mouseEvent = it), options);
  // The test does not scroll, so the rows are read first.
  addEventListener('wheel', () => journal.check(), { ...options, passive: true });
  for (const name of HEARD_EVENTS)
    document.addEventListener(`cleat-${name}`, onElementEvent, options);
  watchPage();
  return finish;
}
