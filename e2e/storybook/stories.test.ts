import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { By, Key, until } from 'selenium-webdriver';
import { ENGINE } from '../../scripts/lib/engine.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { hooks } from '../../src/core/hooks/index.js';
import { DialogHarness, TreeHarness } from '../../src/automation/selenium/index.js';
import { AXE, FIND_VIOLATIONS } from '../support/axe.js';
import { complaintsIn, watchPages } from '../support/pages.js';
import { useBrowser } from '../support/session.js';
import { loadStories } from '../support/stories.js';

const failedRequests = [];
const browser = useBrowser({
  handle(request, response, next) {
    response.on('finish', () => response.statusCode >= 400 && failedRequests.push(request.url));
    watchPages(request, response, next);
  },
});
const run = (script, ...args) => browser.driver.executeScript(script, ...args);
const locate = (locator) => browser.driver.wait(until.elementLocated(locator), 30_000, '', 10);

const HOOKS = Object.values(hooks).flatMap(Object.values);
const { entries } = JSON.parse(readFileSync(join(ROOT, 'storybook-static/index.json'), 'utf8'));
// `test/stories` plays the journeys.
const stories = Object.values(entries).filter(
  ({ type, tags }) => type === 'story' && !tags.includes('journey'),
);

async function openStory(id) {
  await browser.driver.get(`${browser.url}/storybook-static/iframe.html?viewMode=story&id=${id}`);
  await locate(By.css('#storybook-root [data-ready]'));
  await browser.ready();
}

/** What the console would show as a fault. */
async function loggedErrors() {
  return [...(await complaintsIn(browser.driver)), ...failedRequests.splice(0)];
}

/** Does what Storybook's toolbar or its controls do, and waits for the story to be drawn again. */
async function tellStorybook(event, message) {
  await run(
    `const channel = __STORYBOOK_ADDONS_CHANNEL__;
     const drawn = new Promise((resolve) => channel.once('storyRendered', resolve));
     channel.emit(...arguments);
     return drawn;`,
    event,
    message,
  );
  await browser.ready();
}

const violations = () => run(`return ${FIND_VIOLATIONS}`);

const openDialog = () => browser.click('#open');

async function acceptDialog() {
  await openDialog();
  await (await browser.harness(DialogHarness)).accept();
}

/** Starts every element's action, so that they share one wait for their Stop buttons. */
async function stopGuards(noteHooks) {
  const starters =
    '.cleat-wizard-next .cleat-tree-remove .cleat-formset-add #open .cleat-dialog-accept';
  for (const selector of starters.split(' ')) await browser.find(selector).click();
  const stop = await locate(By.css('.cleat-dialog-stop'));
  await noteHooks();
  await stop.click();
  await browser.find('.cleat-dialog-cancel').click();
  for (const name of ['wizard', 'tree', 'formset'])
    await browser.find(`.cleat-${name}-stop`).click();
  await browser.ready();
}

const chooseTrouble = (trouble) => run(`document.querySelector('#trouble').value = '${trouble}'`);

/** Saves once with each kind of trouble, by the button that `selector` finds. */
async function saveWithTroubles(noteHooks, selector, troubles = ['refused', 'signed-out']) {
  for (const trouble of troubles) {
    await chooseTrouble(trouble);
    await browser.click(selector);
    await noteHooks();
  }
}

