import assert from 'node:assert/strict';
import { it } from 'node:test';
import { By } from 'selenium-webdriver';
import { TreeHarness } from '../../../src/automation/selenium/index.js';

export function itLoadsFingerprintedFiles(server) {
  it('loads one copy of Cleat, and its locale, under fingerprinted names', async () => {
    const { driver } = server;
    await driver.get(`${server.url}/assets`);
    await TreeHarness.find(driver);
    assert.equal(await driver.findElement(By.css('.cleat-tree-empty')).getText(), 'Keine Einträge');
    const urls = await driver.executeScript(
      `return performance.getEntriesByType('resource').map((it) => it.name)`,
    );
    const scripts = urls.filter((url) => url.endsWith('.js'));
    assert.deepEqual(
      scripts.map((url) => /[.-][\da-f]{12,}\.js$/.test(url)),
      [true, true],
    );
  });
}

/** `cases` are a query, and the server's answer or nothing if the form must stay. */
export function itLosesNoTicks(server, path, cases) {
  for (const [query, answer] of cases) {
    it(`${answer ? 'gets every tick' : 'is not sent the form'} for ${query}`, async () => {
      const { driver } = server;
      await driver.get(`${server.url}${path}?${query}`);
      await TreeHarness.find(driver);
      if (answer) return assert.equal(await server.save(), answer);
      await driver.findElement(By.id('save')).click();
      const message = await driver
        .findElement(By.css('cleat-tree'))
        .getProperty('validationMessage');
      assert.match(message, /too large to send/);
    });
  }
}
