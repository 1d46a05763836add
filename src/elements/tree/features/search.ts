import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { counted } from '../../../core/element/localizer.js';
import { isComposing } from '../../../core/form/events.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { searchFor } from '../state/data-commands.js';
import { MAX_SEARCH_LENGTH } from '../state/filter.js';
import { keepInside } from '../view/keep-inside.js';

/** The search box. */
export function search(tree: FeatureHost): TreeFeature {
  const { settings, errors, texts, focus } = tree;

  function type(text: string): void {
    if (text === tree.state.search) return;
    errors.clear('filter');
    tree.dispatch({ origin: 'user', ...searchFor(tree.state, text) });
    tree.emit('filter', { text });
  }

  // WebDriver's `clear()` fires `change` and no `input`.
  function onEdit(event: Event): void {
    keepInside(event);
    type((event.target as HTMLInputElement).value);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const clears = event.key === 'Escape' && (event.target as HTMLInputElement).value !== '';
    if (isComposing(event) || (!clears && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    event.stopPropagation();
    if (clears) type('');
    else focus.enter();
  }

  return {
    toolbar() {
      if (!settings.filterable) return nothing;
      const { search: current } = tree.state;
      const label = texts.text('tree.filter', {}, settings.filterLabel);
      return html`<input
        class=${settings.partClasses.filter}
        type="search"
        form=""
        autocomplete="off"
        aria-label=${label}
        placeholder=${label}
        .value=${live(typeof current === 'string' ? current : '')}
        ?disabled=${settings.isDisabled}
        @input=${onEdit}
        @change=${onEdit}
        @keydown=${onKeyDown}
      />`;
    },

    emptyText() {
      const { filter, store } = tree.state;
      if (filter?.isTooLong) return texts.text('tree.long-search', counted(MAX_SEARCH_LENGTH));
      if (filter && (store.count > 0 || store.paging))
        return texts.text('tree.no-matches', {}, settings.emptyMessage);
      return undefined;
    },
  };
}
