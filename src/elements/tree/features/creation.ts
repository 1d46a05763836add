import { html, nothing } from 'lit';
import { keyedList } from '../../../core/element/keyed-list.js';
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

/** An item that is being named. */
interface Draft {
  parent: TreeItemId | null;
  editor: InlineEditor;
}

/** Creates items, and shows the row in which a person names one. */
export function creation(tree: FeatureHost): TreeFeature {
  const { settings, viewport, texts } = tree;
  /** The first has the row. Those that were begun while it is being saved wait below the rows. */
  let drafts: Draft[] = [];

  /** The folder of a row that was closed under the pointer. It stays, empty, so that no row moves. */
  let spacer: { parent: TreeItemId | null; release(): void } | undefined;
  /** Set from a press on the rows until a double click can no longer follow. */
  let press: { timer?: ReturnType<typeof setTimeout> } | undefined;

  function draftFolder(): number {
    const [draft] = drafts;
    const shown = draft ? draft.editor.isAtHome && draft : spacer;
    return shown ? tree.state.store.findFolder(shown.parent) : NONE;
  }

  function start(folder: number): void {
    const parent = tree.state.store.parentId(folder);
    const last = drafts.at(-1);
    const open = last?.editor.isSaving ? undefined : last;
    if (open && !open.editor.isAtHome) return open.editor.focus();
    endPress();
    if (folder !== ROOT) void expand(tree, tree.state.store.lineage(folder).reverse(), 'user');
    Object.assign(open ?? addDraft(), { parent }).editor.focus();
    viewport.scrollToRow(() => tree.state.rows.draftRow);
  }

  function addDraft(): Draft {
    const editor: InlineEditor = new InlineEditor(tree, {
      field: valueField(tree, undefined, ''),
      isLabel: true,
      staysWhileSaving: true,
      name: () => texts.text('tree.new-name'),
      stored: () => ({ value: '' }),
      hasRow: () => draft === drafts[0] && tree.state.rows.draftRow !== NONE,
      save(label) {
        const [item, { parent }] = [{ [settings.labelKey]: label }, draft];
        const isHere = editor.isAtHome && tree.state.store.findFolder(parent) !== NONE;
        return isHere
          ? create(tree, item, { parent }, editor)
          : createElsewhere(tree, item, parent, editor);
      },
      closed() {
        if (press && !editor.isEdited && editor.element.value === '')
          spacer = { parent: draft.parent, release: tree.holdReady() };
        drafts = drafts.filter((it) => it !== draft);
      },
    });
    editor.element.addEventListener('keydown', (event) => {
      if ((event as KeyboardEvent).key === 'Insert' && editor.isSaving)
        start(Math.max(ROOT, tree.state.store.findFolder(draft.parent)));
    });
    const draft: Draft = { parent: null, editor };
    drafts.push(draft);
    return draft;
  }

  function onPress(): void {
    if (drafts.length === 0 && !spacer) return;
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
    if (node === NONE || settings.isFlat) return ROOT;
    return tree.state.store.has(node, FOLDER) ? node : tree.state.store.parent[node];
  }

  const startAt = (node: number): unknown => settings.creatable && start(folderAt(node));
  const levelUp = (): void => start(tree.state.store.parent[draftFolder()]);

  function syncDraftRow(): void {
    const draftIn = draftFolder();
    if (draftIn !== tree.state.tallies.draftParent)
      tree.dispatch({ origin: 'load', effects: [setDraftFolder.of(draftIn)] });
  }

  function renderLevelUp({ parent, editor }: Draft): unknown {
    if (parent === null || editor.isSaving || drafts.length > 1) return nothing;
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
      pointerdown: (event) => void (event.target !== drafts[0]?.editor.element && onPress()),
    },
    disconnected: endPress,

    beforeRender() {
      syncDraftRow();
      for (const { editor } of drafts) editor.beforeRender();
      syncDraftRow();
    },
    afterRender: () => drafts.forEach(({ editor }) => editor.afterRender()),

    heldIds: () => drafts.flatMap(({ parent }) => parent ?? []),
    toolbar: () =>
      settings.creatable &&
      toolbarButton(
        tree,
        builtInItem(tree, 'create', true, () => startAt(tree.state.focus)),
      ),
    menuItems: (node) =>
      settings.creatable ? [builtInItem(tree, 'create', true, () => startAt(node))] : [],
    vacantRow: (_, isDraft) =>
      isDraft && (drafts[0] ? [drafts[0].editor.render(), renderLevelUp(drafts[0])] : ' '),
    belowRows: () =>
      keyedList(
        drafts.filter(({ editor }) => editor.isStranded),
        (draft) => draft,
        ({ editor }) => renderStranded(editor, texts.text('tree.create', {}, settings.createLabel)),
      ),
  };
}
