import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readLog } from '../../services/log/index.js';
import { itemsFromRows } from './items-from-rows.js';

const outline = (items) =>
  items.map(({ id, children }) => (children ? [id, outline(children)] : id));

/** Rows with the ids 1, 2, 3 and so on, and these values in `field`. */
const rowsWith = (field, ...values) => values.map((value, at) => ({ id: at + 1, [field]: value }));
const nest = (rows, keys?) => outline(itemsFromRows(rows, keys));

describe('the field that names a row’s parent', () => {
  for (const field of ['parent_id', 'parent', 'ParentID', 'PARENT_ID', 'Parent Id', 'pId']) {
    it(`may be ${field}`, () =>
      assert.deepEqual(nest(rowsWith(field, '#', 1, 2)), [[1, [[2, [3]]]]]));
  }

  it('may be named after idKey', () => {
    const rows = [{ code: 'a' }, { code: 'b', parent_code: 'a' }];
    assert.deepEqual(nest(rows, { idKey: 'code' }), [['a', ['b']]]);
  });

  it('is parentId if any row has that', () => {
    assert.deepEqual(
      nest([
        { id: 1, parentId: null },
        { id: 2, parent: 1 },
      ]),
      [1, 2],
    );
  });

  it('is not one whose values name no rows', () => {
    assert.deepEqual(nest(rowsWith('parent', 'Ann', 'Bob')), [1, 2]);
    assert.deepEqual(nest(rowsWith('pid', 4711, 1, 815)), [1, 2, 3]);
    assert.deepEqual(
      nest([
        { id: 1, parent_id: 'x' },
        { id: 2, parent_id: 'y', parent: 1 },
      ]),
      [[1, [2]]],
    );
  });

  it('gets a warning if it is given and no row has it', (context) => {
    const warn = context.mock.method(console, 'warn', () => {});
    nest(rowsWith('up', null), { parentKey: 'up' });
    nest([], { parentKey: 'up' });
    nest([{ id: 1 }]);
    assert.equal(warn.mock.callCount(), 0);
    assert.deepEqual(nest(rowsWith('parent', null, 1), { parentKey: 'up' }), [1, 2]);
    assert.equal(warn.mock.callCount(), 1);
    assert.match(readLog().at(-1).summary, /parentKey "up".*fields are: id, parent\./);
  });
});

describe('a root’s parent', () => {
  const nilUuid = '00000000-0000-0000-0000-000000000000';
  for (const value of [
    0,
    '0',
    -1,
    '-1',
    'NULL',
    'null',
    '#',
    '\\N',
    'None',
    NaN,
    false,
    ' ',
    nilUuid,
  ]) {
    it(`may be the ${typeof value} "${value}"`, () =>
      assert.deepEqual(nest(rowsWith('parentId', value, 1)), [[1, [2]]]));
  }

  it('is a row, if one has that id', () => {
    assert.deepEqual(
      nest([
        { id: 1, parentId: 0 },
        { id: 0, parentId: -1 },
      ]),
      [[0, [1]]],
    );
  });

  it('may be the root itself, but not beside roots of the usual kind', () => {
    assert.deepEqual(nest(rowsWith('parentId', 1, 1)), [[1, [2]]]);
    assert.throws(() => nest(rowsWith('parentId', null, 2)), /"2" is its own ancestor/);
  });

  it('is never an unknown id', () => {
    assert.throws(() => nest(rowsWith('parent_id', 0, 1, 9)), /"3" names the unknown parent "9"/);
    assert.throws(() => nest(rowsWith('parentId', -2)), /"1" names the unknown parent "-2"/);
  });
});

describe('a row’s own children field', () => {
  for (const children of [2, 0, '2', true, false]) {
    it(`is ignored when it is the ${typeof children} ${children}`, () => {
      assert.deepEqual(
        itemsFromRows([
          { id: 1, children },
          { id: 2, parentId: 1, children },
        ]),
        [{ id: 1, children: [{ id: 2, parentId: 1 }] }],
      );
    });
  }

  it('makes a folder when it is an array', () => {
    assert.deepEqual(nest([{ id: 1, children: [] }]), [[1, []]]);
  });
});
