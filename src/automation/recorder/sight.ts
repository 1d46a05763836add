// Reads what is on show outside Cleat's own parts, which have page objects.
import { shownText } from '../agent/commands/page.js';
import { isVisible } from '../agent/uncover.js';
import { queryDeep } from '../page/query-deep.js';
import type { Secrets } from './secrets.js';
import { cssOf } from './selectors.js';
import { steadyText } from './steady.js';
import { expectation, type Expectation } from './steps.js';

/** The visible elements that have a text of their own, or that need none, each with its text. */
export type Sight = Map<Element, string>;

const LONGEST_TEXT = 200;
const WORDLESS = 'img, svg, canvas, video, iframe, select, input';
export const LEFT_OUT =
  ':is(.cleat-recorder, cleat-tree, cleat-table, cleat-tree-select, [role=tooltip], [class*=tooltip], select, svg) *, [role=tooltip], [class*=tooltip], [class^=cleat-]:not(.cleat-repeat-item), [class^=cleat-][role] *';

export const isTextField = (element: Element): boolean =>
  element.matches(
    'textarea, input:not([type=checkbox], [type=radio], [type=file], [type=password])',
  );

const hasOwnText = ({ childNodes }: Element): boolean =>
  [...childNodes].some((node) => node instanceof Text && node.data.trim());

export function look(): Sight {
  const things = queryDeep(document, '*').filter(
    (it) =>
      (it.matches(`${WORDLESS}, textarea`) || hasOwnText(it)) &&
      !it.matches(LEFT_OUT) &&
      isVisible(it),
  );
  return new Map(
    things.map((it) => [it, it.matches(WORDLESS) && !isTextField(it) ? '' : shownText(it)]),
  );
}

/** Expects an element as it is now. If its text cannot go in a test, it expects only that it shows. */
export function expectationOf(element: Element, text: string, secrets: Secrets): Expectation {
  const selector = cssOf(element, element.getRootNode() as ParentNode, secrets.isEchoedIn);
  const pattern = steadyText(text);
  const isSecret =
    secrets.isEchoedIn(text) ||
    (isTextField(element) ? secrets.isSecret(element) : element.closest('[data-cleat-secret]'));
  if (isSecret || !(text || isTextField(element))) return expectation('expectShown', selector);
  const start =
    pattern.length > LONGEST_TEXT
      ? `${[...pattern]
          .slice(0, LONGEST_TEXT / 2)
          .join('')
          .replace(/\{\w*$/, '')}*`
      : pattern;
  return expectation('expectText', selector, start);
}
