import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesUnder, ROOT } from '../scripts/lib/shell.mjs';

const FOLDER = '.cache/source';
/** What running an example leaves behind, and pictures. */
const NOT_SOURCE = /__pycache__|\.sqlite3|listing\.txt$|\.(png|ico)$/;

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function write(page: string, title: string, body: string): void {
  const file = join(ROOT, FOLDER, page);
  mkdirSync(dirname(file), { recursive: true });
  const head = `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title>`;
  writeFileSync(file, `${head}<body style="font-family: system-ui"><h1>${title}</h1>${body}`);
}

/** Gives each file that the manual may link to a page that shows its text, and each folder a list. */
export function writeSourcePages(): string {
  rmSync(join(ROOT, FOLDER), { recursive: true, force: true });
  const examples: string[] = filesUnder('examples', '').filter((file) => !NOT_SOURCE.test(file));
  for (const file of ['LICENSE', ...examples]) {
    const text = readFileSync(join(ROOT, file), 'utf8');
    write(`${file}.source.html`, file, `<pre>${escape(text)}</pre>`);
  }
  for (const folder of new Set(['examples', ...examples.map(dirname)])) {
    const items = examples
      .map((file) => relative(folder, file))
      .filter((name) => !name.startsWith('..'))
      .map((name) => `<li><a href="${name}.source.html">${name}</a>`);
    write(join(folder, '_.source.html'), `${folder}/`, `<ul>${items.join('')}</ul>`);
  }
  return `../${FOLDER}`;
}
