import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { By, Key } from 'selenium-webdriver';
import { RepeatHarness } from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

const browser = useBrowser();
const textOf = (selector) => browser.find(selector).getText();
const textsOf = async (selector) =>
  Promise.all((await browser.findAll(selector)).map((element) => element.getText()));

describe('a repeat', () => {
  it('keeps a typed note with its item through a reorder and a filter', async () => {
    await browser.openStory('repeat--basic');
    const repeat = await browser.harness(RepeatHarness);
    assert.deepEqual(await textsOf('.cleat-repeat-item p'), [
      'Green tea: 1 box',
      'Coffee: 12 boxes',
      'Cocoa: 3 boxes',
    ]);
    const findNote = async () => (await repeat.item('A1')).findElement(By.css('input'));
    await (await findNote()).sendKeys('Loose leaf');
    // The page holds it, because WebKit's driver forgets a node that has been out of the document.
    await browser.driver.executeScript('window.note = arguments[0]', await findNote());

    await browser.click('#add');
    await browser.click('#reverse');
    assert.deepEqual(await repeat.ids(), ['A4', 'A3', 'A2', 'A1']);
    await browser.click('#large');
    assert.deepEqual(await repeat.ids(), ['A4', 'A2']);
    await browser.click('#large');
    const describeNote = 'return [arguments[0] === window.note, arguments[0].value]';
    const note = await browser.driver.executeScript(describeNote, await findNote());
    assert.deepEqual(note, [true, 'Loose leaf']);
  });

  it('is emptied by keyboard, with focus passing to a neighbour', async () => {
    await browser.openStory('repeat--basic');
    const repeat = await browser.harness(RepeatHarness);
    await browser.find('[data-id=A2] .remove').sendKeys(Key.ENTER);
    assert.deepEqual(await repeat.ids(), ['A1', 'A3']);
    assert.equal((await browser.findAll('[data-id=A3]:focus-within')).length, 1);
    for (const id of ['A3', 'A1']) await browser.click(`[data-id=${id}] .remove`);
    assert.equal(await textOf('.cleat-repeat-empty'), 'Nothing ordered.');
  });

  it('fills a table and a select', async () => {
    await browser.openStory('repeat--table-and-select');
    const rows = await browser.harness(RepeatHarness, '#rows');
    assert.equal(
      await (await rows.item('A4')).getProperty('innerText'),
      '4. Biscuits Bulk\t1,200\t€7,500.00',
    );
    const options = await browser.harness(RepeatHarness, '#options');
    assert.equal(await (await options.item('A1')).isEnabled(), false);
    await (await options.item('A2')).click();
    assert.equal(await browser.find('select').getProperty('value'), 'A2');
  });

  it('lists its own items, and not those of a repeat inside', async () => {
    await browser.openStory('repeat--nested');
    const depots = await browser.harness(RepeatHarness);
    assert.deepEqual(await depots.ids(), ['north', 'south', 'west']);
    const stock = await RepeatHarness.find(await depots.item('north'));
    assert.equal(await (await stock.item(1)).getAttribute('title'), 'In North depot');
  });
});

describe('a template', () => {
  it('places its children, and shows a fallback where there are none', async () => {
    await browser.openStory('template--children');
    assert.equal(await textOf('#titled .cleat-children-content[data-name=title] h2'), 'Hello');
    assert.deepEqual(await textsOf('.cleat-children-fallback[data-name=title]'), ['Untitled']);
    assert.deepEqual(await textsOf('footer'), ['3 comments', '1 comment']);
  });

  it('keeps what was typed while its children and its template change', async () => {
    await browser.openStory('template--changing');
    const reply = await browser.find('[name=reply]');
    await reply.sendKeys('Thanks');
    await browser.click('#has-title');
    assert.equal(await textOf('header'), 'Untitled');
    await browser.click('#is-compact');
    await browser.click('#has-title');
    assert.deepEqual(await textsOf('cleat-template :is(header, .line h2)'), ['Hello']);
    assert.equal(await reply.getProperty('value'), 'Thanks');
  });
});

describe('the playground', () => {
  async function retype(name, text) {
    await browser.find(`[name=${name}]`).clear();
    await browser.find(`[name=${name}]`).sendKeys(text);
    await browser.ready();
  }

  it('shows a template for each count and language, and says where one is broken', async () => {
    await browser.openStory('message--playground');
    await retype('counts', '1 1000');
    await retype('languages', 'en de');
    await retype('template', '{0:plural("x")}');
    assert.deepEqual(await textsOf('.cleat-message-text'), ['1 x', '1 x', '1,000 xs', '1.000 xs']);
    await retype('template', '{0:plurl}');
    assert.match(await textOf('#fault'), /did you mean "plural".*line 1, column 4/);
  });

  it('takes the manual’s examples, and names mistakes', async () => {
    await browser.openStory('message--playground');
    await retype('counts', '2');
    await retype('languages', 'en');
    await retype('template', '{n:plural(box)}{who} {teams:join}');
    assert.deepEqual(await textsOf('.cleat-message-text'), ['2 s Sales and Support']);
    assert.match(await textOf('#warnings'), /Missing quotes.*\{who\} has no value/s);
  });

  it('reads 1,000 as one count, and names a form that a language needs', async () => {
    await browser.openStory('message--playground');
    await retype('counts', '1,2, 1,000');
    await retype('languages', 'ru');
    await retype('template', '{n:count(one: "a", other: "b")}');
    assert.deepEqual(await textsOf('.cleat-message-text'), ['a', 'b', 'b']);
    assert.match(await textOf('#warnings'), /no .*"few" form, which "ru" needs/);
  });
});

it('gives a page with no bundler its catalogs', async () => {
  await browser.openMarkup('<cleat-message msgid="files" count="2" text="-"></cleat-message>');
  await browser.driver.executeScript(`
    return Promise.all([import('/dist/cleat.min.js'), import('/dist/catalogs.min.js')]).then(
      ([{ registerMessages }, { fromIcu }]) =>
        registerMessages('en', fromIcu({ files: '{count, plural, other {# files}}' }, 'en')),
    );`);
  await browser.ready();
  assert.equal(await textOf('.cleat-message-text'), '2 files');
});

it('gives a page with no bundler its language in one more script', async () => {
  await browser.openMarkup(`<script type="module" src="/dist/locales/de.min.js"></script>
    <cleat-tree lang="de" label="Dateien"></cleat-tree>`);
  await browser.ready();
  assert.equal(await textOf('.cleat-tree-empty'), 'Keine Einträge');
});
