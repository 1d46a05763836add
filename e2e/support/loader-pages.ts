import { afterEach } from 'node:test';
import { readProjectFile, sendPage } from './pages.js';
import { useBrowser } from './session.js';

export const WIZARD_CODE = 'no page is named';
export const FORMSET_CODE = 'cleat-formset-add';
export const EVERY_CHUNK = ';';
export const BRANCHES = `<form><cleat-wizard label="Order" persist="loader" url-param="step">
  <cleat-wizard-page name="who" label="Who"><input name="kind" aria-label="Kind"></cleat-wizard-page>
  <cleat-wizard-page name="firm" label="Firm" when="kind == 'firm'"><input name="vat" aria-label="VAT"></cleat-wizard-page>
  <cleat-wizard-page name="end" label="End"></cleat-wizard-page>
</cleat-wizard></form>`;
export const ROWS = `<cleat-formset server="rails" name-prefix="lines">
  <div data-cleat-row><input name="lines[0][name]" aria-label="Name" value="old"></div>
  <template><div data-cleat-row><input name="lines[NEW_RECORD][name]" aria-label="Name"></div></template>
</cleat-formset>`;
export const RULED_ROWS = ROWS.replace(
  'value="old"',
  'type="number" value="2" data-cleat-rule="name <= 10" data-cleat-message="At most 10."',
);

/** Gives the tests of one file pages on `dist/loader.js`. A chunk is named by a text that it holds. */
export function useLoader(options = {}) {
  let page, missing, held;
  const waiting = [];
  const asked = [];
  const browser = useBrowser({
    goesBack: true,
    ...options,
    handle(request, response, next) {
      const { url } = request;
      if (url.startsWith('/page')) return sendPage(response, page, { 'cache-control': 'no-store' });
      if (url.startsWith('/dist/chunks/')) asked.push(url);
      const is = (text) =>
        text && url.startsWith('/dist/chunks/') && readProjectFile(url).includes(text);
      if (is(missing)) response.writeHead(404).end();
      else if (is(held)) waiting.push(next);
      else next();
    },
  });

  function serve(markup) {
    page = `<html lang="en"><meta charset="utf-8"><script type="module" src="/dist/loader.js"></script>${markup}`;
  }

  function release() {
    held = undefined;
    for (const next of waiting.splice(0)) next();
  }
  afterEach(release);

  return {
    browser,
    serve,
    /** @param without - A chunk that is not found. */
    async open(markup, without = undefined) {
      missing = without;
      asked.length = 0;
      serve(markup);
      await browser.driver.get(`${browser.url}/page`);
    },
    /** Keeps a chunk back until `release()`. */
    hold: (chunk) => void (held = chunk),
    release,
    /** The text of each chunk that the present page has asked for. */
    chunks: () => asked.map(readProjectFile),
    run: (script) => browser.driver.executeScript(script),
    waitFor: (selector) =>
      browser.driver.wait(async () => (await browser.findAll(selector))[0], 30_000),
  };
}
