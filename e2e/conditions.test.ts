// The built bundle in pages that are hard on components.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ALL_SPECIMENS, SPECIMENS } from '../test/support/specimens.js';
import { complaintsIn, readProjectFile, sendPage } from './support/pages.js';
import { useBrowser } from './support/session.js';

const BUNDLE = '<script type="module" src="/dist/cleat.min.js"></script>';
const sheet = (href) => `<link rel="stylesheet" href="${href}">`;

const RESETS = {
  Bootstrap: sheet('/node_modules/bootstrap/dist/css/bootstrap.min.css'),
  "Tailwind's reset": sheet('/node_modules/tailwindcss/preflight.css'),
  "Tailwind's reset in its layer": `<style>@layer base { ${readProjectFile('node_modules/tailwindcss/preflight.css')} }</style>`,
};

let page;
const browser = useBrowser({
  handle: (request, response, next) =>
    request.url === '/page' ? sendPage(response, page.html, page.headers) : next(),
});

async function open(head, { body = ALL_SPECIMENS, headers = {} } = {}) {
  page = { html: `<html lang="en">${head}<body>${body}`, headers };
  await browser.open('/page');
}

const inPage = (script) => browser.driver.executeScript(`return (async () => { ${script} })()`);

async function assertAllWork(warnings = []) {
  const wrong = await inPage(`return (await import('/test/support/specimens.js')).useAll()`);
  assert.deepEqual(wrong, []);
  assert.deepEqual(await complaintsIn(browser.driver), warnings);
}

it("works under default-src 'self' with Trusted Types required", async () => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
  // The browser reports a style attribute while it parses one, even in a <template>.
  const body = ALL_SPECIMENS.replace(' style="', ' .style="');
  await open(BUNDLE, { body, headers: { 'content-security-policy': policy } });
  await assertAllWork();
  const styled = await inPage(`return [
    getComputedStyle(document.querySelector('.cleat-wizard-finish')).borderRadius,
    getComputedStyle(document.querySelector('cleat-template header')).fontWeight,
    document.querySelector('.cleat-tree-row[data-id="2"]').offsetTop,
  ]`);
  assert.deepEqual(styled, ['6px', '600', 64]);
});

it('works when it is loaded twice, and so do the functions of the second copy', async () => {
  await open(BUNDLE + BUNDLE.replace('.js', '.js?again'));
  await assertAllWork(['Cleat: This page loads two copies of Cleat. The first one is used.']);
  const result = await inPage(`
    const second = await import('/dist/cleat.min.js?again');
    const wizard = document.querySelector('cleat-wizard');
    second.registerMessages('en', { 'wizard.back': 'Return' });
    wizard.addEventListener('cleat-before-finish', (event) => event.waitUntil((async () => {
      if (await second.confirmDialog({ label: 'Sure?' })) throw new second.UserError('Too late.');
    })()));
    const finished = wizard.next();
    const dialog = [...document.querySelectorAll('cleat-dialog')].at(-1);
    await dialog.whenReady();
    const isBlocked = wizard.hasAttribute('data-blocked');
    dialog.querySelector('.cleat-dialog-accept').click();
    await finished;
    await wizard.whenReady();
    const text = (part) => wizard.querySelector('.cleat-wizard-' + part).textContent;
    return [isBlocked, text('error'), text('back')];`);
  assert.deepEqual(result, [true, 'Too late.', 'Return']);
});

describe("under a CSS framework's reset", () => {
  // The font is the page's to choose, so both pages have the same.
  const FONT = `<style>html body { width: 700px; margin: 0; font: 16px/1.5 sans-serif }</style>`;
  const LOOK = `
    document.querySelector('cleat-dialog').open = true;
    await document.querySelector('cleat-dialog').whenReady();
    document.activeElement.blur();
    const properties = ['display', 'padding', 'borderRadius', 'backgroundColor', 'fontSize', 'fontWeight'];
    const isAuthors = '.cleat-repeat-item, .cleat-formset-row';
    return [...document.querySelectorAll('[class*="cleat-"]')]
      .filter((part) => !part.matches(isAuthors))
      .map((part) => {
        const style = getComputedStyle(part);
        const size = part.matches('button, input, .cleat-tree-row') && part.offsetHeight;
        return [part.className, size, style.borderBottomWidth, ...properties.map((it) => style[it])].join(' ');
      });`;

  for (const [name, reset] of Object.entries(RESETS)) {
    it(`the parts keep their look with ${name}`, async () => {
      await open(FONT + BUNDLE);
      await assertAllWork();
      const plain = await inPage(LOOK);
      await open(reset + FONT + BUNDLE);
      await assertAllWork();
      assert.deepEqual(await inPage(LOOK), plain);
    });
  }

  it('a single class from `cls` wins', async () => {
    const classes = 'cls="next: btn btn-success" cancelable';
    const body = `${SPECIMENS.wizard.html.replace('cancelable', classes)}<a class="btn btn-success">`;
    await open(RESETS.Bootstrap + BUNDLE, { body });
    const [next, link] = await browser.findAll('.btn');
    await inPage('await Promise.all(document.getAnimations().map((it) => it.finished))');
    for (const property of ['background-color', 'border-top-color', 'padding-left']) {
      assert.equal(await next.getCssValue(property), await link.getCssValue(property));
    }
  });
});

it('shows no conditional field before its condition is known, with pending.css', async () => {
  const fields = '<p data-cleat-when="false">No</p><p data-cleat-when="true">Yes</p>';
  const wizard = `<cleat-wizard><cleat-wizard-page>${fields}</cleat-wizard-page></cleat-wizard>`;
  page = { html: sheet('/dist/pending.css') + wizard };
  await browser.driver.get(`${browser.url}/page`);
  const SHOWN = `return document.querySelector('cleat-wizard-page').innerText.trim()`;
  assert.equal(await inPage(SHOWN), '');
  await inPage(`await import('/dist/cleat.min.js')`);
  await browser.ready();
  assert.equal(await inPage(SHOWN), 'Yes');
});

it('neither flashes nor shifts with pending.css', async () => {
  const { wizard, dialog, formset, tree } = SPECIMENS;
  const marked = [wizard, dialog, formset, tree].map(({ html }) => `${html}<hr>`).join('');
  const head = `${sheet('/dist/pending.css')}<style>cleat-tree { height: 200px } p { height: 36px }</style>`;
  const body = marked.replace('</cleat-wizard-review>', '$&Later');
  page = { html: head + body };
  await browser.driver.get(`${browser.url}/page`);

  const TOPS = `return [...document.querySelectorAll('hr, [name=name]')].map((it) => it.offsetTop)`;
  const before = await inPage(TOPS);
  assert.equal(
    await inPage('return document.body.innerText.replace(/\\s+/g, " ").trim()'),
    'Name Quantity',
  );
  await inPage(`await import('/dist/cleat.min.js')`);
  await browser.ready();
  assert.deepEqual(await inPage(TOPS), before);
});
