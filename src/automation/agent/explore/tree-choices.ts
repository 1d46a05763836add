import { treeSelectHooks } from '../../../core/hooks/tree-select.js';
import { treeHooks } from '../../../core/hooks/tree.js';
import { treeSelectCommands, type TreeSelectHost } from '../commands/tree-select.js';
import { treeCommands } from '../commands/tree.js';
import type { Field } from '../field-plan.js';
import { found } from '../outcome.js';
import type { RowId } from '../protocol.js';
import { Subject } from '../subject.js';
import { isDisabled, lookAtRow, type Tree, type TreeHost } from '../tree-rows.js';

const ENOUGH_LEAVES = 3;
const MOST_FOLDERS_OPENED = 12;

const isFolder = (row: Element): boolean => row.hasAttribute('aria-expanded');

/** Opens folders, the deepest first, until some leaves show. */
async function firstLeaves(tree: Tree, wanted: number): Promise<string[]> {
  for (let opened = 0; ; opened++) {
    const rows = await tree.read(() => tree.own(treeHooks.row).filter((it) => it.dataset.id));
    const leaves = rows.filter((row) => !isFolder(row) && !isDisabled(row));
    const closed = rows.find((row) => row.ariaExpanded === 'false' && !isDisabled(row));
    if (leaves.length >= wanted || !closed || opened === MOST_FOLDERS_OPENED) {
      return leaves.slice(0, wanted).map(({ dataset }) => dataset.id!);
    }
    await treeCommands.expand(tree, closed.dataset.id!);
  }
}

/** The ids to try in a tree or a tree select: its first leaves, and those that expressions name. */
export async function treeChoices(
  wizard: Subject,
  field: Field,
  hints: RowId[],
): Promise<string[]> {
  const name = `the field "${field.name}" in ${wizard.name}`;
  const isSelect = field.localName === 'cleat-tree-select';
  const select = new Subject<TreeSelectHost>(wizard.run, name, field);
  if (isSelect) await treeSelectCommands.search(select, '');
  const host = isSelect ? field.querySelector(`.${treeSelectHooks.popup} > *`) : field;
  const tree = new Subject(wizard.run, name, host as unknown as TreeHost);
  const counts = hints.filter((it) => typeof it === 'number').map((it) => Math.min(it + 1, 10));
  const ids = await firstLeaves(tree, Math.max(ENOUGH_LEAVES, ...counts));
  const takesFolders = !Reflect.get(field, 'leavesOnly');
  for (const id of new Set(hints.map(String).filter(Boolean))) {
    const row = await lookAtRow(tree, id, found);
    await tree.settle();
    if ('value' in row && !isDisabled(row.value) && (takesFolders || !isFolder(row.value))) {
      ids.push(id);
    }
  }
  if (isSelect) await select.clickPart([treeSelectHooks.toggle]);
  return [...new Set(ids)];
}
