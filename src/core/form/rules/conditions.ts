import type { Expressions } from './expressions.js';
import { fieldsIn, isField, isInRemovedRow, type Field } from '../fields.js';
import { isEnabledOnRoute, OFF_ROUTE, syncDisabled, UNMET } from '../out-of-play.js';
import { requiredGroupsIn } from '../row-group.js';
import { WHEN } from '../rule-attributes.js';
import { describeElement, type RuleScope } from './rule-scope.js';
import { isReplaced, widgetAfter } from '../visibility.js';
import { ROW_GROUP } from '../../hooks/roles.js';

/** Hides the elements whose `data-cleat-when` is false, and disables their fields. */
export class Conditions {
  readonly elements: ReadonlySet<Element>;
  readonly #scope: RuleScope;
  readonly #expressions: Expressions;
  /** What has been worked out during one `update`. */
  readonly #known = new Map<Element, boolean>();
  /** The conditions that are being worked out, each waiting for the next. */
  readonly #chain: Element[] = [];
  readonly #inCircle = new Set<Element>();

  constructor(elements: readonly Element[], scope: RuleScope, expressions: Expressions) {
    this.elements = new Set(elements);
    this.#scope = scope;
    this.#expressions = expressions;
  }

  /** Works these conditions out again, and those that follow from them. Returns the fields affected. */
  update(elements: Iterable<Element>): Field[] {
    const changed: Field[] = [];
    const due = new Set(elements);
    this.#known.clear();
    this.#inCircle.clear();
    for (const element of due) {
      if (!this.elements.has(element)) continue;
      for (const field of show(element, this.#isMet(element))) {
        changed.push(field);
        for (const reader of this.#scope.readersOf(field)) due.add(reader);
      }
    }
    syncDisabled(changed);
    return changed;
  }

  #isMet(element: Element): boolean {
    if (!this.elements.has(element)) return !element.hasAttribute(UNMET);
    const known = this.#known.get(element);
    if (known !== undefined) return known;
    if (this.#chain.includes(element)) return this.#breakCircle(element);
    this.#chain.push(element);
    const holds = this.#expressions.holds(
      element,
      WHEN,
      this.#scope.valuesFor(element, this.#counts),
    );
    this.#chain.pop();
    const isMet = holds || this.#inCircle.has(element);
    this.#known.set(element, isMet);
    return isMet;
  }

  /**
   * Whether a field's value counts. It evaluates the conditions around it, as the DOM may be out of
   * date.
   */
  readonly #counts = (field: Field): boolean => {
    if (!isEnabledOnRoute(field) || isInRemovedRow(field)) return false;
    if (field.closest(`[${OFF_ROUTE}]`)) return false;
    let box = field.closest(`[${WHEN}]`);
    while (box && this.#isMet(box)) box = box.parentElement?.closest(`[${WHEN}]`) ?? null;
    return !box;
  };

  /** Reports conditions that depend on each other. All their elements are shown. */
  #breakCircle(element: Element): true {
    const circle = this.#chain.slice(this.#chain.indexOf(element));
    for (const member of circle) this.#inCircle.add(member);
    const others = circle.slice(1).map(describeElement).join(' and ');
    const cause = others
      ? `it and ${others} depend on one another`
      : 'it reads a field inside itself';
    this.#expressions.noteFault(element, WHEN, `${cause}, which makes a circle.`);
    return true;
  }
}

function markUnmet(element: Element, isUnmet: boolean): void {
  if (element.hasAttribute(UNMET) !== isUnmet) element.toggleAttribute(UNMET, isUnmet);
}

/** Shows or hides an element. Returns its fields if that was a change. */
export function show(element: Element, isMet: boolean): Field[] {
  // A widget stands beside the field that it has replaced.
  const widget = isField(element) && isWidgetOwner(element) ? widgetAfter(element) : undefined;
  if (widget) markUnmet(widget, !isMet);
  // Read first, as WebKit picks an option whenever an attribute of an `<optgroup>` changes.
  const wasEmpty = element.closest('select')?.selectedIndex === -1;
  const wasMet = !element.hasAttribute(UNMET);
  // A server may render it hidden, and a formset hides its removed rows itself.
  const isHidden = !isMet || element.hasAttribute('data-removed');
  if (element.hasAttribute('hidden') !== isHidden) element.toggleAttribute('hidden', isHidden);
  if (wasMet === isMet) return [];
  markUnmet(element, !isMet);
  if (element instanceof HTMLOptionElement || element instanceof HTMLOptGroupElement)
    return withdraw(element, isMet, wasEmpty);
  const itself =
    element.matches(`${ROW_GROUP}[required]`) || isField(element) ? [element as Field] : [];
  return [...itself, ...fieldsIn(element), ...requiredGroupsIn(element)];
}

/** Whether a widget replaces this field. Its styles cannot tell while a condition hides it. */
function isWidgetOwner(field: Field): boolean {
  if (field.nextElementSibling?.hasAttribute(WHEN)) return false;
  if (field.type === 'hidden' || field.nextElementSibling?.hasAttribute(UNMET)) return true;
  if (!field.hasAttribute('hidden')) return isReplaced(field);
  return field.getAttribute('tabindex') === '-1' || field.style.display === 'none';
}

/** The options that were chosen when their condition took them away. */
const wasChosen = new WeakSet<HTMLOptionElement>();

/**
 * Disables or enables options. A hidden option is deselected, and no other is selected in its
 * place.
 */
function withdraw(
  element: HTMLOptionElement | HTMLOptGroupElement,
  isMet: boolean,
  wasEmpty: boolean,
): Field[] {
  const select = element.closest('select');
  element.disabled = !isMet;
  if (!select) return [];
  if (wasEmpty) select.selectedIndex = -1;
  for (const option of [...select.options].filter((it) => element.contains(it))) {
    if (isMet) {
      const isFree = select.multiple || select.selectedIndex < 0;
      if (wasChosen.delete(option) && isFree) option.selected = true;
    } else if (option.selected) {
      wasChosen.add(option);
      if (select.multiple) option.selected = false;
      else select.selectedIndex = -1;
    }
  }
  return [select];
}
