import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { counted } from '../../../core/element/localizer.js';
import { isComposing } from '../../../core/form/events.js';
import { mustBe } from '../../../services/errors/describe.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { hasSource } from '../runtime/settings.js';
import { search as searchFor } from '../state/data-commands.js';
import { MAX_SEARCH_LENGTH, patternCode } from '../state/filter.js';
import type { Transaction } from '../state/transaction.js';
import type { TreeFilter } from '../types.js';
import { keepInside } from '../view/keep-inside.js';

/** The filter, whether it was assigned or typed into the search box. */
export function search(tree: FeatureHost): TreeFeature {
  const { settings, state, assignments, errors, texts, focus } = tree;
  let current: TreeFilter = '';
  let wasReadInFull = !!patternCode.code;

  function apply(filter: TreeFilter, from: Transaction): void {
    if (filter === current) return;
    if (hasSource(settings) && typeof filter !== 'string') {
      throw mustBe('The filter of a tree with a source', 'a string', filter);
    }
    // A server is asked at the next render.
    const command = hasSource(settings) ? { open: [] } : searchFor(state, filter);
    current = filter;
    tree.dispatch({ ...from, ...command });
    if (from.origin === 'user') tree.emit('filter', { text: filter });
  }

  function type(text: string): void {
    assignments.flush();
    errors.attempt('filter', () => apply(text, { origin: 'user' }));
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
    commands: {
      filter: () => current,
      assignFilter: (filter) =>
        assignments.assign('filter', () =>
          apply(filter, { origin: 'application', isAssignment: true }),
        ),
    },

    beforeRender() {
      if (settings.filterable || current) void tree.download(patternCode);
      // Search again if the filter last went to a source, or was applied before the accent code
      // loaded.
      const isReadInFull = !hasSource(settings) && !!patternCode.code;
      if (isReadInFull && !wasReadInFull && current)
        tree.dispatch({ origin: 'application', ...searchFor(state, current) });
      wasReadInFull = isReadInFull;
    },

    toolbar() {
      if (!settings.filterable) return nothing;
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
      const { filter, store } = state;
      if (filter?.isTooLong && !store.paging)
        return texts.text('tree.long-search', counted(MAX_SEARCH_LENGTH));
      if (filter && (store.count > 0 || store.paging))
        return texts.text('tree.no-matches', {}, settings.emptyMessage);
      return undefined;
    },
  };
}
