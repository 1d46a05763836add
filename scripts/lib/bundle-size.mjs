import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serve } from './serve.mjs';
import { ROOT } from './shell.mjs';

/** What the loader may download for each page, in KB of 1,024 bytes. */
export const PAGE_BUDGETS = [
  {
    what: 'a plain tree',
    budget: 48,
    markup: `<cleat-tree label="Files" items='[{"label":"src","children":[{"label":"a"}]}]'></cleat-tree>`,
  },
  {
    what: 'a wizard',
    budget: 40,
    markup: `<cleat-wizard label="Order">
      <cleat-wizard-page name="a" label="You"><input name="name" required></cleat-wizard-page>
      <cleat-wizard-page name="b" label="Done"></cleat-wizard-page>
    </cleat-wizard>`,
  },
];

export const gzippedSize = (contents) => gzipSync(contents, { level: 9 }).length / 1024;

/** What a browser downloads from a package's folder until a page with the loader is ready, gzipped. */
export async function downloadedSize(driver, folder, markup) {
  let size = 0;
  const handle = (request, response, next) => {
    if (request.url.endsWith('.js')) size += gzippedSize(readFileSync(join(folder, request.url)));
    if (request.url !== '/') return next();
    response.writeHead(200, { 'content-type': 'text/html' });
    response.end(`<html lang="en"><script type="module" src="/dist/loader.js"></script>${markup}`);
  };
  const server = await serve(folder, { handle });
  try {
    await driver.get(server.url);
    await driver.wait(
      () => driver.executeScript(`return !!document.querySelector('[data-ready]')`),
      30_000,
    );
    return size;
  } finally {
    server.close();
  }
}

/** What an entry of the built package weighs with all that it imports, minified and gzipped. */
export async function bundleSize(entry) {
  const { outputFiles } = await build({
    stdin: { contents: `export * from '${entry}';`, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzippedSize(outputFiles[0].contents);
}
