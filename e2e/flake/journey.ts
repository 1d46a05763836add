// The main journeys on a slow CPU, with guards and loads delayed at random. `FLAKE_ROUNDS` says how
// often. Each round's seed is in its name, and `FLAKE_SEED` is that of the first.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import type * as Selenium from '../../src/automation/selenium/index.js';
import { startRound, TOP_ROWS } from './server.js';

const ROUNDS = Number(process.env.FLAKE_ROUNDS ?? 2);
const FIRST_SEED = Number(process.env.FLAKE_SEED ?? 1);
export const SLOWDOWN = { rate: 6 };
export const OPTIONS = { timeout: 30_000, requests: true };

type Name = 'Wizard' | 'Tree' | 'Dialog' | 'Formset' | 'Repeat';

/** What the journey needs of a test runner. */
export interface Runner {
  /** Opens a page on a throttled CPU, with its requests tracked from the start. */
  open(path: string): Promise<void>;
  find<Kind extends Name>(
    kind: Kind,
    selector?: string,
  ): Promise<InstanceType<(typeof Selenium)[`${Kind}Harness`]>>;
  /** The runner's own click, and one wait for the page. */
  click(selector: string): Promise<void>;
  attribute(selector: string, name: string): Promise<string | null>;
  complaints(): Promise<unknown>;
  url(): Promise<string>;
}

async function passTheCheck(runner: Runner, wizard: Selenium.WizardHarness): Promise<void> {
  await wizard.fill({ name: 'Taken', lines: true });
  await wizard.next();
  assert.deepEqual(await wizard.errors(), ['That name is taken.']);
  await wizard.fill({ name: 'Free' });
  // No page object: one click, one wait and one look.
  await runner.click('.cleat-wizard-next');
  assert.equal(await runner.attribute('[aria-current=step]', 'data-page'), 'files');
}

async function removeAndUndo(runner: Runner, journal: Selenium.RepeatHarness): Promise<void> {
  const tree = await runner.find('Tree');
  await tree.select('b', ['more', 'more-900']);
  await tree.removeSelected();
  await (await runner.find('Dialog')).accept();
  assert.equal(await tree.status(), '2 records deleted');
  assert.deepEqual(await journal.ids(), ['opened', 'removed']);
  await tree.undo();
  assert.deepEqual(await journal.ids(), ['opened', 'removed', 'undone']);
  assert.deepEqual(await tree.selectedIds(), ['b', 'more-900']);
}

async function replaceALine(runner: Runner): Promise<void> {
  const lines = await runner.find('Formset');
  await lines.add({ qty: 7 });
  await lines.remove(0);
  assert.deepEqual(
    await (await runner.find('Repeat')).ids(),
    TOP_ROWS.map(({ id }) => id),
  );
}

/** Declares a test for each round. */
export function walkInRounds(runner: Runner): void {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
    it(`walks the wizard, the tree, a dialog and the formset with seed ${seed}`, async () => {
      startRound(seed);
      await runner.open(`/e2e/flake/page.html?seed=${seed}`);
      const journal = await runner.find('Repeat', '#journal');
      assert.deepEqual(await journal.ids(), ['opened']);
      const wizard = await runner.find('Wizard');
      await passTheCheck(runner, wizard);
      await removeAndUndo(runner, journal);
      await wizard.next();
      await replaceALine(runner);
      assert.deepEqual(await runner.complaints(), []);
      await wizard.finish();
      const sent = decodeURIComponent(new URL(await runner.url()).search);
      assert.equal(sent, '?name=Free&lines=on&file=b&file=more-900&line[0].qty=7');
    });
  }
}
