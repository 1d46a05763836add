import { nextTask } from '../../src/services/schedule/next-task.js';
import { mount, nextFrame } from '../support/mount.js';
import { ModelServer } from './model-server.js';
import { partOf } from './mount-tree.js';

export async function mountSource(source, attributes = '', properties = {}) {
  const form = await mount(`<form><cleat-tree label="Test" ${attributes}></cleat-tree></form>`);
  const tree = Object.assign(form.firstChild, properties, { source });
  await tree.whenReady();
  return tree;
}

/** A tree on a model server that has these items. */
export async function mountServer(items, attributes = '', properties = {}) {
  const server = new ModelServer(items);
  return { server, tree: await mountSource(server.source, attributes, properties) };
}

/** A flat list of any length that takes no memory. Its `requests` are those for pages. */
export function endlessSource(total) {
  const requests = [];
  const children = (request) => {
    requests.push(request);
    const { offset, limit, sort } = request;
    const idAt = (at) => (sort?.direction === 'descending' ? total - 1 - at : at);
    const length = Math.max(0, Math.min(limit, total - offset));
    const ids = Array.from({ length }, (_, i) => idAt(offset + i));
    return { items: ids.map((id) => ({ id, label: `Row ${id}` })), total };
  };
  return { requests, children };
}

/** Lets the tree do all that it can without an answer. */
export const pause = nextTask;

export async function until(isSo) {
  while (!isSo()) await nextFrame();
}

/** Scrolls as a person would, and waits until the tree has noticed. */
export async function scrollTo(tree, top) {
  partOf(tree, 'viewport').scrollTop = top;
  await nextFrame();
}

export const placeholdersOf = (tree) => [...tree.querySelectorAll('.cleat-tree-placeholder')];
