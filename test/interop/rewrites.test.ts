// Every element, on a page that a library rewrites with the server's markup.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ALL_SPECIMENS } from '../support/specimens.js';
import { MORPHS, useRewrites, SWAPS } from './support/rewrites.js';
import { page, useSite } from './support/site.js';

const site = useSite();
const { openRewritable } = useRewrites(site);
const run = (script: string, ...args: unknown[]) => site.driver.executeScript(script, ...args);

/** htmx settles only the elements that have ids, and a morph follows those. */
const WITH_IDS = ALL_SPECIMENS.replace(
  /<(cleat-[\w-]+|input)(?=[ >])/g,
  (_, tag, offset) => `<${tag} id="at-${offset}"`,
);

const useAll = () =>
  run(`return import('/test/support/specimens.js').then(({ useAll }) => useAll())`);

/** Each element's attributes and parts, and the page's words. */
const appearance = () =>
  run(`return import('/test/support/specimens.js').then(async ({ wordsOf }) => {
    // A tree measures itself in the next frame.
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const zone = document.querySelector('#zone');
    const all = [...zone.querySelectorAll('*')];
    const isOurs = (it) => it.localName.startsWith('cleat-') || /cleat-/.test(it.getAttribute('class'));
    const describe = (it) =>
      [it.localName, it.className, it.checkVisibility(), ...it.getAttributeNames().sort()].join(' ');
    return { words: wordsOf(zone), parts: all.filter(isOurs).map(describe) };
  })`);

for (const [variant, markup] of Object.entries({ 'with ids': WITH_IDS, plain: ALL_SPECIMENS })) {
  describe(`every element, ${variant},`, () => {
    for (const [name, way] of Object.entries({ ...SWAPS, ...MORPHS })) {
      it(`looks the same and works after ${name}`, async () => {
        const rewrite = await openRewritable(way, markup);
        const before = await appearance();
        await rewrite(markup);
        await rewrite(markup);
        assert.deepEqual(await appearance(), before);
        assert.deepEqual(await useAll(), []);
        assert.deepEqual(await site.complaints(), []);
      });
    }

    it('looks the same and works when Turbo brings the page back from its cache', async () => {
      site.route('/away', page(['turbo'], '<p id="away">Away</p>'));
      await site.openPage(['turbo'], `<div id="zone">${markup}</div>`);
      const before = await appearance();
      const LOADED = `new Promise((resolve) => addEventListener('turbo:load', () => resolve(), { once: true }))`;
      await run(`Turbo.visit('/away'); return ${LOADED}`);
      await run(`history.back(); return ${LOADED}`);
      await site.ready();
      assert.deepEqual(
        site.visits.map(({ path }) => path),
        ['/', '/away'],
      );
      assert.deepEqual(await appearance(), before);
      assert.deepEqual(await useAll(), []);
      assert.deepEqual(await site.complaints(), []);
    });
  });
}
