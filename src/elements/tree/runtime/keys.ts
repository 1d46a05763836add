import { isComposing } from '../../../core/form/events.js';
import { treeHooks } from '../../../core/hooks/tree.js';
import { NONE } from '../state/store.js';
import { keepKey } from '../view/early-keys.js';
import type { FeatureHost, KeyBinding, TreeFeature } from './feature.js';

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** Names a key press, as in `Ctrl+Shift+z`. Cmd counts as Ctrl. */
function chordOf(event: KeyboardEvent): string {
  if (event.key === '*') return '*';
  const isRightToLeft = getComputedStyle(event.currentTarget as Element).direction === 'rtl';
  const hasCtrl = event.ctrlKey || event.metaKey;
  let key = (isRightToLeft && MIRRORED[event.key]) || event.key;
  // Shortcuts keep their place on a Cyrillic or Greek keyboard.
  if (hasCtrl && key > '~' && /^Key/.test(event.code)) key = event.code[3];
  if (key.length === 1) key = key.toLowerCase();
  return `${hasCtrl ? 'Ctrl+' : ''}${event.altKey ? 'Alt+' : ''}${event.shiftKey ? 'Shift+' : ''}${key}`;
}

/** Hands a key that was pressed in the tree to the feature that has bound it. */
export function routeKey(
  { settings, state, focus }: FeatureHost,
  features: readonly TreeFeature[],
  event: KeyboardEvent,
): void {
  if (settings.isDisabled || event.defaultPrevented || isComposing(event)) return;
  const target = event.composedPath()[0] as HTMLElement;
  // A field, a link or anything else inside a row keeps its keys.
  const isRow = target.matches(`.${treeHooks.row}, .${treeHooks.row} > [role=gridcell]`);
  if (!isRow && !target.matches(`.${treeHooks.viewport}, [data-cleat-button]`)) return;

  if (isRow && focus.awaited && keepKey(focus.awaited, event)) return event.preventDefault();

  const chord = chordOf(event);
  const bindingsIn = <Binding>(
    pick: (feature: TreeFeature) => Record<string, Binding> | undefined,
  ): Binding[] =>
    features.map(pick).flatMap((keys) => (keys && Object.hasOwn(keys, chord) ? keys[chord] : []));

  const bindings: KeyBinding[] = bindingsIn(({ treeKeys }) => treeKeys);
  if (bindings.length === 0 && isRow && focus.nodeOf(event) !== NONE) {
    const forRow = bindingsIn(({ keys }) => keys);
    bindings.push(...(forRow.length > 0 ? forRow : features.flatMap((it) => it.otherKeys ?? [])));
  }
  // Use the state's focused row, because the DOM may not have rendered the last key yet.
  if (bindings.some((binding) => binding(state.tabStop, event) !== false)) event.preventDefault();
}
