// Reads what a person sees, as the page objects would read it.
import { ownParts } from '../agent/subject.js';
import { isShown } from '../agent/uncover.js';
import { textOf } from '../agent/wording.js';
import { idsOf, type RepeatHost } from '../agent/commands/repeat.js';
import { errorOf } from '../agent/commands/tree.js';
import { queryDeep } from '../page/query-deep.js';
import { looksRandom } from './selectors.js';
import type { Value } from './steps.js';

/** The answers of a page object, by method. */
export type Reading = Record<string, Value | undefined>;

const LONGEST_LIST = 20;

const partText = (host: Element, part: string): string | undefined =>
  ownParts(host, `${host.localName}-${part}`).map(textOf)[0];

const errorsOf = (host: Element): string[] =>
  ['field-error', 'error']
    .flatMap((part) => ownParts(host, `${host.localName}-${part}`))
    .filter(isShown)
    .map(textOf);

const statusAndError = (host: Element): Reading => ({
  status: partText(host, 'status') ?? '',
  error: partText(host, 'error') ?? null,
});

const ifSteady = (ids: string | string[]): Value | undefined =>
  [ids].flat().length > LONGEST_LIST || [ids].flat().some(looksRandom) ? undefined : ids;

const READERS: Record<string, (host: Element) => Reading> = {
  'cleat-dialog': (host) =>
    host.hasAttribute('open') ? { isOpen: true, errors: errorsOf(host) } : { isOpen: false },
  'cleat-wizard': (host) => ({ page: Reflect.get(host, 'page'), errors: errorsOf(host) }),
  'cleat-tree': (host) => ({ ...statusAndError(host), error: errorOf(host) }),
  'cleat-formset': statusAndError,
  'cleat-tree-select': (host) => ({ value: ifSteady(Reflect.get(host, 'value')) }),
  'cleat-repeat': (host) => ({ ids: ifSteady(idsOf(host as RepeatHost)) }),
};

/** What is not worth an assertion when an element is first seen. */
export const AT_REST: Reading = { errors: [], error: null, status: '', isOpen: false };

const isOnShow = (host: Element): boolean =>
  host.localName === 'cleat-dialog' ||
  (!host.closest('cleat-dialog:not([open])') && [host, ...host.children].some(isShown));

/** The elements on show that have a page object and are at rest, each with what it shows. */
export function readScreen(): Map<Element, Reading> {
  const tags = Object.keys(READERS).join();
  const hosts = queryDeep(document, `:is(${tags})[data-ready]:not(cleat-tree-select *)`);
  return new Map(hosts.filter(isOnShow).map((host) => [host, READERS[host.localName](host)]));
}
