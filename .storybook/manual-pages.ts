import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toId } from 'storybook/internal/csf';
import type { Plugin } from 'vite';
import { filesUnder, ROOT } from '../scripts/lib/shell.mjs';

const ID = 'virtual:cleat-manual';
const FOLDER = join(ROOT, '.cache/manual');

const read = (file: string): string => readFileSync(join(ROOT, file), 'utf8');

/** The pages in the README's table of the manual, in its order. */
function filesInReadme(): string[] {
  const [, section] = read('README.md').split('## The manual');
  const table = (section.match(/^\|.*/gm) ?? []).join();
  return table.match(/(?<=\]\()[\w/-]+\.md/g) ?? [];
}

function titleOf(file: string): string {
  const heading = /^# (.+)/m.exec(read(file))![1].replaceAll('/', ' or ');
  return `Manual/${file.startsWith('examples') ? 'Examples/' : ''}${heading}`;
}

const files = [...filesInReadme(), ...filesUnder('docs', '.md'), ...filesUnder('examples', '.md')];
const pages = [...new Set(files)].map((file) => ({ file, title: titleOf(file) }));

/** Storybook lists only MDX, so each page of the manual gets a stub that shows its Markdown. */
export function writeManualPages(): string {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const [index, { file, title }] of pages.entries()) {
    const stub = `import { Meta } from '@storybook/addon-docs/blocks';
import { ManualText } from '../../.storybook/manual-text.ts';
import text from '../../${file}?raw';

<Meta title=${JSON.stringify(title)} />

<ManualText file="${file}" text={text} />
`;
    // The sidebar follows the names of the files.
    writeFileSync(join(FOLDER, `${String(index).padStart(3, '0')}.mdx`), stub);
  }
  return '../.cache/manual/*.mdx';
}

/** Tells the preview which page shows each file of the manual. */
export const manualPlugin: Plugin = {
  name: 'cleat-manual',
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  load(id) {
    if (id !== `\0${ID}`) return undefined;
    const ids = Object.fromEntries(pages.map(({ file, title }) => [file, toId(title, 'docs')]));
    return `export const pageIds = ${JSON.stringify({ ...ids, 'README.md': 'cleat--docs' })};`;
  },
};
