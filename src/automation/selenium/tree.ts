import { Key, type Actions, type WebElement } from 'selenium-webdriver';
import { treeHooks as hooks } from '../../core/hooks/tree.js';
import { Harness } from './harness.js';
import { commandKey, typeOver } from './keys.js';
import { AIM, REVEAL, SWITCH, TEXT } from './tree-scripts.js';

/** A row's id. For a row that is not loaded yet, the ids of its ancestors and then its own. */
export type RowId = string | number | readonly (string | number)[];

/** Where a dragged row lands, as seen from the target row. */
export type DropPosition = 'before' | 'after' | 'into' | 'inside';

/** How far from the middle of the target to let go, in row heights. */
const DROP_OFFSETS = { before: -0.4, after: 0.4, into: 0, inside: 0 };

/** A spot in a row that takes a click. */
interface Aim {
  row: WebElement;
  x: number;
  height: number;
}

const rowName = (id: RowId): string => `the row ${JSON.stringify(id)}`;

/** Drives a `<cleat-tree>`. It opens and scrolls its way to any row that it is asked about. */
export class TreeHarness extends Harness {
  static readonly tag = 'cleat-tree';

  /** A row's element, in view. */
  row(id: RowId): Promise<WebElement> {
    return this.seek(rowName(id), `${REVEAL} return found(row);`, id);
  }

  /** The ids of the rows in the DOM, in order: all of them up to 200, and above that a window. */
  rowIds(): Promise<string[]> {
    return this.read('own(args[0]).map((row) => row.dataset.id)', hooks.row);
  }

  /** How many rows there are, in the window or out of it. */
  rowCount(): Promise<number> {
    return this.read('host.rowCount');
  }

  /** The whole selection, in view or not, as strings. */
  selectedIds(): Promise<string[]> {
    return this.read('host.selectedIds.map(String)');
  }

  label(id: RowId): Promise<string> {
    return this.seek(`the label of ${rowName(id)}`, TEXT, id, null);
  }

  cell(id: RowId, column: string): Promise<string> {
    return this.seek(`the cell "${column}" of ${rowName(id)}`, TEXT, id, column);
  }

  status(): Promise<string> {
    return this.read('textOf(own(args[0])[0])', hooks.status);
  }

  /** Makes these rows the selection, by a click and Ctrl+clicks, or by their checkboxes. */
  async select(...ids: RowId[]): Promise<void> {
    const wanted = new Map(ids.map((id) => [String([id].flat().at(-1)), id]));
    const command = await commandKey(this.driver);
    if (await this.read(`host.selection === 'checkbox'`)) {
      for (const id of await this.selectedIds()) if (!wanted.has(id)) await this.uncheck(id);
      for (const id of wanted.values()) await this.check(id);
    } else if (wanted.size === 0) {
      for (const id of await this.selectedIds()) await this.#clickRow(id, command);
    } else {
      const [first, ...rest] = wanted.values();
      await this.#clickRow(first);
      for (const id of rest) await this.#clickRow(id, command);
    }
  }

  /** Clicks one row and Shift+clicks another. */
  async selectRange(from: RowId, to: RowId): Promise<void> {
    await this.#clickRow(from);
    await this.#clickRow(to, Key.SHIFT);
  }

  /** Opens a folder, if it is not open, and waits for its children. */
  expand(id: RowId): Promise<void> {
    return this.#switch(id, hooks.toggle, 'aria-expanded', true);
  }

  collapse(id: RowId): Promise<void> {
    return this.#switch(id, hooks.toggle, 'aria-expanded', false);
  }

  /** Ticks a row's box, if it is not ticked. */
  check(id: RowId): Promise<void> {
    return this.#switch(id, hooks.checkbox, 'aria-checked', true);
  }

  async uncheck(id: RowId): Promise<void> {
    await this.#switch(id, hooks.checkbox, 'aria-checked', false);
    // A mixed box becomes ticked first.
    await this.#switch(id, hooks.checkbox, 'aria-checked', false);
  }

  /** Replaces the text of the search box. */
  async filter(text: string): Promise<void> {
    const box = await this.part([hooks.filter], { enabled: true });
    await this.act('type in the search box', () => typeOver(box, text));
  }

  /** Clicks a column's heading. */
  sortBy(column: string): Promise<void> {
    return this.click([hooks.header, 'column', column]);
  }

  /** Presses Enter on a row. */
  async activate(id: RowId): Promise<void> {
    const row = await this.row(id);
    await this.act(`activate ${rowName(id)}`, () => row.sendKeys(Key.ENTER));
  }

  /** Presses F2 on a row, types the label and presses Enter. */
  async rename(id: RowId, label: string): Promise<void> {
    const what = `rename ${rowName(id)}`;
    const row = await this.row(id);
    await this.act(what, () => row.sendKeys(Key.F2));
    const editor = await this.part([hooks.editor]);
    await this.act(what, async () => {
      await typeOver(editor, label);
      await editor.sendKeys(Key.ENTER);
    });
  }

  /** Drags a row, with the selection if it is part of that, to another row. */
  async drag(id: RowId, target: RowId, where: DropPosition = 'into'): Promise<void> {
    if (!Object.hasOwn(DROP_OFFSETS, where)) {
      throw new RangeError(`drag() drops "before", "after" or "into" a row, not "${where}".`);
    }
    await this.part([hooks.dragHandle]);
    await this.row(target);
    const start = await this.#aim(id, true);
    await this.#usePointer(`drag ${rowName(id)}`, async () => {
      await this.#actionsAt(start).press().perform();
      // A press alone is no drag yet, so the tree neither scrolls nor opens folders meanwhile.
      const end = await this.#aim(target, false);
      const y = Math.round(end.height * DROP_OFFSETS[where]);
      // By way of a second spot, in case scrolling has put the target right under the pointer.
      await this.#actionsAt({ ...end, x: end.x + 20 }, y)
        .move({ origin: end.row, x: end.x, y, duration: 0 })
        .release()
        .perform();
    });
  }

  removeSelected(): Promise<void> {
    return this.click([hooks.remove]);
  }

  undo(): Promise<void> {
    return this.click([hooks.undo]);
  }

  redo(): Promise<void> {
    return this.click([hooks.redo]);
  }

  #aim(id: RowId, mustBeEnabled: boolean): Promise<Aim> {
    return this.seek(rowName(id), AIM, id, mustBeEnabled);
  }

  #actionsAt({ row, x }: Aim, y = 0): Actions {
    return this.driver.actions().move({ origin: row, x, y, duration: 0 });
  }

  /** Lets go of everything afterwards, which also keeps two clicks from counting as a double one. */
  #usePointer(what: string, gesture: () => Promise<void>): Promise<void> {
    return this.act(what, () => gesture().finally(() => this.driver.actions().clear()));
  }

  async #clickRow(id: RowId, key?: string): Promise<void> {
    const actions = this.#actionsAt(await this.#aim(id, key !== Key.SHIFT));
    if (key) actions.keyDown(key).press().release().keyUp(key);
    else actions.press().release();
    await this.#usePointer(`click ${rowName(id)}`, () => actions.perform());
  }

  async #switch(id: RowId, hook: string, attribute: string, isOn: boolean): Promise<void> {
    const what = `.${hook} of ${rowName(id)}`;
    const part = await this.seek<WebElement | null>(what, SWITCH, id, hook, attribute, `${isOn}`);
    if (part) await this.act(`click ${what}`, () => part.click());
  }
}
