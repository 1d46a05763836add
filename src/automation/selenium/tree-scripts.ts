import { treeHooks as hooks } from '../../core/hooks/tree.js';

/** Brings the row of `args[0]` into the tree's window and the browser's, and defines `row`. */
export const REVEAL = `
  const rows = () => quoted(own('${hooks.row}').map((it) => it.dataset.id));
  let row;
  try {
    // A load that never ends must not hold the script past the page object's timeout.
    const stuck = new Promise((resolve) => setTimeout(() => host.matches(BUSY) && resolve(), 200));
    row = await Promise.race([host.reveal(args[0]), stuck]);
  } catch (error) {
    return instead(error.message + ' It has ' + host.rowCount + ' rows, and shows: ' + rows() + '.');
  }
  if (!row) return stillBusy([host]);
  row.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  const inRow = (hook) => own(hook).filter((part) => row.contains(part));`;

/**
 * Finds where a pointer reaches the row itself, and no link or button in it. WebDriver counts
 * from the middle of the part of an element that is inside the browser's window.
 */
export const AIM = `${REVEAL}
  if (args[1] && row.getAttribute('aria-disabled') === 'true') return instead('It is disabled.');
  const box = row.getBoundingClientRect();
  const [left, right] = [Math.max(box.left, 0), Math.min(box.right, innerWidth)];
  const y = box.top + box.height / 2;
  const CONTROLS = 'a[href], button, input, select, textarea, label, summary, [contenteditable], cleat-tree, .${hooks.toggle}, .${hooks.checkbox}';
  let hit;
  for (let x = left + 2; x < right; x += 8) {
    hit = row.getRootNode().elementFromPoint(x, y);
    if (row.contains(hit) && !row.contains(hit.closest(CONTROLS))) {
      return found({ row, x: Math.round(x - (left + right) / 2), height: box.height });
    }
  }
  return instead(hit && isShown(row) ? 'It is covered by ' + nameOf(hit) + '.' : 'It is hidden.');`;

/** Finds the part `args[1]` of a row, unless the row's attribute `args[2]` is `args[3]` already. */
export const SWITCH = `${REVEAL}
  const [, hook, attribute, wanted] = args;
  const [part] = inRow(hook);
  if (!part) return instead('The row has no .' + hook + '.');
  const state = row.getAttribute(attribute) ?? part.getAttribute(attribute);
  if (state === wanted) return found(null);
  const isBarred = attribute === 'aria-checked' && row.getAttribute('aria-disabled') === 'true';
  return isBarred ? instead('It is disabled.') : found(part);`;

/** Reads a row's label, or its cell in the column `args[1]`. */
export const TEXT = `${REVEAL}
  const cells = inRow('${hooks.cell}');
  const part = args[1] === null ? inRow('${hooks.label}')[0] : cells.find((it) => it.dataset.column === args[1]);
  return part ? found(textOf(part)) : instead('Its columns are: ' + quoted(cells.map((it) => it.dataset.column)) + '.');`;
