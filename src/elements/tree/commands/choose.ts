import type { FeatureHost } from '../runtime/feature.js';
import { commandFor, type Choice } from '../state/commands.js';
import type { Origin } from '../state/transaction.js';

/** Changes the selection, once any rows that this takes have come from the server. */
export function choose(tree: FeatureHost, choice: Choice, origin: Origin): void {
  const { server } = tree.loader;
  if (tree.features.some((it) => it.choose?.(choice, origin))) return;
  if (server) server.chooser.choose(choice, origin);
  else tree.dispatch({ origin, ...commandFor(tree.state, choice) });
}

/** Whether the selection is incomplete, because it is waiting for rows from the server. */
export const isChoosing = ({ loader }: FeatureHost): boolean => !!loader.server?.isChoosing;
