// Clicks and drags on a row itself, and not on a link or a button in it.
import { treeHooks as hooks } from '../../core/hooks/tree.js';
import { found, instead, type Outcome } from './outcome.js';
import type { Input, Modifier, PointerInput, RowId } from './protocol.js';
import { isDisabled, lookAtCell, lookAtRow, rowName, type Tree } from './tree-rows.js';
import { clickable, coveredBy, hitAt, inWindow, middleOf, uncover, type Point } from './uncover.js';

const CONTROLS = `a[href], button, input, select, textarea, label, summary, [contenteditable], cleat-tree, cleat-table, .${hooks.toggle}, .${hooks.checkbox}`;

/** Two clicks this near to each other, in pixels, could count as a double click. */
const DOUBLE_CLICK_REACH = 10;

/** How near to an edge a drag scrolls the list, with room for the headings, in rows. */
const EDGE_ROWS = 3;

interface Spot extends Point {
  row: HTMLElement;
}

let lastPress: Point | undefined;

/** @param offset - How far below the row's middle, in row heights. */
function freeSpot(row: HTMLElement, offset: number): Outcome<Spot> {
  const { top, height } = row.getBoundingClientRect();
  const { left, right } = inWindow(row);
  const y = top + height * (0.5 + offset);
  let hit: Element | null = null;
  for (let x = left + 2; x < right; x += 8) {
    hit = hitAt(row, { x, y });
    if (hit && row.contains(hit) && !row.contains(hit.closest(CONTROLS)))
      return found({ row, x, y });
  }
  return coveredBy(hit, row);
}

function aim(tree: Tree, id: RowId, { mustBeEnabled = false, offset = 0 }): Promise<Spot> {
  return tree.seek(rowName(id), () =>
    lookAtRow(tree, id, (row) =>
      mustBeEnabled && isDisabled(row)
        ? instead('It is disabled.')
        : uncover(row, () => freeSpot(row, offset)),
    ),
  );
}

function pointer(
  action: PointerInput<Element>['action'],
  { row, x, y }: Spot,
  modifier: Modifier | null = null,
): Input {
  const box = row.getBoundingClientRect();
  const middle = middleOf(inWindow(row));
  return {
    type: 'pointer',
    action,
    element: row,
    modifier,
    x: Math.round(x - middle.x),
    y: Math.round(y - middle.y),
    left: x - box.left,
    top: y - box.top,
  };
}

/**
 * A `release` keeps this press from counting as a double click. It costs a round trip, so it is
 * sent only near the last press.
 */
function freshPress(action: 'click' | 'down', spot: Spot, modifier?: Modifier): Input[] {
  const { x, y } = spot;
  const isNear = lastPress && Math.hypot(x - lastPress.x, y - lastPress.y) < DOUBLE_CLICK_REACH;
  lastPress = { x, y };
  const press = pointer(action, spot, modifier);
  return isNear ? [{ type: 'release' }, press] : [press];
}

export async function clickRow(tree: Tree, id: RowId, modifier?: Modifier): Promise<void> {
  const spot = await aim(tree, id, { mustBeEnabled: modifier !== 'Shift' });
  await tree.act(`click ${rowName(id)}`, freshPress('click', spot, modifier));
}

export async function clickCell(
  tree: Tree,
  id: RowId,
  key: string,
  modifier?: Modifier,
): Promise<void> {
  const what = `the cell "${key}" of ${rowName(id)}`;
  const spot = await tree.seek(what, () =>
    lookAtCell(tree, id, key, (cell) => uncover(cell, () => freeSpot(cell, 0))),
  );
  await tree.act(`click ${what}`, freshPress('click', spot, modifier));
}

/** Clicks the middle of a part, perhaps with a key held, and never as half of a double click. */
export async function clickAfresh(
  tree: Tree,
  what: string,
  look: () => Outcome<HTMLElement> | Promise<Outcome<HTMLElement>>,
  modifier?: Modifier,
): Promise<void> {
  const part = await tree.seek(what, async () => {
    const outcome = await look();
    return 'value' in outcome ? clickable(outcome.value) : outcome;
  });
  const spot = { row: part as HTMLElement, ...middleOf(inWindow(part)) };
  await tree.act(`click ${what}`, freshPress('click', spot, modifier));
}

/**
 * A drag that rests near the top or the bottom scrolls the list, so a slow driver would let go over
 * another row. Returns whether the list moved.
 */
function scrollFromEdge({ row, y }: Spot): boolean {
  const box = row.closest(`.${hooks.viewport}`)!;
  const { top, bottom } = box.getBoundingClientRect();
  if (Math.min(y - top, bottom - y) > EDGE_ROWS * row.offsetHeight) return false;
  const before = box.scrollTop;
  box.scrollTop += y - (top + bottom) / 2;
  return box.scrollTop !== before;
}

/** @param offset - How far below the target's middle to let go, in row heights. */
export async function dragRow(tree: Tree, id: RowId, target: RowId, offset: number): Promise<void> {
  const what = `drag ${rowName(id)}`;
  const start = await aim(tree, id, { mustBeEnabled: true });
  try {
    await tree.perform(what, freshPress('down', start));
    // A press alone does not start a drag, so the tree neither scrolls nor opens folders meanwhile.
    let end = await aim(tree, target, { offset });
    if (scrollFromEdge(end)) {
      await tree.settle();
      end = await aim(tree, target, { offset });
    }
    // Move to a second spot first, in case scrolling has put the target right under the pointer.
    await tree.perform(what, [pointer('move', { ...end, x: end.x + 20 }), pointer('up', end)]);
  } catch (error) {
    await tree.perform(what, [{ type: 'release' }]);
    throw error;
  }
  await tree.settle();
}
