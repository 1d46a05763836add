import { follow, type Frame, type Getter } from '../format/context.js';
import { read } from '../format/values.js';

/** One iteration of a `for` or `foreach`. */
export interface Turn extends Frame {
  key?: string | undefined;
}

const position: Getter = (_, turn) => turn!.index + 1;
const key: Getter = (_, turn) => (turn as Turn).key;
const parent: Getter = (_, turn) => turn!.parent?.item;

const NAMES = new Map<string, Getter>([
  ['xindex', position],
  ['xcount', (_, turn) => turn!.count],
  ['xkey', key],
  ['$', key],
  ['parent', parent],
  ['values', (values) => values],
]);

/** Compiles the names that Ext adds to the language. `this` reads the template's members. */
export function extVariable(
  [root, ...rest]: readonly string[],
  members: object,
): Getter | undefined {
  if (root === '#') return position;
  if (root === 'this') return follow(rest, () => members);
  if (root === 'parent' && rest.length > 0) return follow(rest, parent);
  const builtIn = NAMES.get(root);
  // A field of the same name comes first, as it does in Ext.
  return builtIn && follow(rest, (values, turn) => read(values, root) ?? builtIn(values, turn));
}
