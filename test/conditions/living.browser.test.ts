import { expect } from 'chai';
import { html, render } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import '../../src/index.js';
import { mount, nextFrame, record } from '../support/mount.js';
import { CARD, SPECIMENS, whenAllReady, wordsOf } from '../support/specimens.js';

/** Each part's classes, in order, and the text. */
const appearanceOf = (element) => ({
  parts: [...element.querySelectorAll('[class*="cleat-"]')].map((part) => part.className),
  words: wordsOf(element),
});

async function settle(root) {
  await whenAllReady(root);
  // A tree measures itself in the next frame.
  await nextFrame();
  await whenAllReady(root);
}

const MOVES = {
  'moved to another parent': (element, stage) => stage.lastElementChild.append(element),
  'moved into a shadow root': (element, stage) =>
    stage.lastElementChild.attachShadow({ mode: 'open' }).append(element),
  async 'detached and attached again'(element, stage) {
    element.remove();
    await nextFrame();
    stage.append(element);
  },
};

const COPIES = {
  cloned: (element) => element.replaceWith(element.cloneNode(true)),
  'restored from innerHTML'(element, stage) {
    const saved = stage.innerHTML;
    stage.innerHTML = saved;
  },
};

for (const [name, specimen] of Object.entries(SPECIMENS)) {
  describe(`<cleat-${name}>`, () => {
    let stage, errors;
    const find = (root = stage) => root.querySelector(`cleat-${name}`);

    async function expectToWork(element) {
      await settle(element);
      await specimen.use(element);
      expect(wordsOf(element)).to.match(specimen.shows);
      expect(element.hasAttribute('data-ready')).to.be.true;
      expect(errors).to.eql([]);
    }

    beforeEach(async () => {
      stage = await mount(`<form>${CARD}${specimen.html}<div></div></form>`);
      errors = record(stage, 'cleat-error');
      await settle(stage);
    });

    for (const [how, move] of Object.entries(MOVES)) {
      it(`keeps its state when ${how}`, async () => {
        const element = find();
        await expectToWork(element);
        await settle(element);
        const before = appearanceOf(element);
        await move(element, stage);
        await settle(element);
        expect(appearanceOf(element)).to.eql(before);
      });

      it(`works after being ${how}`, async () => {
        const element = find();
        await move(element, stage);
        await expectToWork(element);
      });
    }

    // To a template, whose children live among its parts, that means that they were replaced.
    if (name !== 'template') {
      it('puts back the parts that a framework took away', async () => {
        const element = find();
        await expectToWork(element);
        await settle(element);
        const before = appearanceOf(element);
        for (const parts of element.querySelectorAll(':scope > [data-cleat-parts]')) parts.remove();
        await settle(element);
        expect(appearanceOf(element)).to.eql(before);
      });
    }

    it('puts back its attributes, and those of its containers', async () => {
      const element = find();
      element.unstyled = true;
      await settle(element);
      const holders = [element, ...element.querySelectorAll(':scope > [data-cleat-parts]')];
      const attributesOf = () => holders.map((it) => it.getAttributeNames().sort());
      const before = attributesOf();
      for (const name of ['data-ready', 'unstyled']) element.removeAttribute(name);
      for (const it of holders.slice(1))
        for (const name of it.getAttributeNames()) it.removeAttribute(name);
      await settle(element);
      expect(attributesOf()).to.eql(before);
    });

    // What a repeat or a template stamps is the author's.
    if (!['repeat', 'template'].includes(name)) {
      it('puts back each part that is removed by itself, and works', async () => {
        const element = find();
        const before = appearanceOf(element);
        for (const part of element.querySelectorAll(`[class*="cleat-${name}-"]`)) {
          if (part.closest('[data-cleat-parts]')) part.remove();
        }
        await settle(element);
        expect(appearanceOf(element)).to.eql(before);
        await expectToWork(element);
      });

      it('leaves a container to a morph that has made it the author’s, and makes another', async () => {
        const element = find();
        const before = appearanceOf(element);
        const taken = element.querySelector(':scope > [data-cleat-parts]');
        for (const name of taken.getAttributeNames()) taken.removeAttribute(name);
        taken.replaceChildren(document.createElement('hr'));
        await settle(element);
        expect(appearanceOf(element).parts).to.have.members(before.parts);
        expect([taken.isConnected, taken.outerHTML]).to.eql([true, '<span><hr></span>']);
        await expectToWork(element);
      });
    }

    for (const [how, copy] of Object.entries(COPIES)) {
      it(`has each part once, and works, when ${how}`, async () => {
        const original = find();
        const before = appearanceOf(original);
        copy(original, stage);
        await settle(stage);
        expect(find() === original).to.be.false;
        expect(appearanceOf(find())).to.eql(before);
        await expectToWork(find());
      });
    }

    it("is made and styled inside a Lit parent's shadow root", async () => {
      const sizesOf = (element) =>
        [...element.querySelectorAll('[class*="cleat-"]')].map((part) => part.offsetHeight);
      const root = stage.lastElementChild.attachShadow({ mode: 'open' });
      render(html`${unsafeHTML(CARD + specimen.html)}`, root);
      await settle(find(root));
      expect(sizesOf(find(root))).to.eql(sizesOf(find()));
      await expectToWork(find(root));
    });

    it('works inside a dialog inside a later page of a wizard', async () => {
      const outer = await mount(`<cleat-wizard>
        <cleat-wizard-page></cleat-wizard-page>
        <cleat-wizard-page><cleat-dialog>${specimen.html}</cleat-dialog></cleat-wizard-page>
        <cleat-wizard-page></cleat-wizard-page>
      </cleat-wizard>`);
      await outer.next();
      const dialog = outer.querySelector('cleat-dialog');
      void dialog.showModal();
      await expectToWork(find(dialog));
      expect([outer.page, dialog.open]).to.eql(['page-2', true]);
    });
  });
}
