// A form with real keys and clicks, on a server that answers with pages and with JSON.
import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { afterEach, describe, it } from 'node:test';
import { Key, until } from 'selenium-webdriver';
import { WizardHarness } from '../src/automation/selenium/index.js';
import { keepOutOfPageCache } from './support/page-cache.js';
import { sendPage } from './support/pages.js';
import { useBrowser } from './support/session.js';

let site;
const browser = useBrowser({
  goesBack: true,
  async handle(request, response, next) {
    if (request.method === 'POST') {
      site.posts.push(Object.fromEntries(new URLSearchParams(await text(request))));
      return site.answer(response);
    }
    if (request.url === '/edit') return sendPage(response, pageOf(site.content, site.attributes));
    if (request.url === '/done') return sendPage(response, '<title>Done</title>');
    if (request.url === '/login')
      return sendPage(response, '<title>Sign in</title><input type="password">');
    next();
  },
});
const run = (script) => browser.driver.executeScript(script);
const valueOf = (name) => run(`return document.querySelector('[name=${name}]').value`);
const count = async (selector) => (await browser.findAll(selector)).length;
const arriveAt = (title) => browser.driver.wait(until.titleIs(title), 30_000);

const pageOf = (
  content,
  attributes = '',
) => `<!doctype html><html lang="${site.lang ?? 'en'}"><title>Edit</title>
  <script type="module" src="/dist/cleat.min.js"></script>
  <form method="post" action="/save"><cleat-form ${attributes}>${content}<p><button id="save">Save</button></cleat-form></form>`;
const json = (data) => (response) => response.writeHead(200).end(JSON.stringify(data));
const redirect = (location) => (response) => response.writeHead(303, { location }).end();
const NAME = '<label>Name <input name="name" required></label>';

async function open(settings) {
  site = { content: NAME, answer: json({}), posts: [], ...settings };
  await browser.open('/edit');
}

async function type(name, ...keys) {
  await browser.click(`[name=${name}]`);
  await browser.press(...keys);
}

afterEach(() => run('sessionStorage.clear()'));

describe('a number field', () => {
  const content =
    '<input name="price" type="number" step="any"><output data-cleat-value="price * 2"></output>';

  /** In Firefox, a number field on a German page drops the zeros at the end of a fraction. */
  const heldNatively = (value) =>
    run(`const input = document.body.appendChild(document.createElement('input'));
      return Object.assign(input, { type: 'number', step: 'any', value: '${value}' }).value`);

  for (const [lang, keys, sent] of [
    ['de', ['19,90'], '19.90'],
    ['de', ['1.200'], '1200'],
    ['de', ['-1.200,50'], '-1200.50'],
    ['de', ['1990', Key.LEFT, Key.LEFT, ','], '19.90'],
    ['en', ['19.90'], '19.90'],
    ['en', ['1,200.5'], '1200.5'],
    ['en', ['1,5'], undefined],
    ['en', ['1..5'], undefined],
    ['en', ['12abc'], undefined],
  ]) {
    it(`${sent ? `sends ${sent} for` : 'refuses'} ${keys[0]} on a page in ${lang}`, async () => {
      await open({ content, lang, attributes: 'send="fetch"' });
      await type('price', ...keys, Key.ENTER);
      assert.deepEqual(site.posts, sent ? [{ price: await heldNatively(sent) }] : []);
      if (sent)
        return assert.equal(await browser.find('[name=price]').getAttribute('type'), 'number');
      assert.equal(await valueOf('price'), keys[0]);
      assert.match(await browser.find('.cleat-form-field-error').getText(), /such as 1,234\.5/);
    });
  }

  it('refuses a text that may follow the browser’s way of showing the value', async () => {
    const shown = content.replace('step', 'value="1.234" step');
    await open({ content: shown, lang: 'de', attributes: 'send="fetch"' });
    await type('price', Key.END, ...Array(5).fill(Key.BACK_SPACE), '1.235', Key.ENTER);
    assert.deepEqual([site.posts, await valueOf('price')], [[], '1.235']);
    assert.match(await browser.find('.cleat-form-field-error').getText(), /such as 1,235/);
  });

  it('gets the number that a page object is given, in any language', async () => {
    await browser.openMarkup(
      `<cleat-wizard lang="de"><cleat-wizard-page>${content}</cleat-wizard-page></cleat-wizard>`,
    );
    const wizard = await browser.harness(WizardHarness);
    for (const price of [1.234, 19.9, -0.5]) {
      await wizard.fill({ price });
      assert.equal(await run(`return document.querySelector('cleat-wizard').values.price`), price);
    }
  });

  it('is read by a total while it is being typed', async () => {
    await open({ content, lang: 'de' });
    await type('price', '1,25');
    assert.equal(await browser.find('output').getText(), '2,5');
  });
});

