// Finds the effects that show no new text: a control's state, a shorter list, a computed value.
import { shownText } from '../agent/commands/page.js';
import { isVisible } from '../agent/uncover.js';
import { queryDeep } from '../page/query-deep.js';
import type { Secrets } from './secrets.js';
import { cssOf } from './selectors.js';
import { LEFT_OUT, type Sight } from './sight.js';
import { expectation, type Expectation } from './steps.js';

/** For each control, the selectors that tell its state. */
export type States = Map<Element, string[]>;

const ownThings = (css: string): Element[] =>
  queryDeep(document, css).filter((it) => !it.matches(LEFT_OUT) && isVisible(it));

const selectorOf = (element: Element, secrets: Secrets): string =>
  cssOf(element, element.getRootNode() as ParentNode, secrets.isEchoedIn);

export const readStates = (): States =>
  new Map(
    ownThings('button, input, select, textarea').map((it) => [
      it,
      [
        it.matches(':checked') ? ':checked' : ':not(:checked)',
        it.matches(':disabled') ? ':disabled' : ':enabled',
      ],
    ]),
  );

/** The controls that are in another state now, each with that state. */
export const changedStates = (before: States): [Element, string][] =>
  [...readStates()].flatMap(([element, states]) =>
    states
      .filter((state) => before.get(element)?.includes(state) === false)
      .map((state): [Element, string] => [element, state]),
  );

export const stateExpectation = (element: Element, state: string, secrets: Secrets): Expectation =>
  expectation('expectShown', selectorOf(element, secrets) + state);

/** Expects as many children of this kind as an element has now. */
export function countExpectation(parent: Element, tag: string, secrets: Secrets): Expectation {
  const rows = [...parent.children].filter((it) => it.localName === tag && isVisible(it));
  return expectation('expectCount', `${selectorOf(parent, secrets)} > ${tag}`, rows.length);
}

export const readComputed = (): Sight =>
  new Map(ownThings('[data-cleat-value]').map((it) => [it, shownText(it)]));
