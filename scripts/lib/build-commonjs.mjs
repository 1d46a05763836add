import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import { rolldown } from 'rolldown';
import { filesUnder } from './shell.mjs';

/**
 * Writes `dist/cjs`, for Jest, which by default can load no ES module from a package. Lit is only
 * that, so the dependencies are bundled. Run it once the modules are built.
 */
export async function buildCommonJs() {
  const locales = filesUnder('dist/text/locales', '.js').map((file) => basename(file, '.js'));
  const files = Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)
    .filter((target) => target.require)
    .flatMap(({ default: file }) => locales.map((name) => file.replace('*', name)));
  const bundle = await rolldown({
    input: Object.fromEntries(files.map((file) => [file.replace(/^\.\/dist\/|\.js$/g, ''), file])),
    platform: 'node',
    external: ['react'],
    // It is for tests, where every component is a client's.
    onLog: (level, log, print) => log.code === 'MODULE_LEVEL_DIRECTIVE' || print(level, log),
  });
  await bundle.write({
    format: 'cjs',
    dir: 'dist/cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'chunks/[hash].cjs',
  });
  for (const file of new Set(files)) {
    const types = file.replace('dist/', 'dist/cjs/').replace(/js$/, 'd.cts');
    writeFileSync(types, `export * from '${relative(dirname(types), file)}';\n`);
  }
}