/** What brings out the parts that a story does not show at first. */
const INTERACTIONS = {
  'guards--never-answered': stopGuards,
  async 'form--invoice'(noteHooks) {
    await chooseTrouble('silent');
    await browser.find('.total button').click();
    const stop = await locate(By.css('.cleat-form-stop'));
    await noteHooks();
    await stop.click();
    await saveWithTroubles(noteHooks, '.total button', ['signed-out', 'conflict', 'refused']);
  },
  'form--drafts': openDialog,
  async 'form--in-a-wizard'(noteHooks) {
    await browser.click('.cleat-wizard-next');
    await saveWithTroubles(noteHooks, '.cleat-wizard-finish', ['signed-out']);
  },
  async 'form--in-a-dialog'(noteHooks) {
    await openDialog();
    await saveWithTroubles(noteHooks, '.cleat-dialog-accept');
  },
  'wizard--rules': () => browser.click('.cleat-wizard-next'),
  async 'wizard--review'(noteHooks) {
    await browser.click('.cleat-wizard-review-change');
    await noteHooks();
    await browser.click('.cleat-wizard-return');
  },
  'dialog--basic': acceptDialog,
  'dialog--errors': acceptDialog,
  'dialog--confirm': openDialog,
  'dialog--own-buttons': openDialog,
  'dialog--with-wizard': openDialog,
  async 'tree--files'() {
    const tree = await browser.harness(TreeHarness);
    await (await tree.row('LICENSE')).sendKeys(Key.F2);
    await tree.ready();
  },
  'table--stock': () => browser.click('.cleat-table-filter-button[data-column=units]'),
  'table--nested': () => browser.click('.cleat-table-columns'),
  'tree-select--category': () => browser.click('.cleat-tree-select-input'),
  async 'tree--editing'(noteHooks) {
    const tree = await browser.harness(TreeHarness);
    await (await tree.row('hull')).sendKeys(Key.INSERT);
    await locate(By.css('.cleat-tree-level-up'));
    await noteHooks();
    await browser.press(Key.ESCAPE);
    const row = await tree.row('paint');
    // WebKit's driver follows a right click with a left one, which closes the menu.
    if (ENGINE === 'webkit') await row.sendKeys(Key.SHIFT, Key.F10);
    else await browser.driver.actions().contextClick(row).perform();
    await locate(By.css('.cleat-tree-menu-item'));
  },
  async 'tree--saving'() {
    for (const [id, trouble] of ['conflict', 'signed-out'].entries()) {
      await browser.click(`[value=${trouble}]`);
      const cell = await browser.find(`[data-id="${id + 1}"] [data-column=price]`);
      await browser.driver.actions().doubleClick(cell).perform();
      await browser.ready();
      await browser.press('9', Key.ENTER);
    }
  },
  async 'tree--paged-source'(noteHooks) {
    await browser.click('#hold');
    await run(`document.querySelector('.cleat-tree-viewport').scrollTop = 100_000`);
    await locate(By.css('.cleat-tree-placeholder'));
    await noteHooks();
    await browser.click('#hold');
  },
  'tree--long-labels': () => browser.press(Key.TAB, Key.ARROW_DOWN),
  async 'tree--server-in-step'() {
    const tree = await browser.harness(TreeHarness);
    const [from, to] = [await tree.row(7), await tree.row(5)];
    await browser.driver
      .actions()
      .move({ origin: from })
      .press()
      .move({ origin: to, y: -12 })
      .perform();
  },
};

describe('every story', () => {
  const seen = new Set();

  async function noteHooks() {
    const isThere = 'return arguments[0].filter((it) => document.querySelector("." + it))';
    for (const hook of await run(isThere, HOOKS)) seen.add(hook);
  }

  for (const { id, tags } of stories) {
    it(`${id} loads, and passes axe in light and dark`, async (context) => {
      context.after(() => browser.driver.actions().clear());
      await openStory(id);
      await INTERACTIONS[id]?.(noteHooks);
      await noteHooks();

      await run(AXE);
      const inLight = await violations();
      await tellStorybook('updateGlobals', { globals: { scheme: 'dark' } });
      const inDark = await violations();
      const errors = await loggedErrors();
      assert.deepEqual({ inLight, inDark }, { inLight: [], inDark: [] });
      if (!tags.includes('bad-input')) return assert.deepEqual(errors, []);
      assert.ok(errors.length > 0);
      for (const error of errors) assert.match(error, /cleat-[\w-]+>/);
    });
  }

  it('together show every hook', () => {
    assert.deepEqual(
      HOOKS.filter((hook) => !seen.has(hook)),
      [],
    );
  });

  it('is among those that the other tests open on a plain page', async () => {
    const idsOf = (list) => list.map(({ id }) => id).sort();
    assert.deepEqual(idsOf(await loadStories()), idsOf(stories));
  });

  it('keeps its id', () => {
    const promised = `tree--remove-selected tree--files tree--million-rows wizard--basic
      wizard--branching dialog--basic repeat--basic template--children formset--django
      message--plurals`.split(/\s+/);
    assert.deepEqual(
      promised.filter((id) => !entries[id]),
      [],
    );
  });
});

