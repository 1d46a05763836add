import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/lib/shell.mjs';

/** The blocks of HTML and JavaScript in a Markdown text, each with the HTML that came before it. */
export function blocksIn(markdown) {
  let html;
  return [...markdown.matchAll(/^```(html|jsx?)\n([^]*?)^```$/gm)].map((match) => {
    const [, language, code] = match;
    if (language === 'html') html = code;
    return { language, code, html, line: markdown.slice(0, match.index).split('\n').length };
  });
}

/** Runs a module from inside the project, where `cleat-ui` is the built package. */
export async function runInNode(code) {
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  const file = join(ROOT, '.cache', `${randomUUID()}.mjs`);
  writeFileSync(file, code);
  await import(pathToFileURL(file).href).finally(() => rmSync(file));
}

/** An example without the lines that start and end Playwright's browser, and open its page. */
export const withoutLaunch = (code) => code.replace(/^.*(\bbrowser\b|page\.goto\(').*$/gm, '');

/** The same for Selenium. */
export const withoutBuilder = (code) =>
  code.replace(/^.*(new Builder\(|driver\.get\(|driver\.quit\().*$/gm, '');

/** Gives an example the test's browser, on the page that is open, instead of one of its own. */
export function runWithDriver(code, driver) {
  globalThis.driver = driver;
  return runInNode(withoutBuilder(code));
}
