// What a person finds after Back or a reload, when the server has failed or has changed.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { until } from 'selenium-webdriver';
import { FormsetHarness, WizardHarness } from '../src/automation/selenium/index.js';
import { useBrowser } from './support/session.js';

let site;
function handle(request, response, next) {
  if (request.url === '/save') return site.fail(response);
  if (request.url !== '/order') return next();
  const headers = { 'content-type': 'text/html', 'cache-control': site.cacheControl ?? 'no-cache' };
  response.writeHead(200, headers).end(pageOf(site.lines));
}
const cached = useBrowser({ goesBack: true, handle });
const uncached = useBrowser({ goesBack: true, hasPageCache: false, handle });

const row = (index, [id, sku] = ['', '']) =>
  `<p data-cleat-row><input type="hidden" name="l-${index}-id" value="${id}"><input name="l-${index}-sku" value="${sku}"></p>`;
const pageOf = (lines) => `<!doctype html><html lang="en"><title>Order</title>
  <script type="module" src="/dist/cleat.min.js"></script>
  <form method="post" action="/save"><cleat-wizard persist="${site.persist ?? 'order'}"><cleat-wizard-page name="lines">
    <cleat-formset>${lines.map((line, index) => row(index, line)).join('')}<template>${row('__index__')}</template></cleat-formset>
  </cleat-wizard-page></cleat-wizard></form>`;

async function edit(browser, context) {
  await browser.open('/order');
  context.after(() => browser.driver.executeScript('sessionStorage.clear()'));
  const lines = await browser.harness(FormsetHarness);
  await lines.fill(0, { sku: 'mine' });
  await lines.add({ sku: 'new' });
  return { skus: async () => (await lines.values()).map(({ sku }) => sku) };
}

for (const browser of [cached, uncached]) {
  describe(`Back, with the page cache ${browser === cached ? 'on' : 'off'}`, () => {
    for (const [failure, fail] of [
      [
        'a 502',
        (response) => response.writeHead(502, { 'content-type': 'text/html' }).end('Bad gateway'),
      ],
      ['a cut connection', (response) => response.destroy()],
    ]) {
      it(`offers the answers and the rows after ${failure}`, async (context) => {
        site = { lines: [[1, 'a']], fail };
        const { skus } = await edit(browser, context);
        // Firefox's driver fails a click that ends on the browser's error page.
        await (
          await browser.harness(WizardHarness)
        )
          .finish()
          .catch((error) => assert.match(error.message, /Reached error page/));
        await browser.driver.navigate().back();
        assert.deepEqual(await skus(), ['a']);
        await browser.click('.cleat-wizard-restore');
        assert.deepEqual(await skus(), ['mine', 'new']);
      });
    }
  });
}

for (const [persist, expected] of [
  ['order', ['b', 'mine', 'new']],
  ['', ['b', 'a']],
]) {
  it(`lets the browser put no typed value on another record, ${persist ? 'with' : 'without'} a draft`, async (context) => {
    site = {
      lines: [
        [1, 'a'],
        [2, 'b'],
      ],
      cacheControl: 'no-store',
      persist,
    };
    const { skus } = await edit(uncached, context);
    await uncached.open('/examples/clean-up/');
    site.lines.reverse();
    await uncached.driver.navigate().back();
    assert.deepEqual(await skus(), expected);
  });
}

it('lets a reload put no typed value on another record', async (context) => {
  site = {
    lines: [
      [1, 'a'],
      [2, ''],
    ],
  };
  const { skus } = await edit(cached, context);
  site.lines.reverse();
  // Firefox refills fields after a person's reload, but not after the driver's.
  const form = await cached.find('form');
  await cached.driver.executeScript('location.reload()');
  await cached.driver.wait(until.stalenessOf(form), 30_000, 'The page did not reload', 10);
  assert.deepEqual(await skus(), ['', 'mine', 'new']);
});
