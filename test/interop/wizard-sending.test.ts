import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { WizardHarness } from '../../src/automation/selenium/index.js';
import { MORPHS, useRewrites } from './support/rewrites.js';
import { page, useSite } from './support/site.js';

const site = useSite();
const { openRewritable } = useRewrites(site);
const run = (script) => site.driver.executeScript(script);

const form = (attributes, email = '', error = '') => `
  <form id="form" method="post" action="/save" ${attributes}><cleat-wizard id="wizard" persist="sending">
    <cleat-wizard-page name="account"><input name="email" value="${email}">${error}</cleat-wizard-page>
    <cleat-wizard-page name="review"><cleat-wizard-review></cleat-wizard-review></cleat-wizard-page>
  </cleat-wizard></form>`;

const htmx = (libraries, swap, more = '') => ({
  libraries,
  attributes: `hx-post="/save" hx-swap="${swap}" ${more}`,
});
const SENDERS = {
  Turbo: { libraries: ['turbo'] },
  'Turbo’s morph': {
    libraries: ['turbo'],
    head: '<meta name="turbo-refresh-method" content="morph">',
  },
  'an htmx 2 swap': htmx(['htmx2'], 'outerHTML'),
  'an htmx 2 swap of a page': htmx(
    ['htmx2'],
    'outerHTML',
    'hx-target="[name=account]" hx-select="[name=account]"',
  ),
  'an htmx 2 morph': htmx(['htmx2', 'idiomorphForHtmx2'], 'morph', 'hx-ext="morph"'),
  'an htmx 4 swap': htmx(['htmx4'], 'outerHTML'),
  'an htmx 4 morph': htmx(['htmx4'], 'outerMorph'),
};

afterEach(() => run('sessionStorage.clear()'));

for (const [name, { libraries, attributes = '', head }] of Object.entries(SENDERS)) {
  describe(`a wizard sent by ${name}`, () => {
    const isTurbo = libraries[0] === 'turbo';

    async function fillIn(answer) {
      site.route('/save', answer);
      await site.openPage(libraries, form(attributes), head);
      const wizard = await site.harness(WizardHarness);
      await wizard.fill({ email: 'taken' });
      await wizard.next();
      return wizard;
    }
    const posts = () => site.visits.filter(({ method }) => method === 'POST').length;
    const until = (script) => site.driver.wait(() => run(`return ${script}`), 30_000, script, 10);

    it('posts once, and is busy until the request ends', async () => {
      let answer;
      const answered = new Promise((resolve) => (answer = resolve));
      await fillIn(() => answered);
      assert.deepEqual(await run('return Promise.all([wizard.next(), wizard.next()])'), [
        true,
        false,
      ]);
      await site.driver.wait(posts, 30_000);
      await site.find('.cleat-wizard-finish').click();
      assert.equal(await run(`return wizard.hasAttribute('data-ready')`), false);
      answer({ status: 204 });
      await site.ready();
      assert.equal(posts(), 1);
    });

    it('opens on the bad page each time that it is refused, and keeps a draft', async () => {
      const wizard = await fillIn(({ body }) => {
        const html = form(
          attributes,
          body.get('email'),
          `<ul class="errorlist" data-post="${posts()}"><li>Taken</li></ul>`,
        );
        return isTurbo ? { status: 422, html: page(libraries, html, head) } : html;
      });
      for (const post of [1, 2]) {
        await wizard.goTo('review');
        await site.find('.cleat-wizard-finish').click();
        await until(`!!document.querySelector('[data-post="${post}"]')`);
        assert.equal(await wizard.page(), 'account');
        assert.ok(await site.find('.errorlist').isDisplayed());
        assert.equal(await run('return document.activeElement.name'), 'email');
      }
      await site.press('2');
      assert.ok(!(await site.find('.errorlist').isDisplayed()));
      const email = await run('return wizard.values.email');
      assert.match(email, /2/);
      await site.open('/');
      assert.equal(await run('return wizard.values.email'), email);
    });
  });
}

const lines = (records) => `<form><cleat-wizard persist="sending"><cleat-wizard-page><cleat-formset>
  ${records.map(([id, sku], at) => `<p data-cleat-row><input type="hidden" name="l-${at}-id" value="${id}"><input name="l-${at}-sku" value="${sku}"></p>`).join('')}
  <template><p data-cleat-row><input name="l-__index__-sku"></p></template>
  </cleat-formset></cleat-wizard-page></cleat-wizard></form>`;

for (const [name, way] of Object.entries(MORPHS)) {
  it(`a draft follows its record through ${name}`, async () => {
    const rewrite = await openRewritable(
      way,
      lines([
        [1, 'a'],
        [2, 'b'],
        [3, 'c'],
      ]),
    );
    await site.find('[name=l-1-sku]').sendKeys('2');
    await site.click('.cleat-formset-add');
    await site.press('new');
    await rewrite(
      lines([
        [2, 'b'],
        [3, 'C'],
      ]),
    );
    const skus = `return document.querySelector('cleat-formset').values.map((it) => it.sku)`;
    assert.deepEqual(await run(skus), ['b2', 'C', 'new']);
    await site.open('/');
    assert.deepEqual(await run(skus), ['b2', 'C', 'new']);
  });
}
