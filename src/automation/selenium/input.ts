import { Key, type WebDriver, type WebElement } from 'selenium-webdriver';
import { Command, Name } from 'selenium-webdriver/lib/command.js';
import type { Input, KeyName, Modifier, PointerInput } from '../agent/protocol.js';

const KEYS: Record<KeyName | Modifier, string> = {
  a: 'a',
  v: 'v',
  x: 'x',
  Escape: Key.ESCAPE,
  Insert: Key.INSERT,
  Enter: Key.ENTER,
  F2: Key.F2,
  Backspace: Key.BACK_SPACE,
  Control: Key.CONTROL,
  Meta: Key.META,
  Shift: Key.SHIFT,
};

/** `sendKeys` would ask the driver's file detector, which uploads a file that is named as the text is. */
function type(driver: WebDriver, element: WebElement, text: string): Promise<void> {
  const parameters = { id: element, text, value: [...text] };
  return driver.execute(new Command(Name.SEND_KEYS_TO_ELEMENT).setParameters(parameters));
}

function usePointer(driver: WebDriver, input: PointerInput<WebElement>): Promise<void> {
  const { action, element, x, y, modifier } = input;
  const actions = driver.actions().move({ origin: element, x, y, duration: 0 });
  if (modifier) actions.keyDown(KEYS[modifier]);
  if (action === 'click' || action === 'down') actions.press();
  if (action === 'click' || action === 'up') actions.release();
  if (modifier) actions.keyUp(KEYS[modifier]);
  return actions.perform();
}

export async function perform(driver: WebDriver, input: Input<WebElement>): Promise<void> {
  switch (input.type) {
    case 'click':
      return input.element.click();
    case 'type':
      return type(driver, input.element, input.text);
    case 'press': {
      const { element, key, modifier } = input;
      return type(driver, element, modifier ? Key.chord(KEYS[modifier], KEYS[key]) : KEYS[key]);
    }
    case 'choose':
      for (const option of input.toggle) await option.click();
      return;
    case 'upload':
      await input.element.clear();
      return input.paths.length > 0 ? input.element.sendKeys(input.paths.join('\n')) : undefined;
    case 'pointer':
      return usePointer(driver, input);
    case 'release':
      return driver.actions().clear();
  }
}
