import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.mjs';

const FOLDER = join(ROOT, 'src/core/hooks');
const COMMENTED_HOOK = /\/\*\*((?:(?!\*\/)[^])*)\*\/\s*\w+: '([\w-]+)'/g;

/** The list itself, without needing a build or a TypeScript loader. */
function importHooks() {
  const options = { bundle: true, format: 'esm', write: false };
  const [{ text }] = buildSync({ entryPoints: [join(FOLDER, 'index.ts')], ...options }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

/** `hooks` and `BUSY_SELECTOR` for other languages, with each hook's comment as its description. */
export async function buildHooksJson() {
  const { hooks, BUSY_SELECTOR } = await importHooks();
  const descriptions = {};
  for (const [element, parts] of Object.entries(hooks)) {
    const source = readFileSync(join(FOLDER, `${element}.ts`), 'utf8');
    for (const [, comment, hook] of source.matchAll(COMMENTED_HOOK)) {
      descriptions[hook] = comment.replace(/\s*\n\s*\*?\s*/g, ' ').trim();
    }
    const bare = Object.values(parts).find((hook) => !descriptions[hook]);
    if (bare)
      throw new Error(`The hook ${bare} in src/core/hooks/${element}.ts needs a /** comment */.`);
  }
  return { busySelector: BUSY_SELECTOR, hooks, descriptions };
}

/** The hooks of some elements, by default all, as a Markdown table. */
export function hooksTable({ hooks, descriptions }, elements = Object.keys(hooks)) {
  const rows = elements
    .flatMap((element) => Object.values(hooks[element]))
    .map((hook) => `| \`.${hook}\` | ${descriptions[hook]} |`);
  return ['| Hook | What it is |', '| --- | --- |', ...rows].join('\n');
}
