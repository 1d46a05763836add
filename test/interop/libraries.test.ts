import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ALL_SPECIMENS } from '../support/specimens.js';
import { LIBRARIES, type Library } from './support/libraries.js';
import { useSite } from './support/site.js';

const site = useSite();

describe('every element works on a page that loads', () => {
  for (const name of Object.keys(LIBRARIES) as Library[]) {
    it(name, async () => {
      await site.openPage(name === 'idiomorphForHtmx2' ? ['htmx2', name] : [name], ALL_SPECIMENS);
      const wrong = await site.driver.executeScript(
        `return import('/test/support/specimens.js').then(({ useAll }) => useAll())`,
      );
      assert.deepEqual(wrong, []);
      assert.deepEqual(await site.complaints(), []);
    });
  }
});
