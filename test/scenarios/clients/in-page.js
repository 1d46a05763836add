// The half of the `testing` client that runs in the page.
import * as pageObjects from '../../../dist/automation/testing/index.js';
import { play } from '../play.js';

export function playInPage(scenario) {
  let current = document;
  const find = (css) => current.querySelector(css);
  return play(scenario, {
    pageObjects,
    scope: (css) => (css ? find(css) : current),
    enterFrame: (css) => void (current = css ? find(css).contentDocument : document),
    click: (css) => find(css).click(),
    text: (css) => find(css).textContent,
  });
}
