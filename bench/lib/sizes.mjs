import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';

/** In KB of 1,024 bytes. */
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
