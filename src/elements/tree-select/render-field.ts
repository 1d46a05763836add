import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import type { ErrorPart } from '../../core/element/error-part.js';
import { keyedList } from '../../core/element/keyed-list.js';
import { counted, type Localizer } from '../../core/element/localizer.js';
import { keepInside } from '../tree/view/keep-inside.js';
import type { Choice } from './choice.js';
import type { Combobox } from './combobox.js';
import type { List } from './list.js';
import type { TreeSelectMessageKey } from './messages.js';
import type { CleatTreeSelect } from './tree-select.js';

/** Ticking one folder may choose thousands of items. */
const MAX_CHIPS = 100;
/** How many chips a screen reader reads out with the field. */
const MAX_SPOKEN = 10;

const CROSS = 'M4.5 4.5l7 7m0-7l-7 7';
const CHEVRON = 'M4 6.25l4 4 4-4';

/** All that the parts are drawn from. */
export interface FieldView {
  host: CleatTreeSelect;
  list: List;
  choice: Choice;
  combobox: Combobox;
  errors: ErrorPart;
  texts: Localizer<TreeSelectMessageKey>;
  /** The field's accessible name. */
  name: string;
  isInvalid: boolean;
}

const icon = (path: string): TemplateResult =>
  html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;

const chipId = ({ list }: FieldView, at: number): string => `${list.id}-chip-${at}`;

/** The input has keys for what these buttons do, so Tab passes them by. */
function renderButton(
  { combobox }: FieldView,
  classes: string,
  label: string,
  act: () => void,
): TemplateResult {
  function onClick(event: MouseEvent): void {
    event.stopPropagation();
    // A <label> around the field would click it, since the button is gone by then.
    event.preventDefault();
    // By the second click of a double click, another chip lies under the pointer.
    if (event.detail > 1) return;
    combobox.input.value?.focus();
    act();
  }
  // prettier-ignore
  return html`<button class=${classes} type="button" form="" tabindex="-1" aria-label=${label} @click=${onClick}>${icon(CROSS)}</button>`;
}

function renderChips(view: FieldView): unknown {
  const { host, list, choice, texts } = view;
  const classes = host.partClasses;
  const labels = choice.labels(MAX_CHIPS);
  const rest = choice.ids.length - labels.length;
  const renderChip = (id: string, at: number): TemplateResult => {
    const label = labels[at];
    const removeLabel = texts.text('tree-select.remove', { label });
    const remove = (): void => list.picker.unchoose(id);
    // prettier-ignore
    return html`<span class=${classes.chip} data-id=${id}><span id=${chipId(view, at)} title=${label}>${label}</span>${
      host.isDisabled || !list.picker.canUnchoose(id) ? nothing : renderButton(view, classes.chipRemove, removeLabel, remove)
    }</span>`;
  };
  return [
    keyedList(choice.ids.slice(0, MAX_CHIPS), (id) => id, renderChip),
    rest > 0
      ? html`<span class=${classes.more}>${texts.text('tree-select.more', counted(rest))}</span>`
      : nothing,
  ];
}

function renderInput(view: FieldView): TemplateResult {
  const { host, list, choice, combobox, name, isInvalid } = view;
  const { isOpen } = combobox.popup;
  const chipCount = host.multiple ? choice.ids.length : 0;
  const label = host.multiple ? '' : (choice.labels(1)[0] ?? '');
  const chips = Array.from({ length: Math.min(chipCount, MAX_SPOKEN) }, (_, at) =>
    chipId(view, at),
  );
  const describers = [...chips, host.getAttribute('aria-describedby') ?? ''].join(' ').trim();
  // With no name it submits nothing, and as one of the form's it lets Enter submit.
  return html`<input
    class=${host.partClasses.input}
    type="text"
    role="combobox"
    form=${host.getAttribute('form') ?? nothing}
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-haspopup="tree"
    aria-autocomplete="list"
    aria-expanded=${isOpen}
    aria-controls=${list.tree.hasUpdated ? list.id : nothing}
    aria-activedescendant=${(isOpen && list.picker.activeId) || nothing}
    aria-label=${name || nothing}
    aria-describedby=${describers || nothing}
    aria-required=${host.required || nothing}
    aria-invalid=${isInvalid || nothing}
    placeholder=${(chipCount === 0 && host.placeholder) || nothing}
    ?disabled=${host.isDisabled}
    .value=${live(combobox.search ?? label)}
    ${ref(combobox.input)}
    @beforeinput=${combobox.onBeforeInput}
    @compositionstart=${combobox.onCompositionStart}
    @input=${combobox.onInput}
    @change=${keepInside}
    @keydown=${combobox.onKeyDown}
  />`;
}

/** All the parts of a tree select. */
export function renderField(view: FieldView): TemplateResult {
  const { host, list, choice, combobox, errors, texts } = view;
  const classes = host.partClasses;
  const chips = host.multiple ? renderChips(view) : nothing;
  const clear =
    choice.lastRemovable !== undefined && !host.isDisabled
      ? renderButton(view, classes.clear, texts.text('tree-select.clear'), () => combobox.clear())
      : nothing;
  // The list is placed by the field and its error together, so that it covers neither.
  // prettier-ignore
  return html`<span data-part="field" ${ref(combobox.popup.anchor)} @focusout=${combobox.onFocusOut}><span
      class=${classes.control}
      @mousedown=${combobox.onMouseDown}
      @click=${combobox.onClick}
    ><span data-part="choices">${chips}${renderInput(view)}</span>${clear}<span
      class=${classes.toggle}
      @click=${combobox.onToggle}
    >${icon(CHEVRON)}</span></span>${errors.render()}</span><span
      class=${classes.popup}
      popover="manual"
      ${ref(combobox.popup.element)}
      @mousedown=${combobox.onMouseDown}
      @focusin=${combobox.onListFocus}
      @click=${list.follow}
    >${list.tree}</span>`;
}
