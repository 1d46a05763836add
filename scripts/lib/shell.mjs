import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * The files below a folder of the project whose names end in `ending`, relative to the project.
 * Installed packages are left out.
 */
export function filesUnder(folder, ending) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(path, ending);
      return path.endsWith(ending) ? [path] : [];
    })
    .sort();
}

/** A folder's tests that have one of `words` in their names, or with no words all of them. */
export function testsNamed(folder, words) {
  const files = filesUnder(folder, '.test.ts');
  const hasWord = (file, word) => basename(file).includes(word);
  const unknown = words.find((word) => !files.some((file) => hasWord(file, word)));
  if (unknown) {
    const names = files.map((file) => basename(file, '.test.ts')).join(', ');
    console.error(`No test in ${folder} is named "${unknown}". There are: ${names}.`);
    process.exit(2);
  }
  return files.filter((file) => words.length === 0 || words.some((word) => hasWord(file, word)));
}

/** The keys of `choices` that the command line names, or all. `kind` is what to call one. */
export function chosenFrom(choices, kind) {
  const known = Object.keys(choices);
  const named = process.argv.slice(2);
  const unknown = named.find((name) => !known.includes(name));
  if (unknown) {
    console.error(`There is no ${kind} "${unknown}". There are: ${known.join(', ')}.`);
    process.exit(2);
  }
  return named.length > 0 ? named : known;
}