describe('send="fetch"', () => {
  it('takes no key and no second Enter while the server is slow', async () => {
    let answer;
    const arrived = new Promise((resolve) => (answer = resolve));
    await open({ attributes: 'send="fetch"', answer });
    await type('name', 'Three');
    await browser.driver.actions().sendKeys(Key.ENTER, '!', Key.ENTER).perform();
    json({})(await arrived);
    await browser.ready();
    assert.deepEqual([site.posts, await valueOf('name')], [[{ name: 'Three' }], 'Three']);
    assert.equal(await browser.find('.cleat-form-status').getText(), 'Saved.');
  });

  it('sends once for a double click, however quick the server is', async () => {
    await open({ attributes: 'send="fetch"' });
    await type('name', 'Tea');
    const origin = await browser.find('#save');
    await browser.driver.actions().move({ origin }).click().pause(150).click().perform();
    await browser.ready();
    assert.equal(site.posts.length, 1);
  });

  for (const [kind, answer] of [
    ['a redirect', redirect('/done')],
    ['{ redirect }', json({ redirect: '/done' })],
  ]) {
    it(`follows ${kind}`, async () => {
      await open({ attributes: 'send="fetch"', answer });
      await browser.find('[name=name]').sendKeys('Tea', Key.ENTER);
      await arriveAt('Done');
    });
  }

  it('takes a redirect to a sign-in page for no success', async () => {
    await open({ attributes: 'send="fetch"', answer: redirect('/login') });
    await type('name', 'Tea', Key.ENTER);
    assert.match(await browser.find('.cleat-form-sign-in').getAttribute('href'), /\/login$/);
    assert.equal(await valueOf('name'), 'Tea');
  });
});

describe('a save with a page load', () => {
  for (const [location, title, offers] of [
    ['/done', 'Done', 0],
    ['/edit', 'Edit', 0],
    ['/login', 'Sign in', 1],
  ]) {
    it(`${offers ? 'offers the answers' : 'offers nothing'} after a redirect to ${location}`, async () => {
      await open({ attributes: 'persist="new"', answer: redirect(location) });
      const form = await browser.find('form');
      await browser.find('[name=name]').sendKeys('Tea', Key.ENTER);
      await browser.driver.wait(until.stalenessOf(form), 30_000);
      await arriveAt(title);
      await browser.ready();
      await browser.open('/edit');
      // Only these two tell a page where it is going. Without them, the answers stay in doubt.
      const isTold = await run(`return 'navigation' in window && 'onpageswap' in window`);
      const expected = isTold || location === '/edit' ? offers : 1;
      assert.deepEqual([await count('.cleat-form-restore'), await valueOf('name')], [expected, '']);
    });
  }

  it('lets that offer be dismissed without what was typed since', async () => {
    await open({ attributes: 'persist="new"', answer: redirect('/login') });
    await browser.find('[name=name]').sendKeys('Tea', Key.ENTER);
    await arriveAt('Sign in');
    await browser.open('/edit');
    await type('name', 'Jam');
    await browser.click('.cleat-form-dismiss');
    assert.deepEqual([await count('.cleat-form-notice'), await valueOf('name')], [0, 'Jam']);
  });

  it('merges the answers with the record that a conflict brings', async () => {
    const record = (version, qty) =>
      `<input type="hidden" name="version" value="${version}"><input name="qty" value="${qty}">${NAME}`;
    const answer = (response) => sendPage(response, pageOf(record(2, 5), 'data-cleat-conflict'));
    await open({ content: record(1, 1), answer });
    const form = await browser.find('form');
    await browser.find('[name=name]').sendKeys('Bob', Key.ENTER);
    await browser.driver.wait(until.stalenessOf(form), 30_000);
    await browser.ready();
    assert.deepEqual(
      [await valueOf('qty'), await valueOf('name'), await count('.cleat-form-notice')],
      ['5', 'Bob', 1],
    );
  });
});

