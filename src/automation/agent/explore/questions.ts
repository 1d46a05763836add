import { targetOf, type Field } from '../field-plan.js';
import { isShown } from '../uncover.js';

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
  'button, fieldset, output, object, cleat-formset, [type=hidden], [type=button], [type=submit], [type=reset], [type=image], :is(cleat-tree, cleat-table, cleat-tree-select) *';

export const nameOfField = (field: Element): string => field.getAttribute('name') ?? '';

export const isBox = ({ type }: Field): boolean => type === 'checkbox' || type === 'radio';

export const isTree = ({ localName }: Field): boolean =>
  /^cleat-(tree|table|tree-select)$/.test(localName);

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

/** The summaries that a person clicks to see a field, outermost first. */
export function summariesAbove(field: Element): Element[] {
  const details = field.parentElement?.closest('details:not([open])');
  if (!details) return [];
  const summary = details.querySelector(':scope > summary');
  return [...summariesAbove(details), ...(summary && !summary.contains(field) ? [summary] : [])];
}

/** Whether nothing but a closed `<details>` hides a field. */
function isFolded(field: Field): boolean {
  const [summary] = summariesAbove(field);
  const isDisplayed = (it: Element | null): boolean =>
    !it || (getComputedStyle(it).display !== 'none' && isDisplayed(it.parentElement));
  return !!summary && isShown(summary) && [field, ...(field.labels ?? [])].some(isDisplayed);
}

/** What a person can answer now, among these fields of a wizard. */
export function questionsAmong(fields: Field[], wizard: Element): Question[] {
  const questions = new Map<string, Question>();
  for (const [position, field] of fields.entries()) {
    const name = nameOfField(field);
    const isOpen =
      !field.matches(':disabled') && !field.readOnly && (targetOf(field) || isFolded(field));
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
