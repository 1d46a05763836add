import { build } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startDriver } from '../../e2e/support/driver.mjs';
import { serve } from '../../scripts/lib/serve.mjs';
import { ROOT } from '../../scripts/lib/shell.mjs';

const OUT = join(ROOT, '.cache/bench');
const FLAGS = ['--js-flags=--expose-gc', '--enable-precise-memory-info'];

async function bundle(page) {
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, 'bench/pages', `${page}.js`)],
    outdir: OUT,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  for (const { path, contents } of outputFiles) writeFileSync(path, contents);
  const hasStyles = outputFiles.some(({ path }) => path.endsWith('.css'));
  const link = hasStyles ? `<link rel="stylesheet" href="${page}.css">` : '';
  writeFileSync(join(OUT, `${page}.html`), `<!doctype html><html lang="en">${link}<body>`);
}

/** An isolated page gets a finer clock. */
function isolate(_request, response, next) {
  response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
  response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
  next();
}

export async function openBrowser() {
  mkdirSync(OUT, { recursive: true });
  const server = await serve(OUT, { handle: isolate });
  const driver = await startDriver({ args: FLAGS });
  await driver.manage().setTimeouts({ script: 600_000 });
  const home = await driver.getWindowHandle();
  const bundled = new Set();
  return {
    driver,
    version: (await driver.getCapabilities()).getBrowserVersion(),

    /** Calls an export of `bench/pages/<page>.js` in a new tab, and resolves with its result. */
    async inFreshPage(page, name, ...args) {
      if (!bundled.has(page)) await bundle(page);
      bundled.add(page);
      await driver.switchTo().newWindow('tab');
      try {
        await driver.get(`${server.url}/${page}.html`);
        const call =
          'const [url, name, args] = arguments; return import(url).then((m) => m[name](...args))';
        return await driver.executeScript(call, `${server.url}/${page}.js`, name, args);
      } finally {
        await driver.close();
        await driver.switchTo().window(home);
      }
    },

    async close() {
      await driver.quit();
      server.close();
    },
  };
}
