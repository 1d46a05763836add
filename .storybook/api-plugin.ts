import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { apiTables } from '../scripts/lib/api-tables.mjs';
import { buildHooksJson, hooksTable } from '../scripts/lib/hook-list.mjs';
import { buildManifest } from '../scripts/lib/manifest.mjs';
import { filesUnder, ROOT } from '../scripts/lib/shell.mjs';

const ID = 'virtual:cleat-api';

/** The first HTML that has the element, on the page of the manual that is about it. */
function markupOf(family) {
  const read = (file) => readFileSync(join(ROOT, file), 'utf8');
  const pages = filesUnder('docs', '.md');
  const page =
    pages.find((file) => basename(file) === `${family}.md`) ??
    pages.find((file) => read(file).includes(`<!-- api cleat-${family} -->`));
  const blocks = read(page).match(/(?<=```html\r?\n)[^`]*/g);
  return blocks.find((block) => block.includes(`<cleat-${family}`));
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
    descriptions: Object.fromEntries(main.members.map((it) => [it.name, it.description])),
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
