'use client';

export { Dialog, Form, Message, Wizard, WizardPage, WizardReview } from './elements.js';
export { Table } from './table.js';
export {
  Children,
  Formset,
  Repeat,
  Template,
  type FormsetProps,
  type RepeatProps,
} from './templates.js';
export { TreeSelect } from './tree-select.js';
export { Tree } from './tree.js';
