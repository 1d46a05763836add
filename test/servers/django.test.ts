import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { By } from 'selenium-webdriver';
import { startDriver } from '../../e2e/support/driver.mjs';
import { keepOutOfPageCache } from '../../e2e/support/page-cache.js';
import { FormsetHarness, WizardHarness } from '../../src/automation/selenium/index.js';
import { useServer } from './use-server.js';

const server = useServer(process.env.PYTHON, 'examples/django/serve.py');

const linesOf = (order) =>
  server.select(`select line.id, name, quantity from shop_line line
    join shop_product product on product.id = product_id where order_id = ${order} order by position`);
const categoriesOf = (order) =>
  server
    .select(
      `select name from shop_category category join shop_order_categories
      on category.id = category_id where order_id = ${order} order by name`,
    )
    .flat();
const textsOf = async (selector) =>
  Promise.all((await server.driver.findElements(By.css(selector))).map((it) => it.getText()));

async function open(path, driver = server.driver) {
  await driver.get(server.url + path);
  const wizard = await WizardHarness.find(driver);
  return { wizard, lines: await FormsetHarness.find(driver) };
}

async function save(wizard) {
  await wizard.goTo('review');
  await wizard.finish();
}

describe('the Django example', () => {
  it('saves an edited order, by way of an error that only the server can find', async () => {
    const { wizard, lines } = await open('/orders/1/');
    const before = linesOf(1);
    await wizard.goTo('lines');
    await lines.fill(0, { quantity: 5 });
    await lines.remove(1);
    await lines.add({ product: 'Bow shackle', quantity: 10 });
    await lines.add({ product: 'Fender', quantity: 4 });
    await lines.add({ product: 'Winch', quantity: 3 });
    await lines.remove(3);
    await lines.undo();
    for (const index of [4, 3, 2]) await lines.moveUp(index);
    const products = async () => (await lines.values()).map((line) => line.product);
    const shown = await products();
    await save(wizard);

    assert.equal(await wizard.page(), 'lines');
    assert.deepEqual(await textsOf('.errorlist'), ['Only 2 in stock.']);
    assert.deepEqual(await products(), shown);
    assert.deepEqual(linesOf(1), before);

    await lines.fill(1, { quantity: 2 });
    await save(wizard);
    assert.deepEqual(linesOf(1), [
      [1, 'Horn cleat', 5],
      [4, 'Winch', 2],
      [3, 'Mooring line', 6],
      [5, 'Bow shackle', 10],
      [6, 'Fender', 4],
    ]);
    assert.deepEqual(categoriesOf(1), ['Cleats', 'Rope']);
  });

  it('passes over an untouched new line, and deletes a line that is not valid', async () => {
    const { wizard, lines } = await open('/orders/1/');
    await wizard.goTo('lines');
    await lines.fill(0, { quantity: -1 });
    await lines.remove(0);
    await lines.add();
    await lines.moveUp(2);
    await save(wizard);
    assert.deepEqual(linesOf(1), [
      [2, 'Cam cleat', 4],
      [3, 'Mooring line', 6],
    ]);
  });

  it('deletes no line that is on show after the browser’s Back', async () => {
    const { wizard, lines } = await open('/orders/1/');
    // A page with this listener is loaded again, and its form filled in by the browser.
    await server.driver.executeScript(`addEventListener('unload', () => {})`);
    await wizard.goTo('lines');
    await lines.remove(0);
    await server.driver.executeScript('sessionStorage.clear()');
    await server.driver.get(server.url);
    await server.driver.navigate().back();
    const shown = (await lines.values()).map((line) => Number(line.id));
    await save(wizard);
    assert.deepEqual(
      linesOf(1).map(([id]) => id),
      shown,
    );
  });

  it('saves a new order whose categories and lines have been through a reload', async () => {
    const { wizard, lines } = await open('/orders/new/');
    await wizard.fill({ customer: 'Example Boatyard' });
    await wizard.next();
    await wizard.fill({ categories: [3, 6] });
    await wizard.next();
    await lines.fill(0, { product: 'Winch' });
    await lines.add({ product: 'Fender', quantity: 2 });
    await lines.add({ product: 'Cam cleat', quantity: 3 });
    await lines.remove(0);
    await lines.moveDown(0);
    await server.driver.navigate().refresh();
    assert.equal(await wizard.page(), 'lines');
    await save(wizard);
    assert.deepEqual(linesOf(2), [
      [4, 'Cam cleat', 3],
      [5, 'Fender', 2],
    ]);
    assert.deepEqual(categoriesOf(2), ['Blocks', 'Winches']);
  });
});

