import { build } from 'esbuild';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { minifySync } from 'rolldown/utils';
import { buildAgent, bundleParsers, bundleUserEvent } from './lib/build-automation.mjs';
import { buildCommonJs } from './lib/build-commonjs.mjs';
import { buildEditorData } from './lib/build-editor-data.mjs';
import { buildLoader } from './lib/build-loader.mjs';
import { buildHooksJson } from './lib/hook-list.mjs';
import { buildManifest } from './lib/manifest.mjs';
import { minifyLiterals } from './lib/minify-literals.mjs';
import { start } from './lib/programs.mjs';
import { filesUnder, ROOT } from './lib/shell.mjs';

process.chdir(ROOT);
rmSync('dist', { recursive: true, force: true });
const declarations = start('tsc', ['--emitDeclarationOnly']);

const common = { format: 'esm', target: 'es2022', charset: 'utf8', logLevel: 'warning' };
await build({
  ...common,
  entryPoints: filesUnder('src', '.ts').filter((file) => !/\.(test|d)\.ts$/.test(file)),
  outbase: 'src',
  outdir: 'dist',
  plugins: [minifyLiterals],
});
await build({
  ...common,
  entryPoints: ['src/react/for-browsers.ts'],
  bundle: true,
  outfile: 'dist/react/for-browsers.js',
});
await buildAgent();
await bundleUserEvent();
await bundleParsers();
for (const [entry, file] of [
  ['dist/index.js', 'dist/cleat.min.js'],
  ['dist/text/catalogs/index.js', 'dist/catalogs.min.js'],
  ['dist/automation/recorder/index.js', 'dist/recorder.min.js'],
]) {
  const { outputFiles } = await build({
    ...common,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
  });
  // Rolldown's minifier finds 4% more than esbuild's does.
  const bundle = minifySync(file, outputFiles[0].text, {
    module: true,
    compress: { target: common.target },
    codegen: { legalComments: 'inline' },
  });
  writeFileSync(file, bundle.code);
}
await buildLoader();
await buildCommonJs();
// A server may rename each file by its fingerprint, so a locale for a plain page imports nothing.
await build({
  ...common,
  entryPoints: filesUnder('dist/text/locales', '.js'),
  outdir: 'dist/locales',
  entryNames: '[name].min',
  bundle: true,
  minify: true,
});
for (const sheet of ['pending.css', 'fields.css']) copyFileSync(`src/${sheet}`, `dist/${sheet}`);
const manifest = buildManifest();
writeFileSync('dist/custom-elements.json', JSON.stringify(manifest, null, 2));
buildEditorData(manifest);
writeFileSync('dist/hooks.json', JSON.stringify(await buildHooksJson(), null, 2));
if ((await declarations).failed) process.exitCode = 1;
