// Shakes the examples' journeys, beside `categories.test.ts`. `npm run test:shake` runs it.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { usePlaywright } from '../../e2e/support/playwright.js';
import { startServer } from '../../examples/sign-up/server.mjs';
import { ensureListing } from '../../scripts/lib/listing.mjs';
import { run } from '../../scripts/lib/programs.mjs';
import {
  FormsetHarness,
  shake,
  TreeHarness,
  WizardHarness,
} from '../../src/automation/playwright/index.js';
import { PRODUCT_JOURNEYS, shakesCatalogue } from './catalogue.js';
import { startDjango } from './django.js';
import { shakesInvoices } from './invoices.js';

const session = usePlaywright();

async function openWizard(url) {
  await session.page.goto(url);
  return WizardHarness.find(session.page);
}

/** An example that only submits a form has nothing to disturb. Once it has, this fails. */
const makesNoRequest = (journey, options?) =>
  assert.rejects(shake(session.page, journey, options), /The journey made no request/);

shakesCatalogue(session, PRODUCT_JOURNEYS);
shakesInvoices(session, ['an action on all but one']);

it('the clean-up', async () => {
  ensureListing();
  await shake(session.page, async () => {
    await session.page.goto(`${session.url}/examples/clean-up/`);
    await session.page.evaluate('localStorage.clear(), sessionStorage.clear()');
    const wizard = await openWizard(`${session.url}/examples/clean-up/`);
    await wizard.next();
    assert.ok((await (await TreeHarness.find(session.page)).rowCount()) > 0);
  });
});

it('the Django orders', async (t) => {
  const server = await startDjango('examples/django/serve.py');
  t.after(server.stop);
  const state = () =>
    server.query('select quantity from shop_line where order_id = 1 order by position');
  await makesNoRequest(
    async () => {
      server.reset();
      const wizard = await openWizard(`${server.url}/orders/1/`);
      await wizard.goTo('lines');
      await (await FormsetHarness.find(session.page)).fill(0, { quantity: 5 });
      await wizard.goTo('review');
      await wizard.finish();
      assert.deepEqual(state()[0][0], [5]);
    },
    { state },
  );
});

it('the sign-up', async (t) => {
  const server = await startServer({ host: '127.0.0.1', onPost() {} });
  t.after(() => server.close());
  await makesNoRequest(async () => {
    const wizard = await openWizard(server.url);
    await wizard.fill({ email: 'new@example.com' });
    await wizard.next();
    await wizard.fill({ name: 'Ada' });
    await wizard.next();
  });
});

for (const path of ['archive/', 'vue/', 'react/dist/']) {
  it(`examples/${path}`, async () => {
    if (path.startsWith('react')) run(process.execPath, ['examples/react/build.mjs']);
    await makesNoRequest(async () => {
      const wizard = await openWizard(`${session.url}/examples/${path}`);
      await wizard.fill({ name: 'Spring' });
      await wizard.next();
      const tree = await TreeHarness.find(session.page);
      await tree.select((await tree.rowIds()).at(-1));
      await tree.removeSelected();
    });
  });
}
