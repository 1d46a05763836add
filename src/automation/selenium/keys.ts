import { Key, type WebDriver, type WebElement } from 'selenium-webdriver';

const commandKeys = new WeakMap<WebDriver, string>();

/** Cmd where the browser runs on a Mac, and Ctrl elsewhere. */
export async function commandKey(driver: WebDriver): Promise<string> {
  if (!commandKeys.has(driver)) {
    const platform = await driver.executeScript<string>('return navigator.platform');
    commandKeys.set(driver, /^(Mac|iP)/.test(platform) ? Key.META : Key.CONTROL);
  }
  return commandKeys.get(driver)!;
}

/** Types over a field's text. WebDriver's `clear()` would blur it and fire no `input`. */
export async function typeOver(field: WebElement, text: string): Promise<void> {
  const selectAll = Key.chord(await commandKey(field.getDriver()), 'a');
  // Two commands, because only Chromium's driver lets go of a chord's modifier within one.
  await field.sendKeys(selectAll);
  // WebKit's driver drops a line break that is not given as a key.
  await field.sendKeys(text.replace(/\r?\n/g, Key.ENTER) || Key.BACK_SPACE);
}
