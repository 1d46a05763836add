import type { TreeFeature } from '../../tree/runtime/feature.js';
import { problemButton, renderFailure } from '../../tree/view/problems.js';
import { openPosts, sendPost, type OpenPost } from '../commands/post.js';
import type { TableHost } from '../host.js';

/** Shows what became of an action that was posted. */
export function posts(host: TableHost): TreeFeature {
  const { tree, table } = host;

  function render(open: OpenPost): unknown {
    const { partClasses, retryLabel } = tree.settings;
    const retry = (): unknown => sendPost(host, open.post, open);
    const discard = (): void => (openPosts(host).delete(open), tree.requestRender());
    return renderFailure(tree, open.post.label, open.failure, [
      problemButton(
        tree,
        partClasses.retry,
        tree.texts.text('save.try-again', {}, retryLabel),
        retry,
      ),
      problemButton(tree, partClasses.discard, tree.texts.text('save.discard'), discard),
    ]);
  }

  return {
    update({ transaction: { origin, selection, effects }, edit }) {
      if (edit || selection || (origin === 'user' && effects)) table.outcome = undefined;
    },
    status: () => table.outcome,
    belowRows: () => [...openPosts(host)].map(render),
  };
}
