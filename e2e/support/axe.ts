import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export const AXE = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
);

/** A story is no whole page, so the rules about a page's landmarks and title are left out. */
export const FIND_VIOLATIONS = `(async () => {
  const off = { enabled: false };
  const rules = { region: off, 'landmark-one-main': off, 'page-has-heading-one': off };
  const fading = document.getAnimations().filter((it) => it instanceof CSSTransition);
  await Promise.allSettled(fading.map((it) => it.finished));
  const { violations } = await axe.run({ rules, resultTypes: ['violations'] });
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => id + ': ' + node.html));
})()`;
