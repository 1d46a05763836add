import { tableHooks } from '../../../core/hooks/table.js';
import { treeHooks as hooks } from '../../../core/hooks/tree.js';
import { Failure, found, instead, type Outcome } from '../outcome.js';
import type { DropPosition, Modifier, RowId } from '../protocol.js';
import { ownParts } from '../subject.js';
import { isTable, lookForPart, type Table } from '../table-view.js';
import { clickAfresh, clickRow, dragRow } from '../tree-pointer.js';
import {
  isDisabled,
  lookAtCell,
  lookAtRow,
  parentIdOf,
  partsInRow,
  positionOf,
  rowName,
  seekRow,
  type Tree,
} from '../tree-rows.js';
import { hasUnticked } from '../tree-ticks.js';
import { commandKey, press, replaceText } from '../typing.js';
import { textOf } from '../wording.js';
import { textOfPart } from './common.js';
import { treeEditingCommands } from './tree-editing.js';

/** How far from the middle of the target to let go, in row heights. */
const DROP_OFFSETS = { before: -0.4, after: 0.4, into: 0 };

/** Above this, a table's rows are unticked by its heading's box. */
const MOST_UNTICKED = 20;

const selectedIds = (tree: Tree): Promise<string[]> =>
  tree.read((host) => host.selectedIds.map(String));

/** Looks at a part of a row, with the state that the row or else the part has in `attribute`. */
function lookAtState<Result>(
  tree: Tree,
  id: RowId,
  hook: string,
  attribute: string,
  look: (state: string | null, part: Element, row: HTMLElement) => Outcome<Result>,
): Promise<Outcome<Result>> {
  return lookAtRow(tree, id, (row) => {
    const [part] = partsInRow(tree, row, hook);
    if (!part) return instead(`The row has no .${hook}.`);
    return look(row.getAttribute(attribute) ?? part.getAttribute(attribute), part, row);
  });
}

/** Clicks a part of a row, unless the row is in that state already. */
function setState(
  tree: Tree,
  id: RowId,
  hook: string,
  attribute: string,
  isOn: boolean,
): Promise<void> {
  return tree.click(`.${hook} of ${rowName(id)}`, () =>
    lookAtState<Element | null>(tree, id, hook, attribute, (state, part, row) => {
      if (state === String(isOn)) return found(null);
      return hook === hooks.checkbox && isDisabled(row) ? instead('It is disabled.') : found(part);
    }),
  );
}

const tickOf = (tree: Tree, id: RowId): Promise<string | null> =>
  tree.seek(`.${hooks.checkbox} of ${rowName(id)}`, () =>
    lookAtState(tree, id, hooks.checkbox, 'aria-checked', (state) => found(state)),
  );

/** A click on a box with a dash may tick or untick, so it may take a second one. */
async function setTick(tree: Tree, id: RowId, isOn: boolean): Promise<void> {
  const click = (): Promise<void> => setState(tree, id, hooks.checkbox, 'aria-checked', isOn);
  if ((await tickOf(tree, id)) !== 'mixed') return click();
  const before = await selectedIds(tree);
  await click();
  const isStillMixed = (await tickOf(tree, id)) === 'mixed';
  if (!isStillMixed || (await tree.read((host) => hasUnticked(host, before))) === isOn)
    await click();
}

const check = (tree: Tree, id: RowId): Promise<void> => setTick(tree, id, true);

const uncheck = (tree: Tree, id: RowId): Promise<void> => setTick(tree, id, false);

/** The middle of a table's heading may be one of its buttons. */
export function clickHeading(table: Table, key: string, modifier?: Modifier): Promise<void> {
  async function findTitle(): Promise<Outcome<HTMLElement>> {
    const heading = await lookForPart(table, hooks.header, key);
    return 'value' in heading ? found(heading.value.querySelector('[data-part=title]')!) : heading;
  }
  return clickAfresh(table, `the heading of "${key}"`, findTitle, modifier);
}

/** A selection of all has no ids to untick, and many would take long. */
const hasManyTicks = ({ host: { selected } }: Table): boolean =>
  'count' in selected || selected.ids.length > MOST_UNTICKED;

/** From a dash, the heading's box first ticks every row. */
async function untickAll(table: Table): Promise<void> {
  const box = (await table.part([tableHooks.selectAll])) as HTMLInputElement;
  if (!box.checked) await table.clickPart([tableHooks.selectAll]);
  await table.clickPart([tableHooks.selectAll]);
}

/** In a table, only a row's box ticks it. A range starts at the box that was last clicked. */
async function tickRange(table: Table, from: RowId, to: RowId): Promise<void> {
  await uncheck(table, from);
  await check(table, from);
  const findBox = (): Promise<Outcome<HTMLElement>> =>
    lookAtState(table, to, hooks.checkbox, 'aria-checked', (_, box) => found(box as HTMLElement));
  await clickAfresh(table, `.${hooks.checkbox} of ${rowName(to)}`, findBox, 'Shift');
}

