// Reads what a person sees, as the page objects would read it.
import { ownParts, TREES } from '../agent/subject.js';
import { isShown } from '../agent/uncover.js';
import { textOf } from '../agent/wording.js';
import { fieldErrorsOf, ownFields } from '../agent/commands/fields.js';
import type { TreeHost } from '../agent/tree-rows.js';
import { idsOf, type RepeatHost } from '../agent/commands/repeat.js';
import { errorOf } from '../agent/commands/tree.js';
import { queryDeep } from '../page/query-deep.js';
import { looksRandom } from './selectors.js';
import { isSteady } from './steady.js';
import type { Value } from './steps.js';
import { readRows, type Rows } from './tree-checks.js';

/** The answers of a page object, by method. */
export type Reading = Record<string, Value | undefined>;

export interface View {
  reading: Reading;
  rows?: Rows;
}

const LONGEST_LIST = 20;

const partText = (host: Element, part: string): string | undefined =>
  ownParts(host, `${host.matches(TREES) ? 'cleat-tree' : host.localName}-${part}`).map(textOf)[0];

const errorsOf = (host: Element): string[] =>
  ['field-error', 'error']
    .flatMap((part) => ownParts(host, `${host.localName}-${part}`))
    .filter(isShown)
    .map(textOf);

/** Each browser, and each of its languages, has its own words for a field's built-in checks. */
function messagesOf(host: Element): Reading {
  const errors = errorsOf(host);
  const byField = fieldErrorsOf(host);
  const isBrowsers = Object.entries(byField).some(([name, message]) =>
    ownFields(host, name).fields.some(
      (it) => !it.validity?.customError && it.validationMessage === message,
    ),
  );
  const isLeftOut = isBrowsers || !errors.every(isSteady);
  return isLeftOut ? { invalidFields: Object.keys(byField).sort() } : { errors };
}

function treeReading(tree: Element): Reading {
  const { selectedIds } = tree as TreeHost;
  // What an editor says of its own value may be in the browser's words too.
  const isOfEditor = ownParts(tree, 'cleat-tree-editor').length > 0 && !partText(tree, 'problem');
  return {
    status: partText(tree, 'status') ?? '',
    error: isOfEditor ? undefined : errorOf(tree),
    selectedIds: selectedIds.length === 1 ? ifSteady(selectedIds.map(String)) : undefined,
  };
}

const statusAndError = (host: Element): Reading => ({
  status: partText(host, 'status') ?? '',
  error: partText(host, 'error') ?? null,
});

const ifSteady = (ids: string | string[]): Value | undefined =>
  [ids].flat().length > LONGEST_LIST || [ids].flat().some(looksRandom) ? undefined : ids;

const READERS: Record<string, (host: Element) => Reading> = {
  'cleat-dialog': (host) =>
    host.hasAttribute('open') ? { isOpen: true, ...messagesOf(host) } : { isOpen: false },
  'cleat-wizard': (host) => ({ page: Reflect.get(host, 'page'), ...messagesOf(host) }),
  'cleat-form': (host) => ({ status: partText(host, 'status') ?? '', ...messagesOf(host) }),
  'cleat-tree': treeReading,
  'cleat-table': treeReading,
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
export function readScreen(): Map<Element, View> {
  const tags = Object.keys(READERS).join();
  const hosts = queryDeep(document, `:is(${tags})[data-ready]:not(cleat-tree-select *)`);
  const viewOf = (host: Element): View => ({
    reading: READERS[host.localName](host),
    rows: host.matches(TREES) ? readRows(host as TreeHost) : undefined,
  });
  return new Map(hosts.filter(isOnShow).map((host) => [host, viewOf(host)]));
}
