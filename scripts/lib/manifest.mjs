import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, ROOT } from './shell.mjs';

const BASE_CLASSES = ['src/core/element/cleat-element.ts', 'src/core/form/form-element.ts'];
const toPosix = (file) => file.replaceAll('\\', '/');
const read = (file) => readFileSync(join(ROOT, file), 'utf8');

/** What is documented is public: overrides of Lit's own members and `@internal` ones are not. */
const isPublic = ({ privacy = 'public', static: isStatic, description }) =>
  privacy === 'public' && !isStatic && Boolean(description);

/** Where users import an element from: its family's entry. */
const entryOf = (path) => `dist/elements/${path.split('/')[2]}/index.js`;

function tidy(declaration) {
  const members = declaration.members.filter(isPublic);
  const names = new Set(members.map(({ name }) => name));
  return {
    ...declaration,
    members,
    attributes: declaration.attributes?.filter((it) => !it.fieldName || names.has(it.fieldName)),
    events: declaration.events?.filter(({ description }) => description),
  };
}

/** The Custom Elements Manifest, read from the JSDoc of every class that has a `@tag`. */
export function buildManifest() {
  const modules = filesUnder('src', '.ts')
    .map(toPosix)
    .filter(
      (file) =>
        BASE_CLASSES.includes(file) || (!file.endsWith('.test.ts') && /@tag /.test(read(file))),
    )
    .map((file) => ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true));
  const analysed = create({ modules, plugins: litPlugin() });

  const elements = analysed.modules.flatMap(({ path, declarations }) =>
    declarations.filter(({ tagName }) => tagName).map((it) => ({ path, element: tidy(it) })),
  );
  const entries = [...new Set(elements.map(({ path }) => entryOf(path)))].map((entry) => {
    const declarations = elements
      .filter(({ path }) => entryOf(path) === entry)
      .map((it) => it.element);
    const exports = declarations.flatMap(({ name, tagName }) => [
      { kind: 'js', name, declaration: { name, module: entry } },
      { kind: 'custom-element-definition', name: tagName, declaration: { name, module: entry } },
    ]);
    return { kind: 'javascript-module', path: entry, declarations, exports };
  });
  const manifest = JSON.stringify({ schemaVersion: analysed.schemaVersion, modules: entries });
  // The base class is referred to by its source, which is not shipped.
  return JSON.parse(manifest.replace(/"\/?src\/([\w/-]+)\.[jt]s"/g, '"dist/$1.js"'));
}

export const elementsIn = (manifest) => manifest.modules.flatMap((it) => it.declarations);