describe('two people who edit one order', () => {
  let otherBrowser;
  before(async () => (otherBrowser = await startDriver()));
  after(() => otherBrowser?.quit());

  async function asColleague(edit) {
    const { wizard, lines } = await open('/orders/1/', otherBrowser);
    await wizard.goTo('lines');
    await edit(lines, wizard);
    await save(wizard);
  }

  it('each change only what they chose, when one resumes a draft', async () => {
    const { wizard, lines } = await open('/orders/1/');
    await wizard.fill({ customer: 'Example Yard' });
    await wizard.goTo('lines');
    await lines.fill(0, { quantity: 9 });
    await lines.fill(2, { quantity: 7 });
    await lines.add({ product: 'Fender', quantity: 3 });
    await server.driver.get(server.url);

    await asColleague(async (theirs, theirWizard) => {
      await theirs.remove(0);
      await theirs.fill(0, { quantity: 11 });
      await theirs.add({ product: 'Winch', quantity: 1 });
      await theirWizard.goTo('categories');
      await theirWizard.fill({ categories: [3] });
    });

    await open('/orders/1/');
    assert.match((await textsOf('.cleat-wizard-notice'))[0], /Quantity: 9 \(Horn cleat, 2\)/);
    await save(wizard);
    assert.deepEqual(linesOf(1), [
      [2, 'Cam cleat', 11],
      [3, 'Mooring line', 7],
      [4, 'Winch', 1],
      [5, 'Fender', 3],
    ]);
    assert.deepEqual(categoriesOf(1), ['Winches']);
    assert.deepEqual(server.select('select customer from shop_order'), [['Example Yard']]);
  });

  it('keep both changes, when one saves a page that is out of date', async () => {
    const { wizard, lines } = await open('/orders/1/');
    await asColleague((theirs) => theirs.fill(0, { quantity: 9 }));
    await wizard.fill({ customer: 'Example Yard' });
    await save(wizard);
    assert.deepEqual(server.select('select customer from shop_order'), [['Example Marina']]);
    assert.equal((await lines.values())[0].quantity, 9);
    await save(wizard);
    assert.deepEqual(linesOf(1)[0], [1, 'Horn cleat', 9]);
    assert.deepEqual(server.select('select customer from shop_order'), [['Example Yard']]);
  });

  it('are told when a line on their screen has been removed, and can go on', async () => {
    const { wizard, lines } = await open('/orders/1/');
    await asColleague((theirs) => theirs.remove(0));
    await wizard.goTo('lines');
    await lines.fill(1, { quantity: 5 });
    await save(wizard);
    assert.match((await textsOf('.cleat-wizard-notice')).join(), /have been merged with yours/);
    await save(wizard);
    assert.deepEqual(linesOf(1), [
      [2, 'Cam cleat', 5],
      [3, 'Mooring line', 6],
    ]);
  });
});

for (const isCached of [true, false]) {
  describe(`the browser’s Back, with the page cache ${isCached ? 'on' : 'off'}`, () => {
    const quantities = async (lines) => (await lines.values()).map((line) => line.quantity);

    async function editAndSave(winches) {
      const { wizard, lines } = await open('/orders/1/');
      if (!isCached) await keepOutOfPageCache(server.driver);
      await wizard.goTo('lines');
      await lines.fill(2, { quantity: 7 });
      await lines.remove(0);
      await lines.add({ product: 'Winch', quantity: winches });
      await lines.moveUp(2);
      await save(wizard);
      await server.driver.navigate().back();
      return { wizard, lines };
    }

    it('after Save shows what was saved, and a second Save doubles nothing', async () => {
      const { wizard, lines } = await editAndSave(2);
      const saved = linesOf(1);
      assert.deepEqual(await quantities(lines), [4, 2, 7]);
      assert.deepEqual(await textsOf('.cleat-wizard-restore'), []);
      await save(wizard);
      assert.equal(await server.driver.getCurrentUrl(), `${server.url}/`);
      assert.deepEqual(linesOf(1), saved);
    });

    it('after the server’s error keeps the answers and the rows', async () => {
      const { wizard, lines } = await editAndSave(3);
      assert.deepEqual(await quantities(lines), [4, 3, 7]);
      await wizard.goTo('lines');
      await lines.fill(1, { quantity: 1 });
      await save(wizard);
      assert.deepEqual(linesOf(1), [
        [2, 'Cam cleat', 4],
        [4, 'Winch', 1],
        [3, 'Mooring line', 7],
      ]);
    });
  });
}
