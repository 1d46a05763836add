import { childrenHooks } from './children.js';
import { dialogHooks } from './dialog.js';
import { formHooks } from './form.js';
import { formsetHooks } from './formset.js';
import { messageHooks } from './message.js';
import { repeatHooks } from './repeat.js';
import { tableHooks } from './table.js';
import { templateHooks } from './template.js';
import { treeSelectHooks } from './tree-select.js';
import { treeHooks } from './tree.js';
import { wizardHooks } from './wizard.js';

/** The class of every part of every element: `hooks.tree.row` is `'cleat-tree-row'`. */
export const hooks = {
  form: formHooks,
  wizard: wizardHooks,
  dialog: dialogHooks,
  tree: treeHooks,
  table: tableHooks,
  'tree-select': treeSelectHooks,
  repeat: repeatHooks,
  template: templateHooks,
  children: childrenHooks,
  formset: formsetHooks,
  message: messageHooks,
} as const;

export { BUSY_SELECTOR } from './busy-selector.js';