/** The tree's error, or else why its top level did not load. A folder's failure is in its own row. */
export function errorOf(tree: Element): string | null {
  const isOfFolder = (part: Element): boolean =>
    tree.contains(part.closest(`.${hooks.row}[data-id]`));
  const failures = ownParts(tree, hooks.rowError).filter((part) => !isOfFolder(part));
  return [...ownParts(tree, hooks.error), ...failures].map(textOf)[0] ?? null;
}

export const treeCommands = {
  ...treeEditingCommands,
  error: (tree: Tree): Promise<string | null> => tree.read(errorOf),
  row: seekRow,
  selectedIds,
  rowIds: (tree: Tree): Promise<string[]> =>
    tree.read(() => tree.own(hooks.row).map(({ dataset }) => dataset.id!)),
  labels: (tree: Tree): Promise<string[]> => tree.read(() => tree.own(hooks.label).map(textOf)),
  position: async (tree: Tree, id: RowId): Promise<number> => positionOf(await seekRow(tree, id)),
  parentId: (tree: Tree, id: RowId): Promise<string | null> =>
    seekRow(tree, id).then((row) => parentIdOf(tree.host, row)),
  rowCount: (tree: Tree): Promise<number> => tree.read(({ rowCount }) => rowCount),
  status: (tree: Tree): Promise<string> => tree.read(() => textOfPart(tree, hooks.status) ?? ''),

  label: (tree: Tree, id: RowId): Promise<string> =>
    tree.seek(`the label of ${rowName(id)}`, () =>
      lookAtRow(tree, id, (row) => {
        const [label] = partsInRow(tree, row, hooks.label);
        return label ? found(textOf(label)) : instead(`The row has no .${hooks.label}.`);
      }),
    ),

  cell: (tree: Tree, id: RowId, column: string): Promise<string> =>
    tree.seek(`the cell "${column}" of ${rowName(id)}`, () =>
      lookAtCell(tree, id, column, (cell) => found(textOf(cell))),
    ),

  async select(tree: Tree, ...ids: RowId[]): Promise<void> {
    const wanted = new Map(ids.map((id) => [String([id].flat().at(-1)), id]));
    if (await tree.read(({ selection }) => selection === 'checkbox')) {
      if (isTable(tree) && hasManyTicks(tree)) await untickAll(tree);
      for (const id of await selectedIds(tree)) if (!wanted.has(id)) await uncheck(tree, id);
      for (const id of wanted.values()) await check(tree, id);
    } else if (wanted.size === 0) {
      for (const id of await selectedIds(tree)) await clickRow(tree, id, commandKey());
    } else {
      const [first, ...rest] = wanted.values();
      await clickRow(tree, first);
      for (const id of rest) await clickRow(tree, id, commandKey());
    }
  },

  async selectRange(tree: Tree, from: RowId, to: RowId): Promise<void> {
    const hasBoxes = await tree.read(({ selection }) => selection === 'checkbox');
    if (hasBoxes && isTable(tree)) return tickRange(tree, from, to);
    await clickRow(tree, from);
    await clickRow(tree, to, 'Shift');
  },

  check,
  uncheck,
  expand: (tree: Tree, id: RowId): Promise<void> =>
    setState(tree, id, hooks.toggle, 'aria-expanded', true),
  collapse: (tree: Tree, id: RowId): Promise<void> =>
    setState(tree, id, hooks.toggle, 'aria-expanded', false),
  async sortBy(tree: Tree, column: string): Promise<void> {
    await tree.ready();
    return isTable(tree)
      ? clickHeading(tree, column)
      : tree.clickPart([hooks.header, 'column', column]);
  },
  removeSelected: (tree: Tree): Promise<void> => tree.clickPart([hooks.remove]),
  undo: (tree: Tree): Promise<void> => tree.clickPart([hooks.undo]),
  redo: (tree: Tree): Promise<void> => tree.clickPart([hooks.redo]),
  retry: (tree: Tree): Promise<void> => tree.clickPart([hooks.retry]),
  discard: (tree: Tree): Promise<void> => tree.clickPart([hooks.discard]),
  keepMine: (tree: Tree): Promise<void> => tree.clickPart([hooks.keepMine]),
  useTheirs: (tree: Tree): Promise<void> => tree.clickPart([hooks.useTheirs]),

  async filter(tree: Tree, text: string): Promise<void> {
    const box = await tree.part([hooks.filter]);
    await tree.act('type in the search box', replaceText(box, text));
  },

  async activate(tree: Tree, id: RowId): Promise<void> {
    await tree.act(`activate ${rowName(id)}`, [press(await seekRow(tree, id), 'Enter')]);
  },

  async drag(tree: Tree, id: RowId, target: RowId, where: DropPosition = 'into'): Promise<void> {
    if (!Object.hasOwn(DROP_OFFSETS, where)) {
      throw new Failure(
        `drag() drops "before", "after" or "into" a row, not "${where}".`,
        'argument',
      );
    }
    await tree.part([hooks.dragHandle]);
    await seekRow(tree, target);
    await dragRow(tree, id, target, DROP_OFFSETS[where]);
  },
};
