import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { itemsFromPaths, itemsFromRows } from './index.js';
import { readItems } from './state/read-items.js';
import { ScrollMap } from './state/scroll-map.js';
import { DEFAULT_KEYS } from './state/store.js';
import { textPattern } from './state/text-pattern.js';

const outline = (items) =>
  items.map(({ id, children }) => (children ? [id, outline(children)] : id));

describe('itemsFromPaths', () => {
  const expected = [['src', [['src/lib', ['src/lib/a.ts']], 'src/b.ts']], 'README.md'];
  const listings = {
    'git ls-files': 'src/lib/a.ts\nsrc/b.ts\nREADME.md\n',
    'find .': '.\n./src\n./src/lib\n./src/lib/a.ts\n./src/b.ts\n./README.md',
    'find -print0': 'src/lib/a.ts\0src/b.ts\0README.md\0',
    'a BOM, CRLF and backslashes': '\uFEFFsrc\\lib\\a.ts\r\nsrc\\b.ts\r\nREADME.md\r\n',
    'blank lines and stray spaces': '\n\n src/lib/a.ts \n\t\nsrc//b.ts\rREADME.md',
    'trailing slashes': 'src/\nsrc/lib/\nsrc/lib/a.ts\nsrc/b.ts\nREADME.md',
    'repeats, and children first': 'src/lib/a.ts\nsrc/lib\nsrc/b.ts\nsrc\nsrc/b.ts\nREADME.md',
    'an array': ['src/lib/a.ts', './src/b.ts', '', 'README.md'],
  };
  for (const [name, listing] of Object.entries(listings)) {
    it(`reads ${name}`, () => assert.deepEqual(outline(itemsFromPaths(listing)), expected));
  }

  it('keeps drives, shares and absolute paths in the ids', () => {
    assert.deepEqual(outline(itemsFromPaths('C:\\a\\b\nc:\\a\\c\n/usr/bin\n\\\\nas\\share')), [
      ['C:', [['C:/a', ['C:/a/b', 'C:/a/c']]]],
      ['/usr', ['/usr/bin']],
      ['//nas', ['//nas/share']],
    ]);
  });

  it('decodes the names that git quotes', () => {
    const items = itemsFromPaths('"docs/caf\\303\\251 \\"x\\".md"\n"C:\\My Files\\2020"');
    assert.equal(items[0].children[0].label, 'café "x".md');
    assert.equal(items[1].children[0].children[0].id, 'C:/My Files/2020');
  });

  it('makes an empty folder of a lone trailing slash, and treats __proto__ as a name', () => {
    assert.deepEqual(outline(itemsFromPaths('empty/\n__proto__/x')), [
      ['empty', []],
      ['__proto__', ['__proto__/x']],
    ]);
  });

  it('names what is not a path', () => {
    assert.throws(() => itemsFromPaths(7), /TypeError: The paths must be a text or an array/);
    assert.throws(() => itemsFromPaths(['a', null]), /Path 2 must be a string, not null/);
    assert.throws(() => itemsFromPaths(`a\n${'x/'.repeat(10_001)}`), /10,000 levels: see line 2/);
  });
});

describe('itemsFromRows', () => {
  it('nests rows in any order, and leaves them unchanged', () => {
    const rows = [
      { id: 2, parentId: '0' },
      { id: 3, parentId: 2 },
      { id: 0, parentId: null },
    ];
    assert.deepEqual(outline(itemsFromRows(rows.map(Object.freeze))), [[0, [[2, [3]]]]]);
  });

  it('reads other field names', () => {
    const rows = [
      { code: 'b', up: 'a' },
      { code: 'a', up: '' },
    ];
    assert.deepEqual(outline(itemsFromRows(rows, { idKey: 'code', parentKey: 'up' })), [
      ['a', ['b']],
    ]);
  });

  it('names an unknown parent, a repeated id and a cycle', () => {
    assert.throws(
      () => itemsFromRows([{ id: 'a', parentId: 'z' }]),
      /"a" names the unknown parent "z"/,
    );
    assert.throws(() => itemsFromRows([{ id: 1 }, { id: '1' }]), /"1" is repeated in row 2/);
    const loop = [
      { id: 'leaf', parentId: 'a' },
      { id: 'a', parentId: 'b' },
      { id: 'b', parentId: 'a' },
    ];
    assert.throws(() => itemsFromRows(loop), /"a" is its own ancestor/);
  });
});

describe('limits', () => {
  it('refuses more than 5,000,000 items without reading them', () => {
    const items = [{ id: 'big', label: 'Big', children: new Array(5_000_000) }];
    assert.throws(
      () => readItems(items, DEFAULT_KEYS),
      /RangeError: .*5,000,000 items.* under "big"/,
    );
  });

  it('refuses more than 10,000 levels', () => {
    let root = { id: 10_001, label: 'x' };
    for (let id = 10_000; id > 0; id--) root = { id, label: 'x', children: [root] };
    assert.throws(
      () => readItems(root, DEFAULT_KEYS),
      /RangeError: .*10,000 levels.* under "10000"/,
    );
  });
});

describe('the filter’s text', () => {
  const finds = (query, label) => new RegExp(textPattern(query), 'i').test(label);
  const pairs = [
    ['cafe', 'CAFÉ'],
    ['CAFÉ', 'cafe'],
    ['cafes', 'cafe\u0301s'],
    ['lodz', 'Łódź'],
    ['soren', 'Søren'],
    ['strasse', 'Straße'],
    ['straße', 'STRASSE'],
    ['stras', 'Straße'],
    ['viet', 'Việt'],
    ['οδος', 'ΟΔΌΣ'],
    ['istanbul', 'İstanbul'],
    ['ЙОД', 'йод'],
    ['й', 'и\u0306'],
    ['a.(b)[', 'a.(b)['],
  ];
  for (const [query, label] of pairs)
    it(`${query} finds ${label}`, () => assert.ok(finds(query, label)));

  it('keeps the marks of other scripts, and is no pattern', () => {
    const others = [
      ['и', 'й'],
      ['и', 'и\u0306'],
      ['е', 'ё'],
      ['か', 'が'],
      ['か', 'か\u3099'],
      ['a.c', 'abc'],
      ['κα', 'κια'],
    ];
    assert.deepEqual(
      others.filter(([query, label]) => finds(query, label)),
      [],
    );
  });

  it('always finds itself', () => {
    const anyText = fc.string({ unit: 'grapheme', minLength: 1 });
    fc.assert(
      fc.property(anyText, (text) => finds(text, text) && finds(text, text.normalize())),
      { seed: 7, numRuns: 2000 },
    );
  });
});

describe('scrolling a million rows', () => {
  const [height, view] = [32_000_000, 400];
  const map = new ScrollMap(height, view);

  it('reaches both ends by the thumb', () => {
    assert.equal(map.scrolled(map.at(0), map.trackHeight - view).offset, height - view);
    assert.equal(map.scrolled(map.at(height), 0).offset, 0);
  });

  it('moves the rows by just what a wheel asks, all the way to either end', () => {
    for (const [step, end] of [
      [1000, height - view],
      [-1000, 0],
    ]) {
      let position = map.at(height / 2);
      while (position.offset !== end) {
        const next = map.scrolled(position, position.scrollTop + step);
        const expected = Math.max(0, Math.min(height - view, position.offset + step));
        assert.ok(Math.abs(next.offset - expected) < 0.01, `${next.offset} is not ${expected}`);
        position = next;
      }
    }
  });
});
