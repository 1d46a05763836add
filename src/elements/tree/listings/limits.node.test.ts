import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { it } from 'node:test';
import { itemsFromPaths } from '../items-from-paths.js';

it('reads very deep paths in a heap that their ids would fill many times over', () => {
  const script = `
    import { itemsFromPaths } from '${new URL('../items-from-paths.ts', import.meta.url)}';
    const paths = [...'abcdefghij'].map((top) => top + '/folder'.repeat(9999));
    let item = itemsFromPaths(paths).at(-1);
    while (item.children) item = item.children[0];
    console.log(item.id === paths.at(-1));`;
  const options = ['--max-old-space-size=128', '--import', 'tsx', '--input-type=module'];
  assert.equal(String(execFileSync(process.execPath, [...options, '-e', script])).trim(), 'true');
});

it('finds a folder again among few siblings and among many', () => {
  for (const length of [1, 16, 17, 18, 100]) {
    const folders = Array.from({ length }, (_, at) => `top/${at}`);
    const [top] = itemsFromPaths(['a', 'b'].flatMap((it) => folders.map((at) => `./${at}//${it}`)));
    assert.deepEqual(
      top.children.map(({ children }) => children.map(({ id }) => id)),
      folders.map((folder) => [`${folder}/a`, `${folder}/b`]),
    );
  }
});

it('takes 2,000,000 lines, and refuses one more', () => {
  assert.equal(itemsFromPaths(`a${'\n'.repeat(2_000_000)}`).length, 1);
  for (const end of ['\n', '\r\n', '\r', '\0']) {
    assert.throws(() => itemsFromPaths(`ab${end}`.repeat(2_000_001)), /at most 2,000,000 lines/);
  }
});

it('refuses paths that never end', () => {
  function* endless() {
    for (;;) yield 'a';
  }
  assert.throws(() => itemsFromPaths(endless()), /at most 2,000,000 lines/);
});

it('refuses a long heading over so many names that their paths would not fit in memory', () => {
  const listing = `./${'a'.repeat(100_000)}:\n${'b\n'.repeat(5000)}`;
  assert.throws(() => itemsFromPaths(listing), /500,000,000 characters/);
});
