import type { Field } from '../../../core/form/fields.js';
import { rowGroupsOf } from '../../../core/form/row-group.js';
import { idOf } from './changes.js';
import { identifyRows } from './identify-rows.js';

/**
 * The fields in the rows under `root`, each with a text that names its record and its short name.
 * @param enters - Says which rows to look in.
 */
export function* fieldsByRecord(
  root: Element,
  enters: (row: Element) => boolean,
  above = '',
): Generator<[place: string, field: Field]> {
  for (const [list, { allRows }] of rowGroupsOf(root).entries()) {
    for (const [at, identity] of identifyRows(allRows).entries()) {
      const { element, fields } = allRows[at];
      if (!enters(element)) continue;
      const record = `${above}${list} ${idOf(identity)} `;
      for (const [name, field] of fields) yield [record + name, field];
      yield* fieldsByRecord(element, enters, record);
    }
  }
}
