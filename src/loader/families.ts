/**
 * The module that defines each tag. Pages and `<cleat-children>` come with the element around them.
 */
export const FAMILIES: Readonly<Record<string, () => Promise<unknown>>> = {
  'cleat-wizard': () => import('../elements/wizard/define.js'),
  'cleat-wizard-review': () => import('../elements/wizard/index.js'),
  'cleat-dialog': () => import('../elements/dialog/index.js'),
  'cleat-tree': () => import('../elements/tree/define.js'),
  'cleat-tree-select': () => import('../elements/tree-select/index.js'),
  'cleat-repeat': () => import('../elements/repeat/index.js'),
  'cleat-template': () => import('../elements/template/index.js'),
  'cleat-formset': () => import('../elements/formset/index.js'),
  'cleat-message': () => import('../elements/message/index.js'),
};
