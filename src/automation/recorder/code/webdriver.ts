// What the three Selenium languages share.
import { snakeCase } from './dialect.js';

/** Sets a value that keys cannot give, or give differently in each browser. */
export const ASSIGN_SCRIPT =
  "const [field, value] = arguments; field.focus(); Reflect.set(Object.getPrototypeOf(field), 'value', value, field); " +
  "for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));";

export const FOCUS_SCRIPT = 'arguments[0].focus()';

/** A key's name among Selenium's constants, or nothing for a key that types itself. */
export function keyConstant(key: string): string | undefined {
  if (key === ' ') return 'SPACE';
  if (key === 'Backspace') return 'BACK_SPACE';
  return key.length > 1 ? snakeCase(key).toUpperCase() : undefined;
}
