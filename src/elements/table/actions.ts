// A table's actions, as the tree takes them.
import { counted } from '../../core/element/localizer.js';
import { send } from '../../core/saving/send.js';
import { confirmDialog } from '../dialog/index.js';
import { isRecord } from '../tree/state/arguments.js';
import type { TreeAction, TreeItemId } from '../tree/types.js';
import { sendPost } from './commands/post.js';
import { countOf, selectedAll } from './commands/selected.js';
import type { TableHost } from './host.js';
import type { PostedAction } from './read-children.js';
import type { TableAction, TableSelected, TableSelectedAll } from './types.js';

/** With no ids, an action is about the selection of all, if there is one. */
const allFor = (host: TableHost, ids: TreeItemId[]): TableSelectedAll | undefined =>
  ids.length === 0 ? selectedAll(host) : undefined;

export function fromScript(host: TableHost, action: TableAction): TreeAction {
  // The tree says what is wrong with one that is no action.
  if (!isRecord(action) || typeof action.run !== 'function') return action;
  return {
    ...action,
    when: (ids) => (allFor(host, ids) ? !!action.runAll : !action.when || action.when(ids)),
    run: (ids) => (allFor(host, ids) ? action.runAll!(allFor(host, ids)!) : action.run(ids)),
  };
}

export function fromMarkup(
  host: TableHost,
  { name, label, url, confirm }: PostedAction,
): TreeAction {
  const { texts } = host;
  function post(selected: TableSelected): Promise<boolean> {
    const question = typeof confirm === 'string' ? `${confirm} ` : '';
    const message = question + texts.text('table.confirm', counted(countOf(selected)));
    return sendPost(host, {
      ...{ name: 'action', detail: { name, selected }, label, selected },
      allows: () => !confirm || confirmDialog({ label, message, acceptLabel: () => label }),
      send: async (request) =>
        (await send(url, { ...request, body: JSON.stringify({ selected }) })).data,
      outcome: (reply) =>
        typeof reply.message === 'string' ? reply.message : texts.text('table.done', { label }),
    });
  }
  return {
    id: name,
    label,
    when: (ids) => countOf(allFor(host, ids) ?? { ids }) > 0,
    run: (ids) => post(allFor(host, ids) ?? { ids }),
  };
}
