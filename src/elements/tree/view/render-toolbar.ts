import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { counted } from '../../../core/element/localizer.js';
import type { TreeContext } from '../controllers/context.js';
import { DISABLED } from '../state/flags.js';
import { NONE } from '../state/store.js';
import { keepInside } from './keep-inside.js';

/** What the toolbar asks of the tree, beyond its public methods. */
export interface ToolbarActions {
  search(text: string): void;
  onKeyDown(event: KeyboardEvent): void;
}

function renderSearch({ host, texts }: TreeContext, actions: ToolbarActions): TemplateResult {
  const label = texts.text('tree.filter', {}, host.filterLabel);
  // WebDriver's `clear()` fires `change` and no `input`.
  const onEdit = (event: Event): void => {
    keepInside(event);
    actions.search((event.target as HTMLInputElement).value);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const clears = event.key === 'Escape' && (event.target as HTMLInputElement).value !== '';
    if (event.isComposing || (!clears && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    event.stopPropagation();
    if (clears) actions.search('');
    else host.focus();
  };
  return html`<input
    class=${host.partClasses.filter}
    type="search"
    form=""
    autocomplete="off"
    aria-label=${label}
    placeholder=${label}
    .value=${live(typeof host.filter === 'string' ? host.filter : '')}
    ?disabled=${host.isInert}
    @input=${onEdit}
    @change=${onEdit}
    @keydown=${onKeyDown}
  />`;
}

export function renderToolbar(context: TreeContext, actions: ToolbarActions): unknown {
  const { host, state, texts } = context;
  if (!host.filterable && !host.isEditable) return nothing;
  const button = (
    part: 'remove' | 'rename' | 'undo' | 'redo',
    isEnabled: boolean,
    act: () => unknown,
  ): TemplateResult =>
    // prettier-ignore
    html`<button
      class=${host.partClasses[part]}
      type="button"
      form=""
      data-cleat-button
      ?disabled=${!isEnabled || host.isInert}
      @click=${act}
    >${texts.text(`tree.${part}`, {}, host[`${part}Label`])}</button>`;

  const [onlySelected = NONE, another] = state.selection.nodes;
  const isOnlyShown =
    another === undefined && state.rules.mode !== 'checkbox' && state.rows.isShown(onlySelected);
  const toRename = isOnlyShown ? onlySelected : state.focus;
  const canRename = toRename !== NONE && !state.store.has(toRename, DISABLED);
  // A click on a disabled button, as the second of a double click on Remove is, lands on the bar.
  return html`<div
    data-part="toolbar"
    tabindex=${host.isInert ? nothing : -1}
    @focus=${() => host.focus({ preventScroll: true })}
    @keydown=${actions.onKeyDown}
  >
    ${[
      host.filterable ? renderSearch(context, actions) : nothing,
      host.renamable
        ? button('rename', canRename, () => host.startRename(state.store.ids[toRename]))
        : nothing,
      host.removable
        ? button('remove', onlySelected !== NONE, () => host.removeSelected())
        : nothing,
      host.isEditable ? button('undo', host.canUndo, () => host.undo()) : nothing,
      host.isEditable ? button('redo', host.canRedo, () => host.redo()) : nothing,
    ]}
  </div>`;
}

/** The status line's text. */
export function statusText({ host, state, texts, updates }: TreeContext, removed: number): string {
  if (removed > 0) return texts.text('tree.removed', counted(removed), host.removedMessage);
  if (state.rules.mode === 'none') return '';
  const { count } = updates.selected;
  const selected = texts.text('tree.selected', counted(count), host.selectedMessage);
  const hidden = state.outOfSightCount;
  return hidden > 0
    ? texts.text('tree.out-of-sight', { ...counted(hidden), selected }, host.outOfSightMessage)
    : selected;
}
