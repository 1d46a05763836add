import type { ReactiveController, ReactiveElement } from 'lit';
import { isEdited, resetBaseline } from '../field-state.js';
import { groupByName, type Field } from '../fields.js';
import { OFF_ROUTE, UNMET } from '../out-of-play.js';
import { PAGE } from '../../hooks/roles.js';

/** Holds a radio's original `form` attribute while it is moved to another form. */
const OWN_FORM = 'data-cleat-form';

const isRadio = (field: Field): field is HTMLInputElement => field.matches('input[type=radio]');

/** The page or the conditional element that a radio comes and goes with. */
const branchOf = (radio: Element): Element | null => radio.closest(`[data-cleat-when], ${PAGE}`);

function giveBack(radio: Element): void {
  const own = radio.getAttribute(OWN_FORM);
  if (own) radio.setAttribute('form', own);
  else radio.removeAttribute('form');
  radio.removeAttribute(OWN_FORM);
}

/**
 * Separates radios that share a name across branches. A disabled radio still belongs to its group,
 * so those on an inactive branch are moved to an empty form, one for each branch.
 */
export class BranchRadios implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #forms = new Map<Element, HTMLFormElement>();
  #lent = new Set<HTMLInputElement>();

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  hostDisconnected(): void {
    if (this.#host.isConnected) return;
    for (const form of this.#forms.values()) form.remove();
  }

  sync(fields: readonly Field[]): void {
    if (!this.#host.isConnected) return;
    const radios = fields.filter(isRadio);
    const shared = [...groupByName(radios).values()].filter((group) =>
      group.some((radio) => branchOf(radio) !== branchOf(group[0])),
    ) as HTMLInputElement[][];
    const away = shared.flat().filter((it) => it.closest(`[${OFF_ROUTE}], [${UNMET}]`));
    const before = new Set([...this.#lent, ...radios]);
    this.#lent = new Set(away);
    // Move the leaving radios first, or the returning ones would clear their choice.
    for (const radio of away) this.#lend(radio, branchOf(radio) ?? this.#host);
    // A choice that the person has made meanwhile wins over one that returns.
    const stayed = shared
      .flat()
      .filter((it) => it.checked && isEdited(it) && !it.hasAttribute(OWN_FORM));
    for (const radio of before) {
      if (radio.hasAttribute(OWN_FORM) && !this.#lent.has(radio)) giveBack(radio);
    }
    for (const radio of stayed) radio.checked = true;
    for (const group of shared) this.#restoreDefaults(group);
  }

  #lend(radio: Element, element: Element): void {
    let form = this.#forms.get(element);
    if (!form) {
      const id = `cleat-off-route-${Math.random().toString(36).slice(2)}`;
      form = Object.assign(document.createElement('form'), { id, hidden: true });
      this.#forms.set(element, form);
    }
    // Inside the real form, it would end that one early when the page is copied as HTML.
    const root = this.#host.getRootNode();
    if (form.getRootNode() !== root)
      (root instanceof Document ? root.body : root).appendChild(form);
    if (!radio.hasAttribute(OWN_FORM))
      radio.setAttribute(OWN_FORM, radio.getAttribute('form') ?? '');
    if (radio.getAttribute('form') !== form.id) radio.setAttribute('form', form.id);
  }

  /** While they were one group, the last branch's `checked` cleared the others'. */
  #restoreDefaults(group: readonly HTMLInputElement[]): void {
    for (const radio of group) {
      if (!radio.defaultChecked || radio.checked || isEdited(radio)) continue;
      if (group.some((other) => other.checked && other.form === radio.form)) continue;
      radio.checked = true;
      resetBaseline(radio);
    }
  }
}
