// Random clicks, drags and keys on a story.
import fc from 'fast-check';
import type { Page } from 'playwright-core';
import { waitUntilReady } from '../../src/automation/playwright/index.js';

const KEYS = [
  ...'ArrowDown ArrowUp ArrowLeft ArrowRight Home End Enter Space Escape Delete Backspace F2 Tab Insert'.split(
    ' ',
  ),
  ...'Shift+ArrowDown Shift+F10 Alt+ArrowDown Alt+ArrowUp Control+a Control+z Control+x Control+v'.split(
    ' ',
  ),
  ...'aab1*"',
];

const action = fc.oneof(
  fc.record({
    target: fc.nat(),
    hold: fc.constantFrom(null, null, null, null, 'Control', 'Shift'),
    dragBy: fc.constantFrom(0, 0, 0, 0, 0, -40, 50),
  }),
  fc.record({ key: fc.constantFrom(...KEYS) }),
);

/** The middle of the control with this number, if nothing covers it. */
function aim(target: number): { x: number; y: number; name: string; isRow: boolean } | undefined {
  const scope =
    [...document.querySelectorAll('cleat-dialog[open]')].at(-1) ??
    document.querySelector('#storybook-root');
  const controls = [
    ...scope.querySelectorAll(
      'button:enabled, input:enabled:not([type=file], [type=date], [type=color], [type=range]), textarea:enabled,' +
        '.cleat-tree-row, .cleat-tree-toggle, .cleat-tree-checkbox, .cleat-tree-header',
    ),
  ].filter((it) => it.checkVisibility());
  const control = controls[target % controls.length];
  if (!control) return undefined;
  control.scrollIntoView({ block: 'nearest' });
  const box = control.getBoundingClientRect();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const name = `${control.className || control.localName} ${control.closest('[data-id]')?.dataset.id ?? control.name}`;
  const isRow = control.matches('.cleat-tree-row');
  return control.contains(document.elementFromPoint(x, y)) ? { x, y, name, isRow } : undefined;
}

/** A key there would open a picker of the system's, leave the story, or type what is never recorded. */
const takesKeys = (): boolean =>
  !document.activeElement.matches(
    'body, a, select, [type=file], [type=date], [type=color], [type=password], [autocomplete^=cc-]',
  );

/** Returns what it did, which is nothing if the story has nothing to operate. */
export async function monkey(page: Page, seed: number, count: number): Promise<string[]> {
  const done: string[] = [];
  for (const next of fc.sample(action, { seed, numRuns: count * 4, unbiased: true })) {
    if (done.length === count) break;
    if ('key' in next) {
      if (!(await page.evaluate(takesKeys))) continue;
      await page.keyboard.press(next.key);
      done.push(next.key);
    } else {
      const spot = await page.evaluate(aim, next.target);
      if (!spot) continue;
      const dragBy = spot.isRow ? next.dragBy : 0;
      if (next.hold) await page.keyboard.down(next.hold);
      await page.mouse.move(spot.x, spot.y);
      await page.mouse.down();
      if (dragBy) await page.mouse.move(spot.x, spot.y + dragBy, { steps: 2 });
      await page.mouse.up();
      if (next.hold) await page.keyboard.up(next.hold);
      done.push(`${next.hold ?? ''} ${dragBy ? `drag by ${dragBy}` : 'click'} ${spot.name}`.trim());
    }
    await waitUntilReady(page);
  }
  return done;
}
