import type { WebElement } from 'selenium-webdriver';
import { Harness } from './harness.js';
import { typeOver } from './keys.js';
import { TreeHarness } from './tree.js';

/**
 * Text or a number to type, an option's value or text, whether a lone checkbox is ticked, or a
 * file's path. An array is for checkboxes that share a name, a multiple select, a tree or files.
 */
export type FieldValue = string | number | boolean | null | readonly (string | number)[];

/** Values by field name, filled in the order given. */
export type FieldValues = Readonly<Record<string, FieldValue>>;

/** What it takes to give a field its value. */
interface Plan {
  how: 'type' | 'assign' | 'click' | 'upload' | 'tree';
  elements: WebElement[];
}

/** Follows a script that defines `named`, from a name to the fields that have it, and `names`. */
const PLAN = `
  const [name, value] = args;
  const wanted = [value ?? []].flat().map(String);
  const all = named(name).filter((it) => it.type !== 'hidden');
  if (all.length === 0) return instead('Its fields are: ' + quoted(names) + '.');
  // A styled checkbox may be hidden behind its label.
  const targetOf = (it) => [it, ...(it.labels ?? [])].find(isShown);
  const fields = all.filter(targetOf);
  const page = all[0].closest('cleat-wizard-page:not([active])');
  if (fields.length === 0) return instead(page ? 'It is on the page "' + page.name + '".' : 'It is hidden.');
  if (fields.every((it) => it.matches(':disabled') || it.readOnly)) return instead('It is disabled or read-only.');

  const [field] = fields;
  const plan = (how, elements = [field]) => found({ how, elements });
  const isBox = field.type === 'checkbox' || field.type === 'radio';
  if (isBox && typeof value === 'boolean' && fields.length === 1) {
    return plan('click', field.checked === value ? [] : [targetOf(field)]);
  }
  if (isBox || field.localName === 'select') {
    const choices = isBox ? fields : [...field.options];
    const labelOf = (it) => textOf(it.labels?.[0] ?? it);
    const chosen = wanted.map((text) =>
      choices.find((it) => it.value === text) ?? choices.find((it) => labelOf(it) === text));
    if (chosen.some((it) => !it || it.disabled)) {
      const offered = choices.filter((it) => !it.disabled).map((it) => it.value);
      return instead('It cannot be ' + quoted(wanted) + '. Its choices are: ' + quoted(offered) + '.');
    }
    const toggles = field.type === 'checkbox' || field.multiple;
    const wrong = (toggles ? choices : chosen).filter((it) => (isBox ? it.checked : it.selected) !== chosen.includes(it));
    return plan('click', isBox ? wrong.map(targetOf) : wrong);
  }
  if (field.localName === 'cleat-tree') return plan('tree');
  if (field.type === 'file') return plan('upload');
  return plan(/^(date|time|datetime-local|month|week|color|range)$/.test(field.type) ? 'assign' : 'type');`;

/** The keys for a date or a slider differ by browser and by language. */
const ASSIGN = `
  const [field, value] = arguments;
  field.focus();
  // Through the prototype, or React would not notice.
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(field, value);
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true, composed: true }));`;

const OWN_FIELDS = `
  const ownFields = [...host.querySelectorAll('[name]')].filter((it) =>
    'form' in it && !it.matches('button, fieldset, output') && it.closest('cleat-wizard, cleat-dialog') === host);
  const named = (name) => ownFields.filter((it) => it.getAttribute('name') === name);
  const names = ownFields.filter((it) => it.type !== 'hidden').map((it) => it.getAttribute('name'));`;

/** The page object of an element that holds form fields. */
export abstract class FieldsHarness extends Harness {
  /**
   * @param fields - A script that defines `named(name)` and `names`. By default they are those of
   * a wizard or a dialog. It finds `extra` from `args[2]` on.
   */
  protected async fillFields(
    values: FieldValues,
    fields = OWN_FIELDS,
    ...extra: unknown[]
  ): Promise<void> {
    for (const [name, value] of Object.entries(values)) {
      const field = `the field "${name}"`;
      const plan = await this.seek<Plan>(field, fields + PLAN, name, value, ...extra);
      const texts = [value ?? []].flat().map(String);
      await this.act(`fill ${field}`, () => this.#follow(plan, texts));
    }
  }

  async #follow({ how, elements }: Plan, texts: string[]): Promise<void> {
    const [field] = elements;
    switch (how) {
      case 'type':
        return typeOver(field, texts.join());
      case 'assign':
        return this.driver.executeScript(ASSIGN, field, texts.join());
      case 'upload':
        await field.clear();
        return texts.length > 0 ? field.sendKeys(texts.join('\n')) : undefined;
      case 'tree':
        return (await TreeHarness.find(field, this.options)).select(...texts);
      case 'click':
        for (const element of elements) await element.click();
    }
  }
}

/** What the page objects of the wizard and the dialog share. */
export abstract class FormHarness extends FieldsHarness {
  /** Gives fields their values, by name. In a wizard they must be on the current page. */
  fill(values: FieldValues): Promise<void> {
    return this.fillFields(values);
  }

  /** The messages on show: those beside fields, and then that of the error part. */
  errors(): Promise<string[]> {
    const hooks = `['-field-error', '-error'].map((part) => host.localName + part)`;
    return this.read(`${hooks}.flatMap((hook) => own(hook).filter(isShown).map(textOf))`);
  }

  /** The messages beside fields, by the field's name, on whichever page they are. */
  fieldErrors(): Promise<Record<string, string>> {
    const marks = `own(host.localName + '-field-error')`;
    return this.read(`Object.fromEntries(${marks}.map((it) => [it.dataset.field, textOf(it)]))`);
  }
}
