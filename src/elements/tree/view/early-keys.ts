// Keys that are pressed while the row that focus is going to loads. They are meant for that row,
// and would otherwise edit, tick or remove the one that focus is leaving.
import { focusedElement } from '../../../services/dom/live-state.js';

/** A row that focus goes to once it has loaded. */
export interface AwaitedRow {
  row: number;
  keys: KeyboardEvent[];
  /** Set if it could not be loaded. Keys then do nothing until the person moves on. */
  hasFailed?: boolean;
}

const MOVES = /^(Arrow|Page|Home$|End$|Tab$)/;

// AltGr, which types letters on many keyboards, reads as Ctrl and Alt together.
const isPlain = ({ ctrlKey, altKey, metaKey }: KeyboardEvent): boolean =>
  !metaKey && ctrlKey === altKey;

const isCharacter = (key: string): boolean => [...key].length === 1;

/** Keeps a key for the row, if it must wait. A move need not, unless other keys came before it. */
export function keepKey(awaited: AwaitedRow, event: KeyboardEvent): boolean {
  const { key } = event;
  const acts = isCharacter(key) || ['Enter', 'F2', 'Delete', 'Backspace'].includes(key);
  const waits = isPlain(event) && (acts || (awaited.keys.length > 0 && MOVES.test(key)));
  if (waits && !awaited.hasFailed) awaited.keys.push(event);
  return waits;
}

/** What a browser does for a real key in a text field. */
function typeInto(field: HTMLInputElement | HTMLTextAreaElement, key: string): void {
  const { selectionStart: start, selectionEnd: end } = field;
  if (start === null || end === null || !(isCharacter(key) || key === 'Backspace')) return;
  if (isCharacter(key)) field.setRangeText(key, start, end, 'end');
  else field.setRangeText('', start === end ? Math.max(0, start - 1) : start, end, 'end');
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Presses a kept key again, wherever the focus is now. */
export function pressAgain(event: KeyboardEvent): void {
  const target = focusedElement();
  const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  if (target?.dispatchEvent(new KeyboardEvent('keydown', event)) && isField)
    typeInto(target, event.key);
}
