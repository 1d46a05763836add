// Runs the recipes of the widgets in docs/frameworks.md against the real libraries.
import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { By, Key, until } from 'selenium-webdriver';
import { blocksIn } from '../../e2e/support/examples.js';
import { readProjectFile } from '../../e2e/support/pages.js';
import {
  DialogHarness,
  FormsetHarness,
  WizardHarness,
} from '../../src/automation/selenium/index.js';
import { useSite } from './support/site.js';

const site = useSite();
const run = (script, ...args) => site.driver.executeScript(script, ...args);
const locate = (selector) =>
  site.driver.wait(until.elementLocated(By.css(selector)), 30_000, selector, 10);
async function click(selector) {
  await site.driver.wait(until.elementIsVisible(await locate(selector)), 30_000, selector, 10);
  // A list that fades or slides in is not yet where it will be.
  await run('return Promise.allSettled(document.getAnimations().map((it) => it.finished))');
  await site.click(selector);
}

/** Focus has opened some widgets' lists. */
const leaveWidget = () =>
  run(
    `document.activeElement.blur(); document.body.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }))`,
  );

const RECIPES = blocksIn(readProjectFile('docs/frameworks.md').split('\n## Widgets\n')[1])
  .filter(({ language }) => language === 'js')
  .map(({ code }) => code)
  .join('');

const OPTIONS =
  '<option value="">Choose</option><option value="1">One</option><option value="2">Two</option>';
const labelled = (name, field) => `<label for="id_${name}">Pick</label>${field}`;
const attributes = (name) => `id="id_${name}" name="${name}" class="widget" required`;
const select = (name) => labelled(name, `<select ${attributes(name)}>${OPTIONS}</select>`);
const month = new Date().toLocaleDateString('sv').slice(0, 7);

/** `choose(box, n)` gives the widget in `box` its first or second answer, as a person does. */
const WIDGETS = {
  tomSelect: {
    start: 'startTomSelect',
    markup: select,
    part: '.ts-control',
    async choose(box, n) {
      await click(`${box} .ts-control`);
      await click(`${box} .ts-dropdown [data-value="${n}"]`);
    },
    shown: `.querySelector('.ts-control .item')?.dataset.value`,
  },
  select2: {
    start: 'startSelect2',
    markup: select,
    part: '.select2-selection',
    async choose(box, n) {
      await click(`${box} .select2-selection`);
      await click(`.select2-results__option:nth-child(${n + 1})`);
    },
    shown: `.querySelector('.select2-selection__rendered').title.replace('One', 1).replace('Two', 2).replace('Choose', '')`,
  },
  flatpickr: {
    start: 'startFlatpickr',
    markup: (name) => labelled(name, `<input ${attributes(name)}>`),
    part: '[readonly]',
    async choose(box, n) {
      await click(`${box} [readonly]`);
      await click(
        `.flatpickr-calendar.open .flatpickr-day:not(.prevMonthDay, .nextMonthDay)[aria-label*=" ${n},"]`,
      );
    },
    answerOf: (n) => `${month}-0${n}`,
    shown: `.querySelector('[readonly]').value.match(/\\d+/)?.[0]`,
  },
  ckeditor: {
    start: 'startCkEditor',
    markup: (name) => labelled(name, `<textarea ${attributes(name)}></textarea>`),
    part: '.ck-content',
    async choose(box, n) {
      await click(`${box} .ck-content`);
      await site.press(String(n));
    },
    answerOf: (n) => `<p>${n}</p>`,
    shown: `.querySelector('.ck-content').textContent`,
  },
  webAwesome: {
    markup: (name) =>
      `<wa-select label="Pick" ${attributes(name)}><wa-option value="1">One</wa-option><wa-option value="2">Two</wa-option></wa-select>`,
    part: 'wa-select:defined',
    async choose(box, n) {
      await click(`${box} wa-select`);
      await click(`${box} wa-option[value="${n}"]`);
      await site.driver.wait(until.elementIsNotVisible(site.find(`${box} wa-option`)), 30_000);
    },
    shown: `.querySelector('wa-select').value`,
  },
};

const wizardOf = (first, branch = '') => `<form method="post" action="/save">
  <cleat-wizard persist="widgets">
    <cleat-wizard-page name="first">${first}</cleat-wizard-page>${branch}
    <cleat-wizard-page name="review"><cleat-wizard-review></cleat-wizard-review></cleat-wizard-page>
  </cleat-wizard></form>`;

afterEach(() => run('sessionStorage.clear()'));

