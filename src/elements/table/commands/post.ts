// Sends the selection to a server, as a save: after the edits, with a key, and with Try again.
import type { GuardedAction } from '../../../core/element/guarded-actions.js';
import { counted } from '../../../core/element/localizer.js';
import { failureOf, type Failure } from '../../../core/saving/failure.js';
import { newKey } from '../../../core/saving/key.js';
import { reload } from '../../tree/commands/show.js';
import { clearSelection } from '../../tree/state/commands.js';
import { messageFor } from '../../tree/view/problems.js';
import type { TableHost } from '../host.js';
import type { TableSelected } from '../types.js';
import { selectedAll } from './selected.js';

export interface Post extends Pick<GuardedAction<unknown>, 'name' | 'detail' | 'eventClass'> {
  label: string;
  selected: TableSelected;
  /** A last check, once its guard has passed. */
  allows?(event: Event): boolean | Promise<boolean>;
  send(request: { key: string; signal: AbortSignal }): unknown;
  /** Gives the text for the status line. */
  outcome(reply: Readonly<Record<string, unknown>>): string | undefined;
}

/** A post that may have been stored, or may yet be, so that it is sent again under the same key. */
export interface OpenPost {
  post: Post;
  key: string;
  failure: Failure;
}

const opened = new WeakMap<object, Set<OpenPost>>();

export const openPosts = ({ table }: TableHost): Set<OpenPost> =>
  opened.get(table) ?? opened.set(table, new Set()).get(table)!;

/** After a conflict, shows how many rows the selection has now. */
async function recount(host: TableHost, { data }: Failure): Promise<void> {
  const { tree, table, texts } = host;
  await reload(tree, null);
  const [now, { count }] = [selectedAll(host), Object(data)];
  if (!now) return;
  // An exception that no longer matches is known only to the server.
  if (Number.isInteger(count)) table.miscount += count - now.count;
  tree.errors.showUser(texts.text('table.count-changed', counted(selectedAll(host)!.count)));
}

function explain(host: TableHost, { post, key, failure }: OpenPost, wasUnknown: boolean): void {
  const { tree } = host;
  const { outcome, status, url } = failure;
  tree.emit('request-error', { outcome, status, url });
  // Rows may have come or gone that the filters hide.
  if (outcome === 'unknown' || outcome === 'conflict') host.table.unfiltered = undefined;
  if (outcome === 'conflict' && 'all' in post.selected)
    return void recount(host, failure).finally(tree.holdReady());
  if (wasUnknown || outcome === 'unknown' || outcome === 'signed-out')
    openPosts(host).add({ post, key, failure });
  else tree.errors.showUser(messageFor(tree, failure));
  if (outcome === 'unknown' || outcome === 'conflict') void reload(tree, null);
}

/** Resolves with whether it was saved. `earlier` is the try that this one repeats. */
export function sendPost(host: TableHost, post: Post, earlier?: OpenPost): Promise<boolean> {
  const { tree, table } = host;
  const isSame = (it: OpenPost): boolean =>
    JSON.stringify([it.post.label, it.post.selected]) ===
    JSON.stringify([post.label, post.selected]);
  let reply: unknown;

  async function confirm(event: Event & { signal: AbortSignal }): Promise<boolean> {
    const { signal } = event;
    if ((!earlier && post.allows && !(await post.allows(event))) || signal.aborted) return false;
    const last = earlier ?? [...openPosts(host)].find(isSame);
    const key = last?.key ?? newKey();
    const fail = (failure: Failure): void =>
      explain(host, { post, key, failure }, !!last && last.failure.outcome !== 'signed-out');
    const onStop = (): void => fail({ outcome: 'unknown' });
    openPosts(host).delete(last!);
    signal.addEventListener('abort', onStop);
    try {
      reply = await post.send({ key, signal });
      return true;
    } catch (error) {
      if (!signal.aborted) fail(failureOf(error));
      if (!signal.aborted && failureOf(error).outcome === 'unknown') tree.errors.announce(error);
      return false;
    } finally {
      signal.removeEventListener('abort', onStop);
    }
  }

  function perform(): void {
    tree.dispatch({ origin: 'application', ...clearSelection() });
    table.outcome = post.outcome(Object(reply));
    void reload(tree, null);
  }
  const { name, detail, eventClass } = post;
  openPosts(host).delete(earlier!);
  return tree.edits.addErrand(() => ({
    name,
    detail,
    eventClass,
    hasPassed: !!earlier,
    confirm,
    perform,
  }));
}
