import { html, nothing } from 'lit';
import { ACTION } from '../../../core/element/error-part.js';
import { mustBe } from '../../../services/errors/describe.js';
import { isUserError } from '../../../services/errors/user-error.js';
import { isChoosing } from '../commands/choose.js';
import type { FeatureHost, MenuItem, TreeFeature } from '../runtime/feature.js';
import { isRecord } from '../state/arguments.js';
import { DISABLED } from '../state/flags.js';
import { NONE } from '../state/store.js';
import type { TreeAction, TreeItemId } from '../types.js';
import { ownIcon } from '../view/icon.js';
import { iconStyles } from '../view/styles/icon.js';

function readActions(given: unknown): readonly TreeAction[] {
  if (!Array.isArray(given)) throw mustBe('actions', 'an array', given);
  given.forEach((action: unknown, at) => {
    if (!isRecord(action)) throw mustBe(`Action ${at + 1}`, 'an object', action);
    for (const [field, type] of Object.entries({
      id: 'string',
      label: 'string',
      run: 'function',
    })) {
      if (typeof action[field] !== type)
        throw mustBe(`"${field}" of action ${at + 1}`, `a ${type}`, action[field]);
    }
  });
  return given;
}

/** The author's own commands, in the toolbar and the menu. */
export function actions(tree: FeatureHost): TreeFeature {
  const { settings, errors } = tree;
  let given: unknown;
  let list: readonly TreeAction[] = [];
  /** A double click must not run an action twice. */
  const running = new Set<string>();

  async function run(action: TreeAction, ids: TreeItemId[]): Promise<void> {
    if (running.has(action.id)) return;
    const release = tree.holdReady(`running the action "${action.id}"`);
    running.add(action.id);
    errors.clear(ACTION);
    tree.requestRender();
    try {
      await action.run(ids);
    } catch (error) {
      if (isUserError(error)) errors.showUser(error.message);
      else if ((error as Error | undefined)?.name !== 'AbortError') errors.reportUnexpected(error);
    } finally {
      running.delete(action.id);
      tree.requestRender();
      release();
    }
  }

  /** @param readIds - Lists the ids only for an action that looks at them, as there may be a million. */
  function itemsFor(readIds: () => TreeItemId[]): MenuItem[] {
    const isIncomplete = isChoosing(tree);
    const items = list.map((action) => ({
      ...action,
      isEnabled: false,
      run: () => run(action, readIds()),
    }));
    errors.attempt('when', () =>
      list.forEach(
        (it, i) => (items[i].isEnabled = !isIncomplete && (!it.when || !!it.when(readIds()))),
      ),
    );
    return items;
  }

  const selectedIds = (): TreeItemId[] => tree.state.selection.record.ids.slice();

  // prettier-ignore
  const renderButton = ({ id, label, icon, isEnabled, run: act }: MenuItem): unknown => html`<button
    class=${settings.partClasses.action}
    type="button"
    form=""
    data-cleat-button
    data-action=${id}
    aria-disabled=${running.has(id) || nothing}
    ?disabled=${!isEnabled || settings.isDisabled}
    @click=${act}
  >${icon ? ownIcon(icon) : nothing}${label}</button>`;

  return {
    styles: [iconStyles],
    configure() {
      if (settings.offeredActions === given) return;
      given = settings.offeredActions;
      errors.attempt('actions', () => (list = readActions(given ?? [])));
    },
    isBusy: () => running.size > 0,
    toolbar: () => list.length > 0 && itemsFor(selectedIds).map(renderButton),
    menuItems(node) {
      const { store, selection } = tree.state;
      if (node !== NONE && selection.isTicked(node)) return itemsFor(selectedIds);
      // The menu of a row that is not ticked is about that row alone.
      const items = itemsFor(() => (node === NONE ? [] : [store.ids[node]]));
      return store.has(node, DISABLED) ? items.map((it) => ({ ...it, isEnabled: false })) : items;
    },
  };
}
