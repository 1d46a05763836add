import { stepHistory } from '../commands/history.js';
import type { FeatureHost, TreeFeature } from '../runtime/feature.js';
import { limitHistory } from '../state/effects.js';
import type { Direction } from '../state/history.js';
import { builtInItem, toolbarButton, type BuiltInItem } from '../view/toolbar-button.js';

const DIRECTIONS = ['undo', 'redo'] as const;

/** Undo and redo: their buttons, their keys and their limit. */
export function history(tree: FeatureHost): TreeFeature {
  const { settings, errors } = tree;
  let limitInUse = 100;

  const isEditable = (): boolean =>
    settings.undoLimit !== 0 &&
    (settings.creatable ||
      settings.removable ||
      settings.renamable ||
      settings.reorderable ||
      tree.state.columns.some(({ editor }) => editor));

  const byPerson = (direction: Direction) => (): unknown =>
    isEditable() && stepHistory(tree, direction, 'user');
  // An edit that is being saved can be undone after that.
  const canStep = (direction: Direction): boolean =>
    !!tree.state.history.next(direction) || (direction === 'undo' && tree.edits.isSavingEdit);
  /** A double click on a button that seems slow must not take a second step. */
  const isRepeat = (event?: UIEvent): boolean => event?.detail === 2 && tree.edits.isUnderWay;
  const offered = (): BuiltInItem[] =>
    (isEditable() ? DIRECTIONS : []).map((direction) =>
      builtInItem(
        tree,
        direction,
        canStep(direction),
        (event) => isRepeat(event) || byPerson(direction)(),
      ),
    );

  return {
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
        tree.dispatch({
          origin: 'application',
          isAssignment: true,
          effects: [limitHistory.of(limit)],
        });
      });
    },

    toolbar: () => isEditable() && offered().map((item) => toolbarButton(tree, item)),
    menuItems: offered,
  };
}
