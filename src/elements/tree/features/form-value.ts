import type { CleatElement } from '../../../core/element/cleat-element.js';
import { reportEdit } from '../../../core/form/events.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { FormField, MANY, type FieldState } from '../runtime/form-field.js';
import { parseValue } from '../state/arguments.js';
import { assignSelection, preselectedIds } from '../state/commands.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeItemId } from '../types.js';

/** What Back restores. */
interface Saved {
  ids: TreeItemId[];
  /** The unticked folders that may still hold some of those ids. */
  cleared?: string[];
}

export interface FormValue extends TreeFeature {
  readonly field: FormField;
  /** Goes back to the `value` attribute and the items that say `selected`. */
  reset(): void;
  restore(saved: unknown): void;
}

/** Makes the selection the value of a form field. */
export function formValue(tree: FeatureHost, host: CleatElement): FormValue {
  const { settings, loader, errors, texts, viewport } = tree;
  const field = new FormField(host, read);
  /**
   * Every folder that has been in `foldersInDoubt` since that list was last empty. They are all
   * saved, because after Back they are all unloaded again.
   */
  const doubted = new Set<string>();
  /** Set while the browser resets or restores the selection, which does not count as an edit. */
  let isQuiet = false;
  /** A selection that Back restored before the items came. It overrides their `selected` fields. */
  let restored: Saved | undefined;

  function forBack(): Saved {
    const { store, selection } = tree.state;
    return {
      ids: store.idsOf(selection.chosen()).concat(selection.awaited),
      cleared: [...doubted],
    };
  }

  /** A message while the selection depends on a load that is pending or has failed, or `''`. */
  function doubtOf(folders: readonly number[]): string {
    const { supply, server } = loader;
    if (folders.some((folder) => supply.requests.failureOf({ folder, position: 0 })))
      return texts.text('tree.load-failed');
    const isLoading = server?.isChoosing || folders.some((folder) => supply.isLoading(folder));
    return isLoading ? texts.text('tree.loading') : '';
  }

  function read(): FieldState {
    const { store, selection, tallies } = tree.state;
    const { record, foldersInDoubt } = selection;
    if (foldersInDoubt.length === 0) doubted.clear();
    for (const id of store.idsOf(foldersInDoubt)) doubted.add(String(id));
    const isMissing = settings.required && record.count === 0;
    return {
      name: settings.name,
      values: record,
      basis: [record, doubted.size],
      forBack,
      isLarge: Math.max(record.count, tallies.total.taken) > MANY,
      missing: isMissing ? texts.text('tree.required', {}, settings.requiredMessage) : '',
      doubt: doubtOf(foldersInDoubt),
      anchor: viewport.attachedBox,
    };
  }

  /** Applies a reset or a restored selection. Skips ids that were removed or can never be loaded. */
  function selectQuietly({ ids, cleared }: Saved): void {
    const { store } = tree.state;
    const mayCome = (id: TreeItemId): boolean =>
      (store.hasLazy || store.size === 1) && store.byId.get(id) === ROOT;
    const known = ids.filter((id) => store.find(id) !== NONE || mayCome(id));
    const command = assignSelection(tree.state, known);
    isQuiet = true;
    tree.dispatch({ origin: 'application', selection: { ...command?.selection, cleared } });
    isQuiet = false;
    field.sync();
  }

  return {
    field,

    reset() {
      [field.isEdited, restored] = [false, undefined];
      const preselected = preselectedIds(tree.state);
      errors.attempt('value', () =>
        selectQuietly({ ids: parseValue(settings.defaultValue ?? '').concat(preselected) }),
      );
    },

    restore(state) {
      const saved = field.restore<Saved>(state);
      if (!saved) return void field.sync();
      selectQuietly(saved);
      if (tree.state.store.count === 0) restored = saved;
    },

    update({ transaction, selection }) {
      if (transaction.selection) restored = undefined;
      const isChoice = transaction.origin === 'user' || !!transaction.selection;
      if (selection && isChoice && !transaction.isAssignment && !isQuiet) field.isEdited = true;
      if (selection && settings.hasUpdated) field.sync();
    },

    announce({ selection, transaction }) {
      if (transaction.selection && settings.hasUpdated) field.sync();
      // Forms and wizards listen for `input` and `change`.
      if (selection && settings.name && !isQuiet) reportEdit(host);
    },

    beforeRender() {
      if (restored && tree.state.store.count > 0) selectQuietly(restored);
    },
  };
}