for (const [library, widget] of Object.entries(WIDGETS)) {
  const { start, markup, part, choose, answerOf = String } = widget;
  const boxed = (name) => `<div class="box">${markup(name)}</div>`;
  const shownIn = async (box) =>
    (await run(`return document.querySelector(arguments[0])${widget.shown}`, box)) || '';
  const whenStarted = (box) => locate(`${box} ${part}`).then(site.ready);

  async function open(body) {
    site.route('/save', '<!doctype html><title>Saved</title>');
    const script = start
      ? `<script type="module">${RECIPES} enhance('.widget', ${start})</script>`
      : '';
    await site.openPage([library], body + script);
    await whenStarted('.box');
  }
  async function reload() {
    await site.driver.navigate().refresh();
    await whenStarted('.box');
  }
  async function finish(wizard) {
    await wizard.goTo('review');
    await wizard.finish();
    return Object.fromEntries(site.visits.at(-1).body);
  }

  describe(library, () => {
    it('is checked, routed, kept, reviewed and sent by a wizard', async () => {
      await open(
        wizardOf(boxed('x'), '<cleat-wizard-page name="more" when="x"></cleat-wizard-page>'),
      );
      const wizard = await site.harness(WizardHarness);
      await wizard.next();
      assert.ok(await site.find('.cleat-wizard-field-error[data-field=x]').isDisplayed());
      assert.ok(await run(`return !!document.activeElement.closest('.box')`));
      await leaveWidget();
      await choose('.box', 2);
      assert.deepEqual(
        [await wizard.steps(), await wizard.errors()],
        [['first', 'more', 'review'], []],
      );
      await reload();
      assert.equal(await shownIn('.box'), '2');
      await wizard.goTo('review');
      assert.equal(await site.find('.cleat-wizard-review-row[data-field=x] dt').getText(), 'Pick');
      assert.deepEqual(await finish(wizard), { x: answerOf(2) });

      await site.open('/');
      await whenStarted('.box');
      assert.equal(await shownIn('.box'), '');
      await site.click('.cleat-wizard-restore');
      assert.equal(await shownIn('.box'), '2');
      await run(`document.querySelector('cleat-wizard').reset()`);
      assert.equal(await shownIn('.box'), '');
      assert.deepEqual(await site.complaints(), []);
    });

    it('comes into play with its condition, and decides one', async () => {
      const follower = '<input name="y" value="y" data-cleat-when="x">';
      const box = `<div data-cleat-when="on">${boxed('x')}</div>`;
      await open(wizardOf(`<input type="checkbox" name="on">${box}${follower}`));
      const wizard = await site.harness(WizardHarness);
      assert.equal(await site.find(`.box ${part}`).isDisplayed(), false);
      await wizard.fill({ on: true });
      await choose('.box', 1);
      await leaveWidget();
      await wizard.fill({ on: false });
      assert.deepEqual(await run('return [...new FormData(document.forms[0])]'), []);
      await wizard.fill({ on: true });
      assert.deepEqual(await finish(wizard), { on: 'on', x: answerOf(1), y: 'y' });
    });

    it('works once its page returns to the route', async () => {
      const branch = `<cleat-wizard-page name="more" when="on">${boxed('x')}</cleat-wizard-page>`;
      await open(wizardOf('<input type="checkbox" name="on">', branch));
      const wizard = await site.harness(WizardHarness);
      await wizard.fill({ on: true });
      await wizard.goTo('review');
      assert.equal(await wizard.page(), 'more');
      await leaveWidget();
      await choose('.box', 1);
      assert.deepEqual(await finish(wizard), { on: 'on', x: answerOf(1) });
    });

    it('is checked, read and reset by a dialog', async () => {
      await open(`<button id="open" onclick="this.nextElementSibling.showModal()">Open</button>
        <cleat-dialog label="Test" reset-on-open><input>${boxed('x')}<p style="height: 22em"></p></cleat-dialog>`);
      await site.click('#open');
      await (await site.harness(DialogHarness)).accept();
      assert.ok(await site.find('.cleat-dialog-field-error').isDisplayed());
      await leaveWidget();
      await choose('.box', 2);
      await site.click('.cleat-dialog-accept');
      const read = `const { open, values } = document.querySelector('cleat-dialog'); return [open, values]`;
      assert.deepEqual(await run(read), [false, { x: answerOf(2) }]);
      await site.click('#open');
      assert.equal(await shownIn('.box'), '');
    });

    it('stays with its row when the rows are renumbered, and through a reload', async () => {
      const row = (index) => `<div data-cleat-row>${boxed(`lines-${index}-x`)}</div>`;
      await open(
        wizardOf(
          `<cleat-formset>${row(0)}<template>${row('__index__')}</template></cleat-formset>`,
        ),
      );
      const [wizard, lines] = [
        await site.harness(WizardHarness),
        await site.harness(FormsetHarness),
      ];
      const at = (index) => `[data-cleat-row][data-index="${index}"]`;
      async function add(index) {
        await lines.add();
        await whenStarted(at(index));
        await leaveWidget();
      }
      await add(1);
      await lines.remove(0);
      await leaveWidget();
      await add(1);
      await choose(at(0), 2);
      await choose(at(1), 1);
      assert.deepEqual([await shownIn(at(0)), await shownIn(at(1))], ['2', '1']);
      await reload();
      await whenStarted(at(1));
      assert.deepEqual([await shownIn(at(0)), await shownIn(at(1))], ['2', '1']);
      assert.deepEqual(await finish(wizard), {
        'lines-0-x': answerOf(2),
        'lines-1-x': answerOf(1),
      });
    });
  });
}

it('CKEditor’s link form can be used in a dialog', async () => {
  const script = `<script type="module">${RECIPES} enhance('.widget', startCkEditor)</script>`;
  await site.openPage(
    ['ckeditor'],
    `<cleat-dialog label="Test" open>${WIDGETS.ckeditor.markup('x')}</cleat-dialog>${script}`,
  );
  await click('.ck-content');
  await click('.ck-toolbar button');
  await click('.ck-link-form input[inputmode=url]');
  await site.press('https://example.com/', Key.ENTER);
  const read = `const { open, values } = document.querySelector('cleat-dialog'); return [open, values.x]`;
  const [isOpen, value] = await run(read);
  assert.ok(isOpen);
  assert.match(value, /href="https:\/\/example.com\/"/);
});
