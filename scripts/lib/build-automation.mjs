import { build } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';

const common = { bundle: true, minify: true, target: 'es2022', logLevel: 'warning' };

function parserLicences() {
  const notices = ['randexp', 'ret', 'drange', 'jsep'].map(
    (name) => `/*! ${name}\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}*/`,
  );
  return { js: notices.join('\n') };
}

/** The script that clients inject, and its text as a module for the JavaScript ones. */
export async function buildAgent() {
  const entryPoints = ['src/automation/agent/install.ts'];
  await build({
    ...common,
    entryPoints,
    format: 'iife',
    banner: parserLicences(),
    outfile: 'dist/agent.js',
  });
  const text = JSON.stringify(readFileSync('dist/agent.js', 'utf8'));
  writeFileSync('dist/automation/client/agent-script.js', `export const AGENT_SCRIPT = ${text};\n`);
}

/** user-event imports DOM Testing Library, which needs a bundler, only to read its settings. */
export async function bundleUserEvent() {
  const licence = readFileSync('node_modules/@testing-library/user-event/LICENSE', 'utf8');
  await build({
    ...common,
    entryPoints: ['src/automation/testing/user-event.ts'],
    format: 'esm',
    alias: { '@testing-library/dom': './scripts/lib/testing-library-config.mjs' },
    banner: { js: `/*! @testing-library/user-event\n${licence}*/` },
    outfile: 'dist/automation/testing/user-event.js',
  });
}

/** The parsers that `explore()` uses come from packages, which a page could not find by name. */
export async function bundleParsers() {
  await build({
    ...common,
    entryPoints: ['src/automation/agent/explore/parsers.ts'],
    format: 'esm',
    banner: parserLicences(),
    outfile: 'dist/automation/agent/explore/parsers.js',
  });
}
