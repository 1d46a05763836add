import { treeSelectHooks as hooks } from '../../../core/hooks/tree-select.js';
import { treeHooks } from '../../../core/hooks/tree.js';
import { Failure } from '../outcome.js';
import type { RowId } from '../protocol.js';
import { Subject } from '../subject.js';
import { clickRow } from '../tree-pointer.js';
import { rowName, type Tree, type TreeHost } from '../tree-rows.js';
import { replaceText } from '../typing.js';
import { quoted } from '../wording.js';
import { treeCommands } from './tree.js';

export interface TreeSelectHost extends HTMLElement {
  value: string | string[];
  multiple: boolean;
}

type TreeSelect = Subject<TreeSelectHost>;

const idOf = (id: RowId): string => String([id].flat().at(-1));
const isOpen = (select: TreeSelect): boolean => select.own(hooks.input)[0]?.ariaExpanded === 'true';
const treeOf = ({ host }: TreeSelect): TreeHost & { filter: unknown } =>
  host.querySelector(`.${hooks.popup} > *`)!;

const chosenIds = (select: TreeSelect): Promise<string[]> =>
  select.read(({ value }) => [value].flat().filter(Boolean));

async function close(select: TreeSelect): Promise<void> {
  if (select.host.isConnected && isOpen(select)) await select.clickPart([hooks.toggle]);
}

/** Opens the list. A search stays, unless it hides one of these rows. */
async function open(select: TreeSelect, ids: readonly string[]): Promise<Tree> {
  await select.part([hooks.input]);
  const tree = new Subject<TreeHost>(select.run, select.name, treeOf(select));
  const shown = tree.own(treeHooks.row).map(({ dataset }) => dataset.id);
  if (treeOf(select).filter && ids.some((id) => !shown.includes(id))) await close(select);
  if (!isOpen(select)) await select.clickPart([hooks.input]);
  return tree;
}

async function clear(select: TreeSelect): Promise<void> {
  if ((await chosenIds(select)).length > 0) await select.clickPart([hooks.clear]);
}

async function chooseOne(select: TreeSelect, id: RowId): Promise<void> {
  await clickRow(await open(select, [idOf(id)]), id);
  if (!select.host.isConnected || !isOpen(select)) return;
  await close(select);
  throw new Failure(`Could not choose ${rowName(id)} in ${select.name}. It takes only leaves.`);
}

async function chooseMany(select: TreeSelect, ids: readonly RowId[]): Promise<void> {
  const wanted = ids.map(idOf);
  if ((await chosenIds(select)).some((id) => !wanted.includes(id))) await clear(select);
  const chosen = await chosenIds(select);
  const missing = ids.filter((id) => !chosen.includes(idOf(id)));
  for (const id of missing) await treeCommands.check(await open(select, [idOf(id)]), id);
}

export const treeSelectCommands = {
  value: (select: TreeSelect): Promise<string | string[]> => select.read(({ value }) => value),
  clear,

  async choose(select: TreeSelect, ...ids: RowId[]): Promise<void> {
    const isMultiple = await select.read(({ multiple }) => multiple);
    if (!isMultiple && ids.length > 1) {
      const given = quoted(ids.map(idOf));
      throw new Failure(`${select.name} takes one id, and was given ${given}.`, 'argument');
    }
    if (isMultiple) await chooseMany(select, ids);
    else if (ids.length === 0) await clear(select);
    else if ((await chosenIds(select))[0] !== idOf(ids[0])) await chooseOne(select, ids[0]);
    await close(select);
  },

  async search(select: TreeSelect, text: string): Promise<void> {
    const input = await select.part([hooks.input]);
    if (text) return select.act('type in the field', replaceText(input, text));
    // Deleting the label would empty the field, and Backspace in an empty input removes a chip.
    await close(select);
    await open(select, []);
  },
};
