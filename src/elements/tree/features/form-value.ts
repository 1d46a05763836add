import type { CleatElement } from '../../../core/element/cleat-element.js';
import { reportEdit } from '../../../core/form/events.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { FormField, MANY, type FieldState } from '../runtime/form-field.js';
import { parseValue } from '../state/arguments.js';
import { assignSelection, preselectedIds } from '../state/commands.js';
import { keptChoice, type KeptChoice } from '../state/kept-choice.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeItemId } from '../types.js';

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
  let restored: KeptChoice | undefined;

  const forBack = (): KeptChoice => ({ ...keptChoice(tree.state), cleared: [...doubted] });

  /** A message while the selection depends on a load that is pending or has failed, or `''`. */
  function doubtOf(folders: readonly number[]): string {
    const { supply, server } = loader;
    if (folders.some((folder) => supply.requests.failureOf({ folder, position: 0 })))
      return texts.text('tree.load-failed');
    if (server?.isChoosing || folders.some((folder) => supply.isLoading(folder)))
      return texts.text('tree.loading');
    // A folder that is too large to load must not be submitted as if it were empty.
    return tree.state.tallies.total.standIns > 0 ? texts.text('tree.load-failed') : '';
  }

  function read(): FieldState {
    const { store, selection, tallies } = tree.state;
    const { submitted: record, foldersInDoubt } = selection;
    if (foldersInDoubt.length === 0) doubted.clear();
    for (const id of store.idsOf(foldersInDoubt)) doubted.add(String(id));
    const isMissing = settings.required && record.count === 0;
    return {
      name: settings.name,
      submitAs: settings.submitAs,
      values: record,
      basis: [record, doubted.size],
      forBack,
      isLarge: Math.max(record.count, tallies.total.taken, selection.preselectedCount) > MANY,
      missing: isMissing ? texts.text('tree.required', {}, settings.requiredMessage) : '',
      doubt: doubtOf(selection.foldersToLoad),
      tooMany: () => texts.text('tree.too-many-to-send'),
      anchor: viewport.attachedBox,
    };
  }

  /** Applies a reset or a restored selection. Skips ids that were removed or can never be loaded. */
  function selectQuietly({ ids, declined = [], ...folders }: KeptChoice): void {
    const { store } = tree.state;
    const mayCome = (id: TreeItemId): boolean =>
      (store.hasLazy || store.size === 1) && store.byId.get(id) === ROOT;
    const known = ids.filter((id) => store.find(id) !== NONE || mayCome(id));
    const command = assignSelection(tree.state, known);
    isQuiet = true;
    tree.dispatch({
      origin: 'application',
      selection: { ...command?.selection, ...folders, declined },
    });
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
      const saved = field.restore<KeptChoice>(state);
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
