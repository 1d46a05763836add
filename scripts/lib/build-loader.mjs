import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { rolldown } from 'rolldown';
import { minify } from 'terser';
import { filesUnder } from './shell.mjs';

/** The modules that one of ours imports, at any depth, without those that it loads on first use. */
async function importsOf(file) {
  const bundle = await rolldown({
    input: file,
    logLevel: 'silent',
    platform: 'browser',
  });
  const { output } = await bundle.generate({ format: 'esm' });
  const chunks = new Set([output[0]]);
  for (const { imports } of chunks) {
    for (const name of imports) chunks.add(output.find(({ fileName }) => fileName === name));
  }
  return new Set([...chunks].flatMap(({ moduleIds }) => moduleIds));
}

/** What families share goes into a few chunks. Left alone it would be many, which each compress worse. */
async function sharedChunks() {
  const files = ['wizard/define', 'tree/define', 'dialog/index', 'repeat/index', 'formset/index'];
  const [wizard, tree, ...others] = await Promise.all(
    files.map((it) => importsOf(`dist/elements/${it}.js`)),
  );
  const [dialog] = others;
  return [
    {
      name: 'base',
      priority: 3,
      test: (id) => (wizard.has(id) && tree.has(id)) || id.startsWith('\0'),
    },
    { name: 'form', priority: 2, test: (id) => wizard.has(id) && dialog.has(id) },
    // Or the tree's chunk would take these in, and the other families would download all of it.
    { name: 'data', priority: 1, test: (id) => tree.has(id) && others.some((it) => it.has(id)) },
    { name: 'tree', test: (id) => tree.has(id) },
  ];
}

/** Writes `dist/loader.js`, and under `dist/chunks` what it loads. Run it once the modules are built. */
export async function buildLoader() {
  const locales = filesUnder('dist/text/locales', '.js').map((file) => [
    `chunks/locales/${basename(file, '.js')}`,
    file,
  ]);
  const bundle = await rolldown({
    input: { loader: 'dist/loader/index.js', ...Object.fromEntries(locales) },
    platform: 'browser',
    optimization: { inlineConst: { mode: 'all' } },
    // Merging an entry into a shared chunk needs a helper, which would be one more download.
    experimental: { chunkOptimization: false },
    preserveEntrySignatures: 'allow-extension',
  });
  const { output } = await bundle.generate({
    format: 'esm',
    chunkFileNames: 'chunks/[hash].js',
    codeSplitting: { groups: await sharedChunks() },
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
