import { html, nothing } from 'lit';
import { counted } from '../../../core/element/localizer.js';
import { isSameList } from '../../../core/element/same-list.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { requireOneOf } from '../state/arguments.js';
import { assignSelection, clearHidden, commandFor } from '../state/commands.js';
import { haveSameIds, type SelectionRecord } from '../state/selection-record.js';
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

/** Takes the selection's settings and assignments, and reports it in events and the status line. */
export function selection(tree: FeatureHost): TreeFeature {
  const { settings, state, assignments, errors, texts, focus } = tree;
  let rulesInUse: unknown[] = ['multiple', 'all', false];

  /**
   * What the person had chosen when an assignment replaced it. A slow parent component may assign
   * older selections before the newest. When the newest arrives, these choices are restored.
   */
  let overruled: { record: SelectionRecord; chosen: TreeItemId[] } | undefined;

  function assign(ids: TreeItemId[]): void {
    const { store, selection: now } = state;
    const command = assignSelection(state, ids);
    if (!command) return;
    if (now.cascades) {
      overruled ??= { record: now.record, chosen: store.idsOf(now.chosen()) };
      const isBack = haveSameIds(overruled.record.ids, ids);
      if (isBack) command.selection!.choose = store.findAll(overruled.chosen);
    }
    tree.dispatch({ origin: 'application', isAssignment: true, ...command });
  }

  function onClear(): void {
    assignments.flush();
    tree.dispatch({ origin: 'user', ...clearHidden(state) });
    focus.take({ scroll: false });
  }

  return {
    commands: {
      assignSelection: (property, read) => assignments.assign(property, () => assign(read())),
      choose(choice, origin) {
        const server = tree.commands.server?.();
        if (server) server.choose(choice, origin);
        else tree.dispatch({ origin, ...commandFor(state, choice) });
      },
    },

    update({ transaction: { isAssignment, selection: change, steps, rules }, isReplaced }) {
      // Any change other than an assignment or the same data again makes it out of date.
      if (isReplaced || rules || (!isAssignment && (change || steps))) overruled = undefined;
    },

    configure() {
      const { selection: mode, cascade } = settings;
      const isField = !!settings.name;
      if (isSameList([mode, cascade, isField], rulesInUse)) return;
      rulesInUse = [mode, cascade, isField];
      errors.attempt('selection', () => {
        requireOneOf(mode, MODES, 'selection');
        requireOneOf(cascade, CASCADES, 'cascade');
        const rules = { mode, cascade, isField };
        tree.dispatch({ origin: 'application', isAssignment: true, rules });
      });
    },

    announce(update) {
      if (update.selection) tree.emit('selection-change', detailOf(update.selection));
    },

    status() {
      const { rules, record, outOfSightCount: hidden } = state.selection;
      if (rules.mode === 'none') return undefined;
      const selected = texts.text('tree.selected', counted(record.count), settings.selectedMessage);
      if (hidden === 0) return selected;
      const values = { ...counted(hidden), selected };
      return texts.text('tree.out-of-sight', values, settings.outOfSightMessage);
    },

    besideStatus: () =>
      state.selection.outOfSightCount === 0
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
