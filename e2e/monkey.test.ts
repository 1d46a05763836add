// Random clicks and keys over every story. `MONKEY_SEED` and `MONKEY_ACTIONS` give another run.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { Key, Origin } from 'selenium-webdriver';
import { BUSY_SELECTOR } from '../src/core/hooks/index.js';
import { complaintsIn } from './support/pages.js';
import { useBrowser } from './support/session.js';
import { loadStories } from './support/stories.js';

const SEED = Number(process.env.MONKEY_SEED ?? 1);
let actionsLeft = Number(process.env.MONKEY_ACTIONS ?? 1000);

const browser = useBrowser();
const stories = (await loadStories())
  .filter(({ tags }) => !tags.includes('bad-input') && !tags.includes('slow'))
  .map(({ id }) => id);

/** The stories that only show something. Any other must have a control to operate. */
const DISPLAYS = [
  'tree--empty',
  'repeat--table-and-select',
  'repeat--nested',
  'template--children',
  'message--plurals',
  'message--formatters',
  'message--catalogs',
];

const KEYS =
  'ARROW_DOWN ARROW_UP ARROW_LEFT ARROW_RIGHT HOME END PAGE_DOWN ENTER SPACE ESCAPE DELETE BACK_SPACE F2 TAB';
const key = fc.constantFrom(...KEYS.split(' '), ...'a1*');
const action = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      target: fc.nat(),
      hold: fc.constantFrom(null, null, null, 'CONTROL', 'SHIFT'),
      dragBy: fc.constantFrom(0, 0, 0, 0, 0, -40, 50),
    }),
  },
  { weight: 4, arbitrary: fc.record({ key, hold: fc.constantFrom(null, null, null, 'SHIFT') }) },
  {
    weight: 1,
    arbitrary: fc.record({ key: fc.constantFrom('a', 'z'), hold: fc.constant('CONTROL') }),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      key: fc.constantFrom('ARROW_UP', 'ARROW_DOWN'),
      hold: fc.constant('ALT'),
    }),
  },
);

/** Keeps the page in place, and gives Tab somewhere to go at either end. */
const FENCE = `
  addEventListener('submit', (event) => event.preventDefault());
  addEventListener('click', (event) => event.target.closest('a') && event.preventDefault());
  HTMLAnchorElement.prototype.click = () => {};
  const root = document.querySelector('.story');
  const ends = [0, 1].map(() => Object.assign(document.createElement('span'), { tabIndex: 0, className: 'fence' }));
  root.before(ends[0]);
  root.after(ends[1]);
  ends[0].focus();`;

/** Waits for the page, says where focus is, and finds a spot on the control numbered `target`. */
const LOOK = `
  const [busy, target] = arguments;
  return (async () => {
    while (document.querySelector(busy)) await new Promise(requestAnimationFrame);
    const focused = document.activeElement;
    const seen = {
      isLost: focused === document.body && document.hasFocus(),
      // A key there would open a picker of the system's, or leave the page.
      takesKeys: !focused.matches('.fence, select, [type=file], [type=date], [type=color]'),
    };
    if (target === null) return seen;
    const scope = [...document.querySelectorAll('cleat-dialog[open]')].at(-1) ?? document.querySelector('.story');
    const controls = [...scope.querySelectorAll(
      'button:enabled, input:enabled:not([type=file], [type=date], [type=color]), textarea:enabled,' +
      '.cleat-tree-row, .cleat-tree-toggle, .cleat-tree-checkbox, .cleat-tree-header',
    )].filter((it) => it.checkVisibility() && it.getClientRects().length);
    const control = controls[target % controls.length];
    control?.scrollIntoView({ block: 'nearest' });
    const { x = 0, y = 0, width = 0, height = 0 } = control?.getBoundingClientRect() ?? {};
    const spot = { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    return control?.contains(document.elementFromPoint(spot.x, spot.y)) ? { ...seen, spot, height: innerHeight, control: control.className } : seen;
  })();`;

function perform({ key, hold, dragBy }, { spot, height }) {
  const actions = browser.driver.actions();
  if (hold) actions.keyDown(Key[hold]);
  if (key) actions.sendKeys(Key[key] ?? key);
  else {
    const y = Math.min(Math.max(spot.y + dragBy, 0), height - 1);
    actions.move({ ...spot, origin: Origin.VIEWPORT, duration: 0 }).press();
    if (dragBy) actions.move({ x: spot.x, y, origin: Origin.VIEWPORT, duration: 0 });
    actions.release();
  }
  if (hold) actions.keyUp(Key[hold]);
  return actions.perform();
}

for (const [at, story] of stories.entries()) {
  it(`a monkey breaks nothing in ${story}`, async () => {
    const { driver } = browser;
    await browser.openStory(story);
    await driver.executeScript(FENCE);
    const look = (target = null) => driver.executeScript(LOOK, BUSY_SELECTOR, target);
    const hasControls = Boolean((await look(0)).spot);
    assert.equal(hasControls, !DISPLAYS.includes(story), 'Whether the story has controls');
    if (!hasControls) return;

    const share = Math.ceil(actionsLeft / (stories.length - at));
    actionsLeft -= share;
    const done = [];
    const explain = (what) =>
      `${what} after:\n${done
        .slice(-8)
        .map((it) => JSON.stringify(it))
        .join('\n')}`;
    for (const next of fc.sample(action, {
      seed: SEED + at,
      numRuns: share * 10,
      unbiased: true,
    })) {
      const seen = await look(next.target);
      assert.ok(!seen.isLost, explain('Focus was lost'));
      if (done.length === share) break;
      if (next.key ? !seen.takesKeys : !seen.spot) continue;
      done.push({ ...next, control: seen.control });
      await perform(next, seen);
    }
    assert.equal(done.length, share);
    assert.deepEqual(await complaintsIn(driver), [], explain('The page complained'));
  });
}
