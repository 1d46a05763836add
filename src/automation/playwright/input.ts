import type { Locator, Page } from 'playwright-core';
import type { Input, PointerInput } from '../agent/protocol.js';
import { hasFocus, NO_FOCUS } from '../client/focus.js';

const pagesWithButtonDown = new WeakSet<Page>();

async function release(page: Page): Promise<void> {
  if (pagesWithButtonDown.delete(page)) await page.mouse.up();
}

async function focus(element: Locator, timeout: number): Promise<void> {
  await element.focus({ timeout });
  if (!(await element.evaluate(hasFocus, undefined, { timeout }))) throw new Error(NO_FOCUS);
}

async function usePointer(
  page: Page,
  input: PointerInput<Locator>,
  timeout: number,
): Promise<void> {
  const { action, element, modifier } = input;
  const position = { x: input.left, y: input.top };
  if (action === 'click') {
    return element.click({ position, modifiers: modifier ? [modifier] : [], timeout });
  }
  // During a drag the tree holds the pointer, and Playwright would think that the row is covered.
  await element.hover({ position, force: true, timeout });
  if (action === 'up') await release(page);
  if (action !== 'down') return;
  pagesWithButtonDown.add(page);
  await page.mouse.down();
}

export async function perform(page: Page, input: Input<Locator>, timeout: number): Promise<void> {
  switch (input.type) {
    case 'click':
      return input.element.click({ timeout });
    case 'type':
      // No limit, because a long text takes long and nothing here waits for the page.
      await focus(input.element, timeout);
      return page.keyboard.type(input.text);
    case 'press':
      await focus(input.element, timeout);
      return input.element.press([input.modifier ?? [], input.key].flat().join('+'), { timeout });
    case 'choose':
      await input.element.selectOption(
        input.indexes.map((index) => ({ index })),
        { timeout },
      );
      return;
    case 'upload':
      return input.element.setInputFiles(input.paths, { timeout });
    case 'pointer':
      return usePointer(page, input, timeout);
    case 'release':
      return release(page);
  }
}
