import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { rolldown } from 'rolldown';
import { minify } from 'terser';
import { filesUnder } from './shell.mjs';

/** `cleat-ui/tree` exports these, but the element does not use them. Only `loadAll()` brings them. */
const READERS = /[\\/]tree[\\/](?:items-from-|listings[\\/])/;

const TAGS_OF = '\0tags-of:';

/** The loader needs only a family's tags to be defined. As an entry, it would keep all of its exports. */
const withoutExports = {
  name: 'without-exports',
  async resolveDynamicImport(path, importer) {
    if (path.startsWith('../elements/')) return TAGS_OF + (await this.resolve(path, importer)).id;
  },
  load: (id) =>
    id.startsWith(TAGS_OF) ? `import ${JSON.stringify(id.slice(TAGS_OF.length))};` : null,
};

/** Left alone, what nearly all the families share would be many small chunks, which each compress worse. */
const SHARED = [{ name: 'base', minShareCount: 7 }];

/** Writes `dist/loader.js`, and under `dist/chunks` what it loads. Run it once the modules are built. */
export async function buildLoader() {
  const locales = filesUnder('dist/text/locales', '.js').map((file) => [
    `chunks/locales/${basename(file, '.js')}`,
    file,
  ]);
  const bundle = await rolldown({
    input: { loader: 'dist/loader/index.js', ...Object.fromEntries(locales) },
    platform: 'browser',
    treeshake: { moduleSideEffects: [{ test: READERS, sideEffects: false }] },
    plugins: [withoutExports],
    preserveEntrySignatures: 'allow-extension',
  });
  const { output } = await bundle.generate({
    format: 'esm',
    chunkFileNames: 'chunks/[hash].js',
    codeSplitting: { groups: SHARED },
    minify: true,
    comments: false,
  });
  for (const { fileName, code } of output) {
    const file = join('dist', fileName);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(
      file,
      (await minify(code, { module: true, ecma: 2022, compress: { passes: 2 } })).code,
    );
  }
  return output;
}
