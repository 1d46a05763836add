import { isPartsContainer } from '../element/light-parts.js';
import { isPart } from './fields.js';

const holdsContent = (node: Node): boolean =>
  node instanceof Element && !isPartsContainer(node) && !node.hasAttribute('data-cleat-mark');

/** A tree that scrolls, or a counter beside a field, changes nothing that a wizard or a dialog reads. */
export function isContentChange(record: MutationRecord): boolean {
  const { type, target, attributeName, addedNodes, removedNodes } = record;
  if (attributeName === 'active' || isPart(target as Element)) return false;
  return type === 'attributes' || [...addedNodes, ...removedNodes].some(holdsContent);
}