it('has a conditional field’s answer after Back', async () => {
  await open({
    content:
      '<input type="checkbox" name="gift"><p data-cleat-when="gift"><input name="greeting"></p>',
  });
  await keepOutOfPageCache(browser.driver);
  await browser.click('[name=gift]');
  await type('greeting', 'Ahoy');
  await browser.open('/done');
  await browser.driver.navigate().back();
  await browser.ready();
  assert.deepEqual(await run(`return document.querySelector('cleat-form').values`), {
    gift: true,
    greeting: 'Ahoy',
  });
});

it('lets a click reach a button that a field’s message would have moved', async () => {
  await open({
    content: '<input name="mail" type="email"><p><input type="checkbox" name="agree"></p>',
  });
  await type('mail', 'nobody');
  await browser.click('[name=agree]');
  assert.deepEqual(
    [await count('[name=agree]:checked'), await count('.cleat-form-field-error')],
    [1, 1],
  );
});

it('asks before a link leaves with changes, but not before a script submits them', async () => {
  const asked = [];
  for (const leave of ['location.assign("/done")', 'document.forms[0].submit()']) {
    await open({ answer: redirect('/done') });
    await type('name', 'Tea');
    // Without the prompt, which a driver answers by itself.
    await run(`addEventListener('beforeunload', (it) => (sessionStorage.asked = it.defaultPrevented));
      Event.prototype.preventDefault = function () {
        Object.defineProperty(this, 'defaultPrevented', { value: true });
      };
      ${leave}`);
    await arriveAt('Done');
    asked.push(await run('return sessionStorage.asked'));
  }
  assert.deepEqual(asked, ['true', 'false']);
});

it('dims the label of a disabled select, and not of one with a disabled option', async () => {
  const select = (own = '', option = '') =>
    `<label>Size <select ${own}><option ${option}>S</select></label>`;
  await open({
    content: `<link rel="stylesheet" href="/dist/fields.css"><div class="cleat-fields">
    ${select()}${select('', 'disabled')}${select('disabled')}</div>`,
  });
  const [plain, withOption, disabled] = await run(
    `return [...document.querySelectorAll('label')].map((it) => getComputedStyle(it).color)`,
  );
  assert.deepEqual([withOption === plain, disabled === plain], [true, false]);
});

it('keeps a narrow wizard’s Back beside its Next', async () => {
  await browser.openMarkup(`<cleat-wizard cancelable cancel-label="Abbrechen" back-label="Zurück" next-label="Weiter"
    style="width: 240px"><cleat-wizard-page></cleat-wizard-page><cleat-wizard-page></cleat-wizard-page></cleat-wizard>`);
  await browser.ready();
  const [cancel, back, next] = await Promise.all(
    ['cancel', 'back', 'next'].map((part) => browser.find(`.cleat-wizard-${part}`).getRect()),
  );
  assert.deepEqual([back.y === next.y, back.x < next.x, cancel.y > next.y], [true, true, true]);
});
