import { html, nothing } from 'lit';
import { counted } from '../../../core/element/localizer.js';
import { isSameList } from '../../../core/element/same-list.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { requireOneOf } from '../state/arguments.js';
import { clearHidden } from '../state/commands.js';
import { setRules } from '../state/effects.js';
import type { SelectionRecord } from '../state/selection-record.js';
import type { TreeItemId } from '../types.js';

const MODES = ['multiple', 'single', 'checkbox', 'none'] as const;
const CASCADES = ['all', 'leaves', 'top', 'off'] as const;

/** The ids are listed only for a listener that reads them. */
function detailOf(record: SelectionRecord): { readonly selectedIds: TreeItemId[] } {
  let copy: TreeItemId[] | undefined;
  return {
    get selectedIds() {
      return (copy ??= record.ids.slice());
    },
  };
}

/** Takes the selection's settings, and reports it in events and the status line. */
export function selection(tree: FeatureHost): TreeFeature {
  const { settings, errors, texts, focus } = tree;
  let rulesInUse: unknown[] = ['multiple', 'all', false];

  function onClear(): void {
    tree.dispatch({ origin: 'user', ...clearHidden(tree.state) });
    focus.take({ scroll: false });
  }

  return {
    configure() {
      const { selection: mode, cascade } = settings;
      const isField = !!settings.name;
      if (isSameList([mode, cascade, isField], rulesInUse)) return;
      rulesInUse = [mode, cascade, isField];
      errors.attempt('selection', () => {
        requireOneOf(mode, MODES, 'selection');
        requireOneOf(cascade, CASCADES, 'cascade');
        const rules = { mode, cascade, isField };
        tree.dispatch({ origin: 'application', isAssignment: true, effects: [setRules.of(rules)] });
      });
    },

    announce(update) {
      if (update.selection) tree.emit('selection-change', detailOf(update.selection));
    },

    status() {
      const { rules, record, outOfSightCount: hidden } = tree.state.selection;
      if (rules.mode === 'none') return undefined;
      const selected = texts.text('tree.selected', counted(record.count), settings.selectedMessage);
      if (hidden === 0) return selected;
      const values = { ...counted(hidden), selected };
      return texts.text('tree.out-of-sight', values, settings.outOfSightMessage);
    },

    besideStatus: () =>
      tree.state.selection.outOfSightCount === 0
        ? nothing
        : // prettier-ignore
          html`<button
            class=${settings.partClasses.clear}
            type="button"
            form=""
            ?disabled=${settings.isDisabled}
            @click=${onClear}
          >${texts.text('tree.clear')}</button>`,
  };
}
