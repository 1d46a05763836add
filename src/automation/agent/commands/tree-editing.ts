// The commands of a tree that go through its editors and its actions.
import { treeHooks as hooks } from '../../../core/hooks/tree.js';
import { ancestor } from '../../../services/dom/ancestor.js';
import { planField, textsOf, type Field } from '../field-plan.js';
import { refuseOtherValue } from '../held-value.js';
import { found, instead } from '../outcome.js';
import type { CellValue, RowId } from '../protocol.js';
import { setField } from '../set-field.js';
import { isDisabled, lookAtCell, lookAtRow, rowName, seekRow, type Tree } from '../tree-rows.js';
import { commandKey, press, replaceText } from '../typing.js';

const BUILT_IN_BUTTONS = ['create', 'rename', 'remove', 'undo', 'redo'] as const;
const TAB_STOP = '[tabindex="0"], :has(> [tabindex="0"])';

/** Gives up the edits that were refused, whose editors stay open. Others may yet be saved. */
async function closeEditors(tree: Tree): Promise<void> {
  const problems = await tree.read(() => tree.own(hooks.problem));
  if (problems.some(({ dataset }) => dataset.outcome !== 'refused')) return;
  for (const editor of await tree.read(() => tree.own(hooks.editor))) {
    if (editor.isConnected) await tree.act('close an editor', [press(editor, 'Escape')]);
  }
}

/** The editor that has just opened. A cell that was not saved has one too. */
async function newEditor(tree: Tree): Promise<Field> {
  const first = await tree.part([hooks.editor]);
  return (tree.own(hooks.editor).find((it) => it.matches(':focus')) ?? first) as Field;
}

async function enterLabel(tree: Tree, what: string, label: string): Promise<void> {
  const editor = await newEditor(tree);
  await tree.act(what, [...replaceText(editor, label), press(editor, 'Enter')]);
}

/** A click on New would first open the folder that has focus, and Shift+Insert opens none. */
async function startAtTopLevel(tree: Tree, what: string): Promise<void> {
  const rows = await tree.read(() => tree.own(hooks.row));
  if (rows.length === 0) return tree.clickPart([hooks.create]);
  const row = rows.find(({ ariaLevel }) => ariaLevel === '1') ?? rows[0];
  await tree.act(what, [press(row, 'Insert', 'Shift')]);
  await tree.part([hooks.editor]);
  while (await tree.read(() => tree.own(hooks.levelUp).length > 0)) {
    await tree.clickPart([hooks.levelUp]);
  }
}

async function startInFolder(tree: Tree, what: string, id: RowId): Promise<void> {
  const folder = await tree.seek(rowName(id), () =>
    lookAtRow(tree, id, (row) =>
      row.hasAttribute('aria-expanded') ? found(row) : instead('It is not a folder.'),
    ),
  );
  await tree.act(what, [press(folder, 'Insert')]);
}

function seekEditableCell(tree: Tree, what: string, id: RowId, column: string): Promise<Element> {
  return tree.seek(what, () =>
    lookAtCell(tree, id, column, (cell, row) => {
      if (isDisabled(row)) return instead('It is disabled.');
      const { editor, editable } = tree.host.columns?.find(({ key }) => key === column) ?? {};
      return editor || editable ? found(cell) : instead('Its column has no editor.');
    }),
  );
}

/** A number as the page's language writes it. In German, 1.234 would be read as a thousand. */
export function asTyped(editor: Field, value: CellValue): CellValue {
  if (typeof value !== 'number' || editor.inputMode !== 'decimal') return value;
  const language = ancestor(editor, '[lang]')?.getAttribute('lang') || 'en';
  return value.toLocaleString(language.replaceAll('_', '-'), {
    useGrouping: false,
    maximumFractionDigits: 20,
  });
}

/** Cut and paste have no buttons. Their keys act on the row that last had focus. */
async function useClipboard(tree: Tree, action: 'cut' | 'paste'): Promise<void> {
  const row = await tree.seek(`a row to ${action}`, () => {
    if (!tree.host.reorderable) return instead('It is not reorderable.');
    const tabStop = tree.own(hooks.row).find((it) => it.matches(TAB_STOP));
    return tabStop ? found(tabStop) : instead('It has no rows.');
  });
  await tree.act(action, [press(row, action === 'cut' ? 'x' : 'v', commandKey())]);
}

export const treeEditingCommands = {
  async rename(tree: Tree, id: RowId, label: string): Promise<void> {
    const what = `rename ${rowName(id)}`;
    await tree.act(what, [press(await seekRow(tree, id), 'F2')]);
    await enterLabel(tree, what, label);
  },

  async create(tree: Tree, parent: RowId | null, label: string): Promise<void> {
    const what = `create ${JSON.stringify(label)}`;
    await tree.part([hooks.create]);
    await closeEditors(tree);
    await (parent == null ? startAtTopLevel(tree, what) : startInFolder(tree, what, parent));
    await enterLabel(tree, what, label);
  },

  async editCell(tree: Tree, id: RowId, column: string, given: CellValue): Promise<void> {
    const what = `the cell "${column}" of ${rowName(id)}`;
    await closeEditors(tree);
    await tree.act(`edit ${what}`, [press(await seekEditableCell(tree, what, id, column), 'F2')]);
    const editor = await newEditor(tree);
    const value = asTyped(editor, given);
    const plan = await tree.seek(what, () => planField({ fields: [editor], names: [] }, value));
    await setField(tree, what, plan, textsOf(value));
    // In Firefox, choosing an option takes the focus away, which ends the edit.
    if (!editor.isConnected) return void (await tree.settle());
    refuseOtherValue(tree, what, [editor], value);
    if (plan.how !== 'assign') return tree.act(`edit ${what}`, [press(editor, 'Enter')]);
    // Firefox's driver takes any key that is sent to a date field as its new value.
    editor.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true }),
    );
    await tree.settle();
  },

  async runAction(tree: Tree, id: string): Promise<void> {
    const isOwn = await tree.read(() =>
      tree.own(hooks.action).some((it) => it.dataset.action === id),
    );
    if (!isOwn && (id === 'cut' || id === 'paste')) return useClipboard(tree, id);
    const builtIn = isOwn ? undefined : BUILT_IN_BUTTONS.find((name) => name === id);
    return tree.clickPart(builtIn ? [hooks[builtIn]] : [hooks.action, 'action', id]);
  },
};
