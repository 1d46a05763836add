// The catalogue's journeys, against its real database.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import {
  FormsetHarness,
  shake,
  TableHarness,
  TreeHarness,
  WizardHarness,
} from '../../src/automation/playwright/index.js';
import { startDjango } from './django.js';

async function addProduct(page, chooseCategory) {
  await page.locator('#new-product').click();
  const wizard = await WizardHarness.find(page);
  await wizard.fill({ name: 'Oak sea chest', price: 249.5 });
  await chooseCategory(wizard);
  await wizard.next();
  await (await FormsetHarness.find(page)).fill(0, { name: 'Small', stock: 3 });
  await wizard.next();
  await wizard.finish();
}

export const CATEGORY_JOURNEYS = {
  async 'a category that is created, renamed and undone'(page) {
    const categories = await TreeHarness.find(page, '#categories');
    await categories.create(null, 'Charts');
    await categories.rename((await categories.selectedIds())[0], 'Sea charts');
    await categories.undo();
  },
};

export const PRODUCT_JOURNEYS = {
  async 'a new product'(page, products) {
    await addProduct(page, (wizard) => wizard.fill({ category: 1 }));
    assert.equal(await products.rowCount(), 31);
  },

  async 'a category chosen by typing, Enter and Tab'(page) {
    await page.locator('#new-product').click();
    const wizard = await WizardHarness.find(page);
    await page.locator('#category input[role=combobox]').fill('Workshop');
    await wizard.ready();
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
  },

  async 'an edit, and then Delete'(_, products) {
    await products.editCell(29, 'price', 12);
    await products.select(28);
    await (await products.row(28)).press('Delete');
    assert.equal(await products.rowCount(), 29);
  },
};

function shakeCatalogue(page, server, steps) {
  async function journey() {
    server.reset();
    await page.goto(server.url);
    await steps(page, await TableHarness.find(page, '#products'));
  }
  function state() {
    const [added, changed, categories] = server.query(
      'select name, price, category_id from catalogue_product where id > 30',
      'select id, price, deleted from catalogue_product where id in (28, 29)',
      'select name, deleted from catalogue_category where parent_id is null',
    );
    return { added, changed, categories };
  }
  return shake(page, journey, { state });
}

export const shakesCatalogue = (session, journeys) =>
  describe('the catalogue', () => {
    let server;
    // A million products would take long to restore.
    before(
      async () => (server = await startDjango('examples/catalogue/serve.py', { PRODUCTS: '30' })),
    );
    after(() => server.stop());
    for (const [name, steps] of Object.entries(journeys))
      it(name, () => shakeCatalogue(session.page, server, steps));
  });
