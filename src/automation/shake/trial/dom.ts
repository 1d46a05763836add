import { ancestorsOf } from '../../page/query-deep.js';

export const ROWS = 'li, tr, [role=row], [role=treeitem], [role=listitem], [role=option]';

export const tidy = (text: string | null): string => (text ?? '').replace(/\s+/g, ' ').trim();

/** An id that looks written by a person, and so is likely the same in each run. */
export function steadyId(element: Element): string {
  const id = element.getAttribute('id') ?? '';
  return /^(?!cleat-)[a-z][a-z_-]*\d?$/i.test(id) ? id : '';
}

/** Names an element for a message, much as a selector would. */
export function placeOf(element: Element): string {
  if (steadyId(element)) return `#${steadyId(element)}`;
  const name = element.getAttribute('name');
  const [first] = element.classList;
  const own = name ? `[name="${name}"]` : first ? `.${first}` : element.localName;
  const anchor = ancestorsOf(element).find(steadyId);
  return anchor ? `#${steadyId(anchor)} ${own}` : own;
}

/** Whether a control takes typed text. */
export const isTextField = (element: Element): element is HTMLInputElement =>
  element.matches(
    'textarea, input:not([type=checkbox], [type=radio], [type=file], [type=button], [type=submit], [type=reset], [type=image], [type=hidden])',
  );

/** The documents of a page: its own, and those of its frames that have its origin. */
export function documentsOf(document: Document): Document[] {
  const frames = [...document.querySelectorAll('iframe')];
  return [
    document,
    ...frames.flatMap((it) => (it.contentDocument ? documentsOf(it.contentDocument) : [])),
  ];
}
