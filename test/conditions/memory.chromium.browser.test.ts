import { expect } from 'chai';
import '../../src/index.js';
import { mount, nextFrame } from '../support/mount.js';
import { CARD, SPECIMENS, whenAllReady } from '../support/specimens.js';

const COUNT = 200;

/** A function of its own, so that no variable of the test's holds an element. */
async function makeUseAndRemove(stage, { html, use }) {
  stage.innerHTML = html;
  const element = stage.firstElementChild;
  await whenAllReady(element);
  await use(element);
  element.remove();
  return new WeakRef(element);
}

describe('elements that were made, used and removed', () => {
  for (const [name, specimen] of Object.entries(SPECIMENS)) {
    it(`are collected: ${COUNT} of <cleat-${name}>`, async () => {
      const form = await mount(`<form>${CARD}<div></div><input></form>`);
      const references = [];
      while (references.length < COUNT) {
        references.push(await makeUseAndRemove(form.querySelector('div'), specimen));
      }
      // The browser itself remembers where focus and the caret last were.
      form.querySelector('input').focus();
      await nextFrame();
      await gc({ type: 'major', execution: 'async', flavor: 'last-resort' });
      expect(references.flatMap((reference, at) => (reference.deref() ? at : []))).to.eql([]);
    });
  }
});
