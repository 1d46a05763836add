import { existsSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.mjs';

export const LISTING_FILE = join(ROOT, 'examples/clean-up/listing.txt');

function* pathsUnder(folder) {
  for (const entry of readdirSync(join(ROOT, folder), { withFileTypes: true })) {
    if (entry.name === '.cache') continue;
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) yield* pathsUnder(path);
    else yield path;
  }
}

/** Lists the files of this project's `node_modules`, which "Clean up a project" opens on. */
export function writeListing() {
  // Tests that run side by side must not read half of it.
  const draft = `${LISTING_FILE}.${process.pid}`;
  writeFileSync(draft, `${[...pathsUnder('node_modules')].join('\n')}\n`);
  renameSync(draft, LISTING_FILE);
}

export function ensureListing() {
  if (!existsSync(LISTING_FILE)) writeListing();
}
