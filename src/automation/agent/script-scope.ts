import { BUSY_SELECTOR } from '../../core/hooks/busy-selector.js';
import { busyUnder } from '../page/busy.js';
import { queryDeep } from '../page/query-deep.js';
import { planField, type NamedFields } from './field-plan.js';
import { found, instead, type Outcome } from './outcome.js';
import type { FieldValue } from './protocol.js';
import { ownParts } from './subject.js';
import { isShown } from './uncover.js';
import { stillBusy } from './why-busy.js';
import { list, nameOf, quoted, textOf } from './wording.js';

/** The fields that a subclass's script has picked in an element, until they are filled. */
export const pickedFields = new WeakMap<Element, NamedFields>();

/** A script of a Selenium page object's subclass. It gets the names that it may use. */
export type Script = (scope: object) => Promise<Outcome<unknown>>;

/** Runs such a script once, if the element is ready. */
export async function runScript(host: Element, script: Script): Promise<Outcome<unknown>> {
  const busy = busyUnder(host);
  if (busy.length > 0) return stillBusy(busy);
  const own = (hook: string): HTMLElement[] => ownParts(host, hook);
  function pickFields(fields: NamedFields, value: FieldValue): Outcome<unknown> {
    pickedFields.set(host, fields);
    const plan = planField(fields, value);
    return 'value' in plan ? found(true) : plan;
  }
  const wording = { list, nameOf, quoted, textOf, stillBusy };
  return script({
    ...wording,
    found,
    instead,
    isShown,
    own,
    pickFields,
    queryDeep,
    BUSY: BUSY_SELECTOR,
  });
}
