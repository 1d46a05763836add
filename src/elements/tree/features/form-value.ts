import { isSameList } from '../../../core/element/same-list.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { isTrue, parseValue } from '../state/arguments.js';
import { assignSelection } from '../state/commands.js';
import type { SelectionRecord } from '../state/selection-record.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeItemId } from '../types.js';

/**
 * Giving the browser more entries than this would slow down every tick. Above it, the browser gets
 * one placeholder, which is replaced with the real entries when the form is read.
 */
const MANY = 500;
/** The state saved for the Back button while the person has not changed the selection. */
const UNTOUCHED = 'null';

/** The state saved for the Back button. */
interface Saved {
  ids: TreeItemId[];
  /** The unticked folders that may still hold some of those ids. */
  cleared?: string[];
}

interface Field {
  internals: ElementInternals;
  /** Fires `input` and `change`. */
  reportEdit(): void;
}

/** Puts `values` in the place of one entry, and keeps the order of the rest. */
function swapEntry(data: FormData, name: string, old: string, values: readonly unknown[]): void {
  const entries = [...data];
  if (!entries.some(([key, value]) => key === name && value === old)) return;
  for (const key of new Set(data.keys())) data.delete(key);
  for (const [key, value] of entries) {
    if (key !== name || value !== old) data.append(key, value);
    else for (const each of values) data.append(name, String(each));
  }
}

/**
 * Gives the form one entry for each selected id, and the validity. Restores the selection after
 * Back.
 */
export function formValue(tree: FeatureHost, { internals, reportEdit }: Field): TreeFeature {
  const { settings, state, commands, errors, texts, viewport } = tree;
  const standIn = `cleat-tree-${Math.random()}`;
  let customMessage = '';
  let form: HTMLFormElement | null = null;
  let submitted: { name: string; record: SelectionRecord; doubts: number } | undefined;
  /**
   * Every folder that has been in `foldersInDoubt` since that list was last empty. They are all
   * saved, because after Back they are all unloaded again.
   */
  const doubted = new Set<string>();
  /** Whether a person has changed the selection. Only then does Back restore it. */
  let isEdited = false;
  /** Set while the browser resets or restores the selection, which does not count as an edit. */
  let isQuiet = false;
  /** A selection that Back restored before the items came. It overrides their `selected` fields. */
  let restored: Saved | undefined;

  function savedState(): string {
    const { store, selection } = state;
    if (!isEdited) return UNTOUCHED;
    const ids = store.idsOf(selection.chosen()).concat(selection.awaited);
    return JSON.stringify({ ids, cleared: [...doubted] } satisfies Saved);
  }

  function setValue({ isLeaving = false } = {}): void {
    const { name } = settings;
    const { record, foldersInDoubt } = state.selection;
    if (foldersInDoubt.length === 0) doubted.clear();
    for (const id of state.store.idsOf(foldersInDoubt)) doubted.add(String(id));
    const next = { name, record, doubts: doubted.size };
    if (!isLeaving && isSameList(Object.values(submitted ?? {}), Object.values(next))) return;
    submitted = next;
    const isLarge = record.count > MANY || state.tallies.total.taken > MANY;
    const entries = new FormData();
    const values = !name ? [] : record.count > MANY ? [standIn] : record.ids;
    for (const value of values) entries.append(name, String(value));
    internals.setFormValue(entries, isLarge && !isLeaving ? UNTOUCHED : savedState());
  }

  /** A large selection is saved for Back only when the page is left, because that is slow. */
  const onPageHide = (): void => setValue({ isLeaving: true });

  function onFormData({ formData }: FormDataEvent): void {
    if (!submitted || submitted.record.count <= MANY) return;
    swapEntry(formData, submitted.name, standIn, submitted.record.ids);
  }

  /**
   * A validation message while the selection depends on a load that is pending or failed, or `''`.
   */
  function doubt(): string {
    const states = state.selection.foldersInDoubt.map((node) => commands.loadStateOf?.(node));
    if (states.includes('failed')) return texts.text('tree.load-failed');
    return states.includes('loading') || commands.server?.()?.isChoosing
      ? texts.text('tree.loading')
      : '';
  }

  function sync(): void {
    setValue();
    const valueMissing = settings.required && state.selection.record.count === 0;
    const missing = valueMissing ? texts.text('tree.required', {}, settings.requiredMessage) : '';
    const unsure = doubt();
    const flags = { valueMissing, badInput: !!unsure, customError: !!customMessage };
    internals.setValidity(flags, customMessage || missing || unsure, viewport.attachedBox);
  }

  /**
   * Applies a reset or a restored selection. Skips ids that were removed or can never be loaded.
   */
  function selectQuietly({ ids, cleared }: Saved): void {
    const { store } = state;
    const mayCome = (id: TreeItemId): boolean =>
      (store.hasLazy || store.size === 1) && store.byId.get(id) === ROOT;
    const known = ids.filter((id) => store.find(id) !== NONE || mayCome(id));
    const command = assignSelection(state, known);
    isQuiet = true;
    tree.dispatch({ origin: 'application', selection: { ...command?.selection, cleared } });
    isQuiet = false;
    submitted = undefined;
    sync();
  }

  return {
    commands: {
      syncForm: sync,

      setCustomValidity(message) {
        customMessage = message;
        sync();
      },

      /** Goes back to the `value` attribute and the items that say `selected`. */
      resetForm() {
        [isEdited, restored] = [false, undefined];
        const { store, order } = state;
        const preselected = order.collect(ROOT, (node) => isTrue(store.items[node].selected));
        errors.attempt('value', () =>
          selectQuietly({
            ids: parseValue(settings.defaultValue ?? '').concat(store.idsOf(preselected)),
          }),
        );
      },

      restoreForm(saved) {
        // The browser has put back the entries that it kept, which may be out of date.
        submitted = undefined;
        if (typeof saved !== 'string' || saved === UNTOUCHED) return sync();
        const selection = JSON.parse(saved) as Saved;
        isEdited = true;
        selectQuietly(selection);
        if (state.store.count === 0) restored = selection;
      },

      useForm(owner) {
        form?.removeEventListener('formdata', onFormData, true);
        (form = owner)?.addEventListener('formdata', onFormData, true);
      },
    },

    update({ transaction, selection }) {
      if (transaction.selection) restored = undefined;
      const isChoice = transaction.origin === 'user' || !!transaction.selection;
      if (selection && isChoice && !transaction.isAssignment && !isQuiet) isEdited = true;
      if (selection && settings.hasUpdated) sync();
    },

    announce({ selection, transaction }) {
      if (transaction.selection?.unchoose && settings.hasUpdated) sync();
      // Fire `input` and `change` as a native field does, because forms and wizards listen for
      // them.
      if (selection && settings.name && !isQuiet) reportEdit();
    },

    beforeRender() {
      if (restored && state.store.count > 0) selectQuietly(restored);
    },

    afterRender() {
      sync();
      if (settings.isConnected) addEventListener('pagehide', onPageHide);
    },

    disconnected: () => removeEventListener('pagehide', onPageHide),
  };
}
