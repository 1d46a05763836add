// What a server renders for a row, but outside it.
import { escapeQuoted } from '../../services/dom/platform.js';
import { ROW } from '../../core/form/row-group.js';
import { withoutTwinPrefix } from './field-mentions.js';
import { namesIn } from './row-template.js';
import type { Row } from './row.js';
import type { Setup } from './setup.js';

const MENTIONS = ['for', 'data-valmsg-for', 'href'];

/**
 * The matches in the form that are outside other formsets and outside rows, except a row around
 * this formset.
 */
function findOutsideRows<Found extends Element>(
  { scope, template }: Setup,
  selector: string,
): Found[] {
  const form = scope.closest('form') ?? scope;
  return [...form.querySelectorAll<Found>(selector)].filter(
    (found) =>
      (found.closest(ROW) ?? form).contains(scope) &&
      (found.closest('cleat-formset')?.contains(template.element) ?? true),
  );
}

/** Of two values under one name, ASP.NET reads the first and Rails the last, so the order is kept. */
function moveInto(row: Element, input: Element, place: Element = row): void {
  const isBefore = place.compareDocumentPosition(input) & Node.DOCUMENT_POSITION_PRECEDING;
  const cells = row instanceof HTMLTableRowElement ? [...row.cells] : [];
  if (isBefore) (cells[0] ?? row).prepend(input);
  else (cells.at(-1) ?? row).append(input);
}

/**
 * Moves each hidden input that belongs to one of these rows, or to the template, into it. ASP.NET
 * puts a checkbox's hidden input at the end of the form, where it would outlast its row and create
 * a new one.
 */
export function gatherHiddenInputs(rows: readonly Row[], setup: Setup): void {
  const { template } = setup;
  const byIndex = new Map(rows.map((row) => [row.index, row]));
  const naming = template.starts.map(
    (it) => `[name*="${escapeQuoted(it)}"], [value^="${escapeQuoted(it)}"]`,
  );
  for (const input of findOutsideRows<HTMLInputElement>(
    setup,
    `input[type=hidden]:is(${naming})`,
  )) {
    const { name, value } = input;
    const named = template.indexOf(name) ?? template.indexOf(withoutTwinPrefix(name));
    const index = named ?? template.indexOf(value);
    const row = byIndex.get(index!);
    const element = index === template.token ? template.row : row?.element;
    if (!element || row?.nodes.includes(input)) continue;
    if (!named && !namesIn([element]).includes(value)) continue;
    if (row) moveInto(element, input);
    // A morph brings the input again, and may leave the template as it was.
    else if ([...element.querySelectorAll('input')].some((it) => it.isEqualNode(input)))
      input.remove();
    else moveInto(element, input, template.element);
  }
}

/** Gives each row the labels, messages and links elsewhere in the form that name one of its fields. */
export function findMentions(rows: readonly Row[], setup: Setup): void {
  const selector = `:is(label[for], [data-valmsg-for], a[href^="#"]):not(${ROW} *)`;
  const outside = rows.length > 0 ? findOutsideRows(setup, selector) : [];
  if (outside.length === 0) return;
  const owners = new Map<string | null, Row>();
  for (const row of rows) {
    for (const field of row.element.querySelectorAll('[name]')) {
      owners.set(field.getAttribute('name'), row);
      if (field.id) owners.set(field.id, row);
    }
  }
  for (const element of outside) {
    for (const attribute of MENTIONS.flatMap((name) => element.getAttributeNode(name) ?? [])) {
      owners.get(attribute.value.replace(/^#/, ''))?.mentions.push({ element, attribute });
    }
  }
}

/**
 * Removes a row's outside references while it is out of the form, since another row then has its
 * names.
 */
export function showMentions({ mentions }: Row, isInForm: boolean): void {
  for (const { element, attribute } of mentions) {
    if (isInForm) element.setAttributeNode(attribute);
    else if (attribute.ownerElement) element.removeAttributeNode(attribute);
  }
}
