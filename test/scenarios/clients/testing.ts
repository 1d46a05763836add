import type { WebDriver } from 'selenium-webdriver';
import type { Player, Scenario } from './client.js';

/** A script in the page cannot choose a file, outlast its page, or run while a prompt is open. */
export const lackedInPage = ({ needs }: Scenario): string[] =>
  needs.filter((need) => ['upload', 'page-load', 'prompt'].includes(need));

const PLAY = 'return import(arguments[0]).then((it) => it.playInPage(JSON.parse(arguments[1])))';

/** WebDriver only opens the page and starts the scenario. */
export const inPagePlayer =
  (driver: WebDriver): Player =>
  async (scenario, url) => {
    await driver.get(url + scenario.page);
    await driver.executeScript(
      PLAY,
      `${url}/test/scenarios/clients/in-page.js`,
      JSON.stringify(scenario),
    );
  };
