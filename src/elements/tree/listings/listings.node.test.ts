import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { itemsFromPaths } from '../items-from-paths.js';

const leavesOf = (items) => items.flatMap((it) => (it.children ? leavesOf(it.children) : [it.id]));
const filesIn = (listing) => leavesOf(itemsFromPaths(listing));

function itReads(cases) {
  for (const [name, [listing, ...files]] of Object.entries<string[]>(cases)) {
    it(name, () => assert.deepEqual(filesIn(listing), files));
  }
}

describe('what real tools printed for one folder of awkward names', () => {
  const { files, printedBy } = JSON.parse(
    readFileSync(new URL('fixtures/awkward-names.json', import.meta.url), 'utf8'),
  );
  for (const [command, listing] of Object.entries(printedBy)) {
    it(command, () => assert.deepEqual(filesIn(listing).sort(), files.toSorted()));
  }
});

describe('quotes and escapes', () => {
  itReads({
    'Git’s icon alone': ['"Icon\\r"', 'Icon\r'],
    'tar’s icon alone': ['Icon\\r', 'Icon\r'],
    'rsync’s icon alone': ['Icon\\#015', 'Icon\r'],
    'a tab in a flat repository': ['a\n"x\\ty"', 'a', 'x\ty'],
    'a backslash that Git escaped': ['"a\\\\b"\na/b', 'a\\b', 'a/b'],
    'bytes that are not UTF-8': ['"caf\\351"\n"caf\\350"', 'caf\\351', 'caf\\350'],
    'a name that starts with a byte order mark': ['"\\357\\273\\277a"\na', '\uFEFFa', 'a'],
    'names with quotes of their own': [`a\n"a"\n'a'\n"a" or "b"`, 'a', '"a"', "'a'", '"a" or "b"'],
    'apostrophes that are no quotes': ["'tis\nmy dogs\ncats'", "'tis", 'my dogs', "cats'"],
    'a backslash in a name from find': ['.\n./x\\new\n./x', 'x\\new', 'x'],
    'a backslash beside the path that it looks like': ['d/a\\b\nd/a/b', 'd/a\\b', 'd/a/b'],
  });
});

describe('Windows paths that look like escapes', () => {
  itReads({
    relative: ['src\\test.ts\nsrc\\bin\\app.ts', 'src/test.ts', 'src/bin/app.ts'],
    quoted: ['"src\\test.ts"\n"src\\new.ts"', 'src/test.ts', 'src/new.ts'],
    'quoted for a space': ['"My Files\\report.txt"\na.txt', 'My Files/report.txt', 'a.txt'],
    'in single quotes': ["'C:\\new\\a b'", 'C:/new/a b'],
    'with both separators': ['src/lib\\a.ts\nsrc/b.ts', 'src/lib/a.ts', 'src/b.ts'],
    'with digits': ['scans\\001.jpg\nimg\\320\\240\\x', 'scans/001.jpg', 'img/320/240/x'],
    'with a year, quoted': ['"photos\\2020"', 'photos/2020'],
    'before NULs': ['src\\a.ts\0src\\b.ts\0', 'src/a.ts', 'src/b.ts'],
    'with a drive, before a NUL': ['c:\\new\\a\0', 'C:/new/a'],
  });
});

describe('line ends and white space', () => {
  itReads({
    'a raw icon among line feeds': ['d/Icon\r\nd/a\n', 'd/Icon\r', 'd/a'],
    'a raw icon among CRLFs': ['Icon\r\r\na\r\n', 'Icon\r', 'a'],
    'a plain Icon among CRLFs': ['Icon\r\na\r\n', 'Icon', 'a'],
    'mixed line ends': ['d\r\nd/a\nd/b\r\nd/c\n', 'd/a', 'd/b', 'd/c'],
    'carriage returns only': ['/d/a\r/d/b\r', '/d/a', '/d/b'],
    'names that differ by white space': ['a\na \n a\na\r\n', 'a', 'a ', ' a', 'a\r'],
    'a folder whose name ends in a space': ['d \nd /a\n', 'd /a'],
    'a file named as a folder is, with a space': ['d \nd/a\n', 'd ', 'd/a'],
    'a space after every line': ['d \nd/a \nd/b \n', 'd/a', 'd/b'],
    'a line end after the last NUL': ['a\0b\0\n', 'a', 'b'],
    'a line end after each NUL': ['a\0\nb\0\n', 'a', 'b'],
    'a backslash in a flat list of NULs': ['a\\b\0a\0', 'a\\b', 'a'],
  });

  it('gives back any names that NULs separate', () => {
    const unit = fc.constantFrom(...' \t\r\n\\"\'$#:an01é');
    const names = fc.uniqueArray(fc.string({ unit, minLength: 1 }), { minLength: 1 });
    fc.assert(
      fc.property(names, (list) => {
        const paths = list.map((name) => `top/${name}`);
        assert.deepEqual(filesIn(paths.map((path) => `${path}\0`).join('')), paths);
      }),
      { seed: 7, numRuns: 1000 },
    );
  });
});

describe('a listing that cannot be read for certain', () => {
  const refused = {
    'a\n-rw-r--r-- 1 ann ann 0 Dec 25 08:25 a': /Line 2 is not a path: it has columns/,
    'drwxr-xr-x ann/ann 0 2026-12-25 08:25 d/': /Line 1 is not a path: it has columns/,
    'd\n└── a': /Line 2 is not a path: it has a drawing of a tree/,
    'caf\uFFFD\na\ncaf\uFFFD': /Lines 1 and 3 both read as "caf\uFFFD"/,
    'C:\\??.txt\nC:\\??.txt': /Lines 1 and 2 both read as "C:\/\?\?.txt"/,
    [Buffer.from('ab\r\ncd', 'utf16le').toString()]: /Decode it as UTF-16/,
  };
  for (const [listing, message] of Object.entries(refused)) {
    it(`is refused: ${JSON.stringify(listing)}`, () =>
      assert.throws(() => itemsFromPaths(listing), message));
  }
});
