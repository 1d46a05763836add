import { treeHooks as hooks } from '../../../core/hooks/tree.js';
import { ownParts } from '../../agent/subject.js';
import type { Gesture, Reader } from '../gesture.js';
import type { Journal } from '../journal.js';
import type { Step, Value } from '../steps.js';
import { editCheck } from '../tree-checks.js';
import { partAround, rowId, treeAround, type RecordedTree } from './tree-host.js';

/** What an editor is for. A label has no `key`. */
interface Spot {
  tree: RecordedTree;
  id: string;
  key: string | undefined;
  /** The cell, or else the row, which is marked while its value is being saved. */
  holder: Element;
}

function spotOf(editor: Element): Spot | undefined {
  const [tree, row, cell] = [
    treeAround(editor)!,
    partAround(editor, hooks.row),
    partAround(editor, hooks.cell),
  ];
  const [id, key] = [row?.dataset.id, cell?.dataset.column];
  if (id === undefined) return undefined;
  const isCell = tree.columns?.some((column) => column.key === key && column.editor);
  return { tree, id, key: isCell ? key : undefined, holder: cell ?? row! };
}

/** Writes all that happens in a tree's editor as one `create`, `rename` or `editCell`. */
export function treeEditorReader(journal: Journal): Reader {
  /** The editor that the person has used last. */
  let editor: HTMLInputElement | undefined;
  /** An editor whose value was refused, so it will be open in the test too. */
  let written: Element | undefined;
  let closing: { tree: Element; step: Step } | undefined;
  let saves = 0;
  let isCreating = false;
  let isPublicLabel = false;
  /** Where that editor is, until its value is recorded. */
  let unwritten: Spot | undefined;
  /** The edits that are recorded, and whose events come when their turn does. */
  let queued: Spot[] = [];

  function closeInTest(): void {
    const tree = written?.isConnected && treeAround(written);
    if (tree) {
      const path = [`${journal.targets.of(tree).selector} .${hooks.editor}`];
      closing = { tree, step: { kind: 'press', at: { path }, key: 'Escape', modifiers: [] } };
      journal.add(closing.step);
    }
    written = undefined;
  }

  /** Returns whether the value may stand in the test. */
  function write(tree: RecordedTree, method: string, ...args: Value[]): boolean {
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
    unwritten = undefined;
    saves++;
    return typeof value !== 'object';
  }

  function writeEdit(tree: RecordedTree, id: unknown, key?: string): void {
    const row = rowId(journal, tree, id);
    const isPublic =
      key === undefined ? write(tree, 'rename', row) : write(tree, 'editCell', row, key);
    if (isPublic) journal.promise(tree, () => editCheck(tree, id, row, key));
  }

  /** An edit that waits behind another is written at once, so that it keeps its place. */
  function writeIfQueued(): void {
    if (!unwritten?.holder.matches('[data-state=saving]') || editor!.matches(':focus')) return;
    queued.push(unwritten);
    writeEdit(unwritten.tree, unwritten.id, unwritten.key);
  }

  /** An invalid value fires no `cleat-before-` event, so it is recorded here. */
  function writeInvalid(field: Element): void {
    const spot = spotOf(field);
    if (spot) writeEdit(spot.tree, spot.id, spot.key);
  }

  function follow(gesture: Gesture): boolean {
    const { target } = gesture;
    gesture.afterwards(writeIfQueued);
    queued = queued.filter(({ tree }) => !tree.hasAttribute('data-ready'));
    // Try again sends the same edit, which is recorded already.
    if (target.closest(`.${hooks.problem}`)) editor = unwritten = undefined;
    if (!target.closest(`.${hooks.editor}, .${hooks.levelUp}`)) return false;
    const tree = treeAround(target)!;
    editor = (target.closest(`.${hooks.editor}`) ??
      ownParts(tree, hooks.editor)[0]) as HTMLInputElement;
    unwritten = spotOf(editor);
    if (editor !== written) journal.openEditors.set(tree, editor);
    return true;
  }

  return {
    pointerup() {
      writeIfQueued();
      return false;
    },
    click: follow,
    dblclick: follow,
    contextmenu: follow,
    input: follow,

    keydown(gesture) {
      if (!follow(gesture)) return false;
      const [field, savesBefore] = [editor!, saves];
      const { key } = gesture.event;
      if (key === 'Escape' && field === written) closeInTest();
      gesture.afterwards(() => {
        const isInvalid = field.isConnected && field.ariaInvalid === 'true';
        if (key === 'Enter' && isInvalid && saves === savesBefore) writeInvalid(field);
      });
      return true;
    },

    hear(name, { id, key, parent, item }, host) {
      const tree = host as RecordedTree;
      if (name === 'create' && isCreating) {
        isCreating = false;
        const created = item[tree.idKey];
        journal.keepCreatedId(tree, created);
        if (isPublicLabel)
          journal.promise(tree, () => editCheck(tree, created, rowId(journal, tree, created)));
      }
      const isEdit = name === 'before-rename' || name === 'before-edit';
      const turn = queued.findIndex((it) => isEdit && it.tree === tree && it.id === String(id));
      if (turn >= 0) return void queued.splice(turn, 1);
      // Without an editor, the edit is the application's. A cell's may have left the DOM to save.
      if (
        !editor ||
        !(editor.isConnected ? treeAround(editor) === tree : journal.openEditors.has(tree))
      )
        return;
      if (name === 'before-rename') writeEdit(tree, id);
      if (name === 'before-edit') writeEdit(tree, id, key);
      if (name === 'before-create') {
        isPublicLabel = write(
          tree,
          'create',
          parent === null ? null : rowId(journal, tree, parent),
        );
        isCreating = true;
      }
    },
  };
}
