import { readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';

const named = (file) => relative(process.cwd(), file).replaceAll(sep, '/');

/** The project's own files that a file imports, for their types too. */
function importsOf(file) {
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')))
    .filter((it) => ts.sys.fileExists(it));
}

/** By file, its imports as they were when it was last saved. An editor keeps ESLint running. */
const known = new Map();

function currentImportsOf(file) {
  const savedAt = ts.sys.getModifiedTime(file)?.getTime();
  if (savedAt === undefined) return [];
  if (known.get(file)?.savedAt !== savedAt) known.set(file, { savedAt, files: importsOf(file) });
  return known.get(file).files;
}

/** A file, and every file that it imports and that imports it in turn, at any depth. */
export function circleOf(start) {
  const importers = new Map([[start, []]]);
  for (const file of importers.keys()) {
    for (const imported of currentImportsOf(file)) {
      if (!importers.has(imported)) importers.set(imported, []);
      importers.get(imported).push(file);
    }
  }
  const circle = new Set([start]);
  for (const file of circle) importers.get(file).forEach((it) => circle.add(it));
  return [...circle];
}

/** An ESLint rule. Its option is the most files that a circle may have. */
export const importCircles = {
  meta: { type: 'problem', schema: [{ type: 'integer' }] },
  create: (context) => ({
    Program() {
      const circle = circleOf(context.physicalFilename);
      if (circle.length <= context.options[0]) return;
      context.report({
        loc: { line: 1, column: 0 },
        message: `These ${circle.length} files import one another: ${circle.map(named).join(', ')}.`,
      });
    },
  }),
};
