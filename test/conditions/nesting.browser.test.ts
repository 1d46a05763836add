// Elements inside one another.
import { expect } from 'chai';
import '../../src/index.js';
import { whenReady } from '../../src/automation/testing/index.js';
import { mount, press, record, textOf, textsOf } from '../support/mount.js';
import { CARD, SPECIMENS, wordsOf } from '../support/specimens.js';

const BOX = '<template id="box"><div><cleat-children></cleat-children></div></template>';

/** Each puts the author's markup among its own parts. */
const HOLDERS = {
  'a repeat': (html) => `<cleat-repeat count="1"><template>${html}</template></cleat-repeat>`,
  "a template's children": (html) => `<cleat-template template="box">${html}</cleat-template>`,
};

async function mountAll(html) {
  const form = await mount(`<form>${CARD}${BOX}${html}</form>`);
  await whenReady(form);
  return form;
}

for (const [holder, hold] of Object.entries(HOLDERS)) {
  describe(`inside ${holder}`, () => {
    // The others hold braces, which a repeat would take for its own placeholders.
    const names = holder === 'a repeat' ? ['wizard', 'dialog', 'formset'] : Object.keys(SPECIMENS);
    for (const name of names) {
      it(`<cleat-${name}> works`, async () => {
        const { html, use, shows } = SPECIMENS[name];
        const form = await mountAll(hold(html));
        const errors = record(form, 'cleat-error');
        const element = form.lastElementChild.querySelector(`cleat-${name}`);
        await use(element);
        expect(wordsOf(element)).to.match(shows);
        expect(errors).to.eql([]);
      });
    }

    it('an unstyled element stays so', async () => {
      const form = await mountAll(hold(SPECIMENS.wizard.html.replace('cancelable', 'unstyled')));
      expect(getComputedStyle(form.querySelector('.cleat-wizard-next')).borderRadius).to.equal(
        '0px',
      );
    });

    it("fields are a wizard's to check, route, review and resume", async () => {
      const html = `<cleat-wizard persist="nesting">
        <cleat-wizard-page>${hold('<label>Port <input name="port" required></label>')}</cleat-wizard-page>
        <cleat-wizard-page when="port == 'Oslo'">${hold('<input name="berth" value="7">')}</cleat-wizard-page>
        <cleat-wizard-page><cleat-wizard-review></cleat-wizard-review></cleat-wizard-page>
      </cleat-wizard>`;
      const form = await mountAll(html);
      const wizard = form.querySelector('cleat-wizard');
      expect(await wizard.next()).to.be.false;
      expect(document.activeElement.name).to.equal('port');
      document.activeElement.value = 'Cork';
      document.activeElement.dispatchEvent(new Event('input', { bubbles: true }));
      expect(press('Enter').defaultPrevented).to.be.true;
      await whenReady(form);
      expect([...new FormData(form)]).to.eql([['port', 'Cork']]);
      expect(textsOf(form, '.cleat-wizard-review-row')).to.have.length(1);
      expect(textOf(form.querySelector('[data-field="port"]'))).to.match(/Port ?Cork/);

      form.remove();
      const resumed = (await mountAll(html)).querySelector('cleat-wizard');
      expect([resumed.page, resumed.values]).to.eql(['page-3', { port: 'Cork' }]);
      resumed.reset();
    });

    it('a resumed wizard does not pass a field that is empty', async () => {
      sessionStorage.setItem(
        'nesting',
        JSON.stringify({ version: 1, page: 'page-2', answers: {} }),
      );
      const form = await mountAll(`<cleat-wizard persist="nesting">
        <cleat-wizard-page>${hold('<input name="port" required>')}</cleat-wizard-page>
        <cleat-wizard-page></cleat-wizard-page>
      </cleat-wizard>`);
      const wizard = form.querySelector('cleat-wizard');
      expect(wizard.page).to.equal('page-1');
      wizard.reset();
    });

    it("fields are a dialog's to check", async () => {
      const form = await mountAll(
        `<cleat-dialog>${hold('<input name="port" required>')}</cleat-dialog>`,
      );
      const dialog = form.querySelector('cleat-dialog');
      void dialog.showModal();
      expect(await dialog.close('accept')).to.be.false;
      expect(dialog.values).to.eql({ port: '' });
    });
  });
}

describe('a wizard', () => {
  it('takes its pages from a repeat', async () => {
    const form = await mountAll(`<cleat-wizard><cleat-repeat count="2"><template>
      <cleat-wizard-page name="guest-{$number}"><input name="name-{$number}" required></cleat-wizard-page>
    </template></cleat-repeat></cleat-wizard>`);
    const wizard = form.querySelector('cleat-wizard');
    expect(wizard.route).to.eql(['guest-1', 'guest-2']);
    expect(await wizard.next()).to.be.false;
  });

  it('reviews a field under a label that is a message', async () => {
    const form = await mountAll(`<cleat-wizard page="page-2">
      <cleat-wizard-page><label>
        <cleat-message text='{0:plural("guest")}' count="2">Guests</cleat-message><input name="a" value="x">
      </label></cleat-wizard-page>
      <cleat-wizard-page><cleat-wizard-review></cleat-wizard-review></cleat-wizard-page>
    </cleat-wizard>`);
    expect(textOf(form.querySelector('.cleat-wizard-review-row'))).to.match(/^2 guests ?x$/);
  });
});
