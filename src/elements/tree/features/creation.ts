import { html, nothing } from 'lit';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { focusOn } from '../state/commands.js';
import { isTemporary, planCreation, withRealIds, withTemporaryIds } from '../state/creating.js';
import { discardItems, readBranch, requirePosition } from '../state/data-commands.js';
import { placesIn, type Edit } from '../state/edit.js';
import { FOLDER } from '../state/flags.js';
import { NONE, ROOT } from '../state/store.js';
import type { Origin } from '../state/transaction.js';
import type { TreeItemId, TreePosition } from '../types.js';
import { InlineEditor } from '../view/inline-editor.js';
import { builtInItem, toolbarButton } from '../view/toolbar-button.js';
import { renderVacantRow } from '../view/render-vacant-row.js';
import { vacantRowStyles } from '../view/styles/vacant-row.js';

/** Creates items, and shows the row in which a person names one. */
export function creation(tree: FeatureHost): TreeFeature {
  const { settings, state, commands, assignments, viewport, texts } = tree;
  let draft: { parent: TreeItemId | null; editor: InlineEditor } | undefined;

  const findFolder = (id: TreeItemId | null): number => (id === null ? ROOT : state.store.find(id));
  const draftFolder = (): number => (draft ? findFolder(draft.parent) : NONE);

  /** The tree stays busy between the steps, so that it does not look ready too early. */
  function create(given: unknown, position: unknown, origin: Origin): Promise<boolean> {
    return createInSteps(given, position, origin).finally(tree.holdReady());
  }

  async function createInSteps(
    given: unknown,
    position: unknown,
    origin: Origin,
  ): Promise<boolean> {
    const loadingFeatures = tree.whenFeaturesLoaded();
    if (loadingFeatures) await loadingFeatures;
    const server = commands.server?.();
    const { index: wanted } = (position ?? {}) as TreePosition;
    if (server && wanted !== undefined)
      await server.load(requirePosition(state.store, position)[0], wanted);

    const { store } = state;
    const [folder, place] = requirePosition(store, position);
    const item = withTemporaryIds(given, store.keys);
    // Bad data throws here, and not after a guard has passed it.
    readBranch(store, item, folder);
    const detail = {
      item,
      parent: store.parentId(folder),
      index: placesIn(store, folder).indexAt(place),
    };
    const planned = planCreation(state, folder, place);
    const plan = (): Edit | undefined => {
      const edit = planned(detail.item);
      const [first] = edit?.placements ?? [];
      if (edit) detail.index = placesIn(state.store, first.parent).indexAt(first.index);
      return edit;
    };
    const useIds = (ids: Readonly<Record<string, unknown>>): void => {
      detail.item = withRealIds(state, detail.item, ids);
    };
    const isMade = await commands.edit({ name: 'create', origin, detail, plan, useIds });
    const id = detail.item[store.keys.id] as TreeItemId;
    if (isMade && origin === 'user') draft?.editor.close();
    if (isMade && server) await settle(id, origin);
    return isMade;
  }

  /**
   * After a save, asks the server for what its reply left out: the item's id, or its sorted
   * position.
   */
  async function settle(id: TreeItemId, origin: Origin): Promise<void> {
    const { store, rows } = state;
    const node = store.find(id);
    if (node === NONE) return;
    const saves = !settings.source || !!settings.source.save;
    if (saves && store.idsOf(store.subtrees([node])).some(isTemporary)) {
      const folder = store.parent[node];
      tree.dispatch({ origin: 'load', history: { clear: true }, ...discardItems(state, [node]) });
      await commands.server?.()?.reload(folder);
    } else if (origin === 'user' && !rows.isShown(node)) {
      const isShown = await commands.reveal(id).then(Boolean, () => false);
      if (isShown) tree.dispatch({ origin, ...focusOn(state.store.require(id)) });
      if (isShown) tree.focus.takeIfFree();
    }
  }

  function start(folder: number): void {
    const parent = state.store.parentId(folder);
    // A second click on New comes after the blur that began to save the first row.
    if (draft?.editor.isSaving) return;
    if (folder !== ROOT) void commands.expand(state.store.lineage(folder).reverse(), 'user');
    draft = { parent, editor: draft?.editor ?? openEditor() };
    draft.editor.focus();
    viewport.scrollToRow(() => state.rows.draftRow);
  }

  function openEditor(): InlineEditor {
    const save = (label: string): Promise<boolean> =>
      commands.inTurn(async () => {
        assignments.flush();
        if (!draft) return true;
        if (draftFolder() !== NONE)
          return create({ [settings.labelKey]: label }, { parent: draft.parent }, 'user');
        tree.errors.showUser(texts.text('tree.not-saved'));
        return false;
      });
    return new InlineEditor(tree, {
      name: () => texts.text('tree.new-name'),
      stored: () => '',
      hasRow: () => state.rows.draftRow !== NONE,
      problem: ({ value }) => (value.trim() ? undefined : texts.text('tree.blank-label')),
      save,
      closed: () => (draft = undefined),
    });
  }

  /** The folder for a new item: the row itself if it is a folder, and otherwise its parent. */
  function folderAt(node: number): number {
    if (node === NONE || settings.flat) return ROOT;
    return state.store.has(node, FOLDER) ? node : state.store.parent[node];
  }

  const startAt = (node: number): unknown => settings.creatable && start(folderAt(node));
  const levelUp = (): void => start(state.store.parent[draftFolder()]);

  function syncDraftRow(): void {
    const draftIn = draftFolder();
    if (draftIn !== state.tallies.draftParent) tree.dispatch({ origin: 'load', draftIn });
  }

  function renderLevelUp(): unknown {
    if (draft!.parent === null) return nothing;
    const label = texts.text('tree.level-up');
    // The field keeps focus, since leaving it would save the row where it is.
    return html`<button
      class=${settings.partClasses.levelUp}
      type="button"
      form=""
      tabindex="-1"
      title=${label}
      aria-label=${label}
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${levelUp}
    ></button>`;
  }

  return {
    styles: [vacantRowStyles],
    commands: { create, renderVacantRow },
    treeKeys: {
      Insert: () => startAt(state.focus),
      'Shift+Insert': () =>
        settings.creatable && start(state.focus === NONE ? ROOT : state.store.parent[state.focus]),
    },

    beforeRender() {
      syncDraftRow();
      draft?.editor.beforeRender();
      syncDraftRow();
    },
    afterRender: () => draft?.editor.afterRender(),

    heldIds: () => (draft?.parent == null ? [] : [draft.parent]),
    toolbar: () =>
      settings.creatable &&
      toolbarButton(
        tree,
        builtInItem(tree, 'create', true, () => startAt(state.focus)),
      ),
    menuItems: (node) =>
      settings.creatable ? [builtInItem(tree, 'create', true, () => startAt(node))] : [],
    vacantRow: (_, isDraft) => isDraft && draft && [draft.editor.render(), renderLevelUp()],
    footer: () => draft?.editor.isStranded && draft.editor.render(),
  };
}
