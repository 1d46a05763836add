import { escapeQuoted } from '../../services/dom/platform.js';
import { ROW } from '../../core/form/row-group.js';
import { CONVENTIONS, type Convention } from './conventions.js';
import type { FormsetHost } from './host.js';
import { RowTemplate } from './row-template.js';

/** A formset's attributes and content, after validation. */
export interface Setup {
  readonly convention: Convention;
  readonly template: RowTemplate;
  /** The element that the rows are in: the formset, or the one that `for` names. */
  readonly scope: Element;
  readonly min: number;
  readonly max: number;
  readonly orderField: string;
  /** The lowest index that the server allows a new row, if it has said. */
  readonly nextIndex?: number;
  /** Django's `TOTAL_FORMS`. */
  readonly total?: HTMLInputElement;
  /** Django's `INITIAL_FORMS`. */
  readonly initial?: HTMLInputElement;
  /** Its value: the rows below this index are saved. */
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

const readOptionalCount = (name: string, value: unknown): number | undefined =>
  String(value ?? '') ? readCount(name, value) : undefined;

function findInput(host: Element, name: string): HTMLInputElement | null {
  const selector = `input[name="${escapeQuoted(name)}"]`;
  const around = host.closest('form') ?? (host.getRootNode() as ParentNode);
  return host.querySelector<HTMLInputElement>(selector) ?? around.querySelector(selector);
}

function findManagementField(host: Element, name: string): HTMLInputElement {
  const field = findInput(host, name);
  if (field) return field;
  throw new TypeError(
    `The formset has no field named ${name}. Check name-prefix, and render the management form.`,
  );
}

/** The host's `min` and `max`. Django's management form gives those that the host lacks. */
function readLimits(host: FormsetHost, managementPrefix?: string): { min: number; max: number } {
  const [min, max] = (['min', 'max'] as const).map((it) => readOptionalCount(it, host[it]));
  if (min !== undefined && max !== undefined && min > max) {
    throw new RangeError(`The formset's min, ${min}, is above its max, ${max}.`);
  }
  const managed = (limit: string): number | undefined => {
    const field = managementPrefix && findInput(host, `${managementPrefix}${limit}_NUM_FORMS`);
    // Django does not read these back, so a page that it sends again may have anything in them.
    return field && /^\d+$/.test(field.value) ? Number(field.value) : undefined;
  };
  return { min: min ?? managed('MIN') ?? 0, max: max ?? managed('MAX') ?? Infinity };
}

/** Throws an error that names what is missing or wrong. */
export function readSetup(host: FormsetHost, scope: Element): Setup {
  const { server, namePrefix, orderField } = host;
  if (!Object.hasOwn(CONVENTIONS, server)) {
    const known = Object.keys(CONVENTIONS).join(', ');
    throw new RangeError(`The formset has server="${server}", which is not one of ${known}.`);
  }
  const convention: Convention = CONVENTIONS[server];
  const nextIndex = readOptionalCount('next-index', host.nextIndex);

  const [element] = findOwn<HTMLTemplateElement>(host, 'template');
  if (!element) throw new TypeError('The formset needs a <template> for its new rows.');
  const template = new RowTemplate(element, host.token || convention.token);
  const [start] = template.stem;
  const prefix = namePrefix ? `${namePrefix}-` : start;
  const [total, initial] = (convention.isManaged ? ['TOTAL', 'INITIAL'] : []).map((count) =>
    findManagementField(host, `${prefix}${count}_FORMS`),
  );
  if (!start.includes(namePrefix)) {
    throw new RangeError(
      `The formset has name-prefix="${namePrefix}", but its template's names start with "${start}".`,
    );
  }
  const savedCount = initial ? readCount(initial.name, initial.value) : 0;
  const { min, max } = readLimits(host, convention.isManaged ? prefix : undefined);
  return {
    convention,
    template,
    scope,
    min,
    max,
    orderField,
    nextIndex,
    total,
    initial,
    savedCount,
  };
}
