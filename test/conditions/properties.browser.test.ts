// What every property of every element does with an equal value, with none, and with a bad one.
import { expect } from 'chai';
import '../../src/index.js';
import { mount, nextFrame, record } from '../support/mount.js';
import { CARD, SPECIMENS, whenAllReady, wordsOf } from '../support/specimens.js';

const cycle = { id: 1, label: 'x' };
cycle.children = [cycle];
const fail = () => {
  throw new Error('Broken');
};
const ODD_VALUES = [
  null,
  -1,
  NaN,
  true,
  '',
  '{',
  '<img src onerror=x>',
  [null],
  [[]],
  {},
  cycle,
  fail,
];

/** These would load a URL, or leave something behind for the next test. */
const PASSED_OVER = ['src', 'urlParam', 'persist'];

const propertiesOf = (element) =>
  [...element.constructor.elementProperties.keys()].filter((key) => !PASSED_OVER.includes(key));

for (const [name, specimen] of Object.entries(SPECIMENS)) {
  describe(`each property of <cleat-${name}>`, () => {
    async function make() {
      const stage = await mount(`<div>${CARD}${specimen.html}</div>`);
      await nextFrame();
      await whenAllReady(stage);
      return stage.lastElementChild;
    }

    it('does nothing for the value that it has', async () => {
      const element = await make();
      for (const key of propertiesOf(element)) {
        const value = element[key];
        element[key] = value;
        expect(element.hasAttribute('data-ready'), key).to.be.true;
      }
    });

    it('has its default again after undefined', async () => {
      const element = await make();
      const blank = document.createElement(element.localName);
      // A wizard is always on some page.
      for (const key of propertiesOf(element).filter((it) => it !== 'page')) {
        element[key] = undefined;
        await element.whenReady();
        expect(element[key] ?? null, key).to.eql(blank[key] ?? null);
      }
    });

    it('survives any value, and works once it is mended', async () => {
      const element = await make();
      const words = wordsOf(element);
      for (const key of propertiesOf(element)) {
        const good = element[key];
        for (const value of ODD_VALUES) {
          const what = `${key} = ${ODD_VALUES.indexOf(value)}`;
          expect(() => (element[key] = value), what).not.to.throw();
          await element.updateComplete.catch((error) => expect.fail(`${what}: ${error}`));
          await element.whenReady();
          expect(element.querySelector('img'), what).to.be.null;
        }
        element[key] = good;
        await element.whenReady();
        expect(wordsOf(element), key).to.equal(words);
      }
      await specimen.use(element);
      expect(wordsOf(element)).to.match(specimen.shows);
    });

    it('fires no event when it is assigned, and cleat-ready only once', async () => {
      const stage = await mount(`<div>${CARD}</div>`);
      const readies = record(stage, 'cleat-ready');
      stage.insertAdjacentHTML('beforeend', specimen.html);
      const element = stage.lastElementChild;
      await whenAllReady(element);
      await nextFrame();
      const count = readies.length;
      // The tree inside a tree select keeps its events to itself.
      const heard = stage.querySelectorAll('[data-ready]:not(cleat-tree-select *)');
      expect(count).to.equal(heard.length);

      const fired = [];
      element.dispatchEvent = ({ type }) => type === 'cleat-error' || fired.push(type);
      for (const key of propertiesOf(element)) {
        element[key] = typeof element[key] === 'boolean' ? !element[key] : undefined;
        await element.whenReady();
      }
      expect(fired).to.eql([]);
    });
  });
}
