import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { TreeHarness } from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();

describe('a tree in print', () => {
  const useMedia = (media) =>
    browser.driver.sendDevToolsCommand('Emulation.setEmulatedMedia', { media });
  const SHOWN = `
    const { top, bottom } = document.querySelector('.cleat-tree-viewport').getBoundingClientRect();
    const isInside = (box) => box.top >= top - 1 && box.bottom <= bottom + 1;
    const rows = [...document.querySelectorAll('.cleat-tree-row')];
    return [rows.filter((row) => isInside(row.getBoundingClientRect())).length, rows.length,
      document.querySelector('[data-part=printed]')?.textContent ?? null];`;

  for (const [length, printed, note] of [
    [60, 60, null],
    [900, 900, null],
    [5000, 2000, '3,001–5,000 / 5,000'],
  ]) {
    it(`shows ${printed} rows of ${length}, and says so if they are not all`, async (context) => {
      context.after(() => useMedia(''));
      const items = JSON.stringify(Array.from({ length }, (_, id) => ({ id, label: `Row ${id}` })));
      await browser.openMarkup(`<cleat-tree style="height: 300px" items='${items}'></cleat-tree>`);
      await (await browser.harness(TreeHarness)).row(length - 20);
      await browser.driver.executeScript(`dispatchEvent(new Event('beforeprint'))`);
      await useMedia('print');
      assert.deepEqual(await browser.driver.executeScript(SHOWN), [printed, printed, note]);
    });
  }
});
