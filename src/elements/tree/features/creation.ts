import { html, nothing } from 'lit';
import { create } from '../commands/create.js';
import { expand } from '../commands/show.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { setDraftFolder } from '../state/effects.js';
import { FOLDER } from '../state/flags.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeItemId } from '../types.js';
import { InlineEditor } from '../view/inline-editor.js';
import { builtInItem, toolbarButton } from '../view/toolbar-button.js';

/** Creates items, and shows the row in which a person names one. */
export function creation(tree: FeatureHost): TreeFeature {
  const { settings, viewport, texts } = tree;
  let draft: { parent: TreeItemId | null; editor: InlineEditor } | undefined;

  const draftFolder = (): number => (draft ? tree.state.store.findFolder(draft.parent) : NONE);

  function start(folder: number): void {
    const parent = tree.state.store.parentId(folder);
    // A second click on New comes after the blur that began to save the first row.
    if (draft?.editor.isSaving) return;
    if (folder !== ROOT) void expand(tree, tree.state.store.lineage(folder).reverse(), 'user');
    draft = { parent, editor: draft?.editor ?? openEditor() };
    draft.editor.focus();
    viewport.scrollToRow(() => tree.state.rows.draftRow);
  }

  function openEditor(): InlineEditor {
    const save = (label: string): Promise<boolean> =>
      tree.edits.inTurn(async () => {
        if (!draft) return true;
        if (draftFolder() !== NONE)
          return create(tree, { [settings.labelKey]: label }, { parent: draft.parent }, 'user');
        tree.errors.showUser(texts.text('tree.not-saved'));
        return false;
      });
    return new InlineEditor(tree, {
      name: () => texts.text('tree.new-name'),
      stored: () => '',
      hasRow: () => tree.state.rows.draftRow !== NONE,
      problem: ({ value }) => (value.trim() ? undefined : texts.text('tree.blank-label')),
      save,
      closed: () => (draft = undefined),
    });
  }

  /** The folder for a new item: the row itself if it is a folder, and otherwise its parent. */
  function folderAt(node: number): number {
    if (node === NONE || settings.flat) return ROOT;
    return tree.state.store.has(node, FOLDER) ? node : tree.state.store.parent[node];
  }

  const startAt = (node: number): unknown => settings.creatable && start(folderAt(node));
  const levelUp = (): void => start(tree.state.store.parent[draftFolder()]);

  function syncDraftRow(): void {
    const draftIn = draftFolder();
    if (draftIn !== tree.state.tallies.draftParent)
      tree.dispatch({ origin: 'load', effects: [setDraftFolder.of(draftIn)] });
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
    treeKeys: {
      Insert: () => startAt(tree.state.focus),
      'Shift+Insert': () =>
        settings.creatable &&
        start(tree.state.focus === NONE ? ROOT : tree.state.store.parent[tree.state.focus]),
    },

    announce({ transaction, edit }) {
      if (transaction.origin === 'user' && edit?.changes[0].op === 'create') draft?.editor.close();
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
        builtInItem(tree, 'create', true, () => startAt(tree.state.focus)),
      ),
    menuItems: (node) =>
      settings.creatable ? [builtInItem(tree, 'create', true, () => startAt(node))] : [],
    vacantRow: (_, isDraft) => isDraft && draft && [draft.editor.render(), renderLevelUp()],
    footer: () => draft?.editor.isStranded && draft.editor.render(),
  };
}
