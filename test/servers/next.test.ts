import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { By } from 'selenium-webdriver';
import { TreeHarness } from '../../src/automation/selenium/index.js';
import { useServer } from './use-server.js';

const FOLDER = 'test/servers/next';
const SENT = { tree: ['1', '2'], json: '["2"]', select: '2' };

describe('Next.js', () => {
  const next = [`${FOLDER}/node_modules/next/dist/bin/next`, 'start', FOLDER];
  const server = useServer(process.env.NEXT_NODE, ...next, '--hostname=127.0.0.1', '--port=0');

  it('submits each value once when the page has hydrated', async () => {
    const { driver } = server;
    await driver.get(server.url);
    await (await TreeHarness.find(driver, '[name=tree]')).settle();
    assert.equal(await driver.findElement(By.css('cleat-repeat')).getText(), 'Tea\nJam');
    assert.deepEqual(JSON.parse(await server.save()), SENT);
  });

  it('submits the same before the scripts have come', async () => {
    const { driver } = server;
    await driver.sendDevToolsCommand('Network.enable', {});
    await driver.sendDevToolsCommand('Network.setBlockedURLs', { urls: ['*.js'] });
    await driver.get(server.url);
    assert.deepEqual(await driver.findElements(By.css('.cleat-tree-row')), []);
    assert.deepEqual(JSON.parse(await server.save()), SENT);
  });
});
