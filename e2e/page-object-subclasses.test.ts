import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import type { WebElement } from 'selenium-webdriver';
import { HarnessError, TreeHarness, WizardHarness } from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();
const open = (page: string): Promise<void> =>
  browser.driver.get(`${browser.url}/test/scenarios/pages/${page}.html`);

class Files extends TreeHarness {
  /** A name that the page objects must leave free. */
  ask(): string {
    return 'mine';
  }

  labels(): Promise<string[]> {
    return this.read('own(args[0]).map(textOf)', 'cleat-tree-label');
  }

  async title(): Promise<string> {
    return `${await this.driver.getTitle()} ${this.options.timeout}`;
  }

  rowAt(index: number): Promise<WebElement> {
    const body = `const rows = own('cleat-tree-row');
      return rows[args[0]] ? found(rows[args[0]]) : instead('It has ' + quoted(rows.map(textOf)) + '.');`;
    return this.seek(`row ${index}`, body, index);
  }

  removeButton(enabled?: boolean): Promise<WebElement> {
    return this.part(['cleat-tree-remove'], { enabled });
  }

  async discard(id: string): Promise<void> {
    await this.click(['cleat-tree-row', 'id', id]);
    const button = await this.removeButton(true);
    await this.act('discard', () => button.click());
  }

  shake(cause: Error): Promise<void> {
    return this.act('shake', () => Promise.reject(cause));
  }

  isThere(): Promise<boolean> {
    return this.settle();
  }
}

class Form extends WizardHarness {
  async fillTwoWays(): Promise<unknown> {
    await this.fillFields({ text: 'new' });
    const byType = `const named = (type) => [...host.querySelectorAll(args[2] + '[type=' + type + ']')];
      const names = [];`;
    await this.fillFields({ number: 7, date: '2030-01-02' }, byType, 'input');
    return this.read('[host.values.text, host.values.number, host.values.day]');
  }
}

describe('A subclass of a Selenium page object', () => {
  it('reads, seeks, clicks and acts, also after a page load', async () => {
    await open('small');
    const files = await Files.find(browser.driver, { timeout: 9000 });
    assert.equal(files.ask(), 'mine');
    assert.equal(await files.title(), 'Small 9000');
    assert.equal(await (await files.removeButton()).isEnabled(), false);
    await files.discard('b');
    assert.deepEqual(await files.labels(), ['A', 'C']);
    assert.equal(await files.status(), '1 record deleted');
    assert.equal(await files.isThere(), true);
    await open('small');
    assert.equal(await (await files.rowAt(1)).getAttribute('data-id'), 'b');
    await open('thanks');
    assert.equal(await files.isThere(), false);
  });

  it('fails as the page objects do', async () => {
    await open('small');
    await browser.harness(Files);
    const files = await Files.find(browser.driver, { timeout: 1000 });
    await assert.rejects(files.rowAt(5), {
      name: 'HarnessError',
      message:
        /^Could not find row 5 in <cleat-tree> within 1000 ms. It has "A", "B", "C".\nLast log lines/,
    });
    await assert.rejects(files.removeButton(true), /It is disabled/);
    const cause = new Error('Too heavy\nDetails');
    await assert.rejects(files.shake(cause), HarnessError);
    await assert.rejects(files.shake(cause), {
      message: /^Could not shake in <cleat-tree>: Too heavy\nLast log lines/,
      cause,
    });
  });

  it('fills its own fields, and those that its script picks', async () => {
    await open('fields');
    const form = await Form.find(browser.driver);
    assert.deepEqual(await form.fillTwoWays(), ['new', 7, '2030-01-02']);
  });
});
