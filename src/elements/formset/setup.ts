import { ROW } from '../../core/form/row-group.js';
import { CONVENTIONS, type Convention } from './conventions.js';
import type { CleatFormset } from './formset.js';
import { RowTemplate } from './row-template.js';

/** What a formset's attributes and content say, once it has all been found to make sense. */
export interface Setup {
  readonly convention: Convention;
  readonly template: RowTemplate;
  /** The element that the rows are in: the formset, or the one that `for` names. */
  readonly scope: Element;
  readonly min: number;
  readonly max: number;
  readonly orderField: string;
  /** Django's `TOTAL_FORMS`. */
  readonly total?: HTMLInputElement;
  /** Django's `INITIAL_FORMS`: the rows below this index are saved. */
  readonly savedCount: number;
}

/** The matches under `scope` that belong to no row or formset inside it. */
export function findOwn<Found extends Element>(scope: Element, selector: string): Found[] {
  return [...scope.querySelectorAll<Found>(selector)].filter((found) =>
    (found.parentElement!.closest(`${ROW}, cleat-formset, template`) ?? scope).contains(scope),
  );
}

function readCount(name: string, value: unknown): number {
  if (/^\d+$/.test(String(value))) return Number(value);
  throw new RangeError(`The formset's ${name} must be a whole number, not "${value}".`);
}

function findManagementField(host: Element, name: string): HTMLInputElement {
  const selector = `input[name="${CSS.escape(name)}"]`;
  const around = host.closest('form') ?? (host.getRootNode() as ParentNode);
  const field = host.querySelector(selector) ?? around.querySelector(selector);
  if (field) return field as HTMLInputElement;
  throw new TypeError(
    `The formset has no field named ${name}. Check name-prefix, and render the management form.`,
  );
}

/** Throws an error that names what is missing or wrong. */
export function readSetup(host: CleatFormset, scope: Element): Setup {
  const { server, namePrefix, orderField } = host;
  if (!Object.hasOwn(CONVENTIONS, server)) {
    const known = Object.keys(CONVENTIONS).join(', ');
    throw new RangeError(`The formset has server="${server}", which is not one of ${known}.`);
  }
  const convention: Convention = CONVENTIONS[server];
  const min = readCount('min', host.min || 0);
  const max = String(host.max ?? '') ? readCount('max', host.max) : Infinity;
  if (min > max) throw new RangeError(`The formset's min, ${min}, is above its max, ${max}.`);

  const [element] = findOwn<HTMLTemplateElement>(host, 'template');
  if (!element) throw new TypeError('The formset needs a <template> for its new rows.');
  const template = new RowTemplate(element, host.token || convention.token);
  const [start] = template.stem;
  const [total, initial] = (convention.isManaged ? ['TOTAL', 'INITIAL'] : []).map((count) =>
    findManagementField(host, `${namePrefix ? `${namePrefix}-` : start}${count}_FORMS`),
  );
  if (!start.includes(namePrefix)) {
    throw new RangeError(
      `The formset has name-prefix="${namePrefix}", but its template's names start with "${start}".`,
    );
  }
  const savedCount = initial ? readCount(initial.name, initial.value) : 0;
  return { convention, template, scope, min, max, orderField, total, savedCount };
}
