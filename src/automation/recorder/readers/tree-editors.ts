import { treeHooks as hooks } from '../../../core/hooks/tree.js';
import { ownParts } from '../../agent/subject.js';
import type { Reader } from '../gesture.js';
import type { Journal } from '../journal.js';
import type { Step, Value } from '../steps.js';
import { partAround, rowId, treeAround, type RecordedTree } from './tree-host.js';

/** Writes all that happens in a tree's editor as one `create`, `rename` or `editCell`. */
export function treeEditorReader(journal: Journal): Reader {
  /** The editor that the person has used last. */
  let editor: HTMLInputElement | undefined;
  /** An editor whose value was refused, so it will be open in the test too. */
  let written: Element | undefined;
  let closing: { tree: Element; step: Step } | undefined;
  let saves = 0;
  let isCreating = false;

  function closeInTest(): void {
    const tree = written?.isConnected && treeAround(written);
    if (tree) {
      const path = [`${journal.targets.of(tree).selector} .${hooks.editor}`];
      closing = { tree, step: { kind: 'press', at: { path }, key: 'Escape', modifiers: [] } };
      journal.add(closing.step);
    }
    written = undefined;
  }

  function write(tree: RecordedTree, method: string, ...args: Value[]): void {
    const field = editor!;
    const value =
      field.type === 'checkbox' ? field.checked : journal.secrets.valueOf(field, field.value);
    // The same input may edit another row next.
    journal.secrets.variables.release(field);
    // The other two methods close such an editor by themselves.
    if (method === 'rename' && written === field) closeInTest();
    if (method !== 'rename' && closing?.tree === tree && closing.step === journal.lastAction)
      journal.retract();
    journal.call(tree, method, ...args, value);
    journal.openEditors.delete(tree);
    written = field;
    saves++;
  }

  /** An invalid value fires no `cleat-before-` event, so it is recorded here. */
  function writeInvalid(tree: RecordedTree, field: Element): void {
    const id = partAround(field, hooks.row)?.dataset.id;
    const key = partAround(field, hooks.cell)?.dataset.column;
    if (id === undefined) return;
    const isCell = tree.columns?.some((column) => column.key === key && column.editor);
    if (isCell) write(tree, 'editCell', rowId(journal, tree, id), key!);
    else write(tree, 'rename', rowId(journal, tree, id));
  }

  function follow({ target }: { target: HTMLElement }): boolean {
    if (!target.closest(`.${hooks.editor}, .${hooks.levelUp}`)) return false;
    const tree = treeAround(target)!;
    editor = (target.closest(`.${hooks.editor}`) ??
      ownParts(tree, hooks.editor)[0]) as HTMLInputElement;
    if (editor !== written) journal.openEditors.set(tree, editor);
    return true;
  }

  return {
    click: follow,
    dblclick: follow,
    contextmenu: follow,
    input: follow,

    keydown(gesture) {
      if (!follow(gesture)) return false;
      const [field, tree, savesBefore] = [editor!, treeAround(editor!)!, saves];
      const { key } = gesture.event;
      if (key === 'Escape' && field === written) closeInTest();
      gesture.afterwards(() => {
        const isInvalid = field.isConnected && field.ariaInvalid === 'true';
        if (key === 'Enter' && isInvalid && saves === savesBefore) writeInvalid(tree, field);
      });
      return true;
    },

    hear(name, { id, key, parent, item }, host) {
      const tree = host as RecordedTree;
      if (name === 'create' && isCreating) {
        isCreating = false;
        journal.keepCreatedId(tree, item[tree.idKey]);
      }
      // Without an editor, the edit is the application's. A cell's may have left the DOM to save.
      if (
        !editor ||
        !(editor.isConnected ? treeAround(editor) === tree : journal.openEditors.has(tree))
      )
        return;
      if (name === 'before-rename') write(tree, 'rename', rowId(journal, tree, id));
      if (name === 'before-edit') write(tree, 'editCell', rowId(journal, tree, id), key);
      if (name === 'before-create') {
        write(tree, 'create', parent === null ? null : rowId(journal, tree, parent));
        isCreating = true;
      }
    },
  };
}
