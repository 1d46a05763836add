// Checks of what is outside Cleat's elements. Each waits until it holds.
import { queryDeep } from '../../page/query-deep.js';
import { matcherOf } from '../../page/wildcards.js';
import { Failure, found, instead, type Outcome } from '../outcome.js';
import type { Subject } from '../subject.js';
import { isVisible } from '../uncover.js';
import { list, quoted, textOf } from '../wording.js';
import { writesOf } from '../writes.js';

/** The recorder's panel keeps out of sight while `<html>` has this. */
export const REPLAY_ATTRIBUTE = 'data-cleat-replay';

/** What a person reads in an element, or in a field. */
export const shownText = (element: Element): string =>
  element.matches('input, textarea, select')
    ? (element as HTMLInputElement).value
    : textOf(element);

/** A visible element that has just this text. */
export function elementShowing(document: Document, text: string): Element | undefined {
  const matcher = matcherOf(text);
  const holders = queryDeep(document, '*').filter((it) => matcher.test(textOf(it)));
  const isInnermost = (it: Element): boolean =>
    !holders.some((other) => other !== it && it.contains(other));
  return holders.filter(isInnermost).find(isVisible);
}

/** The status of the reply that a document came in. Safari does not tell. */
export const statusOfPage = ({ performance }: Window): number | undefined =>
  (performance.getEntriesByType('navigation') as PerformanceNavigationTiming[])[0]
    ?.responseStatus || undefined;

const windowOf = ({ run }: Subject): Window => run.document.defaultView!;

const visible = ({ run }: Subject, selector: string): Element[] =>
  queryDeep(run.document, selector).filter(isVisible);

/** A toast may go before the page is at rest, so a check waits only for what it is about. */
async function expect(page: Subject, problem: string, look: () => Outcome<unknown>): Promise<void> {
  await page.run.until(problem, look);
  await page.ready();
}

export const pageCommands = {
  expectText: (page: Subject, selector: string, text: string): Promise<void> =>
    expect(page, `"${selector}" did not show ${JSON.stringify(text)}`, () => {
      const texts = visible(page, selector).map(shownText);
      if (texts.some((it) => matcherOf(text).test(it))) return found(true);
      return instead(texts.length > 0 ? `It shows ${quoted(texts)}.` : 'No such element is shown.');
    }),

  expectNoText: (page: Subject, text: string): Promise<void> =>
    expect(page, `The text ${JSON.stringify(text)} did not go`, () => {
      const holder = elementShowing(page.run.document, text);
      return holder ? instead(`It is in <${holder.localName}>.`) : found(true);
    }),

  expectShown: (page: Subject, selector: string): Promise<void> =>
    expect(page, `"${selector}" did not show`, () => {
      if (visible(page, selector).length > 0) return found(true);
      const isThere = queryDeep(page.run.document, selector).length > 0;
      return instead(isThere ? 'It is hidden.' : 'There is no such element.');
    }),

  expectCount: (page: Subject, selector: string, count: number): Promise<void> =>
    expect(page, `"${selector}" did not match ${count} visible elements`, () => {
      const { length } = visible(page, selector);
      return length === count ? found(true) : instead(`It matches ${length}.`);
    }),

  async expectWrite(page: Subject, method: string, path: string, status: number): Promise<void> {
    const { requests } = page.run.request;
    if (!requests) throw new Failure('expectWrite() needs the option `requests`.', 'argument');
    const writes = writesOf(windowOf(page));
    await expect(page, `No ${method} to "${path}" was answered with ${status}`, () => {
      const recent = writes.filter(({ time }) => time >= page.run.since);
      const expected = recent.filter(
        (it) => it.method === method && it.status === status && matcherOf(path).test(it.path),
      );
      for (const write of expected) writes.splice(writes.indexOf(write), 1);
      const others = recent.map((it) => `${it.method} ${it.path} (${it.status})`);
      return expected.length > 0 ? found(true) : instead(`The writes were: ${list(others)}.`);
    });
  },

  expectLoad: (page: Subject, path: string, status: number): Promise<void> =>
    expect(page, `The page "${path}" did not load with ${status}`, () => {
      const window = windowOf(page);
      const [{ pathname }, actual = status] = [window.location, statusOfPage(window)];
      if (!page.run.isOnNewPage) return instead(`The browser is still on "${pathname}".`);
      return matcherOf(path).test(pathname) && actual === status
        ? found(true)
        : instead(`"${pathname}" loaded with ${actual}.`);
    }),

  async hideRecorder(page: Subject): Promise<void> {
    await page.read((html) => html.toggleAttribute(REPLAY_ATTRIBUTE, true));
  },
};
