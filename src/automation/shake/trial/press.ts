// Clicks and presses Enter from inside the page, since the test runner is busy with the journey.
import type { Press } from './gestures.js';

const BUBBLING = { bubbles: true, cancelable: true, composed: true };

function click(target: Element, detail: number): void {
  const { left, top, width, height } = target.getBoundingClientRect();
  const init = { ...BUBBLING, clientX: left + width / 2, clientY: top + height / 2, detail };
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
    const pointer = { ...init, pointerId: 1, pointerType: 'mouse', isPrimary: true };
    target.dispatchEvent(new PointerEvent(type, pointer));
  }
}

/** What the browser does for an Enter that the page lets through. */
function activate(target: Element): void {
  if (target.matches('button, a[href], input[type=submit], input[type=button]')) {
    return (target as HTMLElement).click();
  }
  const form = target.matches('input') && (target as HTMLInputElement).form;
  if (!form) return;
  const button = [...form.elements].find((it) => (it as HTMLButtonElement).type === 'submit');
  if (button) (button as HTMLElement).click();
  else form.requestSubmit();
}

function enter(target: Element): void {
  const fire = (type: string): boolean =>
    target.dispatchEvent(
      new KeyboardEvent(type, { ...BUBBLING, key: 'Enter', code: 'Enter', keyCode: 13, which: 13 }),
    );
  if (fire('keydown') && fire('keypress')) activate(target);
  fire('keyup');
}

/** @param count - It is 2 for the second click of a double click. */
export const perform = ({ target, how }: Press, count: number): void =>
  how === 'click' ? click(target, count) : enter(target);
