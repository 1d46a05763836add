// What every server in this folder is tried with. Each has `/login`, a tree at `/shelf`, and an
// endpoint that writes the last save's key and body to its file.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { By, Key } from 'selenium-webdriver';
import { TreeHarness } from '../../../src/automation/selenium/index.js';

export function itSavesBehindSignIn(server, { staleCookie = '' } = {}) {
  async function signIn(url = `${server.url}/login`) {
    const { driver } = server;
    await driver.get(url);
    await driver.findElement(By.name('username')).sendKeys('user');
    await driver.findElement(By.name('password')).sendKeys('secret');
    await driver.findElement(By.css('button')).click();
    await driver.wait(async () => !(await driver.getCurrentUrl()).includes('/login'), 60_000);
  }

  async function inAnotherTab(act) {
    const { driver } = server;
    const first = await driver.getWindowHandle();
    await driver.switchTo().newWindow('tab');
    await act();
    await driver.close();
    await driver.switchTo().window(first);
  }

  it('saves with its token, and again after each sign-in in another tab', async () => {
    const { driver } = server;
    const parts = (name) => driver.findElements(By.css(`.cleat-tree-${name}`));
    const signOut = () => driver.manage().deleteAllCookies();
    await signIn();
    if (staleCookie) await driver.manage().addCookie({ name: staleCookie, value: 'x'.repeat(32) });
    await driver.navigate().refresh();
    const tree = await TreeHarness.find(driver);

    async function rename(label) {
      await tree.select(1);
      await driver.actions().sendKeys(Key.F2).perform();
      await tree.settle();
      await driver.actions().sendKeys(label, Key.ENTER).perform();
      await tree.settle();
    }

    async function assertSaved(label) {
      await tree.settle();
      assert.deepEqual(await parts('problem'), []);
      const { key, body } = server.readJson();
      assert.equal(body.changes[0].to.label, label);
      assert.match(key, /^[\w-]{16,}$/);
    }

    await rename('Sencha');
    await assertSaved('Sencha');

    for (const label of ['Matcha', 'Oolong']) {
      await signOut();
      await rename(label);
      const [[problem], [link], [retry]] = await Promise.all(
        ['problem', 'sign-in', 'retry'].map(parts),
      );
      assert.match(await problem.getText(), /You are signed out/);
      const url = await link.getAttribute('href');
      await inAnotherTab(() => signIn(url));
      await retry.click();
      await assertSaved(label);
    }

    // The page knows nothing of this session. Only a token in a cookie is right at the first try.
    await signOut();
    await inAnotherTab(signIn);
    await rename('Pu-erh');
    for (const retry of await parts('retry')) await retry.click();
    await assertSaved('Pu-erh');
  });
}
