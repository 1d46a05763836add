import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Key } from 'selenium-webdriver';
import { DialogHarness, FormsetHarness, WizardHarness } from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();
const productsOf = async (formset) => (await formset.values()).map((line) => line.product);

async function open(story, options) {
  await browser.openStory(story);
  return FormsetHarness.find(browser.driver, options);
}

async function sent() {
  const lines = (await browser.find('output').getText()).split('\n');
  return Object.fromEntries(lines.map((line) => line.split('=')));
}

async function save() {
  await browser.find('form > p > button').click();
  return sent();
}

async function press(...keys) {
  await browser.driver
    .actions()
    .sendKeys(...keys)
    .perform();
  await browser.ready();
}

describe('the formset', () => {
  it('sends Django its edited, removed, added and reordered lines', async () => {
    const lines = await open('formset--django');
    await lines.remove(0);
    await lines.add({ product: 'Fender', qty: 3 });
    await lines.add({ product: 'Winch' });
    await lines.remove(1);
    assert.equal(await lines.status(), 'Row 2 removed');
    await lines.undo();
    await lines.moveDown(0);
    assert.deepEqual(await productsOf(lines), ['Fender', 'Mooring line', 'Winch']);
    const data = await save();
    const expected = {
      'lines-TOTAL_FORMS': '4',
      'lines-0-id': '41',
      'lines-0-DELETE': 'on',
      'lines-1-ORDER': '2',
      'lines-2-qty': '3',
      'lines-2-ORDER': '1',
      'lines-3-product': 'Winch',
    };
    assert.deepEqual(data, { ...data, ...expected });
  });

  it('works by keyboard alone, and Enter in a field submits', async () => {
    const lines = await open('formset--django');
    // Past the two fields and Move down, to Remove.
    await press(Key.TAB, Key.TAB, Key.TAB, Key.TAB, Key.ENTER);
    // The one row left has its buttons disabled, so Add follows its fields.
    await press(Key.TAB, Key.TAB, Key.ENTER);
    await press('Fender', Key.ENTER);
    assert.deepEqual(await productsOf(lines), ['Mooring line', 'Fender']);
    assert.equal((await sent())['lines-2-product'], 'Fender');
  });

  it('removes one row for a double click, and two for two clicks', async () => {
    const lines = await open('formset--django');
    for (const product of 'XY') await lines.add({ product });
    await browser.driver.actions().doubleClick(browser.find('.cleat-formset-remove')).perform();
    assert.equal((await lines.rows()).length, 3);
    await lines.remove(0);
    await lines.remove(0);
    assert.deepEqual(await productsOf(lines), ['Y']);
  });

  it('moves one row two places for a double click', async () => {
    const lines = await open('formset--django');
    await lines.add({ product: 'X' });
    const down = browser.find('[data-cleat-action=down]');
    await browser.driver.actions().doubleClick(down).perform();
    assert.deepEqual(await productsOf(lines), ['Mooring line', 'X', 'Horn cleat']);
  });

  it('fires change after a reset button has put the fields back', async () => {
    await browser.openMarkup(`<form onchange="total.value = this.firstChild.values.map((it) => it.qty)"><cleat-formset>
      <p data-cleat-row><input name="a[0][qty]" value="2"></p>
      <template><p data-cleat-row><input name="a[__index__][qty]" value="1"></p></template>
      </cleat-formset><output name="total"></output><button type="reset">Reset</button></form>`);
    const lines = await browser.harness(FormsetHarness);
    await lines.fill(0, { qty: 5 });
    await lines.add();
    await browser.click('[type=reset]');
    assert.equal(await browser.find('output').getText(), '2');
  });

  it('lets a guard ask before a removal, and then puts focus on the neighbour', async () => {
    const lines = await open('formset--rails');
    await lines.remove(0);
    await (await DialogHarness.find(browser.driver)).accept();
    assert.deepEqual(await productsOf(lines), ['Mooring line']);
    const focused = browser.driver.switchTo().activeElement();
    assert.equal(await focused.getAttribute('value'), 'Mooring line');
    assert.equal((await save())['order[lines_attributes][0][_destroy]'], '1');
  });

  it('renumbers a table’s rows, and keeps their total', async () => {
    const lines = await open('formset--table');
    await lines.add({ Product: 'Fender', Qty: 5 });
    await lines.remove(0);
    assert.equal(await browser.find('tfoot td').getText(), '9');
    assert.equal((await save())['Lines[1].Product'], 'Fender');
  });

  it('nests, and each page object takes its own parts', async () => {
    const parcels = await open('formset--nested');
    const items = await FormsetHarness.find(await parcels.add({ label: 'Crate' }));
    await items.add({ name: 'Winch' });
    await parcels.remove(0);
    assert.deepEqual(await save(), {
      'parcels[0][label]': 'Box 2',
      'parcels[0][items][0][name]': 'Mooring line',
      'parcels[1][label]': 'Crate',
      'parcels[1][items][0][name]': 'Winch',
    });
  });

  it('comes back after a reload in a wizard, which checks its rows', async () => {
    const lines = await open('formset--in-a-wizard');
    await lines.remove(0);
    await lines.add({ qty: 7 });
    await browser.driver.navigate().refresh();
    const wizard = await WizardHarness.find(browser.driver);
    await wizard.next();
    const product = 'order[lines_attributes][2][product]';
    assert.deepEqual(Object.keys(await wizard.fieldErrors()), [product]);
    await lines.fill(1, { product: 'Fender' });
    await wizard.next();
    await wizard.finish();
    assert.equal((await sent())['order[lines_attributes][2][qty]'], '7');
  });

  it('has a page object that says what is there instead', async () => {
    const lines = await open('formset--django', { timeout: 1000 });
    await assert.rejects(lines.remove(5), /"remove" button of row 5.*rows number 2/);
    await assert.rejects(lines.moveUp(0), /It is disabled/);
    await assert.rejects(lines.fill(0, { colour: 'red' }), /"colour".*"product", "qty"/);
  });
});
