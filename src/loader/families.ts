const NEEDS_MORE = /wizard-review|cleat-(when|rule|row)| (when|persist|url-param)=/;

/** A wizard that upgraded without its rules or its draft would hide the page being typed in. */
const needsWholeWizard = (wizard: Element): boolean =>
  'validate' in wizard || NEEDS_MORE.test(wizard.outerHTML);

const wholeWizard = (): Promise<unknown> => import('../elements/wizard/index.js');

/**
 * The module that defines each tag. Pages and `<cleat-children>` come with the element around them.
 */
export const FAMILIES: Readonly<Record<string, () => Promise<unknown>>> = {
  'cleat-wizard': () =>
    [...document.querySelectorAll('cleat-wizard')].some(needsWholeWizard)
      ? wholeWizard()
      : import('../elements/wizard/define.js'),
  'cleat-wizard-review': wholeWizard,
  'cleat-dialog': () => import('../elements/dialog/index.js'),
  'cleat-tree': () => import('../elements/tree/define.js'),
  'cleat-tree-select': () => import('../elements/tree-select/index.js'),
  'cleat-repeat': () => import('../elements/repeat/index.js'),
  'cleat-template': () => import('../elements/template/index.js'),
  'cleat-formset': () => import('../elements/formset/index.js'),
  'cleat-message': () => import('../elements/message/index.js'),
};