/** Opens a story with Storybook's own pages around it, and clicks a row of its tree. */
async function clickRowInManager(story, id) {
  const { driver } = browser;
  await driver.get(`${browser.url}/storybook-static/?path=/story/${story}`);
  // From outside the frame, which WebKit's driver loses when Storybook rewrites the address.
  const FIND_SPOT = `
    const frame = document.querySelector('#storybook-preview-iframe[data-is-loaded=true]');
    const row = frame?.contentDocument.querySelector('cleat-tree[data-ready] [data-id="${id}"]');
    if (!row?.checkVisibility()) return null;
    row.scrollIntoView({ block: 'nearest' });
    const [outer, inner] = [frame, row].map((it) => it.getBoundingClientRect());
    return { x: Math.round(outer.x + inner.x + 60), y: Math.round(outer.y + inner.y + inner.height / 2) };`;
  const spot = await driver.wait(() => run(FIND_SPOT), 30_000, 'The story did not render', 10);
  await driver.actions().move(spot).click().perform();
}

describe('Storybook', () => {
  for (const family of Object.keys(hooks).filter((name) => name !== 'children')) {
    it(`documents the ${family} with its API, its hooks and HTML to paste`, async () => {
      const page = `/storybook-static/iframe.html?viewMode=docs&id=${family}--docs`;
      await browser.driver.get(browser.url + page);
      const SHOWN = `return document.querySelector('#html-to-paste + * .language-html')?.innerText`;
      // Storybook draws the block first, and fills it when the story has rendered.
      const hasMarkup = async () => (await run(SHOWN))?.includes(`<cleat-${family}`);
      await browser.driver.wait(hasMarkup, 30_000, 'There is no HTML to paste', 10);
      const text = await run('return document.querySelector("#storybook-docs").textContent');
      for (const name of [...Object.values(hooks[family]), 'whenReady()', 'cleat-ready']) {
        assert.ok(text.includes(name), name);
      }
      assert.deepEqual(await loggedErrors(), []);
    });
  }

  it('follows the toolbar, which outlines each hook with its name', async () => {
    await openStory('wizard--basic');
    const globals = { language: 'ar', direction: 'rtl', hooks: 'on' };
    await tellStorybook('updateGlobals', { globals });
    const next = await browser.find('.cleat-wizard-next');
    assert.deepEqual(
      [await next.getText(), await next.getCssValue('direction')],
      ['التالي', 'rtl'],
    );
    await locate(By.xpath('//*[@class="hook-name"][.=".cleat-wizard-next"]'));
    await next.click();
    await locate(By.xpath('//*[@class="hook-name"][.=".cleat-wizard-field-error"]'));
    await tellStorybook('updateGlobals', { globals: { hooks: 'off' } });
    assert.deepEqual(await browser.findAll('.hook-name'), []);
  });

  it('keeps what was typed through a change in the toolbar', async () => {
    await openStory('message--playground');
    const field = await browser.find('[name=template]');
    await field.clear();
    await field.sendKeys('{n:plural(box)}');
    await tellStorybook('updateGlobals', { globals: { scheme: 'dark' } });
    // This fails on a field that has been replaced.
    assert.equal(await field.getAttribute('value'), '{n:plural(box)}');
  });

  it('follows the controls', async () => {
    await openStory('message--plurals');
    await tellStorybook('updateStoryArgs', {
      storyId: 'message--plurals',
      updatedArgs: { count: 1 },
    });
    assert.equal(await browser.find('.cleat-message-text').getText(), '1 record deleted');
  });

  it('shows events under Actions', async () => {
    await clickRowInManager('tree--remove-selected&addonPanel=storybook/actions/panel', 'b');
    await locate(By.xpath('//*[@id="storybook-panel-root"]//span[.="cleat-selection-change"]'));
  });

  it('leaves the keys that an element has handled, and still gets the others', async () => {
    await clickRowInManager('tree--files', 'LICENSE');
    await run(`window.keysGot = [];
      __STORYBOOK_ADDONS_CHANNEL__.on('previewKeydown', ({ event }) => keysGot.push(event.key));`);
    const IN_STORY = `document.querySelector('#storybook-preview-iframe').contentDocument`;
    const place = () => run(`return ${IN_STORY}.querySelector('[data-id=LICENSE]').ariaPosInSet`);
    const before = Number(await place());

    const keys = browser.driver.actions().keyDown(Key.ALT).sendKeys(Key.ARROW_UP).keyUp(Key.ALT);
    // Nothing handles F8. Keys arrive in order, so once it has come, no other is on its way.
    await keys.sendKeys(Key.F8).perform();
    await browser.driver.wait(() => run(`return keysGot.includes('F8')`), 30_000, 'No F8', 10);
    assert.deepEqual(await run('return keysGot'), ['Alt', 'F8']);
    assert.equal(Number(await place()), before - 1);
    assert.match(await browser.driver.getCurrentUrl(), /tree--files/);
  });
});
