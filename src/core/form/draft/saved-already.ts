// Whether the page shows that the server has saved a draft that was sent.
import { isSameList } from '../../element/same-list.js';
import type { Content } from '../content.js';
import { renderedOf } from '../field-state.js';
import { isUndone, type Changes, type Draft } from './changes.js';
import { loosely, mergeRows } from './merge.js';
import { presentRowsOf } from './restoration.js';
import { scopeOfRow, scopeOfSection, type Scope } from './scope.js';

function shows(scope: Scope, { fields, lists }: Changes): boolean {
  const hasFields = [...fields].every(([name, change]) => {
    const rendered = scope.fields.get(name)?.flatMap(renderedOf);
    return isUndone(change) || (rendered && isSameList(loosely(rendered), loosely(change.value)));
  });
  const hasRows = [...lists].every(([name, list]) => {
    const group = scope.lists.get(name);
    if (!group) return false;
    const present = presentRowsOf(group);
    const { rows, lost } = mergeRows(list, present, true);
    const kept = rows.filter((row) => row.present || !row.changes?.removed);
    const isShown = ({ present: row, changes }: (typeof rows)[number], at: number): boolean =>
      !!row &&
      row === present[at] &&
      (!changes || (!changes.removed && shows(scopeOfRow(row.row), changes)));
    return lost.length === 0 && kept.every(isShown);
  });
  return hasFields && hasRows;
}

export const isSavedAlready = (content: Content, { changes }: Draft): boolean =>
  [...changes].every(([name, sent]) => {
    const section = content.get(name);
    return !!section && shows(scopeOfSection(content, section), sent);
  });
