// Fields and their answers in the words that a person saw.
import { escapeQuoted } from '../../services/dom/platform.js';
import { messageHooks } from '../hooks/message.js';
import {
  fieldsIn,
  isCheckable,
  isField,
  isHiddenInput,
  isPart,
  nameOf,
  type Field,
} from './fields.js';
import { entriesOf, isOffered } from './values.js';
import { isReplaced, widgetAfter } from './visibility.js';
import { MESSAGE_HOST, PAGE } from '../hooks/roles.js';

const UNREAD = 'button, datalist, script, style, [hidden], [aria-hidden=true], [data-cleat-mark]';

/** A label's text, without that of a control inside it. `innerText` would need it to be visible. */
function wordsIn(node: Node | null): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || isField(node) || isPart(node) || node.matches(UNREAD))
    return '';
  const before = node.previousElementSibling;
  if (before && isReplaced(before) && node.querySelector('[role]')) return '';
  const message = node.matches(MESSAGE_HOST) && node.querySelector(`.${messageHooks.text}`);
  return message ? message.textContent : [...node.childNodes].map(wordsIn).join('');
}

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

function ariaLabelOf(element: Element): string {
  const root = element.getRootNode() as Partial<Document>;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const words = ids.map((id) => wordsIn(root.getElementById?.(id) ?? null));
  return tidy(words.join(' ')) || (element.getAttribute('aria-label') ?? '');
}

/**
 * A field's `<label>`s. `field.labels` is not used: hidden inputs and custom elements lack it, and
 * it is a live list, which slows every later change to the document.
 */
export function labelsOf(field: Field): HTMLElement[] {
  // Some widgets point the label at a control of their own.
  const ids = [
    field,
    ...((isReplaced(field) && widgetAfter(field)?.querySelectorAll('[id]')) || []),
  ];
  const root = field.getRootNode() as ParentNode;
  const pointing = ids.flatMap(({ id }) =>
    id ? [...root.querySelectorAll<HTMLElement>(`label[for="${escapeQuoted(id)}"]`)] : [],
  );
  const around = field.closest<HTMLElement>('label:not([for])');
  const isFirstInside = around && fieldsIn(around).find((it) => !isHiddenInput(it)) === field;
  return isFirstInside ? [around, ...pointing] : pointing;
}

export function labelOfField(field: Field): string {
  return (
    tidy(labelsOf(field).map(wordsIn).join(' ')) ||
    ariaLabelOf(field) ||
    (typeof field.label === 'string' && field.label) ||
    field.getAttribute('placeholder') ||
    field.title
  );
}

/** The label of the fields that share a name: for a set of choices, that of the set. */
export function labelOfGroup(group: readonly Field[]): string {
  const [first] = group;
  const isSet = isCheckable(first) && (group.length > 1 || first.type === 'radio');
  const set = isSet && first.closest(`fieldset, [role=radiogroup], [role=group]:not(${PAGE})`);
  const setLabel = set && (tidy(wordsIn(set.querySelector(':scope > legend'))) || ariaLabelOf(set));
  return (isSet ? setLabel : labelOfField(first)) || nameOf(first);
}

/** What a field holds: an option's text, a choice's label or a file's name. */
export function shownEntriesOf(field: Field): readonly string[] {
  if (field.selectedLabels) return field.selectedLabels;
  if (field instanceof HTMLSelectElement) {
    // An option with no value only asks for a choice.
    return [...field.selectedOptions]
      .filter((it) => it.value && isOffered(it))
      .map((it) => it.label);
  }
  const label = field.checked && labelOfField(field);
  return entriesOf(field)
    .map((entry) => label || (entry instanceof File ? entry.name : entry))
    .filter(Boolean);
}
