import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { WizardHarness } from '../../src/automation/selenium/index.js';
import { MORPHS, useRewrites } from './support/rewrites.js';
import { page, useSite } from './support/site.js';

const site = useSite();
const { openRewritable } = useRewrites(site);
const run = (script) => site.driver.executeScript(script);
const until = (script) => site.driver.wait(() => run(`return ${script}`), 30_000, script, 10);

afterEach(() => run('sessionStorage.clear()'));

const STEPS = `<form><cleat-wizard id="wizard" url-param="step">
  <cleat-wizard-page name="a"><input name="secret" type="password"></cleat-wizard-page>
  <cleat-wizard-page name="b"></cleat-wizard-page><cleat-wizard-page name="c"></cleat-wizard-page>
</cleat-wizard></form>`;

for (const library of ['turbo', 'htmx2', 'htmx4'] as const) {
  describe(`a wizard with url-param, reached by a link under ${library}`, () => {
    it('keeps its answers on Back, and lets Back leave it', async () => {
      site.route('/steps', page([library], STEPS));
      await site.openPage([library], '<a id="start" href="/steps" hx-boost="true">Start</a>');
      await site.find('#start').click();
      await until('!!window.wizard');
      const wizard = await site.harness(WizardHarness);
      await wizard.fill({ secret: 'typed' });
      await wizard.next();
      await wizard.next();
      for (const name of ['b', 'a']) {
        await run('history.back()');
        await until(`window.wizard?.page === '${name}'`);
        await site.ready();
      }
      assert.deepEqual(await run('return wizard.values'), { secret: 'typed' });
      assert.equal(site.visits.filter(({ path }) => path === '/steps').length, 1);
      await run('history.back()');
      await until('location.pathname === "/" && !window.wizard');
    });
  });
}

const row = (at, id = '', qty = '') => `<div data-cleat-row>
  <input type="hidden" name="l[${at}].id" value="${id}"><input name="l[${at}].qty" value="${qty}"></div>`;
const order = (ids) => `<form><cleat-wizard id="wizard" persist="order"><cleat-wizard-page name="a">
  <cleat-formset>${ids.map((id, at) => row(at, id, id)).join('')}
  <template>${row('__index__')}</template></cleat-formset></cleat-wizard-page></cleat-wizard></form>`;

for (const [name, way] of Object.entries(MORPHS)) {
  describe(`a row that is being typed in during ${name}`, () => {
    it('keeps focus when a row above it goes', async () => {
      const rewrite = await openRewritable(way, order([1, 2, 3]));
      await site.find('[name="l[1].qty"]').sendKeys('0');
      await rewrite(order([2, 3]));
      await site.press('7');
      const sent = await run('return [...new FormData(document.forms[0]).values()]');
      assert.deepEqual(sent, ['2', '207', '3', '3']);
    });
  });
}

const gift = (checked) => `<input type="checkbox" name="gift" ${checked}>
  <label data-cleat-when="gift">Greeting <input name="greeting" value="Hi"></label>`;
const HOLDERS = {
  wizard: (fields) =>
    `<cleat-wizard id="host"><cleat-wizard-page>${fields}</cleat-wizard-page></cleat-wizard>`,
  dialog: (fields) => `<cleat-dialog id="host" open>${fields}</cleat-dialog>`,
};

for (const [name, way] of Object.entries(MORPHS)) {
  for (const [tag, hold] of Object.entries(HOLDERS)) {
    it(`a condition in a ${tag} holds after ${name}`, async () => {
      const STATE = `const field = document.querySelector('[name=greeting]');
        return [field.checkVisibility(), new FormData(document.forms[0]).has('greeting')]`;
      const rewrite = await openRewritable(way, `<form>${hold(gift(''))}</form>`);
      for (const checked of ['', 'checked', '']) {
        await rewrite(`<form>${hold(gift(checked))}</form>`);
        assert.deepEqual(await run(STATE), [!!checked, !!checked]);
      }
    });
  }
}
