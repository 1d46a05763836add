// The main journeys on a slow CPU, with guards and loads delayed at random. `FLAKE_ROUNDS` says how
// often. Each round's seed is in its name, and `FLAKE_SEED` is that of the first.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  DialogHarness,
  FormsetHarness,
  RepeatHarness,
  TreeHarness,
  WizardHarness,
} from '../src/automation/selenium/index.js';
import { randomDelays } from './flake/delays.js';
import { complaintsIn, sendPage, watchPages } from './support/pages.js';
import { useBrowser } from './support/session.js';

const ROUNDS = Number(process.env.FLAKE_ROUNDS ?? 2);
const FIRST_SEED = Number(process.env.FLAKE_SEED ?? 1);
const SLOWDOWN = 6;

const leaf = (id: string) => ({ id, label: id });
const TOP_ROWS = [...[...'abc'].map(leaf), { ...leaf('more'), lazy: true }];
const CHILDREN = Array.from({ length: 1000 }, (_, at) => leaf(`more-${at}`));

let delay: () => Promise<void>;
const browser = useBrowser({
  async handle(request, response, next) {
    await delay();
    const [path, query] = request.url.split('?');
    if (path === '/thanks') return sendPage(response, '<h1>Thanks</h1>');
    if (path !== '/rows') return watchPages(request, response, next);
    response.writeHead(200, { 'content-type': 'application/json' });
    response.end(JSON.stringify(query ? CHILDREN : TOP_ROWS));
  },
});

async function passTheCheck(wizard: WizardHarness): Promise<void> {
  await wizard.fill({ name: 'Taken', lines: true });
  await wizard.next();
  assert.deepEqual(await wizard.errors(), ['That name is taken.']);
  await wizard.fill({ name: 'Free' });
  // Bare WebDriver: one click, one wait and one look.
  await browser.click('.cleat-wizard-next');
  assert.equal(await browser.find('[aria-current=step]').getAttribute('data-page'), 'files');
}

async function removeAndUndo(tree: TreeHarness): Promise<void> {
  await tree.select('b', ['more', 'more-900']);
  await tree.removeSelected();
  await (await browser.harness(DialogHarness)).accept();
  assert.equal(await tree.status(), '2 records deleted');
  await tree.undo();
  assert.deepEqual(await tree.selectedIds(), ['b', 'more-900']);
}

async function replaceALine(lines: FormsetHarness): Promise<void> {
  await lines.add({ qty: 7 });
  await lines.remove(0);
  assert.deepEqual(
    await (await browser.harness(RepeatHarness)).ids(),
    TOP_ROWS.map(({ id }) => id),
  );
}

for (let seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
  it(`walks the wizard, the tree, a dialog and the formset with seed ${seed}`, async () => {
    const { driver } = browser;
    delay = randomDelays(-seed);
    await driver.sendDevToolsCommand('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
    await driver.get(`${browser.url}/e2e/flake/page.html?seed=${seed}`);
    const wizard = await browser.harness(WizardHarness);
    await passTheCheck(wizard);
    await removeAndUndo(await browser.harness(TreeHarness));
    await wizard.next();
    await replaceALine(await browser.harness(FormsetHarness));
    assert.deepEqual(await complaintsIn(driver), []);
    await wizard.finish();
    const sent = decodeURIComponent(new URL(await driver.getCurrentUrl()).search);
    assert.equal(sent, '?name=Free&lines=on&file=b&file=more-900&line[0].qty=7');
  });
}
