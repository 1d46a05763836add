import { litSsrPlugin } from '@lit-labs/testing/web-test-runner-ssr-plugin.js';
import { build } from 'esbuild';
import { dirname, join } from 'node:path';
import { ROOT } from '../../scripts/lib/shell.mjs';

const COMMON = { bundle: true, format: 'esm', target: 'es2022', logLevel: 'error' };
// Lit's fixtures import an element by its URL. That bundle and the test's must share one Lit.
const LIT = ['lit', '@lit/*', '@lit-labs/*'];

const MODEL_OPTIONS = {
  'process.env.MODEL_SEED': JSON.stringify(process.env.MODEL_SEED ?? ''),
  'process.env.MODEL_RUNS': JSON.stringify(process.env.MODEL_RUNS ?? ''),
};

/** Serves a TypeScript file with all that it imports. Hundreds of requests take seconds a page. */
export function bundlePlugin() {
  return {
    name: 'bundle',
    async serve({ path }) {
      if (!path.endsWith('.ts')) return undefined;
      const file = join(ROOT, path);
      const { outputFiles } = await build({
        ...COMMON,
        entryPoints: [file],
        define: MODEL_OPTIONS,
        external: LIT,
        outdir: dirname(file),
        sourcemap: 'inline',
        sourcesContent: false,
        write: false,
      });
      return { body: outputFiles[0].text, type: 'js' };
    },
  };
}

/** Lit's server rendering, which starts a worker for each fixture, given bundles to import. */
export function bundledSsrPlugin() {
  const plugin = litSsrPlugin();
  async function bundle(path) {
    const outfile = join('.cache/ssr', `${path}.mjs`);
    await build({ ...COMMON, entryPoints: [join(ROOT, path)], external: LIT, outfile });
    return outfile;
  }
  return {
    name: plugin.name,
    async executeCommand({ command, payload }) {
      const modules = await Promise.all(payload?.modules?.map(bundle) ?? []);
      return plugin.executeCommand({ command, payload: { ...payload, modules } });
    },
  };
}
