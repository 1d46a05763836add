import { html, nothing } from 'lit';
import { create, createElsewhere } from '../commands/create.js';
import { expand } from '../commands/show.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { setDraftFolder } from '../state/effects.js';
import { FOLDER } from '../state/flags.js';
import { NONE, ROOT } from '../state/store.js';
import type { TreeItemId } from '../types.js';
import { InlineEditor } from '../view/inline-editor.js';
import { renderStranded } from '../view/problems.js';
import { builtInItem, toolbarButton } from '../view/toolbar-button.js';
import { valueField } from '../view/value-field.js';

/** How long after a click a second may follow, in milliseconds. */
const DOUBLE_CLICK = 500;

/** Creates items, and shows the row in which a person names one. */
export function creation(tree: FeatureHost): TreeFeature {
  const { settings, viewport, texts } = tree;
  let draft: { parent: TreeItemId | null; editor: InlineEditor } | undefined;

  /** The folder of a row that was closed under the pointer. It stays, empty, so that no row moves. */
  let spacer: { parent: TreeItemId | null; release(): void } | undefined;
  /** Set from a press on the rows until a double click can no longer follow. */
  let press: { timer?: ReturnType<typeof setTimeout> } | undefined;

  function draftFolder(): number {
    const shown = draft ? draft.editor.isAtHome && draft : spacer;
    return shown ? tree.state.store.findFolder(shown.parent) : NONE;
  }

  function start(folder: number): void {
    const parent = tree.state.store.parentId(folder);
    if (draft?.editor.isSaving) return void startAfterSave(parent).finally(tree.holdReady());
    if (draft && !draft.editor.isAtHome) return draft.editor.focus();
    endPress();
    if (folder !== ROOT) void expand(tree, tree.state.store.lineage(folder).reverse(), 'user');
    draft = { parent, editor: draft?.editor ?? openEditor() };
    draft.editor.focus();
    viewport.scrollToRow(() => tree.state.rows.draftRow);
  }

  async function startAfterSave(parent: TreeItemId | null): Promise<void> {
    await tree.edits.whenIdle();
    const folder = tree.state.store.findFolder(parent);
    if (!draft && folder !== NONE) start(folder);
  }

  function openEditor(): InlineEditor {
    const editor: InlineEditor = new InlineEditor(tree, {
      field: valueField(tree, undefined, ''),
      isLabel: true,
      staysWhileSaving: true,
      name: () => texts.text('tree.new-name'),
      stored: () => ({ value: '' }),
      hasRow: () => tree.state.rows.draftRow !== NONE,
      save(label) {
        const [item, { parent }] = [{ [settings.labelKey]: label }, draft!];
        if (draftFolder() === NONE) return createElsewhere(tree, item, parent, editor);
        return create(tree, item, { parent }, editor);
      },
      closed() {
        if (press && !editor.isEdited && editor.element.value === '')
          spacer = { parent: draft!.parent, release: tree.holdReady() };
        draft = undefined;
      },
    });
    editor.element.addEventListener('keydown', (event) => {
      if ((event as KeyboardEvent).key === 'Insert' && editor.isSaving)
        start(Math.max(ROOT, draftFolder()));
    });
    return editor;
  }

  function onPress(): void {
    if (!draft && !spacer) return;
    clearTimeout(press?.timer);
    const current: typeof press = (press = {});
    const listeners = new AbortController();
    const onEnd = (): void => {
      listeners.abort();
      current.timer = setTimeout(endPress, DOUBLE_CLICK);
    };
    for (const type of ['pointerup', 'pointercancel'])
      addEventListener(type, onEnd, { capture: true, signal: listeners.signal });
  }

  function endPress(): void {
    clearTimeout(press?.timer);
    if (spacer) tree.requestRender();
    spacer?.release();
    press = spacer = undefined;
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
    if (draft!.parent === null || draft!.editor.isSaving) return nothing;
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

    listeners: {
      pointerdown: (event) => void (event.target !== draft?.editor.element && onPress()),
    },
    disconnected: endPress,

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
    vacantRow: (_, isDraft) => isDraft && (draft ? [draft.editor.render(), renderLevelUp()] : ' '),
    belowRows: () =>
      draft?.editor.isStranded &&
      renderStranded(draft.editor, texts.text('tree.create', {}, settings.createLabel)),
  };
}
