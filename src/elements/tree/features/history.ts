import type { TreeHistoryDetail } from '../events.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { describe } from '../state/describe.js';
import type { Edit } from '../state/edit.js';
import type { Direction } from '../state/history.js';
import type { Origin } from '../state/transaction.js';
import { builtInItem, toolbarButton, type BuiltInItem } from '../view/toolbar-button.js';

const DIRECTIONS = ['undo', 'redo'] as const;

/** Undo and redo: their buttons, their keys and their limit. */
export function history(tree: FeatureHost): TreeFeature {
  const { settings, state, commands, errors } = tree;
  let limitInUse = 100;

  const isEditable = (): boolean =>
    settings.undoLimit !== 0 &&
    (settings.creatable ||
      settings.removable ||
      settings.renamable ||
      settings.reorderable ||
      commands.columns().some(({ editor }) => editor));

  function detailOf(edit: Edit): TreeHistoryDetail {
    const changes = describe(state.store, edit);
    return { kind: edit.kind, ids: changes.map(({ id }) => id), changes };
  }

  async function step(direction: Direction, origin: Origin): Promise<boolean> {
    const edit = state.history.next(direction);
    if (!edit) return false;
    const { revision } = state;
    const detail = detailOf(edit);
    const plan = (): Edit | undefined => {
      if (state.history.next(direction) !== edit) return undefined;
      if (state.revision !== revision) Object.assign(detail, detailOf(edit));
      return edit;
    };
    return commands.edit({ name: direction, origin, detail, direction, plan });
  }

  const byPerson = (direction: Direction) => (): unknown => isEditable() && step(direction, 'user');
  const offered = (): BuiltInItem[] =>
    (isEditable() ? DIRECTIONS : []).map((direction) =>
      builtInItem(tree, direction, !!state.history.next(direction), byPerson(direction)),
    );

  return {
    commands: { step },
    treeKeys: {
      'Ctrl+z': byPerson('undo'),
      'Ctrl+Shift+z': byPerson('redo'),
      'Ctrl+y': byPerson('redo'),
    },

    configure() {
      const limit = settings.undoLimit;
      if (Object.is(limit, limitInUse)) return;
      limitInUse = limit;
      errors.attempt('undo-limit', () => {
        if (!(limit >= 0)) throw new RangeError(`undo-limit must be 0 or more, not ${limit}.`);
        tree.dispatch({ origin: 'application', isAssignment: true, history: { limit } });
      });
    },

    toolbar: () => isEditable() && offered().map((item) => toolbarButton(tree, item)),
    menuItems: offered,
  };
}
