import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiTables } from '../scripts/lib/api-tables.mjs';
import { buildHooksJson, hooksTable } from '../scripts/lib/hook-list.mjs';
import { buildManifest } from '../scripts/lib/manifest.mjs';
import { ROOT } from '../scripts/lib/shell.mjs';

const ID = 'virtual:cleat-api';

/** The first HTML of a family's page in the manual. */
function markupOf(family) {
  const file = join(ROOT, 'docs', `${family}.md`);
  return existsSync(file) ? /```html\r?\n([^]*?)```/.exec(readFileSync(file, 'utf8'))[1] : '';
}

function describeFamily({ path, declarations }, hookList) {
  const family = path.split('/')[2];
  const main = declarations.find(({ tagName }) => tagName === `cleat-${family}`);
  const elements = [...new Set([main, ...declarations])];
  const owners = Object.keys(hookList.hooks).filter((name) =>
    elements.some(({ tagName }) => tagName === `cleat-${name}`),
  );
  return {
    tag: main.tagName,
    description: main.description,
    markup: markupOf(family),
    api: elements.map((it) => `### \`<${it.tagName}>\`\n\n${apiTables(it)}`).join('\n\n'),
    hooks: hooksTable(hookList, owners),
    events: elements.flatMap(({ events = [] }) => events.map(({ name }) => name)),
  };
}

/** Gives the preview each family's API and hooks straight from the source, so it needs no build. */
export const apiPlugin = {
  name: 'cleat-api',
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  async load(id) {
    if (id !== `\0${ID}`) return undefined;
    const hookList = await buildHooksJson();
    const families = buildManifest().modules.map((module) => describeFamily(module, hookList));
    return `export const families = ${JSON.stringify(families)};`;
  },
};
