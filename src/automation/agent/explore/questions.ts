import { targetOf, type Field } from '../field-plan.js';

export interface PageElement extends HTMLElement {
  name?: string;
  when?: string;
  skip: boolean;
  next?: string;
  final: boolean;
}

/** One thing to answer: a field, or the boxes that share a name. */
export interface Question {
  /** Its name, with a number after it if the name is empty or an earlier field has it. */
  id: string;
  name: string;
  fields: Field[];
}

const NOT_A_FIELD =
  'button, fieldset, output, object, cleat-formset, [type=hidden], [type=button], [type=submit], [type=reset], [type=image], :is(cleat-tree, cleat-tree-select) *';

export const nameOfField = (field: Element): string => field.getAttribute('name') ?? '';

export const isBox = ({ type }: Field): boolean => type === 'checkbox' || type === 'radio';

export const isTree = ({ localName }: Field): boolean => /^cleat-tree(-select)?$/.test(localName);

/** The fields in an element, or the element itself if it is one. */
export const fieldsIn = (root: Element): Field[] =>
  [root, ...root.querySelectorAll('*')].filter(
    (element): element is Field =>
      ('form' in element || 'formAssociated' in element.constructor) &&
      !element.matches(`label, legend, option, ${NOT_A_FIELD}`),
  );

/** A wizard's pages by name, on the route or not. */
export function pagesOf(wizard: Element): Map<string, PageElement> {
  const pages = [...wizard.querySelectorAll<PageElement>('cleat-wizard-page')].filter(
    (page) => page.closest('cleat-wizard') === wizard,
  );
  return new Map(pages.map((page, index) => [page.name || `page-${index + 1}`, page]));
}

/** What a person can answer on a page now. */
export function questionsOn(page: Element): Question[] {
  const wizard = page.closest('cleat-wizard');
  const questions = new Map<string, Question>();
  for (const [position, field] of fieldsIn(page).entries()) {
    const name = nameOfField(field);
    const isOpen = !field.matches(':disabled') && !field.readOnly && targetOf(field);
    if (!isOpen || field.closest('cleat-wizard, cleat-dialog') !== wizard) continue;
    if (!name && !field.required) continue;
    const namesake = questions.get(name);
    if (namesake && isBox(field)) {
      namesake.fields.push(field);
    } else {
      const id = name && !namesake ? name : `${name}#${position}`;
      questions.set(id, { id, name, fields: [field] });
    }
  }
  return [...questions.values()];
}
