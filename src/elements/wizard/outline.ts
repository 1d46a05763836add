import { belongsTo, fieldsIn, groupByName, type Field } from '../../core/form/fields.js';
import { trackField } from '../../core/form/field-state.js';
import { requiredGroupsIn, withRequiredGroups } from '../../core/form/row-group.js';
import type { PageRule } from './route.js';
import type { CleatWizardPage } from './wizard-page.js';

export interface Page extends PageRule {
  readonly element: CleatWizardPage;
  readonly label: string;
  readonly fields: Field[];
  /** What must be valid: its fields and its required formsets. */
  readonly checked: Field[];
}

/** What a wizard holds, read in one pass so that a keystroke has nothing to search for. */
export interface Outline {
  readonly pages: readonly Page[];
  /** Its own fields, on its pages and around them. */
  readonly fields: readonly Field[];
  /** Its own fields that are on no page. */
  readonly loose: readonly Field[];
  /**
   * Everything that the form submits or checks: `fields`, the fields of dialogs inside it, and
   * required formsets.
   */
  readonly controls: readonly Field[];
  readonly fieldsByName: ReadonlyMap<string, Field[]>;
  readonly pageOfField: ReadonlyMap<Element, Page>;
  readonly reviews: readonly HTMLElementTagNameMap['cleat-wizard-review'][];
}

/** The elements of a wizard, without those of a wizard nested in it. */
function findOwn<Tag extends 'cleat-wizard-page' | 'cleat-wizard-review'>(
  wizard: Element,
  tag: Tag,
): HTMLElementTagNameMap[Tag][] {
  const own = [...wizard.querySelectorAll(tag)].filter(
    (it) => it.closest('cleat-wizard') === wizard,
  );
  // A wizard is upgraded before its children are.
  for (const element of own) customElements.upgrade(element);
  return own;
}

export function readOutline(wizard: Element): Outline {
  const pageOfField = new Map<Element, Page>();
  const pages = findOwn(wizard, 'cleat-wizard-page').map((element, index): Page => {
    const { when, skip, next, final } = element;
    const name = String(element.name || `page-${index + 1}`);
    const label = element.label || element.name || '';
    const fields = fieldsIn(element).filter((field) => belongsTo(wizard, field));
    const checked = withRequiredGroups(wizard, fields, element);
    const page = { element, name, label, when, skip, next, final, fields, checked };
    for (const field of checked) pageOfField.set(field, page);
    return page;
  });
  const controls = fieldsIn(wizard);
  controls.forEach(trackField);
  const fields = controls.filter((field) => belongsTo(wizard, field));
  const reviews = findOwn(wizard, 'cleat-wizard-review');
  const loose = fields.filter((field) => !pageOfField.has(field));
  return {
    pages,
    fields,
    loose,
    controls: controls.concat(requiredGroupsIn(wizard)),
    fieldsByName: groupByName(fields),
    pageOfField,
    reviews,
  };
}
