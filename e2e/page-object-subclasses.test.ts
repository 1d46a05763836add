import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { TreeHarness } from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();
const open = (page) => browser.driver.get(`${browser.url}/test/scenarios/pages/${page}.html`);

class Files extends TreeHarness {
  /** A name that the page objects must leave free. */
  run() {
    return 'mine';
  }

  async discard(id) {
    await (await this.part(['cleat-tree-row', 'id', id])).click();
    await this.settle();
    await (await this.part(['cleat-tree-remove'])).click();
    await this.settle();
  }
}

describe('A subclass of a page object', () => {
  it('uses parts and settles, also after a page load', async () => {
    await open('small');
    const files = await browser.harness(Files);
    assert.equal(files.run(), 'mine');
    assert.equal(await (await files.part(['cleat-tree-remove'])).isEnabled(), false);
    await files.discard('b');
    assert.deepEqual(await files.rowIds(), ['a', 'c']);
    assert.equal(await files.status(), '1 record deleted');
    assert.equal(await files.settle(), true);
    await open('small');
    await files.discard('a');
    assert.deepEqual(await files.rowIds(), ['b', 'c']);
    await open('thanks');
    assert.equal(await files.settle(), false);
  });

  it('fails as the page objects do', async () => {
    await open('small');
    await browser.harness(Files);
    const files = await Files.find(browser.driver, { timeout: 1000 });
    await assert.rejects(files.discard('z'), {
      name: 'HarnessError',
      message:
        /^Could not find .cleat-tree-row\[data-id="z"\] in <cleat-tree> within 1000 ms. There are: "a", "b", "c".\nLast log lines/,
    });
  });
});
