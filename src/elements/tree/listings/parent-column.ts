type Row = Readonly<Record<string, unknown>>;

const DEFAULT_KEY = 'parentId';

/** How databases, their clients and tree widgets write "no parent": `0`, `#`, `\N`, a nil UUID… */
const NO_PARENT = /^(?:[0-]*0(?:\.0+)?|-1(?:\.0+)?|#|\\N|[(<[]?null[)>\]]?|none|nil|nan|false|)$/i;

/** Whether a parent's value means the top level, provided that no row has it as its id. */
export const isNoParent = (value: unknown): boolean => NO_PARENT.test(String(value ?? '').trim());

/** `parent_id`, `ParentID` and `Parent Id` all give `parentid`. */
const simplify = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

/** The field that names each row's parent: `parentId`, or a field like it whose values name rows. */
export function findParentKey(byId: ReadonlyMap<string, Row>, idKey: string): string {
  const rows = [...byId.values()];
  const fields = new Set<string>();
  for (const row of rows) {
    if (DEFAULT_KEY in row) return DEFAULT_KEY;
    for (const field in row) fields.add(field);
  }
  fields.delete(idKey);

  const namesRow = (row: Row, field: string): boolean =>
    row[field] != null && (byId.get(String(row[field])) ?? row) !== row;
  const holdsParents = (field: string): boolean =>
    rows.some((row) => namesRow(row, field)) &&
    // zTree's `pId` could also be a process id, so every value must name a row or mean "no parent".
    (simplify(field) !== 'pid' ||
      rows.every((row) => namesRow(row, field) || isNoParent(row[field])));

  const candidates = ['parentid', simplify(`parent${idKey}`), 'idparent', 'parent', 'pid'].flatMap(
    (name) => [...fields].filter((field) => simplify(field) === name),
  );
  return candidates.find(holdsParents) ?? DEFAULT_KEY;
}
