import { By, type WebDriver, type WebElement } from 'selenium-webdriver';
import * as pageObjects from '../../../src/automation/selenium/index.js';
import { play } from '../play.js';
import { pathOf, type Player } from './client.js';

export const seleniumPlayer =
  (driver: WebDriver): Player =>
  async (scenario, url) => {
    const find = (css: string): WebElement => driver.findElement(By.css(css));
    await driver.get(url + scenario.page);
    await play(scenario, {
      pageObjects,
      pathOf,
      scope: (css?: string) => (css ? find(css) : driver),
      enterFrame: async (css: string | null) =>
        driver.switchTo().frame(css ? await find(css) : null),
      click: (css: string) => find(css).click(),
      text: (css: string) => find(css).getProperty('textContent'),
      answer: (how: 'accept' | 'dismiss') => driver.switchTo().alert()[how](),
    });
  };
